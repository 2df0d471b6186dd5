//! The simple undirected graph that every engine reads.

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
}

impl Graph {
    /// The graph with these edges, less loops and repeats.
    pub fn new(vertex_count: usize, mut edges: Vec<[u32; 2]>) -> Result<Self, GraphError> {
        for (edge, ends) in edges.iter().enumerate() {
            if let Some(&vertex) = ends.iter().find(|&&v| v as usize >= vertex_count) {
                return Err(GraphError::MissingVertex { edge, vertex });
            }
        }
        let mut seen = std::collections::HashSet::new();
        edges.retain(|&[a, b]| a != b && seen.insert([a.min(b), a.max(b)]));
        Ok(Self {
            vertex_count,
            edges,
        })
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
