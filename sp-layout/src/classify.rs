//! Yes, no or unknown, each with its evidence.

use rac_plan::obstruction;
use rac_verify::{Certificate, check_certificate};

use crate::{Embedding, Graph, Obstacle, Refutation, Unverified, embed, grid::Skyline};

/// Whether a graph has an outer-RAC drawing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It has one, and [`Graph::draw`] makes it.
    Yes(Drawable),
    /// It has none.
    No(Refutation),
    /// It is planar but not outer-1-planar, and no K2,5, octahedron or subgraph above 2.5n − 4
    /// edges was found in it.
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
    /// The crossings in its drawing: the fewest of any outer-1-planar embedding.
    pub crossings: usize,
    /// Whether the engine `grid` has an outer-apRAC drawing, so that [`Graph::draw`] is sure to
    /// make one on demand. If not, the search of `tidy` may still find one.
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
}

impl Class {
    /// `outerplanar` or `outer-1-planar`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Outerplanar => "outerplanar",
            Self::Outer1Planar => "outer-1-planar",
        }
    }
}

/// A verdict whose "yes" is still a bare embedding.
pub(crate) enum Finding {
    Embedded(Embedding),
    Refuted(Refutation),
    Blocked(Obstacle),
}

impl Graph {
    /// Decides in near-linear time whether the graph has an outer-RAC drawing, or says what
    /// stands in the way of an answer.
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
        Ok(match self.examine()? {
            Finding::Embedded(embedding) => {
                let crossings = embedding.kites().len();
                Verdict::Yes(Drawable {
                    class: if crossings == 0 {
                        Class::Outerplanar
                    } else {
                        Class::Outer1Planar
                    },
                    crossings,
                    axis_parallel: crossings == 0
                        || Skyline::new(self, &embedding).allows_axis_parallel(),
                })
            }
            Finding::Refuted(refutation) => Verdict::No(refutation),
            Finding::Blocked(obstacle) => Verdict::Unknown(obstacle),
        })
    }

    /// Runs the tests in order of cost: most graphs of a sweep fail the first.
    pub(crate) fn examine(&self) -> Result<Finding, Unverified> {
        let certificate = match obstruction::find_quickly(self) {
            Some(certificate) => certificate,
            None => match embed(self) {
                Ok(embedding) => return Ok(Finding::Embedded(embedding)),
                Err(obstacle) => match obstruction::find_thoroughly(self) {
                    Some(certificate) => certificate,
                    None => return Ok(Finding::Blocked(obstacle)),
                },
            },
        };
        self.check(certificate).map(Finding::Refuted)
    }

    pub(crate) fn check(&self, certificate: Certificate) -> Result<Refutation, Unverified> {
        match check_certificate(self.vertex_count(), self.edges(), &certificate) {
            Ok(proof) => Ok(Refutation { certificate, proof }),
            Err(error) => Err(Unverified(error.to_string())),
        }
    }
}
