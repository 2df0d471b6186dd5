//! The terms of the stress. Each pushes two points apart until they are at a given distance.

use crate::tidy::space::Point;

/// The weight of the whole stress: low, so that edges stay even and faces regular.
const WEIGHT: f64 = 0.3;

pub struct Term {
    ends: [u32; 2],
    /// Half the bytes are half the wait, in a large layout.
    distance: f32,
    weight: f32,
}

impl Term {
    pub fn new(ends: [usize; 2], distance: f64, weight: f64) -> Self {
        Self {
            ends: ends.map(|v| v as u32),
            distance: distance as f32,
            weight: (WEIGHT * weight) as f32,
        }
    }
}

/// The energy of the terms, whose gradient is added to `gradient`.
///
/// They add no curvature: it would fill the matrix, and what a push adds along its line it takes
/// away across it.
pub fn push_apart(terms: &[Term], tautness: f64, points: &[Point], gradient: &mut [Point]) -> f64 {
    let measure = |term: &Term| {
        let [a, b] = term.ends.map(|v| points[v as usize]);
        (a - b, f64::from(term.distance) * tautness)
    };
    let mut energy = 0.0;
    for terms in terms.chunks(u64::BITS as usize) {
        // No branch depends on this test, whose outcome is hard to predict.
        let pushes = |(vector, distance): (Point, f64)| vector.hypot2() < distance * distance;
        let mut active = (terms.iter().rev()).fold(0, |active, term| {
            2 * active + u64::from(pushes(measure(term)))
        });
        while active != 0 {
            let term = &terms[active.trailing_zeros() as usize];
            active &= active - 1;
            let (vector, distance) = measure(term);
            let length = vector.length().max(f64::EPSILON);
            let lack = distance - length;
            let force = f64::from(term.weight) * lack;
            energy += 0.5 * force * lack;
            let push = vector * (force / length);
            gradient[term.ends[0] as usize] -= push;
            gradient[term.ends[1] as usize] += push;
        }
    }
    energy
}
