//! Lists of neighbours within one cell.

use super::{
    evidence::Body,
    header::Layout,
    readings::{of_columns, of_format},
};
use crate::{
    Format, Setting,
    error::{Result, undecided},
};

/// The names in a cell such as `b; c` or `['b', 'c']`. `by_spaces` lets spaces part them where
/// nothing else does.
pub(super) fn in_cell(cell: &str, by_spaces: bool) -> impl Iterator<Item = &str> {
    let list = cell
        .trim_start_matches(['[', '{'])
        .trim_end_matches([']', '}']);
    let marks = [';', '|', ','].into_iter().chain(by_spaces.then_some(' '));
    let separator = marks.into_iter().find(|&mark| list.contains(mark));
    let parts = list.split(separator.unwrap_or('\n'));
    let names = parts.map(|part| part.trim().trim_matches(['\'', '"']));
    names.filter(|name| !name.is_empty())
}

fn parts(cell: &str) -> impl Iterator<Item = &str> {
    in_cell(cell, true)
}

/// Refuses a second column whose cells may be lists, as in `a,"b, c, d"`.
pub(super) fn refuse_lists(body: Body<'_>, layout: &Layout<'_>) -> Result<()> {
    let is_list = |cell: &&str| parts(cell).nth(1).is_some() && !cell.starts_with('(');
    let lists: Vec<_> = body.values(1).filter(is_list).collect();
    if lists.is_empty() || layout.columns != [0, 1] || body.width() > 2 || !body.is_unique(0) {
        return Ok(());
    }
    let is_vertex = |part: &&str| body.values(0).any(|name| name == *part);
    let has_vertices =
        |cell: &&str| !is_vertex(cell) && parts(cell).take(20).filter(is_vertex).count() > 1;
    // `University of Ulm` is one name.
    let is_long = |cell: &&&str| {
        let capitals = parts(cell).filter(|part| part.starts_with(char::is_uppercase));
        parts(cell).count() > 2 && [0, parts(cell).count()].contains(&capitals.count())
    };
    let are_long = 2 * lists.iter().filter(is_long).count() > body.0.len();
    let are_marked = !layout.is_named && lists.iter().all(|cell| cell.contains([';', '|', '[']));
    let has_plain_heads =
        body.0.len() > 1 && body.values(0).all(|name| parts(name).nth(1).is_none());
    if lists.iter().any(has_vertices) || has_plain_heads && (are_long || are_marked) {
        let mut lists = of_format(Format::AdjacencyList);
        lists
            .settings
            .extend(layout.header.map(|_| Setting::Header(true)));
        let readings = vec![lists, of_columns([0, 1], &body.0[0])];
        let message = "a cell of the second column may be one name or a list of neighbours";
        return Err(undecided(body.0[0].at, message, readings));
    }
    Ok(())
}
