//! The complete search of a small graph: a passing order, or a proof that there is none.
//!
//! Vertices go into the ring one by one. A dead end, which is a negative cycle or a
//! barrier, yields a lemma: the order of the few vertices
//! that are to blame. The search jumps back to the last of them, applies the lemma wherever it fits
//! again, and now and then restarts with the vertices that were blamed most. A lemma about three
//! vertices covers every order.

mod barrier;
mod ears;
mod export;
mod lemmas;
mod potentials;
mod ring;
mod small;

use smallvec::SmallVec;

use super::budget::Budget;
use crate::{random::Random, watch::Cancelled};
pub(super) use export::Analysis;
use lemmas::{LemmaId, Lemmas};
use potentials::Potentials;
use ring::Ring;
pub(super) use small::{Excerpt, MAX_EDGES, MAX_VERTICES};
use small::{Set, Small, members};

/// The steps before the first restart. Each run is half as long again as the one before.
const FIRST_RUN: u64 = 30_000;

/// Bounds the memory, and with it the size of a certificate.
const MOST_LEMMAS: usize = 1 << 22;

pub(super) enum Answer<Refutation = Analysis> {
    Order(Vec<u32>),
    Refuted(Refutation),
    Open,
}

/// Searches an excerpt, which must be within [`MAX_VERTICES`] and [`MAX_EDGES`], for
/// about `allowed` steps.
pub(super) fn decide(
    excerpt: &Excerpt,
    axis_parallel: bool,
    allowed: u64,
    random: &mut Random,
    budget: &mut Budget<'_>,
) -> Result<Answer, Cancelled> {
    let graph = Small::new(excerpt);
    let mut search = Search {
        ring: Ring::new(&graph),
        lemmas: Lemmas::default(),
        sequence: Vec::new(),
        blamed: [0.0; MAX_VERTICES],
        axis_parallel,
        steps: 0,
        deadline: 0,
        charged: 0,
        budget,
    };
    let mut run = FIRST_RUN;
    while search.steps < allowed && search.lemmas.len() < MOST_LEMMAS {
        search.restart(random);
        search.deadline = allowed.min(search.steps + run);
        run += run / 2;
        let halt = search.extend(&Potentials::new(axis_parallel));
        search.charge()?;
        match halt {
            Ok(last) => {
                return Ok(Answer::Refuted(export::analysis(
                    &graph,
                    &search.lemmas,
                    last,
                )));
            }
            Err(Halt::Complete) => {
                let order = search.ring.order.iter().map(|&vertex| vertex.into());
                return Ok(Answer::Order(order.collect()));
            }
            Err(Halt::Cancelled) => return Err(Cancelled),
            Err(Halt::Deadline) => {}
        }
    }
    Ok(Answer::Open)
}

/// Why a run ends without a lemma.
enum Halt {
    Complete,
    Deadline,
    Cancelled,
}

struct Search<'a, 'w> {
    ring: Ring<'a>,
    lemmas: Lemmas,
    sequence: Vec<u8>,
    /// How often each vertex was blamed of late.
    blamed: [f32; MAX_VERTICES],
    axis_parallel: bool,
    steps: u64,
    deadline: u64,
    charged: u64,
    budget: &'a mut Budget<'w>,
}

impl Search<'_, '_> {
    fn charge(&mut self) -> Result<(), Cancelled> {
        let due = self.steps - std::mem::replace(&mut self.charged, self.steps);
        self.budget.spend(due)
    }

    fn restart(&mut self, random: &mut Random) {
        let graph = self.ring.graph;
        let most = self.blamed.iter().fold(1.0_f32, |a, &b| a.max(b));
        let mut cost = [0.0; MAX_VERTICES];
        for vertex in members(graph.vertices) {
            let degree = (graph.neighbours[vertex].count_ones()
                + u32::from(graph.linked[vertex] != 0)) as f32;
            let heat = 0.3 + self.blamed[vertex] / most;
            cost[vertex] = (1.0 + 0.2 * random.exponential()) / (heat * degree);
            self.blamed[vertex] /= 2.0;
        }
        self.sequence = ears::sequence(graph, &cost);
        self.steps += 10 * (self.sequence.len() * self.sequence.len()) as u64;
        self.ring.reset(&self.sequence[..1]);
    }

