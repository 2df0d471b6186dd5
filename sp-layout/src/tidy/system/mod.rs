//! A sparse positive definite matrix with two rows a vertex, summed from terms.

mod block;
mod dense;
mod rows;
mod sparse;

use block::{Block, Entry};
use dense::Dense;
use sparse::Sparse;

use super::space::Point;

/// Up to this many vertices a full matrix is cheaper than following a changing pattern.
const DENSE_UP_TO: usize = 12;

/// The share by which the diagonal is raised, so that rounding cannot make a pivot negative where
/// a tiny gap makes the matrix very stiff.
const ROUNDING_MARGIN: f64 = 1e-13;

enum Factors {
    Dense(Dense),
    Sparse(Box<Sparse>),
}

pub struct System {
    diagonal: Vec<Block>,
    /// The blocks above the diagonal. Those in one place add up.
    entries: Vec<Entry>,
    /// Where in `entries` a row's last blocks went, by their columns' low bits. It may be stale.
    latest: Vec<[u32; 8]>,
    factors: Factors,
}

impl System {
    pub fn new(vertex_count: usize) -> Self {
        Self {
            diagonal: vec![Block::ZERO; vertex_count],
            entries: Vec::new(),
            latest: vec![[0; 8]; vertex_count],
            factors: match vertex_count <= DENSE_UP_TO {
                true => Factors::Dense(Dense::default()),
                false => Factors::Sparse(Box::new(Sparse::new(vertex_count))),
            },
        }
    }

    /// Sets the matrix to zero. The last factors remain.
    pub fn clear(&mut self) {
        self.diagonal.fill(Block::ZERO);
        self.entries.clear();
    }

    /// Adds `block` in the row of `a` and the later column of `b`, and its mirror image.
    #[inline]
    fn join(&mut self, a: usize, b: usize, block: Block) {
        let ends = [a as u32, b as u32];
        let place = &mut self.latest[a][b % 8];
        match self.entries.get_mut(*place as usize) {
            Some(entry) if entry.ends == ends => entry.block += block,
            _ => {
                *place = self.entries.len() as u32;
                self.entries.push(Entry { ends, block });
            }
        }
    }

    /// Ties `vertex` to where it is.
    pub fn add_anchor(&mut self, vertex: usize, stiffness: f64) {
        self.diagonal[vertex] += Block::scaling(stiffness);
    }

    /// Ties two vertices together, with one stiffness `along` the unit vector `axis` and another
    /// `across` it.
    pub fn add_tie(&mut self, [a, b]: [usize; 2], axis: Point, along: f64, across: f64) {
        let mut block = Block::outer(axis * (along - across), axis);
        block += Block::scaling(across);
        self.diagonal[a] += block;
        self.diagonal[b] += block;
        self.join(a.min(b), a.max(b), -block);
    }

    /// Adds `stiffness · g gᵀ`, where `g` is given at a few distinct vertices.
    #[inline]
    pub fn add_outer_product(&mut self, stiffness: f64, g: &[(usize, Point)]) {
        for &(row, part) in g {
            if part == Point::ZERO {
                continue;
            }
            let left = part * stiffness;
            self.diagonal[row] += Block::outer(left, part);
            for &(column, right) in g.iter().filter(|e| e.0 > row && e.1 != Point::ZERO) {
                self.join(row, column, Block::outer(left, right));
            }
        }
    }

    /// Factors the matrix as it stands; `None` if it is not finite.
    pub fn factor(&mut self) -> Option<()> {
        for block in &mut self.diagonal {
            *block += Block::scaling(block.trace() * ROUNDING_MARGIN);
        }
        match &mut self.factors {
            Factors::Dense(factors) => factors.compute(&self.diagonal, &self.entries),
            Factors::Sparse(factors) => factors.compute(&self.diagonal, &self.entries),
        }
    }

    /// Replaces forces by the displacements that they cause under the last factors.
    pub fn solve(&mut self, forces: &mut [Point]) -> Option<()> {
        match &self.factors {
            Factors::Dense(factors) => factors.solve(forces),
            Factors::Sparse(factors) => factors.solve(forces),
        }
    }
}
