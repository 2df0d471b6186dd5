//! Hopcroft and Tarjan's path search, with the corrections of Gutwenger and Mutzel.
//!
//! The search stacks each arc as it is done with it. Whatever a separation pair cuts off is then
//! on top of that stack, and is replaced by one virtual edge. With `a` below `b`, there are two
//! types of pair:
//!
//! ```text
//!   type 1: a subtree of b               type 2: the tree between a and b,
//!   reaches only a below b               and b's later arcs
//!
//!       w ▒▒▒▒╮                            ╭─── first arcs of b
//!       │     │                            │    b ▒▒▒▒╮
//!       b     │                            │    ▒     ▒
//!       │     │                            │    ▒▒▒▒▒▒▒
//!       a ◄───╯   becomes a frond b → a    │    a        becomes a tree arc a → b
//!       │                                  ╰──► │
//! ```
//!
//! The papers tell what a pair cuts off by a range of vertex numbers. Here it is a height of the
//! stack, which says the same and spares the renumbering search, the subtree sizes, the degrees,
//! the lists of fronds into each vertex and the end-of-stack marks. Parallel edges meet on the
//! stack, so they need no pass of their own.

use super::{
    Arc, empty,
    order::Vertex,
    skeletons::{Piece, Skeletons},
};

/// A pair of type 2 that nothing seen so far rules out: the papers' triple (h, a, b).
#[derive(Clone, Copy, Debug)]
struct Candidate {
    /// It would cut off the pieces from this height up.
    height: u32,
    a: u32,
    b: u32,
}

/// A tree arc that the search has gone up and not yet come back.
#[derive(Clone, Copy, Debug)]
struct Step {
    arc: u32,
    /// The number of pieces at that time.
    height: u32,
}

/// The stacks, kept from block to block.
#[derive(Clone, Debug, Default)]
pub(super) struct PathSearch {
    pieces: Vec<Piece>,
    /// Towards the top, `a` and `height` never fall.
    candidates: Vec<Candidate>,
    path: Vec<Step>,
}

impl PathSearch {
    /// Writes the tree of a block with two or more edges, whose arcs are in order.
    pub fn run(&mut self, vertices: &mut [Vertex], mut out: Skeletons) {
        empty(&mut self.pieces, out.arcs.len());
        empty(&mut self.path, vertices.len());
        self.candidates.clear();
        // Arc 0 is the only one out of the root, and its edge becomes the root of the tree.
        let mut step = Step { arc: 0, height: 0 };
        let mut next = vertices[1].first_arc;
        loop {
            if let Some(&arc) = out.arcs.get(next as usize) {
                let Arc { from, to, .. } = arc;
                let is_frond = to < from;
                if self.height() > step.height {
                    let low = if is_frond {
                        to
                    } else {
                        vertices[to as usize].low[0]
                    };
                    self.start_path(low, from);
                }
                if is_frond {
                    self.push_frond(Piece::edge(from, to, next), vertices, &mut out);
                    next = arc.next;
                } else {
                    self.path.push(step);
                    let (arc, height) = (next, self.height());
                    step = Step { arc, height };
                    next = vertices[to as usize].first_arc;
                }
            } else if let Some(below) = self.path.pop() {
                next = out.arcs[step.arc as usize].next;
                self.come_back(step, step.height == below.height, vertices, &mut out);
                step = below;
            } else {
                return out.finish(self.pieces[0], out.arcs[0].label);
            }
        }
    }

    fn height(&self) -> u32 {
        self.pieces.len() as u32
    }

    /// Notes that a later arc of `v` reaches down to `low`. Pairs that it passes from the inside
    /// can only separate if they widen to `low`.
    #[inline]
    fn start_path(&mut self, low: u32, v: u32) {
        let (mut height, mut b) = (self.height(), v);
        while let Some(passed) = self.candidates.pop_if(|top| top.a > low) {
            (height, b) = (passed.height, passed.b);
        }
        self.candidates.push(Candidate { height, a: low, b });
    }

