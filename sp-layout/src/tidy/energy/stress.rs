//! Sparse stress: parts that are far apart in the graph are pushed that far apart on the page.
//!
//! The terms only push. Pulling is left to the springs, since a bushy graph needs more room than
//! its distances allow. In a large graph a vertex has terms only with those near it, and clusters
//! stand in for all other pairs.

use rac_plan::Groups;

use super::{
    Weights,
    clusters::Clusters,
    paths::Paths,
    pushes::{Term, push_apart},
    springs::Spring,
};
use crate::tidy::space::Point;

/// Up to this many vertices every pair has a term.
const ALL_PAIRS_UP_TO: usize = 200;
/// The most terms that a vertex of a larger graph has with those near it.
const NEIGHBOURHOOD: usize = 48;

#[derive(Default)]
pub struct Stress {
    near: Vec<Term>,
    far: Clusters,
}

/// The stress of one layout.
pub struct Pushes {
    pub energy: f64,
    pub gradient: Vec<Point>,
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
            stress.near = neighbourhoods(size, &mut paths);
            stress.far = Clusters::new(size, outline, &mut paths);
        }
        stress
    }

    pub fn at(&self, points: &[Point], weights: Weights) -> Pushes {
        let (mut energy, mut gradient) = (0.0, vec![Point::ZERO; points.len()]);
        if weights.shaping {
            energy += push_apart(&self.near, weights.tautness, points, &mut gradient);
            energy += (self.far).push_apart(weights.tautness, points, &mut gradient);
        }
        Pushes { energy, gradient }
    }
}

/// The terms of each vertex with those nearest to it.
fn neighbourhoods(size: usize, paths: &mut Paths) -> Vec<Term> {
    let mut finds = Vec::new();
    for a in 0..size {
        let others = paths.nearest(a, NEIGHBOURHOOD).iter().skip(1);
        finds.extend(others.map(|&(b, d)| (a.min(b) as u32, (a.max(b), d))));
    }
    let mut finds = Groups::new(size, finds.iter().copied());
    let mut terms = Vec::new();
    for a in 0..size {
        let finds = finds.get_mut(a as u32);
        finds.sort_by_key(|find| find.0);
        // A pair that only one end has found gets half the weight.
        for same in finds.chunk_by(|x, y| x.0 == y.0) {
            let (b, d) = same[0];
            terms.push(Term::new([a, b], d, 0.5 * same.len() as f64 / (d * d)));
        }
    }
    terms
}
