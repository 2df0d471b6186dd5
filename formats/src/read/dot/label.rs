//! The plain text of a Graphviz label.

use std::borrow::Cow;

use super::lexer::{Kind, Token};
use crate::read::entities;

/// Marks in the text of an HTML-like label, each for the stretch that follows it.
const BASELINE: char = '\u{1}';
pub(crate) const SUBSCRIPT: char = '\u{2}';
pub(crate) const SUPERSCRIPT: char = '\u{3}';
const MARKS: [char; 3] = [BASELINE, SUBSCRIPT, SUPERSCRIPT];

/// Whether a node of this shape takes its label for a list of fields.
pub(crate) fn is_record(shape: &str) -> bool {
    shape.ends_with("record")
}

/// Whether Graphviz resolves escapes and entities in the attribute of this name.
pub(crate) fn is_shown(name: &str) -> bool {
    matches!(name, "label" | "xlabel" | "headlabel" | "taillabel")
}

/// What `\N`, `\G`, `\T`, `\H` and `\E` stand for.
#[derive(Clone, Copy, Default)]
pub(super) struct Names<'a> {
    pub node: &'a str,
    pub graph: &'a str,
    /// The tail, the operator and the head.
    pub edge: Option<[&'a str; 3]>,
}

impl<'a> Names<'a> {
    fn meaning(self, escape: char) -> Option<[&'a str; 3]> {
        match (escape, self.edge) {
            ('N', None) => Some([self.node, "", ""]),
            ('G', _) => Some([self.graph, "", ""]),
            ('T', Some([name, ..])) | ('H', Some([.., name])) => Some([name, "", ""]),
            ('E', edge) => edge,
            _ => None,
        }
    }

    /// At least the bytes that the names add to `label`.
    pub fn growth(self, label: &str) -> usize {
        let escapes = label.split('\\').skip(1);
        let meanings = escapes.filter_map(|rest| self.meaning(rest.chars().next()?));
        meanings.flatten().map(str::len).sum()
    }

    fn put_into(self, label: &str) -> Cow<'_, str> {
        if !label.contains('\\') {
            return label.into();
        }
        let (mut text, mut chars) = (String::new(), label.chars());
        while let Some(c) = chars.next() {
            let escape = (c == '\\').then(|| chars.next()).flatten();
            match escape.and_then(|escape| self.meaning(escape)) {
                Some(parts) => text.extend(parts),
                None => text.extend([c].into_iter().chain(escape)),
            }
        }
        text.into()
    }
}

pub(super) fn resolve(label: &Token<'_>, is_record: bool, names: Names<'_>) -> String {
    match label.kind {
        Kind::Html => marked(&label.text, names).replace(MARKS, ""),
        _ => plain(&label.text, is_record, names),
    }
}

/// Resolves names, then line breaks, which may be in the names, then entities. A record's fields
/// are joined by bars, without their ports and braces.
pub(super) fn plain(label: &str, is_record: bool, names: Names<'_>) -> String {
    let (mut fields, label) = (vec![String::new()], names.put_into(label));
    let mut chars = label.chars();
    while let (Some(c), Some(text)) = (chars.next(), fields.last_mut()) {
        match c {
            '\\' => match chars.next() {
                Some('n' | 'l' | 'r') => text.push('\n'),
                other => text.push(other.unwrap_or('\\')),
            },
            '<' if is_record => drop(chars.find(|&c| c == '>')),
            '{' | '}' if is_record => {}
            '|' if is_record => fields.push(String::new()),
            _ => text.push(c),
        }
    }
    let text = match is_record {
        true => join(fields.iter().map(|field| field.trim()), " | "),
        false => fields.concat(),
    };
    // A break ends the line before it, so a final one adds no line.
    entities::decode(text.strip_suffix('\n').unwrap_or(&text)).into_owned()
}

/// The stretches of an HTML-like label, each with its mark.
pub(crate) fn stretches(label: &str, node: &str) -> Vec<(String, char)> {
    let names = Names {
        node,
        ..Names::default()
    };
    let text = marked(label, names);
    let marks = [BASELINE]
        .into_iter()
        .chain(text.chars().filter(|c| MARKS.contains(c)));
    let stretches = text.split(MARKS).map(str::to_owned).zip(marks);
    stretches.filter(|(text, _)| !text.is_empty()).collect()
}

/// The text of an HTML-like label: a line for each row or break, and a space between cells.
fn marked(label: &str, names: Names<'_>) -> String {
    let mut parts = label.split('<');
    let mut text = parts.next().unwrap_or_default().replace('\n', " ");
    for (tag, after) in parts.filter_map(|part| part.split_once('>')) {
        let name = tag.split(|c: char| c.is_whitespace() || c == '/').next();
        match name.unwrap_or_default().to_ascii_lowercase().as_str() {
            "br" | "tr" => text.push('\n'),
            "td" => text.push(' '),
            "sub" if !tag.ends_with('/') => text.push(SUBSCRIPT),
            "sup" if !tag.ends_with('/') => text.push(SUPERSCRIPT),
            _ if matches!(&*tag.trim().to_ascii_lowercase(), "/sub" | "/sup") => {
                text.push(BASELINE)
            }
            _ => {}
        }
        text.push_str(&after.replace('\n', " "));
    }
    let lines: Vec<String> = text
        .lines()
        .map(|line| join(line.split_whitespace(), " "))
        .collect();
    let text = join(lines.iter().map(String::as_str), "\n");
    names.put_into(&entities::decode(&text)).into_owned()
}

fn join<'a>(parts: impl Iterator<Item = &'a str>, separator: &str) -> String {
    let filled: Vec<&str> = parts.filter(|part| !part.is_empty()).collect();
    filled.join(separator)
}