    #[inline(always)]
    fn push_frond(&mut self, frond: Piece, vertices: &mut [Vertex], out: &mut Skeletons) {
        match self.pieces.last_mut() {
            Some(top) if top.runs(frond.from, frond.to) => *top = out.parallel(*top, frond),
            _ => {
                if self.oldest_frond(frond.to, vertices).is_none() {
                    vertices[frond.to as usize].oldest_frond = self.height();
                }
                let leads = false;
                self.pieces.push(Piece { leads, ..frond });
            }
        }
    }

    /// The height of the oldest frond into `v` that is still stacked: the papers' high(v). Once
    /// that one has left the stack so have all later ones, so a stale height means there is none.
    #[inline]
    fn oldest_frond(&self, v: u32, vertices: &[Vertex]) -> Option<u32> {
        let height = vertices[v as usize].oldest_frond;
        let piece = self.pieces.get(height as usize)?;
        (piece.to == v && piece.from > v).then_some(height)
    }

    /// Comes back over the tree arc v → w, which `leads` if it was the first arc out of v.
    #[inline]
    fn come_back(&mut self, step: Step, leads: bool, vertices: &mut [Vertex], out: &mut Skeletons) {
        let Arc { from: v, to: w, .. } = out.arcs[step.arc as usize];
        let arc = self.split_type_2(Piece::edge(v, w, step.arc), vertices, out);
        let [low, second_low] = vertices[w as usize].low;
        let is_type_1 = second_low >= v;
        if is_type_1 {
            let frond = self.split_type_1(arc, low, step.height as usize, out);
            self.push_frond(frond, vertices, out);
        } else {
            self.pieces.push(Piece { leads, ..arc });
        }
        if is_type_1 || !leads {
            // Pairs inside the subtree are gone with it, or crossed by v's first arc.
            self.drop_candidates_above(step.height);
        } else if let Some(height) = self.oldest_frond(v, vertices) {
            // That frond comes from outside of what they would cut off, and ends inside.
            self.drop_candidates_above(height);
        }
    }

    #[inline]
    fn drop_candidates_above(&mut self, height: u32) {
        while self.candidates.pop_if(|top| top.height > height).is_some() {}
    }

    /// Cuts off all pairs of type 2 whose lower vertex starts `arc`; returns the tree arc left.
    #[inline]
    fn split_type_2(&mut self, mut arc: Piece, vertices: &[Vertex], out: &mut Skeletons) -> Piece {
        let v = arc.from;
        loop {
            let w = arc.to;
            if let Some(frond) = self.pieces.pop_if(|top| top.runs(w, v)) {
                arc = out.parallel(arc, frond);
            }
            while self.candidates.pop_if(|c| c.a == v && c.b == w).is_some() {}
            // With no frond into it and nothing stacked after its first arc, w has degree 2.
            let unreached = self.oldest_frond(w, vertices).is_none();
            let is_onward = |top: &mut Piece| unreached && top.leads && top.from == w;
            if let Some(onward) = self.pieces.pop_if(is_onward) {
                arc = out.series(arc, onward);
            } else if let Some(pair) = self.candidates.pop_if(|top| top.a == v) {
                arc = self.split_rigid(arc, pair, out);
            } else {
                return arc;
            }
        }
    }

    fn split_rigid(&mut self, arc: Piece, pair: Candidate, out: &mut Skeletons) -> Piece {
        let (Candidate { a, b, .. }, height) = (pair, pair.height as usize);
        self.pieces.push(arc);
        // A frond between the pair itself belongs beside the R-node, not in it.
        let beside = self.pieces[height..].iter().position(|p| p.runs(b, a));
        let beside = beside.map(|place| self.pieces.swap_remove(height + place));
        let rigid = out.rigid(a, b, &self.pieces[height..]);
        self.pieces.truncate(height);
        beside.map_or(rigid, |frond| out.parallel(rigid, frond))
    }

    /// Cuts off `arc` and its subtree, stacked from `height` up; returns the frond to `low` left.
    #[inline]
    fn split_type_1(&mut self, arc: Piece, low: u32, height: usize, out: &mut Skeletons) -> Piece {
        let frond = if let [only] = self.pieces[height..] {
            out.series(arc, only)
        } else {
            self.pieces.push(arc);
            out.rigid(arc.from, low, &self.pieces[height..])
        };
        self.pieces.truncate(height);
        frond
    }
}
