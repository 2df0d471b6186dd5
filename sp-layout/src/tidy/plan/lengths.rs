//! How long edges should be. All are alike, except at a hub, whose neighbours need a circle that
//! is long enough for them to stand on.

use std::f64::consts::TAU;

use super::Component;

/// The length of that circle that each neighbour takes.
const ARC_OF_EDGE: f64 = 0.75;
/// From this many leaves on, a vertex is a star: its leaves take more, for their labels' sake.
const STAR: usize = 16;
pub const ARC_OF_STAR_LEAF: f64 = 1.0;
/// The leaves do not give way, so each other edge of a star needs a gate between them.
const ARC_OF_STAR_BRANCH: f64 = 1.6;
/// What a triangle or kite adds to that, as it holds two neighbours a whole edge apart.
const ARC_OF_SMALL_FACE: f64 = 0.3;

pub struct Lengths {
    /// How much each vertex adds to the length of its edges.
    surplus: Vec<f64>,
    is_star_leaf: Vec<bool>,
}

impl Lengths {
    pub fn new(component: &Component, faces: &[Vec<usize>]) -> Self {
        let mut degree = vec![0; component.size];
        component
            .edges
            .as_flattened()
            .iter()
            .for_each(|&v| degree[v] += 1);
        let darts = || component.edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
        let mut leaves = vec![0; component.size];
        darts().for_each(|[v, w]| leaves[v] += usize::from(degree[w] == 1));

        let mut circle = vec![0.0; component.size];
        let mut is_star_leaf = vec![false; component.size];
        for [v, w] in darts() {
            is_star_leaf[w] = degree[w] == 1 && leaves[v] >= STAR;
            circle[v] += match (leaves[v] >= STAR, is_star_leaf[w]) {
                (true, true) => ARC_OF_STAR_LEAF,
                (true, false) => ARC_OF_STAR_BRANCH,
                (false, _) => ARC_OF_EDGE,
            };
        }
        let triangles = faces.iter().filter(|face| face.len() == 3).flatten();
        for &v in triangles.chain(component.kites.as_flattened()) {
            circle[v] += ARC_OF_SMALL_FACE;
        }
        Self {
            surplus: circle
                .iter()
                .map(|length| (length / TAU - 1.0).max(0.0))
                .collect(),
            is_star_leaf,
        }
    }

    pub fn is_star_leaf(&self, v: usize) -> bool {
        self.is_star_leaf[v]
    }

    /// The length of a segment that would be `plain` away from hubs.
    pub fn of(&self, [a, b]: [usize; 2], plain: f64) -> f64 {
        plain + self.surplus[a] + self.surplus[b]
    }
}
