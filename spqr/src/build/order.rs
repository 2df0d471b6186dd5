//! Low points, and the order in which the path search must take the arcs.
//!
//! The arcs out of a vertex go by the lowest vertex that they reach. Among equals, a subtree that
//! also reaches a second vertex below goes first; the others will shrink to fronds, and must
//! stand together with the fronds that they are parallel to.

use super::{Arc, refill};
use crate::NONE;

/// A vertex of a palm tree.
#[derive(Clone, Copy, Debug)]
pub(super) struct Vertex {
    /// The lowest two among this vertex and the ends of the fronds from its subtree.
    pub low: [u32; 2],
    /// The first arc out of it.
    pub first_arc: u32,
    /// For the path search: where on its stack the oldest frond into this vertex was put.
    pub oldest_frond: u32,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Order {
    vertices: Vec<Vertex>,
    buckets: Vec<u32>,
}

impl Order {
    /// Links the arcs, given in the order of the first search, into a sorted list for each vertex.
    pub fn sort(&mut self, vertex_count: usize, arcs: &mut [Arc]) -> &mut [Vertex] {
        let Self { vertices, buckets } = self;
        vertices.clear();
        vertices.extend((0..vertex_count as u32).map(|v| Vertex {
            low: [v, v],
            first_arc: NONE,
            oldest_frond: NONE,
        }));
        refill(buckets, 2 * vertex_count, NONE);
        // Backwards, a subtree is complete before the arc that leads to it.
        for (index, arc) in arcs.iter_mut().enumerate().rev() {
            let reach = if arc.to < arc.from {
                [arc.to, arc.from]
            } else {
                vertices[arc.to as usize].low
            };
            let low = &mut vertices[arc.from as usize].low;
            *low = lowest_two(*low, reach);
            let key = 2 * reach[0] + u32::from(reach[1] >= arc.from);
            arc.next = std::mem::replace(&mut buckets[key as usize], index as u32);
        }
        for &first in buckets.iter().rev() {
            let mut index = first;
            while let Some(arc) = arcs.get_mut(index as usize) {
                let list = &mut vertices[arc.from as usize].first_arc;
                index = std::mem::replace(&mut arc.next, std::mem::replace(list, index));
            }
        }
        vertices
    }
}

fn lowest_two(a: [u32; 2], b: [u32; 2]) -> [u32; 2] {
    let loser = if a[0] == b[0] { NONE } else { a[0].max(b[0]) };
    [a[0].min(b[0]), a[1].min(b[1]).min(loser)]
}
