//! Some vertices in ring order, with the crossings among their edges.
//!
//! Gap `g` follows the vertex of rank `g`. Most gaps are closed to a new vertex by a *clash*: an
//! edge would cross two edges that meet or cross, though both are at right angles to it.

use super::small::{Edges, MAX_EDGES, MAX_VERTICES, Set, Small, edges_in, members};

pub(super) struct Ring<'a> {
    pub graph: &'a Small,
    pub order: Vec<u8>,
    pub rank: [u8; MAX_VERTICES],
    /// How many vertices were inserted before each.
    depth: [u8; MAX_VERTICES],
    pub vertices: Set,
    pub edges: Edges,
    /// The edges that cross each edge.
    pub crossing: [Edges; MAX_EDGES],
    /// The edges with exactly one end before each gap. Valid after [`Self::survey`].
    pub passing: [Edges; MAX_VERTICES],
}

/// A bound on how much the direction of one edge exceeds that of another, in right angles.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    pub most: i32,
    pub strict: bool,
}

impl<'a> Ring<'a> {
    pub fn new(graph: &'a Small) -> Self {
        Self {
            graph,
            order: Vec::with_capacity(MAX_VERTICES),
            rank: [0; MAX_VERTICES],
            depth: [0; MAX_VERTICES],
            vertices: 0,
            edges: 0,
            crossing: [0; MAX_EDGES],
            passing: [0; MAX_VERTICES],
        }
    }

    pub fn all_gaps(&self) -> Set {
        Set::MAX >> (MAX_VERTICES - self.order.len())
    }

    /// Starts again with these vertices.
    pub fn reset(&mut self, order: &[u8]) {
        edges_in(self.edges).for_each(|edge| self.crossing[edge] = 0);
        self.order.clear();
        (self.vertices, self.edges) = (0, 0);
        for &vertex in order {
            self.insert(vertex.into(), self.order.len());
        }
        self.survey();
    }

    /// Gives `vertex` the rank `place`, and returns its edges to the ring.
    pub fn insert(&mut self, vertex: usize, place: usize) -> Edges {
        self.depth[vertex] = self.order.len() as u8;
        self.order.insert(place, vertex as u8);
        self.rerank(place);
        let mut added = 0;
        for other in members(self.graph.neighbours[vertex] & self.vertices) {
            let edge = self.graph.edge_between(vertex, other);
            let there = usize::from(self.rank[other]);
            let between = &self.order[place.min(there) + 1..place.max(there)];
            let leaving = (between.iter()).fold(0, |cut, &v| cut ^ self.graph.at[usize::from(v)]);
            self.crossing[edge] = leaving & self.edges & !self.graph.at[other];
            edges_in(self.crossing[edge]).for_each(|met| self.crossing[met] |= 1 << edge);
            added |= 1 << edge;
        }
        self.vertices |= 1 << vertex;
        self.edges |= added;
        added
    }

    pub fn remove(&mut self, vertex: usize) {
        let gone = self.graph.at[vertex] & self.edges;
        for edge in edges_in(gone) {
            let met = std::mem::take(&mut self.crossing[edge]);
            edges_in(met).for_each(|met| self.crossing[met] &= !gone);
        }
        self.edges &= !gone;
        self.vertices &= !(1 << vertex);
        let place = usize::from(self.rank[vertex]);
        self.order.remove(place);
        self.rerank(place);
    }

    fn rerank(&mut self, from: usize) {
        for (place, &vertex) in self.order.iter().enumerate().skip(from) {
            self.rank[usize::from(vertex) % MAX_VERTICES] = place as u8;
        }
    }

    /// Prepares the questions about gaps, after a change.
    pub fn survey(&mut self) {
        let mut passing = 0;
        for (slot, &vertex) in self.passing.iter_mut().zip(&self.order) {
            passing ^= self.graph.at[usize::from(vertex) % MAX_VERTICES];
            *slot = passing & self.edges;
        }
    }

    /// The edges that a chord from `vertex` to `gap` would cross.
    pub fn cut(&self, vertex: usize, gap: usize) -> Edges {
        let from = usize::from(self.rank[vertex]) % MAX_VERTICES;
        (self.passing[from] ^ self.passing[gap]) & !self.graph.at[vertex]
    }

