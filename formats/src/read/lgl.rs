//! The LGL format, which igraph writes: `# vertex`, then a line for each of its neighbours.

use super::{Context, table::is_number, words};
use crate::{
    Format, Graph, Reading, Setting, Value,
    advice::{advice, or_another_format},
    error::{Result, malformed, undecided},
    model::Builder,
};

/// How much the first lines look like such blocks. With weights they could be edges between comments.
#[derive(PartialEq)]
enum Likeness {
    None,
    Slight,
    Doubtful,
    Sure,
}

fn likeness(text: &str) -> Likeness {
    let (mut heads, mut names, mut weights) = (Vec::new(), Vec::new(), Vec::new());
    let mut block = 0;
    for mut line in words::lines(text).take(200) {
        match [line.word(), line.word(), line.word()] {
            ["#", head, ""] if !head.is_empty() => {
                heads.push(head);
                block = names.len();
            }
            [name, ..] if heads.last().is_none_or(|&head| head == name) => return Likeness::None,
            [name, weight, ""] if !names[block..].contains(&name) => {
                names.push(name);
                weights.extend(Some(weight).filter(|weight| !weight.is_empty()));
            }
            _ => return Likeness::None,
        }
    }
    if names.is_empty() || !weights.iter().all(|weight| is_number(weight)) {
        return Likeness::None;
    } else if weights.len() < names.len() {
        let is_row = |name: &&str| name.contains([',', ';', '|', '-', ':']);
        return match names.iter().any(is_row) {
            true => Likeness::None,
            false => Likeness::Sure,
        };
    }
    let is_numbered = is_number(heads[0]);
    let is_alike = |name: &&str| is_number(name) == is_numbered;
    let recurs = || heads.iter().any(|head| names.contains(head));
    if !heads.iter().chain(&names).all(is_alike) {
        Likeness::None
    } else if !is_numbered && recurs() || weights.iter().any(|weight| weight.contains('.')) {
        Likeness::Sure
    } else if is_numbered || heads.len() > 1 {
        Likeness::Doubtful
    } else {
        Likeness::Slight
    }
}

pub(crate) fn has_blocks(text: &str) -> Result<bool> {
    let likeness = likeness(text);
    if likeness != Likeness::Doubtful {
        return Ok(likeness == Likeness::Sure);
    }
    let readings = [
        (
            Format::Lgl,
            "a vertex above its neighbours and their weights",
        ),
        (Format::EdgeList, "a comment above edges"),
    ];
    let readings = readings.map(|(f, what)| Reading::new(what, [Setting::Format(Some(f))]));
    Err(undecided(
        0,
        "a line with # may name a vertex or be a comment",
        readings.into(),
    ))
}

/// Says of an edge list that it could be a single block.
pub(super) fn note_block(context: &Context<'_>, builder: &mut Builder<'_>) {
    if context.options.format.is_none() && likeness(context.text) == Likeness::Slight {
        builder.note(&context.say(&advice![
            "the line with # was skipped as a comment; ",
            "if it names a vertex above its neighbours and their weights, give ",
            Setting::Format(Some(Format::Lgl)),
        ]));
    }
}

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let (mut builder, mut vertex) = (Builder::new(context, 0), None);
    for mut line in words::lines(context.text) {
        let at = line.at;
        match ([line.word(), line.word(), line.word()], vertex) {
            (["#", head, ""], _) if !head.is_empty() => vertex = Some(builder.vertex(head, at)?),
            ([name, weight, ""], Some(vertex))
                if weight.is_empty() && name != "#" || is_number(weight) =>
            {
                let ends = [vertex, builder.vertex(name, at)?];
                builder.edge(ends, at)?;
                builder.edge_attribute("weight", Value::guess(weight));
            }
            _ => {
                let message = "expected \"# VERTEX\", or below that a neighbour and its weight";
                return Err(malformed(
                    at,
                    message,
                    or_another_format("correct the line"),
                ));
            }
        }
    }
    if !context.is_named(Format::Lgl) {
        builder.note("read as LGL: the name after each # is joined to the names below it");
    }
    builder.finish("")
}
