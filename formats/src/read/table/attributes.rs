//! Names for the columns that hold an edge's attributes.

use std::borrow::Cow;

use super::{
    evidence::{Body, Kind},
    header::Layout,
    rows::{Row, is_number},
    vocabulary::{Role, role},
};

/// The columns beside the ends. Without a header, text between the ends is the label, and the
/// first numbers after them are the weight.
pub(super) fn attribute_columns<'a>(
    layout: &'a Layout<'a>,
    body: Body<'_>,
) -> Vec<(usize, Cow<'a, str>)> {
    let [first, last] = [
        layout.columns[0].min(layout.columns[1]),
        layout.columns[0].max(layout.columns[1]),
    ];
    let width = layout
        .names
        .as_ref()
        .map_or(0, Row::extent)
        .max(body.width())
        .max(3);
    let others = (0..width).filter(|column| !layout.columns.contains(column));
    let is_numeric =
        |&column: &usize| matches!(body.kind(column), Kind::Whole | Kind::Real | Kind::Empty);
    let weight = others
        .clone()
        .filter(|&column| column > first)
        .find(is_numeric);
    // A name is looked up for each cell.
    let is_name = |name: &str| !is_number(name) && name.len() < 1000;
    let name = |column: usize| match &layout.names {
        Some(names) if role(names, column) == Role::Index && column < first => None,
        Some(names) if names.get(column).is_some_and(is_name) => names.get(column).map(Cow::from),
        _ if Some(column) == weight => Some("weight".into()),
        _ if column == first + 1 && last == first + 2 => Some("label".into()),
        _ => Some(format!("column {}", column + 1).into()),
    };
    others
        .filter_map(|column| Some((column, name(column)?)))
        .collect()
}
