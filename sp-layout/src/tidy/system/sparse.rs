//! Sparse Cholesky factors `L Lᵀ`, row by row, with a 2 × 2 block for each entry.
//!
//! The pattern changes at every step of the descent, so finding it must cost less than using it.
//! On blocks it is a quarter of the size, and an order of elimination serves for many steps.

use rac_plan::Groups;

use super::block::{Block, Entry};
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
    /// The elimination tree: the first row below the diagonal in each column.
    parent: Vec<u32>,
    /// Where each column starts in `rows` and `blocks`.
    starts: Vec<usize>,
    rows: Vec<u32>,
    blocks: Vec<Block>,
    /// The inverses of the diagonal blocks; empty unless the factors are sound.
    pivots: Vec<Block>,
}

/// For each row, the entries left of the diagonal: their columns, and their places in the list.
type Rows = Groups<[u32; 2]>;

impl Sparse {
    pub fn new(size: usize) -> Self {
        Self {
            rank: (0..size as u32).collect(),
            ..Self::default()
        }
    }

    pub fn compute(&mut self, diagonal: &[Block], entries: &[Entry]) -> Option<()> {
        self.pivots.clear();
        let mut rows = self.by_row(entries);
        if self.find_pattern(&rows, self.most_fill).is_none() {
            self.reorder(&rows)?;
            rows = self.by_row(entries);
            let fill = self.find_pattern(&rows, usize::MAX)?;
            self.most_fill = (fill as f64 * FILL_GROWTH) as usize;
        }
        self.eliminate(&rows, diagonal, entries);
        if !self.pivots.iter().all(|pivot| pivot.trace().is_finite()) {
            self.pivots.clear();
            return None;
        }
        Some(())
    }

    fn by_row(&self, entries: &[Entry]) -> Rows {
        let placed = entries.iter().zip(0..).map(|(entry, place)| {
            let [a, b] = entry.ends.map(|v| self.rank[v as usize]);
            (a.max(b), [a.min(b), place])
        });
        Groups::new(self.rank.len(), placed)
    }

    /// Chooses the order by approximate minimum degree.
    fn reorder(&mut self, rows: &Rows) -> Option<()> {
        let size = self.rank.len() as u32;
        let (mut starts, mut columns, mut row) = (vec![0], Vec::new(), Vec::new());
        for k in 0..size {
            row.clear();
            row.extend(rows.get(k).iter().map(|entry| entry[0] as isize));
            // `amd` expects the diagonal.
            row.push(k as isize);
            row.sort_unstable();
            row.dedup();
            columns.extend_from_slice(&row);
            starts.push(columns.len() as isize);
        }
        let control = amd::Control::default();
        let (_, new_rank, _) = amd::order(size as isize, &starts, &columns, &control).ok()?;
        for rank in &mut self.rank {
            *rank = new_rank[*rank as usize] as u32;
        }
        Some(())
    }

    /// Builds the elimination tree and sizes the columns. Returns the number of blocks, unless it
    /// reaches `limit`.
    fn find_pattern(&mut self, rows: &Rows, limit: usize) -> Option<usize> {
        let size = self.rank.len();
        self.parent = vec![NONE; size];
        self.starts = vec![0; size + 1];
        let (mut last_row, mut fill) = (vec![NONE; size], 0);
        for k in 0..size as u32 {
            last_row[k as usize] = k;
            for &[column, _] in rows.get(k) {
                let mut j = column as usize;
                while last_row[j] != k {
                    last_row[j] = k;
                    self.starts[j + 1] += 1;
                    fill += 1;
                    self.parent[j] = self.parent[j].min(k);
                    j = self.parent[j] as usize;
                }
            }
            if fill >= limit {
                return None;
            }
        }
        for j in 0..size {
            self.starts[j + 1] += self.starts[j];
        }
        self.rows.resize(fill, 0);
        self.blocks.resize(fill, Block::ZERO);
        Some(fill)
    }

    /// Each row of `L` solves a triangular system in the rows above it.
    fn eliminate(&mut self, rows: &Rows, diagonal: &[Block], entries: &[Entry]) {
        let size = self.rank.len();
        self.pivots.resize(size, Block::ZERO);
        for (&k, &block) in self.rank.iter().zip(diagonal) {
            self.pivots[k as usize] = block;
        }
        let mut ends = self.starts.clone();
        let mut last_row = vec![NONE; size];
        // The row under way, transposed, and its columns, each after its ancestors.
        let mut row = vec![Block::ZERO; size];
        let mut columns = Vec::new();
        for k in 0..size as u32 {
            last_row[k as usize] = k;
            for &[column, place] in rows.get(k) {
                let Entry { ends, block } = entries[place as usize];
                let mut j = column as usize;
                row[j] += match self.rank[ends[0] as usize] == column {
                    true => block,
                    false => block.transposed(),
                };
                let known = columns.len();
                while last_row[j] != k {
                    last_row[j] = k;
                    columns.push(j);
                    j = self.parent[j] as usize;
                }
                columns[known..].reverse();
            }
            let mut pivot = self.pivots[k as usize];
            while let Some(j) = columns.pop() {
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
