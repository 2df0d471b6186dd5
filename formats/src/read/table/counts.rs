//! The numbers of vertices and edges above an edge list, as contests and textbooks write them.

use super::{
    evidence::Body,
    feed::{Feed, SAMPLE},
    readings::columns_setting,
    rows::{ISOLATED, Row},
};
use crate::{
    Reading, Setting,
    error::{Result, undecided},
    model::natural,
};

pub(super) struct Counts {
    /// The rows that they take.
    pub rows: usize,
    pub vertices: Option<u32>,
}

pub(super) fn find(sample: &[Row<'_>], feed: Feed<'_>) -> Result<Option<Counts>> {
    let numbers = |row: &Row<'_>| {
        row.filled()
            .take(4)
            .map(natural)
            .collect::<Option<Vec<_>>>()
    };
    let top: Vec<_> = sample.iter().take(2).map_while(numbers).collect();
    let (rows, n, m) = match top.iter().map(Vec::as_slice).collect::<Vec<_>>()[..] {
        [&[n], &[m]] => (2, n, Some(m)),
        [&[n], ..] => (1, n, None),
        [&[n, m], ..] => (1, n, Some(m)),
        [&[n, again, m], ..] if n == again => (1, n, Some(m)),
        _ => return Ok(None),
    };
    let (first, body) = (&sample[0], Body(&sample[rows..]));
    let ends = || body.values(0).chain(body.values(1));
    let has = |number| ends().any(|end| natural(end) == Some(number));
    let is_in_range =
        ends().all(|end| natural(end).is_some_and(|end| end <= n)) && !(has(0) && has(n));
    let is_named = ends().all(|end| natural(end).is_none());
    let is_apart = body.0.iter().all(|row| row.extent() != first.extent());
    if body.0.len() < 2 || body.0.iter().any(|row| row.extent() < 2) {
        return Ok(None);
    }
    let has_rows = |count: u32| feed.has_rows(rows + count as usize);
    let vertices = is_in_range.then_some(n);
    let counts = Ok(Some(Counts { rows, vertices }));
    let Some(m) = m else {
        // With as many rows as vertices, wider rows may be lists of neighbours.
        return match has_rows(n) {
            true if body.width() == 2 => Ok(Some(Counts {
                rows,
                vertices: None,
            })),
            false if is_in_range => counts,
            _ => Ok(None),
        };
    };
    let is_ours = || matches!(feed, Feed::Text(rows) if rows.text.contains(ISOLATED));
    let fits = (is_in_range || is_named) && has_rows(m) && !is_ours();
    // As an edge, `n m` would be a loop or end past the last vertex.
    if fits && (is_apart || is_named || m >= n) {
        return counts;
    }
    let has_all = || sample.len() == SAMPLE || (1..n).all(has);
    let is_odd = is_apart && is_in_range && first.extent() == 2 && body.0.len() > 2;
    if is_odd || fits && has(n) && m > 2 && has_all() {
        let readings = vec![
            Reading::new("the numbers of vertices and edges", [Setting::Header(true)]),
            Reading::new("an edge", [Setting::Header(false), columns_setting([0, 1])]),
        ];
        let message = "the first row may be an edge, or say how large the graph is";
        return Err(undecided(first.at, message, readings));
    }
    Ok(None)
}
