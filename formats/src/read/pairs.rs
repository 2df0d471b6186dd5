//! A graph as a program prints it: a list of pairs, a nested matrix, a dictionary of neighbours,
//! or rules such as `{1 -> 2}`.

use foldhash::HashSet;

use super::{
    Context,
    arcs::Arcs,
    literal::{Item, Items, Kind},
    table::{self, Row, is_number},
};
use crate::{
    Graph, ReadError, Value,
    advice::or_another_format,
    error::{Result, ambiguous, malformed, quoted},
    model::Builder,
};

/// Keys that make a dictionary a graph in node-link form, which is JSON's to read.
const JSON_KEYS: &str = "nodes edges links elements directed multigraph graph data format";

/// Whether the text starts as such a print does.
pub(crate) fn is_printed(text: &str) -> bool {
    let mut items = Items::new(&text[..text.floor_char_boundary(2000)], 0);
    let tokens: Vec<_> = std::iter::from_fn(|| items.token()?.ok())
        .take(10)
        .collect();
    let is_name = |item: &&Item<'_>| matches!(item.kind, Kind::Word | Kind::Quoted);
    let mut rest = &tokens[..];
    if let [_, equals, tail @ ..] = rest
        && equals.text == "="
    {
        rest = tail;
    }
    if let [name, bracket, next, ..] = rest
        && name.kind == Kind::Word
        && bracket.at == name.at + name.text.len()
        && bracket.is_group()
        && matches!(next.text, "[" | "{")
    {
        rest = &rest[2..];
    }
    let [open, second, third, ..] = rest else {
        return false;
    };
    match (open.text, second.text, third.kind) {
        ("[" | "{", "[" | "(", _) | ("{", "{", _) => true,
        ("{", _, Kind::Mark(b':')) => {
            !second.text.starts_with('"') && !JSON_KEYS.split(' ').any(|key| key == second.name())
        }
        ("[" | "{", _, Kind::Arrow { .. }) => true,
        ("(", "(", _) | ("[" | "{" | "(", _, Kind::Mark(b',')) => {
            // Two tuples side by side are the ends of an edge.
            let line = text[open.at..].lines().next().unwrap_or_default();
            let line = Items::new(&line[..line.floor_char_boundary(2000)], 0);
            let kinds: Vec<_> = line.map_while(|item| Some(item.ok()?.kind)).collect();
            let is_flat = rest.iter().skip(1).step_by(2).take(2).all(|i| is_name(&i));
            (is_flat || open.text == "(")
                && match kinds[..] {
                    [] => second.text == "(",
                    [_] | [_, Kind::Mark(b',')] | [_, Kind::Mark(b','), Kind::Group(_), ..] => true,
                    [_, Kind::Group(_), Kind::Group(b'('), ..] => true,
                    _ => false,
                }
        }
        _ => false,
    }
}

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let mut items = Items::new(context.text, 0).collect::<Result<Vec<_>>>()?;
    refuse_two_a_line(context.text, &items)?;
    items.retain(|item| !matches!(item.kind, Kind::Mark(b',' | b';')));
    // Each round takes off one layer of `edges = EdgeView([...])`.
    for layer in 0..4 {
        let (is_called, rest) = match &items[..] {
            [_, equals, rest @ ..] if equals.text == "=" => (rest.len() > 1, rest),
            all => (all.len() > 1, all),
        };
        let group = match rest {
            [group] => *group,
            [name, group] if name.kind == Kind::Word => *group,
            [group, _, equals, ..] if equals.text == "=" => *group,
            _ => break,
        };
        if !group.is_group() {
            break;
        } else if let Some(entries) = group.entries()? {
            return dictionary(context, &entries);
        }
        let inside = group.inside()?;
        let is_flat = |item: &Item<'_>| matches!(item.kind, Kind::Word | Kind::Quoted);
        let is_edge = match group.kind {
            Kind::Group(b'(') if layer > 0 && !is_called => true,
            _ => !inside.is_empty() && inside.iter().all(is_flat),
        };
        items = if is_edge { vec![group] } else { inside };
        if is_edge {
            break;
        }
    }
    match items.get(1).map(|item| item.kind) {
        Some(Kind::Arrow { .. }) => rules(context, &items),
        _ => table::read_listed(context, &rows(&items)?),
    }
}

