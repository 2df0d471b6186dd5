//! Checks the judgement of the first rows against the whole graph, and says what was assumed.

use super::{
    evidence::{Body, Kind, numbers_columns},
    header::Layout,
    rows::{Row, is_number},
};
use crate::{
    Reading, Setting,
    advice::advice,
    error::{Result, quoted, undecided},
    model::{Builder, natural},
    read::Context,
};

pub(super) fn review(
    context: &Context<'_>,
    builder: &mut Builder<'_>,
    layout: &Layout<'_>,
    sample: &[Row<'_>],
    is_spaced: bool,
) -> Result<()> {
    let (options, columns) = (context.options, layout.columns);
    let Some(row) = sample.get(layout.header.unwrap_or(layout.skipped)) else {
        return Ok(());
    };
    let line = context.line_of(row.at);
    if layout.header.is_some_and(|rows_above| rows_above > 0) {
        builder.note(&format!(
            "the text above line {line} was skipped as a title"
        ));
    }
    let names = columns.map(|column| row.get(column).unwrap_or_default());
    let [source, target] = names.map(quoted);
    let is_judged = options.header.is_none() && (layout.header.is_some() || !layout.is_named);
    if is_judged && layout.header.is_some() {
        let is_vertex = |name: &&str| !is_number(name) && builder.find(name).is_some();
        if names.iter().any(is_vertex) {
            let message = "this row looks like a header, but a name in it is also a vertex";
            let readings = [(true, "a header"), (false, "an edge")];
            let readings = readings.map(|(is, what)| Reading::new(what, [Setting::Header(is)]));
            return Err(undecided(row.at, message, readings.into()));
        } else if !layout.is_named {
            builder.note(&context.say(&advice![
                format!(
                    "line {line} was taken as a header, with the ends under {source} and {target}; "
                ),
                Setting::Header(false),
                " or ",
                Setting::Columns(None),
                " changes that",
            ]));
            return Ok(());
        }
    } else if is_judged
        && layout.skipped == 0
        && (may_be_header(builder, names, is_spaced) || may_number_columns(sample))
    {
        builder.note(&context.say(&advice![
            format!("line {line} was read as an edge between {source} and {target}; "),
            "if it is a header, give ",
            Setting::Header(true),
        ]));
    }
    let body = Body(&sample[layout.skipped..]);
    let is_wide = body.0.iter().any(|row| row.filled().nth(2).is_some());
    let is_weight = |column| !matches!(body.kind(column), Kind::Text);
    let is_plain =
        || columns == [0, 1] && !is_weight(0) && (2..body.width().min(100)).all(is_weight);
    if is_wide
        && options.columns.is_none()
        && (options.note_columns || !layout.is_named && !is_plain())
    {
        let [a, b] = columns.map(|column| column + 1);
        let which = match layout.header {
            Some(_) => format!("{source} and {target}"),
            None => format!("{a} and {b}"),
        };
        builder.note(&context.say(&advice![
            format!("the ends were taken from the columns {which}; "),
            Setting::Columns(None),
            " changes that",
        ]));
    }
    Ok(())
}

/// Whether the first edge is two words that never come again, the counts `n m`, or `0,1`.
fn may_be_header(builder: &Builder<'_>, names: [&str; 2], is_spaced: bool) -> bool {
    let [first, rest @ ..] = builder.edges() else {
        return false;
    };
    let recurs = |end: &u32| rest.as_flattened().contains(end);
    match names.map(natural) {
        // pandas numbers the columns that have no names.
        [Some(0), Some(1)] if !is_spaced => {
            let is_path = || rest.len() + 2 == builder.vertex_count();
            rest.len() > 1 && !recurs(&first[0]) && !is_path() || rest.contains(first)
        }
        [Some(n), Some(m)] => {
            let only_here = || first.iter().filter(|end| !recurs(end)).count();
            m as usize == rest.len() && m > 1 && n as usize + only_here() >= builder.vertex_count()
        }
        [None, None] => {
            let is_word = |name: &&str| name.len() > 2 || !is_spaced;
            rest.len() > 1 && names.iter().all(is_word) && !first.iter().any(recurs)
        }
        _ => false,
    }
}

/// Whether the first row is `0,1,2` and so on, above a column with no other number in plain digits.
fn may_number_columns(sample: &[Row<'_>]) -> bool {
    let [row, below @ ..] = sample else {
        return false;
    };
    let stands_out = |column| {
        let mut values = Body(below).values(column).peekable();
        values.peek().is_some() && values.all(|value| value.parse::<i64>().is_err())
    };
    numbers_columns(row)
        && row.filled().all(|name| natural(name).is_some())
        && (2..row.extent().min(100)).any(stands_out)
}

/// Notes a vertex that a data frame has made up or split in two. An edge list declares no
/// vertices, so nothing else would show it.
pub(super) fn note_odd_names(builder: &mut Builder<'_>, text: &str) {
    let mut missing = ["NA", "nan", "NaN", "NULL", "#N/A", "<NA>"].into_iter();
    if let Some(name) = missing.find(|name| builder.find(name).is_some()) {
        builder.note(&format!(
            "\"{name}\" was read as a vertex, but may stand for a missing value"
        ));
    }
    if memchr::memchr(b'.', text.as_bytes()).is_none() {
        return;
    }
    // A column of integers is written this way once it has had a gap.
    let note = (0..builder.vertex_count() as u32).find_map(|vertex| {
        let name = builder.id(vertex);
        let whole = name.strip_suffix(".0")?;
        builder
            .find(whole)
            .filter(|_| whole.bytes().all(|byte| byte.is_ascii_digit()))?;
        let [whole, name] = [whole, name].map(quoted);
        Some(format!(
            "{whole} and {name} differ only in the decimal point, but were read as two vertices"
        ))
    });
    if let Some(note) = note {
        builder.note(&note);
    }
}
