//! The order of the crossings along each edge.
//!
//! Three edges that cross each other can do so in two ways, and the choices must fit together. They
//! do if they are read off a real drawing: straight chords between points of a circle.

use std::cmp::Ordering;

use crate::{groups::Groups, plan::alternating, random::Random};

/// Edges as chords, each directed from its lower rank to its higher.
pub struct Arrangement {
    pub size: usize,
    pub spans: Vec<[u32; 2]>,
    /// The first of a pair has the lowest of the four ends.
    pub crossings: Vec<[u32; 2]>,
    /// By edge: its crossings in order.
    pub along: Groups<u32>,
}

impl Arrangement {
    pub fn new(size: usize, spans: Vec<[u32; 2]>, random: &mut Random) -> Self {
        let crossings = alternating(spans.len() as u32, &|edge| spans[edge as usize].into());
        let met = crossings
            .iter()
            .zip(0..)
            .flat_map(|(&[e, f], i)| [(e, i), (f, i)]);
        let along = Groups::new(spans.len(), met);
        let mut arrangement = Self {
            size,
            spans,
            crossings,
            along,
        };
        loop {
            let xs = abscissae(size, random);
            let ends = |span: &[u32; 2]| span.map(|v| xs[v as usize]);
            if arrangement.sort(&Vec::from_iter(arrangement.spans.iter().map(ends))) {
                return arrangement;
            }
        }
    }

    /// Sorts by chords of the parabola y = x², with these x at the ends of each edge, all below 2⁴⁰.
    /// False if three of them meet in one point.
    pub fn sort(&mut self, ends: &[[i128; 2]]) -> bool {
        let x_of = |&[e, f]: &[u32; 2]| {
            let [[a, c], [b, d]] = [e, f].map(|e| ends[e as usize]);
            // The chord from a to c is y = (a + c) x − a c.
            (b * d - a * c, b + d - a - c)
        };
        let places: Vec<(i128, i128)> = self.crossings.iter().map(x_of).collect();
        let compare = |&i: &u32, &j: &u32| -> Ordering {
            let (p, q) = (places[i as usize], places[j as usize]);
            (p.0 * q.1).cmp(&(q.0 * p.1))
        };
        (0..self.spans.len() as u32).all(|edge| {
            let met = self.along.get_mut(edge);
            met.sort_unstable_by(compare);
            met.is_sorted_by(|i, j| compare(i, j).is_lt())
        })
    }

    /// The three edges round each cell whose corners are three crossings.
    pub fn triangles(&self) -> Vec<[u32; 3]> {
        let neighbours = (0..self.spans.len() as u32).flat_map(|e| {
            let pairs = self.along.get(e).array_windows();
            pairs.map(move |&[x, y]| {
                [
                    e,
                    other(&self.crossings, x, e),
                    other(&self.crossings, y, e),
                ]
            })
        });
        let is_cell = |&[e, f, g]: &[u32; 3]| e < f.min(g) && self.sides([e, f, g]).is_some();
        neighbours.filter(is_cell).collect()
    }

    /// If the edges bound a triangle: on each, the place of the first of its two corners.
    fn sides(&self, [e, f, g]: [u32; 3]) -> Option<[usize; 3]> {
        let side = |edge: u32, others: [u32; 2]| {
            let is_corner =
                |&crossing: &u32| others.contains(&other(&self.crossings, crossing, edge));
            let mut pairs = self.along.get(edge).windows(2);
            pairs.position(|pair| pair.iter().all(is_corner))
        };
        Some([side(e, [f, g])?, side(f, [e, g])?, side(g, [e, f])?])
    }

    /// Moves one edge across the crossing of the two others. False unless they bound a triangle.
    pub fn flip(&mut self, edges: [u32; 3]) -> bool {
        let Some(sides) = self.sides(edges) else {
            return false;
        };
        for (edge, place) in edges.into_iter().zip(sides) {
            self.along.get_mut(edge).swap(place, place + 1);
        }
        true
    }
}

/// The edge that meets `edge` in this crossing.
pub fn other(crossings: &[[u32; 2]], crossing: u32, edge: u32) -> u32 {
    let [e, f] = crossings[crossing as usize];
    e ^ f ^ edge
}

/// Rising integers below 2⁴⁰, near the stereographic images of points spread loosely on a circle.
fn abscissae(size: usize, random: &mut Random) -> Vec<i128> {
    // The poles are left out so that the range stays small for any size.
    let x = |rank: usize| {
        let jitter = random.below(1 << 20) as f64 / f64::from(1 << 20) - 0.5;
        let t = 0.999 * ((2 * rank + 1) as f64 + jitter - size as f64) / size as f64;
        (t / (1.0 - t * t) * (1u64 << 31) as f64) as i128
    };
    (0..size).map(x).collect()
}
