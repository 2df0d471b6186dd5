//! The drawing as a plane map, whose nodes are its vertices and its crossings.
//!
//! A dart is one end of a piece of an edge. The darts of each node are consecutive numbers, in
//! clockwise order. Vertices come first, in plane sweep order, so that walks stay local in
//! memory; then come four darts for each crossing.
//!
//! ```text
//!   upper  1 ╲   ╱ 2
//!              ╳
//!   lower  0 ╱   ╲ 3
//! ```

use std::ops::Range;

use super::Structure;
use crate::{
    Drawing,
    sweep::{Observer, Segment},
};

pub(super) type Dart = usize;

/// A vertex, by its place in the plane sweep.
pub(super) type Node = usize;

/// The end of an edge at a vertex.
#[derive(Clone, Copy, Default)]
struct End {
    edge: u32,
    node: u32,
    /// The dart at the edge's other vertex.
    mate: u32,
}

pub(super) struct Map {
    /// By node.
    pub vertices: Vec<u32>,
    /// By node, and one past the last.
    pub first_dart: Vec<u32>,
    /// The lower and the upper edge of each crossing.
    pub crossings: Vec<[u32; 2]>,
    /// Whether there were too many crossings, which leaves the map unfinished.
    pub overflowed: bool,
    /// By dart at a vertex.
    ends: Vec<End>,
    /// By dart: the one at the other end of its piece.
    twin: Vec<u32>,
    /// By edge, while the plane sweep is on it: its first dart and its latest.
    open: Vec<[u32; 2]>,
}

impl Map {
    pub fn new(drawing: &Drawing) -> Self {
        let (n, m) = (drawing.vertex_count(), drawing.edges().len());
        let mut first_dart = Vec::with_capacity(n + 1);
        first_dart.push(0);
        Self {
            vertices: Vec::with_capacity(n),
            first_dart,
            crossings: Vec::new(),
            overflowed: false,
            ends: Vec::with_capacity(2 * m),
            twin: vec![0; 2 * m],
            open: vec![[0; 2]; m],
        }
    }

    /// The darts at vertices are the numbers below this.
    pub fn end_count(&self) -> usize {
        2 * self.open.len()
    }

    pub fn darts(&self, node: Node) -> Range<Dart> {
        self.first_dart[node] as Dart..self.first_dart[node + 1] as Dart
    }

    pub fn node(&self, end: Dart) -> Node {
        self.ends[end].node as Node
    }

    pub fn vertex(&self, end: Dart) -> u32 {
        self.vertices[self.node(end)]
    }

    pub fn edge(&self, end: Dart) -> u32 {
        self.ends[end].edge
    }

    pub fn mate(&self, end: Dart) -> Dart {
        self.ends[end].mate as Dart
    }

    pub fn twin(&self, dart: Dart) -> Dart {
        self.twin[dart] as Dart
    }

    pub fn is_crossed(&self, end: Dart) -> bool {
        self.twin(end) != self.mate(end)
    }

    /// The index of the crossing that `dart` is at, unless it is at a vertex.
    pub fn crossing(&self, dart: Dart) -> Option<usize> {
        dart.checked_sub(self.end_count()).map(|offset| offset / 4)
    }

    pub fn clockwise(&self, dart: Dart) -> Dart {
        let around = self.siblings(dart);
        if dart + 1 < around.end {
            dart + 1
        } else {
            around.start
        }
    }

    pub fn anticlockwise(&self, dart: Dart) -> Dart {
        let around = self.siblings(dart);
        (if dart > around.start {
            dart
        } else {
            around.end
        }) - 1
    }

    fn siblings(&self, dart: Dart) -> Range<Dart> {
        match self.crossing(dart) {
            Some(index) => self.end_count() + 4 * index..self.end_count() + 4 * (index + 1),
            None => self.darts(self.node(dart)),
        }
    }

    /// The first dart of `edge`, at its left end.
    pub fn start(&self, edge: u32) -> Dart {
        self.open[edge as usize][0] as Dart
    }

    /// The edges that cross the edge of `end`, in order from there.
    pub fn crossers(&self, end: Dart) -> impl Iterator<Item = u32> {
        let mut leaving = end;
        std::iter::from_fn(move || {
            let arriving = self.twin(leaving);
            let edges = self.crossings[self.crossing(arriving)?];
            leaving = self.clockwise(self.clockwise(arriving));
            // `end_count` is even, so the lower edge has the even darts.
            Some(edges[1 - arriving % 2])
        })
    }

    /// The vertices in clockwise order around the outer cell, one connected part after another,
    /// and for each node the dart by which that walk first leaves it.
    pub fn outer_walk(&self) -> (Vec<u32>, Vec<u32>) {
        const UNSEEN: u32 = u32::MAX;
        let mut order = Vec::with_capacity(self.vertices.len());
        let mut exits = vec![UNSEEN; self.vertices.len()];
        for leftmost in 0..exits.len() {
            if exits[leftmost] != UNSEEN {
                continue;
            }
            let darts = self.darts(leftmost);
            exits[leftmost] = darts.start as u32;
            order.push(self.vertices[leftmost]);
            let onward = |&dart: &Dart| {
                Some(self.clockwise(self.twin(dart))).filter(|&next| next != darts.start)
            };
            for dart in std::iter::successors(darts.clone().next(), onward) {
                if self.crossing(dart).is_none() && exits[self.node(dart)] == UNSEEN {
                    exits[self.node(dart)] = dart as u32;
                    order.push(self.vertex(dart));
                }
            }
        }
        (order, exits)
    }

    /// Makes `dart` the twin of the latest dart of `edge`.
    fn extend(&mut self, edge: u32, dart: u32) {
        let latest = self.open[edge as usize][1];
        self.twin[latest as usize] = dart;
        self.twin[dart as usize] = latest;
    }
}

impl Observer for Map {
    fn vertex(&mut self, vertex: u32, ending: &[Segment], starting: &[Segment]) {
        let node = self.vertices.len() as u32;
        for &Segment { edge, .. } in ending {
            let (dart, mate) = (self.ends.len() as u32, self.open[edge as usize][0]);
            self.extend(edge, dart);
            self.ends[mate as usize].mate = dart;
            self.ends.push(End { edge, node, mate });
        }
        for &Segment { edge, .. } in starting.iter().rev() {
            self.open[edge as usize] = [self.ends.len() as u32; 2];
            self.ends.push(End {
                edge,
                node,
                ..End::default()
            });
        }
        self.vertices.push(vertex);
        self.first_dart.push(self.ends.len() as u32);
    }

    fn crossing(&mut self, lower: Segment, upper: Segment) {
        if self.crossings.len() == Structure::MAX_CROSSINGS {
            self.overflowed = true;
            return;
        }
        let first = self.twin.len() as u32;
        self.twin.extend([0; 4]);
        self.crossings.push([lower.edge, upper.edge]);
        for (edge, dart) in [(lower.edge, first), (upper.edge, first + 1)] {
            self.extend(edge, dart);
            self.open[edge as usize][1] = dart + 2;
        }
    }
}
