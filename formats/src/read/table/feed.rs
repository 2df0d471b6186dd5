//! The rows of a table, from its text or from a printed list.

use super::rows::{Row, Rows, SPACE};
use crate::error::{Result, count_lines};

/// The number of rows from which a table is judged.
pub(super) const SAMPLE: usize = 200;

/// The rows that are still to come.
#[derive(Clone, Copy)]
pub(super) enum Feed<'a> {
    Text(Rows<'a>),
    Listed(&'a [Row<'a>]),
}

impl<'a> Feed<'a> {
    /// Reads into as many of `batch` as it can. Returns their number, and whether more may come.
    #[inline(never)]
    pub fn read_many(&mut self, batch: &mut [Row<'a>]) -> (usize, Result<bool>) {
        match self {
            Self::Text(rows) => {
                for (count, row) in batch.iter_mut().enumerate() {
                    match rows.read(row) {
                        Ok(true) => {}
                        end => return (count, end),
                    }
                }
                (batch.len(), Ok(true))
            }
            Self::Listed(rows) => {
                let (taken, rest) = rows.split_at(batch.len().min(rows.len()));
                batch[..taken.len()].clone_from_slice(taken);
                *rows = rest;
                (taken.len(), Ok(taken.len() == batch.len()))
            }
        }
    }

    fn next(&mut self, row: &mut Row<'a>) -> Result<bool> {
        self.read_many(std::slice::from_mut(row)).1
    }

    /// Reads the next row with data, and tells whether there was one.
    pub fn next_filled(&mut self, row: &mut Row<'a>) -> Result<bool> {
        while self.next(row)? {
            if row.filled().next().is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The same, but an empty list counts, as an empty line does not.
    pub fn next_list(&mut self, row: &mut Row<'a>) -> Result<bool> {
        match self {
            Self::Text(_) => self.next_filled(row),
            Self::Listed(_) => self.next(row),
        }
    }

    /// The rows with data, up to the first that cannot be split.
    pub fn rows(mut self) -> impl Iterator<Item = Row<'a>> {
        std::iter::from_fn(move || {
            let mut row = Row::default();
            self.next_filled(&mut row).ok()?.then_some(row)
        })
    }

    pub fn sample(self) -> Vec<Row<'a>> {
        self.rows().take(SAMPLE).collect()
    }

    /// Whether exactly `count` rows have data.
    pub fn has_rows(mut self, count: usize) -> bool {
        // Counting lines is many times as fast as splitting them.
        if let Self::Text(rows) = self
            && count > SAMPLE
            && !(count - 1..2 * count + SAMPLE)
                .contains(&(count_lines(rows.text.as_bytes()) as usize))
        {
            return false;
        }
        let (mut row, mut seen) = (Row::default(), 0);
        while seen <= count && self.next_filled(&mut row) == Ok(true) {
            seen += 1;
        }
        seen == count
    }

    /// The number of fields in the last line, which in networkx's adjacency lists is one.
    pub fn last_extent(self) -> usize {
        let last = match self {
            Self::Text(rows) => {
                let at = rows.text.trim_end().rfind('\n').map_or(0, |end| end + 1);
                Self::Text(Rows { at, ..rows }).rows().next()
            }
            Self::Listed(rows) => rows.last().cloned(),
        };
        last.map_or(0, |row| row.extent())
    }

    pub fn is_spaced(self) -> bool {
        matches!(self, Self::Text(rows) if rows.delimiter == SPACE)
    }

    /// Whether the first field of `row` is in double quotes.
    pub fn is_quoted(self, row: &Row<'_>) -> bool {
        matches!(self, Self::Text(rows) if rows.text[row.at..].starts_with('"'))
    }
}
