//! The spatial index: a k-d tree over the vertices, which edges query.
//!
//! Indexing vertices, not edges, keeps the boxes tight at a hub, where thousands of long edges
//! run side by side.

use std::ops::Range;

use super::{Bounds, Plane, Point};

const LEAF_SIZE: usize = 8;

/// Groups of vertices that were close together when the tree was built. Searches stay correct
/// as the vertices move, since each brings its own summary of every node.
pub struct Tree {
    vertices: Vec<usize>,
    /// In preorder: a node's first child follows it.
    nodes: Vec<Node>,
}

struct Node {
    members: Range<usize>,
    /// The number of nodes in this subtree.
    size: usize,
}

impl Tree {
    pub fn new(points: &[Point]) -> Self {
        let mut placed: Vec<(Point, usize)> = points.iter().copied().zip(0..).collect();
        let mut nodes = Vec::new();
        let mut pending = Vec::from_iter((!points.is_empty()).then_some(0..points.len()));
        while let Some(members) = pending.pop() {
            let group = &mut placed[members.clone()];
            // Without ties, and with sorted leaves, the result is one in every version of Rust.
            if group.len() > LEAF_SIZE {
                let half = Bounds::of(group.iter().map(|member| member.0)).half;
                let key = |p: Point| if half.x > half.y { p.x } else { p.y };
                group.select_nth_unstable_by(group.len() / 2, |a, b| {
                    key(a.0).total_cmp(&key(b.0)).then(a.1.cmp(&b.1))
                });
                let middle = members.start + group.len() / 2;
                pending.extend([middle..members.end, members.start..middle]);
            } else {
                group.sort_unstable_by_key(|member| member.1);
            }
            nodes.push(Node { members, size: 1 });
        }
        for i in (0..nodes.len()).rev() {
            if nodes[i].members.len() > LEAF_SIZE {
                let first = nodes[i + 1].size;
                nodes[i].size += first + nodes[i + 1 + first].size;
            }
        }
        let vertices = placed.iter().map(|member| member.1).collect();
        Self { vertices, nodes }
    }

    /// The vertices, leaf by leaf.
    pub(super) fn vertices(&self) -> &[usize] {
        &self.vertices
    }

    /// One summary for each node, from those of its [`vertices`](Self::vertices).
    pub(super) fn summarise<S: Copy + Default>(
        &self,
        of_vertices: &[S],
        join: impl Fn(S, S) -> S,
    ) -> Vec<S> {
        let mut all = vec![S::default(); self.nodes.len()];
        for (i, node) in self.nodes.iter().enumerate().rev() {
            let members = &of_vertices[node.members.clone()];
            all[i] = match node.size {
                1 => members[1..].iter().copied().fold(members[0], &join),
                _ => join(all[i + 1], all[i + 1 + self.nodes[i + 1].size]),
            };
        }
        all
    }

    /// Goes down from the node `top` into each node that `enter` accepts. A leaf comes with the
    /// places of its [`vertices`](Self::vertices).
    #[inline]
    pub(super) fn search(
        &self,
        top: usize,
        mut enter: impl FnMut(usize, Option<Range<usize>>) -> bool,
    ) {
        let (mut i, end) = (top, top + self.nodes.get(top).map_or(0, |node| node.size));
        while i < end {
            let node = &self.nodes[i];
            let leaf = (node.size == 1).then(|| node.members.clone());
            i += if enter(i, leaf) { 1 } else { node.size };
        }
    }

    /// The least distance from a vertex to an edge that it is not on.
    pub fn least_gap(&self, points: &[Point], edges: &[[usize; 2]]) -> Option<f64> {
        self.least_gap_to(points, edges.iter().map(|&edge| (edge, edge)))
    }

    /// The same for pieces, each given with the ends of its edge.
    pub fn least_gap_to(
        &self,
        points: &[Point],
        pieces: impl Iterator<Item = ([usize; 2], [usize; 2])>,
    ) -> Option<f64> {
        let spots = Vec::from_iter(self.vertices.iter().map(|&v| Bounds::of([points[v]])));
        let bounds = self.summarise(&spots, |a, b| {
            Bounds::of(a.corners().into_iter().chain(b.corners()))
        });
        let mut least = f64::INFINITY;
        for ([a, b], ends) in pieces {
            let segment = Segment::new(points[a], points[b]);
            self.search(0, |node, leaf| {
                let near = least > 0.0 && segment.may_be_within(least, bounds[node]);
                for &v in &self.vertices[leaf.filter(|_| near).unwrap_or_default()] {
                    if !ends.contains(&v) {
                        least = least.min(points[v].foot_on(points[a], points[b]).1.length());
                    }
                }
                near
            });
        }
        Some(least).filter(|gap| gap.is_finite())
    }
}

/// An edge, prepared for tests against many boxes.
struct Segment {
    bounds: Bounds,
    normal: Point,
}

impl Segment {
    fn new(a: Point, b: Point) -> Self {
        Self {
            bounds: Bounds::of([a, b]),
            normal: if a == b {
                Point::ZERO
            } else {
                (b - a).normalize().turn_90()
            },
        }
    }

    /// False only if no point of `other` is within `distance`.
    fn may_be_within(&self, distance: f64, other: Bounds) -> bool {
        let apart = other.centre - self.bounds.centre;
        let slack = other.half + self.bounds.half;
        if apart.x.abs() > slack.x + distance || apart.y.abs() > slack.y + distance {
            return false;
        }
        let [low, high] = other.span(self.bounds.centre, self.normal);
        low <= distance && high >= -distance
    }
}
