//! The cells of one sheet, and their text as TSV.

use crate::{
    error::{Result, within},
    limits,
};

/// The most rows that any spreadsheet program has.
const ROWS: usize = 1 << 24;

#[derive(Default)]
pub(super) struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    /// The row, the column and the text of each cell that has some.
    cells: Vec<(u32, u32, Box<str>)>,
}

/// The bytes that the cells of a workbook may still come to. A shared string or a repeated row
/// stands for much more than it takes.
pub(super) struct Budget(pub usize);

impl Budget {
    pub fn spend(&mut self, bytes: usize) -> Result<()> {
        let left = self
            .0
            .checked_sub(bytes)
            .ok_or_else(super::archive::too_large)?;
        self.0 = left;
        Ok(())
    }
}

impl Sheet {
    pub fn new(name: &str, is_hidden: bool) -> Self {
        Self {
            name: name.into(),
            is_hidden,
            cells: Vec::new(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    /// Whether more than one column is in use, as on a sheet of remarks it is not.
    pub fn has_columns(&self) -> bool {
        self.cells.iter().any(|cell| cell.1 != self.cells[0].1)
    }

    pub fn set(
        &mut self,
        [row, column]: [usize; 2],
        text: &str,
        budget: &mut Budget,
    ) -> Result<()> {
        let text = text.trim();
        if !text.is_empty() {
            within(row, ROWS, "rows", 0)?;
            within(column, limits::COLUMNS, "columns", 0)?;
            budget.spend(text.len() + 8)?;
            self.cells.push((row as u32, column as u32, text.into()));
        }
        Ok(())
    }

    /// One line for each row, from the first column in use. A single column is left as it is,
    /// since it may hold whole lines of a table.
    pub fn text(&mut self, budget: &mut Budget) -> Result<String> {
        self.cells.sort_by_key(|cell| (cell.0, cell.1));
        self.cells.dedup_by_key(|cell| (cell.0, cell.1));
        let columns = || self.cells.iter().map(|cell| cell.1);
        let (first, last) = (columns().min().unwrap_or(0), columns().max().unwrap_or(0));
        let (mut text, mut line) = (String::new(), 0);
        for row in self.cells.chunk_by(|a, b| a.0 == b.0) {
            budget.spend((row[0].0 - line + last - first) as usize)?;
            text.extend((line..row[0].0).map(|_| '\n'));
            line = row[0].0;
            let mut column = first;
            for (_, place, cell) in row {
                text.extend((column..*place).map(|_| '\t'));
                column = *place;
                let needs_quotes = cell.contains(['\t', '\n', '\r', '"', ',', ';', '|']);
                match needs_quotes && first < last {
                    true => text.extend(["\"", &cell.replace('"', "\"\"").replace('\r', ""), "\""]),
                    false => text += cell,
                }
            }
            text.extend((column..last).map(|_| '\t'));
        }
        Ok(text)
    }
}
