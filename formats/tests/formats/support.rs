//! Short ways to read, write and compare.

use std::{collections::BTreeSet, io::Write};

use flate2::{Compression, write::GzEncoder};
use outer_rac_formats::{
    ErrorKind, Format, Graph, ReadError, ReadOptions, Reader, Setting, Wording, read_graph,
    write_drawing, write_graph,
};
use rac_verify::Drawing;

pub const DRAWING_FORMATS: [Format; 5] = [
    Format::Json,
    Format::Contest,
    Format::Dot,
    Format::GraphMl,
    Format::Gml,
];

/// Names that some format has trouble with.
pub const AWKWARD: [&str; 44] = [
    "",
    " ",
    "a b",
    " a",
    "a\tb",
    "a\nb",
    "\na",
    "a\n",
    "a\r\nb",
    "\0",
    "\u{1b}[0m",
    "\u{85}",
    "\u{ffff}",
    "\u{feff}",
    "\"",
    "'",
    "\\",
    "a\\",
    "\\\"",
    "\\N",
    "\\n",
    "<script>",
    "a&b",
    "&amp;",
    "]]>",
    "50%",
    "%41",
    "#",
    "# x",
    "//",
    "a,b",
    "a;b",
    "a|b",
    "{",
    "(",
    "->",
    "node",
    "source",
    "target",
    "007",
    "-1",
    "1.0",
    "日本語",
    "é😀",
];

/// A setting as a command line has it.
fn flag(setting: &Setting) -> String {
    let name = setting.name().replace("format", "from").replace('_', "-");
    let value = setting.value().map(|value| format!(" {value}"));
    format!("--{name}{}", value.unwrap_or_default())
}

pub fn options(change: impl FnOnce(&mut ReadOptions)) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.wording = Wording::new(flag);
    change(&mut options);
    options
}

pub fn placed() -> ReadOptions {
    options(|o| o.positions = true)
}

#[track_caller]
pub fn read_with(input: impl AsRef<[u8]>, options: &ReadOptions) -> Graph {
    match read_graph(input.as_ref(), options) {
        Ok(graph) => graph,
        Err(error) => panic!("{error}\n{}", String::from_utf8_lossy(input.as_ref())),
    }
}

#[track_caller]
pub fn read(input: impl AsRef<[u8]>) -> Graph {
    read_with(input, &options(|_| ()))
}

/// Every result, with an error on opening as the only one.
pub fn read_all(input: impl AsRef<[u8]>, options: &ReadOptions) -> Vec<Result<Graph, ReadError>> {
    Reader::new(input.as_ref(), options).map_or_else(|error| vec![Err(error)], Iterator::collect)
}

