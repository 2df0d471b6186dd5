//! The plain text of a Graphviz label.

use crate::read::entities;

/// Resolves entities and the escapes for line breaks and names. A record's fields are joined by
/// bars, without their ports and braces.
pub(super) fn plain(label: &str, is_record: bool, node: &str, graph: &str) -> String {
    let mut fields = vec![String::new()];
    let mut chars = label.chars();
    while let (Some(c), Some(text)) = (chars.next(), fields.last_mut()) {
        match c {
            '\\' => match chars.next() {
                Some('N') => text.push_str(node),
                Some('G') => text.push_str(graph),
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

/// The text of an HTML-like label: a line for each row or break, and a space between cells.
pub(super) fn html(label: &str, node: &str) -> String {
    let mut parts = label.split('<');
    let mut text = parts.next().unwrap_or_default().replace('\n', " ");
    for (tag, after) in parts.filter_map(|part| part.split_once('>')) {
        let name = tag.split(|c: char| c.is_whitespace() || c == '/').next();
        match name.unwrap_or_default().to_ascii_lowercase().as_str() {
            "br" | "tr" => text.push('\n'),
            "td" => text.push(' '),
            _ => {}
        }
        text.push_str(&after.replace('\n', " "));
    }
    let lines: Vec<String> = text
        .lines()
        .map(|line| join(line.split_whitespace(), " "))
        .collect();
    entities::decode(&join(lines.iter().map(String::as_str), "\n")).replace("\\N", node)
}

fn join<'a>(parts: impl Iterator<Item = &'a str>, separator: &str) -> String {
    let filled: Vec<&str> = parts.filter(|part| !part.is_empty()).collect();
    filled.join(separator)
}
