//! Walks along the skeletons of S-nodes and K4s.

use spqr::{Forest, Link, NodeId, SkeletonEdge};

/// A skeleton edge, walked in one direction.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub(super) from: u32,
    pub(super) to: u32,
    /// The node behind it; `None` for a real edge.
    pub(super) child: Option<NodeId>,
}

pub(super) fn behind(forest: &Forest, edge: SkeletonEdge) -> Option<NodeId> {
    match forest.link(edge) {
        Link::Real(_) => None,
        Link::Virtual { node, .. } => Some(node),
    }
}

pub(super) fn other_end([a, b]: [u32; 2], end: u32) -> u32 {
    if a == end { b } else { a }
}

/// Consecutive edges of an S-node's cycle.
#[derive(Clone, Copy)]
pub(super) struct Path<'a> {
    forest: &'a Forest,
    /// The cycle is this many skeleton edges from `base` on.
    cycle: usize,
    base: usize,
    /// The offset in the cycle of the first edge.
    start: usize,
    forward: bool,
    pub(super) len: usize,
}

impl<'a> Path<'a> {
    /// The way from one end of `edge` to the other that avoids it.
    pub(super) fn around(forest: &'a Forest, edge: SkeletonEdge, from: u32) -> Self {
        let edges = forest.skeleton(forest.node_of(edge)).indices();
        let (base, cycle) = (edges.start, edges.len());
        let (start, forward) = (edge.index() - base, forest.ends(edge)[1] == from);
        let mut path = Self {
            forest,
            cycle,
            base,
            start,
            forward,
            len: cycle - 1,
        };
        path.start = path.offset(1);
        path
    }

    /// The same way and then back to its start along the edge that it avoids.
    pub(super) fn closed(self) -> Self {
        Self {
            len: self.cycle,
            ..self
        }
    }

    pub(super) fn step(&self, i: usize) -> Step {
        let edge = SkeletonEdge::new((self.base + self.offset(i)) as u32);
        let [a, b] = self.forest.ends(edge);
        let (from, to) = if self.forward { (a, b) } else { (b, a) };
        Step {
            from,
            to,
            child: behind(self.forest, edge),
        }
    }

    fn offset(&self, i: usize) -> usize {
        let offset = self.start + if self.forward { i } else { self.cycle - i };
        if offset < self.cycle {
            offset
        } else {
            offset - self.cycle
        }
    }
}

/// The three other sides of a K4 that has `base` for a side and two real edges for diagonals,
/// walked from the end `u` of the base to its other end.
pub(super) fn k4_sides(forest: &Forest, base: SkeletonEdge, u: u32) -> Option<[Step; 3]> {
    let edges = forest.skeleton(forest.node_of(base));
    if edges.len() != 6 {
        return None;
    }
    let v = other_end(forest.ends(base), u);
    let step = |from, to| {
        let edge = edges
            .clone()
            .find(|&e| [[from, to], [to, from]].contains(&forest.ends(e)))?;
        Some(Step {
            from,
            to,
            child: behind(forest, edge),
        })
    };
    let [a, b] = forest.ends(opposite(forest, base)?);
    [(a, b), (b, a)].into_iter().find_map(|(z, w)| {
        let real = step(u, w)?.child.is_none() && step(z, v)?.child.is_none();
        real.then_some([step(u, z)?, step(z, w)?, step(w, v)?])
    })
}

/// An edge of the same skeleton that shares no end with `edge`.
pub(super) fn opposite(forest: &Forest, edge: SkeletonEdge) -> Option<SkeletonEdge> {
    let ends = forest.ends(edge);
    let mut edges = forest.skeleton(forest.node_of(edge));
    edges.find(|&e| !forest.ends(e).iter().any(|end| ends.contains(end)))
}
