//! A graph renumbered in depth-first order.

use super::{Edge, NONE};
use crate::adjacency::Adjacency;

/// A depth-first forest. Ancestors have lower numbers, and each subtree is a run of numbers.
pub(super) struct Forest {
    /// The graph in the new numbers, with ascending neighbour lists.
    pub graph: Adjacency,
    /// The caller's number for each vertex.
    pub original: Vec<u32>,
    parent: Vec<u32>,
}

impl Forest {
    pub fn new(vertex_count: usize, edges: &[Edge]) -> Self {
        let given = Adjacency::new(vertex_count, edges);
        let mut rank = vec![NONE; vertex_count];
        let mut original = Vec::with_capacity(vertex_count);
        let mut parent = Vec::with_capacity(vertex_count);
        let mut stack = Vec::with_capacity(vertex_count);
        for root in given.vertices() {
            let mut next = Some((root, NONE)).filter(|_| rank[root as usize] == NONE);
            while let Some((v, above)) = next.take() {
                rank[v as usize] = original.len() as u32;
                stack.push((rank[v as usize], given.neighbours(v).iter()));
                original.push(v);
                parent.push(above);
                while let Some((top, untried)) = stack.last_mut() {
                    if let Some(&child) = untried.find(|&&u| rank[u as usize] == NONE) {
                        next = Some((child, *top));
                        break;
                    }
                    stack.pop();
                }
            }
        }
        Self {
            graph: given.renumbered(&original, &rank),
            original,
            parent,
        }
    }

    /// The parent of `v`, or [`NONE`] for a root.
    pub fn parent(&self, v: u32) -> u32 {
        self.parent[v as usize]
    }

    /// The lowest number among `v` and its neighbours.
    pub fn least_neighbour(&self, v: u32) -> u32 {
        self.graph.neighbours(v).first().map_or(v, |&u| u.min(v))
    }

    /// The descendants of `v` that have a back edge to it.
    pub fn back_edges_to(&self, v: u32) -> impl Iterator<Item = u32> {
        let descending = self.graph.neighbours(v).iter().rev().copied();
        descending
            .take_while(move |&u| u > v)
            .filter(move |&u| self.parent(u) != v)
    }

    /// The tree edges from `descendant` up to `ancestor`.
    pub fn climb(&self, descendant: u32, ancestor: u32) -> impl Iterator<Item = Edge> {
        std::iter::successors(Some(descendant), |&v| Some(self.parent(v)))
            .take_while(move |&v| v != ancestor)
            .map(|v| [v, self.parent(v)])
    }
}
