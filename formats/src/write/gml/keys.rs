//! GML's keys and values, within what networkx and Graphviz's `gml2gv` both accept.
//!
//! `gml2gv` knows some keys, in any letter case and at any depth, and refuses a file in which one
//! has a value of another type.

use super::super::columns::{Domain, Rules};
use crate::{
    Value, ValueKind,
    read::json::{self, Scanner},
    spelling::{ID_KEY, LIST_START},
};

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Any,
    Integer,
    Real,
    String,
    List,
    /// The key is part of the graph's structure.
    None,
}

fn type_of(key: &str) -> Type {
    match &*key.to_ascii_lowercase() {
        "graph" | "node" | "edge" | "directed" | "source" | "target" => Type::None,
        "id" | "outlinewidth" | "fontsize" => Type::Integer,
        "x" | "y" | "w" | "h" | "width" => Type::Real,
        "label" | "type" | "fill" | "outline" | "outlinestyle" | "style" | "text" | "fontname"
        | "color" => Type::String,
        "graphics" | "labelgraphics" | "line" | "point" => Type::List,
        _ => Type::Any,
    }
}

pub(super) struct Gml {
    /// Whether every dot in a name stands for a nested list.
    pub is_native: bool,
}

impl Rules for Gml {
    fn spell(&self, name: &str) -> String {
        let key = |part: &str| {
            let start = if part.starts_with(|c: char| c.is_ascii_alphabetic()) {
                ""
            } else {
                "a"
            };
            start.to_owned() + &part.replace(|c: char| !c.is_ascii_alphanumeric(), "_")
        };
        let mut parts: Vec<&str> = name.split('.').collect();
        let last = parts.pop().unwrap_or_default();
        let is_graphics = |part: &&str| matches!(*part, "graphics" | "LabelGraphics");
        let nests = |part: &&str| is_graphics(part) || self.is_native && type_of(part) == Type::Any;
        match parts.iter().all(nests) {
            true => Vec::from_iter(parts.into_iter().chain([last]).map(key)).join("."),
            false => key(name),
        }
    }

    fn reserves(&self, domain: Domain, name: &str, kind: ValueKind) -> bool {
        let ours: &[&str] = match domain {
            Domain::Vertex => &[
                "id",
                "label",
                "x",
                "y",
                "graphics.x",
                "graphics.y",
                "LabelGraphics.text",
                ID_KEY,
            ],
            Domain::Link => &[],
            Domain::Graph => &["multigraph", "id"],
        };
        let fits = match type_of(name.rsplit('.').next().unwrap_or(name)) {
            Type::Any | Type::String => true,
            Type::Integer => kind == ValueKind::Integer,
            Type::Real => matches!(kind, ValueKind::Integer | ValueKind::Real),
            Type::List | Type::None => false,
        };
        !fits || ours.iter().any(|ours| name.eq_ignore_ascii_case(ours))
    }
}

pub(super) fn string(text: &str) -> String {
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

/// What to write after `key`, once for each item of a list, as networkx does. There is nothing if
/// the key needs a number and the value is not a finite one.
pub(super) fn values(key: &str, value: &Value<'_>) -> Vec<String> {
    let needed = type_of(key);
    match items(value).filter(|_| needed == Type::Any) {
        Some(items) => {
            let start = (items.len() == 1).then(|| string(LIST_START));
            let items = items.iter().filter_map(|item| scalar(needed, item));
            start.into_iter().chain(items).collect()
        }
        None => Vec::from_iter(scalar(needed, value)),
    }
}

/// The items of a flat list that is not empty.
fn items<'v>(value: &'v Value<'_>) -> Option<Vec<Value<'v>>> {
    let mut items = Vec::new();
    let mut scanner = (value.kind() == ValueKind::Nested).then(|| Scanner::new(value.text()))?;
    scanner
        .array(|s| json::value(s).map(|item| items.push(item)))
        .ok()?;
    let is_flat = |item: &Value<'_>| item.kind() != ValueKind::Nested;
    let items: Vec<_> = items.into_iter().collect::<Option<_>>()?;
    (!items.is_empty() && items.iter().all(is_flat)).then_some(items)
}

fn scalar(needed: Type, value: &Value<'_>) -> Option<String> {
    let text = value.text();
    Some(match (needed, value.kind()) {
        (Type::Real, _) if value.is_beyond_numbers() => return None,
        (Type::String, _) | (_, ValueKind::Text | ValueKind::Nested) => string(text),
        _ if value.is_beyond_numbers() => string(text),
        (_, ValueKind::Boolean) => u8::from(text == "true").to_string(),
        // GML's exponents have one digit.
        (_, ValueKind::Real) if has_long_exponent(text) => match value.number() {
            Some(number) if number.fract() == 0.0 => format!("{number}.0"),
            Some(number) => number.to_string(),
            None => return (needed == Type::Any).then(|| string(text)),
        },
        (Type::Real, _) | (_, ValueKind::Real) if !text.contains('.') => {
            let (digits, exponent) = text.split_at(text.find(['e', 'E']).unwrap_or(text.len()));
            format!("{digits}.0{exponent}")
        }
        _ => text.into(),
    })
}

fn has_long_exponent(number: &str) -> bool {
    let exponent = number.split_once(['e', 'E']).unwrap_or_default().1;
    exponent.trim_start_matches(['+', '-']).len() > 1
}
