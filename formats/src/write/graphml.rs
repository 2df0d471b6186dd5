//! GraphML, with the keys `label`, `x` and `y` that Gephi, networkx and igraph know.

use std::{
    fmt::Write as _,
    io::{self, Write},
};

use super::{
    Changes, EXACT_IN_DOUBLES,
    columns::{Columns, Domain, Rules},
    content::Content,
    put,
    stand_ins::StandIns,
};
use crate::{
    Attributes, ValueKind,
    spelling::{self, BENDS_KEY, ID_KEY, LABEL_KEY},
};

struct GraphMl;

impl Rules for GraphMl {
    fn spell(&self, name: &str) -> String {
        name.replace(is_forbidden, "_")
    }

    fn reserves(&self, domain: Domain, name: &str, _: ValueKind) -> bool {
        let is = |known: &&str| name.eq_ignore_ascii_case(known);
        match domain {
            Domain::Vertex => name == "label" || ["x", "y", ID_KEY, LABEL_KEY].iter().any(is),
            Domain::Link => name == BENDS_KEY,
            Domain::Graph => name == "engine",
        }
    }
}

/// The attributes of one domain, whose keys' ids are the domain's initial and a number.
struct Keys<'a> {
    domain: &'static str,
    columns: Columns<'a>,
}

impl<'a> Keys<'a> {
    fn declare(&self, out: &mut impl Write) -> io::Result<()> {
        for (place, column) in self.columns.all.iter().enumerate() {
            let kind = match column.kind {
                ValueKind::Integer => "long",
                ValueKind::Real => "double",
                ValueKind::Boolean => "boolean",
                _ => "string",
            };
            let id = format!("{}{place}", &self.domain[..1]);
            declare(out, &id, self.domain, &column.name, kind)?;
        }
        Ok(())
    }

    fn data(&self, attributes: Attributes<'a>, changes: &mut Changes) -> String {
        let mut all = String::new();
        for (place, _, value) in self.columns.values(attributes) {
            if value.text().contains(is_forbidden) {
                changes.lose("control characters in some values");
            }
            all += &data(
                &format!("{}{place}", &self.domain[..1]),
                &escape(value.text()),
            );
        }
        all
    }
}

fn declare(out: &mut impl Write, id: &str, domain: &str, name: &str, kind: &str) -> io::Result<()> {
    let attributes = format!("attr.name=\"{}\" attr.type=\"{kind}\"", escape(name));
    writeln!(out, "  <key id=\"{id}\" for=\"{domain}\" {attributes}/>")
}

fn data(key: &str, escaped: &str) -> String {
    ["<data key=\"", key, "\">", escaped, "</data>"].concat()
}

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
pub(super) fn write(
    out: &mut impl Write,
    content: &Content<'_>,
    changes: &mut Changes,
) -> io::Result<bool> {
    let (graph, is_directed) = (content.graph, content.is_directed());
    let [nodes, edges, own] = Columns::of(graph, &GraphMl, changes);
    let keys = [("node", nodes), ("edge", edges), ("graph", own)]
        .map(|(domain, columns)| Keys { domain, columns });
    let [nodes, edges, own] = &keys;
    let ids = StandIns::new(graph, |id| !id.is_empty() && !id.contains(is_forbidden));
    changes.ids = ids.words();
    let all_labelled = nodes.columns.may_pass_for_labels();
    write_head(out, content, &ids, all_labelled)?;
    keys.iter().try_for_each(|keys| keys.declare(out))?;
    let default = if is_directed {
        "directed"
    } else {
        "undirected"
    };
    writeln!(out, "  <graph edgedefault=\"{default}\">")?;
    let engine = content
        .drawing
        .map(|_| data("engine", &escape(content.engine)));
    let all = engine.unwrap_or_default() + &own.data(graph.attributes(), changes);
    if !all.is_empty() {
        writeln!(out, "    {all}")?;
    }
    let mut all = String::new();
    for vertex in graph.vertices() {
        all.clear();
        if let Some(label) = ids.label(vertex, all_labelled) {
            all += &data("label", &escape(&label));
            if label.contains(is_forbidden) {
                all += &data(LABEL_KEY, &spelling::escape(&label));
            }
        }
        all.extend(ids.true_id(vertex).map(|id| data(ID_KEY, &id)));
        if let Some([x, y]) = content.point(vertex) {
            write!(all, "<data key=\"x\">{x}</data><data key=\"y\">{y}</data>")
                .map_err(io::Error::other)?;
        }
        all += &nodes.data(graph.vertex_attributes(vertex), changes);
        writeln!(
            out,
            "    <node id=\"{}\">{all}</node>",
            escape(&ids.id(vertex))
        )?;
    }
    let has_edge_ids = has_edge_ids(content);
    for line in content.lines() {
        let [source, target] = line.ends.map(|end| escape(&ids.id(end)));
        put(
            out,
            [
                "    <edge source=\"",
                &source,
                "\" target=\"",
                &target,
                "\"",
            ],
        )?;
        if let Some(id) = content.attributes(line).get("id").filter(|_| has_edge_ids) {
            write!(out, " id=\"{id}\"")?;
        }
        if line.directed != is_directed {
            write!(out, " directed=\"false\"")?;
        }
        let mut all = edges.data(content.attributes(line), changes);
        let bends = Vec::from_iter(content.bends(line).iter().map(|[x, y]| format!("{x} {y}")));
        all.extend((!bends.is_empty()).then(|| data(BENDS_KEY, &bends.join(" "))));
        match all.is_empty() {
            true => out.write_all(b"/>\n")?,
            false => writeln!(out, ">{all}</edge>")?,
        }
    }
    writeln!(out, "  </graph>\n</graphml>")?;
    Ok(content.reaches(EXACT_IN_DOUBLES))
}

/// Whether the links' attribute `id` can also be the XML's.
fn has_edge_ids(content: &Content<'_>) -> bool {
    let is_token = |id: &str| {
        !id.is_empty()
            && id
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || "._-:".contains(c))
    };
    let mut seen = foldhash::HashSet::default();
    let mut ids = content
        .lines()
        .filter_map(|line| content.attributes(line).get("id"));
    ids.all(|id| is_token(id.text()) && seen.insert(id.into_text()))
}

/// Writes the root, and the keys that are not the user's.
fn write_head(
    out: &mut impl Write,
    content: &Content<'_>,
    ids: &StandIns<'_>,
    all_labelled: bool,
) -> io::Result<()> {
    writeln!(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>")?;
    writeln!(
        out,
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">"
    )?;
    let labels = || {
        content
            .graph
            .vertices()
            .filter_map(|vertex| ids.label(vertex, all_labelled))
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
        (ids.words() > 0, ID_KEY, "node", "string"),
        (placed, "x", "node", number),
        (placed, "y", "node", number),
        (content.has_bends(), BENDS_KEY, "edge", "string"),
    ] {
        if used {
            declare(out, name, domain, name, kind)?;
        }
    }
    Ok(())
}
