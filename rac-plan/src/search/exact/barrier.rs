//! Dead ends that show before a path is placed, however long it is.
//!
//! Gaps that an edge can join without a clash form a *room*. A path of vertices that are not yet in
//! the ring stays in one room, so both its ends must reach that room.

use super::{
    ring::Ring,
    small::{Edges, MAX_VERTICES, Set, edges_in, members},
};

pub(super) struct Barrier {
    pub ends: [usize; 2],
    /// The gaps that the path can reach from its first end.
    pub side: Set,
    /// The edges that keep it there.
    pub walls: Edges,
    /// Their ends, and the path's.
    pub vertices: Set,
}

/// The ring must have been surveyed.
pub(super) fn find(ring: &Ring<'_>, steps: &mut u64) -> Option<Barrier> {
    let graph = ring.graph;
    if ring.order.len() < 4 {
        return None;
    }
    let mut rooms = Rooms {
        ring,
        of_gap: [0; MAX_VERTICES],
        of_vertex: [0; MAX_VERTICES],
        unassigned: ring.all_gaps(),
        steps,
    };
    for from in members(ring.vertices) {
        for to in members(graph.linked[from] & ring.vertices & (!1 << from)) {
            if let Some(barrier) = rooms.between(from, to) {
                return Some(barrier);
            }
        }
    }
    let mut waiting = graph.vertices & !ring.vertices;
    while waiting != 0 {
        let (mut fresh, mut near) = (waiting & waiting.wrapping_neg(), 0);
        while fresh != 0 {
            waiting &= !fresh;
            members(fresh).for_each(|vertex| near |= graph.near(vertex));
            fresh = near & waiting;
        }
        let anchors = near & ring.vertices;
        if anchors & anchors.wrapping_sub(1) == 0
            || members(anchors).fold(Set::MAX, |common, v| common & rooms.reach(v)) != 0
        {
            continue;
        }
        let pairs =
            members(anchors).flat_map(|a| members(anchors & (!1 << a)).map(move |b| (a, b)));
        let parted = pairs.filter(|&(a, b)| rooms.of_vertex[a] & rooms.of_vertex[b] == 0);
        if let Some((a, b)) = parted.min_by_key(|&(a, b)| ring.price(1 << a | 1 << b)) {
            return rooms.between(a, b);
        }
    }
    None
}

/// The rooms, found as they are asked for; 0 stands for "not yet".
struct Rooms<'a> {
    ring: &'a Ring<'a>,
    of_gap: [Set; MAX_VERTICES],
    of_vertex: [Set; MAX_VERTICES],
    unassigned: Set,
    steps: &'a mut u64,
}

impl Rooms<'_> {
    fn room(&mut self, gap: usize) -> Set {
        if self.of_gap[gap] == 0 {
            let (ring, before) = (self.ring, self.unassigned);
            let mut fresh: Set = 1 << gap;
            self.unassigned &= !fresh;
            while let Some(here) = members(fresh).next() {
                fresh &= fresh - 1;
                for there in members(self.unassigned) {
                    *self.steps += 1;
                    if !ring.has_rivals(ring.passing[here] ^ ring.passing[there]) {
                        fresh |= 1 << there;
                    }
                }
                self.unassigned &= !fresh;
            }
            let room = before & !self.unassigned;
            members(room).for_each(|gap| self.of_gap[gap] = room);
        }
        self.of_gap[gap]
    }

    /// The gaps of all rooms that an edge from `vertex` can enter.
    fn reach(&mut self, vertex: usize) -> Set {
        if self.of_vertex[vertex] == 0 {
            let (ring, mut reach) = (self.ring, 0);
            let barred = ring.barred(vertex);
            *self.steps += 2 + ring.order.len() as u64;
            for gap in members(ring.all_gaps()) {
                let cut = ring.cut(vertex, gap);
                if reach >> gap & 1 == 0 && cut & barred == 0 && !ring.has_rivals(cut) {
                    reach |= self.room(gap);
                }
            }
            self.of_vertex[vertex] = reach;
        }
        self.of_vertex[vertex]
    }

    fn between(&mut self, a: usize, b: usize) -> Option<Barrier> {
        if self.reach(a) & self.reach(b) != 0 {
            return None;
        }
        let mut ends = [a, b];
        ends.sort_by_key(|&end| self.of_vertex[end].count_ones());
        let (ring, side) = (self.ring, self.of_vertex[ends[0]]);
        let mut barrier = Barrier {
            ends,
            side,
            walls: 0,
            vertices: 1 << a | 1 << b,
        };
        let at = |end: usize| ring.graph.at[end];
        for here in members(side) {
            barrier.block(ring, ring.cut(ends[1], here), at(ends[1]));
        }
        for there in members(ring.all_gaps() & !side) {
            barrier.block(ring, ring.cut(ends[0], there), at(ends[0]));
            for here in members(side) {
                *self.steps += 4;
                barrier.block(ring, ring.passing[here] ^ ring.passing[there], 0);
            }
        }
        Some(barrier)
    }
}

impl Barrier {
    /// Makes sure that two walls clash with an edge that crosses `cut` and meets `met`.
    fn block(&mut self, ring: &Ring<'_>, cut: Edges, met: Edges) {
        let partners = |edge: usize| ring.rivals(edge) & cut | ring.crossing[edge] & met;
        if edges_in(cut & self.walls).any(|edge| partners(edge) & self.walls != 0) {
            return;
        }
        let ends = |&(e, f): &(usize, usize)| ring.graph.ends_of(e) | ring.graph.ends_of(f);
        let pairs = edges_in(cut).flat_map(|e| edges_in(partners(e)).map(move |f| (e, f)));
        if let Some(pair) = pairs.min_by_key(|pair| ring.price(ends(pair) & !self.vertices)) {
            self.walls |= 1 << pair.0 | 1 << pair.1;
            self.vertices |= ends(&pair);
        }
    }
}
