//! The graphs of METIS and Chaco: after the counts, line `i` lists the neighbours of vertex `i`.

use super::{
    Context,
    arcs::Arcs,
    words::{self, Words},
};
use crate::{
    Format, Graph, Value,
    advice::or_another_format,
    error::{Result, count_lines, malformed},
    limits,
    model::Builder,
};

struct Header {
    at: usize,
    n: usize,
    m: usize,
    /// The numbers before a vertex's neighbours: its size, and its weights.
    has_size: bool,
    weights: usize,
    has_edge_weights: bool,
}

/// The header, and the lines after it. An empty one is a vertex without neighbours.
fn start(text: &str) -> Result<(Header, impl Iterator<Item = Words<'_>>)> {
    let mut lines = words::all_lines(text).filter(|line| !line.starts_with(&['%']));
    let remedy = || or_another_format("start with the numbers of vertices and edges");
    let first = lines.find(|line| !line.is_empty());
    let mut line = first.ok_or_else(|| malformed(0, "the counts are missing", remedy()))?;
    let at = line.at;
    let n = line.count("vertices", limits::VERTICES)?;
    let m = line.count("edges", limits::EDGES)?;
    let flags = line.word();
    let flag = |place| flags.bytes().rev().nth(place) == Some(b'1');
    let weights = match line.is_empty() {
        true => usize::from(flag(1)),
        false => line.count("weights", limits::COLUMNS)?,
    };
    if flags.len() > 3 || flags.contains(|c| c != '0' && c != '1') || !line.is_empty() {
        let message =
            "only up to three flags of 0 or 1, and a number of weights, may follow the counts";
        return Err(malformed(at, message, remedy()));
    }
    let header = Header {
        at,
        n,
        m,
        has_size: flag(2),
        weights,
        has_edge_weights: flag(0),
    };
    Ok((header, lines))
}

/// Reads the lists, and hands each vertex's size and weights to `describe`.
fn lists(text: &str, mut describe: impl FnMut(u32, usize, &str)) -> Result<Arcs> {
    let ((header, mut lines), mut arcs) = (start(text)?, Arcs::default());
    let Header { at, n, m, .. } = header;
    for (vertex, mut line) in (0..n as u32).zip(lines.by_ref()) {
        for place in usize::from(!header.has_size)..=header.weights {
            describe(vertex, place, line.numeral("a vertex's weight")?);
        }
        while !line.is_empty() {
            let (at, other) = (line.at, line.vertex(n)?);
            let weight = header
                .has_edge_weights
                .then(|| line.numeral("an edge's weight"));
            arcs.push([vertex, other], weight.transpose()?, at)?;
        }
    }
    let whole = || or_another_format("check that the file is whole");
    if let Some(line) = lines.find(|line| !line.is_empty()) {
        let message = format!("the first line declares {n} vertices, but more lines follow");
        return Err(malformed(line.at, message, whole()));
    }
    let listed = arcs.pairs.len();
    // Some programs count each edge from both ends.
    if listed != 2 * m && listed != m {
        let message = format!(
            "{m} edges have {} ends, but {listed} neighbours are listed",
            2 * m
        );
        return Err(malformed(at, message, whole()));
    } else if !arcs.is_symmetric() {
        let message = "some edge is listed at only one of its ends";
        return Err(malformed(
            at,
            message,
            or_another_format("list each at both"),
        ));
    }
    Ok(arcs)
}

/// Whether the text is such a graph, with some edge.
pub(crate) fn is_whole(text: &str) -> bool {
    let Ok((header, lines)) = start(text) else {
        return false;
    };
    // An edge list with a large first number would otherwise be read twice.
    let has_few_lines = || {
        let comments = memchr::memchr_iter(b'%', text.as_bytes()).count();
        let filled = count_lines(text.trim().as_bytes()) as usize;
        filled <= header.n + comments && header.n <= 2 * filled + 200
    };
    let is_pair =
        |mut line: Words<'_>| !line.word().is_empty() && !line.word().is_empty() && line.is_empty();
    let may_be_cycles = header.n == header.m || !lines.take(200).all(is_pair);
    let is_simple = |arcs: Arcs| arcs.pairs.len() > 4 && arcs.pairs.iter().all(|[a, b]| a != b);
    may_be_cycles && has_few_lines() && lists(text, |_, _, _| ()).is_ok_and(is_simple)
}

/// Whether the text starts as such a graph does, and not as an edge list.
pub(crate) fn starts_a_graph(text: &str) -> bool {
    let width = |line: Words<'_>| line.rest().split_whitespace().count();
    let lines = words::lines(text).filter(|line| !line.starts_with(&['%']));
    let widths: Vec<_> = lines.take(200).map(width).collect();
    start(text).is_ok() && widths.iter().any(|&width| width != widths[0])
}

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let header = start(context.text)?.0;
    let mut builder = Builder::new(context, header.at);
    words::number_vertices(context, &mut builder, header.n, header.at)?;
    let arcs = lists(context.text, |vertex, place, number| {
        if builder.keeps_attributes() {
            let name = match place {
                0 => "size".into(),
                1 => "weight".into(),
                _ => format!("weight {place}"),
            };
            builder.vertex_attribute(vertex, &name, Value::numeral(number));
        }
    })?;
    arcs.add_to(&mut builder, false)?;
    if !context.is_named(Format::Metis) {
        builder.note("read as METIS: after the counts, each line lists one vertex's neighbours");
    }
    builder.finish("")
}
