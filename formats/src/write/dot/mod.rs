//! DOT. `neato -n2` takes the positions and routes as they are, in points.

mod geometry;
mod text;

use std::io::{self, Write};

use self::{
    geometry::Scale,
    text::{can_hold, is_unspellable, label, nearest, string},
};
use super::{
    Changes,
    columns::{Columns, Domain, Rules},
    content::{Content, Line},
    put,
    stand_ins::StandIns,
};
use crate::{
    Attributes, ValueKind,
    model::{Dialect, Spelling},
    read::dot::label::{is_record, is_shown},
    spelling::{self, GEOMETRY, ID_KEY, LABEL_KEY, MAKER},
};

/// Graphviz prints coordinates from here on with fewer digits than they have.
const ROUNDED_FROM: u64 = 100_000;

/// Settings that we need, or with which Graphviz would move the nodes or reroute the edges.
const LAYOUT: [&str; 13] = [
    "comment",
    "notranslate",
    "splines",
    "layout",
    "overlap",
    "ratio",
    "scale",
    "normalize",
    "inputscale",
    "concentrate",
    "pack",
    "packmode",
    "viewport",
];

/// The endings of names whose values Graphviz makes into links, or opens as files.
const LIVE: [&str; 7] = [
    "URL",
    "href",
    "image",
    "shapefile",
    "stylesheet",
    "imagepath",
    "fontpath",
];

struct Dot {
    is_drawn: bool,
    /// Whether the attributes were written for Graphviz in the first place.
    is_native: bool,
    has_name: bool,
}

impl Rules for Dot {
    fn spell(&self, name: &str) -> String {
        nearest(name)
    }

    fn reserves(&self, domain: Domain, name: &str, _: ValueKind) -> bool {
        let part = ["edge", "head", "tail", "label"]
            .iter()
            .find_map(|p| name.strip_prefix(p));
        let is_live =
            LIVE.contains(&part.unwrap_or(name)) || name == "key" && domain == Domain::Link;
        let is_ours = match domain {
            Domain::Vertex => ["label", ID_KEY, LABEL_KEY].contains(&name),
            Domain::Link => [ID_KEY, LABEL_KEY].contains(&name),
            Domain::Graph => name == "charset" || self.is_drawn && LAYOUT.contains(&name),
        };
        is_ours || GEOMETRY.contains(&name) || is_live && !self.is_native || name.is_empty()
    }

    fn skips(&self, domain: Domain, name: &str) -> bool {
        // We write UTF-8, whatever the input was in.
        domain == Domain::Graph
            && (name == "name" && self.has_name || name == "charset" && self.is_native)
    }
}

struct Writer<'a, 'c> {
    content: &'c Content<'a>,
    changes: &'c mut Changes,
    ids: StandIns<'a>,
    scale: Option<Scale>,
    is_directed: bool,
}

/// Writes the graph, and tells whether Graphviz will round it.
pub(super) fn write(
    out: &mut impl Write,
    content: &Content<'_>,
    changes: &mut Changes,
) -> io::Result<bool> {
    let graph = content.graph;
    // Graphviz keeps names that start with % for itself.
    let can_name = |id: &str| !id.is_empty() && !id.starts_with('%') && can_hold(id);
    let name = graph
        .attributes()
        .get("name")
        .filter(|name| can_name(name.text()));
    let rules = Dot {
        is_drawn: content.drawing.is_some(),
        is_native: content.dialect() == Dialect::Dot,
        has_name: name.is_some(),
    };
    let [of_vertices, of_links, of_graph] = Columns::of(graph, &rules, changes);
    let ids = StandIns::new(graph, can_name);
    changes.ids = ids.words();
    let mut writer = Writer {
        content,
        changes,
        ids,
        scale: content.drawing.map(Scale::of),
        is_directed: content.is_directed(),
    };
    let (keyword, operator) = if writer.is_directed {
        ("digraph", "->")
    } else {
        ("graph", "--")
    };
    let name = name.map_or_else(String::new, |name| string(name.text()) + " ");
    writeln!(out, "{keyword} {name}{{")?;
    if let Some(scale) = writer.scale {
        let comment = label(&format!("{MAKER}{}", content.engine), false);
        writeln!(out, "  graph [comment={comment}]")?;
        if content.lines().any(|line| line.edge.is_none()) {
            // Graphviz sizes loops by this.
            writeln!(out, "  graph [nodesep={:.3}]", scale.radius() / 36.0)?;
        }
        scale.write_defaults(out, content.has_details())?;
    }
    let own = writer.pairs(&of_graph, graph.attributes());
    if !own.is_empty() {
        statement(out, "graph", &own)?;
    }
    for vertex in graph.vertices() {
        let mut pairs = writer.of_vertex(vertex);
        pairs.extend(writer.pairs(&of_vertices, graph.vertex_attributes(vertex)));
        statement(out, &string(&writer.ids.id(vertex)), &pairs)?;
    }
    for line in content.lines() {
        let mut pairs = writer.of_line(line);
        pairs.extend(writer.pairs(&of_links, content.attributes(line)));
        let [source, target] = line.ends.map(|end| string(&writer.ids.id(end)));
        statement(
            out,
            &[&*source, " ", operator, " ", &target].concat(),
            &pairs,
        )?;
    }
    writeln!(out, "}}")?;
    Ok(content.reaches(ROUNDED_FROM))
}

