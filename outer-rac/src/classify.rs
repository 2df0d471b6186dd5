//! Yes, no or unknown, with the evidence: typed, in words and as JSON.

use std::{fmt, iter::once};

use rac_plan::Watch;
use rac_verify::{Certificate, Reason};
use sp_layout::{Class, ClassifyError, Obstacle, ObstacleKind, Options, Verdict};

use crate::{
    error::{Error, ErrorKind},
    graph::Graph,
    json,
    look::Look,
    output::{Document, Target, saves},
    text::counted,
};

/// Whether a graph has an outer-RAC drawing. It displays as one short line.
///
/// ```
/// use outer_rac::{Graph, Options, Reason};
///
/// let routes = "abcde".chars().flat_map(|stop| [('s', stop), (stop, 't')]);
/// let answer = Graph::from_pairs(routes)?.classify(&Options::default())?;
/// assert_eq!(answer.reason(), Some(Reason::K25));
/// assert!(answer.explain().starts_with("s and t have the five common neighbours"));
/// assert!(answer.obstruction().flatten().any(|node| node == 'e'));
/// # Ok::<(), outer_rac::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Classification<N = String> {
    pub(crate) graph: Graph<N>,
    pub(crate) verdict: Verdict,
}

impl<N> Graph<N> {
    /// Says whether the graph has an outer-RAC drawing with straight edges or, if `options` demand
    /// it, an axis-parallel one.
    ///
    /// # Errors
    /// Only through a fault in this library, if a result fails its independent check.
    pub fn classify(&self, options: &Options) -> Result<Classification<N>, Error> {
        self.classify_watched(options, Watch::NONE)
    }

    /// As [`classify`](Self::classify), telling `watch` how far it is.
    ///
    /// # Errors
    /// Also if `watch` stops the call.
    pub fn classify_watched(
        &self,
        options: &Options,
        watch: Watch<'_>,
    ) -> Result<Classification<N>, Error> {
        let verdict = self.bare().classify_with(options, watch);
        let verdict = verdict.map_err(|error| match error {
            ClassifyError::Cancelled => Error::new(ErrorKind::Cancelled, error),
            _ => Error::new(ErrorKind::Internal, error),
        })?;
        Ok(Classification {
            verdict,
            graph: self.clone(),
        })
    }
}

impl<N> Classification<N> {
    /// The graph that was asked about.
    pub fn graph(&self) -> &Graph<N> {
        &self.graph
    }

    /// The verdict with its evidence, by vertex numbers.
    pub fn verdict(&self) -> &Verdict {
        &self.verdict
    }

