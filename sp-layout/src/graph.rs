//! The graph that can be asked for a verdict or a drawing.

use std::ops::Deref;

use petgraph::visit::{IntoEdgeReferences, IntoNodeIdentifiers, NodeIndexable};
use rac_plan::{Embedding, GraphError, Obstacle};

/// A simple undirected graph on the vertices `0..vertex_count()`: a [`rac_plan::Graph`] with
/// methods that classify and draw it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Graph(rac_plan::Graph);

impl Graph {
    /// The graph with these edges, less loops and repeats.
    pub fn new(vertex_count: usize, edges: Vec<[u32; 2]>) -> Result<Self, GraphError> {
        rac_plan::Graph::new(vertex_count, edges).map(Self)
    }

    /// The simple undirected graph under a petgraph graph. Vertex `i` is the `i`-th of its
    /// `node_identifiers()`.
    pub fn from_petgraph<G>(graph: G) -> Result<Self, GraphError>
    where
        G: IntoNodeIdentifiers + IntoEdgeReferences + NodeIndexable,
    {
        rac_plan::Graph::from_petgraph(graph).map(Self)
    }

    /// The number of vertices, isolated ones included.
    pub fn vertex_count(&self) -> usize {
        self.0.vertex_count()
    }

    /// The edges, in the order given.
    pub fn edges(&self) -> &[[u32; 2]] {
        self.0.edges()
    }

    /// The degree of each vertex.
    pub fn degrees(&self) -> Vec<u32> {
        self.0.degrees()
    }

    pub(crate) fn blocks(&self) -> spqr::Blocks {
        spqr::Blocks::from_edges(self.vertex_count(), self.edges())
            .expect("a `Graph` is within spqr's limits")
    }
}

impl Deref for Graph {
    type Target = rac_plan::Graph;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl From<rac_plan::Graph> for Graph {
    fn from(graph: rac_plan::Graph) -> Self {
        Self(graph)
    }
}

/// An outer-1-planar embedding with the fewest crossings, in linear time.
///
/// ```
/// use sp_layout::{embed, families};
///
/// assert_eq!(embed(&families::k2k(4)?)?.kites().len(), 2);
/// assert_eq!(embed(&families::k2k(5)?).unwrap_err().vertices, [0, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If there is none: the [`Obstacle`] names the vertices that stand in the way.
pub fn embed(graph: &Graph) -> Result<Embedding, Obstacle> {
    rac_plan::embed(graph)
}
