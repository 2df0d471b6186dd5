//! Tells the format from the content.

use super::source::HEAD;
use crate::{
    Format, ReadOptions, Setting,
    advice::advice,
    error::{Result, unsupported},
    read::{
        dot, gexf, gml, graph6, json, lgl, marked, mermaid, metis, pairs, pajek, sif, steinlib,
        table, tgf,
    },
};

fn filled_lines(head: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    let lines = head.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
    lines.filter(|line| !line.is_empty())
}

/// graph6 or sparse6, if the start of the input looks like either.
pub(super) fn nauty_format(head: &[u8]) -> Option<Format> {
    let lines = filled_lines(head).take(16);
    let first = lines.clone().next()?;
    let count = |test: fn(&[u8]) -> bool| lines.clone().filter(|line| test(line)).count();
    // A one-word title can be valid graph6, and a stream's first line can be broken.
    let (all, valid) = (lines.clone().count(), count(graph6::is_well_formed));
    let spelt = count(graph6::is_in_alphabet);
    // The bar is a character of graph6, and the only separator that is.
    let barred = count(|line| line.contains(&b'|'));
    let separated = count(|line| line.iter().any(|byte| b" \t,;|".contains(byte)));
    let is_nauty = graph6::strip_header(first).len() < first.len()
        || 2 * valid > all
        || graph6::is_well_formed(first) && (all <= 2 || 2 * spelt >= all) && !has_rows(head)
        || (spelt == all && barred < all || valid > 0 && separated == 0)
            && !matches!(first, [b'{' | b'[', ..]);
    let sparse = first.starts_with(b":") || first.starts_with(b">>sparse6");
    is_nauty.then_some(if sparse {
        Format::Sparse6
    } else {
        Format::Graph6
    })
}

/// Whether the second line splits as an edge list's header does.
fn has_rows(head: &[u8]) -> bool {
    let second = filled_lines(head).nth(1).unwrap_or_default();
    second.iter().any(|byte| b",\t".contains(byte))
}

/// Whether the first line is a whole JSON object, short enough to be one of many.
pub(crate) fn is_json_lines(head: &[u8]) -> bool {
    let first = filled_lines(head).next().unwrap_or_default();
    matches!(first, [b'{', .., b'}'])
        && first.len() < HEAD
        && json::is_one_value(&String::from_utf8_lossy(first))
}

/// The text without the Markdown fence that it may have been copied with, and its first line.
pub(super) fn unfenced(text: &str) -> (&str, u64) {
    let inside = || {
        let (_, rest) = text.strip_prefix("```")?.split_once('\n')?;
        let inside = rest.trim_end().strip_suffix("\n```")?;
        (!inside.contains("\n```") && !inside.trim().is_empty()).then_some((inside, 2))
    };
    inside().unwrap_or((text, 1))
}

/// Whether the format is one of rows and fields, which nearly any text passes for.
pub(super) fn is_table(format: Format) -> bool {
    use Format::*;
    matches!(
        format,
        EdgeList | Csv | Tsv | AdjacencyList | AdjacencyMatrix | Biadjacency | Incidence
    )
}

/// The format of a whole text, which the caller or the extension may have `named`.
pub(super) fn document_format(
    text: &str,
    named: Option<Format>,
    options: &ReadOptions,
) -> Result<Format> {
    use Format::*;
    let is_chosen = named.is_some() && named == options.format;
    Ok(match named {
        // PACE has used one extension for two formats.
        Some(Dimacs) if steinlib::starts_a_graph(text) => SteinLib,
        Some(format) if is_chosen => format,
        Some(Metis) if metis::is_whole(text) => Metis,
        // Other programs use these extensions too.
        Some(format @ (Metis | Pajek | Pairs | Konect | AdjacencyMatrix)) => {
            match by_content(text, options)? {
                Some(found) => found,
                None if format == Metis && metis::starts_a_graph(text) => Metis,
                None => EdgeList,
            }
        }
        Some(format) if !is_table(format) => format,
        Some(AdjacencyList) => by_signature(text)?.unwrap_or(AdjacencyList),
        _ => by_content(text, options)?.or(named).unwrap_or(EdgeList),
    })
}

