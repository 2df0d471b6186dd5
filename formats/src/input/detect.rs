//! Tells the format from the content.

use super::source::HEAD;
use crate::{
    Format, Setting,
    advice::advice,
    error::{Result, unsupported},
    read::{graph6, json},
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

/// The format of a whole text. What fits no other is an edge list.
pub(super) fn document_format(text: &str) -> Result<Format> {
    let start = text.trim_start();
    let head: String = start.chars().take(200).collect::<String>().to_lowercase();
    let foreign = [
        ("*vertices", "Pajek"),
        ("*network", "Pajek"),
        ("leda.graph", "LEDA"),
        ("nodedef>", "GDF"),
        ("(tlp ", "Tulip"),
        ("dl n", "UCINET"),
    ];
    if let Some((_, name)) = foreign.iter().find(|(mark, _)| head.starts_with(mark)) {
        let message = format!("this looks like a {name} file, which is not supported");
        let remedy = advice![
            "export it as GraphML or GML, or give ",
            Setting::Format(Some(Format::EdgeList)),
            " if it is an edge list"
        ];
        return Err(unsupported(text.len() - start.len(), message, remedy));
    }
    let tag = head
        .strip_prefix('<')
        .and_then(|rest| rest.split([' ', '\n', '>']).next());
    let is_xml = |tag: &str| {
        tag.starts_with(['?', '!']) || tag.ends_with("graphml") || head.contains("xmlns")
    };
    Ok(
        if head.starts_with('%')
            && head
                .trim_start_matches(['%', ' '])
                .starts_with("matrixmarket")
        {
            Format::MatrixMarket
        } else if tag.is_some_and(is_xml) {
            Format::GraphMl
        } else if is_json(start) {
            Format::Json
        } else if is_dot(start) {
            Format::Dot
        } else if is_gml(start) {
            Format::Gml
        } else if is_dimacs(start) {
            Format::Dimacs
        } else {
            Format::EdgeList
        },
    )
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

fn is_dot(text: &str) -> bool {
    crate::read::dot::starts_a_graph(text)
}

fn is_gml(text: &str) -> bool {
    crate::read::gml::starts_a_graph(text)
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