    /// `yes`, `no` or `unknown`.
    pub fn name(&self) -> &'static str {
        self.verdict.name()
    }

    /// The theorem behind a `no`.
    pub fn reason(&self) -> Option<Reason> {
        self.certificate().map(|certificate| certificate.reason)
    }

    /// What proves a `no`, by vertex numbers.
    pub fn certificate(&self) -> Option<&Certificate> {
        match &self.verdict {
            Verdict::No(refutation) => Some(&refutation.certificate),
            Verdict::Yes(_) | Verdict::Unknown(_) => None,
        }
    }

    /// The evidence in a sentence.
    pub fn explain(&self) -> String {
        let name = |vertex| self.graph.mention(vertex);
        match &self.verdict {
            Verdict::Yes(drawable) if drawable.class == Class::Drawn => format!(
                "a drawing with {} was found and verified",
                counted(drawable.crossings, "crossing")
            ),
            Verdict::Yes(drawable) => format!(
                "the graph is {}, and has a drawing with {}",
                drawable.class.name(),
                counted(drawable.crossings, "crossing")
            ),
            Verdict::No(refutation) => refutation.proof.explain(&name),
            Verdict::Unknown(obstacle) => obstacle.explain(&name),
        }
    }

    /// The verdict as one JSON object.
    pub fn to_json(&self) -> String {
        json::string(|out| self.write_json(out, None))
    }

    /// Appends that object and a line break. `graph6` is put first, under the key `graph`.
    pub fn write_json(&self, out: &mut Vec<u8>, graph6: Option<&str>) {
        let graph = self.graph.source();
        json::line(out, |line| {
            if let Some(graph6) = graph6 {
                line.put("graph", graph6);
            }
            line.put("n", graph.vertex_count())
                .put("m", graph.edges().len())
                .put("verdict", self.name());
            match &self.verdict {
                Verdict::Yes(drawable) => line
                    .put("class", drawable.class.name())
                    .put("crossings", drawable.crossings)
                    .put("axis_parallel", drawable.axis_parallel),
                Verdict::No(refutation) => line
                    .append(|out| formats::write_certificate(out, graph, &refutation.certificate)),
                Verdict::Unknown(obstacle) => line
                    .put("tried", json::array(tried(obstacle)))
                    .put("cause", obstacle.kind.name())
                    .put("cause_vertices", json::ids(graph, &obstacle.vertices))
                    .put("block", json::ids(graph, &obstacle.block)),
            };
        });
    }

    /// The verdict as JSON, or a picture of the obstruction.
    ///
    /// # Errors
    /// For other formats, and for a picture unless the verdict is `no`.
    pub fn export(&self, target: Target, look: &Look) -> Result<Document, Error> {
        let Target::Picture(format) = target else {
            return Document::of_json("a verdict", target, |out| self.write_json(out, None));
        };
        let certificate = self.certificate().ok_or_else(|| {
            Error::invalid("only the verdict no has an obstruction to show")
                .with_remedy("choose json")
        })?;
        look.render_obstruction(certificate, format, self.graph.source())
    }

    saves!();
}

impl<N: Clone> Classification<N> {
    /// The edges of the subgraph that proves a `no`; none for another verdict.
    pub fn obstruction(&self) -> impl ExactSizeIterator<Item = [N; 2]> {
        let edges = self.certificate().map_or(&[][..], |found| &found.edges);
        edges.iter().map(|&ends| self.graph.ends(ends))
    }

    /// The nodes of the block that left the verdict `unknown`; none for another verdict.
    pub fn undecided_block(&self) -> impl ExactSizeIterator<Item = N> {
        let block = match &self.verdict {
            Verdict::Unknown(obstacle) => &obstacle.block[..],
            Verdict::Yes(_) | Verdict::No(_) => &[],
        };
        block.iter().map(|&vertex| self.graph.node(vertex))
    }
}

impl<N> fmt::Display for Classification<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.verdict {
            Verdict::Yes(drawable) => {
                let crossings = counted(drawable.crossings, "crossing");
                let slopes = match drawable.axis_parallel {
                    true => "axis-parallel",
                    false => "no axis-parallel drawing known",
                };
                write!(f, "yes: {}, {crossings}, {slopes}", drawable.class.name())
            }
            Verdict::No(refutation) => {
                f.write_str("no: ")?;
                f.write_str(refutation.certificate.reason.name())
            }
            Verdict::Unknown(obstacle) => {
                let fate = match obstacle.kind {
                    ObstacleKind::EffortSpent => "outlasted the search",
                    ObstacleKind::NotDrawn => "has a passing order, but no drawing was found",
                    _ => "is not outer-1-planar",
                };
                write!(
                    f,
                    "unknown: a block of {} vertices {fate}",
                    obstacle.block.len()
                )
            }
        }
    }
}

/// What an `unknown` has been through: the class that gives `yes`, then the reasons for `no`.
fn tried(obstacle: &Obstacle) -> impl Iterator<Item = &'static str> {
    let searched = matches!(
        obstacle.kind,
        ObstacleKind::EffortSpent | ObstacleKind::NotDrawn
    );
    let reasons = Reason::ALL.iter().filter(|reason| !reason.has_cases());
    let reasons = reasons.chain(searched.then_some(&Reason::Directions));
    once(Class::Outer1Planar.name()).chain(reasons.map(|reason| reason.name()))
}
