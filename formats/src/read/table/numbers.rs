//! What else three or more columns of whole numbers could be, if not weighted edges.

use super::{
    evidence::{Body, has_no_repeat, whole},
    rows::Row,
};

/// Whether rows of whole numbers could each be a vertex and its neighbours.
pub(super) fn may_list_numbers(body: Body<'_>) -> bool {
    let (rows, width) = (body.0, body.width());
    let is_uneven = rows
        .iter()
        .any(|row| row.fields.len() != rows[0].fields.len());
    // Wider uneven rows are refused where the width changes.
    if width < 3 || rows.len() + width < 5 || is_uneven && width > 3 || !body.is_unique(0) {
        return false;
    }
    let is_list = |row: &Row<'_>| {
        row.filled().all(|f| whole(f).is_some_and(|n| n >= 0)) && has_no_repeat(row.filled())
    };
    let is_walk = body.is_walk([0, 1]) && !body.is_ragged();
    let rises = |row: &Row<'_>| row.filled().skip(1).is_sorted_by_key(whole);
    let largest = |columns: usize| {
        let numbers = rows.iter().flat_map(|row| row.filled().take(columns));
        numbers.filter_map(whole).max().unwrap_or(0)
    };
    let is_in_range = largest(width) / 10 <= largest(2);
    let is_gapless = body.is_gapless(0..width);
    let is_plausible = match width {
        // Here a weighted path, cycle or tree has to be told from lists of two neighbours.
        3 if is_walk => false,
        3 if body.is_ragged() => is_gapless,
        3 => {
            let has_all_rows = body.counts(0) && is_in_range && rows.len() > 5;
            (is_gapless || has_all_rows) && rows.iter().all(rises)
        }
        _ => is_gapless || !is_walk && is_in_range,
    };
    is_plausible && rows.iter().all(is_list)
}

/// Whether the first column is far beyond two later ones that could be the ends.
pub(super) fn may_be_time(body: Body<'_>, [a, b, c]: [usize; 3]) -> bool {
    let numbers = |column| body.values(column).filter_map(whole);
    let least = numbers(a).min().unwrap_or(0);
    let is_beyond = numbers(b).chain(numbers(c)).all(|later| later < least / 10);
    body.0.len() > 3
        && is_beyond
        && body.loops([b, c]) == 0
        && (body.share([b, c]) || least > 1_000_000_000)
}

/// Whether the first of three columns of whole numbers could number the rows.
pub(super) fn may_be_index(body: Body<'_>, [a, b, c]: [usize; 3]) -> bool {
    let rises = body.is_unique(a) && body.values(a).is_sorted_by_key(whole);
    let is_star = body.is_constant(b);
    body.0.len() > 3
        && body.0.iter().all(|row| row.get(c).is_some())
        && rises
        && body.is_simple([b, c])
        && !body.starts_with_walk([a, b, c])
        && (body.loops([a, b]) > 0
            || !is_star && (body.is_sorted([b, c]) || !body.share([a, b]) && body.counts(a))
            || body.counts(a) && body.is_gapless(b..c + 1))
}
