//! Takes a planar graph apart, always at a vertex of least remaining degree.

use crate::adjacency::Adjacency;
use crate::obstruction::{Edge, NONE};

/// The 3-core: what is left when no vertex has two edges or fewer. Such a vertex raises the bound
/// by more than it adds to the edges, so a dense subgraph is still dense without it.
pub(super) struct Core<'a> {
    pub graph: &'a Adjacency,
    /// Its vertices, from the last to be peeled to the first.
    pub order: Vec<u32>,
    /// When each vertex of the graph was peeled.
    time: Vec<u32>,
}

/// A stack of vertices for each degree up to 5; a planar graph always has such a vertex. Taking
/// the newest first keeps the peeling in one place, and with it the pebble game's searches.
struct Stacks {
    tops: [u32; 6],
    /// A vertex, and the index of the entry below it.
    entries: Vec<[u32; 2]>,
}

impl Stacks {
    fn push(&mut self, v: u32, degree: u32) {
        if let Some(top) = self.tops.get_mut(degree as usize) {
            let below = std::mem::replace(top, self.entries.len() as u32);
            self.entries.push([v, below]);
        }
    }

    fn pop_least(&mut self) -> Option<u32> {
        let top = self.tops.iter_mut().find(|top| **top != NONE)?;
        let [v, below] = self.entries[*top as usize];
        *top = below;
        Some(v)
    }
}

impl<'a> Core<'a> {
    pub fn new(graph: &'a Adjacency) -> Self {
        let mut degree: Vec<u32> = graph.vertices().map(|v| graph.degree(v)).collect();
        let mut time = vec![NONE; degree.len()];
        let mut stacks = Stacks {
            tops: [NONE; 6],
            entries: Vec::with_capacity(degree.len() + graph.edge_count()),
        };
        for v in graph.vertices() {
            stacks.push(v, degree[v as usize]);
        }
        let mut order = Vec::with_capacity(degree.len());
        for now in graph.vertices() {
            let mut candidates = std::iter::from_fn(|| stacks.pop_least());
            let Some(v) = candidates.find(|&v| time[v as usize] == NONE) else {
                break;
            };
            time[v as usize] = now;
            if degree[v as usize] >= 3 || !order.is_empty() {
                order.push(v);
            }
            for &u in graph.neighbours(v) {
                if time[u as usize] == NONE {
                    degree[u as usize] -= 1;
                    stacks.push(u, degree[u as usize]);
                }
            }
        }
        order.reverse();
        Self { graph, order, time }
    }

    /// The neighbours that come before `v` in [`Core::order`].
    pub fn earlier_neighbours(&self, v: u32) -> impl Iterator<Item = u32> {
        let neighbours = self.graph.neighbours(v).iter().copied();
        neighbours.filter(move |&u| self.time[u as usize] > self.time[v as usize])
    }

    /// The smallest subgraph above the bound that is left at any moment of the peeling.
    pub fn dense_remainder(&self) -> Option<Vec<Edge>> {
        let mut edges = Vec::new();
        for (count, &v) in (1..).zip(&self.order) {
            edges.extend(self.earlier_neighbours(v).map(|u| [u, v]));
            if super::exceeds_bound(count, edges.len()) {
                return Some(edges);
            }
        }
        None
    }
}
