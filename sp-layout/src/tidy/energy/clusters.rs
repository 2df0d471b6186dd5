//! Stress between the distant parts of a large graph, in a bounded number of terms.
//!
//! A cluster is a stretch of the outline, so it is connected and stays compact on the page. The
//! terms join centroids, and a cluster's members share its force.

use super::{
    paths::Paths,
    pushes::{Term, push_apart},
};
use crate::tidy::space::Point;

const MOST_CLUSTERS: usize = 256;
const LEAST_STRETCH: usize = 8;
/// Beyond this distance terms fade. Otherwise their pull on a chain would grow with its length,
/// until one edge gave way.
const FAR: f64 = 35.0;

#[derive(Default)]
pub struct Clusters {
    /// Each cluster's vertices, with shares that add up to 1.
    members: Vec<Vec<(usize, f64)>>,
    terms: Vec<Term>,
}

impl Clusters {
    pub fn new(size: usize, outline: &[usize], paths: &mut Paths) -> Self {
        let mut visits = vec![0.0; size];
        for &v in outline {
            visits[v] += 1.0;
        }
        let count = MOST_CLUSTERS.min(outline.len() / LEAST_STRETCH);
        let (mut members, mut masses, mut pivots) = (Vec::new(), Vec::new(), Vec::new());
        for i in 0..count {
            let stretch = &outline[i * outline.len() / count..(i + 1) * outline.len() / count];
            // A cut vertex is shared out among its visits.
            let mass: f64 = stretch.iter().map(|&v| 1.0 / visits[v]).sum();
            members.push(Vec::from_iter(
                stretch.iter().map(|&v| (v, 1.0 / visits[v] / mass)),
            ));
            masses.push(mass);
            // The pivot is in the middle, but is not a hub, which would speak for many clusters.
            let [a, b] = [0, 1].map(|step| stretch[stretch.len() / 2 - step]);
            pivots.push(if visits[a] <= visits[b] { a } else { b });
        }

        // The mean squared distance from each pivot to each cluster.
        let from_pivot = |&pivot: &usize| {
            let distance = paths.distances_from(pivot);
            let mean = |of: &Vec<(usize, f64)>| {
                of.iter()
                    .map(|&(v, share)| distance[v] * distance[v] * share)
                    .sum()
            };
            members.iter().map(mean).collect()
        };
        let mean: Vec<Vec<f64>> = pivots.iter().map(from_pivot).collect();

        let mut terms = Vec::new();

        for (a, b) in (0..count).flat_map(|b| (0..b).map(move |a| (a, b))) {
            let between = (mean[a][b] + mean[b][a]) / 2.0;
            // Less the clusters' own spread, this is the squared distance of their centroids.
            let of_centroids = between - (mean[a][a] + mean[b][b]) / 2.0;
            if of_centroids > 1.0 {
                terms.push(Term::new(
                    [a, b],
                    of_centroids.sqrt(),
                    masses[a] * masses[b] / between * (FAR * FAR / between).min(1.0),
                ));
            }
        }
        Self { members, terms }
    }

    /// The energy, whose gradient is added to `gradient`.
    pub fn push_apart(&self, tautness: f64, points: &[Point], gradient: &mut [Point]) -> f64 {
        let centroid =
            |members: &Vec<(usize, f64)>| members.iter().map(|&(v, share)| points[v] * share).sum();
        let centroids: Vec<Point> = self.members.iter().map(centroid).collect();
        let mut shared = vec![Point::ZERO; centroids.len()];
        let energy = push_apart(&self.terms, tautness, &centroids, &mut shared);
        for (members, shared) in self.members.iter().zip(shared) {
            for &(v, share) in members {
                gradient[v] += shared * share;
            }
        }
        energy
    }
}
