//! A ring order under change, with its crossings and clashes.
//!
//! Every move cuts the ring into three arcs and puts them together in another way. Only edges that
//! run between two arcs begin or cease to cross, so a move is priced before it is made.

use crate::{embedding::ranks, graph::Graph, plan::Plan};

/// What an edge pays at first for each of its crossings, and for each of its clashes.
pub(super) const TOLL: f32 = 0.5;
pub(super) const FINE: f32 = 0.5;

/// A move that parts more edges than this is not worth pricing.
const MOST_PARTED: usize = 24;

/// Rows of bits, one bit for each edge.
struct Table {
    words: usize,
    bits: Vec<u64>,
}

impl Table {
    fn new(rows: usize, edges: usize) -> Self {
        let words = edges.div_ceil(64);
        let bits = vec![0; rows * words];
        Self { words, bits }
    }

    fn row(&self, row: usize) -> &[u64] {
        &self.bits[row * self.words..][..self.words]
    }

    fn has(&self, row: usize, edge: usize) -> bool {
        self.bits[row * self.words + edge / 64] >> (edge % 64) & 1 == 1
    }

    fn flip(&mut self, row: usize, edge: usize) {
        self.bits[row * self.words + edge / 64] ^= 1 << (edge % 64);
    }
}

fn each_bit(word: usize, mut bits: u64, mut visit: impl FnMut(usize)) {
    while bits != 0 {
        visit(64 * word + bits.trailing_zeros() as usize);
        bits &= bits - 1;
    }
}

/// The arcs `a..b` and `b..c` of `cuts` change places. The third arc is the rest of the ring.
#[derive(Clone, Copy)]
pub(super) struct Move {
    pub cuts: [usize; 3],
    /// The arc, 0 to 2, that is also turned round.
    pub turned: Option<usize>,
}

pub(super) struct Layout {
    pub order: Vec<u32>,
    pub rank: Vec<u32>,
    /// The edges at each vertex, those that meet each edge, and those that cross it.
    at: Table,
    touching: Table,
    crossing: Table,
    /// The edges with exactly one end before each rank.
    passing: Table,
    pub crossings: usize,
    /// Triples in which an edge crosses two that meet or cross, in all and with each edge.
    pub clashes: usize,
    pub clashes_of: Vec<u32>,
    /// What each edge adds to the price of a crossing, and to that of a clash.
    pub toll: Vec<f32>,
    pub fine: Vec<f32>,
    pub steps: u64,
    parted: Vec<(usize, usize)>,
    changes: [Vec<[usize; 2]>; 2],
}

impl Layout {
    pub fn new(graph: &Graph, plan: &Plan) -> Self {
        let (n, m) = (plan.order().len(), graph.edges().len());
        let (mut at, mut touching) = (Table::new(n, m), Table::new(0, m));
        for (edge, ends) in graph.edges().iter().enumerate() {
            ends.iter().for_each(|&end| at.flip(end as usize, edge));
        }
        for &[a, b] in graph.edges() {
            let both = at.row(a as usize).iter().zip(at.row(b as usize));
            touching.bits.extend(both.map(|(a, b)| a ^ b));
        }
        let mut layout = Self {
            rank: ranks(plan.order()),
            order: plan.order().to_vec(),
            steps: (4 * m * at.words) as u64,
            at,
            touching,
            crossing: Table::new(m, m),
            passing: Table::new(n + 1, m),
            crossings: 0,
            clashes: 0,
            clashes_of: vec![0; m],
            toll: vec![TOLL; m],
            fine: vec![FINE; m],
            parted: Vec::new(),
            changes: Default::default(),
        };
        layout.refresh(0, n);
        for pair in plan.crossings() {
            layout.toggle(pair.map(|edge| edge as usize));
        }
        layout
    }

    pub fn is_crossed(&self, edge: usize) -> bool {
        self.crossing.row(edge).iter().any(|&word| word != 0)
    }

    /// The number of edges that leave the arc between two ranks.
    pub fn leaving(&self, from: usize, to: usize) -> u32 {
        let both = self.passing.row(from).iter().zip(self.passing.row(to));
        both.map(|(a, b)| (a ^ b).count_ones()).sum()
    }

