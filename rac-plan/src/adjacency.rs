//! Neighbour lists.

use std::ops::Range;

use crate::groups::Groups;

type Edge = [u32; 2];

/// The neighbours of each vertex of a simple graph.
pub(crate) struct Adjacency(Groups<u32>);

impl Adjacency {
    pub fn new(vertex_count: usize, edges: &[Edge]) -> Self {
        let arcs = edges.iter().flat_map(|&[a, b]| [(a, b), (b, a)]);
        Self(Groups::new(vertex_count, arcs))
    }

    /// With every list ascending.
    pub fn sorted(vertex_count: usize, edges: &[Edge]) -> Self {
        let mut lists = Self::new(vertex_count, edges);
        (lists.vertices()).for_each(|v| lists.0.get_mut(v).sort_unstable());
        lists
    }

    /// The same graph with `order[i]` renamed to `i`, and every list ascending.
    /// `rank` is the inverse of `order`.
    pub fn renumbered(&self, order: &[u32], rank: &[u32]) -> Self {
        let arcs = order.iter().zip(0..).flat_map(|(&old, new)| {
            (self.neighbours(old).iter()).map(move |&u| (rank[u as usize], new))
        });
        let degrees = order.iter().map(|&v| self.degree(v));
        Self(Groups::with_sizes(degrees, arcs))
    }

    pub fn vertex_count(&self) -> usize {
        self.0.len()
    }

    pub fn edge_count(&self) -> usize {
        self.0.item_count() / 2
    }

    pub fn vertices(&self) -> Range<u32> {
        0..self.vertex_count() as u32
    }

    /// Each edge once, from its lower end.
    pub fn edges(&self) -> impl Iterator<Item = Edge> {
        let arcs = |v| self.neighbours(v).iter().map(move |&u| [v, u]);
        self.vertices().flat_map(arcs).filter(|[v, u]| v < u)
    }

    pub fn degree(&self, v: u32) -> u32 {
        self.0.size(v)
    }

    pub fn neighbours(&self, v: u32) -> &[u32] {
        self.0.get(v)
    }
}
