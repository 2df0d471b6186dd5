//! A table of numbers, with or without names for its rows and columns.

use super::{
    evidence::{Body, counts_up, has_no_repeat, is_missing},
    feed::Feed,
    rows::{Row, is_number},
};
use crate::{
    error::{Result, malformed, quoted},
    model::natural,
    read::arcs::Arcs,
};

/// Whether a cell marks an edge, if it is an entry of a matrix at all.
pub(crate) fn entry(cell: &str) -> Option<bool> {
    let is = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(cell));
    match cell {
        "0" => Some(false),
        "1" => Some(true),
        // Judged from the digits, since `1e-400` is zero only to a float.
        _ if is_number(cell) => {
            let mut mantissa = cell.bytes().take_while(|byte| !b"eE".contains(byte));
            Some(mantissa.any(|byte| matches!(byte, b'1'..=b'9')))
        }
        _ if is_missing(cell) || is(&["false", "no", "∞"]) => Some(false),
        _ => is(&["true", "yes", "x"]).then_some(true),
    }
}

#[derive(Default)]
pub(super) struct Grid {
    /// Where it starts, below any title.
    pub at: usize,
    pub has_title: bool,
    pub rows: usize,
    pub columns: usize,
    pub row_names: Option<Vec<String>>,
    pub column_names: Option<Vec<String>>,
    /// The row and column of each entry that is not zero.
    pub entries: Arcs,
    pub is_weighted: bool,
}

fn is_entries(row: &Row<'_>, from: usize) -> bool {
    let mut cells = row.fields.iter().skip(from).flatten();
    cells.all(|cell| entry(cell).is_some())
}

/// Whether the row is one word of zeros and ones.
pub(super) fn is_packed(row: &Row<'_>) -> bool {
    let is_bits = |word: &str| word.len() > 2 && word.bytes().all(|byte| b"01".contains(&byte));
    row.extent() == 1 && row.get(0).is_some_and(is_bits)
}

