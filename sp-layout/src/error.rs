//! Why no drawing was made.

use std::fmt;

use petgraph::visit::IntoNodeIdentifiers;
use rac_plan::{Cancelled, GraphError, Obstacle};
use rac_verify::{Certificate, Proof};

use crate::{limits::Excess, options::Engine, paper};

/// Why [`draw`](crate::draw()) gave no drawing. Only [`Impossible`](Self::Impossible) proves that
/// there is none.
///
/// For a petgraph graph, vertex `i` is the `i`-th of its `node_identifiers()`;
/// [`explain_in`](Self::explain_in) does that look-up.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DrawError {
    /// The graph has no outer-RAC drawing, or, if the reason is [`only_axis_parallel`], none of
    /// the outer-apRAC ones that were demanded.
    ///
    /// [`only_axis_parallel`]: rac_verify::Reason::only_axis_parallel
    Impossible(Box<Refutation>),
    /// The graph is not outer-1-planar, and neither a drawing nor an obstruction was found.
    NotOuter1Planar(Obstacle),
    /// The engine `paper` does not cover the graph.
    Paper(paper::Refusal),
    /// The graph has an outer-RAC drawing, but no outer-apRAC one was found.
    /// [`Graph::classify_with`](crate::Graph::classify_with) may prove that there is none.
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
    /// The graph needs bends, and is too large to be drawn with them.
    PastBendLimits(Excess),
    /// The input is no [`Graph`](crate::Graph).
    Graph(GraphError),
    /// A result failed its check.
    Unverified(Unverified),
    /// The observer stopped the call.
    Cancelled,
}

/// Why [`Graph::classify_with`](crate::Graph::classify_with) gave no verdict.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ClassifyError {
    /// A result failed its check.
    #[error(transparent)]
    Unverified(#[from] Unverified),
    /// The observer stopped the call.
    #[error("{Cancelled}")]
    Cancelled,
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
            Self::PastBendLimits(excess) => excess.to_string(),
            Self::Graph(error) => error.to_string(),
            Self::Unverified(error) => error.to_string(),
            Self::Cancelled => Cancelled.to_string(),
        }
    }

    /// As [`explain`](Self::explain), for the petgraph `graph` that gave this error: `name` gets
    /// the graph's own node ids.
    ///
    /// ```
    /// use petgraph::graphmap::UnGraphMap;
    ///
    /// let routes = "abcde".chars().flat_map(|stop| [('S', stop), (stop, 'T')]);
    /// let graph = UnGraphMap::<char, ()>::from_edges(routes);
    /// let error = sp_layout::draw(&graph, &Default::default()).unwrap_err();
    /// assert!(error.explain_in(&graph, |node| node.to_string()).contains("S and T"));
    /// ```
    pub fn explain_in<G: IntoNodeIdentifiers>(
        &self,
        graph: G,
        name: impl Fn(G::NodeId) -> String,
    ) -> String {
        let nodes: Vec<G::NodeId> = graph.node_identifiers().collect();
        self.explain(&|v| (nodes.get(v as usize)).map_or_else(|| v.to_string(), |&node| name(node)))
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

impl From<Cancelled> for DrawError {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

impl From<Cancelled> for ClassifyError {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

impl From<ClassifyError> for DrawError {
    fn from(error: ClassifyError) -> Self {
        match error {
            ClassifyError::Unverified(error) => Self::Unverified(error),
            ClassifyError::Cancelled => Self::Cancelled,
        }
    }
}
