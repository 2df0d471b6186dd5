//! DOT. `neato -n` takes the positions as they are, in points.

use std::io::{self, Write};

use rac_verify::Drawing;

use super::{Content, stand_ins::StandIns};
use crate::spelling::{self, ID_KEY, LABEL_KEY};

/// Graphviz prints coordinates from here on with fewer digits than they have.
const ROUNDED_FROM: u64 = 100_000;

/// Writes the graph, and tells whether Graphviz will round it.
pub(super) fn write(out: &mut impl Write, content: Content<'_>) -> io::Result<bool> {
    // Graphviz keeps names that start with % for itself.
    let ids = StandIns::new(content.graph, |id| {
        let is_awkward = |c: char| c == '\\' || is_unspellable(c);
        !id.is_empty() && !id.starts_with('%') && !id.contains(is_awkward)
    });
    writeln!(out, "graph {{")?;
    if let Some(drawing) = content.drawing {
        writeln!(
            out,
            "  graph [comment={}]",
            label(&format!("outer-rac {}", content.engine))
        )?;
        write_style(out, drawing)?;
    }
    for vertex in content.graph.vertices() {
        let (id, mut attributes) = (ids.id(vertex), Vec::new());
        if let Some([x, y]) = content.drawing.map(|drawing| drawing.point(vertex)) {
            attributes.push(format!("pos={}", string(&format!("{x},{y}!"))));
        }
        // Graphviz would show the entities in a bare name as characters.
        if let Some(text) = ids
            .label(vertex)
            .or_else(|| id.contains('&').then(|| id.clone()))
        {
            attributes.push(format!("label={}", label(&text)));
            if text.ends_with('\n') || text.contains(|c: char| is_unspellable(c) && c != '\n') {
                attributes.push(format!("{LABEL_KEY}={}", string(&spelling::escape(&text))));
            }
        }
        attributes.extend(
            ids.true_id(vertex)
                .map(|id| format!("{ID_KEY}={}", string(&id))),
        );
        match attributes.is_empty() {
            true => writeln!(out, "  {}", string(&id))?,
            false => writeln!(out, "  {} [{}]", string(&id), attributes.join(", "))?,
        }
    }
    for edge in content.edges() {
        let [source, target] = edge.map(|end| string(&ids.id(end)));
        writeln!(out, "  {source} -- {target}")?;
    }
    writeln!(out, "}}")?;
    Ok(content.reaches(ROUNDED_FROM))
}

/// The coordinates have no natural unit, so the nodes are sized to suit the edges, and the
/// picture is fitted to a page. Neither moves a position.
fn write_style(out: &mut impl Write, drawing: &Drawing) -> io::Result<()> {
    let length = |edge: &[u32; 2]| {
        let [[ax, ay], [bx, by]] = edge.map(|end| drawing.point(end));
        (ax - bx).to_f64().value().hypot((ay - by).to_f64().value())
    };
    let mut lengths: Vec<f64> = drawing.edges().iter().take(1000).map(length).collect();
    lengths.sort_by(f64::total_cmp);
    let typical = lengths
        .get(lengths.len() / 2)
        .map_or(72.0, |length| length.clamp(1.0, 1e4));
    let (inches, font, pen) = (typical / 72.0 / 4.0, typical / 8.0, typical / 80.0);
    writeln!(
        out,
        "  graph [notranslate=true, splines=false, size=\"10,10!\"]"
    )?;
    writeln!(
        out,
        "  node [shape=circle, fixedsize=shape, width={inches:.3}, fontsize={font:.2}, \
         penwidth={pen:.3}]"
    )?;
    writeln!(out, "  edge [penwidth={pen:.3}]")
}

/// Graphviz writes a byte-order mark without quotes, and then skips it as it reads.
fn is_unspellable(c: char) -> bool {
    c.is_control() || c == '\u{feff}'
}

fn label(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '\\' => escaped.push_str("\\\\"),
            '\n' => escaped.push_str("\\n"),
            '&' => escaped.push_str("&amp;"),
            _ if is_unspellable(c) => escaped.push(' '),
            _ => escaped.push(c),
        }
    }
    string(&escaped)
}

/// `text` in quotes, in joined pieces if it is long: Graphviz refuses a string over 16 KB.
fn string(text: &str) -> String {
    const PIECE: usize = 4000;
    let (mut quoted, mut length, mut in_escape) = (String::from('"'), 0, false);
    for c in text.chars() {
        if length >= PIECE && !in_escape {
            quoted.push_str("\" + \"");
            length = 0;
        }
        quoted.extend((c == '"').then_some('\\').into_iter().chain([c]));
        in_escape = c == '\\' && !in_escape;
        length += c.len_utf8();
    }
    quoted + "\""
}
