//! Sparse stress: parts that are far apart in the graph are pushed that far apart on the page.
//!
//! The terms only push. Pulling is left to the springs, since a bushy graph needs more room than
//! its distances allow. In a large graph a vertex has terms only with those near it, and clusters
//! stand in for all other pairs.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{Model, springs::Spring};
use crate::tidy::{knob, space::Point};

/// Up to this many vertices every pair has a term.
const ALL_PAIRS_UP_TO: usize = 200;
/// The most terms that a vertex of a larger graph has with those near it.
const NEIGHBOURHOOD: usize = 48;
const MOST_CLUSTERS: usize = 400;

struct Term {
    ends: [u32; 2],
    distance: f64,
    weight: f64,
}

#[derive(Default)]
pub struct Stress {
    near: Vec<Term>,
    /// Between the centroids of clusters.
    far: Vec<Term>,
    cluster_of: Vec<usize>,
    cluster_sizes: Vec<f64>,
}

impl Stress {
    /// Distances are measured along the springs, chords included, so a lone ring has no stress.
    pub fn new(size: usize, springs: &[Spring]) -> Self {
        let mut paths = Paths::new(size, springs);
        let mut stress = Self::default();
        let all_pairs = size <= ALL_PAIRS_UP_TO;
        let weight = knob("STRESS", 1.0);
        for a in 0..size {
            let found = paths.nearest(a, if all_pairs { size } else { NEIGHBOURHOOD });
            for &(b, distance) in found.iter().filter(|e| e.0 > a || (e.0 < a && !all_pairs)) {
                let weight = if all_pairs { weight } else { weight / 2.0 };
                stress.near.push(Term::new([a, b], distance, weight));
            }
        }
        if !all_pairs {
            stress.add_clusters(size, &mut paths);
        }
        stress
    }

    /// Each pivot is the vertex farthest from those before it; a vertex joins its nearest pivot.
    fn add_clusters(&mut self, size: usize, paths: &mut Paths) {
        let mut to_pivot = vec![f64::INFINITY; size];
        self.cluster_of = vec![0; size];
        let (mut pivots, mut pairs) = (Vec::new(), Vec::new());
        let mut row = vec![0.0; size];
        for cluster in 0..MOST_CLUSTERS.min(size / 6) {
            let farthest = (0..size).max_by(|&a, &b| to_pivot[a].total_cmp(&to_pivot[b]));
            let pivot = farthest.unwrap_or(0);
            for &(v, distance) in paths.nearest(pivot, size) {
                row[v] = distance;
                if distance < to_pivot[v] {
                    (to_pivot[v], self.cluster_of[v]) = (distance, cluster);
                }
            }
            pairs.extend(
                pivots
                    .iter()
                    .enumerate()
                    .map(|(i, &p)| ([i, cluster], row[p])),
            );
            pivots.push(pivot);
        }
        self.cluster_sizes = vec![0.0; pivots.len()];
        let mut radii = vec![0.0; pivots.len()];
        for (&cluster, distance) in self.cluster_of.iter().zip(to_pivot) {
            self.cluster_sizes[cluster] += 1.0;
            radii[cluster] += distance;
        }
        let sizes = &self.cluster_sizes;
        let weight = knob("FAR", 1.0);
        for ([a, b], between_pivots) in pairs {
            // A centroid may lie to the near side of its pivot.
            let distance = between_pivots - (radii[a] / sizes[a] + radii[b] / sizes[b]) / 2.0;
            self.far.push(Term::new(
                [a, b],
                distance.max(1.0),
                weight * sizes[a] * sizes[b],
            ));
        }
    }

    /// Adds no curvature: it would fill the matrix, and what a push adds along its line it takes
    /// away across it.
    pub fn add_to(&self, model: &mut Model, points: &[Point]) {
        let mut gradient = model.slope.as_mut().map(|slope| &mut *slope.gradient);
        model.energy += push_apart(&self.near, points, gradient.as_deref_mut());

        let mut centroids = vec![Point::ZERO; self.cluster_sizes.len()];
        for (&cluster, &point) in self.cluster_of.iter().zip(points) {
            centroids[cluster] += point * (1.0 / self.cluster_sizes[cluster]);
        }
        let mut shared = vec![Point::ZERO; centroids.len()];
        model.energy += push_apart(&self.far, &centroids, Some(&mut shared));
        for (own, &cluster) in gradient.into_iter().flatten().zip(&self.cluster_of) {
            *own += shared[cluster] * (1.0 / self.cluster_sizes[cluster]);
        }
    }
}

impl Term {
    fn new(ends: [usize; 2], distance: f64, pairs: f64) -> Self {
        Self {
            ends: ends.map(|v| v as u32),
            distance,
            weight: pairs / (distance * distance),
        }
    }
}

fn push_apart(terms: &[Term], points: &[Point], mut gradient: Option<&mut [Point]>) -> f64 {
    let mut energy = 0.0;
    for term in terms {
        let [a, b] = term.ends.map(|v| v as usize);
        let vector = points[a] - points[b];
        if vector.squared() < term.distance * term.distance {
            let length = vector.length().max(f64::EPSILON);
            let lack = term.distance - length;
            energy += 0.5 * term.weight * lack * lack;
            if let Some(gradient) = &mut gradient {
                let push = vector * (term.weight * lack / length);
                gradient[a] -= push;
                gradient[b] += push;
            }
        }
    }
    energy
}

/// Dijkstra's search along the springs.
struct Paths {
    neighbours: Vec<Vec<(usize, f64)>>,
    /// Infinite between searches.
    distance: Vec<f64>,
    /// The bits of positive floats are ordered as the floats are.
    queue: BinaryHeap<Reverse<(u64, usize)>>,
    found: Vec<(usize, f64)>,
}

impl Paths {
    fn new(size: usize, springs: &[Spring]) -> Self {
        let mut neighbours = vec![Vec::new(); size];
        for &Spring {
            ends: [a, b], rest, ..
        } in springs
        {
            neighbours[a].push((b, rest));
            neighbours[b].push((a, rest));
        }
        Self {
            neighbours,
            distance: vec![f64::INFINITY; size],
            queue: BinaryHeap::new(),
            found: Vec::new(),
        }
    }

    /// At most `limit` vertices nearest to `source`, with their distances. Vertices at one
    /// distance are all taken or all left, which keeps symmetric graphs symmetric.
    fn nearest(&mut self, source: usize, limit: usize) -> &[(usize, f64)] {
        self.found.clear();
        self.distance[source] = 0.0;
        self.queue.push(Reverse((0, source)));
        while let Some(Reverse((bits, v))) = self.queue.pop() {
            let distance = f64::from_bits(bits);
            if distance > self.distance[v] {
                continue;
            }
            self.found.push((v, distance));
            if self.found.len() > limit {
                break;
            }
            // A hub would use up the limit on its own.
            for &(w, length) in Some(&self.neighbours[v])
                .filter(|n| n.len() <= limit)
                .into_iter()
                .flatten()
            {
                if distance + length < self.distance[w] {
                    self.distance[w] = distance + length;
                    self.queue.push(Reverse((self.distance[w].to_bits(), w)));
                }
            }
        }
        let queued = self.queue.drain().map(|entry| entry.0.1);
        for v in queued.chain(self.found.iter().map(|entry| entry.0)) {
            self.distance[v] = f64::INFINITY;
        }
        if let Some(&(_, cut)) = self.found.get(limit) {
            self.found.retain(|entry| entry.1 < cut - 1e-9);
        }
        &self.found
    }
}
