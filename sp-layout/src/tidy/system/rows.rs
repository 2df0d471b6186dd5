//! The blocks left of the diagonal, row by row in the order of elimination.
//!
//! They are copied, not indexed. The elimination branches too often to fetch scattered blocks
//! ahead, and in a large matrix it would spend a third of its time waiting for them. Unlike `Groups`,
//! this keeps its memory from step to step, and the columns apart from the blocks.

use std::ops::Range;

use super::block::{Block, Entry};

#[derive(Default)]
pub struct Rows {
    /// Where each row starts in `columns` and `blocks`.
    starts: Vec<u32>,
    /// A column can come up several times in a row, and its blocks add up.
    columns: Vec<u32>,
    /// Each transposed.
    blocks: Vec<Block>,
}

impl Rows {
    /// `rank` has each vertex's row.
    pub fn fill(&mut self, rank: &[u32], entries: &[Entry]) {
        let ranks = |entry: &Entry| entry.ends.map(|v| rank[v as usize]);
        self.starts.clear();
        self.starts.resize(rank.len() + 2, 0);
        for [a, b] in entries.iter().map(ranks) {
            self.starts[a.max(b) as usize + 2] += 1;
        }
        for row in 2..self.starts.len() {
            self.starts[row] += self.starts[row - 1];
        }
        self.columns.resize(entries.len(), 0);
        self.blocks.resize(entries.len(), Block::ZERO);
        for entry in entries {
            let [a, b] = ranks(entry);
            let next = &mut self.starts[a.max(b) as usize + 1];
            self.columns[*next as usize] = a.min(b);
            self.blocks[*next as usize] = entry.block.transposed_if(a > b);
            *next += 1;
        }
    }

    fn range(&self, row: u32) -> Range<usize> {
        self.starts[row as usize] as usize..self.starts[row as usize + 1] as usize
    }

    pub fn columns(&self, row: u32) -> &[u32] {
        &self.columns[self.range(row)]
    }

    pub fn blocks(&self, row: u32) -> &[Block] {
        &self.blocks[self.range(row)]
    }
}
