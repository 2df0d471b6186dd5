//! The terms of the stress. Each pushes two points apart until they are at a given distance.

use crate::tidy::space::Point;

/// The weight of the whole stress: low, so that edges stay even and faces regular.
const WEIGHT: f64 = 0.3;

pub struct Term {
    ends: [u32; 2],
    distance: f64,
    weight: f64,
}

impl Term {
    pub fn new(ends: [usize; 2], distance: f64, weight: f64) -> Self {
        Self {
            ends: ends.map(|v| v as u32),
            distance,
            weight: WEIGHT * weight,
        }
    }
}

/// The energy of the terms. Each end of each one that pushes is reported with its gradient.
///
/// They add no curvature: it would fill the matrix, and what a push adds along its line it takes
/// away across it.
pub fn push_apart(
    terms: &[Term],
    tautness: f64,
    points: &[Point],
    mut report: impl FnMut(usize, Point),
) -> f64 {
    let mut energy = 0.0;
    for term in terms {
        let [a, b] = term.ends.map(|v| v as usize);
        let vector = points[a] - points[b];
        let distance = term.distance * tautness;
        if vector.hypot2() < distance * distance {
            let length = vector.length().max(f64::EPSILON);
            let lack = distance - length;
            let force = term.weight * lack;
            energy += 0.5 * force * lack;
            let push = vector * (force / length);
            report(a, -push);
            report(b, push);
        }
    }
    energy
}
