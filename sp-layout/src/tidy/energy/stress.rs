//! Sparse stress: parts that are far apart in the graph are pushed that far apart on the page.
//!
//! The terms only push. Pulling is left to the springs, since a bushy graph needs more room than
//! its distances allow. In a large graph a vertex has terms only with those near it, and clusters
//! stand in for all other pairs.

use super::{Model, clusters::Clusters, paths::Paths, springs::Spring};
use crate::tidy::space::Point;

/// The weight of the whole stress: low, so that edges stay even and faces regular.
const WEIGHT: f64 = 0.3;
/// Up to this many vertices every pair has a term.
const ALL_PAIRS_UP_TO: usize = 200;
/// The most terms that a vertex of a larger graph has with those near it.
const NEIGHBOURHOOD: usize = 48;

pub struct Term {
    ends: [u32; 2],
    distance: f64,
    weight: f64,
}

#[derive(Default)]
pub struct Stress {
    near: Vec<Term>,
    far: Clusters,
}

impl Stress {
    /// Distances are measured along the springs, chords included, so a lone ring has no stress.
    pub fn new(size: usize, outline: &[usize], springs: &[Spring]) -> Self {
        let mut paths = Paths::new(size, springs);
        let mut stress = Self::default();

        if size <= ALL_PAIRS_UP_TO {
            for a in 0..size {
                let later = paths.nearest(a, size).iter().filter(|entry| entry.0 > a);
                stress
                    .near
                    .extend(later.map(|&(b, d)| Term::new([a, b], d, 1.0 / (d * d))));
            }
        } else {
            // Most pairs are found from both ends, so each find has half the weight.
            for a in 0..size {
                let others = paths.nearest(a, NEIGHBOURHOOD).iter().skip(1);
                stress
                    .near
                    .extend(others.map(|&(b, d)| Term::new([a, b], d, 0.5 / (d * d))));
            }
            stress.far = Clusters::new(size, outline, &mut paths);
        }
        stress
    }

    pub fn add_to(&self, model: &mut Model, points: &[Point]) {
        let (terms, tautness) = (&self.near, model.weights.tautness);
        model.energy += match &mut model.derivatives {
            Some(sums) => push_apart(terms, tautness, points, |v, part| sums.gradient[v] += part),
            None => push_apart(terms, tautness, points, |_, _| ()),
        };
        self.far.add_to(model, points);
    }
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
        if vector.squared() < distance * distance {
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
