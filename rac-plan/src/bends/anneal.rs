//! Simulated annealing of a ring order, for few crossings.
//!
//! A move lifts a stretch of the ring out, prices every gap for it in both directions in one pass
//! over the edges, and draws the new place by Boltzmann's weights.

use crate::{groups::Groups, random::Random};

/// A stretch with more edges to the rest of the ring is not worth moving as one.
const MOST_TIES: usize = 10;
/// Places that cost this much more than the best are never drawn.
const HOPELESS: usize = 64;

/// A graph whose edges each stand for some number of parallel ones.
#[derive(Clone, Debug)]
pub struct Weighted {
    pub size: usize,
    pub edges: Vec<[u32; 2]>,
    pub weights: Vec<u32>,
}

impl Weighted {
    /// Drops loops, and sums parallel edges.
    pub fn new(size: usize, edges: impl Iterator<Item = ([u32; 2], u32)>) -> Self {
        let edges = edges.filter(|([a, b], _)| a != b);
        let mut all: Vec<_> = edges.map(|([a, b], w)| ([a.min(b), a.max(b)], w)).collect();
        all.sort_unstable();
        let sum = |same: &[([u32; 2], u32)]| (same[0].0, same.iter().map(|e| e.1).sum::<u32>());
        let (edges, weights) = all.chunk_by(|a, b| a.0 == b.0).map(sum).unzip();
        Self {
            size,
            edges,
            weights,
        }
    }

    /// By vertex: each neighbour, and the weight of the edge to it.
    pub fn neighbours(&self) -> Groups<(u32, u32)> {
        let edges = self.edges.iter().zip(&self.weights);
        Groups::new(
            self.size,
            edges.flat_map(|(&[a, b], &w)| [(a, (b, w)), (b, (a, w))]),
        )
    }
}

/// The numbers below `size`, in random order.
pub fn permutation(size: usize, random: &mut Random) -> Vec<u32> {
    let mut items: Vec<u32> = (0..size as u32).collect();
    (1..size).for_each(|i| items.swap(i, random.below(i + 1)));
    items
}

pub struct Annealer<'a> {
    graph: &'a Weighted,
    neighbours: Groups<(u32, u32)>,
    pub order: Vec<u32>,
    rank: Vec<u32>,
    /// The edges from the stretch to the rest: the rank of each end, and the weight.
    ties: Vec<(usize, usize, i64)>,
    /// By rank: the weight of the ties that end before it.
    before: Vec<i64>,
    /// By gap, for the stretch as it is and reversed.
    costs: [Vec<i64>; 2],
}

impl<'a> Annealer<'a> {
    pub fn new(graph: &'a Weighted, order: Vec<u32>) -> Self {
        Self {
            neighbours: graph.neighbours(),
            rank: crate::embedding::ranks(&order),
            ties: Vec::new(),
            before: Vec::new(),
            costs: Default::default(),
            graph,
            order,
        }
    }

    /// Makes `moves` moves, in which one more crossing makes a place `odds` times as likely.
    pub fn run(&mut self, moves: usize, odds: f64, random: &mut Random) {
        let size = self.graph.size;
        if size < 4 {
            return;
        }
        let mut chance = 1.0;
        let chances = [(); HOPELESS].map(|()| {
            let next = chance * odds;
            (std::mem::replace(&mut chance, next) * 4096.0) as usize
        });
        for _ in 0..moves {
            let start = random.below(size);
            let length = match random.below(2) {
                0 => 1,
                _ => self.choose_length(start, random),
            };
            // With the stretch at the end, the rest has the ranks from 0.
            self.order.rotate_left((start + length) % size);
            self.renumber(0);
            let rest = size - length;
            self.price(rest);
            let (reversed, gap) = self.draw_place(rest, &chances, random);
            if reversed {
                self.order[rest..].reverse();
            }
            self.order[gap..].rotate_right(length);
            self.renumber(gap);
        }
    }

    fn renumber(&mut self, from: usize) {
        for (rank, &v) in self.order.iter().enumerate().skip(from) {
            self.rank[v as usize] = rank as u32;
        }
    }

    /// One of the lengths for which the stretch from `start` has few ties, at random.
    fn choose_length(&self, start: usize, random: &mut Random) -> usize {
        let size = self.graph.size;
        let (mut ties, mut chosen, mut seen) = (0, 1, 0);
        for length in 1..=2 + random.below(size / 2 - 1) {
            for &(other, _) in self.neighbours.get(self.order[(start + length - 1) % size]) {
                let offset = (self.rank[other as usize] as usize + size - start) % size;
                ties = if offset < length { ties - 1 } else { ties + 1 };
            }
            if ties > 4 * MOST_TIES {
                break;
            }
            if length > 1 && ties <= MOST_TIES {
                seen += 1;
                if random.below(seen) == 0 {
                    chosen = length;
                }
            }
        }
        chosen
    }

