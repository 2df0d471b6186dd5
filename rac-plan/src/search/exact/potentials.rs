//! Directions that satisfy the bounds of a growing ring, kept up edge by edge.

use super::{
    ring::Ring,
    small::{Edges, MAX_EDGES, edges_in},
};

/// A right angle; it exceeds the number of edges.
const RIGHT: i32 = 1 << 10;

#[derive(Clone)]
pub(super) struct Potentials {
    values: [i32; MAX_EDGES],
    /// The edges whose bounds hold.
    known: Edges,
    /// Those that are held to a whole number of right angles.
    whole: Edges,
    axis_parallel: bool,
}

impl Potentials {
    pub fn new(axis_parallel: bool) -> Self {
        Self {
            values: [0; MAX_EDGES],
            known: 0,
            whole: 0,
            axis_parallel,
        }
    }

    /// Takes in the ring's new edges, or finds a negative cycle.
    pub fn add(&mut self, ring: &Ring<'_>, added: Edges, steps: &mut u64) -> Result<(), Vec<u8>> {
        for edge in edges_in(added) {
            let limits = self.linked(ring, edge);
            let limits = limits.map(|from| self.values[from] + self.weight(ring, from, edge));
            self.values[edge] = limits.min().unwrap_or(0);
            self.known |= 1 << edge;
            self.spread(ring, edge, steps)?;
            if self.axis_parallel && ring.crossing[edge] != 0 {
                for crossed in edges_in((ring.crossing[edge] | 1 << edge) & !self.whole) {
                    self.whole |= 1 << crossed;
                    self.spread(ring, crossed, steps)?;
                }
            }
        }
        Ok(())
    }

    fn linked(&self, ring: &Ring<'_>, edge: usize) -> impl Iterator<Item = usize> + use<> {
        edges_in((ring.graph.touching(edge) | ring.crossing[edge]) & self.known)
    }

    fn weight(&self, ring: &Ring<'_>, from: usize, to: usize) -> i32 {
        let turn = ring.turn(from, to);
        match self.axis_parallel {
            true => turn.most - i32::from(turn.strict && self.whole >> from & 1 == 1),
            false => turn.most * RIGHT - i32::from(turn.strict),
        }
    }

    /// Only the bounds from `origin` may fail, so every negative cycle passes through it.
    fn spread(&mut self, ring: &Ring<'_>, origin: usize, steps: &mut u64) -> Result<(), Vec<u8>> {
        let mut causes = [0_u8; MAX_EDGES];
        let mut wave: Edges = 1 << origin;
        while wave != 0 {
            for from in edges_in(std::mem::take(&mut wave)) {
                for to in self.linked(ring, from) {
                    *steps += 2;
                    let limit = self.values[from] + self.weight(ring, from, to);
                    if limit >= self.values[to] {
                        continue;
                    }
                    if to == origin {
                        let cause = |&e: &u8| (e != origin as u8).then(|| causes[usize::from(e)]);
                        let mut cycle: Vec<u8> =
                            std::iter::successors(Some(from as u8), cause).collect();
                        cycle.reverse();
                        return Err(cycle);
                    }
                    (self.values[to], causes[to]) = (limit, from as u8);
                    wave |= 1 << to;
                }
            }
        }
        Ok(())
    }
}
