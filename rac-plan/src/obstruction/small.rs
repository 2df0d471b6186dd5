//! A quick search for a subdivided K3,3 in a small graph, on bit masks.
//!
//! It contracts edges greedily until a K3,3 shows as a subgraph, then undoes the contractions. A
//! wrong contraction can lose the last K3,3, so failure proves nothing.

use super::{Edge, FEWEST_EDGES};

/// A set of vertices.
type Mask = u32;

const MAX_VERTICES: usize = Mask::BITS as usize;

fn members(mut set: Mask) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros())?;
        set &= set - 1;
        Some(first)
    })
}

/// Cheaper than `count_ones`, which is a single instruction only on some targets.
fn has_three(set: Mask) -> bool {
    let rest = set & set.wrapping_sub(1);
    rest & rest.wrapping_sub(1) != 0
}

/// `gone` was merged into `kept`, which until then had `kept_neighbours`.
#[derive(Clone, Copy, Default)]
struct Contraction {
    gone: u8,
    kept: u8,
    kept_neighbours: Mask,
}

struct Minor {
    neighbours: [Mask; MAX_VERTICES],
    vertices: Mask,
}

/// The edges of a subdivided K3,3, if the graph is small and one turns up.
pub(super) fn subdivision(vertex_count: usize, edges: &[Edge]) -> Option<Vec<Edge>> {
    if !(6..=MAX_VERTICES).contains(&vertex_count) || edges.len() < FEWEST_EDGES {
        return None;
    }
    let mut minor = Minor::new(vertex_count, edges);
    let later = |v: u32| minor.vertices & (!1 << v);
    if let Some(sides) = members(minor.vertices).find_map(|v| minor.k33_at(v, later(v))) {
        return Some(expand(sides, &[]));
    }
    let mut history = [Contraction::default(); MAX_VERTICES];
    for step in 0..vertex_count - 6 {
        history[step] = minor.contract_cheapest_edge();
        // New edges all end at the merged vertex, so a new K3,3 passes through it.
        let kept = u32::from(history[step].kept);
        if let Some(sides) = minor.k33_at(kept, minor.vertices & !(1 << kept)) {
            return Some(expand(sides, &history[..=step]));
        }
    }
    None
}

impl Minor {
    fn new(vertex_count: usize, edges: &[Edge]) -> Self {
        let mut neighbours = [0; MAX_VERTICES];
        for &[a, b] in edges {
            neighbours[a as usize] |= 1 << b;
            neighbours[b as usize] |= 1 << a;
        }
        Self {
            neighbours,
            vertices: Mask::MAX >> (MAX_VERTICES - vertex_count),
        }
    }

    fn of(&self, v: u32) -> Mask {
        self.neighbours[v as usize % MAX_VERTICES]
    }

    /// The sides of a K3,3 in which `a` and two of `partners` make the first.
    fn k33_at(&self, a: u32, partners: Mask) -> Option<[Mask; 2]> {
        let partners = self.with_three_neighbours_in(self.of(a)) & partners;
        members(partners).find_map(|b| {
            let shared = self.of(a) & self.of(b);
            let c = members(partners & (!1 << b)).find(|&c| has_three(shared & self.of(c)))?;
            Some([1 << a | 1 << b | 1 << c, shared & self.of(c)])
        })
    }

    /// Counts to three for all vertices at once.
    fn with_three_neighbours_in(&self, set: Mask) -> Mask {
        let (mut once, mut twice, mut thrice) = (0, 0, 0);
        for v in members(set) {
            thrice |= twice & self.of(v);
            twice |= once & self.of(v);
            once |= self.of(v);
        }
        thrice
    }

    /// Merges a vertex of least degree into the neighbour with which it loses the fewest edges.
    fn contract_cheapest_edge(&mut self) -> Contraction {
        let degree = |v: u32| self.of(v).count_ones();
        let gone = members(self.vertices)
            .min_by_key(|&v| degree(v))
            .unwrap_or(0);
        let around = self.of(gone);
        let cost = |&v: &u32| ((around & self.of(v)).count_ones(), degree(v));
        let kept = members(around).min_by_key(cost).unwrap_or(gone);
        let kept_neighbours = self.of(kept);
        for v in members(around) {
            self.neighbours[v as usize] = self.of(v) & !(1 << gone) | 1 << kept;
        }
        self.neighbours[kept as usize] = (kept_neighbours | around) & !(1 << gone | 1 << kept);
        self.vertices &= !(1 << gone);
        Contraction {
            gone: gone as u8,
            kept: kept as u8,
            kept_neighbours,
        }
    }
}

/// Carries a K3,3 back through `history`. No vertex has more than three edges, so however they are
/// shared out between the two halves of a contraction, the result is again a subdivision.
fn expand([first, second]: [Mask; 2], history: &[Contraction]) -> Vec<Edge> {
    let mut edges = Vec::with_capacity(9 + history.len());
    for a in members(first) {
        edges.extend(members(second).take(3).map(|b| [a, b]));
    }
    for step in history.iter().rev() {
        let [gone, kept] = [step.gone, step.kept].map(u32::from);
        let (mut stayed, mut moved) = (false, false);
        for edge in edges.iter_mut().filter(|edge| edge.contains(&kept)) {
            let other = edge[0] ^ edge[1] ^ kept;
            if step.kept_neighbours >> other & 1 == 1 {
                stayed = true;
            } else {
                moved = true;
                *edge = [gone, other];
            }
        }
        if stayed && moved {
            edges.push([gone, kept]);
        }
    }
    edges
}
