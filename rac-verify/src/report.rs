//! What to ask of the verifier, and what it answers.

use crate::Fault;

/// Settings for [`verify_with`](crate::verify_with).
///
/// ```
/// let options = rac_verify::Options::default().require_axis_parallel(true).fault_limit(5);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    pub(crate) require_axis_parallel: bool,
    pub(crate) fault_limit: usize,
    pub(crate) listed_crossings: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            require_axis_parallel: false,
            fault_limit: Self::DEFAULT_FAULT_LIMIT,
            listed_crossings: 0,
        }
    }
}

impl Options {
    /// How many faults are listed unless [`fault_limit`](Self::fault_limit) says otherwise.
    pub const DEFAULT_FAULT_LIMIT: usize = 100;

    /// Whether crossed edges off the two axes are listed as [`Fault::Slope`]. Off by default.
    #[must_use]
    pub fn require_axis_parallel(mut self, required: bool) -> Self {
        self.require_axis_parallel = required;
        self
    }

    /// Lists at most `limit` faults, and stops on finding one more. Zero counts as one, so that a
    /// rejected drawing always comes with a reason.
    #[must_use]
    pub fn fault_limit(mut self, limit: usize) -> Self {
        self.fault_limit = limit.max(1);
        self
    }

    /// Keeps up to `limit` pairs of crossing edges for [`Report::crossings`]. By default none is
    /// kept, since even a faultless drawing can have m²/4.
    #[must_use]
    pub fn list_crossings(mut self, limit: usize) -> Self {
        self.listed_crossings = limit;
        self
    }
}

/// The verdict on a drawing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Report {
    pub(crate) outer_rac: bool,
    pub(crate) axis_parallel: bool,
    pub(crate) stopped_early: bool,
    pub(crate) crossing_count: u64,
    pub(crate) crossings: Vec<[u32; 2]>,
    pub(crate) faults: Vec<Fault>,
    pub(crate) bend_count: usize,
    /// `None` without bends.
    pub(crate) on_pieces: Option<Box<Report>>,
}

impl Report {
    /// Whether the drawing meets all that the [`Options`] asked for, that is, has no fault. A bend
    /// is no fault.
    pub fn is_valid(&self) -> bool {
        self.faults.is_empty()
    }

    /// Whether all edges are straight, nothing is degenerate, every crossing is a right angle and
    /// every vertex is on the outer cell. A [`Fault::Slope`] does not count against this.
    pub fn is_outer_rac(&self) -> bool {
        self.outer_rac && self.bend_count == 0
    }

    /// As [`is_outer_rac`](Self::is_outer_rac), but edges may have bends, anywhere in the plane.
    pub fn is_outer_rac_but_for_bends(&self) -> bool {
        self.outer_rac
    }

    /// The number of bends in the drawing.
    pub fn bend_count(&self) -> usize {
        self.bend_count
    }

    /// The same crossings and faults, one for one, as they show in
    /// [`Drawing::subdivided`](crate::Drawing::subdivided): with pieces for edges, and bends for
    /// vertices. That gives each its place. Without bends this is the report itself.
    ///
    /// A bend on something is [`Fault::Coincident`] or [`Fault::VertexInEdge`] there, and an edge
    /// that crosses itself is [`Fault::Angle`], whatever the angle.
    pub fn on_pieces(&self) -> &Self {
        self.on_pieces.as_deref().unwrap_or(self)
    }

    /// Whether all crossed edges have one of two perpendicular slopes, at any rotation. Of an
    /// edge with bends, only the crossed pieces count.
    ///
    /// True without crossings; false if the verifier stopped before it had seen them all.
    pub fn is_axis_parallel(&self) -> bool {
        self.axis_parallel
    }

    /// The number of pairs of edges, or of pieces of two edges, that meet in a single point inside
    /// both; a lower bound if the verifier [stopped early](Self::stopped_early).
    pub fn crossing_count(&self) -> u64 {
        self.crossing_count
    }

    /// The crossings at any angle, as pairs of edge indices with the lower first: as many as
    /// [`Options::list_crossings`] asked for, roughly from left to right. Two edges with bends
    /// are listed once for each time that they cross.
    pub fn crossings(&self) -> &[[u32; 2]] {
        &self.crossings
    }

    /// The faults, in an order that depends on the drawing alone.
    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }

    /// Whether the drawing has more faults than are listed.
    pub fn stopped_early(&self) -> bool {
        self.stopped_early
    }
}
