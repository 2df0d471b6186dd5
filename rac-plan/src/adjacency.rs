//! Neighbour lists in two flat arrays.

use std::ops::Range;

type Edge = [u32; 2];

/// The neighbours of each vertex of a simple graph.
pub(crate) struct Adjacency {
    start: Vec<u32>,
    neighbours: Vec<u32>,
}

impl Adjacency {
    pub fn new(vertex_count: usize, edges: &[Edge]) -> Self {
        let mut degrees = vec![0; vertex_count + 1];
        for &v in edges.as_flattened() {
            degrees[v as usize] += 1;
        }
        let mut lists = Self::with_room(degrees);
        for &[a, b] in edges.iter().rev() {
            lists.prepend(a, b);
            lists.prepend(b, a);
        }
        lists
    }

    /// With every list ascending.
    pub fn sorted(vertex_count: usize, edges: &[Edge]) -> Self {
        let mut lists = Self::new(vertex_count, edges);
        for &[start, end] in lists.start.array_windows() {
            lists.neighbours[start as usize..end as usize].sort_unstable();
        }
        lists
    }

    /// The same graph with `order[i]` renamed to `i`, and every list ascending.
    /// `rank` is the inverse of `order`.
    pub fn renumbered(&self, order: &[u32], rank: &[u32]) -> Self {
        let degrees = order.iter().map(|&v| self.degree(v)).chain([0]);
        let mut lists = Self::with_room(degrees.collect());
        for v in self.vertices().rev() {
            for &u in self.neighbours(order[v as usize]) {
                lists.prepend(rank[u as usize], v);
            }
        }
        lists
    }

    /// Each list starts where it should end, and grows downwards. `degrees` ends with a spare 0.
    fn with_room(mut degrees: Vec<u32>) -> Self {
        let mut total = 0;
        for degree in &mut degrees {
            total += *degree;
            *degree = total;
        }
        Self {
            start: degrees,
            neighbours: vec![0; total as usize],
        }
    }

    fn prepend(&mut self, v: u32, neighbour: u32) {
        let start = &mut self.start[v as usize];
        *start -= 1;
        self.neighbours[*start as usize] = neighbour;
    }

    pub fn vertex_count(&self) -> usize {
        self.start.len() - 1
    }

    pub fn edge_count(&self) -> usize {
        self.neighbours.len() / 2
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
        self.start[v as usize + 1] - self.start[v as usize]
    }

    pub fn neighbours(&self, v: u32) -> &[u32] {
        &self.neighbours[self.start[v as usize] as usize..self.start[v as usize + 1] as usize]
    }
}
