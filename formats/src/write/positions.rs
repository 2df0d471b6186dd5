//! A table of positions, for plotting tools and spreadsheets.

use std::io::{self, Write};

use rac_verify::Drawing;

use super::{
    Changes,
    columns::{Columns, Domain, Rules},
};
use crate::{Graph, Value, ValueKind};

struct Table;

impl Rules for Table {
    fn reserves(&self, _: Domain, name: &str, _: ValueKind) -> bool {
        matches!(name, "id" | "label" | "x" | "y")
    }
}

pub(super) fn write(
    out: &mut impl Write,
    separator: &str,
    graph: &Graph,
    drawing: &Drawing,
    changes: &mut Changes,
) -> io::Result<()> {
    if drawing.bend_count() > 0 {
        changes.lose("bends");
    }
    let columns = Columns::new(graph, Domain::Vertex, &Table, changes);
    let has_labels = graph.vertices().any(|vertex| graph.label(vertex).is_some());
    let mut row = Vec::from(["id", "x", "y"].map(String::from));
    row.extend(has_labels.then(|| "label".into()));
    let (first, width) = (row.len(), row.len() + columns.all.len());
    row.extend(columns.all.iter().map(|column| field(&column.name)));
    writeln!(out, "{}", row.join(separator))?;
    for (vertex, [x, y]) in graph.vertices().zip(drawing.points()) {
        row.clear();
        row.extend([field(&graph.id(vertex)), x.to_string(), y.to_string()]);
        row.extend(has_labels.then(|| field(&graph.display_name(vertex))));
        row.resize(width, String::new());
        for (place, _, value) in columns.values(graph.vertex_attributes(vertex)) {
            row[first + place] = field(value.text());
        }
        writeln!(out, "{}", row.join(separator))?;
    }
    Ok(())
}

/// Quotes do not keep a spreadsheet from running a formula; an apostrophe in front does.
fn field(text: &str) -> String {
    let is_negative = text.starts_with('-') && Value::from(text).number().is_some();
    let start = text.trim_start_matches(|c: char| c.is_whitespace() || c.is_control());
    let signs = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
    let is_formula = start.starts_with(signs) || text.starts_with(['\t', '\r']);
    let guard = if is_formula && !is_negative { "'" } else { "" };
    match guard.is_empty()
        && text
            .chars()
            .all(|c| c.is_alphanumeric() || "_-.:".contains(c))
    {
        true => text.into(),
        false => format!("\"{guard}{}\"", text.replace('"', "\"\"")),
    }
}
