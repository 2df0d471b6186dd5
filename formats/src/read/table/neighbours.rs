//! Adjacency lists in rows: a vertex and then its neighbours, or the neighbours alone.

use foldhash::HashMap;

use super::{
    cells::in_cell,
    evidence::{Body, Kind, has_no_repeat},
    feed::{Feed, SAMPLE},
    readings::is_arrow,
    rows::Row,
    vocabulary::{Role, key, role},
};
use crate::{
    Format, Graph,
    error::{Result, malformed},
    model::{Builder, natural},
    read::{
        Context,
        arcs::Arcs,
        literal::{Items, Kind as ItemKind},
        words::refuse_joined_words,
    },
};

fn has_header(sample: &[Row<'_>]) -> bool {
    let [first, below @ ..] = sample else {
        return false;
    };
    let second = key(first.get(1).unwrap_or_default());
    let names_lists =
        role(first, 1) == Role::Neighbours || second.starts_with("neighbo") && first.extent() > 2;
    names_lists
        && !first
            .filled()
            .take(2)
            .any(|name| Body(below).contains(name))
}

/// The graph, if the rows are adjacency lists beyond doubt.
pub(super) fn recognise(
    context: &Context<'_>,
    feed: Feed<'_>,
    sample: &[Row<'_>],
) -> Result<Option<Graph>> {
    let body = Body(sample);
    let is_short = |row: &Row<'_>| row.extent() == 1;
    let has_short = sample.iter().any(is_short) || feed.last_extent() == 1;
    // networkx heads its lists with the command, the time and the graph's name.
    let is_dated = context.text.starts_with('#')
        && context
            .text
            .lines()
            .nth(1)
            .is_some_and(|line| line.starts_with("# GMT "));
    if is_dated || has_header(sample) && context.options.header != Some(false) {
        return read(context, feed, sample).map(Some);
    } else if sample.len() < 2 || body.width() < 3 && !has_short {
        return Ok(None);
    } else if let Some(graph) = in_blocks(context, feed)? {
        return Ok(Some(graph));
    }
    let are_lists = sample.iter().all(|row| has_no_repeat(row.filled()));
    let may_be_lists = are_lists
        && (sample.len() < SAMPLE || has_short || body.is_ragged() || answers_back(sample));
    if may_be_lists && body.is_unique(0) && is_closed(&feed.rows().collect::<Vec<_>>()) {
        return read(context, feed, sample).map(Some);
    }
    let top = usize::from(is_short(&sample[0]) && body.width() > 1);
    let is_numbered = (0..body.width().min(4)).all(|c| body.kind(c) == Kind::Whole);
    if !are_lists || !is_numbered || sample.len() == SAMPLE && !body.is_ragged() && !rises(sample) {
        return Ok(None);
    }
    for skipped in 0..=top {
        if let Some(graph) = by_place(context, feed, skipped)? {
            return Ok(Some(graph));
        }
    }
    Ok(None)
}

/// Whether each vertex that has a row here names those that name it. A long list of weighted
/// edges fails this, and need not be looked through.
fn answers_back(sample: &[Row<'_>]) -> bool {
    let rows: HashMap<_, _> = sample.iter().map(|row| (row.get(0), row)).collect();
    sample.iter().all(|row| {
        let mut others = row
            .filled()
            .skip(1)
            .filter_map(|name| rows.get(&Some(name)));
        others.all(|other| other.filled().any(|name| Some(name) == row.get(0)))
    })
}

fn rises(sample: &[Row<'_>]) -> bool {
    sample
        .iter()
        .all(|row| row.filled().is_sorted_by_key(natural))
}

/// Whether every neighbour has a row of its own, in a way that weights would not by chance.
fn is_closed(rows: &[Row<'_>]) -> bool {
    let heads = rows
        .iter()
        .zip(0..)
        .filter_map(|(row, i)| Some((row.get(0)?, i)));
    let places: HashMap<&str, u32> = heads.collect();
    let mut arcs = Arcs::default();
    for (row, place) in rows.iter().zip(0..) {
        for name in row.filled().skip(1) {
            let Some(&other) = places.get(name) else {
                return false;
            };
            arcs.pairs.push([place, other]);
        }
    }
    let body = Body(rows);
    places.len() == rows.len()
        && !arcs.pairs.is_empty()
        && (rows.iter().any(|row| row.extent() == 1)
            || body.kind(0) == Kind::Text
            || body.is_ragged() && body.width() > 3
            || arcs.is_symmetric())
}

pub(super) fn read(context: &Context<'_>, mut feed: Feed<'_>, sample: &[Row<'_>]) -> Result<Graph> {
    if let Some(graph) = in_blocks(context, feed)? {
        return Ok(graph);
    }
    let mut row = Row::default();
    let skips_header = context.options.header.unwrap_or_else(|| has_header(sample));
    if skips_header {
        feed.next_filled(&mut row)?;
    }
    let body = Body(&sample[usize::from(skips_header).min(sample.len())..]);
    let has_spaced_names = body.values(0).any(|name| name.contains(' '));
    let has_cells = !feed.is_spaced() && body.width() == 2;
    // In `a b,c,d` a space follows the vertex, and commas part the neighbours.
    let is_two = |name: &str| name.split(' ').count() == 2;
    let is_word = |name: &str| !name.contains(' ');
    let has_joint_heads = has_spaced_names
        && body.0.iter().all(|row| {
            !feed.is_quoted(row)
                && row.filled().skip(1).all(is_word)
                && (row.extent() == 1 || row.get(0).is_some_and(is_two))
        });
    let (mut builder, mut arcs) = (Builder::new(context, 0), Arcs::default());
    while feed.next_filled(&mut row)? {
        let Some(head) = row.get(0) else {
            let remedy = "start each row with a vertex";
            return Err(malformed(
                row.at,
                "this row has neighbours but no vertex",
                remedy,
            ));
        };
        if row.extent() == 1 && feed.is_spaced() && !feed.is_quoted(&row) {
            refuse_joined_words(head, row.at)?;
        }
        let joint = head.split_once(' ').filter(|_| has_joint_heads);
        let vertex = builder.vertex(joint.map_or(head, |parts| parts.0), row.at)?;
        let has_arrow = row.get(1).is_some_and(is_arrow);
        let listed = row
            .filled()
            .skip(usize::from(!head.is_empty()) + usize::from(has_arrow));
        let names: Vec<&str> = match has_cells {
            true => listed
                .flat_map(|cell| in_cell(cell, !has_spaced_names))
                .collect(),
            false => listed.collect(),
        };
        for name in joint.map(|parts| parts.1).into_iter().chain(names) {
            arcs.push([vertex, builder.vertex(name, row.at)?], None, row.at)?;
        }
    }
    arcs.add_to(&mut builder, false)?;
    if !context.is_named(Format::AdjacencyList) {
        builder
            .note("read as an adjacency list: the first name in each row is joined to the others");
    }
    builder.finish("")
}

/// networkx's multiline lists: a vertex and its degree, then a row for each neighbour.
fn in_blocks(context: &Context<'_>, mut feed: Feed<'_>) -> Result<Option<Graph>> {
    let is_neighbour = |row: &Row<'_>| row.get(1).is_some_and(|field| field.starts_with('{'));
    if !feed.is_spaced() || !feed.rows().take(SAMPLE).any(|row| is_neighbour(&row)) {
        return Ok(None);
    }
    let (mut builder, mut row) = (Builder::new(context, 0), Row::default());
    let (mut vertex, mut left) = (0, 0);
    while feed.next_filled(&mut row)? {
        let name = row.get(0).unwrap_or_default();
        if left == 0 {
            let Some(degree) = row.get(1).and_then(natural).filter(|_| row.extent() == 2) else {
                return Ok(None);
            };
            (vertex, left) = (builder.vertex(name, row.at)?, degree);
            continue;
        }
        if !is_neighbour(&row) {
            break;
        }
        let ends = [vertex, builder.vertex(name, row.at)?];
        builder.edge(ends, row.at)?;
        let line = context.text[row.at..].lines().next().unwrap_or_default();
        let from = line.find(" {").unwrap_or(0);
        if let Some(Ok(item)) = Items::new(&line[from..], 0).next()
            && item.kind == ItemKind::Group(b'{')
        {
            item.describe_edge(&mut builder);
        }
        left -= 1;
    }
    if builder.edges().is_empty() {
        return Ok(None);
    } else if left > 0 {
        let message = "a vertex has fewer neighbours than its line says";
        return Err(malformed(row.at, message, "check that the file is whole"));
    }
    builder.finish("").map(Some)
}

/// The graph in which row `i` lists the neighbours of vertex `i`, if the rows agree on it.
fn by_place(context: &Context<'_>, mut feed: Feed<'_>, skipped: usize) -> Result<Option<Graph>> {
    let (mut arcs, mut row, mut n) = (Arcs::default(), Row::default(), 0);
    for _ in 0..skipped {
        feed.next_filled(&mut row)?;
    }
    while feed.next_list(&mut row)? {
        for name in row.filled() {
            let Some(other) = natural(name) else {
                return Ok(None);
            };
            arcs.push([n, other], None, row.at)?;
        }
        n += 1;
    }
    let first = u32::from(arcs.pairs.iter().all(|pair| pair[1] > 0));
    arcs.pairs.iter_mut().for_each(|pair| pair[1] -= first);
    if arcs.pairs.iter().any(|&[a, b]| a == b || b >= n) || !arcs.is_symmetric() {
        return Ok(None);
    }
    let mut builder = Builder::new(context, 0);
    for vertex in first..first + n {
        builder.vertex(itoa::Buffer::new().format(vertex), 0)?;
    }
    arcs.add_to(&mut builder, false)?;
    builder.note(&format!(
        "read as an adjacency list: each row lists the neighbours of one vertex, from vertex {first} on"
    ));
    builder.finish("").map(Some)
}
