//! The drawing, renumbered in the order in which the plane sweep meets it.

use std::cmp::Ordering;

use crate::geometry::{Coordinate, Point, Vector, rank_of_crossing};

/// A place in the order of the vertices by x, then y. Edges at coincident vertices all use the
/// first rank on that point.
pub(super) type Rank = u32;

/// An edge of positive length, directed along the plane sweep.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Segment {
    pub(super) start: Rank,
    pub(super) end: Rank,
    /// The edge's index in the drawing.
    pub edge: u32,
}

pub(super) struct Scene<C> {
    /// The points, by rank.
    pub points: Vec<Point<C>>,
    /// The vertices, by rank.
    pub vertices: Vec<u32>,
}

impl<C: Coordinate> Scene<C> {
    pub fn new(points: Vec<Point<C>>) -> Self {
        let mut sorted: Vec<(Point<C>, u32)> = points.into_iter().zip(0..).collect();
        sorted.sort_unstable();
        let (points, vertices) = sorted.into_iter().unzip();
        Self { points, vertices }
    }

    /// The edges of positive length, in order of their starts.
    pub fn segments(&self, edges: &[[u32; 2]]) -> Vec<Segment> {
        let mut rank_of = vec![0; self.points.len()];
        let mut first = 0;
        for (rank, &vertex) in self.vertices.iter().enumerate() {
            if self.points[rank] != self.points[first] {
                first = rank;
            }
            rank_of[vertex as usize] = first as Rank;
        }
        let mut segments = Vec::with_capacity(edges.len());
        for (ends, edge) in edges.iter().zip(0..) {
            let [u, v] = ends.map(|vertex| rank_of[vertex as usize]);
            if u != v {
                let (start, end) = (u.min(v), u.max(v));
                segments.push(Segment { start, end, edge });
            }
        }
        segments.sort_unstable_by_key(|segment| segment.start);
        segments
    }

    /// The ranks of all vertices on the point of `first`.
    pub fn site(&self, first: Rank) -> std::ops::Range<usize> {
        let first = first as usize;
        let rest = self.points[first + 1..].iter();
        first..first + 1 + rest.take_while(|p| **p == self.points[first]).count()
    }

    fn vector(&self, from: Rank, to: Rank) -> Vector<C> {
        Vector::between(&self.points[from as usize], &self.points[to as usize])
    }

    pub fn direction(&self, segment: Segment) -> Vector<C> {
        self.vector(segment.start, segment.end)
    }

    /// `Greater` if the point of `rank` is above the line of `segment`, `Equal` if on it.
    pub fn side(&self, segment: Segment, rank: Rank) -> Ordering {
        self.direction(segment)
            .turn_to(&self.vector(segment.start, rank))
    }

    /// Orders segments from the steepest descent to the steepest ascent.
    pub fn compare_slopes(&self, a: Segment, b: Segment) -> Ordering {
        self.direction(b).turn_to(&self.direction(a))
    }

    /// If `lower` is yet to cross `upper`, the first rank from `now` on that is past the crossing.
    pub fn crossing_rank(&self, lower: Segment, upper: Segment, now: Rank) -> Option<Rank> {
        let crosses = lower.start != upper.start
            && match lower.end.cmp(&upper.end) {
                Ordering::Less => self.side(upper, lower.end).is_gt(),
                Ordering::Equal => false,
                Ordering::Greater => self.side(lower, upper.end).is_lt(),
            };
        crosses.then(|| {
            let ends = |s: Segment| [s.start, s.end].map(|rank| &self.points[rank as usize]);
            let ahead = &self.points[now as usize..lower.end.min(upper.end) as usize];
            now + rank_of_crossing([ends(lower), ends(upper)], ahead) as Rank
        })
    }
}
