//! Takes a graph apart, always at a vertex of least remaining degree.

use crate::obstruction::{Edge, adjacency::Adjacency};

/// The 3-core, in the reverse of the order in which peeling removes its vertices.
///
/// A vertex with two edges or fewer never helps to pass the bound, so the rest does not matter.
pub(super) struct Core<'a> {
    graph: &'a Adjacency,
    pub order: Vec<u32>,
    /// When each vertex was peeled.
    time: Vec<u32>,
}

/// Planar graphs always have a vertex of at most this degree.
const MAX_LEAST_DEGREE: usize = 5;
const PRESENT: u32 = u32::MAX;

impl<'a> Core<'a> {
    /// Peels a planar graph.
    pub fn new(graph: &'a Adjacency) -> Self {
        let mut degree: Vec<u32> = graph.vertices().map(|v| graph.degree(v)).collect();
        let mut time = vec![PRESENT; degree.len()];
        // Stacks keep the peeling in one place, and with it the pebble game's searches.
        let mut stacks: [smallvec::SmallVec<[u32; 16]>; MAX_LEAST_DEGREE + 1] = Default::default();
        let file = |stacks: &mut [smallvec::SmallVec<[u32; 16]>], v: u32, degree: u32| {
            if let Some(stack) = stacks.get_mut(degree as usize) {
                stack.push(v);
            }
        };
        for v in graph.vertices() {
            file(&mut stacks, v, degree[v as usize]);
        }
        let (mut order, mut now) = (Vec::new(), 0);
        while let Some(v) = stacks.iter_mut().find_map(|stack| stack.pop()) {
            if time[v as usize] != PRESENT {
                continue;
            }
            time[v as usize] = now;
            now += 1;
            if !order.is_empty() {
                order.push(v);
            } else if degree[v as usize] >= 3 {
                order.reserve(degree.len() + 1 - now as usize);
                order.push(v);
            }
            for &u in graph.neighbours(v) {
                if time[u as usize] == PRESENT {
                    degree[u as usize] -= 1;
                    file(&mut stacks, u, degree[u as usize]);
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
