//! Tells a matrix from a list of weighted edges.

use super::{
    evidence::{Body, whole},
    feed::{Feed, SAMPLE},
    grid::{Grid, entry, is_packed, title_rows},
    matrix::{Shape, build},
    readings::{columns_setting, of_format},
    rows::Row,
    vocabulary::{Role, paired_ends, role},
};
use crate::{
    Format::{self, AdjacencyMatrix, Biadjacency, Incidence},
    Graph, Reading, Setting,
    advice::{Advice, advice},
    error::{Result, ambiguous, undecided},
    read::Context,
};

enum Finding {
    NoMatrix,
    Surely(Format),
    Perhaps(&'static [Format]),
}

/// How the first rows look as an edge list.
struct AsList {
    /// The first two columns, or those after a row index.
    ends: [usize; 2],
    /// Whether these hold numbers of vertices, without a loop or a repeat.
    is_simple: bool,
    /// Whether a header has names such as `u`, `v` or `weight`.
    is_announced: bool,
    /// Whether the rows start with names other than their numbers, and whether all those differ.
    has_words: bool,
    has_own_words: bool,
    /// Whether over a quarter of the later cells are zero.
    is_sparse: bool,
}

/// The graph if the rows are a matrix beyond doubt, and an error if they may be one.
pub(super) fn recognise(
    context: &Context<'_>,
    feed: Feed<'_>,
    sample: &[Row<'_>],
) -> Result<Option<Graph>> {
    let Some(last) = sample
        .last()
        .filter(|row| row.fields.len() > 2 || is_packed(row))
    else {
        return Ok(None);
    };
    let rows = &sample[title_rows(sample, feed)..];
    let cells = || {
        rows[1..]
            .iter()
            .flat_map(|row| row.fields.iter().skip(1).flatten())
    };
    let count = |kind| cells().filter(|cell| entry(cell) == kind).count();
    let is_sparse = 4 * count(Some(false)) > cells().count();
    let is_bits = cells().all(|cell| whole(cell).is_none_or(|n| n == 0 || n == 1));
    // A long and narrow table is not read twice to find that it is no matrix.
    let is_long = sample.len() == SAMPLE && last.fields.len() + 12 < SAMPLE && !is_packed(last);
    if is_long && (last.fields.len() < 4 || !is_bits && !is_sparse) {
        return Ok(None);
    }
    let grid = match Grid::read(feed, sample, context.options.header) {
        Ok(grid) => grid,
        Err(error) if is_damaged(rows) => return Err(error.or(name_the_columns())),
        Err(_) => return Ok(None),
    };
    let shape = Shape::of(&grid);
    let list = AsList::of(&grid, rows, is_sparse);
    let formats = match weigh(&grid, shape, &list) {
        Finding::NoMatrix if !list.is_announced && is_damaged(rows) => {
            let message = "this looks like an adjacency matrix with further rows or columns";
            let remedy = advice!["leave only the matrix and its names", name_the_columns()];
            return Err(ambiguous(grid.at, message, remedy));
        }
        Finding::NoMatrix => return Ok(None),
        Finding::Surely(format) => return build(context, grid, format).map(Some),
        Finding::Perhaps(formats) => formats,
    };
    let possible = formats
        .iter()
        .filter(|&&f| f != Incidence || shape.is_incidence);
    let mut readings: Vec<_> = possible.map(|&format| of_format(format)).collect();
    if !is_sparse && Body(rows).is_unique(0) && !list.has_words {
        let mut lists = of_format(Format::AdjacencyList);
        lists
            .settings
            .extend(grid.column_names.as_ref().map(|_| Setting::Header(true)));
        readings.push(lists);
    }
    if list.is_simple || grid.is_weighted {
        readings.push(Reading::new(
            "one edge in each row",
            [columns_setting(list.ends)],
        ));
    }
    let (rows, columns) = (grid.rows, grid.columns);
    let message = format!("this may be a matrix, of {rows} rows and {columns} columns");
    Err(undecided(grid.at, message, readings))
}

fn name_the_columns() -> Advice {
    advice![
        "; if this is an edge list, name the ends with ",
        Setting::Columns(None)
    ]
}

/// Whether the rows are nearly a matrix. One with a fault must not pass for an edge list.
fn is_damaged(rows: &[Row<'_>]) -> bool {
    let (body, width) = (Body(&rows[1..]), Body(rows).width());
    if width < 4 || rows.len() < 4 || rows.len().abs_diff(width.min(SAMPLE)) > 4 {
        return false;
    }
    let kinds = || body.0.iter().flat_map(Row::filled).map(entry);
    let count = |kind| kinds().filter(|&found| found == kind).count();
    let is_numbers = 2 * count(None) < kinds().count();
    let names_again = |header: &Row<'_>| {
        let names = header.filled().filter(|name| entry(name).is_none());
        names.take(10).filter(|name| body.contains(name)).count() > 2
    };
    let start =
        (0..width.min(100)).find(|&c| 2 * body.values(c).filter_map(entry).count() > rows.len());
    let has_zero = |&column: &usize| body.values(column).any(|cell| entry(cell) == Some(false));
    let is_no_list = start.is_some_and(|column| !body.is_simple([column, column + 1]))
        && (0..width.min(100)).filter(has_zero).count() > 2;
    let has_names = [0, 1].iter().all(|&column| {
        body.values(column)
            .filter(|cell| entry(cell).is_none())
            .count()
            > 2
    });
    is_numbers
        && (4 * count(Some(false)) > kinds().count() && is_no_list && !has_names
            || rows[0].filled().all(|name| entry(name).is_none()) && names_again(&rows[0]))
}

impl AsList {
    fn of(grid: &Grid, rows: &[Row<'_>], is_sparse: bool) -> Self {
        let header = grid.column_names.as_ref().map(|_| &rows[0]);
        let body = Body(&rows[usize::from(header.is_some())..]);
        let has_index = grid.row_names.is_some() && body.counts(0);
        let has_words = grid.row_names.is_some() && !has_index;
        let ends = if has_index { [1, 2] } else { [0, 1] };
        let is_vertex = |cell| whole(cell).is_some_and(|number| number >= 0);
        let announces = |header: &Row<'_>| {
            let is_square = grid.rows == grid.columns && grid.rows > 2;
            (2..header.extent().min(100)).any(|column| role(header, column) == Role::Attribute)
                || !is_square && paired_ends(header, body.0).is_some()
        };
        Self {
            ends,
            is_simple: !has_words
                && !body.0.iter().all(is_packed)
                && body.is_simple(ends)
                && ends
                    .iter()
                    .all(|&column| body.values(column).all(is_vertex)),
            is_announced: header.is_some_and(announces),
            has_words,
            has_own_words: has_words && body.is_unique(0),
            is_sparse,
        }
    }
}

fn weigh(grid: &Grid, shape: Shape, list: &AsList) -> Finding {
    use Finding::*;
    if shape.has_same_names && (list.has_words || !list.is_simple && grid.rows > 2) {
        Surely(AdjacencyMatrix)
    } else if list.is_announced && !shape.has_same_names || grid.rows < 2 {
        NoMatrix
    } else if shape.is_square && !shape.has_two_sides && grid.rows > 2 {
        weigh_square(grid, shape, list)
    } else if list.is_simple || !list.has_words && grid.rows.min(grid.columns) < 3 {
        NoMatrix
    } else if shape.shares_names && list.has_words {
        Perhaps(&[AdjacencyMatrix])
    } else if list.has_words && !list.has_own_words {
        NoMatrix
    } else if list.has_words && shape.has_two_sides && !shape.is_incidence && !grid.is_weighted {
        Surely(Biadjacency)
    } else if !grid.is_weighted
        || list.is_sparse && grid.columns > 3
        || list.has_words && grid.columns > 2
    {
        Perhaps(&[Incidence, Biadjacency])
    } else {
        NoMatrix
    }
}

fn weigh_square(grid: &Grid, shape: Shape, list: &AsList) -> Finding {
    use Finding::*;
    // Three weighted edges are symmetric by chance, and ones alone say nothing.
    let is_mirrored = shape.is_symmetric
        && (grid.rows > 3 || shape.has_no_loop || !list.is_simple)
        && (grid.is_weighted || grid.entries.pairs.len() < grid.rows.pow(2));
    let may_be_three_edges =
        grid.rows == 3 && grid.is_weighted && !list.is_sparse && !list.has_words;
    match (shape.has_no_loop, list.is_simple) {
        _ if is_mirrored => Surely(AdjacencyMatrix),
        (true, false) => Surely(AdjacencyMatrix),
        (true, true) => Perhaps(&[AdjacencyMatrix]),
        (false, true) => NoMatrix,
        _ if may_be_three_edges => NoMatrix,
        _ => Perhaps(&[AdjacencyMatrix, Biadjacency, Incidence]),
    }
}
