//! Why a graph is refused.

/// The most vertices, and the most edges, that a graph may have: 2^29. The skeletons hold up to
/// three times the graph's edges, and must be counted in 31 bits.
pub const MAX_SIZE: usize = 1 << 29;

/// Why a graph cannot be decomposed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An edge ends at a vertex that the graph lacks.
    #[error("edge {edge} ends at vertex {vertex}, which the graph lacks; raise the vertex count")]
    MissingVertex {
        /// The edge's index.
        edge: usize,
        /// The missing end.
        vertex: u32,
    },
    /// The graph has more than [`MAX_SIZE`] vertices or edges.
    #[error(
        "the graph has {vertices} vertices and {edges} edges, and the limit is {MAX_SIZE} of each; \
         decompose its components one by one"
    )]
    TooLarge {
        /// The number of vertices.
        vertices: usize,
        /// The number of edges.
        edges: usize,
    },
}

pub(crate) fn check(vertices: usize, edges: &[[u32; 2]]) -> Result<(), Error> {
    if vertices.max(edges.len()) > MAX_SIZE {
        let edges = edges.len();
        return Err(Error::TooLarge { vertices, edges });
    }
    let ends = edges.as_flattened();
    match ends.iter().position(|&v| v as usize >= vertices) {
        Some(end) => Err(Error::MissingVertex {
            edge: end / 2,
            vertex: ends[end],
        }),
        None => Ok(()),
    }
}
