//! What to ask of the verifier.

/// Options for [`Graph::verify`](crate::Graph::verify).
///
/// ```
/// let options = outer_rac::VerifyOptions::default().axis_parallel(true).max_faults(5);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct VerifyOptions {
    pub(super) demands: rac_verify::Options,
    pub(super) structure: bool,
}

impl VerifyOptions {
    /// Counts a crossed edge off the two axes as a fault.
    #[must_use]
    pub fn axis_parallel(mut self, demanded: bool) -> Self {
        self.demands = self.demands.require_axis_parallel(demanded);
        self
    }

    /// Stops after this many faults; 100 by default.
    #[must_use]
    pub fn max_faults(mut self, limit: usize) -> Self {
        self.demands = self.demands.fault_limit(limit);
        self
    }

    /// Also finds the crossing blocks and the planar embedding of an outer-RAC drawing.
    #[must_use]
    pub fn structure(mut self, wanted: bool) -> Self {
        self.structure = wanted;
        self
    }

    /// Also lists the pairs of edges that cross, which saves a picture of the result a second pass.
    #[must_use]
    pub fn list_crossings(mut self, wanted: bool) -> Self {
        let most = if wanted { render::MOST_CROSSINGS } else { 0 };
        self.demands = self.demands.list_crossings(most);
        self
    }
}
