//! The pebble game of Lee and Streinu, which finds a subgraph with 2m > 5n − 8 if there is one.
//!
//! Each vertex has five pebbles, and each edge is paid for with two pebbles from its ends. A spent
//! pebble is an arc to the edge's other end; reversing a path of arcs moves a free pebble along it.
//! A new edge keeps every subgraph within the bound exactly if all ten pebbles of its ends can be
//! freed. If they cannot, the vertices that the ends reach have at most nine free pebbles, so
//! 5n − 2m ≤ 9 among them, and the new edge brings that down to 7.

use super::peeling::Core;
use crate::obstruction::{Edge, NONE};

const PEBBLES: usize = 5;

/// The game is played to the end on a core of this many vertices. At most 2.5n edges are tried,
/// each with at most ten searches of at most n vertices.
const EXACT_UP_TO: usize = 1000;
const BASE_VISITS: usize = 25 * EXACT_UP_TO * EXACT_UP_TO;
/// What each edge adds to the allowance. An edge that uses it all up is left out of the game.
const VISITS_PER_EDGE: usize = 32;

pub(super) enum Outcome {
    Dense(Vec<Edge>),
    /// No subgraph is above the bound.
    Sparse,
    /// Nothing was found, but some edges had to be left out.
    Undecided,
}

#[derive(Clone, Default)]
struct Vertex {
    arcs: [u32; PEBBLES],
    spent: u8,
    seen: bool,
    reached_from: u32,
}

impl Vertex {
    fn arcs(&self) -> &[u32] {
        &self.arcs[..usize::from(self.spent)]
    }

    fn spend(&mut self, towards: u32) {
        self.arcs[usize::from(self.spent)] = towards;
        self.spent += 1;
    }

    fn take_back(&mut self, towards: u32) {
        if let Some(i) = self.arcs().iter().position(|&head| head == towards) {
            self.spent -= 1;
            self.arcs[i] = self.arcs[usize::from(self.spent)];
        }
    }
}

/// Why a search found no pebble.
enum Failure {
    NoneInReach,
    OutOfVisits,
}

struct Game {
    vertices: Vec<Vertex>,
    /// The vertices that the last search reached.
    reached: Vec<u32>,
    visits_left: usize,
}

/// Adds the core's vertices in order, and stops at the first edge that breaks the bound.
pub(super) fn play(core: &Core) -> Outcome {
    if core.order.is_empty() {
        return Outcome::Sparse;
    }
    let mut game = Game {
        vertices: vec![Vertex::default(); core.graph.vertex_count()],
        reached: Vec::with_capacity(core.order.len()),
        visits_left: BASE_VISITS,
    };
    let mut outcome = Outcome::Sparse;
    for &v in &core.order {
        for (i, u) in core.earlier_neighbours(v).enumerate() {
            game.visits_left += VISITS_PER_EDGE;
            // A vertex's first two edges cannot break the bound, and it has the pebbles for them.
            match if i < 2 { Ok(()) } else { game.free_all([u, v]) } {
                Ok(()) => (0..2).for_each(|_| game.vertices[v as usize].spend(u)),
                Err(Failure::OutOfVisits) => outcome = Outcome::Undecided,
                Err(Failure::NoneInReach) => return Outcome::Dense(game.reached_edges([u, v])),
            }
        }
    }
    outcome
}

impl Game {
    fn free_all(&mut self, ends: Edge) -> Result<(), Failure> {
        while ends.iter().any(|&v| self.vertices[v as usize].spent > 0) {
            let found = self.nearest_pebble(ends);
            for &v in &self.reached {
                self.vertices[v as usize].seen = false;
            }
            self.fetch(found?);
        }
        Ok(())
    }

    /// A breadth-first search along arcs for another vertex with a free pebble.
    fn nearest_pebble(&mut self, ends: Edge) -> Result<u32, Failure> {
        self.reached.clear();
        for v in ends {
            self.reach(v, NONE);
        }
        let mut next = 0;
        while let Some(&v) = self.reached.get(next) {
            next += 1;
            self.visits_left = self
                .visits_left
                .checked_sub(1)
                .ok_or(Failure::OutOfVisits)?;
            for i in 0..self.vertices[v as usize].arcs().len() {
                let u = self.vertices[v as usize].arcs[i];
                if !self.vertices[u as usize].seen {
                    self.reach(u, v);
                    if self.vertices[u as usize].arcs().len() < PEBBLES {
                        return Ok(u);
                    }
                }
            }
        }
        Err(Failure::NoneInReach)
    }

    fn reach(&mut self, v: u32, from: u32) {
        self.vertices[v as usize].seen = true;
        self.vertices[v as usize].reached_from = from;
        self.reached.push(v);
    }

    /// Reverses the arcs by which the last search came to `v`.
    fn fetch(&mut self, mut v: u32) {
        while self.vertices[v as usize].reached_from != NONE {
            let from = self.vertices[v as usize].reached_from;
            self.vertices[from as usize].take_back(v);
            self.vertices[v as usize].spend(from);
            v = from;
        }
    }

    /// `last` and the edges among the vertices that the last search reached.
    fn reached_edges(&self, last: Edge) -> Vec<Edge> {
        let mut edges = Vec::with_capacity(PEBBLES * self.reached.len());
        for &v in &self.reached {
            let heads = self.vertices[v as usize].arcs().iter();
            edges.extend(heads.map(|&u| [u.min(v), u.max(v)]));
        }
        edges.sort_unstable();
        edges.dedup();
        edges.push(last);
        edges
    }
}
