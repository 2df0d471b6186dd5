//! Yes, no or unknown, each with its evidence.

use rac_plan::{Obstacle, Watch};

use crate::{
    error::{ClassifyError, Refutation, Unverified},
    evidence::{Finding, Searched},
    graph::Graph,
    grid::Skyline,
    layout::Layout,
    options::{Engine, Options},
};

/// The drawing of a grid with more crossings is not verified: its "yes" rests on the proof alone.
const CHECKED_CROSSINGS: u64 = 1_000_000;

/// Whether a graph has an outer-RAC drawing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It has one, and [`Graph::draw`] makes it.
    Yes(Drawable),
    /// It has none.
    No(Refutation),
    /// Neither a drawing nor an obstruction was found. The obstacle names the block that resisted.
    Unknown(Obstacle),
}

impl Verdict {
    /// `yes`, `no` or `unknown`.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Yes(_) => "yes",
            Self::No(_) => "no",
            Self::Unknown(_) => "unknown",
        }
    }
}

/// What is known of a graph that can be drawn.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Drawable {
    /// The class that shows it.
    pub class: Class,
    /// The crossings of the drawing that shows it. For an outer-1-planar embedding they are the
    /// fewest of any; after a search, [`Graph::draw`] may choose a drawing with others.
    pub crossings: usize,
    /// Whether an outer-apRAC drawing is known, so that [`Graph::draw`] is sure to make one on
    /// demand. If not, there may still be one: [`Graph::classify_with`] can be asked.
    pub axis_parallel: bool,
}

/// A class of graphs that all have outer-RAC drawings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Class {
    /// No crossing is needed.
    Outerplanar,
    /// With the vertices on a circle, no edge needs to be crossed twice.
    Outer1Planar,
    /// Neither of those, but the search found a ring order, and its drawing passed the verifier.
    Drawn,
    /// A large square grid, or a part of one. Each can be folded into an outer-apRAC drawing.
    SquareGrid,
}

impl Class {
    /// `outerplanar`, `outer-1-planar`, `drawn` or `square-grid`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Outerplanar => "outerplanar",
            Self::Outer1Planar => "outer-1-planar",
            Self::Drawn => "drawn",
            Self::SquareGrid => "square-grid",
        }
    }
}

impl Graph {
    /// Decides whether the graph has an outer-RAC drawing, or says what stands in the way of an
    /// answer. Most graphs take near-linear time; the others are searched with the default effort.
    ///
    /// ```
    /// use sp_layout::{Verdict, families};
    ///
    /// let Verdict::No(why) = families::octahedron().classify()? else { unreachable!() };
    /// assert_eq!(why.certificate.reason.name(), "octahedron");
    /// # Ok::<(), sp_layout::Unverified>(())
    /// ```
    ///
    /// # Errors
    /// Only through a fault in this library: if a certificate fails its independent check.
    pub fn classify(&self) -> Result<Verdict, Unverified> {
        let verdict = self.classify_with(&Options::default(), Watch::NONE);
        verdict.map_err(|error| match error {
            ClassifyError::Unverified(error) => error,
            ClassifyError::Cancelled => unreachable!("nobody watches"),
        })
    }

    /// As [`classify`](Self::classify), with the effort of `options`. If they demand it, the
    /// verdict is about outer-apRAC drawings.
    ///
    /// # Errors
    /// If `watch` stops the call, or a certificate fails its independent check.
    pub fn classify_with(&self, options: &Options, watch: Watch) -> Result<Verdict, ClassifyError> {
        let (class, obstacle) = match self.examine()? {
            Finding::Embedded(embedding) => {
                let crossings = embedding.kites().len();
                let axis_parallel =
                    crossings == 0 || Skyline::new(self, &embedding).allows_axis_parallel();
                let class = match crossings {
                    0 => Class::Outerplanar,
                    _ => Class::Outer1Planar,
                };
                if axis_parallel || !options.axis_parallel {
                    return Ok(Verdict::Yes(Drawable {
                        class,
                        crossings,
                        axis_parallel,
                    }));
                }
                (class, None)
            }
            Finding::Refuted(refutation) => return Ok(Verdict::No(refutation)),
            Finding::Blocked(obstacle) => (Class::Drawn, Some(obstacle)),
        };
        if let Some(obstacle) = obstacle.filter(|_| options.effort == 0) {
            return Ok(Verdict::Unknown(obstacle));
        }
        if let Some(folded) = self.folded(options) {
            if folded.crossings() <= CHECKED_CROSSINGS {
                let demands = Options::default().axis_parallel(true);
                Layout::verified(self.flattened(&folded), Engine::Grid, &demands)?;
            }
            return Ok(Verdict::Yes(Drawable {
                class: Class::SquareGrid,
                crossings: folded.crossings() as usize,
                axis_parallel: true,
            }));
        }
        Ok(match self.search(options, false, watch)? {
            Searched::Drawn { crossings, .. } => Verdict::Yes(Drawable {
                class,
                crossings,
                axis_parallel: options.axis_parallel,
            }),
            Searched::Refuted(refutation) => Verdict::No(refutation),
            Searched::Open(obstacle) => Verdict::Unknown(obstacle),
        })
    }
}