    /// Makes the move if it costs at most `limit`, and tells whether any crossing changed.
    pub fn attempt(&mut self, step: Move, limit: f32) -> bool {
        if !self.list_changes(step) {
            return false;
        }
        let changes = std::mem::take(&mut self.changes);
        let [ending, beginning] = &changes;
        let tolls = |pairs: &[[usize; 2]]| -> f32 {
            pairs
                .iter()
                .map(|&[e, f]| self.toll[e] + self.toll[f])
                .sum()
        };
        let mut price = tolls(beginning) - tolls(ending);
        let relieves = || (ending.iter()).any(|pair| pair.iter().all(|&e| self.clashes_of[e] > 0));
        let mut is_made = price <= limit || relieves();
        if is_made {
            ending.iter().for_each(|&pair| price -= self.toggle(pair));
            let mut begun = 0;
            while price <= limit && begun < beginning.len() {
                price += self.toggle(beginning[begun]);
                begun += 1;
            }
            is_made = price <= limit;
            if is_made {
                self.rearrange(step);
            } else {
                for &pair in beginning[..begun].iter().chain(ending) {
                    self.toggle(pair);
                }
            }
        }
        let has_changed = is_made && ending.len() + beginning.len() > 0;
        self.changes = changes;
        has_changed
    }

    /// Lists the crossings that the move would end and begin, unless they are too many.
    fn list_changes(&mut self, step: Move) -> bool {
        self.parted.clear();
        self.steps += 16 + self.at.words as u64;
        let [a, b, c] = step.cuts.map(|cut| self.passing.row(cut));
        for (word, ((a, b), c)) in a.iter().zip(b).zip(c).enumerate() {
            // An edge between two arcs goes by the arc that it avoids.
            let (first, second) = (a ^ b, b ^ c);
            each_bit(word, first | second, |edge| {
                let [in_first, in_second] = [first, second].map(|arc| arc >> (edge % 64) & 1);
                self.parted
                    .push((edge, (2 * in_first + in_second - 1) as usize));
            });
        }
        if self.parted.len() > MOST_PARTED {
            return false;
        }
        self.steps += (self.parted.len() * self.parted.len() / 2) as u64;
        self.changes.iter_mut().for_each(Vec::clear);
        for (index, &(e, avoided)) in self.parted.iter().enumerate() {
            for &(f, other) in &self.parted[..index] {
                let turns = step
                    .turned
                    .is_some_and(|arc| arc != avoided && arc != other);
                if (avoided != other) != turns && !self.touching.has(e, f) {
                    self.changes[usize::from(!self.crossing.has(e, f))].push([e, f]);
                }
            }
        }
        true
    }

    /// Begins or ends a crossing, and returns the fines of the clashes that it is part of.
    fn toggle(&mut self, [e, f]: [usize; 2]) -> f32 {
        self.crossing.flip(e, f);
        self.crossing.flip(f, e);
        let change: i32 = if self.crossing.has(e, f) { 1 } else { -1 };
        self.crossings = self.crossings.wrapping_add_signed(change as isize);
        self.steps += 2 + self.at.words as u64;
        let mut fines = 0.0;
        let crossing = self.crossing.row(e).iter().zip(self.crossing.row(f));
        let touching = self.touching.row(e).iter().zip(self.touching.row(f));
        for (word, ((over_e, over_f), (at_e, at_f))) in crossing.zip(touching).enumerate() {
            each_bit(word, over_e & (over_f | at_f) | over_f & at_e, |g| {
                self.clashes = self.clashes.wrapping_add_signed(change as isize);
                for edge in [e, f, g] {
                    self.clashes_of[edge] = self.clashes_of[edge].wrapping_add_signed(change);
                    fines += self.fine[edge];
                }
                self.steps += 2;
            });
        }
        fines
    }

    fn rearrange(&mut self, step: Move) {
        let [a, b, c] = step.cuts;
        match step.turned {
            Some(0) => self.order[a..b].reverse(),
            Some(1) => self.order[b..c].reverse(),
            _ => {}
        }
        self.order[a..c].rotate_left(b - a);
        if step.turned == Some(2) {
            // The mirror image of turning the rest.
            self.order[a..c].reverse();
        }
        self.refresh(a, c);
    }

    fn refresh(&mut self, from: usize, to: usize) {
        let words = self.at.words;
        self.steps += ((to - from) * (1 + words) / 2) as u64;
        for place in from..to {
            let vertex = self.order[place] as usize;
            self.rank[vertex] = place as u32;
            let (before, after) = self.passing.bits[place * words..].split_at_mut(words);
            for ((next, last), own) in after.iter_mut().zip(before).zip(self.at.row(vertex)) {
                *next = *last ^ own;
            }
        }
    }
}
