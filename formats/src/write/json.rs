//! Drawing JSON and the Graph Drawing Contest's JSON, each on one line.

use std::io::{self, Write};

use rac_verify::{Drawing, IBig};

use super::{Content, EXACT_IN_DOUBLES, stand_ins::StandIns};
use crate::{
    Graph,
    model::LOOKAHEAD,
    spelling::{ID_KEY, JSON_VERSION, write_json_string},
};

/// Writes the id of `vertex` as a JSON string, without allocating.
///
/// # Panics
/// May panic if there is no such vertex.
#[doc(hidden)]
#[inline]
pub fn write_json_id(out: &mut impl Write, graph: &Graph, vertex: u32) -> io::Result<()> {
    match graph.id_in(vertex, &mut itoa::Buffer::new()) {
        // Most of a sweep's output is such ids, and a copy of fixed length needs no call.
        id if let &[digit @ b'0'..=b'9'] = id.as_bytes() => out.write_all(&[b'"', digit, b'"']),
        id => write_json_string(out, id),
    }
}

/// Writes a number if every JSON reader keeps it exact, and a string of digits if not.
fn write_coordinate(out: &mut impl Write, value: &IBig) -> io::Result<()> {
    match i64::try_from(value) {
        Ok(small) if small.unsigned_abs() < EXACT_IN_DOUBLES => {
            out.write_all(itoa::Buffer::new().format(small).as_bytes())
        }
        _ => write!(out, "\"{value}\""),
    }
}

fn separator(index: usize) -> &'static [u8] {
    if index == 0 { b"" } else { b"," }
}

pub(super) fn write(out: &mut impl Write, content: Content<'_>) -> io::Result<()> {
    let graph = content.graph;
    write!(
        out,
        "{{\"format\":\"outer-rac\",\"version\":{JSON_VERSION},"
    )?;
    if content.drawing.is_some() {
        out.write_all(b"\"engine\":")?;
        write_json_string(out, content.engine)?;
        out.write_all(b",")?;
    }
    // networkx takes a file without these two for a multigraph.
    out.write_all(b"\"directed\":false,\"multigraph\":false,\"nodes\":[")?;
    for vertex in graph.vertices() {
        out.write_all(separator(vertex as usize))?;
        out.write_all(b"{\"id\":")?;
        write_json_id(out, graph, vertex)?;
        if let Some(label) = graph.label(vertex) {
            out.write_all(b",\"label\":")?;
            write_json_string(out, label)?;
        }
        if let Some([x, y]) = content.drawing.map(|drawing| drawing.point(vertex)) {
            out.write_all(b",\"x\":")?;
            write_coordinate(out, &x)?;
            out.write_all(b",\"y\":")?;
            write_coordinate(out, &y)?;
        }
        out.write_all(b"}")?;
    }
    out.write_all(b"],\"edges\":[")?;
    for (index, &[source, target]) in content.edges().iter().enumerate() {
        if index % LOOKAHEAD == 0 {
            let next = content.edges()[index..].iter().take(LOOKAHEAD);
            graph.warm_ids(next.flatten().copied());
        }
        out.write_all(separator(index))?;
        out.write_all(b"{\"source\":")?;
        write_json_id(out, graph, source)?;
        out.write_all(b",\"target\":")?;
        write_json_id(out, graph, target)?;
        out.write_all(b"}")?;
    }
    out.write_all(b"]}\n")
}

/// Writes the drawing moved to the origin, and tells whether other readers will round it.
pub(super) fn write_contest(
    out: &mut impl Write,
    graph: &Graph,
    drawing: &Drawing,
) -> io::Result<bool> {
    let along = |axis: usize| drawing.points().map(move |point| point[axis].clone());
    let [left, bottom] = [0, 1].map(|axis| along(axis).min().unwrap_or_default());
    let [right, top] = [0, 1].map(|axis| along(axis).max().unwrap_or_default());
    let ids = StandIns::integers(graph, graph.vertex_count());
    out.write_all(b"{\"nodes\":[")?;
    for (vertex, [x, y]) in graph.vertices().zip(drawing.points()) {
        out.write_all(separator(vertex as usize))?;
        let (id, x, y) = (ids.id(vertex), x - &left, y - &bottom);
        write!(out, "{{\"id\":{id},\"x\":{x},\"y\":{y}")?;
        if let Some(label) = ids.label(vertex) {
            out.write_all(b",\"label\":")?;
            write_json_string(out, &label)?;
        }
        if let Some(id) = ids.true_id(vertex) {
            write!(out, ",\"{ID_KEY}\":\"{id}\"")?;
        }
        out.write_all(b"}")?;
    }
    out.write_all(b"],\"edges\":[")?;
    for (index, edge) in drawing.edges().iter().enumerate() {
        out.write_all(separator(index))?;
        let [source, target] = edge.map(|end| ids.id(end));
        write!(out, "{{\"source\":{source},\"target\":{target}}}")?;
    }
    let (width, height) = (right - left, top - bottom);
    writeln!(out, "],\"width\":{width},\"height\":{height}}}")?;
    Ok(width.max(height) >= IBig::from(EXACT_IN_DOUBLES))
}
