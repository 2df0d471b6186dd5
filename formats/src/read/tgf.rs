//! The Trivial Graph Format: nodes with their labels, a line with `#`, and edges with theirs.

use foldhash::HashSet;

use super::{Context, words};
use crate::{
    Format, Graph, Reading, Setting,
    advice::or_another_format,
    error::{Result, malformed, undecided},
    model::Builder,
};

/// Whether a lone `#` parts nodes from edges between them, and is no empty comment.
pub(crate) fn is_divided(text: &str) -> Result<bool> {
    let bytes = text.as_bytes();
    let starts_line = |&at: &usize| at == 0 || bytes[at - 1] == b'\n';
    let is_alone = |&at: &usize| {
        text[at..]
            .lines()
            .next()
            .is_some_and(|line| line.trim() == "#")
    };
    let first = memchr::memchr_iter(b'#', bytes).find(starts_line);
    let Some(at) = first.filter(is_alone).and_then(|at| at.checked_sub(1)) else {
        return Ok(false);
    };
    let (mut ids, mut labels) = (HashSet::default(), HashSet::default());
    for mut line in words::lines(&text[..at]) {
        if !ids.insert(line.word()) {
            return Ok(false);
        }
        labels.insert(line.rest().trim_end());
    }
    let edges = || words::lines(&text[at + 2..]).map(|mut line| [line.word(), line.word()]);
    let declared = edges()
        .filter(|ends| ends.iter().all(|end| ids.contains(end)))
        .count();
    let all = edges().count();
    if !labels.iter().any(|label| ids.contains(label)) {
        return Ok(2 * declared > all);
    }
    let is_own_label = |mut line: words::Words<'_>| line.word() == line.rest().trim_end();
    if declared < all || all == 0 || words::lines(&text[..at]).all(is_own_label) {
        return Ok(declared == all && all > 0);
    }
    let readings = [
        (Format::Tgf, "nodes and their labels"),
        (Format::EdgeList, "edges"),
    ];
    let readings = readings.map(|(f, what)| Reading::new(what, [Setting::Format(Some(f))]));
    Err(undecided(
        at + 1,
        "the lines above this may be nodes or edges",
        readings.into(),
    ))
}

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let mut builder = Builder::new(context, 0);
    let mut lines = words::lines_after(context.text, context.options.skip_lines);
    let mut is_divided = false;
    for mut line in lines.by_ref() {
        let (at, id) = (line.at, line.word());
        is_divided = id == "#";
        if is_divided {
            break;
        }
        let vertex = builder.declare(id, at)?;
        if !line.is_empty() {
            builder.label(vertex, line.rest().trim_end());
        }
    }
    if !is_divided {
        builder.note("no line with # ends the nodes, so the graph has no edges");
    }
    for mut line in lines {
        let (at, ends) = (line.at, [line.word(), line.word()]);
        if ends[1].is_empty() {
            let remedy = or_another_format("write the ids of two nodes");
            return Err(malformed(
                at,
                "this line does not name both ends of an edge",
                remedy,
            ));
        }
        builder.edge_by_ids(ends, at)?;
        builder.direct_last();
        if !line.is_empty() {
            builder.edge_attribute("label", line.rest().trim_end().into());
        }
    }
    builder.finish("")
}
