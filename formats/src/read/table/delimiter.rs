//! Finds what separates an edge list's fields.

use super::{
    header::named_ends,
    rows::{Row, Rows, SPACE, is_number},
};
use crate::{
    Delimiter, Reading, Setting,
    error::{Result, undecided},
};

/// The number of rows from which the separator and the header are judged.
const SAMPLE: usize = 200;

/// The first rows that hold data, up to the first that cannot be split.
pub(super) fn sample(mut rows: Rows<'_>) -> Vec<Row<'_>> {
    let (mut sample, mut row) = (Vec::new(), Row::default());
    while sample.len() < SAMPLE && rows.read(&mut row) == Ok(true) {
        if row.filled().next().is_some() {
            sample.push(std::mem::take(&mut row));
        }
    }
    sample
}

/// How well one separator fits.
struct Fit {
    delimiter: u8,
    has_header: bool,
    /// The rows that it splits.
    split: usize,
    /// The rows that it splits into as many fields as the last such row.
    regular: usize,
}

pub(super) fn detect(rows: Rows<'_>) -> Result<u8> {
    let with = |delimiter| sample(Rows { delimiter, ..rows });
    let mut fits = Vec::new();
    for delimiter in *b"\t,;|" {
        let sample = with(delimiter);
        let splits = |row: &&Row<'_>| row.fields.len() > 1 && !only_in_attributes(row, delimiter);
        let widths: Vec<usize> = sample
            .iter()
            .filter(splits)
            .map(|r| r.fields.len())
            .collect();
        let has_header = sample.iter().take(10).any(|row| named_ends(row).is_some());
        let is_mixed = delimiter == b'\t' && mixes_tabs_and_spaces(&sample);
        if !widths.is_empty() && !is_mixed && (has_header || 2 * widths.len() >= sample.len()) {
            fits.push(Fit {
                delimiter,
                has_header,
                split: widths.len(),
                regular: widths.iter().filter(|&w| Some(w) == widths.last()).count(),
            });
        }
    }
    let rank = |fit: &Fit| {
        (
            fit.has_header,
            fit.split,
            fit.delimiter == b'\t',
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

pub(super) fn reading(delimiter: u8) -> Reading {
    let marks = match delimiter {
        SPACE => "spaces".into(),
        b'\t' => "tabs".into(),
        mark => format!("'{}'", char::from(mark)),
    };
    let setting = Setting::Delimiter(Some(Delimiter(delimiter)));
    Reading::new(format!("fields between {marks}"), [setting])
}

/// Whether the row is one of spaces, and the separator only a part of a weight, a comment, a
/// quoted name, or a Python tuple or dictionary.
fn only_in_attributes(row: &Row<'_>, delimiter: u8) -> bool {
    let first = row.get(0).unwrap_or_default();
    let last = row.get(row.fields.len() - 1).unwrap_or_default();
    let words: Vec<&str> = first.split_whitespace().take(4).collect();
    match words[..] {
        _ if delimiter == b'\t' => false,
        [_, second, ..] if second.starts_with('"') && first.matches('"').count() == 1 => true,
        [_, _, third, ..] if third.starts_with('#') && words.len() > 3 || third == "#" => true,
        [_, _, third, ..] if third.starts_with('{') => true,
        [_, _, third] => {
            delimiter == b',' && row.fields.len() == 2 && is_number(third) && is_number(last)
        }
        _ => first.starts_with('(') && !first.contains(')'),
    }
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
    let fits = |(column, field)| inside(field) || column >= 2 && is_number(field);
    sample.iter().all(|row| row.filled().enumerate().all(fits))
}
