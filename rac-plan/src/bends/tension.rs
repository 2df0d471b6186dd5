//! Integer potentials that minimise a sum of convex costs on their differences.
//!
//! This is the dual of a minimum-cost circulation, and is solved by successive shortest paths. A
//! hinge is an arc whose flow is the slope of its cost. Flows and potentials are optimal once each
//! bent hinge carries its full slope and no node has an excess.

use std::{cmp::Reverse, collections::BinaryHeap};

use crate::{
    groups::Groups,
    watch::{Cancelled, Stage, Watch},
};

/// A cost on `x = potential[to] − potential[from] − rest`.
#[derive(Clone, Copy, Debug)]
pub struct Hinge {
    pub from: u32,
    pub to: u32,
    pub rest: i64,
    /// The cost of each unit by which x is below 0, and above.
    pub slopes: [i64; 2],
}

pub struct Tension {
    pub hinges: Vec<Hinge>,
    pub potentials: Vec<i64>,
    flows: Vec<i64>,
    /// Twice a hinge's index where it leaves the node, and one more where it arrives.
    darts: Groups<u32>,
}

/// The state of Dijkstra's algorithm, kept between runs to save clearing it.
struct Paths {
    distances: Vec<i64>,
    entries: Vec<u32>,
    reached: Vec<u32>,
    queue: BinaryHeap<Reverse<(i64, u32, u32)>>,
}

impl Tension {
    pub fn new(hinges: Vec<Hinge>, potentials: Vec<i64>) -> Self {
        let darts = hinges.iter().zip(0..).filter(|(h, _)| h.from != h.to);
        let darts = darts.flat_map(|(h, i)| [(h.from, 2 * i), (h.to, 2 * i + 1)]);
        Self {
            darts: Groups::new(potentials.len(), darts),
            flows: vec![0; hinges.len()],
            hinges,
            potentials,
        }
    }

    /// The x of a hinge.
    pub fn strain(&self, hinge: usize) -> i64 {
        let Hinge { from, to, rest, .. } = self.hinges[hinge];
        self.potentials[to as usize] - self.potentials[from as usize] - rest
    }

    /// Moves to a minimum. After a change of slopes it goes on from the last one.
    pub fn minimise(&mut self, watch: Watch) -> Result<(), Cancelled> {
        let size = self.potentials.len();
        let mut excess = vec![0; size];
        for (i, hinge) in self.hinges.iter().enumerate() {
            let [below, above] = hinge.slopes;
            self.flows[i] = match self.strain(i) {
                ..0 => -below,
                0 => self.flows[i].clamp(-below, above),
                1.. => above,
            };
            excess[hinge.from as usize] -= self.flows[i];
            excess[hinge.to as usize] += self.flows[i];
        }
        let mut paths = Paths {
            distances: vec![i64::MAX; size],
            entries: vec![0; size],
            reached: Vec::new(),
            queue: BinaryHeap::new(),
        };
        for source in 0..size {
            while excess[source] > 0 {
                watch.report(Stage::Planning, source as f64 / size as f64)?;
                let sink = self.tighten_path(source as u32, &excess, &mut paths) as usize;
                let most = excess[source].min(-excess[sink]);
                let amount = self.push(source, sink, most, &paths.entries);
                excess[source] -= amount;
                excess[sink] += amount;
            }
        }
        Ok(())
    }

    /// The node that a dart leads to, the flow that it can still take, and its length.
    fn follow(&self, dart: u32) -> (u32, i64, i64) {
        let i = dart as usize / 2;
        let (hinge, flow, strain) = (&self.hinges[i], self.flows[i], self.strain(i));
        match dart % 2 {
            0 => (hinge.to, hinge.slopes[1] - flow, -strain),
            _ => (hinge.from, hinge.slopes[0] + flow, strain),
        }
    }

    /// Finds the nearest node that lacks flow, and shifts potentials until the way there is free.
    fn tighten_path(&mut self, source: u32, excess: &[i64], paths: &mut Paths) -> u32 {
        paths.distances[source as usize] = 0;
        paths.reached.push(source);
        paths.queue.push(Reverse((0, 0, source)));
        let (sink, length) = loop {
            let Reverse((distance, hops, node)) = paths
                .queue
                .pop()
                .expect("flow can go back to where it came from");
            if distance > paths.distances[node as usize] {
                continue;
            }
            if excess[node as usize] < 0 {
                break (node, distance);
            }
            for &dart in self.darts.get(node) {
                let (next, room, length) = self.follow(dart);
                let known = &mut paths.distances[next as usize];
                if room > 0 && distance + length < *known {
                    if *known == i64::MAX {
                        paths.reached.push(next);
                    }
                    *known = distance + length;
                    paths.entries[next as usize] = dart;
                    paths.queue.push(Reverse((*known, hops + 1, next)));
                }
            }
        };
        paths.queue.clear();
        for node in paths.reached.drain(..) {
            let distance = std::mem::replace(&mut paths.distances[node as usize], i64::MAX);
            self.potentials[node as usize] += (distance - length).min(0);
        }
        sink
    }

    /// Sends as much as fits, up to `most`, along the path of `entries`.
    fn push(&mut self, source: usize, sink: usize, most: i64, entries: &[u32]) -> i64 {
        let (mut node, mut amount) = (sink, most);
        while node != source {
            amount = amount.min(self.follow(entries[node]).1);
            node = self.follow(entries[node] ^ 1).0 as usize;
        }
        node = sink;
        while node != source {
            let dart = entries[node];
            self.flows[dart as usize / 2] += if dart.is_multiple_of(2) {
                amount
            } else {
                -amount
            };
            node = self.follow(dart ^ 1).0 as usize;
        }
        amount
    }
}

#[cfg(test)]
mod tests {
    use fixtures::Rng;

    use super::*;

    fn cost(hinges: &[Hinge], at: &[i64]) -> i64 {
        let cost = |h: &Hinge| {
            let x = at[h.to as usize] - at[h.from as usize] - h.rest;
            (-x * h.slopes[0]).max(x * h.slopes[1])
        };
        hinges.iter().map(cost).sum()
    }

    #[test]
    fn the_minimum_is_that_of_trying_everything() {
        let mut rng = Rng(1);
        for _ in 0..200 {
            let hinge = |_| Hinge {
                from: rng.below(4) as u32,
                to: rng.below(4) as u32,
                rest: rng.below(5) as i64 - 2,
                slopes: [(); 2].map(|()| rng.below(4) as i64),
            };
            let mut tension = Tension::new((0..8).map(hinge).collect(), vec![0, 3, -2, 1]);
            for _ in 0..2 {
                tension.minimise(Watch::NONE).unwrap();
                let all = (0..13 * 13 * 13).map(|i| [6, i % 13, i / 13 % 13, i / 169]);
                let least = all.map(|at| cost(&tension.hinges, &at)).min();
                assert_eq!(Some(cost(&tension.hinges, &tension.potentials)), least);
                tension.hinges[0].slopes = [9, 0];
            }
        }
    }
}
