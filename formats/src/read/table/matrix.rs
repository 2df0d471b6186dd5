//! Adjacency, biadjacency and incidence matrices, and how they are told from edge lists.

use foldhash::HashSet;

use super::{
    evidence::{Body, counts_up, has_no_repeat, whole},
    feed::{Feed, SAMPLE},
    grid::{Grid, entry, is_packed, title_rows},
    readings::{columns_setting, of_format},
    rows::Row,
    vocabulary::{Role, is_numbered_letter, key, paired_ends, role},
};
use crate::{
    Format::{self, AdjacencyMatrix, Biadjacency, Incidence},
    Graph, Reading, Setting,
    advice::advice,
    error::{Result, malformed, quoted, undecided},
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

/// The graph if the rows are a matrix beyond doubt, and an error if they may be one.
pub(super) fn recognise(
    context: &Context<'_>,
    feed: Feed<'_>,
    sample: &[Row<'_>],
) -> Result<Option<Graph>> {
    let Some(last) = sample.last() else {
        return Ok(None);
    };
    if last.fields.len() < 3 && !is_packed(last) {
        return Ok(None);
    }
    let rows = &sample[title_rows(sample, feed)..];
    let body = Body(&rows[1..]);
    let cells = || {
        body.0
            .iter()
            .flat_map(|row| row.fields.iter().skip(1).flatten())
    };
    let zeros = cells().filter(|cell| entry(cell) == Some(false)).count();
    let is_bits = cells().all(|cell| whole(cell).is_none_or(|n| n == 0 || n == 1));
    let is_sparse = 4 * zeros > cells().count();
    let is_tall = sample.len() == SAMPLE && last.fields.len() + 12 < SAMPLE;
    let has_weights = (2..rows[0].extent().min(100))
        .any(|c| rows[0].get(c).is_some() && role(&rows[0], c) == Role::Attribute);
    if is_tall && !is_bits && !is_sparse && !is_packed(last) {
        return Ok(None);
    }
    let grid = match Grid::read(feed, sample, context.options.header) {
        Ok(grid) => grid,
        // A matrix with a fault must not pass for an edge list.
        Err(error)
            if is_sparse
                && last.fields.len() > 3
                && !body.is_simple([0, 1])
                && cells().filter(|cell| entry(cell).is_none()).count() < 2 =>
        {
            return Err(error.or(advice![
                ", or give ",
                columns_setting([0, 1]),
                " if this is an edge list"
            ]));
        }
        Err(_) => return Ok(None),
    };
    let has_names = grid.row_names.is_some();
    let edges = Body(&rows[usize::from(grid.column_names.is_some())..]);
    let ends = if has_names && edges.counts(0) {
        [1, 2]
    } else {
        [0, 1]
    };
    let shape = Shape::of(&grid);
    let names_edges = grid.column_names.is_some()
        && (has_weights
            || paired_ends(&rows[0], body.0).is_some() && !(shape.is_square && grid.rows > 2));
    let has_text = has_names && !edges.counts(0);
    let as_edges = !has_text
        && !is_packed(last)
        && edges.is_simple(ends)
        && !(ends.iter()).any(|&c| edges.values(c).any(|v| whole(v).is_none()));
    let formats: &[Format] = match shape {
        Shape {
            has_same_names: true,
            ..
        } if has_text || !as_edges && grid.rows > 2 => {
            return build(context, grid, AdjacencyMatrix).map(Some);
        }
        _ if names_edges && !shape.has_same_names || grid.rows < 2 => return Ok(None),
        Shape {
            is_square: true,
            has_two_sides: false,
            ..
        } if grid.rows > 2 => match shape {
            Shape {
                has_no_loop: false, ..
            } if as_edges => return Ok(None),
            Shape {
                is_symmetric: false,
                ..
            } if as_edges => &[AdjacencyMatrix],
            Shape {
                has_no_loop: true, ..
            } => return build(context, grid, AdjacencyMatrix).map(Some),
            Shape {
                is_symmetric: true, ..
            } if grid.entries.pairs.len() < grid.rows.pow(2) || grid.is_weighted && !has_names => {
                return build(context, grid, AdjacencyMatrix).map(Some);
            }
            _ if grid.rows == 3 && grid.is_weighted && !is_sparse && !has_text => return Ok(None),
            _ => &[AdjacencyMatrix, Biadjacency, Incidence],
        },
        _ if as_edges || !has_text && (grid.rows < 3 || grid.columns < 3) => return Ok(None),
        Shape {
            shares_names: true, ..
        } if has_text => &[AdjacencyMatrix],
        Shape {
            has_two_sides: true,
            is_incidence: false,
            ..
        } if !grid.is_weighted && has_text && edges.is_unique(0) => {
            return build(context, grid, Biadjacency).map(Some);
        }
        _ if has_text && !edges.is_unique(0) => return Ok(None),
        _ if !grid.is_weighted || is_sparse && grid.columns > 3 || has_text && grid.columns > 2 => {
            &[Incidence, Biadjacency]
        }
        _ => return Ok(None),
    };
    let possible = formats
        .iter()
        .filter(|&&f| f != Incidence || shape.is_incidence);
    let mut readings: Vec<_> = possible.map(|&format| of_format(format)).collect();
    if as_edges || grid.is_weighted {
        readings.push(Reading::new(
            "one edge in each row",
            [columns_setting(ends)],
        ));
    }
    let (rows, columns) = (grid.rows, grid.columns);
    let message = format!("this may be a matrix, of {rows} rows and {columns} columns");
    Err(undecided(grid.at, message, readings))
}

#[derive(Clone, Copy)]
struct Shape {
    is_square: bool,
    is_symmetric: bool,
    has_no_loop: bool,
    /// Whether each column, or each row, has two entries.
    is_incidence: bool,
    has_same_names: bool,
    shares_names: bool,
    /// Whether rows and columns have different names, which no program made up.
    has_two_sides: bool,
}

impl Shape {
    fn of(grid: &Grid) -> Self {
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
            is_symmetric: grid.entries.is_symmetric(),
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

fn build(context: &Context<'_>, mut grid: Grid, format: Format) -> Result<Graph> {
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
