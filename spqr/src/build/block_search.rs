//! Tarjan's depth-first search for blocks.
//!
//! A vertex is numbered by its place on the stack of vertices whose block is still open. Those of
//! one block then have consecutive numbers in preorder, and a subtraction makes them local.

use std::{hint::select_unpredictable, mem};

use super::{
    Arc, empty,
    locality::{Renumbered, is_scattered},
    refill,
};
use crate::{NONE, blocks::BlockTable, forest::Label};

/// Half `2e + i` is edge `e` seen from its end `i`, so `half ^ 1` is the same edge from the other.
#[derive(Clone, Debug, Default)]
pub(crate) struct BlockSearch {
    /// By half: the next around the same vertex, in a ring.
    next: Vec<u32>,
    /// By vertex. While the rings are linked, the first half of each.
    number: Vec<u32>,
    open_vertices: Vec<u32>,
    open_arcs: Vec<Arc>,
    path: Vec<Visit>,
}

/// A vertex on the path from the root.
#[derive(Clone, Copy, Debug)]
struct Visit {
    /// The half that leads back to the parent, where the walk around the ring ends.
    back: u32,
    /// Where the tree arc from the parent is in `open_arcs`.
    arc: u32,
    /// The lowest number that a frond from the subtree has reached.
    low: u32,
}

impl BlockSearch {
    /// Fills `blocks`, and `arcs` with each block's palm tree in the order of the search.
    pub fn run(
        &mut self,
        vertex_count: usize,
        edges: &[[u32; 2]],
        blocks: &mut BlockTable,
        arcs: &mut Vec<Arc>,
    ) {
        if !is_scattered(edges) {
            return self.search_all(vertex_count, edges, blocks, arcs);
        }
        let graph = Renumbered::new(vertex_count, edges);
        self.search_all(vertex_count, &graph.edges, blocks, arcs);
        graph.restore(blocks);
        for (arc, &edge) in arcs.iter_mut().zip(&blocks.edges) {
            arc.label = Label(edge);
        }
    }

    fn search_all(
        &mut self,
        vertex_count: usize,
        edges: &[[u32; 2]],
        blocks: &mut BlockTable,
        arcs: &mut Vec<Arc>,
    ) {
        blocks.reset(vertex_count, edges.len());
        empty(arcs, edges.len());
        empty(&mut self.open_arcs, edges.len());
        empty(&mut self.open_vertices, vertex_count);
        empty(&mut self.path, vertex_count);
        self.link_rings(vertex_count, edges, &mut blocks.loops);
        self.number.fill(NONE);
        for (edge, &[root, other]) in (0..).zip(edges) {
            if blocks.edge_count() == edges.len() {
                break;
            }
            if self.number[root as usize] == NONE && root != other {
                self.search_component(2 * edge, edges.as_flattened(), blocks, arcs);
            }
        }
    }

    fn link_rings(&mut self, vertex_count: usize, edges: &[[u32; 2]], loops: &mut Vec<u32>) {
        let firsts = &mut self.number;
        refill(firsts, vertex_count, NONE);
        refill(&mut self.next, 2 * edges.len(), 0);
        for (edge, &[a, b]) in edges.iter().enumerate().rev() {
            if a == b {
                loops.push(edge as u32);
                continue;
            }
            for (half, end) in [(2 * edge, a), (2 * edge + 1, b)] {
                self.next[half] = mem::replace(&mut firsts[end as usize], half as u32);
            }
        }
        loops.reverse();
        for (next, &end) in self.next.iter_mut().zip(edges.as_flattened()) {
            *next = select_unpredictable(*next == NONE, firsts[end as usize], *next);
        }
    }

    fn search_component(
        &mut self,
        first: u32,
        ends: &[u32],
        blocks: &mut BlockTable,
        arcs: &mut Vec<Arc>,
    ) {
        let root = ends[first as usize];
        self.number[root as usize] = 0;
        self.open_vertices.clear();
        self.open_vertices.push(root);
        let mut half = first;
        loop {
            if self.number[ends[half as usize ^ 1] as usize] == NONE {
                self.search(half, ends, blocks, arcs);
            }
            half = self.next[half as usize];
            if half == first {
                return;
            }
        }
    }

    /// Searches all that lies behind one half at the root.
    fn search(&mut self, first: u32, ends: &[u32], blocks: &mut BlockTable, arcs: &mut Vec<Arc>) {
        let mut visit = self.enter(0, first, ends);
        let mut v = visit.low;
        let mut half = visit.back;
        loop {
            half = self.next[half as usize];
            if half == visit.back {
                v = self.open_arcs[visit.arc as usize].from;
                if visit.low >= v {
                    self.close_block(visit.arc as usize, blocks, arcs);
                }
                let Some(parent) = self.path.pop() else {
                    return;
                };
                half ^= 1;
                let low = parent.low.min(visit.low);
                visit = Visit { low, ..parent };
                continue;
            }
            let w = self.number[ends[half as usize ^ 1] as usize];
            if w == NONE {
                self.path.push(visit);
                visit = self.enter(v, half, ends);
                (v, half) = (visit.low, visit.back);
            } else if w < v {
                self.open_arc(v, w, half);
                visit.low = visit.low.min(w);
            }
        }
    }

    #[inline]
    fn enter(&mut self, parent: u32, half: u32, ends: &[u32]) -> Visit {
        let (back, arc) = (half ^ 1, self.open_arcs.len() as u32);
        let (vertex, low) = (ends[back as usize], self.open_vertices.len() as u32);
        self.number[vertex as usize] = low;
        self.open_vertices.push(vertex);
        self.open_arc(parent, low, half);
        Visit { back, arc, low }
    }

    #[inline]
    fn open_arc(&mut self, from: u32, to: u32, half: u32) {
        self.open_arcs.push(Arc {
            from,
            to,
            label: Label(half / 2),
            next: NONE,
        });
    }

    /// Takes off the stacks the block that starts with the tree arc at `first`.
    fn close_block(&mut self, first: usize, blocks: &mut BlockTable, arcs: &mut Vec<Arc>) {
        let Arc { from, to, .. } = self.open_arcs[first];
        blocks.vertices.push(self.open_vertices[from as usize]);
        blocks
            .vertices
            .extend(self.open_vertices.drain(to as usize..));
        blocks.vertex_ends.push(blocks.vertices.len() as u32);

        let block = &mut self.open_arcs[first..];
        blocks.edges.extend(block.iter().map(|arc| arc.label.0));
        blocks.edge_ends.push(blocks.edges.len() as u32);
        for arc in block {
            arc.from = arc.from.saturating_sub(to - 1);
            arc.to = arc.to.saturating_sub(to - 1);
        }
        if first == 0 && arcs.is_empty() {
            // A biconnected graph is not copied.
            mem::swap(arcs, &mut self.open_arcs);
        } else {
            arcs.extend_from_slice(&self.open_arcs[first..]);
            self.open_arcs.truncate(first);
        }
    }
}
