//! The simple undirected graph that every engine reads.

use petgraph::visit::{IntoEdgeReferences, IntoNodeIdentifiers, NodeIndexable};

use crate::groups::Groups;

/// The most vertices, and the most edges. It keeps every handle in a `u32` and n⁴ in an `i128`.
const MAX_SIZE: usize = 1 << 28;

/// A simple undirected graph on the vertices `0..vertex_count()`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Graph {
    vertex_count: usize,
    edges: Vec<[u32; 2]>,
}

/// Why a list of edges does not make a [`Graph`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GraphError {
    /// An edge ends at a vertex that the graph lacks.
    #[error("edge {edge} ends at vertex {vertex}, which the graph lacks; raise the vertex count")]
    MissingVertex {
        /// The edge's index.
        edge: usize,
        /// The missing end.
        vertex: u32,
    },
    /// There are more than 2²⁸ vertices or edges.
    #[error("the graph has more than {MAX_SIZE} vertices or edges; split it into components")]
    TooLarge,
}

impl Graph {
    /// The graph with these edges, less loops and repeats.
    pub fn new(vertex_count: usize, mut edges: Vec<[u32; 2]>) -> Result<Self, GraphError> {
        if vertex_count.max(edges.len()) > MAX_SIZE {
            return Err(GraphError::TooLarge);
        }
        for (edge, ends) in edges.iter().enumerate() {
            if let Some(&vertex) = ends.iter().find(|&&v| v as usize >= vertex_count) {
                return Err(GraphError::MissingVertex { edge, vertex });
            }
        }
        simplify(vertex_count, &mut edges);
        Ok(Self {
            vertex_count,
            edges,
        })
    }

    /// The simple undirected graph under a petgraph graph. Vertex `i` is the `i`-th of its
    /// `node_identifiers()`.
    pub fn from_petgraph<G>(graph: G) -> Result<Self, GraphError>
    where
        G: IntoNodeIdentifiers + IntoEdgeReferences + NodeIndexable,
    {
        let (count, edges) = rac_verify::numbered_edges(graph);
        Self::new(count, edges)
    }

    /// The number of vertices, isolated ones included.
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// The edges, in the order given.
    pub fn edges(&self) -> &[[u32; 2]] {
        &self.edges
    }

    /// The degree of each vertex.
    pub fn degrees(&self) -> Vec<u32> {
        let mut degrees = vec![0; self.vertex_count];
        for &v in self.edges.as_flattened() {
            degrees[v as usize] += 1;
        }
        degrees
    }
}

/// Keeps the first of each set of parallel edges, and no loop.
fn simplify(vertex_count: usize, edges: &mut Vec<[u32; 2]>) {
    // Sweeps build millions of small graphs, which need no allocation.
    if vertex_count <= 32 {
        let mut seen = [0u32; 32];
        edges.retain(|&[a, b]| {
            let (row, bit) = (&mut seen[a.max(b) as usize], 1 << a.min(b));
            let new = *row & bit == 0;
            *row |= bit;
            new && a != b
        });
        return;
    }
    let numbered = edges.iter().zip(0u32..);
    let by_low_end = Groups::new(
        vertex_count,
        numbered.map(|(&[a, b], i)| (a.min(b), (a.max(b), i))),
    );
    let mut seen_from = vec![u32::MAX; vertex_count];
    for low in 0..vertex_count as u32 {
        for &(high, i) in by_low_end.get(low) {
            if std::mem::replace(&mut seen_from[high as usize], low) == low {
                edges[i as usize] = [low, low];
            }
        }
    }
    edges.retain(|[a, b]| a != b);
}
