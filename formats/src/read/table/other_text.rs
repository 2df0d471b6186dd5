//! Text that splits into two columns, and yet is no list of edges.

use super::{
    evidence::Body,
    readings::of_columns,
    rows::{Row, is_number},
};
use crate::{
    Reading, Setting,
    error::{Result, undecided},
};

pub(super) fn refuse_other_text(
    body: Body<'_>,
    ends: [usize; 2],
    line_of: impl Fn(usize) -> u64,
) -> Result<()> {
    let rows = body.0;
    let is_unclosed =
        |name: &&str| name.matches(['(', '[', '{']).count() > name.matches([')', ']', '}']).count();
    let cuts_brackets = |row: &&Row<'_>| {
        row.get(ends[0]).filter(is_unclosed).is_some()
            && row
                .filled()
                .skip(1)
                .any(|f| f.contains([')', ']', '}']) && !f.contains(['(', '[', '{']))
    };
    if let Some(row) = rows
        .iter()
        .find(cuts_brackets)
        .filter(|_| 2 * rows.iter().filter(cuts_brackets).count() > rows.len())
    {
        let message = "a bracket opens in one name and closes in another, as in code or a list";
        let remedy =
            "; otherwise write two plain names a line, or a name, a colon and its neighbours";
        return Err(undecided(row.at, message, vec![of_columns(ends, row)]).or(remedy));
    }
    // Numbers with their labels, and then edges between those numbers.
    let numbers = |row: &Row<'_>| ends.map(|column| row.get(column).is_some_and(is_number));
    let (nodes, edges) = rows.split_at(
        rows.iter()
            .take_while(|row| numbers(row) == [true, false])
            .count(),
    );
    let is_declared = |row: &Row<'_>| {
        ends.iter()
            .all(|&c| nodes.iter().any(|node| node.get(ends[0]) == row.get(c)))
    };
    if nodes.len() > 2
        && !edges.is_empty()
        && Body(nodes).is_unique(ends[0])
        && edges.iter().all(is_declared)
    {
        let above = Setting::SkipLines(Some(line_of(edges[0].at) as usize - 1));
        let readings = vec![
            Reading::new("nodes and their labels", [above]),
            of_columns(ends, &nodes[0]),
        ];
        return Err(undecided(
            edges[0].at,
            "the rows above this may be nodes or edges",
            readings,
        ));
    }
    Ok(())
}