/// Checks the kind and place of the first error, and that its text holds `words`.
#[track_caller]
pub fn refused_with(
    input: &str,
    options: &ReadOptions,
    kind: ErrorKind,
    place: (u64, usize),
    words: &str,
) {
    let error = read_all(input, options).into_iter().find_map(Result::err);
    let error = error.unwrap_or_else(|| panic!("accepted: {input}"));
    let found = error.location().map(|at| (at.line, at.column));
    assert_eq!((error.kind(), found), (kind, Some(place)), "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

#[track_caller]
pub fn refused(input: &str, kind: ErrorKind, place: (u64, usize), words: &str) {
    refused_with(input, &options(|_| ()), kind, place, words);
}

/// The edges as `a-b b-c`, followed by the isolated vertices.
pub fn sketch(graph: &Graph) -> String {
    let edges = graph
        .edges()
        .iter()
        .map(|&[a, b]| format!("{}-{}", graph.id(a), graph.id(b)));
    let isolated = vertices(graph).filter(|v| !graph.edges().as_flattened().contains(v));
    let parts: Vec<String> = edges.chain(isolated.map(|v| graph.id(v).into())).collect();
    parts.join(" ")
}

pub fn vertices(graph: &Graph) -> std::ops::Range<u32> {
    0..graph.vertex_count() as u32
}

pub fn ids(graph: &Graph) -> Vec<String> {
    vertices(graph).map(|v| graph.id(v).into()).collect()
}

pub fn shown(graph: &Graph) -> Vec<String> {
    vertices(graph)
        .map(|v| graph.display_name(v).into())
        .collect()
}

/// The ids and the edges between them, without their order.
pub fn unordered(graph: &Graph) -> BTreeSet<BTreeSet<String>> {
    let edges = graph
        .edges()
        .iter()
        .map(|edge| edge.map(|v| graph.id(v).into()).into());
    edges
        .chain(ids(graph).into_iter().map(|id| [id].into()))
        .collect()
}

#[track_caller]
pub fn points(input: &str) -> Vec<[i64; 2]> {
    let graph = read_with(input, &placed());
    graph.drawing().unwrap().points_i64().unwrap().to_vec()
}

pub fn written(format: Format, graph: &Graph, drawing: Option<&Drawing>) -> String {
    let mut out = Vec::new();
    match drawing {
        Some(drawing) => write_drawing(&mut out, format, graph, drawing, "grid").unwrap(),
        None => write_graph(&mut out, format, graph).unwrap(),
    };
    String::from_utf8(out).unwrap()
}

/// K4 with crossing diagonals and an isolated vertex.
pub fn example() -> (Graph, Drawing) {
    let edges = vec![[0, 1], [1, 2], [2, 3], [3, 0], [0, 2], [1, 3]];
    let mut graph = Graph::named(["a", "b c", "é", "7", "alone"], edges.clone()).unwrap();
    graph.set_label(0, "<A & \"B\">\n50%\\");
    let points = vec![[-100, 0], [0, 100], [100, 0], [0, -100], [250, 30]];
    (graph, Drawing::from_i64(points, edges).unwrap())
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// `text` as other systems save it.
pub fn resaved(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let (text, marked) = (text.replace("\r\n", "\n"), format!("\u{feff}{text}"));
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    };
    let (first, second) = text.as_bytes().split_at(text.len() / 2);
    let mut copies = vec![
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("no final line ending", text.trim_end().into()),
        ("blank lines at the end", format!("{text}\n\n").into()),
        ("UTF-8 with a mark", marked.clone().into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16LE without a mark", utf16(&text, u16::to_le_bytes)),
        ("UTF-16BE without a mark", utf16(&text, u16::to_be_bytes)),
        ("gzip", gzip(text.as_bytes())),
        ("gzip in two members", [gzip(first), gzip(second)].concat()),
        ("gzipped UTF-16", gzip(&utf16(&marked, u16::to_le_bytes))),
    ];
    if let (bytes, _, false) = encoding_rs::WINDOWS_1252.encode(&text) {
        copies.push(("Windows-1252", bytes.into()));
    }
    copies
}

/// The links with their directions and attributes, and then the vertices that have any or a label.
#[track_caller]
pub fn in_full(text: &str, format: Option<Format>) -> String {
    let graph = read_with(
        text,
        &options(|o| (o.format, o.attributes) = (format, true)),
    );
    let links = graph.links().enumerate().map(|(index, link)| {
        let [source, target] = link.ends.map(|v| graph.id(v));
        let mark = if link.directed { '>' } else { '-' };
        format!(
            "{source}{mark}{target}{}",
            pairs(graph.link_attributes(index as u32))
        )
    });
    let described = vertices(&graph).filter_map(|v| {
        let label = graph.label(v).map(|label| format!(" {label:?}"));
        let about = label.unwrap_or_default() + &pairs(graph.vertex_attributes(v));
        (!about.is_empty()).then(|| format!("{}{about}", graph.id(v)))
    });
    links.chain(described).collect::<Vec<_>>().join("; ")
}

fn pairs(attributes: outer_rac_formats::Attributes<'_>) -> String {
    let pair = |(name, value)| format!(" {name}={value}");
    attributes.iter().map(pair).collect()
}
