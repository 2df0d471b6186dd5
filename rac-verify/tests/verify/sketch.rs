//! Drawings with small coordinates, and ways to make and move them.

use fixtures::Rng;
use rac_verify::{Drawing, IBig};

#[derive(Clone, Debug, Default)]
pub struct Sketch {
    pub points: Vec<[i64; 2]>,
    pub edges: Vec<[u32; 2]>,
}

impl Sketch {
    pub fn new(points: &[[i64; 2]], edges: &[[u32; 2]]) -> Self {
        let (points, edges) = (points.to_vec(), edges.to_vec());
        Self { points, edges }
    }

    /// Anything at all on a tiny grid: most have several degeneracies.
    pub fn random(rng: &mut Rng) -> Self {
        let (side, n) = (2 + rng.below(8), 1 + rng.below(14));
        let points = (0..n).map(|_| [(); 2].map(|()| rng.below(side) as i64));
        let points = points.collect();
        let edges = (0..rng.below(2 * n)).map(|_| [(); 2].map(|()| rng.below(n) as u32));
        let edges = edges.collect();
        Self { points, edges }
    }

    /// Adds an edge between two points, using vertices that are there already.
    pub fn join(&mut self, a: [i64; 2], b: [i64; 2]) {
        let edge = [a, b].map(|point| {
            let known = self.points.iter().position(|&p| p == point);
            known.unwrap_or_else(|| {
                self.points.push(point);
                self.points.len() - 1
            }) as u32
        });
        self.edges.push(edge);
    }

    /// `k` horizontal edges, each crossing `k` vertical ones.
    pub fn grid(k: u32) -> Self {
        let far = i64::from(k) + 1;
        let points = (1..far).flat_map(|i| [[0, i], [far, i], [i, 0], [i, far]]);
        let edges = (0..2 * k).map(|e| [2 * e, 2 * e + 1]).collect();
        let points = points.collect();
        Self { points, edges }
    }

    pub fn drawing(&self) -> Drawing {
        Drawing::from_i64(self.points.clone(), self.edges.clone()).unwrap()
    }

    /// The drawing multiplied by the complex number `p + qi`, which keeps all angles, and moved.
    pub fn similar(&self, [p, q]: &[IBig; 2], [dx, dy]: &[IBig; 2]) -> Drawing {
        let image = |&[x, y]: &[i64; 2]| [p * x - q * y + dx, q * x + p * y + dy];
        Drawing::new(self.points.iter().map(image), self.edges.clone()).unwrap()
    }
}
