//! Why no drawing was made.

use std::fmt;

use rac_verify::{Certificate, Proof};

use crate::{Engine, GraphError, Obstacle, paper};

/// Why [`draw`](crate::draw()) gave no drawing. Only [`Impossible`](Self::Impossible) proves that
/// there is none.
///
/// For a petgraph graph, vertex `i` is the `i`-th of its `node_identifiers()`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DrawError {
    /// The graph has no outer-RAC drawing.
    Impossible(Box<Refutation>),
    /// The graph is not outer-1-planar, and no obstruction was found in it.
    NotOuter1Planar(Obstacle),
    /// The engine `paper` does not cover the graph.
    Paper(paper::Refusal),
    /// The graph has an outer-RAC drawing, but no outer-apRAC one was found.
    NotAxisParallel {
        /// The ends of a stretch of the embedding's order whose crossings no common slopes suit.
        between: [u32; 2],
    },
    /// The graph has more vertices than the chosen engine takes.
    TooLarge {
        /// The engine.
        engine: Engine,
        /// The most vertices that it takes.
        limit: usize,
    },
    /// The input is no [`Graph`](crate::Graph).
    Graph(GraphError),
    /// A result failed its check.
    Unverified(Unverified),
}

/// A subgraph that rules out an outer-RAC drawing, checked by `rac-verify`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refutation {
    /// The reason and the subgraph's edges.
    pub certificate: Certificate,
    /// What the checker found those edges to be.
    pub proof: Proof,
}

/// A drawing or certificate that `rac-verify` rejected, and that is therefore withheld.
///
/// It always means a fault in this library, never one in the input.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("internal error: a result failed its exact check ({0}); please report this graph")]
pub struct Unverified(pub(crate) String);

impl DrawError {
    /// The reason in plain words, with the caller's names for the vertices.
    pub fn explain(&self, name: &dyn Fn(u32) -> String) -> String {
        match self {
            Self::Impossible(refutation) => refutation.proof.explain(name),
            Self::NotOuter1Planar(obstacle) => obstacle.explain(name),
            Self::Paper(refusal) => refusal.explain(name),
            Self::NotAxisParallel { between: [a, b] } => format!(
                "no axis-parallel drawing was found: the crossings between {} and {} do not fit \
                 the same two slopes; the graph can be drawn without that demand",
                name(*a),
                name(*b)
            ),
            Self::TooLarge { engine, limit } => {
                format!("the engine {engine} takes at most {limit} vertices; use the engine grid")
            }
            Self::Graph(error) => error.to_string(),
            Self::Unverified(error) => error.to_string(),
        }
    }
}

impl fmt::Display for DrawError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.explain(&|v| v.to_string()))
    }
}

impl std::error::Error for DrawError {}

impl From<GraphError> for DrawError {
    fn from(error: GraphError) -> Self {
        Self::Graph(error)
    }
}

impl From<Unverified> for DrawError {
    fn from(error: Unverified) -> Self {
        Self::Unverified(error)
    }
}