    /// Fills `costs`, up to a constant, for the stretch from rank `rest` on. Gap g is before rank g.
    fn price(&mut self, rest: usize) {
        self.ties.clear();
        self.before.clear();
        self.before.resize(rest + 1, 0);
        for (inner, &v) in self.order.iter().enumerate().skip(rest) {
            for &(other, weight) in self.neighbours.get(v) {
                let outer = self.rank[other as usize] as usize;
                if outer < rest {
                    self.ties.push((inner, outer, weight.into()));
                    self.before[outer + 1] += i64::from(weight);
                }
            }
        }
        accumulate(&mut self.before);
        let ([forward, reversed], before) = (&mut self.costs, &self.before);
        forward.clear();
        forward.resize(rest + 1, 0);
        for (ends, &weight) in self.graph.edges.iter().zip(&self.graph.weights) {
            let [a, b] = ends.map(|v| self.rank[v as usize] as usize);
            let (a, b) = (a.min(b), a.max(b));
            if b < rest {
                // Under the edge it is the ties to the outside that cross it, not those to the inside.
                let (inside, outside) = (
                    before[b] - before[a + 1],
                    before[a] + before[rest] - before[b + 1],
                );
                let change = i64::from(weight) * (outside - inside);
                forward[a + 1] += change;
                forward[b + 1] -= change;
            }
        }
        reversed.clear();
        if self.order.len() > rest + 1 {
            reversed.extend_from_slice(forward);
            for (i, &(first, x, weight)) in self.ties.iter().enumerate() {
                for &(_, y, other) in self.ties[i..].iter().filter(|t| t.0 != first && t.1 != x) {
                    // Two ties cross in just one direction, which changes between their outer ends.
                    let both = weight * other;
                    let (usual, between) = match x < y {
                        true => (&mut *forward, &mut *reversed),
                        false => (&mut *reversed, &mut *forward),
                    };
                    usual[0] += both;
                    for (gap, change) in [(x.min(y) + 1, both), (x.max(y) + 1, -both)] {
                        usual[gap] -= change;
                        between[gap] += change;
                    }
                }
            }
        }
        for costs in &mut self.costs {
            costs.truncate(rest);
            accumulate(costs);
        }
    }

    fn draw_place(&self, rest: usize, chances: &[usize], random: &mut Random) -> (bool, usize) {
        let costs = || self.costs[0].iter().chain(&self.costs[1]);
        let least = costs().fold(i64::MAX, |least, &cost| least.min(cost));
        let chance = |cost: &i64| chances.get((cost - least) as usize).copied().unwrap_or(0);
        let mut lot = random.below(costs().map(chance).sum());
        let drawn =
            costs().position(|cost| lot.checked_sub(chance(cost)).map(|l| lot = l).is_none());
        let place = drawn.expect("the lot is below the sum of the chances");
        (place >= rest, place % rest)
    }
}

fn accumulate(values: &mut [i64]) {
    let mut sum = 0;
    for value in values {
        sum += *value;
        *value = sum;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bends::chords::count;

    #[test]
    fn prices_differ_as_the_crossings_do() {
        let mut random = Random::new(1);
        for _ in 0..100 {
            let edge = |_| {
                (
                    [(); 2].map(|()| random.below(9) as u32),
                    1 + random.below(3) as u32,
                )
            };
            let graph = Weighted::new(9, (0..16).map(edge));
            let mut annealer = Annealer::new(&graph, permutation(9, &mut random));
            let rest = 5 + random.below(4);
            annealer.price(rest);
            let weight = |edge: usize| graph.weights[edge].into();
            let now = count(&graph.edges, &weight, &annealer.order) as i64;
            for (reversed, costs) in annealer.costs.iter().enumerate() {
                for (gap, cost) in costs.iter().enumerate() {
                    let mut order = annealer.order.clone();
                    if reversed == 1 {
                        order[rest..].reverse();
                    }
                    order[gap..].rotate_right(9 - rest);
                    let then = count(&graph.edges, &weight, &order) as i64;
                    assert_eq!(cost - annealer.costs[0][0], then - now);
                }
            }
        }
    }
}
