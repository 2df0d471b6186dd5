//! Subgraphs of a planar graph with more than 2.5n − 4 edges.
//!
//! The pebble game decides the question, but can take quadratic time, so it has an allowance. Where
//! that was not enough, cheaper and weaker searches follow.

mod pebbles;
mod peeling;

use spqr::Blocks;

use super::{Edge, FEWEST_EDGES};
use crate::adjacency::Adjacency;
use pebbles::Outcome;
use peeling::Core;

/// Up to this size a block gets a game of its own; at worst that costs 2,500 visits a vertex.
const SMALL_BLOCK: usize = 100;

/// The bound holds from two vertices up; a lone vertex would be "above" it with no edge at all.
fn exceeds_bound(vertex_count: usize, edge_count: usize) -> bool {
    vertex_count >= 2 && 2 * edge_count + 8 > 5 * vertex_count
}

/// The edges of a subgraph above the bound. See [`super::find`] for when one may be missed.
pub(super) fn find(graph: &Adjacency) -> Option<Vec<Edge>> {
    let core = Core::new(graph);
    match pebbles::play(&core) {
        Outcome::Dense(edges) => Some(edges),
        Outcome::Sparse => None,
        Outcome::Undecided => block_by_block(graph).or_else(|| core.dense_remainder()),
    }
}

/// Succeeds whenever a block is above the bound, as one must be if a component or the graph is.
pub(super) fn block_by_block(graph: &Adjacency) -> Option<Vec<Edge>> {
    let edges: Vec<Edge> = graph.edges().collect();
    let blocks = Blocks::from_edges(graph.vertex_count(), &edges).ok()?;
    let mut local = vec![0; graph.vertex_count()];
    let mut candidates = (blocks.iter()).filter(|&b| blocks.edges(b).len() >= FEWEST_EDGES);
    candidates.find_map(|block| {
        let vertices: Vec<u32> = blocks.vertices(block).collect();
        for (i, &v) in (0..).zip(&vertices) {
            local[v as usize] = i;
        }
        let renamed = |e: u32| edges[e as usize].map(|v| local[v as usize]);
        let block_edges: Vec<Edge> = blocks.edges(block).map(renamed).collect();
        let dense = within_block(&Adjacency::new(vertices.len(), &block_edges))?;
        Some(
            dense
                .iter()
                .map(|e| e.map(|v| vertices[v as usize]))
                .collect(),
        )
    })
}

fn within_block(block: &Adjacency) -> Option<Vec<Edge>> {
    let core = Core::new(block);
    if core.order.len() > SMALL_BLOCK {
        return core.dense_remainder();
    }
    match pebbles::play(&core) {
        Outcome::Dense(edges) => Some(edges),
        Outcome::Sparse | Outcome::Undecided => None,
    }
}