/// The empty columns to the left of a matrix with names.
fn indent(sample: &[Row<'_>]) -> usize {
    let start = |row: &Row<'_>| row.fields.iter().position(Option::is_some).unwrap_or(0);
    let named = sample.last().filter(|last| !is_entries(last, 0));
    named.map_or(0, start)
}

/// How many rows are a title, or give the size.
pub(super) fn title_rows(sample: &[Row<'_>], feed: Feed<'_>) -> usize {
    let Some((last, top)) = sample.split_last() else {
        return 0;
    };
    let width = last.fields.len();
    let is_title = |&(above, row): &(usize, &Row<'_>)| {
        let is_short = row.extent() <= 2 && (width > 2 || is_packed(last)) && !is_packed(row);
        let size = row.get(0).and_then(natural).filter(|&n| n > 2 && is_short);
        let fills_width = row.fields.len() + 1 >= width && row.fields.len() <= width;
        let is_header = fills_width && 2 * row.filled().count() > width - indent(sample);
        let is_named_row = fills_width && row.extent() > 1 && is_entries(row, 1);
        size.is_some_and(|size| feed.has_rows(above + 1 + size as usize))
            || !is_entries(row, 0) && !is_header && !is_named_row
    };
    top.iter().enumerate().take(10).take_while(is_title).count()
}

/// Whether the first of these rows names the columns. `has_rows` tells if all are so many.
fn has_header(rows: &[Row<'_>], has_gap: bool, has_rows: &dyn Fn(usize) -> bool) -> bool {
    let (first, body) = (&rows[0], Body(&rows[1..]));
    let names = |skipped| first.filled().skip(skipped);
    // A symmetric matrix's first row also repeats its first column.
    let repeats_rows = |skipped| names(skipped).zip(body.values(0)).all(|(a, b)| a == b);
    let counts =
        |skipped| matches!(names(skipped).next(), Some("0" | "1")) && counts_up(names(skipped));
    let is_unnamed = |row: &Row<'_>| is_entries(row, 0);
    let has_zeros = |row: &Row<'_>| row.filled().filter(|c| entry(c) == Some(false)).count() > 1;
    if !is_entries(first, 0) && !has_no_repeat(names(0).filter(|name| entry(name).is_some())) {
        // One spoilt entry makes no header.
        false
    } else if !is_entries(first, 1) {
        true
    } else if !is_unnamed(first) {
        body.0.iter().all(is_unnamed) || repeats_rows(1)
    } else if has_gap {
        let has_diagonal = body.0.first().is_some_and(|row| row.get(1).is_some());
        names(1).next().is_some()
            && has_no_repeat(names(0))
            && body.is_unique(0)
            && (counts(0) || repeats_rows(0) && has_diagonal)
    } else {
        let width = first.extent();
        let is_numbered_twice = counts(1) && repeats_rows(1) && body.0.iter().any(has_zeros);
        width > 2 && (counts(0) && has_rows(width + 1) || is_numbered_twice && has_rows(width))
    }
}

/// Whether the first row and the first column hold names.
fn margins(rows: &[Row<'_>], feed: Feed<'_>, above: usize, header: Option<bool>) -> [bool; 2] {
    let first = &rows[0];
    let width = rows.iter().map(|row| row.fields.len()).max().unwrap_or(0);
    let has_rows = |count: usize| feed.has_rows(above + count);
    let is_short = first.fields.len() + 1 == width && !Body(&rows[1..]).is_ragged();
    let has_gap = first.get(0).is_none_or(str::is_empty) || is_short;
    let has_header = header.unwrap_or_else(|| has_header(rows, has_gap, &has_rows));
    let body = Body(&rows[usize::from(has_header)..]);
    let words = body.values(0).filter(|cell| entry(cell).is_none()).count();
    let has_words = words > 1 || words == 1 && body.is_unique(0);
    let is_one_wider = || width > 2 && has_rows(width - 1 + usize::from(has_header));
    let is_zero = |(row, column): (&Row<'_>, usize)| row.get(column).and_then(entry) == Some(false);
    let has_numbers = match has_header {
        true => has_gap || body.is_unique(0) && is_one_wider(),
        false => body.is_unique(0) && body.0.iter().zip(1..).all(is_zero) && is_one_wider(),
    };
    [has_header, has_words || has_numbers]
}

impl Grid {
    pub fn read(mut feed: Feed<'_>, sample: &[Row<'_>], header: Option<bool>) -> Result<Self> {
        let (mut grid, mut row) = (Self::default(), Row::default());
        let above = title_rows(sample, feed);
        let (indent, mut sample) = (indent(sample), sample.to_vec());
        let outdent = |row: &mut Row<'_>| {
            drop(
                row.fields
                    .drain(..indent.min(row.extent().saturating_sub(1))),
            )
        };
        sample.iter_mut().for_each(outdent);
        let Some(first) = sample.get(above) else {
            return Ok(grid);
        };
        let is_packed = sample[above..].iter().all(is_packed);
        let [has_header, has_names] = match is_packed {
            true => [false; 2],
            false => margins(&sample[above..], feed, above, header),
        };
        grid.at = first.at;
        grid.has_title = sample[..above].iter().any(|row| !is_entries(row, 0));
        for _ in 0..above + usize::from(has_header) {
            feed.next_filled(&mut row)?;
        }
        if has_header {
            let is_short = sample[above + 1..]
                .iter()
                .any(|row| row.extent() > first.fields.len());
            let names = first.fields[..first.extent()].iter();
            let names = names.skip(usize::from(has_names && !is_short));
            grid.column_names = Some(names.map(|n| n.as_deref().unwrap_or("").into()).collect());
        }
        grid.row_names = has_names.then(Vec::new);
        let mut lengths = Vec::new();
        while feed.next_filled(&mut row)? {
            outdent(&mut row);
            if !row.is_rule() {
                lengths.push((grid.add(&row, is_packed)?, row.at));
            }
        }
        grid.check_lengths(&lengths)?;
        Ok(grid)
    }

    /// Adds a row, and returns its number of cells.
    fn add(&mut self, row: &Row<'_>, is_packed: bool) -> Result<usize> {
        let mut cells: Vec<&str> = row
            .fields
            .iter()
            .map(|c| c.as_deref().unwrap_or(""))
            .collect();
        if is_packed {
            cells = cells[0].split_inclusive(|_| true).collect();
        } else if let Some(names) = &mut self.row_names {
            names.push(cells.remove(0).into());
        }
        for (column, cell) in cells.iter().enumerate() {
            let is_edge = entry(cell).ok_or_else(|| {
                let message = format!("the matrix's entry {} is not a number", quoted(cell));
                malformed(
                    row.at,
                    message,
                    "write 0 for no edge, and a weight or 1 for an edge",
                )
            })?;
            if is_edge {
                let is_weight = *cell != "1" && is_number(cell) && cell.parse() != Ok(1.0);
                self.is_weighted |= is_weight;
                let weight = self
                    .is_weighted
                    .then_some(if is_weight { *cell } else { "1" });
                self.entries
                    .push([self.rows as u32, column as u32], weight, row.at)?;
            }
            if !cell.is_empty() {
                self.columns = self.columns.max(column + 1);
            }
        }
        self.rows += 1;
        Ok(cells.len())
    }

    /// Rows must be of one length, or make a lower triangle.
    fn check_lengths(&mut self, lengths: &[(usize, usize)]) -> Result<()> {
        let is_triangle = self.rows > 2 && lengths.iter().zip(1..).all(|(row, i)| row.0 == i);
        let filled = self.columns;
        self.columns = match &self.column_names {
            Some(names) => names.len(),
            // The last columns may be blank.
            None if lengths.iter().all(|row| row.0 == self.rows) => self.rows,
            None => filled,
        };
        let due = lengths.first().map_or(0, |row| row.0).min(self.columns);
        let is_wrong = |row: &&(usize, usize)| {
            (row.0 < self.columns || row.0 > due && due < self.columns) && !is_triangle
                || filled > self.columns && row.0 >= filled
        };
        if self.is_weighted {
            self.entries.weigh_the_rest("1");
        }
        lengths
            .iter()
            .find(is_wrong)
            .map_or(Ok(()), |&(length, at)| {
                let columns = self.columns;
                let message =
                    format!("this row has {length} entries, but the matrix {columns} columns");
                Err(malformed(
                    at,
                    message,
                    "give each row an entry for every column",
                ))
            })
    }
}
