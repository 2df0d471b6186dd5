//! Finds what separates an edge list's fields.

use super::{
    evidence::Body,
    feed::Feed,
    rows::{Row, Rows, SPACE, is_number},
    vocabulary::named_ends,
};
use crate::{
    Delimiter, Reading, Setting,
    error::{Result, undecided},
};

/// How well one separator fits.
struct Fit {
    delimiter: u8,
    has_header: bool,
    /// The rows that it splits.
    split: usize,
    /// The rows that it splits into as many fields as the last such row.
    regular: usize,
    /// Whether it splits the text between two quotes.
    cuts_quotes: bool,
}

/// `is_csv` tells that the file's extension or the caller says so.
pub(super) fn detect(rows: Rows<'_>, is_csv: bool) -> Result<u8> {
    let with = |delimiter| Feed::Text(Rows { delimiter, ..rows }).sample();
    let mut fits = Vec::new();
    let occurs = |&mark: &u8| memchr::memchr(mark, rows.text.as_bytes()).is_some();
    for delimiter in b"\t,;|".iter().copied().filter(occurs) {
        let sample = with(delimiter);
        let has_weights = delimiter == b','
            && sample.iter().any(may_end_in_weight)
            && has_decimal_commas(&with(SPACE), &sample, is_csv, rows.at)?;
        let splits = |row: &&Row<'_>| {
            row.fields.len() > 1
                && !only_in_attributes(row, delimiter)
                && !(has_weights && may_end_in_weight(row))
        };
        let widths: Vec<usize> = sample
            .iter()
            .filter(splits)
            .map(|r| r.fields.len())
            .collect();
        let has_header = sample.iter().take(10).any(|row| named_ends(row).is_some());
        // In an adjacency list most rows may be a lone vertex.
        let is_listed = |name: &str| {
            sample
                .iter()
                .any(|row| row.filled().skip(1).any(|f| f == name))
        };
        let is_only = || {
            sample
                .iter()
                .all(|row| row.fields.len() > 1 || row.filled().all(is_listed))
        };
        let is_mixed = delimiter == b'\t'
            && (mixes_tabs_and_spaces(&sample) || has_tabs_in_quotes(&sample, rows));
        if !widths.is_empty()
            && !is_mixed
            && (has_header || 2 * widths.len() >= sample.len() || is_only())
        {
            fits.push(Fit {
                delimiter,
                has_header,
                split: widths.len(),
                cuts_quotes: sample
                    .iter()
                    .any(|row| row.filled().filter(|f| f.matches('"').count() == 1).count() == 2),
                regular: widths.iter().filter(|&w| Some(w) == widths.last()).count(),
            });
        }
    }
    let rank = |fit: &Fit| {
        (
            fit.has_header,
            fit.split,
            fit.delimiter == b'\t',
            !fit.cuts_quotes,
            fit.regular,
        )
    };
    let best = fits.iter().map(rank).max();
    fits.retain(|fit| Some(rank(fit)) == best);
    match &fits[..] {
        [] => Ok(SPACE),
        [fit] => Ok(fit.delimiter),
        [comma, other] if comma.delimiter == b',' && commas_are_inside(&with(other.delimiter)) => {
            Ok(other.delimiter)
        }
        [first, second, ..] => {
            let [a, b] = [first, second].map(|fit| char::from(fit.delimiter));
            let readings = [first, second].map(|fit| reading(fit.delimiter));
            let message = format!("both '{a}' and '{b}' could separate the fields");
            Err(undecided(rows.at, message, readings.into()))
        }
    }
}

fn reading(delimiter: u8) -> Reading {
    let marks = match delimiter {
        SPACE => "spaces".into(),
        b'\t' => "tabs".into(),
        mark => format!("'{}'", char::from(mark)),
    };
    let setting = Setting::Delimiter(Some(Delimiter(delimiter)));
    Reading::new(format!("fields between {marks}"), [setting])
}

