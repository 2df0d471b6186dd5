//! When vertices that move in straight lines would touch an edge.
//!
//! While none does, the same edges cross and the same vertices lie on the outer cell.

use super::{Bounds, Point, Tree};

/// A vertex that passes this near an end, in lengths of the edge, is taken to touch it, so that
/// rounding lets none slip round.
const GRAZE: f64 = 1e-6;

/// A vertex that touches an edge at `time`, between 0 and 1.
#[derive(Clone, Copy)]
pub struct Collision {
    pub vertex: usize,
    pub edge: [usize; 2],
    pub time: f64,
}

/// The first collision of each vertex that has one on the way from the layout `from` to the layout `to`.
pub fn first_collisions(
    tree: &Tree,
    from: &[Point],
    to: &[Point],
    edges: &[[usize; 2]],
) -> Vec<Collision> {
    let (before, after) = (tree.bounds(from), tree.bounds(to));
    let mut first: Vec<Option<Collision>> = vec![None; from.len()];
    for &edge @ [a, b] in edges {
        let moving = MovingEdge {
            tail: [from[a], to[a]],
            vector: [from[b] - from[a], to[b] - to[a]],
            bounds: [from, to].map(|points| Bounds::of([points[a], points[b]])),
        };
        tree.search(
            |node| moving.may_meet([before[node], after[node]]),
            |vertex| {
                if vertex != a
                    && vertex != b
                    && let Some(time) = moving.first_touch([from[vertex], to[vertex]])
                    && first[vertex].is_none_or(|earlier| time < earlier.time)
                {
                    first[vertex] = Some(Collision { vertex, edge, time });
                }
            },
        );
    }
    first.into_iter().flatten().collect()
}

/// An edge at times 0 and 1.
///
/// Both the cross and the dot product of the edge with a moving point's offset are quadratic in
/// time, and a quadratic stays between the least and the greatest of its Bernstein coefficients.
struct MovingEdge {
    tail: [Point; 2],
    vector: [Point; 2],
    bounds: [Bounds; 2],
}

impl MovingEdge {
    /// False only if the moving box stays to one side of the edge, or beyond one end.
    fn may_meet(&self, boxes: [Bounds; 2]) -> bool {
        // Most boxes fail the cheap test: off to the same side of the edge's box at both times.
        let apart = [0, 1].map(|i| boxes[i].centre - self.bounds[i].centre);
        let slack = [0, 1].map(|i| (boxes[i].half + self.bounds[i].half) * (1.0 + GRAZE));
        let stays_off = |axis: fn(Point) -> f64| {
            let (apart, slack) = (apart.map(axis), slack.map(axis));
            apart[0].abs() > slack[0] && apart[1] * apart[0].signum() > slack[1]
        };
        if stays_off(|p| p.x) || stays_off(|p| p.y) {
            return false;
        }
        let range = |origin: [Point; 2], direction: [Point; 2]| {
            let span = |i: usize, j: usize| boxes[i].span(origin[i], direction[j]);
            let (start, end, one, other) = (span(0, 0), span(1, 1), span(0, 1), span(1, 0));
            let positive = start[0] > 0.0 && end[0] > 0.0 && one[0] + other[0] > 0.0;
            let negative = start[1] < 0.0 && end[1] < 0.0 && one[1] + other[1] < 0.0;
            (positive, negative)
        };
        let head = [0, 1].map(|i| self.tail[i] + self.vector[i]);
        range(self.tail, self.vector.map(Point::left)) == (false, false)
            && !range(self.tail, self.vector).1
            && !range(head, self.vector).0
    }

    fn first_touch(&self, point: [Point; 2]) -> Option<f64> {
        let [e0, e1] = self.vector;
        let (p0, p1) = (point[0] - self.tail[0], point[1] - self.tail[1]);
        let (start, middle, end) = (e0.cross(p0), e0.cross(p1) + e1.cross(p0), e1.cross(p1));
        if start * middle > 0.0 && start * end > 0.0 {
            return None;
        }
        let (a, b) = (start - middle + end, middle - 2.0 * start);
        // This form of the roots does not cancel. Missing roots are NaN or infinite.
        let q = -0.5 * (b + (b * b - 4.0 * a * start).sqrt().copysign(b));
        let on_edge = |&t: &f64| {
            let (edge, offset) = (e0 + (e1 - e0) * t, p0 + (p1 - p0) * t);
            (0.0..=1.0).contains(&t)
                && (-GRAZE..=1.0 + GRAZE).contains(&(edge.dot(offset) / edge.squared()))
        };
        [q / a, start / q]
            .into_iter()
            .filter(on_edge)
            .reduce(f64::min)
    }
}
