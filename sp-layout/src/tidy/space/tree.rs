//! The spatial index: a k-d tree over the vertices, which edges query.
//!
//! Indexing vertices, not edges, keeps the boxes tight at a hub, where thousands of long edges
//! run side by side.

use std::{cell::Cell, ops::Range};

use super::{Bounds, Point};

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
        let mut vertices: Vec<usize> = (0..points.len()).collect();
        let mut nodes = Vec::new();
        let mut pending = Vec::from_iter((!points.is_empty()).then_some(0..points.len()));
        while let Some(members) = pending.pop() {
            let group = &mut vertices[members.clone()];
            if group.len() > LEAF_SIZE {
                let half = Bounds::of(group.iter().map(|&v| points[v])).half;
                let key = |v: usize| {
                    if half.x > half.y {
                        points[v].x
                    } else {
                        points[v].y
                    }
                };
                // A stable sort, unlike a selection, has one result in every version of Rust.
                group.sort_by(|&a, &b| key(a).total_cmp(&key(b)));
                let middle = members.start + group.len() / 2;
                pending.extend([middle..members.end, members.start..middle]);
            }
            nodes.push(Node { members, size: 1 });
        }
        for i in (0..nodes.len()).rev() {
            if nodes[i].members.len() > LEAF_SIZE {
                let first = nodes[i + 1].size;
                nodes[i].size += first + nodes[i + 1 + first].size;
            }
        }
        Self { vertices, nodes }
    }

    /// One summary for each node, from the leaves up.
    fn summarise<S: Copy + Default>(
        &self,
        leaf: impl Fn(&[usize]) -> S,
        join: impl Fn(S, S) -> S,
    ) -> Vec<S> {
        let mut all = vec![S::default(); self.nodes.len()];
        for (i, node) in self.nodes.iter().enumerate().rev() {
            all[i] = match node.size {
                1 => leaf(&self.vertices[node.members.clone()]),
                _ => join(all[i + 1], all[i + 1 + self.nodes[i + 1].size]),
            };
        }
        all
    }

    /// The box round each node's `points`.
    pub fn bounds(&self, points: &[Point]) -> Vec<Bounds> {
        self.summarise(
            |group| Bounds::of(group.iter().map(|&v| points[v])),
            |a, b| Bounds::of(a.corners().into_iter().chain(b.corners())),
        )
    }

    /// Calls `visit` on each vertex whose nodes are all `wanted`.
    pub fn search(&self, wanted: impl Fn(usize) -> bool, mut visit: impl FnMut(usize)) {
        let mut i = 0;
        while let Some(node) = self.nodes.get(i) {
            if !wanted(i) {
                i += node.size;
                continue;
            }
            if node.size == 1 {
                for &v in &self.vertices[node.members.clone()] {
                    visit(v);
                }
            }
            i += 1;
        }
    }

    /// The least distance from a vertex to an edge that it is not on.
    pub fn least_gap(&self, points: &[Point], edges: &[[usize; 2]]) -> Option<f64> {
        let bounds = self.bounds(points);
        let least = Cell::new(f64::INFINITY);
        for &[a, b] in edges {
            let segment = Segment::new(points[a], points[b]);
            self.search(
                |node| least.get() > 0.0 && segment.may_be_within(least.get(), bounds[node]),
                |v| {
                    if v != a && v != b {
                        least.set(
                            least
                                .get()
                                .min(points[v].foot_on(points[a], points[b]).1.length()),
                        );
                    }
                },
            );
        }
        Some(least.get()).filter(|gap| gap.is_finite())
    }

    /// Lists each vertex with each edge that it is not on and that is within its `reach`.
    pub fn near_pairs(&self, points: &[Point], edges: &[[usize; 2]], reach: &[f64]) -> Vec<Near> {
        let bounds = self.bounds(points);
        let longest = |group: &[usize]| group.iter().map(|&v| reach[v]).fold(0.0, f64::max);
        let longest = self.summarise(longest, f64::max);
        let mut pairs = Vec::new();
        for &[a, b] in edges {
            let segment = Segment::new(points[a], points[b]);
            self.search(
                |node| segment.may_be_within(longest[node], bounds[node]),
                |vertex| {
                    let (along, gap) = points[vertex].foot_on(points[a], points[b]);
                    if gap.squared() < reach[vertex] * reach[vertex] && vertex != a && vertex != b {
                        pairs.push(Near {
                            vertex,
                            edge: [a, b],
                            along,
                            gap,
                        });
                    }
                },
            );
        }
        pairs
    }
}

/// A vertex near an edge.
#[derive(Clone, Copy)]
pub struct Near {
    pub vertex: usize,
    pub edge: [usize; 2],
    /// Where the edge's nearest point lies, from 0 to 1.
    pub along: f64,
    /// From that point to the vertex.
    pub gap: Point,
}

impl Near {
    pub fn new(vertex: usize, edge: [usize; 2], points: &[Point]) -> Self {
        let (along, gap) = points[vertex].foot_on(points[edge[0]], points[edge[1]]);
        Self {
            vertex,
            edge,
            along,
            gap,
        }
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
                (b - a).unit().left()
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
