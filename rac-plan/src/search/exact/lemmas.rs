//! What the search has learnt: orders of a few vertices that no passing order contains.

use std::ops::Range;

use smallvec::SmallVec;

use super::{
    barrier::Barrier,
    ring::Ring,
    small::{Edges, MAX_VERTICES, Set, edges_in, members},
};

/// Longer lemmas seldom apply twice.
const LONGEST_KEPT: u32 = 12;

/// The most lemmas that are tried at the insertion of a vertex.
const KEPT_A_VERTEX: usize = 256;

pub(super) type LemmaId = u32;

#[derive(Clone)]
enum Ground {
    /// A negative cycle, and after it the edges that show which of its edges are crossed.
    Cycle { length: u8 },
    /// The vertex has no gap: these lemmas close some, and clashes the rest.
    Insertion { vertex: u8 },
    /// The ends of a path, and after them the gaps that it cannot leave and the edges that stop it.
    Barrier { gaps: u8 },
}

#[derive(Clone)]
struct Lemma {
    vertices: Set,
    ring: Range<u32>,
    cited: Range<u32>,
    ground: Ground,
}

pub(super) enum Why<'a> {
    Barrier {
        ends: [u32; 2],
        side: &'a [u32],
        walls: &'a [u32],
    },
    Cycle {
        edges: &'a [u32],
        all: &'a [u32],
    },
    Insertion {
        vertex: usize,
        cited: &'a [LemmaId],
    },
}

#[derive(Default)]
pub(super) struct Lemmas {
    all: Vec<Lemma>,
    rings: Vec<u8>,
    cited: Vec<u32>,
    /// The lemmas to try for each vertex, the newest last.
    kept: Vec<SmallVec<[(Set, LemmaId); 8]>>,
}

impl Lemmas {
    pub fn len(&self) -> usize {
        self.all.len()
    }

    pub fn vertices(&self, id: LemmaId) -> Set {
        self.all[id as usize].vertices
    }

    pub fn ring(&self, id: LemmaId) -> &[u8] {
        let Range { start, end } = self.all[id as usize].ring;
        &self.rings[start as usize..end as usize]
    }

    pub fn why(&self, id: LemmaId) -> Why<'_> {
        let lemma = &self.all[id as usize];
        let cited = &self.cited[lemma.cited.start as usize..lemma.cited.end as usize];
        match lemma.ground {
            Ground::Barrier { gaps } => {
                let (side, walls) = cited[2..].split_at(gaps.into());
                let ends = [cited[0], cited[1]];
                Why::Barrier { ends, side, walls }
            }
            Ground::Cycle { length } => Why::Cycle {
                edges: &cited[..length.into()],
                all: cited,
            },
            Ground::Insertion { vertex } => Why::Insertion {
                vertex: vertex.into(),
                cited,
            },
        }
    }

    pub fn add_cycle(&mut self, ring: &Ring<'_>, cycle: &[u8], axis_parallel: bool) -> LemmaId {
        let mut edges: Vec<u32> = cycle.iter().map(|&edge| edge.into()).collect();
        let mut used = edges.iter().fold(0, |all: Edges, edge| all | 1 << edge);
        if axis_parallel {
            for &edge in cycle {
                let crossing = ring.crossing[usize::from(edge)];
                if let (0, Some(witness)) = (crossing & used, edges_in(crossing).next()) {
                    used |= 1 << witness;
                    edges.push(witness as u32);
                }
            }
        }
        let vertices = edges_in(used).fold(0, |all, edge| all | ring.graph.ends_of(edge));
        let length = cycle.len() as u8;
        self.add(ring, vertices, &edges, Ground::Cycle { length })
    }

    pub fn add_barrier(&mut self, ring: &Ring<'_>, barrier: &Barrier) -> LemmaId {
        let mut cited = barrier.ends.map(|end| end as u32).to_vec();
        let posts = (0..)
            .zip(&ring.order)
            .filter(|&(_, v)| barrier.vertices >> v & 1 == 1);
        let side = posts
            .zip(0..)
            .filter(|((gap, _), _)| barrier.side >> gap & 1_u64 == 1);
        cited.extend(side.map(|(_, gap): ((u32, _), u32)| gap));
        let gaps = (cited.len() - 2) as u8;
        cited.extend(edges_in(barrier.walls).map(|edge| edge as u32));
        self.add(ring, barrier.vertices, &cited, Ground::Barrier { gaps })
    }

    pub fn add_insertion(
        &mut self,
        ring: &Ring<'_>,
        vertices: Set,
        vertex: usize,
        cited: &[LemmaId],
    ) -> LemmaId {
        let vertex = vertex as u8;
        self.add(ring, vertices, cited, Ground::Insertion { vertex })
    }

    fn add(&mut self, ring: &Ring<'_>, vertices: Set, cited: &[u32], ground: Ground) -> LemmaId {
        let (id, starts) = (self.all.len() as u32, [self.rings.len(), self.cited.len()]);
        (self.rings).extend(ring.order.iter().filter(|&v| vertices >> v & 1 == 1));
        self.cited.extend(cited);
        self.all.push(Lemma {
            vertices,
            ring: starts[0] as u32..self.rings.len() as u32,
            cited: starts[1] as u32..self.cited.len() as u32,
            ground,
        });
        if vertices.count_ones() <= LONGEST_KEPT {
            let needed = MAX_VERTICES - vertices.leading_zeros() as usize;
            self.kept
                .resize(self.kept.len().max(needed), SmallVec::new());
            for vertex in members(vertices) {
                let kept = &mut self.kept[vertex];
                if kept.len() == KEPT_A_VERTEX {
                    kept.sort_by_key(|(vertices, _)| std::cmp::Reverse(vertices.count_ones()));
                    kept.drain(..KEPT_A_VERTEX / 2);
                }
                kept.push((vertices, id));
            }
        }
        id
    }

    /// The kept lemmas whose vertices are `vertex` and some of the ring's.
    pub fn about(&self, vertex: usize, placed: Set) -> impl Iterator<Item = LemmaId> {
        let kept = self.kept.get(vertex).into_iter().flatten().rev();
        kept.filter(move |(vertices, _)| vertices & !placed == 1 << vertex)
            .map(|&(_, id)| id)
    }

    /// The gaps that a lemma closes to `vertex`; the ring must hold its other vertices.
    pub fn closed_gaps(&self, id: LemmaId, ring: &Ring<'_>, vertex: usize) -> Set {
        let order = self.ring(id);
        let at = order.iter().position(|&v| usize::from(v) == vertex);
        let (before, after) = order.split_at(at.unwrap_or(0));
        let others = after[1..].iter().chain(before);
        let mut ranks = others.map(|&v| ring.rank[usize::from(v) % MAX_VERTICES]);
        let first = ranks.next().unwrap_or(0);
        // Seen from the first, the others must come in rising or in falling order.
        let ahead = |rank: u8| rank.wrapping_sub(first);
        let (Some(second), Some(mut last)) = (ranks.next(), ranks.next()) else {
            return ring.all_gaps();
        };
        let rising = ahead(second) < ahead(last);
        for rank in ranks {
            if (ahead(last) < ahead(rank)) != rising {
                return 0;
            }
            last = rank;
        }
        match rising {
            true => ring.gaps_between(last.into(), first.into()),
            false => ring.gaps_between(first.into(), last.into()),
        }
    }
}
