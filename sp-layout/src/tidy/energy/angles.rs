//! Penalties on crossings that are not right angles, and on crossed edges of the wrong slope.

use super::Model;
use crate::tidy::space::{Plane, Point};

/// A kite's crossed edges, directed so that the second points to the left of the first.
pub struct Cross {
    ends: [[usize; 2]; 2],
    vectors: [Point; 2],
}

impl Cross {
    pub fn new([u, z, w, v]: [usize; 4], points: &[Point]) -> Self {
        let (first, second) = (points[w] - points[u], points[v] - points[z]);
        match first.cross(second) > 0.0 {
            true => Self {
                ends: [[u, w], [z, v]],
                vectors: [first, second],
            },
            false => Self {
                ends: [[u, w], [v, z]],
                vectors: [first, -second],
            },
        }
    }

    /// The direction of slope ±1 that is nearest to the first edge's.
    pub fn nearest_heading(&self) -> Point {
        self.vectors[0].nearest_diagonal()
    }

    /// The angle by which edge `i` has turned left from where it belongs when the first edge
    /// belongs along `heading`.
    fn error(&self, i: usize, heading: Point) -> f64 {
        self.vectors[i]
            .seen_along([heading, heading.turn_90()][i])
            .bearing()
    }

    /// The gradient of edge `i`'s direction, times `sign`.
    fn turning(&self, i: usize, sign: f64) -> [(usize, Point); 2] {
        let at_head = self.vectors[i].turn_90() * (sign / self.vectors[i].hypot2());
        [(self.ends[i][0], -at_head), (self.ends[i][1], at_head)]
    }

    /// A bound on how far an end must move to make the cross exact.
    pub fn skew(&self, heading: Option<Point>) -> f64 {
        let angle = |i| self.error(i, heading.unwrap_or(self.vectors[0])).abs();
        (angle(0) + angle(1)) * self.vectors[0].length().max(self.vectors[1].length())
    }

    pub fn add_right_angle(&self, model: &mut Model) {
        let gradient = [self.turning(0, -1.0), self.turning(1, 1.0)];
        let error = self.error(1, self.vectors[0]);
        model.add_square(model.weights.right_angles, error, gradient.as_flattened());
    }

    pub fn add_slopes(&self, model: &mut Model, heading: Point) {
        for i in 0..2 {
            model.add_square(
                model.weights.slopes,
                self.error(i, heading),
                &self.turning(i, 1.0),
            );
        }
    }
}