/// Lines such as `(0, 0),(0, 1)` hold one edge between tuples, or two edges.
fn refuse_two_a_line(text: &str, items: &[Item<'_>]) -> Result<()> {
    if let [a, comma, b, next, ..] = items
        && comma.text == ","
        && [a, b, next].iter().all(|item| item.is_group())
        && text[b.at..next.at].contains('\n')
    {
        let message = "each line may hold two edges, or one edge between two tuples";
        let remedy = "put tuples that are names in double quotes, or end each line with a comma";
        return Err(ambiguous(a.at, message, remedy));
    }
    Ok(())
}

fn unexpected(item: &Item<'_>, wanted: &str) -> ReadError {
    if item.text == "..." {
        let remedy = "print all of it, or save it to a file instead";
        return malformed(item.at, "the print leaves a part of the list out", remedy);
    }
    let message = format!("expected {wanted}, found {}", quoted(item.text));
    let remedy = or_another_format("write a list such as [(1, 2), (2, 3)]");
    malformed(item.at, message, remedy)
}

fn name<'a>(item: &Item<'a>) -> Result<std::borrow::Cow<'a, str>> {
    match item.kind {
        Kind::Word | Kind::Quoted | Kind::Group(b'(' | b'[') if item.text != "..." => {
            Ok(item.name())
        }
        _ => Err(unexpected(item, "a name")),
    }
}

fn rows<'a>(items: &[Item<'a>]) -> Result<Vec<Row<'a>>> {
    let row = |group: &Item<'a>| {
        if !group.is_group() {
            return Err(unexpected(group, "a pair in brackets"));
        }
        let mut inside = group.inside()?;
        let dictionary = inside.pop_if(|last| last.kind == Kind::Group(b'{'));
        let fields = inside.iter().map(|item| name(item).map(Some));
        Ok(Row {
            at: group.at,
            fields: fields.collect::<Result<_>>()?,
            comment: None,
            dictionary: dictionary.map(|item| item.text),
        })
    };
    items.iter().map(row).collect()
}

fn rules(context: &Context<'_>, items: &[Item<'_>]) -> Result<Graph> {
    let mut builder = Builder::new(context, 0);
    for rule in items.chunks(3) {
        let [source, arrow, target] = rule else {
            return Err(unexpected(&rule[0], "two names and an arrow"));
        };
        let Kind::Arrow { directed } = arrow.kind else {
            return Err(unexpected(arrow, "an arrow"));
        };
        let ends = [
            builder.vertex(&name(source)?, source.at)?,
            builder.vertex(&name(target)?, target.at)?,
        ];
        builder.edge(ends, source.at)?;
        if directed {
            builder.direct_last();
        }
    }
    builder.finish("")
}

fn dictionary(context: &Context<'_>, entries: &[[Item<'_>; 2]]) -> Result<Graph> {
    let (mut builder, mut arcs) = (Builder::new(context, 0), Arcs::default());
    let keys: HashSet<_> = entries.iter().map(|[key, _]| key.text).collect();
    for [key, value] in entries {
        // `(1, 2): 0.5` is an edge with its weight.
        if key.is_group()
            && is_number(value.text)
            && let [a, b] = &key.inside()?[..]
        {
            let ends = [
                builder.vertex(&name(a)?, a.at)?,
                builder.vertex(&name(b)?, b.at)?,
            ];
            builder.edge(ends, key.at)?;
            builder.edge_attribute("weight", Value::numeral(value.text));
            continue;
        }
        let vertex = builder.vertex(&name(key)?, key.at)?;
        for (neighbour, weight) in neighbours(value, &keys, key.is_group())? {
            let other = builder.vertex(&name(&neighbour)?, neighbour.at)?;
            arcs.push([vertex, other], weight, neighbour.at)?;
        }
    }
    arcs.add_to(&mut builder, false)?;
    builder.finish("")
}

/// The neighbours that a dictionary's value lists, each with its weight if it has one.
fn neighbours<'a>(
    value: &Item<'a>,
    keys: &HashSet<&str>,
    names_are_tuples: bool,
) -> Result<Vec<(Item<'a>, Option<&'a str>)>> {
    let number = |item: &Item<'a>| Some(item.text).filter(|text| is_number(text));
    if let Some(entries) = value.entries()? {
        let weight = |about: &Item<'a>| {
            let attributes = about.entries().ok().flatten().unwrap_or_default();
            let named = attributes.iter().find(|[key, _]| key.name() == "weight");
            number(named.map_or(about, |[_, weight]| weight))
        };
        return Ok(entries.iter().map(|[k, v]| (*k, weight(v))).collect());
    } else if matches!(value.text, "None" | "null") {
        return Ok(Vec::new());
    } else if !value.is_group() || keys.contains(value.text) {
        return Ok(vec![(*value, None)]);
    }
    let neighbour = |item: Item<'a>| {
        if !item.is_group() || names_are_tuples {
            return Ok((item, None));
        }
        match item.inside()?[..] {
            [other, weight] if number(&weight).is_some() => Ok((other, number(&weight))),
            _ => Err(unexpected(&item, "a neighbour, or one with its weight")),
        }
    };
    value.inside()?.into_iter().map(neighbour).collect()
}