fn statement(out: &mut impl Write, subject: &str, pairs: &[String]) -> io::Result<()> {
    match pairs.is_empty() {
        true => put(out, ["  ", subject, "\n"]),
        false => put(out, ["  ", subject, " [", &pairs.join(", "), "]\n"]),
    }
}

fn as_spelt(Spelling { text, is_html }: Spelling<'_>) -> String {
    if is_html {
        format!("<{text}>")
    } else {
        string(text)
    }
}

impl<'a> Writer<'a, '_> {
    fn pairs(&mut self, columns: &Columns<'a>, attributes: Attributes<'a>) -> Vec<String> {
        let mut pairs = Vec::new();
        for (_, column, value) in columns.values(attributes) {
            let (text, is_label) = (value.text(), is_shown(&column.name));
            let written = match attributes.spelling(column.original) {
                Some(spelling) => as_spelt(spelling),
                // A final break only ends the last line.
                None if is_label && text.ends_with('\n') => label(&format!("{text}\n"), false),
                None if is_label => label(text, false),
                None => string(&nearest(text)),
            };
            if text.contains(is_unspellable) || !is_label && !can_hold(text) {
                self.changes.lose("exact spelling of some values");
            }
            pairs.push(format!("{}={written}", text::name(&column.name)));
        }
        pairs
    }

    /// The position, the label and the true id.
    fn of_vertex(&self, vertex: u32) -> Vec<String> {
        let (graph, mut pairs) = (self.content.graph, Vec::new());
        let (id, attributes) = (self.ids.id(vertex), graph.vertex_attributes(vertex));
        if let Some([x, y]) = self.content.point(vertex) {
            pairs.push(format!("pos={}", string(&format!("{x},{y}!"))));
        }
        let is_record = attributes.get("shape").is_some_and(|s| is_record(s.text()));
        let is_current = attributes
            .get("label")
            .is_some_and(|l| l.text() == graph.display_name(vertex));
        let spelling = attributes.spelling("label");
        if let Some(spelling) = spelling.filter(|_| is_current && !self.ids.stands_in(vertex)) {
            pairs.push(format!("label={}", as_spelt(spelling)));
        // Graphviz would resolve the escapes and entities in a bare name.
        } else if let Some(text) = self
            .ids
            .label(vertex, is_current || is_record || id.contains(['&', '\\']))
        {
            pairs.push(format!("label={}", label(&text, is_record)));
            let is_trimmed = is_record && text.trim() != text;
            if text.ends_with('\n') || text.contains(is_unspellable) || is_trimmed {
                pairs.push(format!("{LABEL_KEY}={}", string(&spelling::escape(&text))));
            }
        }
        let true_id = self.ids.true_id(vertex);
        pairs.extend(true_id.map(|id| format!("{ID_KEY}={}", string(&id))));
        pairs
    }

    /// The route, where Graphviz would choose another, and the lack of a direction.
    fn of_line(&self, line: Line) -> Vec<String> {
        let (attributes, mut pairs) = (self.content.attributes(line), Vec::new());
        let is = |name: &str, word: &str| attributes.get(name).is_some_and(|v| v.text() == word);
        let has = |name: &str| attributes.get(name).is_some();
        if self.is_directed && !line.directed && !has("dir") {
            pairs.push("dir=none".into());
        }
        let has_ports = line.edge.is_some() && (has("tailport") || has("headport"));
        let route = (self.content.has_bends() || has_ports).then(|| self.content.route(line));
        if let (Some(scale), Some(route)) = (self.scale, route.filter(|r| r.len() > 2 || has_ports))
        {
            let tail = is("dir", "both") || is("dir", "back");
            let head = is("dir", "both") || is("dir", "forward") || line.directed && !has("dir");
            let arrows = [
                tail && !is("arrowtail", "none"),
                head && !is("arrowhead", "none"),
            ];
            let radii = line.ends.map(|end| {
                let width = self.content.graph.vertex_attributes(end).get("width");
                width
                    .and_then(|w| w.number())
                    .map_or(scale.radius(), |inches| inches.abs() * 36.0)
            });
            pairs.push(format!(
                "pos={}",
                string(&scale.spline(&route, radii, arrows))
            ));
        }
        pairs
    }
}