    /// The next of the sequence, unless another vertex has fewer open gaps; and its open gaps.
    fn choose(&mut self) -> Option<(usize, Set)> {
        let (graph, placed) = (self.ring.graph, self.ring.vertices);
        let sequence = self.sequence.iter().map(|&vertex| usize::from(vertex));
        let mut waiting = sequence.filter(|vertex| placed >> vertex & 1 == 0);
        let next = waiting.next()?;
        let mut best = (next, self.ring.open_gaps(next));
        for vertex in waiting {
            let anchors = graph.neighbours[vertex] & placed;
            if best.1 != 0 && anchors & anchors.wrapping_sub(1) != 0 {
                self.steps += 3 * self.ring.order.len() as u64;
                let open = self.ring.open_gaps(vertex);
                if open.count_ones() < best.1.count_ones() {
                    best = (vertex, open);
                }
            }
        }
        Some(best)
    }

    /// Completes the ring, or returns a lemma that it contains. The depth is within
    /// [`MAX_VERTICES`].
    fn extend(&mut self, potentials: &Potentials) -> Result<LemmaId, Halt> {
        self.ring.survey();
        if let Some(barrier) = barrier::find(&self.ring, &mut self.steps) {
            members(barrier.vertices).for_each(|vertex| self.blamed[vertex] += 1.0);
            return Ok(self.lemmas.add_barrier(&self.ring, &barrier));
        }
        let (vertex, open) = self.choose().ok_or(Halt::Complete)?;
        self.steps += 60 + 12 * self.ring.order.len() as u64;
        self.charge().map_err(|_| Halt::Cancelled)?;
        if self.steps > self.deadline || self.lemmas.len() >= MOST_LEMMAS {
            return Err(Halt::Deadline);
        }
        let (mut closed, mut blame): (Set, Set) = (0, 0);
        let mut cited = SmallVec::<[LemmaId; 8]>::new();
        for id in self.lemmas.about(vertex, self.ring.vertices) {
            if open & !closed == 0 {
                break;
            }
            self.steps += 4;
            let gaps = self.lemmas.closed_gaps(id, &self.ring, vertex);
            if gaps & open & !closed != 0 {
                closed |= gaps;
                blame |= self.lemmas.vertices(id);
                cited.push(id);
            }
        }
        for gap in self.by_crossings(vertex, open & !closed) {
            let gap = usize::from(gap.1);
            if closed >> gap & 1 == 1 {
                continue;
            }
            let id = self.try_gap(vertex, gap, potentials)?;
            let vertices = self.lemmas.vertices(id);
            if vertices >> vertex & 1 == 0 || vertices.count_ones() <= 3 {
                return Ok(id);
            }
            closed |= self.lemmas.closed_gaps(id, &self.ring, vertex);
            blame |= vertices;
            cited.push(id);
        }
        blame = self.blame_clashes(vertex, closed, blame);
        members(blame).for_each(|vertex| self.blamed[vertex] += 1.0);
        let others = blame & !(1 << vertex);
        Ok(self
            .lemmas
            .add_insertion(&self.ring, others, vertex, &cited))
    }

    fn by_crossings(&self, vertex: usize, gaps: Set) -> SmallVec<[(u8, u8); 16]> {
        let anchors = members(self.ring.graph.neighbours[vertex] & self.ring.vertices);
        let crossed = |gap| (anchors.clone()).fold(0, |all, v| all | self.ring.cut(v, gap));
        let mut ranked: SmallVec<_> = members(gaps)
            .map(|gap| (crossed(gap).count_ones() as u8, gap as u8))
            .collect();
        ranked.sort_unstable();
        ranked
    }

    fn try_gap(&mut self, vertex: usize, gap: usize, old: &Potentials) -> Result<LemmaId, Halt> {
        let added = self.ring.insert(vertex, gap + 1);
        let mut potentials = old.clone();
        let id = match potentials.add(&self.ring, added, &mut self.steps) {
            Ok(()) => self.extend(&potentials)?,
            Err(cycle) => (self.lemmas).add_cycle(&self.ring, &cycle, self.axis_parallel),
        };
        self.ring.remove(vertex);
        Ok(id)
    }

    /// Adds to `blame` a clash for each gap that is not `closed`, with few further vertices, and
    /// those early ones.
    fn blame_clashes(&mut self, vertex: usize, mut closed: Set, mut blame: Set) -> Set {
        self.ring.survey();
        let (ring, graph) = (&self.ring, self.ring.graph);
        blame |= 1 << vertex;
        while let Some(gap) = members(ring.all_gaps() & !closed).next() {
            let mut best = (u32::MAX, 0);
            ring.clashes(vertex, gap, |[a, b, c]| {
                self.steps += 4;
                let vertices = graph.ends_of(a) | graph.ends_of(b) | graph.ends_of(c);
                let price = ring.price(vertices & !blame);
                best = best.min((price, vertices));
                price == 0
            });
            self.steps += 15;
            blame |= best.1;
            closed |= ring.stretch(gap, best.1 & !(1 << vertex));
        }
        blame
    }
}
