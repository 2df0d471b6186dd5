//! Rows that start as comments do, but look like edges.

use super::{
    header::Layout,
    rows::{Row, Rows, SPACE, comment},
    vocabulary::named_ends,
};
use crate::{
    Reading, Setting,
    advice::advice,
    error::{Result, undecided},
    model::Builder,
    read::Context,
};

/// Sorts out the comments at the offsets `places`, once all other rows are in `builder`. Returns
/// those that are edges, and notes both them and those that may be.
pub(super) fn edges_among<'a>(
    context: &Context<'_>,
    builder: &mut Builder<'_>,
    rows: Rows<'a>,
    places: &[usize],
    layout: &Layout<'_>,
    width: Option<usize>,
) -> Result<Vec<Row<'a>>> {
    let header_at = layout.header.and(layout.names.as_ref()).map(|row| row.at);
    let (mut edges, mut skipped) = (Vec::new(), Vec::new());
    for &at in places {
        let mut line = Rows { at, ..rows };
        let whole = line.rest_of_line();
        let split = |text| {
            let (mut row, comments) = (Row::default(), false);
            let read = Rows {
                text,
                at: 0,
                comments,
                ..rows
            }
            .read(&mut row);
            let fits = row.fields.len() == width.unwrap_or(row.fields.len().clamp(2, 3));
            let has_ends = layout.columns.iter().all(|&c| row.get(c).is_some());
            (read.is_ok() && fits && has_ends).then_some(Row { at, ..row })
        };
        let known = |row: &Row<'_>| {
            layout
                .columns
                .map(|c| row.get(c).and_then(|name| builder.find(name)).is_some())
        };
        let text = comment(whole).unwrap_or_default();
        let (marked, bare) = (split(whole), split(text));
        // An edge that someone has commented out.
        let is_struck = bare
            .as_ref()
            .is_some_and(|row| known(row) == [true; 2] || known(row)[0] && layout.columns[0] == 0);
        let is_header = bare.as_ref().is_some_and(|row| named_ends(row).is_some());
        let is_data = rows.delimiter != SPACE && header_at.is_some_and(|header| header < at);
        let Some(row) = marked.filter(|_| !is_header) else {
            skipped.extend(is_struck.then_some(at));
            continue;
        };
        let is_name = row.get(0).is_some_and(|name| builder.find(name).is_some());
        let meets_graph = known(&row).contains(&true);
        if is_name || is_data && !is_struck && (meets_graph || builder.edges().is_empty()) {
            edges.push(row);
        } else if is_struck || is_data || meets_graph || text.starts_with(char::is_alphanumeric) {
            skipped.push(at);
        }
    }
    if let (Some(&at), 0, []) = (skipped.first(), builder.vertex_count(), &edges[..]) {
        let readings = vec![Reading::new("edges", [Setting::NoComments])];
        return Err(undecided(at, "all rows start as comments do", readings));
    }
    if !edges.is_empty() {
        let lines = listed(context, &edges.iter().map(|row| row.at).collect::<Vec<_>>());
        let what = if edges.len() == 1 {
            "was read as an edge"
        } else {
            "were read as edges"
        };
        builder.note(&format!(
            "{lines} {what}, despite the mark of a comment at the start"
        ));
    }
    if !skipped.is_empty() {
        let what = match skipped.len() {
            1 => " was skipped as a comment; if it is an edge, give ",
            _ => " were skipped as comments; if they are edges, give ",
        };
        builder.note(&context.say(&advice![
            listed(context, &skipped),
            what,
            Setting::NoComments
        ]));
    }
    Ok(edges)
}

/// `line 2`, `lines 2, 5 and 7`, or the first of many and how many more.
fn listed(context: &Context<'_>, places: &[usize]) -> String {
    const SHOWN: usize = 8;
    let line = |&at: &usize| context.line_of(at).to_string();
    let mut parts: Vec<_> = places.iter().take(SHOWN).map(line).collect();
    parts.extend((places.len() > SHOWN).then(|| format!("{} more", places.len() - SHOWN)));
    match &parts[..] {
        [most @ .., last] if !most.is_empty() => format!("lines {} and {last}", most.join(", ")),
        _ => format!("line {}", parts.concat()),
    }
}
