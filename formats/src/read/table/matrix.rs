//! Adjacency, biadjacency and incidence matrices.

use foldhash::HashSet;

use super::{
    evidence::{counts_up, has_no_repeat},
    feed::Feed,
    grid::Grid,
    readings::of_format,
    rows::Row,
    vocabulary::{is_numbered_letter, key},
};
use crate::{
    Format::{self, AdjacencyMatrix, Biadjacency, Incidence},
    Graph, Setting,
    advice::advice,
    error::{Result, malformed, quoted},
    model::Builder,
    read::{Context, arcs::Arcs},
};

pub(super) fn read(
    context: &Context<'_>,
    feed: Feed<'_>,
    sample: &[Row<'_>],
    format: Format,
) -> Result<Graph> {
    build(
        context,
        Grid::read(feed, sample, context.options.header)?,
        format,
    )
}

#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub is_square: bool,
    pub is_symmetric: bool,
    pub has_no_loop: bool,
    /// Whether each column, or each row, has two entries.
    pub is_incidence: bool,
    pub has_same_names: bool,
    pub shares_names: bool,
    /// Whether rows and columns have different names, which no program made up.
    pub has_two_sides: bool,
}

impl Shape {
    pub fn of(grid: &Grid) -> Self {
        let both = grid.row_names.as_ref().zip(grid.column_names.as_ref());
        let shared = both.map_or(0, |(rows, columns)| {
            let columns: HashSet<_> = columns.iter().collect();
            rows.iter()
                .collect::<HashSet<_>>()
                .intersection(&columns)
                .count()
        });
        let is_square = grid.rows == grid.columns;
        Self {
            is_square,
            is_symmetric: grid.entries.is_symmetric() && !grid.entries.weights_differ(),
            has_no_loop: grid.entries.pairs.iter().all(|[row, column]| row != column),
            is_incidence: edge_axis(grid).is_some(),
            has_same_names: is_square && shared == grid.rows && shared > 1,
            shares_names: shared > 0 && !both.is_some_and(|(_, names)| are_made_up(names)),
            has_two_sides: both.is_some() && !is_aligned(grid),
        }
    }
}

/// Whether the names are `0`, `1`, … or `V1`, `V2`, ….
fn are_made_up(names: &[String]) -> bool {
    let is_of_r = |name: &String| name.starts_with(['V', 'X']) && is_numbered_letter(name);
    let numbers = names.iter().map(|name| &name[usize::from(is_of_r(name))..]);
    counts_up(numbers)
}

/// Whether row `i` and column `i` are one vertex, though their names may differ.
fn is_aligned(grid: &Grid) -> bool {
    let (Some(rows), Some(columns)) = (&grid.row_names, &grid.column_names) else {
        return grid.rows == grid.columns;
    };
    // R makes `New York` into `New.York`, and `1st` into `X1st`.
    let is_same = |(row, column): (&String, &String)| {
        key(row) == key(column) || column.strip_prefix('X').is_some_and(|c| key(c) == key(row))
    };
    let are_same = rows.iter().zip(columns).all(is_same);
    grid.rows == grid.columns && (are_same || are_made_up(rows) || are_made_up(columns))
}

/// 1 if each column has two entries, or else 0 if each row has.
fn edge_axis(grid: &Grid) -> Option<usize> {
    [1, 0].into_iter().find(|&axis| {
        let mut counts = vec![0_usize; [grid.rows, grid.columns][axis]];
        (grid.entries.pairs.iter()).for_each(|pair| counts[pair[axis] as usize] += 1);
        counts.iter().all(|&count| count == 2)
    })
}

