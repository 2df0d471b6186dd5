//! Sparse Cholesky factors `L Lᵀ`, row by row, with a 2 × 2 block for each entry.
//!
//! The pattern changes at every step of the descent, so finding it must cost less than using it.
//! On blocks it is a quarter of the size, and an order of elimination serves for many steps.

use super::{
    block::{Block, Entry},
    rows::Rows,
};
use crate::tidy::space::Point;

/// An order is kept until the factors have grown by this factor.
const FILL_GROWTH: f64 = 1.3;
const NONE: u32 = u32::MAX;

/// Rows and columns are numbered in the order of elimination.
#[derive(Default)]
pub struct Sparse {
    /// Each vertex's row.
    rank: Vec<u32>,
    /// The number of blocks in `L` at which the order is chosen afresh.
    most_fill: usize,
    matrix: Rows,
    /// The columns of each row of `L`, each after its ancestors in the elimination tree.
    pattern: Vec<u32>,
    pattern_ends: Vec<usize>,
    /// Where each column starts in `rows` and `blocks`.
    starts: Vec<usize>,
    rows: Vec<u32>,
    blocks: Vec<Block>,
    /// The inverses of the diagonal blocks; empty unless the factors are sound.
    pivots: Vec<Block>,
}

impl Sparse {
    pub fn new(size: usize) -> Self {
        Self {
            rank: (0..size as u32).collect(),
            ..Self::default()
        }
    }

    pub fn compute(&mut self, diagonal: &[Block], entries: &[Entry]) -> Option<()> {
        self.pivots.clear();
        self.matrix.fill(&self.rank, entries);
        if self.find_pattern(self.most_fill).is_none() {
            self.reorder()?;
            self.matrix.fill(&self.rank, entries);
            let fill = self.find_pattern(usize::MAX)?;
            self.most_fill = (fill as f64 * FILL_GROWTH) as usize;
        }
        self.eliminate(diagonal);
        if !self.pivots.iter().all(|pivot| pivot.trace().is_finite()) {
            self.pivots.clear();
            return None;
        }
        Some(())
    }

    /// Chooses the order by approximate minimum degree.
    fn reorder(&mut self) -> Option<()> {
        let size = self.rank.len() as u32;
        let (mut starts, mut columns, mut row) = (vec![0], Vec::new(), Vec::new());
        for k in 0..size {
            row.clear();
            row.extend(self.matrix.columns(k).iter().map(|&j| j as i32));
            // `amd` expects the diagonal.
            row.push(k as i32);
            row.sort_unstable();
            row.dedup();
            columns.extend_from_slice(&row);
            starts.push(columns.len() as i32);
        }
        let control = amd::Control::default();
        let (_, new_rank, _) = amd::order(size as i32, &starts, &columns, &control).ok()?;
        for rank in &mut self.rank {
            *rank = new_rank[*rank as usize] as u32;
        }
        Some(())
    }

    /// Lists the rows by way of the elimination tree, and sizes the columns. Returns the number of
    /// blocks, unless it reaches `limit`.
    fn find_pattern(&mut self, limit: usize) -> Option<usize> {
        let size = self.rank.len();
        let mut parent = vec![NONE; size];
        self.starts = vec![0; size + 1];
        self.pattern.clear();
        self.pattern_ends.clear();
        let mut last_row = vec![NONE; size];
        for k in 0..size as u32 {
            last_row[k as usize] = k;
            for &column in self.matrix.columns(k) {
                let (mut j, known) = (column as usize, self.pattern.len());
                while last_row[j] != k {
                    last_row[j] = k;
                    self.starts[j + 1] += 1;
                    self.pattern.push(j as u32);
                    parent[j] = parent[j].min(k);
                    j = parent[j] as usize;
                }
                self.pattern[known..].reverse();
            }
            self.pattern_ends.push(self.pattern.len());
            if self.pattern.len() >= limit {
                return None;
            }
        }
        let fill = self.pattern.len();
        for j in 0..size {
            self.starts[j + 1] += self.starts[j];
        }
        self.rows.resize(fill, 0);
        self.blocks.resize(fill, Block::ZERO);
        Some(fill)
    }

    /// Each row of `L` solves a triangular system in the rows above it.
    fn eliminate(&mut self, diagonal: &[Block]) {
        let size = self.rank.len();
        self.pivots.resize(size, Block::ZERO);
        for (&k, &block) in self.rank.iter().zip(diagonal) {
            self.pivots[k as usize] = block;
        }
        let mut ends = self.starts.clone();
        // The row under way, transposed.
        let mut row = vec![Block::ZERO; size];
        let mut start = 0;
        for (k, &end) in (0..).zip(&self.pattern_ends) {
            for (&j, &block) in self.matrix.columns(k).iter().zip(self.matrix.blocks(k)) {
                row[j as usize] += block;
            }
            let mut pivot = self.pivots[k as usize];
            let columns = &self.pattern[std::mem::replace(&mut start, end)..end];
            for j in columns.iter().rev().map(|&j| j as usize) {
                let solved = self.pivots[j] * std::mem::take(&mut row[j]);
                let (above, less) = (self.starts[j]..ends[j], -solved);
                for (&i, &block) in self.rows[above.clone()].iter().zip(&self.blocks[above]) {
                    row[i as usize] += block * less;
                }
                let block = solved.transposed();
                pivot += block * less;
                (self.rows[ends[j]], self.blocks[ends[j]]) = (k, block);
                ends[j] += 1;
            }
            self.pivots[k as usize] = pivot.inverse_root();
        }
    }

    /// The blocks below the diagonal in column `j`, with their rows.
    fn column(&self, j: usize) -> impl Iterator<Item = (usize, Block)> {
        let range = self.starts[j]..self.starts[j + 1];
        let rows = self.rows[range.clone()].iter().map(|&i| i as usize);
        rows.zip(self.blocks[range].iter().copied())
    }

    pub fn solve(&self, forces: &mut [Point]) -> Option<()> {
        if self.pivots.len() != forces.len() {
            return None;
        }
        let mut x = vec![Point::ZERO; forces.len()];
        for (&k, &force) in self.rank.iter().zip(&*forces) {
            x[k as usize] = force;
        }
        for (j, &pivot) in self.pivots.iter().enumerate() {
            let solved = pivot * x[j];
            x[j] = solved;
            self.column(j).for_each(|(i, block)| x[i] -= block * solved);
        }
        for (j, pivot) in self.pivots.iter().enumerate().rev() {
            let below = self.column(j).map(|(i, block)| block.transposed() * x[i]);
            x[j] = pivot.transposed() * (x[j] - below.sum());
        }
        for (&k, force) in self.rank.iter().zip(forces) {
            *force = x[k as usize];
        }
        Some(())
    }
}
