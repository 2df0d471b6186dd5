//! The ways in which a doubtful table could be read.

use super::{
    evidence::{Body, Kind},
    rows::Row,
};
use crate::{
    Columns, Format, ReadError, Reading, Setting,
    error::{quoted, undecided},
};

pub(super) fn columns_setting(columns: [usize; 2]) -> Setting {
    Setting::Columns(Some(Columns(columns.map(|c| (c + 1).to_string()))))
}

/// The ends are in these columns, as `example` shows.
pub(super) fn of_columns(columns: [usize; 2], example: &Row<'_>) -> Reading {
    let [a, b] = columns.map(|column| quoted(example.get(column).unwrap_or_default()));
    let meaning = format!("edges such as {a} to {b}");
    Reading::new(meaning, [columns_setting(columns)])
}

pub(super) fn of_format(format: Format) -> Reading {
    let meaning = match format {
        Format::AdjacencyList => "a vertex and its neighbours in each row",
        Format::Sif => "a vertex, a relation and its targets in each row",
        Format::AdjacencyMatrix => "an adjacency matrix",
        Format::Biadjacency => "a matrix whose rows and columns are different vertices",
        Format::Incidence => "a matrix of vertices and edges",
        _ => "one edge in each row",
    };
    Reading::new(meaning, [Setting::Format(Some(format))])
}

/// The kinds of list that the rows could be.
pub(super) fn of_lists(body: Body<'_>) -> Vec<Reading> {
    let is_relation = body.is_relation(1);
    let may_be_sif = body.kind(1) == Kind::Text
        && body.width() > 3
        && body.kind(3) != Kind::Quality
        && (is_relation || body.distinct(1) < body.distinct(0))
        && body.0.iter().all(|row| row.extent() != 2)
        && !body.share([0, 1])
        && !body.share([1, 2]);
    let has_index = body.kind(0) == Kind::Whole && body.kind(1) == Kind::Text;
    let lists = (body.is_unique(0) && !has_index).then_some(Format::AdjacencyList);
    let mut formats = [lists, may_be_sif.then_some(Format::Sif)];
    if is_relation {
        formats.reverse();
    }
    formats.into_iter().flatten().map(of_format).collect()
}

/// An error that offers `first`, and then the pairs of `columns` that could hold the ends.
pub(super) fn of_unclear_ends(
    body: Body<'_>,
    columns: &[usize],
    mut first: Vec<Reading>,
    message: &str,
) -> ReadError {
    let example = &body.0[0];
    let is_index = |&column: &usize| columns.len() > 2 && body.0.len() > 2 && body.counts(column);
    let skipped = columns
        .iter()
        .take(1)
        .filter(|c| is_index(c) && body.kind(columns[1]) == Kind::Text);
    let mut pairs = pairs_of(&columns[skipped.count()..]);
    pairs.retain(|pair| pair.iter().all(|&column| example.get(column).is_some()));
    if pairs.iter().any(|&pair| body.is_simple(pair)) {
        pairs.retain(|&pair| body.is_simple(pair));
    }
    if first.is_empty() {
        pairs.sort_by_key(|&pair| !body.share(pair));
    }
    // Where the rows may be lists, the later columns are no likelier ends than the first two.
    pairs.truncate(if first.is_empty() || columns.len() == 3 {
        3
    } else {
        1
    });
    first.extend(pairs.into_iter().map(|pair| of_columns(pair, example)));
    if first.is_empty() {
        first.push(of_columns([0, 1], example));
    }
    let more =
        "; any two columns can be named, and a name that holds the separator needs double quotes";
    undecided(example.at, message, first).or(more)
}

pub(super) fn pairs_of(columns: &[usize]) -> Vec<[usize; 2]> {
    let ending_at = |b: usize| (0..b).map(move |a| [columns[a], columns[b]]);
    (0..columns.len()).flat_map(ending_at).collect()
}

#[inline]
pub(super) fn is_arrow(field: &str) -> bool {
    matches!(
        field,
        "--" | "->" | "-" | "<->" | "=>" | "-->" | "---" | "<-" | "→" | "↔" | "–" | "—"
    )
}

#[cold]
pub(super) fn arrow_error(row: &Row<'_>, body: Body<'_>) -> ReadError {
    let arrow = quoted(row.get(1).unwrap_or_default());
    let message = format!("{arrow} may be a vertex, or only join the names beside it");
    let mut readings = vec![of_columns([0, 2], row)];
    if body.width() > 3 && body.is_unique(0) {
        readings.insert(0, of_format(Format::AdjacencyList));
    }
    readings.push(Reading::new(
        "a vertex of that name",
        [columns_setting([0, 1])],
    ));
    undecided(row.at, message, readings)
}

/// The doubt about rows below a header, which a reading as lists has to be told of.
pub(super) fn with_header(error: &ReadError, first: &Row<'_>) -> ReadError {
    let mut readings = error.readings().to_vec();
    readings.retain(|reading| *reading != of_format(Format::Sif));
    let lists = readings
        .iter_mut()
        .filter(|r| **r == of_format(Format::AdjacencyList));
    lists.for_each(|reading| reading.settings.push(Setting::Header(true)));
    undecided(first.at, error.message(), readings)
}
