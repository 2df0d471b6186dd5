//! A sparse positive definite matrix with two rows a vertex, summed from terms.

mod block;
mod factors;

use block::Block;
use factors::{Entry, Factors};

use super::space::Point;

/// The share by which the diagonal is raised, so that rounding cannot make a pivot negative where
/// a tiny gap makes the matrix very stiff.
const ROUNDING_MARGIN: f64 = 1e-13;

pub struct System {
    diagonal: Vec<Block>,
    /// One of each two mirrored blocks. Those in one place add up.
    entries: Vec<Entry>,
    factors: Factors,
}

impl System {
    pub fn new(vertex_count: usize) -> Self {
        Self {
            diagonal: vec![Block::ZERO; vertex_count],
            entries: Vec::new(),
            factors: Factors::new(vertex_count),
        }
    }

    /// Sets the matrix to zero. The last factors remain.
    pub fn clear(&mut self) {
        self.diagonal.fill(Block::ZERO);
        self.entries.clear();
    }

    /// Adds `block` in the row of `a` and the column of `b`, and its mirror image.
    fn join(&mut self, a: usize, b: usize, block: Block) {
        let ends = [a as u32, b as u32];
        self.entries.push(Entry { ends, block });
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
        self.join(a, b, -block);
    }

    /// Adds `stiffness · g gᵀ`, where `g` is given at a few distinct vertices.
    #[inline]
    pub fn add_outer_product(&mut self, stiffness: f64, g: &[(usize, Point)]) {
        for (i, &(row, part)) in g.iter().enumerate() {
            if part == Point::ZERO {
                continue;
            }
            let left = part * stiffness;
            self.diagonal[row] += Block::outer(left, part);
            for &(column, right) in g[..i].iter().filter(|entry| entry.1 != Point::ZERO) {
                self.join(row, column, Block::outer(left, right));
            }
        }
    }

    /// Factors the matrix as it stands; `None` if it is not finite.
    pub fn factor(&mut self) -> Option<()> {
        for block in &mut self.diagonal {
            *block += Block::scaling(block.trace() * ROUNDING_MARGIN);
        }
        self.factors.compute(&self.diagonal, &self.entries)
    }

    /// Replaces forces by the displacements that they cause under the last factors.
    pub fn solve(&mut self, forces: &mut [Point]) -> Option<()> {
        self.factors.solve(forces)
    }
}
