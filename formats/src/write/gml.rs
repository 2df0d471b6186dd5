//! GML, in ASCII, with y pointing down as yEd and Cytoscape expect.

use std::io::{self, Write};

use rac_verify::IBig;

use super::{Content, EXACT_IN_DOUBLES, stand_ins::StandIns};
use crate::{model::Interner, spelling::ID_KEY};

fn string(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '&' => quoted.push_str("&amp;"),
            '"' => quoted.push_str("&quot;"),
            ' '..='~' => quoted.push(c),
            _ => quoted += &format!("&#{};", u32::from(c)),
        }
    }
    quoted + "\""
}

/// GML's integers have 32 bits; anything larger must be a real.
fn number(value: &IBig) -> String {
    let point = if i32::try_from(value).is_ok() {
        ""
    } else {
        ".0"
    };
    format!("{value}{point}")
}

/// Writes the graph, and tells whether other readers will round it.
pub(super) fn write(out: &mut impl Write, content: Content<'_>) -> io::Result<bool> {
    let graph = content.graph;
    let ids = StandIns::integers(graph, i32::MAX as usize);
    // networkx names its nodes by `label` and refuses two alike. Repeated labels go where only
    // drawing programs look.
    let mut seen = Interner::new(graph.vertex_count());
    let labels_differ = graph
        .vertices()
        .all(|v| seen.intern(&graph.display_name(v)) == v);
    let creator = format!("outer-rac {}", content.engine);
    writeln!(
        out,
        "Creator {}\ngraph [\n  directed 0",
        string(creator.trim_end())
    )?;
    for vertex in graph.vertices() {
        let shown = graph.display_name(vertex);
        let label = if labels_differ {
            shown.clone()
        } else {
            graph.id(vertex)
        };
        writeln!(
            out,
            "  node [\n    id {}\n    label {}",
            ids.id(vertex),
            string(&label)
        )?;
        if label != shown {
            writeln!(out, "    LabelGraphics [ text {} ]", string(&shown))?;
        }
        if let Some(id) = ids.true_id(vertex) {
            writeln!(out, "    {ID_KEY} \"{id}\"")?;
        }
        if let Some([x, y]) = content.drawing.map(|drawing| drawing.point(vertex)) {
            writeln!(out, "    graphics [ x {} y {} ]", number(&x), number(&-y))?;
        }
        writeln!(out, "  ]")?;
    }
    for edge in content.edges() {
        let [source, target] = edge.map(|end| ids.id(end));
        writeln!(out, "  edge [ source {source} target {target} ]")?;
    }
    writeln!(out, "]")?;
    Ok(content.reaches(EXACT_IN_DOUBLES))
}
