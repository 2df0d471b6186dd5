//! Penalties at the joints of a net: crossings and bends that are points of their own.
//!
//! The net stays planar while it moves, so the angle between two neighbouring arms stays between
//! none and a full turn, and its error is never ambiguous.

use std::f64::consts::{FRAC_PI_2, PI};

use super::Model;
use crate::tidy::space::{Plane, Point};

/// How strongly a bend is drawn straight.
const BEND_STIFFNESS: f64 = 0.5;
/// How strongly it resists turning by more than a right angle.
const HAIRPIN_STIFFNESS: f64 = 20.0;

/// A crossing, with the far ends of its four arms anticlockwise.
#[derive(Clone, Copy)]
pub struct Crossing {
    pub centre: usize,
    pub arms: [usize; 4],
}

#[derive(Clone, Default)]
pub struct Joints {
    pub crossings: Vec<Crossing>,
    /// Each bend between its two neighbours.
    pub bends: Vec<[usize; 3]>,
    /// For each crossing, the direction that its first arm must take; empty if slopes are free.
    pub headings: Vec<Point>,
}

impl Joints {
    /// The greatest angle by which a crossing is not square, or not on its heading.
    pub fn error(&self, points: &[Point]) -> f64 {
        let of_crossing = |(i, crossing): (usize, &Crossing)| {
            let arms = crossing.arms.map(|v| points[v] - points[crossing.centre]);
            let astray = self
                .headings
                .get(i)
                .map(|&h| arms[0].seen_along(h).bearing());
            let sectors = (0..4).map(|k| sector(arms[k], arms[(k + 1) % 4]) - FRAC_PI_2);
            sectors.chain(astray).map(f64::abs).fold(0.0, f64::max)
        };
        let errors = self.crossings.iter().enumerate().map(of_crossing);
        errors.fold(0.0, f64::max)
    }

    pub(super) fn add_to(&self, model: &mut Model, points: &[Point]) {
        for (i, &Crossing { centre, arms: ends }) in self.crossings.iter().enumerate() {
            let arms = ends.map(|v| points[v] - points[centre]);
            let turning = arms.map(turning);
            for (k, next) in [(0, 1), (1, 2), (2, 3), (3, 0)] {
                let gradient = [
                    (ends[k], -turning[k]),
                    (centre, turning[k] - turning[next]),
                    (ends[next], turning[next]),
                ];
                let error = sector(arms[k], arms[next]) - FRAC_PI_2;
                model.add_square(model.weights.right_angles, error, &gradient);
            }
            if let Some(&heading) = self.headings.get(i) {
                let gradient = [(centre, -turning[0]), (ends[0], turning[0])];
                let error = arms[0].seen_along(heading).bearing();
                model.add_square(model.weights.slopes, error, &gradient);
            }
        }
        if !model.weights.shaping {
            return;
        }
        for &[a, bend, b] in &self.bends {
            let arms = [a, b].map(|v| points[v] - points[bend]);
            let [at_a, at_b] = arms.map(turning);
            let gradient = [(a, -at_a), (bend, at_a - at_b), (b, at_b)];
            let turn = sector(arms[0], arms[1]) - PI;
            model.add_square(BEND_STIFFNESS, turn, &gradient);
            let excess = turn - turn.clamp(-FRAC_PI_2, FRAC_PI_2);
            if excess != 0.0 {
                model.add_square(HAIRPIN_STIFFNESS, excess, &gradient);
            }
        }
    }
}

/// The angle anticlockwise from one arm to another, between none and a full turn.
pub fn sector(from: Point, to: Point) -> f64 {
    PI + to.seen_along(-from).bearing()
}

/// The gradient of an arm's direction at its far end.
fn turning(arm: Point) -> Point {
    arm.turn_90() * (1.0 / arm.hypot2())
}
