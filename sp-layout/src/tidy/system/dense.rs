//! The factors `L D Lᵀ` of a matrix so small that following its pattern would not pay.

use super::block::{Block, Entry, sound_pivot};
use crate::tidy::space::Point;

#[derive(Default)]
pub struct Dense {
    size: usize,
    /// Row by row: `Lᵀ` above the diagonal, and the inverse of `D` on it.
    cells: Vec<f64>,
}

impl Dense {
    pub fn compute(&mut self, diagonal: &[Block], entries: &[Entry]) -> Option<()> {
        let size = 2 * diagonal.len();
        self.size = size;
        self.cells.clear();
        self.cells.resize(size * size, 0.0);
        // The matrix itself stands below the diagonal until its row has been used.
        let own = (diagonal.iter().zip(0..)).map(|(&block, v)| ([v, v], block));
        for ([a, b], block) in own.chain(entries.iter().map(|e| (e.ends, e.block))) {
            for (axis, column) in block.columns().into_iter().enumerate() {
                let place = (2 * b as usize + axis) * size + 2 * a as usize;
                self.cells[place] += column.x;
                self.cells[place + 1] += column.y;
            }
        }
        for k in 0..size {
            let (done, row) = self.cells.split_at_mut(k * size);
            for (j, above) in done.chunks_exact_mut(size).enumerate() {
                let value = row[j];
                above[k] = value * above[j];
                for (cell, factor) in row[j + 1..=k].iter_mut().zip(&above[j + 1..]) {
                    *cell -= factor * value;
                }
            }
            row[k] = 1.0 / sound_pivot(row[k]);
        }
        self.cells.last()?.is_finite().then_some(())
    }

    pub fn solve(&self, forces: &mut [Point]) -> Option<()> {
        if self.size != 2 * forces.len() {
            return None;
        }
        let mut x: Vec<f64> = forces.iter().flat_map(|p| [p.x, p.y]).collect();
        let rows = || self.cells.chunks_exact(self.size).enumerate();
        for (j, row) in rows() {
            let value = x[j];
            for (later, factor) in x[j + 1..].iter_mut().zip(&row[j + 1..]) {
                *later -= factor * value;
            }
        }
        for (j, row) in rows().rev() {
            let later = x[j + 1..].iter().zip(&row[j + 1..]);
            x[j] = x[j] * row[j] - later.map(|(x, factor)| x * factor).sum::<f64>();
        }
        for (force, pair) in forces.iter_mut().zip(x.chunks_exact(2)) {
            *force = Point::new(pair[0], pair[1]);
        }
        Some(())
    }
}