fn by_content(text: &str, options: &ReadOptions) -> Result<Option<Format>> {
    let signed = by_signature(text)?;
    let is_ours = text
        .strip_prefix('#')
        .is_some_and(|rest| rest.starts_with(table::OUR_HEADER));
    // Options for the rows of a table say that this is one.
    let is_table =
        options.columns.is_some() || options.delimiter.is_some() || options.header.is_some();
    Ok(match text {
        _ if signed.is_some() || is_ours || is_table => signed,
        _ if table::konect_kind(text).is_some() => Some(Format::Konect),
        _ if marked::is_marked(text, options.skip_lines) => Some(Format::AdjacencyList),
        _ if options.skip_lines > 0 => None,
        _ if metis::is_whole(text) => Some(Format::Metis),
        _ if sif::has_usual_relations(text) => Some(Format::Sif),
        _ if lgl::has_blocks(text)? => Some(Format::Lgl),
        _ => tgf::is_divided(text)?.then_some(Format::Tgf),
    })
}

/// How other files start, in lower case, and what they are.
const FOREIGN: [(&str, &str); 20] = [
    ("leda.graph", "LEDA"),
    ("nodedef>", "GDF"),
    ("(tlp ", "Tulip"),
    ("dl n", "UCINET"),
    ("dl\nn", "UCINET"),
    ("*node data", "Netdraw VNA"),
    ("*tie data", "Netdraw VNA"),
    ("@startuml", "PlantUML"),
    ("@prefix ", "Turtle"),
    ("@nodes\n", "LEMON"),
    ("ply\nformat ", "PLY mesh"),
    ("mtllib ", "OBJ mesh"),
    ("off\n", "OFF mesh"),
    ("{\\rtf", "Rich Text"),
    ("\\documentclass", "TeX"),
    ("\\begin{", "TeX"),
    ("create table ", "SQL"),
    ("insert into ", "SQL"),
    ("create (", "Cypher"),
    ("version https://git-lfs", "Git LFS pointer"),
];

/// The format that the start of the text shows beyond doubt.
fn by_signature(text: &str) -> Result<Option<Format>> {
    let start = text.trim_start();
    let head: String = start.chars().take(200).collect::<String>().to_lowercase();
    if let Some((_, name)) = FOREIGN.iter().find(|(mark, _)| head.starts_with(mark)) {
        let message = format!("this looks like a {name} file, which is not supported");
        let remedy = advice![
            "export the graph as GraphML or GML, or give ",
            Setting::Format(Some(Format::EdgeList)),
            " if it is an edge list",
        ];
        return Err(unsupported(text.len() - start.len(), message, remedy));
    }
    let tag = head
        .strip_prefix('<')
        .and_then(|rest| rest.split([' ', '\n', '>', '/']).next());
    let is_xml = |tag: &str| {
        tag.starts_with(['?', '!'])
            || tag.ends_with("graphml")
            || matches!(tag, "gexf" | "html" | "svg" | "table" | "mxfile")
            || head.contains("xmlns")
    };
    let banner = head
        .strip_prefix('%')
        .map(|rest| rest.trim_start_matches(['%', ' ']));
    Ok(Some(match start {
        _ if banner.is_some_and(|banner| banner.starts_with("matrixmarket")) => {
            Format::MatrixMarket
        }
        _ if tag.is_some_and(is_xml) && gexf::is_the_root(start) => Format::Gexf,
        _ if tag.is_some_and(is_xml) => Format::GraphMl,
        _ if pairs::is_printed(start) => Format::Pairs,
        _ if is_json(start) => Format::Json,
        _ if mermaid::is_diagram(start) => Format::Mermaid,
        _ if dot::starts_a_graph(start) => Format::Dot,
        _ if gml::starts_a_graph(start) => Format::Gml,
        _ if is_dimacs(start) => Format::Dimacs,
        _ if pajek::starts_a_network(start) => Format::Pajek,
        _ if steinlib::starts_a_graph(start) => Format::SteinLib,
        _ => return Ok(None),
    }))
}

fn is_json(text: &str) -> bool {
    let inside = |bracket| text.strip_prefix(bracket).map(str::trim_start);
    let opens_list = |rest: &str| rest.is_empty() || rest.starts_with(['{', '[', ']', '"']);
    // An object with a bare or single-quoted key is broken JSON, and is to be reported as that.
    let opens_object = |rest: &str| {
        rest.is_empty()
            || rest.starts_with(['"', '\'', '}'])
            || rest
                .trim_start_matches(char::is_alphanumeric)
                .starts_with(':')
    };
    inside('[').is_some_and(opens_list) || inside('{').is_some_and(opens_object)
}

fn is_dimacs(text: &str) -> bool {
    let lines = text.lines().map(str::trim_start);
    let mut lines =
        lines.filter(|line| !line.is_empty() && !line.starts_with(['c', 'C', '%', '#']));
    let words: Vec<&str> = lines
        .next()
        .unwrap_or_default()
        .split_whitespace()
        .take(4)
        .collect();
    let is_count = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
    matches!(words[..], ["p" | "P", kind, n, m] if !is_count(kind) && is_count(n) && is_count(m))
}
