//! GraphML, with the keys `label`, `x` and `y` that Gephi, networkx and igraph know.

use std::io::{self, Write};

use super::{Content, EXACT_IN_DOUBLES, stand_ins::StandIns};
use crate::spelling::{self, ID_KEY, LABEL_KEY};

/// Whether XML 1.0 has no way to write `c`.
fn is_forbidden(c: char) -> bool {
    matches!(c, ..' ' | '\u{fffe}' | '\u{ffff}') && !matches!(c, '\t' | '\n' | '\r')
}

fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            _ if is_forbidden(c) => escaped.push(char::REPLACEMENT_CHARACTER),
            // XML readers turn these into spaces or plain line breaks.
            _ if c.is_control() || c == '\u{2028}' => escaped += &format!("&#{};", u32::from(c)),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// Writes the graph, and tells whether other readers will round it.
pub(super) fn write(out: &mut impl Write, content: Content<'_>) -> io::Result<bool> {
    let graph = content.graph;
    let ids = StandIns::new(graph, |id| !id.is_empty() && !id.contains(is_forbidden));
    write_keys(out, content, &ids)?;
    writeln!(out, "  <graph edgedefault=\"undirected\">")?;
    if content.drawing.is_some() {
        writeln!(
            out,
            "    <data key=\"engine\">{}</data>",
            escape(content.engine)
        )?;
    }
    for vertex in graph.vertices() {
        write!(out, "    <node id=\"{}\">", escape(&ids.id(vertex)))?;
        let mut data = |key: &str, value: &str| write!(out, "<data key=\"{key}\">{value}</data>");
        if let Some(label) = ids.label(vertex) {
            data("label", &escape(&label))?;
            if label.contains(is_forbidden) {
                data(LABEL_KEY, &spelling::escape(&label))?;
            }
        }
        if let Some(id) = ids.true_id(vertex) {
            data(ID_KEY, &id)?;
        }
        if let Some([x, y]) = content.drawing.map(|drawing| drawing.point(vertex)) {
            data("x", &x.to_string())?;
            data("y", &y.to_string())?;
        }
        writeln!(out, "</node>")?;
    }
    for edge in content.edges() {
        let [source, target] = edge.map(|end| escape(&ids.id(end)));
        writeln!(out, "    <edge source=\"{source}\" target=\"{target}\"/>")?;
    }
    writeln!(out, "  </graph>\n</graphml>")?;
    Ok(content.reaches(EXACT_IN_DOUBLES))
}

fn write_keys(out: &mut impl Write, content: Content<'_>, ids: &StandIns<'_>) -> io::Result<()> {
    writeln!(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>")?;
    writeln!(
        out,
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">"
    )?;
    let labels = || {
        content
            .graph
            .vertices()
            .filter_map(|vertex| ids.label(vertex))
    };
    let placed = content.drawing.is_some();
    let fits_long = content
        .drawing
        .is_some_and(|drawing| drawing.points_i64().is_some());
    let number = if fits_long { "long" } else { "double" };
    for (used, name, domain, kind) in [
        (placed, "engine", "graph", "string"),
        (labels().next().is_some(), "label", "node", "string"),
        (
            labels().any(|label| label.contains(is_forbidden)),
            LABEL_KEY,
            "node",
            "string",
        ),
        (ids.are_numbers(), ID_KEY, "node", "string"),
        (placed, "x", "node", number),
        (placed, "y", "node", number),
    ] {
        if used {
            let attributes = format!("for=\"{domain}\" attr.name=\"{name}\" attr.type=\"{kind}\"");
            writeln!(out, "  <key id=\"{name}\" {attributes}/>")?;
        }
    }
    Ok(())
}
