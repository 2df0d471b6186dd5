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
        while !arrangement.sort(&abscissae(size, random)) {}
        arrangement
    }

    /// Sorts by the chords of the parabola y = x². False if three of them meet in one point.
    fn sort(&mut self, xs: &[i128]) -> bool {
        let x_of = |&[e, f]: &[u32; 2]| {
            let [[a, c], [b, d]] = [e, f].map(|e| self.spans[e as usize].map(|v| xs[v as usize]));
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
