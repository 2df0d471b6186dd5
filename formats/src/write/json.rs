//! Drawing JSON and the Graph Drawing Contest's JSON, each on one line.

use std::io::{self, Write};

use rac_verify::{Drawing, IBig};

use super::{
    Changes, EXACT_IN_DOUBLES,
    columns::{Columns, Domain, Rules},
    content::{Content, Line},
    stand_ins::StandIns,
};
use crate::{
    Attributes, Graph, ValueKind,
    model::LOOKAHEAD,
    spelling::{
        BENDS_KEY, ID_KEY, JSON_VERSION, JSON_VERSION_WITH_BENDS, LOOPS_KEY, REPEATS_KEY,
        write_json_string,
    },
};

struct Json<'a>(&'a Graph);

impl Rules for Json<'_> {
    fn reserves(&self, domain: Domain, name: &str, _: ValueKind) -> bool {
        let is_nested = |vertex| {
            let value = self.0.vertex_attributes(vertex).get(name);
            value.is_some_and(|value| value.kind() == ValueKind::Nested)
        };
        match domain {
            // These would be taken for the position, in place of `x` and `y`.
            Domain::Vertex if matches!(name, "pos" | "position") => {
                self.0.vertices().any(is_nested)
            }
            Domain::Vertex => ["id", "label", "x", "y", ID_KEY].contains(&name),
            Domain::Link => {
                ["source", "target", "directed", "undirected", BENDS_KEY].contains(&name)
            }
            Domain::Graph => false,
        }
    }
}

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

/// `edges` holds the simple undirected graph, as `directed` and `multigraph` say. What else the
/// links have is in keys that a program may ignore.
pub(super) fn write(
    out: &mut impl Write,
    content: &Content<'_>,
    changes: &mut Changes,
) -> io::Result<()> {
    let graph = content.graph;
    let [of_vertices, of_links, of_graph] = Columns::of(graph, &Json(graph), changes);
    let version = if content.has_bends() {
        JSON_VERSION_WITH_BENDS
    } else {
        JSON_VERSION
    };
    write!(out, "{{\"format\":\"outer-rac\",\"version\":{version},")?;
    if content.drawing.is_some() {
        out.write_all(b"\"engine\":")?;
        write_json_string(out, content.engine)?;
        out.write_all(b",")?;
    }
    // networkx takes a file without these two for a multigraph.
    out.write_all(b"\"directed\":false,\"multigraph\":false,")?;
    if !of_graph.all.is_empty() {
        out.write_all(b"\"graph\":{")?;
        write_attributes(out, &of_graph, graph.attributes(), 0)?;
        out.write_all(b"},")?;
    }
    out.write_all(b"\"nodes\":[")?;
    let all_labelled = of_vertices.may_pass_for_labels();
    for vertex in graph.vertices() {
        out.write_all(separator(vertex as usize))?;
        out.write_all(b"{\"id\":")?;
        write_json_id(out, graph, vertex)?;
        if all_labelled || graph.label(vertex).is_some() {
            out.write_all(b",\"label\":")?;
            write_json_string(out, &graph.display_name(vertex))?;
        }
        if let Some(point) = content.point(vertex) {
            out.write_all(b",")?;
            write_point(out, &point)?;
        }
        if !of_vertices.all.is_empty() {
            write_attributes(out, &of_vertices, graph.vertex_attributes(vertex), 1)?;
        }
        out.write_all(b"}")?;
    }
    out.write_all(b"],\"edges\":[")?;
    for (index, line) in content.first_lines().enumerate() {
        if index % LOOKAHEAD == 0 {
            let next = content.edges()[index..].iter().take(LOOKAHEAD);
            graph.warm_ids(next.flatten().copied());
        }
        write_line(out, content, &of_links, line, index)?;
    }
    for (key, repeats) in [(LOOPS_KEY, false), (REPEATS_KEY, true)] {
        let lines = content.lines().take_while(|_| content.has_details());
        let belongs = |line: &Line| {
            if repeats {
                line.repeats
            } else {
                line.edge.is_none()
            }
        };
        for (index, line) in lines.filter(belongs).enumerate() {
            if index == 0 {
                write!(out, "],\"{key}\":[")?;
            }
            write_line(out, content, &of_links, line, index)?;
        }
    }
    out.write_all(b"]}\n")
}

