//! Finds an edge list's header, the title above it, and the columns that hold the ends.

use super::{
    OUR_HEADER,
    rows::{Row, Rows, is_number},
};
use crate::{
    Columns, ReadOptions,
    error::{Result, ambiguous, malformed, quoted, unsupported},
};

/// Column names for an edge's ends, in lower case and without spaces or punctuation.
const END_NAMES: [[&str; 2]; 9] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["src", "dest"],
    ["src", "tgt"],
    ["src", "trg"],
    ["source", "destination"],
    ["origin", "destination"],
    ["parent", "child"],
];

/// What may follow both names, as in `FromNodeId` and `ToNodeId`.
const SUFFIXES: [&str; 6] = ["", "id", "node", "nodeid", "name", "vertex"];

/// Columns that do not hold an end, whatever the others are called.
const OTHER_NAMES: [&str; 9] = [
    "", "id", "edge", "edgeid", "index", "weight", "label", "type", "value",
];

/// How far down a header is looked for.
const TITLE_ROWS: usize = 10;

/// Where the edges are.
pub(super) struct Layout {
    /// How many of the rows with data come before the first edge.
    pub skipped: usize,
    /// Which of those is the header.
    pub header: Option<usize>,
    pub columns: [usize; 2],
    /// Whether the header says in so many words which columns hold the ends.
    pub is_named: bool,
}

fn key(field: &str) -> String {
    let letters = field.chars().take(40).filter(|c| c.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}

fn keys(row: &Row<'_>) -> Vec<String> {
    let columns = 0..row.fields.len().min(1000);
    columns
        .map(|column| key(row.get(column).unwrap_or_default()))
        .collect()
}

/// The columns that `row` calls source and target.
pub(super) fn named_ends(row: &Row<'_>) -> Option<[usize; 2]> {
    let keys = keys(row);
    let find = |name: &str, suffix: &str| {
        keys.iter()
            .position(|key| key.strip_prefix(name) == Some(suffix))
    };
    let pair = |[a, b]: [&str; 2], suffix| Some([find(a, suffix)?, find(b, suffix)?]);
    SUFFIXES
        .iter()
        .find_map(|suffix| END_NAMES.iter().find_map(|&names| pair(names, suffix)))
}

/// Columns such as `station1` and `station2`, unless the rows below have such names too.
fn paired_ends(row: &Row<'_>, below: &[Row<'_>]) -> Option<[usize; 2]> {
    let keys = keys(row);
    let (stem, columns) = keys.iter().enumerate().find_map(|(first, name)| {
        let (stem, mate) = match name.strip_suffix('1') {
            Some(stem) => (stem, '2'),
            None => (name.strip_suffix('a')?, 'b'),
        };
        let second = keys
            .iter()
            .position(|key| key.strip_suffix(mate) == Some(stem))?;
        Some((stem, [first, second]))
    })?;
    let is_word = stem.len() > 2 && stem.chars().all(char::is_alphabetic);
    let recurs = below
        .iter()
        .flat_map(Row::filled)
        .any(|field| key(field).starts_with(stem));
    (is_word && !below.is_empty() && !recurs).then_some(columns)
}

/// Whether some column has a word in `row` and nothing but numbers below, and no column of
/// `row` has a number.
fn heads_numbers(row: &Row<'_>, below: &[Row<'_>]) -> bool {
    let numeric = |column| {
        below
            .iter()
            .all(|row| row.get(column).is_some_and(is_number))
    };
    let has_ends = below.len() > 1 && numeric(0) && numeric(1);
    let has_weights =
        !below.is_empty() && (2..row.fields.len()).any(|c| row.get(c).is_some() && numeric(c));
    (has_ends || has_weights) && !row.filled().any(is_number)
}