/// Adds the vertices of the rows (axis 0) or the columns. Unnamed ones are `prefix` and a number.
fn vertices(builder: &mut Builder<'_>, grid: &Grid, axis: usize, prefix: &str) -> Result<Vec<u32>> {
    let Some(names) = [&grid.row_names, &grid.column_names][axis] else {
        let numbers = 0..[grid.rows, grid.columns][axis];
        return (numbers.map(|v| builder.vertex(&format!("{prefix}{v}"), grid.at))).collect();
    };
    if !has_no_repeat(names.iter().map(String::as_str)) {
        let mut seen = HashSet::default();
        let name = names.iter().find(|name| !seen.insert(*name));
        let name = quoted(name.map_or("", String::as_str));
        let message = format!("two {} have the name {name}", ["rows", "columns"][axis]);
        return Err(malformed(grid.at, message, "give each its own name"));
    }
    let vertex = |name| builder.vertex(&format!("{prefix}{name}"), grid.at);
    names.iter().map(vertex).collect()
}

pub(super) fn build(context: &Context<'_>, mut grid: Grid, format: Format) -> Result<Graph> {
    let mut builder = Builder::new(context, 0);
    let (shape, mut is_directed) = (Shape::of(&grid), false);
    let sides = match format {
        Incidence => return incidence(builder, &grid),
        Biadjacency => {
            let are_apart = grid.row_names.is_some()
                && grid.column_names.is_some()
                && grid
                    .row_names
                    .iter()
                    .chain(&grid.column_names)
                    .any(|names| !are_made_up(names))
                && !shape.shares_names;
            let [left, right] = if are_apart { ["", ""] } else { ["L", "R"] };
            [
                vertices(&mut builder, &grid, 0, left)?,
                vertices(&mut builder, &grid, 1, right)?,
            ]
        }
        _ if shape.has_same_names || shape.shares_names && !is_aligned(&grid) => [
            vertices(&mut builder, &grid, 0, "")?,
            vertices(&mut builder, &grid, 1, "")?,
        ],
        _ if shape.is_square => {
            let has_own = |names: &Option<Vec<_>>| names.as_ref().map(|n| !are_made_up(n));
            let axis = usize::from(has_own(&grid.row_names) < has_own(&grid.column_names));
            let all = vertices(&mut builder, &grid, axis, "")?;
            [all.clone(), all]
        }
        _ => {
            let (rows, columns) = (grid.rows, grid.columns);
            let message = format!("a matrix of {rows} rows and {columns} columns is not square");
            let remedy = advice![
                "check that it is whole, or give ",
                Setting::Format(Some(Biadjacency)),
                " if rows and columns are different vertices",
            ];
            return Err(malformed(grid.at, message, remedy));
        }
    };
    let mut arcs: Arcs = std::mem::take(&mut grid.entries);
    for pair in &mut arcs.pairs {
        *pair = [0, 1].map(|axis| sides[axis][pair[axis] as usize]);
    }
    if format == AdjacencyMatrix {
        // One triangle stands for both.
        is_directed =
            arcs.pairs.iter().any(|[a, b]| a < b) && arcs.pairs.iter().any(|[a, b]| a > b);
    }
    arcs.add_to(&mut builder, is_directed)?;
    if grid.has_title {
        let line = context.line_of(grid.at);
        builder.note(&format!(
            "the text above line {line} was skipped as a title"
        ));
    }
    if !context.is_named(format) {
        let meaning = of_format(format).meaning;
        builder.note(&format!(
            "read as {meaning}: each entry that is not zero is an edge"
        ));
    }
    builder.finish("")
}

fn incidence(mut builder: Builder<'_>, grid: &Grid) -> Result<Graph> {
    let axis = edge_axis(grid).ok_or_else(|| {
        let message = "not every column of this incidence matrix has two entries, nor every row";
        malformed(grid.at, message, "give each edge its two ends")
    })?;
    let all = vertices(&mut builder, grid, 1 - axis, "")?;
    let mut entries = grid.entries.pairs.clone();
    entries.sort_by_key(|pair| pair[axis]);
    for two in entries.chunks(2) {
        builder.edge([0, 1].map(|end| all[two[end][1 - axis] as usize]), grid.at)?;
    }
    builder.finish("")
}
