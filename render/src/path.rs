//! Lines that bend.

use std::{f64::consts::FRAC_PI_2, slice};

use crate::geometry::{Plane, Point};

/// How many segments stand for a curve where distances are measured.
const CHORDS: u32 = 6;

#[derive(Clone, Debug, Default)]
pub(crate) struct Path {
    pub steps: Vec<Step>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    Move(Point),
    Line(Point),
    /// A cubic Bézier curve: two control points and the end.
    Curve([Point; 3]),
    Close,
}

impl Step {
    /// Its points, and which of a format's `operators` it is: to move, draw, curve or close.
    pub fn parts(&self, operators: [char; 4]) -> (&[Point], char) {
        match self {
            Self::Move(to) => (slice::from_ref(to), operators[0]),
            Self::Line(to) => (slice::from_ref(to), operators[1]),
            Self::Curve(points) => (points, operators[2]),
            Self::Close => (&[], operators[3]),
        }
    }

    pub fn mapped(self, map: impl Fn(Point) -> Point) -> Self {
        match self {
            Self::Move(to) => Self::Move(map(to)),
            Self::Line(to) => Self::Line(map(to)),
            Self::Curve(points) => Self::Curve(points.map(map)),
            Self::Close => Self::Close,
        }
    }
}

impl Path {
    pub fn starting(start: Point) -> Self {
        Self {
            steps: vec![Step::Move(start)],
        }
    }

    pub fn through(points: &[Point]) -> Self {
        let step = |(i, &point)| match i {
            0 => Step::Move(point),
            _ => Step::Line(point),
        };
        Self {
            steps: points.iter().enumerate().map(step).collect(),
        }
    }

    pub fn ellipse(centre: Point, half: Point) -> Self {
        let mut path = Self::starting(centre + Point::new(half.x, 0.0));
        path.arc(centre, half, 0.0, 4.0 * FRAC_PI_2);
        path.closed()
    }

    pub fn closed(mut self) -> Self {
        self.steps.push(Step::Close);
        self
    }

    pub fn mapped(&self, map: impl Fn(Point) -> Point) -> Self {
        Self {
            steps: self.steps.iter().map(|step| step.mapped(&map)).collect(),
        }
    }

    pub fn line(&mut self, to: Point) {
        self.steps.push(Step::Line(to));
    }

    /// The parabola that leaves `from`, the current point, toward `corner`, and ends at `to`.
    pub fn parabola(&mut self, from: Point, corner: Point, to: Point) {
        let [first, second] = [from, to].map(|end| end.lerp(corner, 2.0 / 3.0));
        self.steps.push(Step::Curve([first, second, to]));
    }

    /// Part of an ellipse, from the current point, which is at the angle `from`.
    pub fn arc(&mut self, centre: Point, half: Point, from: f64, turn: f64) {
        let count = (turn.abs() / FRAC_PI_2 - 1e-9).ceil().max(1.0);
        let handle = 4.0 / 3.0 * libm::tan(turn / count / 4.0);
        for i in 0..count as u32 {
            let [a, b] = [i, i + 1].map(|i| Point::at_angle(from + turn * f64::from(i) / count));
            let on_circle = [a + a.turn_90() * handle, b - b.turn_90() * handle, b];
            self.steps
                .push(Step::Curve(on_circle.map(|p| centre + p.times(half))));
        }
    }

    /// Points along a path of one stroke.
    pub fn flattened(&self) -> Vec<Point> {
        let mut points: Vec<Point> = Vec::new();
        for &step in &self.steps {
            match step {
                Step::Move(to) | Step::Line(to) => points.push(to),
                Step::Close => points.extend(points.first().copied()),
                Step::Curve([b, c, d]) => {
                    let a = points.last().copied().unwrap_or(b);
                    points.extend((1..=CHORDS).map(|i| {
                        let t = f64::from(i) / f64::from(CHORDS);
                        let [p, q, r] = [a.lerp(b, t), b.lerp(c, t), c.lerp(d, t)];
                        p.lerp(q, t).lerp(q.lerp(r, t), t)
                    }));
                }
            }
        }
        points
    }
}

/// The share of the arms `a` and `b`, from a corner at the origin, that a parabola can round off
/// and stay clear of `p`. The one at `share` is √u + √v = √share, for p = ua + vb.
pub(crate) fn share_that_clears(p: Point, a: Point, b: Point) -> f64 {
    let (u, v) = (p.cross(b) / a.cross(b), a.cross(p) / a.cross(b));
    if u > 1e-9 && v > 1e-9 {
        0.8 * (u.sqrt() + v.sqrt()).powi(2)
    } else {
        1.0
    }
}