/// The layout that a comment such as `# id source target` gives, just above the first row.
pub(super) fn in_comment(
    mut rows: Rows<'_>,
    sample: &[Row<'_>],
    options: &ReadOptions,
) -> Option<Layout> {
    if options.columns.is_some() || options.header.is_some() {
        return None;
    }
    let (mut row, mut last) = (Row::default(), None);
    while rows.read(&mut row).ok()? && row.filled().next().is_none() {
        last = row.comment.or(last);
    }
    let (text, at) = (last?, 0);
    Rows { text, at, ..rows }.read(&mut row).ok()?;
    // Prose such as "from A to B" has the words too, but not side by side.
    let columns = named_ends(&row).filter(|&[source, target]| source + 1 == target)?;
    let first = sample.first()?;
    let has_no_other = text == OUR_HEADER || named_ends(first).is_none();
    (row.fields.len() == first.fields.len() && has_no_other).then_some(Layout {
        skipped: 0,
        header: None,
        columns,
        is_named: true,
    })
}

pub(super) fn detect(sample: &[Row<'_>], options: &ReadOptions) -> Result<Layout> {
    let by_name = options
        .columns
        .as_ref()
        .filter(|c| c.0.iter().any(|c| c.parse::<usize>().is_err()));
    let header = match options.header {
        Some(false) => None,
        Some(true) => Some(find_header(sample, by_name).unwrap_or(None).unwrap_or(0)),
        None => find_header(sample, by_name)?,
    };
    let header = header.filter(|&index| index < sample.len());
    let row = header.map(|index| &sample[index]);
    let skipped = header.map_or(0, |index| index + 1);
    let named = row.and_then(named_ends);
    let columns = match (&options.columns, row) {
        (Some(columns), _) => chosen_columns(columns, row, sample.first().map_or(0, |r| r.at))?,
        (None, Some(row)) => named
            .or_else(|| paired_ends(row, &sample[skipped..]))
            .unwrap_or_else(|| first_unclaimed(row)),
        (None, None) => [0, 1],
    };
    if options.columns.is_none() {
        refuse_matrix(sample)?;
    }
    Ok(Layout {
        skipped,
        header,
        columns,
        is_named: named.is_some() || by_name.is_some(),
    })
}

fn find_header(sample: &[Row<'_>], by_name: Option<&Columns>) -> Result<Option<usize>> {
    let top = &sample[..sample.len().min(TITLE_ROWS)];
    if let Some(columns) = by_name {
        let named = top
            .iter()
            .position(|row| chosen_columns(columns, Some(row), 0).is_ok());
        return Ok(named.or(Some(0)));
    }
    let width = |row: &Row<'_>| row.filled().count();
    if let Some(index) = top.iter().position(|row| named_ends(row).is_some()) {
        let (header, below) = (&top[index], &sample[index + 1..]);
        let is_title = |row: &Row<'_>| width(row) != width(header) || heads_numbers(row, below);
        if top[..index].iter().all(is_title) {
            return Ok(Some(index));
        }
        let message = "this row looks like a header, but the rows above it look like edges";
        let remedy = "give --skip-lines N to pass over a title, or --header no if all are edges";
        return Err(ambiguous(header.at, message, remedy));
    }
    let usual = sample.last().map_or(0, width);
    for (index, row) in top.iter().enumerate() {
        let below = &sample[index + 1..];
        let is_header = paired_ends(row, below).is_some() || heads_numbers(row, below);
        if width(row) > 1 && is_header {
            return Ok(Some(index));
        }
        // Only a title may stand above a header.
        if width(row) == usual || row.filled().all(is_number) {
            break;
        }
    }
    Ok(None)
}

fn first_unclaimed(header: &Row<'_>) -> [usize; 2] {
    let keys = keys(header);
    let mut free = (0..keys.len()).filter(|&column| !OTHER_NAMES.contains(&keys[column].as_str()));
    free.next().zip(free.next()).map_or([0, 1], Into::into)
}

fn chosen_columns(columns: &Columns, header: Option<&Row<'_>>, at: usize) -> Result<[usize; 2]> {
    let find = |name: &str| {
        let matches = |field: &Option<_>| {
            field
                .as_deref()
                .is_some_and(|f: &str| f.eq_ignore_ascii_case(name))
        };
        let numbered = name
            .parse::<usize>()
            .ok()
            .and_then(|number| number.checked_sub(1));
        let named = || header?.fields.iter().position(matches);
        numbered.or_else(named).ok_or_else(|| {
            let remedy = "give --columns two names from the header, or two numbers from 1";
            malformed(at, format!("there is no column {}", quoted(name)), remedy)
        })
    };
    Ok([find(&columns.0[0])?, find(&columns.0[1])?])
}

/// An adjacency matrix would pass for a list of loops and repeats.
fn refuse_matrix(sample: &[Row<'_>]) -> Result<()> {
    let [first, below @ ..] = sample else {
        return Ok(());
    };
    let is_bit = |field: &str| matches!(field.parse::<f64>(), Ok(0.0 | 1.0));
    let is_bare = sample
        .iter()
        .all(|row| row.fields.len() >= sample.len() && row.filled().all(is_bit));
    let names = first
        .filled()
        .skip(usize::from(first.filled().count() == sample.len()));
    let is_labelled = below.iter().zip(names).all(|(row, name)| {
        row.get(0) == Some(name)
            && row.fields.len() >= sample.len()
            && row.filled().skip(1).all(is_number)
    }) && first.fields.len() >= below.len()
        && !first.get(0).is_some_and(is_number);
    if sample.len() >= 3 && is_bare || sample.len() >= 4 && is_labelled {
        let remedy = "save it as an edge list or as Matrix Market, or give --columns 1,2";
        return Err(unsupported(
            first.at,
            "this looks like an adjacency matrix",
            remedy,
        ));
    }
    Ok(())
}