#[inline]
fn write_point(out: &mut impl Write, [x, y]: &[IBig; 2]) -> io::Result<()> {
    out.write_all(b"\"x\":")?;
    write_coordinate(out, x)?;
    out.write_all(b",\"y\":")?;
    write_coordinate(out, y)
}

#[inline(always)]
fn write_line<'a>(
    out: &mut impl Write,
    content: &Content<'a>,
    columns: &Columns<'a>,
    line: Line,
    index: usize,
) -> io::Result<()> {
    out.write_all(separator(index))?;
    out.write_all(b"{\"source\":")?;
    write_json_id(out, content.graph, line.ends[0])?;
    out.write_all(b",\"target\":")?;
    write_json_id(out, content.graph, line.ends[1])?;
    if line.directed {
        out.write_all(b",\"directed\":true")?;
    }
    if content.has_bends() {
        write_bends(out, content.bends(line), write_point)?;
    }
    if !columns.all.is_empty() {
        write_attributes(out, columns, content.attributes(line), 1)?;
    }
    out.write_all(b"}")
}

fn write_bends<W: Write>(
    out: &mut W,
    bends: Vec<[IBig; 2]>,
    write_point: impl Fn(&mut W, &[IBig; 2]) -> io::Result<()>,
) -> io::Result<()> {
    for (index, bend) in bends.iter().enumerate() {
        match index {
            0 => write!(out, ",\"{BENDS_KEY}\":[{{")?,
            _ => out.write_all(b"},{")?,
        }
        write_point(out, bend)?;
    }
    out.write_all(if bends.is_empty() { b"" } else { b"}]" })
}

/// Writes fields into an object that has `earlier` ones.
fn write_attributes<'a>(
    out: &mut impl Write,
    columns: &Columns<'a>,
    attributes: Attributes<'a>,
    earlier: usize,
) -> io::Result<()> {
    for (index, (_, column, value)) in (earlier..).zip(columns.values(attributes)) {
        out.write_all(separator(index))?;
        write_json_string(out, &column.name)?;
        out.write_all(b":")?;
        value.write_json(out)?;
    }
    Ok(())
}

/// Writes the drawing moved to the origin, and tells whether other readers will round it.
pub(super) fn write_contest(
    out: &mut impl Write,
    graph: &Graph,
    drawing: &Drawing,
) -> io::Result<bool> {
    let all = drawing.subdivided();
    let along = |axis: usize| all.points().map(move |point| point[axis].clone());
    let [left, bottom] = [0, 1].map(|axis| along(axis).min().unwrap_or_default());
    let [right, top] = [0, 1].map(|axis| along(axis).max().unwrap_or_default());
    let ids = StandIns::integers(graph, graph.vertex_count());
    out.write_all(b"{\"nodes\":[")?;
    for (vertex, [x, y]) in graph.vertices().zip(drawing.points()) {
        out.write_all(separator(vertex as usize))?;
        let (id, x, y) = (ids.id(vertex), x - &left, y - &bottom);
        write!(out, "{{\"id\":{id},\"x\":{x},\"y\":{y}")?;
        if let Some(label) = ids.label(vertex, false) {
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
        write!(out, "{{\"source\":{source},\"target\":{target}")?;
        write_bends(out, drawing.bends(index as u32).collect(), |out, [x, y]| {
            write!(out, "\"x\":{},\"y\":{}", x - &left, y - &bottom)
        })?;
        out.write_all(b"}")?;
    }
    let (width, height) = (right - left, top - bottom);
    writeln!(out, "],\"width\":{width},\"height\":{height}}}")?;
    Ok(width.max(height) >= IBig::from(EXACT_IN_DOUBLES))
}
