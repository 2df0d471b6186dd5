//! How long edges should be. All are alike, except at a hub, whose neighbours need a circle that
//! is long enough for them to stand on.

use std::f64::consts::TAU;

use super::Component;

/// The length of that circle that each neighbour takes.
const ARC_OF_EDGE: f64 = 0.75;
/// What a triangle or kite adds to that, as it holds two neighbours a whole edge apart.
const ARC_OF_SMALL_FACE: f64 = 0.3;

pub struct Lengths {
    /// How much each vertex adds to the length of its edges.
    surplus: Vec<f64>,
}

impl Lengths {
    pub fn new(component: &Component, faces: &[Vec<usize>]) -> Self {
        let mut circle = vec![0.0; component.size];
        for &v in component.edges.as_flattened() {
            circle[v] += ARC_OF_EDGE;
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
        }
    }

    /// The length of a segment that would be `plain` away from hubs.
    pub fn of(&self, [a, b]: [usize; 2], plain: f64) -> f64 {
        plain + self.surplus[a] + self.surplus[b]
    }
}