    /// The edges that cannot be parallel to `edge`.
    pub fn rivals(&self, edge: usize) -> Edges {
        self.graph.touching(edge) | self.crossing[edge]
    }

    pub fn has_rivals(&self, cut: Edges) -> bool {
        edges_in(cut).any(|edge| self.rivals(edge) & cut != 0)
    }

    /// The edges that cross an edge at `vertex`, and so can cross no other.
    pub fn barred(&self, vertex: usize) -> Edges {
        edges_in(self.graph.at[vertex] & self.edges).fold(0, |all, edge| all | self.crossing[edge])
    }

    /// The price of blaming these vertices: few are better, and so are early ones.
    pub fn price(&self, vertices: Set) -> u32 {
        members(vertices)
            .map(|v| 8 + u32::from(self.depth[v]))
            .sum()
    }

    /// The gaps in which `vertex` causes no clash.
    pub fn open_gaps(&self, vertex: usize) -> Set {
        let mut open = self.all_gaps();
        let anchors = self.graph.neighbours[vertex] & self.vertices;
        for anchor in members(anchors) {
            let barred = self.barred(anchor);
            let earlier = members(anchors & ((1 << anchor) - 1));
            for gap in members(open) {
                let cut = self.cut(anchor, gap);
                if cut & barred != 0
                    || self.has_rivals(cut)
                    || earlier.clone().any(|other| self.cut(other, gap) & cut != 0)
                {
                    open &= !(1 << gap);
                }
            }
        }
        open
    }

    /// Calls `visit` with the three edges of each clash that `vertex` would cause in `gap`, until
    /// it returns true.
    pub fn clashes(&self, vertex: usize, gap: usize, mut visit: impl FnMut([usize; 3]) -> bool) {
        let anchors = self.graph.neighbours[vertex] & self.vertices;
        for anchor in members(anchors) {
            let (new, cut) = (
                self.graph.edge_between(vertex, anchor),
                self.cut(anchor, gap),
            );
            for met in edges_in(cut) {
                let later = cut & (!1 << met);
                let old = self.rivals(met) & later | self.crossing[met] & self.graph.at[anchor];
                let siblings = members(anchors & (!1 << anchor))
                    .filter(|&other| self.cut(other, gap) >> met & 1 == 1)
                    .map(|other| self.graph.edge_between(vertex, other));
                if (edges_in(old).chain(siblings)).any(|third| visit([new, met, third])) {
                    return;
                }
            }
        }
    }

    /// The gaps that lie between the same two of `posts` as `gap`.
    pub fn stretch(&self, gap: usize, posts: Set) -> Set {
        let places = members(posts).fold(0, |all: Set, post| all | 1 << self.rank[post]);
        let up_to_gap = Set::MAX >> (MAX_VERTICES - 1 - gap);
        let last = |set: Set| (63 - set.leading_zeros()) as usize;
        let (before, after) = (places & up_to_gap, places & !up_to_gap);
        let from = last(if before == 0 { places } else { before });
        let to = (if after == 0 { places } else { after }).trailing_zeros();
        self.gaps_between(from, to as usize)
    }

    /// The gaps on the way forward from one rank to another.
    pub fn gaps_between(&self, from: usize, to: usize) -> Set {
        let (onwards, short_of) = (Set::MAX << from, !(Set::MAX << to));
        match from < to {
            true => onwards & short_of,
            false => (onwards | short_of) & self.all_gaps(),
        }
    }

    /// The ranks of an edge's ends, the lower first.
    pub fn span(&self, edge: usize) -> [u8; 2] {
        let [a, b] = self.graph.ends[edge].map(|end| self.rank[usize::from(end) % MAX_VERTICES]);
        [a.min(b), a.max(b)]
    }

    /// The bound between two edges that cross or meet.
    pub fn turn(&self, from: usize, to: usize) -> Turn {
        let (first, second) = (self.span(from), self.span(to));
        let rises = first < second;
        let (most, strict) = if first[0] == second[0] || first[1] == second[1] {
            (4 * i32::from(rises), true)
        } else if first[0] == second[1] || first[1] == second[0] {
            (2, true)
        } else {
            (2 * i32::from(rises) - 1, false)
        };
        Turn { most, strict }
    }
}
