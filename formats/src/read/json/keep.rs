//! The attributes of a node, an edge or the graph.

use super::{Scanner, element::Element};
use crate::{
    Value, ValueKind,
    error::Result,
    model::Table,
    spelling::{BENDS_KEY, ID_KEY},
};

impl Value<'_> {
    /// The list or mapping that `json` spells, or else `json` as text.
    pub fn nested(json: &str) -> Self {
        let compact = json.replace('\r', " ");
        let mut scanner = Scanner::new(&compact);
        match value(&mut scanner) {
            Ok(Some(value)) if value.kind() == ValueKind::Nested && scanner.peek().is_none() => {
                Self::of(ValueKind::Nested, value.into_text().into_owned())
            }
            _ => json.to_owned().into(),
        }
    }
}

/// The next value, unless it is `null`.
pub(crate) fn value<'a>(scanner: &mut Scanner<'a>) -> Result<Option<Value<'a>>> {
    if !matches!(scanner.peek(), Some(b'{' | b'[')) {
        return scalar(scanner);
    }
    // Written afresh, since the scanner takes more than strict JSON allows.
    let (mut tokens, mut json) = (Scanner::new(scanner.raw()?), Vec::new());
    while tokens.peek().is_some() {
        match tokens.mark() {
            Some(mark) => json.push(mark),
            None => match scalar(&mut tokens)? {
                Some(value) => value.write_json(&mut json)?,
                None => json.extend(b"null"),
            },
        }
    }
    let json = String::from_utf8_lossy(&json).into_owned();
    Ok(Some(Value::of(ValueKind::Nested, json)))
}

fn scalar<'a>(scanner: &mut Scanner<'a>) -> Result<Option<Value<'a>>> {
    if scanner.peek() == Some(b'"') {
        return Ok(Some(scanner.scalar()?.into()));
    }
    Ok(match scanner.raw()? {
        "null" => None,
        word @ ("true" | "false") => Some((word == "true").into()),
        word => Some(Value::numeral(word)),
    })
}

/// Keeps the fields of an object, but for those that `skips` names, given their first byte.
pub(super) fn fields(
    scanner: &mut Scanner<'_>,
    table: &mut Table,
    owner: u32,
    skips: impl Fn(&str, Option<u8>) -> bool,
) -> Result<()> {
    scanner.object(|scanner, key| field(scanner, key, table, owner, &skips))
}

fn field(
    scanner: &mut Scanner<'_>,
    key: &str,
    table: &mut Table,
    owner: u32,
    skips: impl Fn(&str, Option<u8>) -> bool,
) -> Result<()> {
    if skips(key, scanner.peek()) {
        scanner.skip()?;
    } else if let Some(value) = value(scanner)? {
        table.set(owner, key, &value);
    }
    Ok(())
}

/// Keeps the attributes of `element`, whose text `scanner` stands at. `is_keyed` says that its
/// `key` is its id.
pub(super) fn element(
    mut scanner: Scanner<'_>,
    element: &Element<'_>,
    is_node: bool,
    is_keyed: bool,
    table: &mut Table,
    owner: u32,
) -> Result<()> {
    let is_position = |key: &str, first| match key {
        "x" | "y" => is_node && element.has_coordinates(),
        "pos" | "position" => is_node && matches!(first, Some(b'[' | b'{')),
        _ => false,
    };
    let is_structure = |key: &str, first| match key {
        "id" | ID_KEY => is_node,
        "key" => is_keyed,
        "directed" | "undirected" => !is_node && element.directed.is_some(),
        BENDS_KEY => !is_node && first == Some(b'['),
        _ => is_position(key, first) || !is_node && element.end_keys.contains(&key),
    };
    match scanner.peek() {
        Some(b'{') => scanner.object(|scanner, key| match (key, scanner.peek()) {
            ("data", Some(b'{')) if element.is_wrapped => {
                fields(scanner, table, owner, is_structure)
            }
            ("style" | "css", Some(b'{')) if element.is_wrapped => {
                fields(scanner, table, owner, |_, _| false)
            }
            // Cytoscape's other fields are the state of its window.
            _ if element.is_wrapped => scanner.skip().map(drop),
            ("attributes" | "metadata", Some(b'{')) => {
                let is_coordinate = |key: &str, _| is_node && matches!(key, "x" | "y");
                fields(scanner, table, owner, is_coordinate)
            }
            _ => field(scanner, key, table, owner, is_structure),
        }),
        _ => Ok(()),
    }
}

/// Keeps what an edge's array holds beside its ends: attributes, a weight or a relation.
pub(super) fn row(
    mut scanner: Scanner<'_>,
    columns: [usize; 2],
    table: &mut Table,
    owner: u32,
) -> Result<()> {
    let (mut place, mut others) = (0, 0);
    scanner.array(|scanner| {
        place += 1;
        if columns.contains(&(place - 1)) {
            return scanner.skip().map(drop);
        }
        others += 1;
        let name = match (scanner.peek(), others) {
            (Some(b'{'), _) => return fields(scanner, table, owner, |_, _| false),
            (Some(b'"'), 1) => "label".into(),
            (_, 1) => "weight".into(),
            _ => format!("column{place}"),
        };
        field(scanner, &name, table, owner, |_, _| false)
    })
}
