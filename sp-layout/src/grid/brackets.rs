//! The uncrossed edges and the kites' sides, as intervals of ranks that nest like brackets.

use std::{cmp::Reverse, iter};

use rac_plan::Groups;

use crate::{Embedding, Graph};

/// An interval of ranks. The segment between its ends is its base.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub(super) left: u32,
    pub(super) right: u32,
    /// Its place among the brackets; `None` for neighbouring ranks, which enclose nothing.
    pub(super) index: Option<usize>,
}

/// An interval with something inside: a kite's base, or else a polygon.
#[derive(Clone, Copy)]
pub(super) struct Bracket {
    pub(super) left: u32,
    pub(super) right: u32,
    pub(super) is_kite: bool,
}

/// All brackets by left end, the longer first: each stands before those inside it.
pub(super) struct Brackets {
    list: Vec<Bracket>,
    /// For each rank, the first bracket that starts there or later.
    first: Vec<u32>,
}

/// Why a pair of ranks is listed. Where there are several reasons, the first counts.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    Diagonal,
    Base,
    #[default]
    Side,
}

impl Brackets {
    pub(super) fn new(graph: &Graph, embedding: &Embedding, rank: &[u32]) -> Self {
        use Role::{Base, Diagonal, Side};
        let edges = graph.edges().iter().map(|ends| {
            let [a, b] = ends.map(|v| rank[v as usize]);
            (a.min(b), a.max(b), Side)
        });
        let kites = embedding.kites().iter().flat_map(|kite| {
            let [u, z, w, v] = [kite.u, kite.z, kite.w, kite.v].map(|v| rank[v as usize]);
            [
                (u, w, Diagonal),
                (z, v, Diagonal),
                (u, v, Base),
                (u, z, Side),
                (z, w, Side),
                (w, v, Side),
            ]
        });
        let pairs = edges
            .chain(kites)
            .filter(|(left, right, _)| right - left > 1);
        let mut by_left = Groups::new(
            rank.len(),
            pairs.map(|(left, right, role)| (left, (right, role))),
        );

        let mut list = Vec::with_capacity(rank.len());
        let mut first = Vec::with_capacity(rank.len());
        for left in 0..rank.len() as u32 {
            first.push(list.len() as u32);
            let group = by_left.get_mut(left);
            group.sort_unstable_by_key(|&(right, role)| (Reverse(right), role));
            let distinct = group.chunk_by(|a, b| a.0 == b.0).map(|same| same[0]);
            for (right, role) in distinct.filter(|&(_, role)| role != Diagonal) {
                list.push(Bracket {
                    left,
                    right,
                    is_kite: role == Base,
                });
            }
        }
        Self { list, first }
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.first.len()
    }

    /// The brackets, outer before inner.
    pub(super) fn list(&self) -> &[Bracket] {
        &self.list
    }

    /// The spans that no bracket encloses. They run from the first rank to the last.
    pub(super) fn ground(&self) -> impl Iterator<Item = Span> {
        self.chain(0, 0, self.vertex_count().saturating_sub(1) as u32)
    }

    /// The spans directly inside a bracket, from its left end to its right.
    pub(super) fn sides(&self, index: usize) -> impl Iterator<Item = Span> {
        let Bracket { left, right, .. } = self.list[index];
        self.chain(index + 1, left, right)
    }

    /// The sides uz, zw and wv of a kite.
    pub(super) fn kite_sides(&self, index: usize) -> [Span; 3] {
        let mut sides = self.sides(index);
        [(); 3].map(|()| sides.next().expect("a kite has three sides above its base"))
    }

    fn chain(&self, mut candidate: usize, mut left: u32, end: u32) -> impl Iterator<Item = Span> {
        iter::from_fn(move || {
            (left < end).then(|| {
                let bracket = self.list.get(candidate).filter(|b| b.left == left);
                let right = bracket.map_or(left + 1, |b| b.right);
                let span = Span {
                    left,
                    right,
                    index: bracket.map(|_| candidate),
                };
                (candidate, left) = (self.first[right as usize] as usize, right);
                span
            })
        })
    }
}
