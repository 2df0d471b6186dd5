//! Subgraphs of a planar graph with more than 2.5n − 4 edges.

mod pebbles;
mod peeling;

use super::{Edge, adjacency::Adjacency};
use pebbles::Outcome;
use peeling::Core;

/// The bound holds from two vertices up; a lone vertex would be "above" it with no edge at all.
fn exceeds_bound(vertex_count: usize, edge_count: usize) -> bool {
    vertex_count >= 2 && 2 * edge_count + 8 > 5 * vertex_count
}

/// The edges of a subgraph above the bound. See [`super::find`] for when one may be missed.
pub(super) fn find(graph: &Adjacency) -> Option<Vec<Edge>> {
    let core = Core::new(graph);
    if core.order.is_empty() {
        return None;
    }
    match pebbles::play(&core, graph.vertex_count()) {
        Outcome::Dense(edges) => Some(edges),
        Outcome::Sparse => None,
        Outcome::Undecided => core.dense_remainder(),
    }
}