/// Whether a row that was split at commas could be two names and a weight, as `a b 1,5` could.
fn may_end_in_weight(row: &Row<'_>) -> bool {
    let words: Vec<&str> = row
        .get(0)
        .unwrap_or("")
        .split_whitespace()
        .take(4)
        .collect();
    matches!(words[..], [_, _, third] if is_number(third))
        && row.fields.len() == 2
        && row.get(1).is_some_and(is_number)
}

/// Tells `a b 1,5` from `Room A 1,101`, given the rows as spaces and as commas split them.
fn has_decimal_commas(
    spaced: &[Row<'_>],
    split: &[Row<'_>],
    is_csv: bool,
    at: usize,
) -> Result<bool> {
    let body = Body(spaced);
    let is_plain = |row: &Row<'_>| row.fields.len() > 1 && !may_end_in_weight(row);
    let has_whole_weights = split.iter().any(|row| row.fields.len() == 1);
    let is_simple = body.is_simple([0, 1]);
    let has_two_sides = is_simple && !body.is_unique(0) && !body.is_unique(1);
    if split.iter().any(is_plain) {
        Ok(false)
    } else if has_whole_weights || body.share([0, 1]) && is_simple {
        Ok(true)
    } else if is_csv && !has_two_sides || spaced.len() > 1 && body.distinct(0) == 1 {
        Ok(false)
    } else if !is_csv && (body.share([0, 1]) || has_two_sides) {
        Ok(true)
    } else {
        let message = "the comma may separate two names, or be a weight's decimal comma";
        Err(undecided(at, message, vec![reading(b','), reading(SPACE)]))
    }
}

/// Whether the row is one of spaces, and the separator only a part of a comment, a quoted name,
/// a Python tuple or dictionary, or R's `[1,]`.
fn only_in_attributes(row: &Row<'_>, delimiter: u8) -> bool {
    let first = row.get(0).unwrap_or_default();
    let words: Vec<&str> = first.split_whitespace().take(4).collect();
    match words[..] {
        _ if delimiter == b'\t' => false,
        [_, second, ..] if second.starts_with('"') && first.matches('"').count() == 1 => true,
        [_, _, third, ..] if third.starts_with('#') && words.len() > 3 || third == "#" => true,
        [_, _, third, ..] if third.starts_with('{') => true,
        [_, second, ..] if second.starts_with('{') => true,
        _ => first.starts_with(['(', '[']) && !first.contains([')', ']']),
    }
}

/// Whether tabs leave a quote open that spaces would close.
fn has_tabs_in_quotes(sample: &[Row<'_>], rows: Rows<'_>) -> bool {
    let is_open = |field: &str| field.starts_with('"') && field.matches('"').count() % 2 == 1;
    let (mut spaced, mut row) = (
        Feed::Text(Rows {
            delimiter: SPACE,
            ..rows
        }),
        Row::default(),
    );
    sample.iter().flat_map(Row::filled).any(is_open)
        && sample.iter().all(|_| spaced.next_filled(&mut row).is_ok())
}

/// Whether some rows use tabs and later ones spaces, between names that have neither.
fn mixes_tabs_and_spaces(sample: &[Row<'_>]) -> bool {
    let spaced = |row: &Row<'_>| row.filled().any(|field| field.contains(' '));
    let tabbed = |row: &&Row<'_>| row.fields.len() > 1;
    let is_pair = |row: &Row<'_>| row.filled().flat_map(str::split_whitespace).count() == 2;
    let mut untabbed = sample.iter().enumerate().filter(|(_, row)| !tabbed(row));
    let has_header = sample.get(1).and_then(named_ends).is_some();
    !sample.iter().filter(tabbed).any(spaced)
        && untabbed.any(|(i, row)| spaced(row) && (i > 0 || is_pair(row) && !has_header))
}

/// Whether every comma is a decimal comma or is followed by a space, as in `Curie, Marie`.
fn commas_are_inside(sample: &[Row<'_>]) -> bool {
    let inside = |field: &str| field.split(',').skip(1).all(|part| part.starts_with(' '));
    let is_weight =
        |column, field: &str| is_number(field) && (column >= 2 || sample[0].extent() > 2);
    let fits = |(column, field)| inside(field) || is_weight(column, field);
    sample.iter().all(|row| row.filled().enumerate().all(fits))
}
