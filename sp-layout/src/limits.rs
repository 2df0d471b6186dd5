//! The largest graphs that are drawn with bends.

use rac_plan::Graph;

/// The most vertices, and the most edges, of a graph that needs bends.
const MAX_SIZE: usize = 50_000;

/// The most crossings in its ring order. No graph with up to 6,325 edges has more.
const MAX_CROSSINGS: u64 = 20_000_000;

/// What a graph has too many of to be drawn with bends, and how many.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Excess {
    /// More than 50,000 vertices.
    #[error(
        "the graph has {0} vertices, and at most {MAX_SIZE} are drawn with bends; draw a part of it"
    )]
    Vertices(usize),
    /// More than 50,000 edges.
    #[error(
        "the graph has {0} edges, and at most {MAX_SIZE} are drawn with bends; draw a part of it"
    )]
    Edges(usize),
    /// More than 20 million crossings in the best order that was found.
    #[error(
        "the drawing would have {0} crossings, and at most {MAX_CROSSINGS} are drawn; draw a part of the graph"
    )]
    Crossings(u64),
}

pub(crate) fn check_size(graph: &Graph) -> Result<(), Excess> {
    match (graph.vertex_count(), graph.edges().len()) {
        (_, edges) if edges > MAX_SIZE => Err(Excess::Edges(edges)),
        (vertices, _) if vertices > MAX_SIZE => Err(Excess::Vertices(vertices)),
        _ => Ok(()),
    }
}

pub(crate) fn check_crossings(count: u64) -> Result<(), Excess> {
    match count > MAX_CROSSINGS {
        true => Err(Excess::Crossings(count)),
        false => Ok(()),
    }
}
