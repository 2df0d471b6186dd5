//! A long thin part of a layout, in coordinates along and across its axis.

use std::f64::consts::TAU;

use super::curve::{Curve, smooth};
use crate::tidy::space::{Plane, Point};

/// The distance between the axes of neighbouring rows.
#[derive(Clone, Copy)]
pub struct Spacing {
    /// For a bare path, in edge lengths.
    bare: f64,
    /// What the width adds to that. The excess over 1 leaves room on the inside of a turn.
    per_width: f64,
}

impl Spacing {
    pub const fn new(bare: f64, per_width: f64) -> Self {
        Self { bare, per_width }
    }
}

/// The points that a course is made of.
const SAMPLES: usize = 128;

pub struct Strand {
    pub axis: Curve,
    /// The knot at each end; none at a loose end.
    pub knots: [Option<usize>; 2],
    /// Each vertex, with its distance along the axis and to the left of it.
    members: Vec<(usize, Point)>,
    pub width: f64,
}

impl Strand {
    /// The strand of these `slices` of vertices, in order, each within `thickness` of its middle.
    pub fn new(
        points: &[Point],
        slices: &[&[usize]],
        mut middles: Vec<Point>,
        thickness: f64,
        closed: bool,
        knots: [Option<usize>; 2],
    ) -> Self {
        // The axis must turn more widely than the strand is thick, or the coordinates would tangle.
        let radius = (2.0 * thickness).min(3.0 + 0.6 * thickness).ceil() as usize;
        smooth(&mut middles, radius.min(slices.len() / 8), closed);
        let axis = Curve::new(middles, closed);
        let mut members = Vec::new();
        for (slice, &mark) in slices.iter().zip(&axis.marks) {
            members.extend(slice.iter().map(|&v| (v, locate(&axis, points[v], mark))));
        }
        let width = 2.0 * members.iter().map(|m| m.1.y.abs()).fold(0.0, f64::max);
        Self {
            axis,
            knots,
            members,
            width,
        }
    }

    pub fn pitch(&self, spacing: Spacing) -> f64 {
        spacing.bare + spacing.per_width * self.width
    }

    /// The line along which the rows are strung when the whole layout shrinks by `scale`, and each
    /// knot makes its shift. It starts a pitch beyond a knot.
    pub fn course(&self, scale: f64, pitch: f64, shifts: &[Point]) -> Curve {
        let length = self.axis.length();
        if self.axis.closed {
            return self.circle(scale * length / TAU);
        }
        let steps = (SAMPLES - 1) as f64;
        let sample = |i| self.axis.at(length * i as f64 / steps) * scale;
        let mut points: Vec<Point> = (0..SAMPLES).map(sample).collect();

        // A wiggle that is smaller than the rows are long would make them cross.
        let row = pitch / scale;
        let is_loop = (points[SAMPLES - 1] - points[0]).length() < 0.5 * scale * length;
        let most = if is_loop { SAMPLES / 16 } else { SAMPLES };
        let radius = 2.0 * steps * row / (scale * length);
        smooth(&mut points, most.min(radius as usize), false);

        let [first, last] = [(0, 0), (1, SAMPLES - 1)].map(|(end, i)| {
            (self.lead(end, pitch, shifts)).map_or(Point::ZERO, |[_, clear]| clear - points[i])
        });
        for (i, p) in points.iter_mut().enumerate() {
            *p += first.lerp(last, i as f64 / steps);
        }
        Curve::new(points, false)
    }

    /// A circle that turns as the closed axis does.
    fn circle(&self, radius: f64) -> Curve {
        let [a, b, c] = [0.0, 1.0, 2.0].map(|i| self.axis.at(self.axis.length() * i / 3.0));
        let count = 8 * SAMPLES;
        let step = (TAU / count as f64).copysign((b - a).cross(c - a));
        let points = (0..count).map(|i| Point::at_angle(step * i as f64) * radius);
        Curve::new(points.collect(), true)
    }

    /// Where the strand leaves its knot at `end` 0 or 1, and the point a pitch straight on.
    pub fn lead(&self, end: usize, pitch: f64, shifts: &[Point]) -> Option<[Point; 2]> {
        let (mark, inwards) = [(0.0, 1.0), (self.axis.length(), -1.0)][end];
        let start = self.axis.at(mark) + shifts[self.knots[end]?];
        Some([start, start + self.axis.heading(mark) * (inwards * pitch)])
    }

    /// Lays the vertices along `track`, which is about as long as the axis.
    pub fn lay_along(&self, track: &Curve, points: &mut [Point]) {
        let stretch = track.length() / self.axis.length();
        for &(v, place) in &self.members {
            let mark = place.x * stretch;
            points[v] = track.at(mark) + track.heading(mark).turn_90() * place.y;
        }
    }
}

/// The coordinates of `point`, whose foot on the axis is near `mark`.
fn locate(axis: &Curve, point: Point, mut mark: f64) -> Point {
    let mut offset = Point::ZERO;
    for _ in 0..12 {
        offset = (point - axis.at(mark)).seen_along(axis.heading(mark));
        mark += offset.x;
        if offset.x.abs() < 1e-3 {
            break;
        }
    }
    Point::new(mark, offset.y)
}
