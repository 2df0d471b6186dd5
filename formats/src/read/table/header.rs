//! Finds an edge list's header, the title above it, and the columns that hold the ends.

use super::{
    ends,
    evidence::{Body, Kind, is_missing, numbers_columns},
    feed::Feed,
    rows::{OUR_HEADER, Row, Rows, is_number},
    vocabulary::{Role, named_ends, paired_ends, role},
};
use crate::{
    Columns, ReadOptions, Reading, Setting,
    advice::advice,
    error::{Result, malformed, quoted, undecided},
    read::Context,
};

/// How far down a header is looked for.
pub(super) const TITLE_ROWS: usize = 10;

/// Where the edges are.
pub(super) struct Layout<'a> {
    /// How many of the rows with data come before the first edge.
    pub skipped: usize,
    /// Which of those is the header.
    pub header: Option<usize>,
    /// The names of the columns, from the header or a comment.
    pub names: Option<Row<'a>>,
    pub columns: [usize; 2],
    /// Whether the header says in so many words which columns hold the ends.
    pub is_named: bool,
}

/// Whether some column has a word in `row` and nothing but numbers below, and no column of
/// `row` has a number.
fn heads_numbers(row: &Row<'_>, below: &[Row<'_>]) -> bool {
    if row.filled().any(|name| is_number(name) || is_missing(name)) || below.is_empty() {
        return false;
    }
    let numeric = |column| {
        let kind = Body(below).kind(column);
        row.get(column).is_some() && matches!(kind, Kind::Whole | Kind::Real)
    };
    let width = row.fields.len().min(100);
    let has_ends = numeric(0) && numeric(1) || width > 2 && (numeric(0) || numeric(1));
    below.len() > 1 && has_ends || (2..width).any(numeric)
}

/// Whether `row` has the names that data frames give to columns, or names such as `weight`, and
/// none of them comes again.
fn heads_names(row: &Row<'_>, below: &[Row<'_>]) -> bool {
    let (body, columns) = (Body(below), 0..row.extent().min(100));
    let has_index = columns.len() > 2
        && row.get(0).is_none_or(str::is_empty)
        && row.filled().count() == row.extent() - 1
        && body.is_unique(0);
    let is_numbered = numbers_columns(row)
        && [0, 1]
            .iter()
            .all(|&column| !body.values(column).any(is_number));
    let known = columns
        .clone()
        .filter(|&c| row.get(c).is_some() && role(row, c) != Role::Unknown);
    let is_known = known.count() > usize::from(columns.len() == 2)
        || [Role::Parent, Role::Neighbours].contains(&role(row, 1))
        || columns.len() > 2 && below.len() > 3 && columns.clone().all(|c| !body.is_unique(c));
    let is_new = || {
        row.filled()
            .take(100)
            .all(|name| !is_number(name) && !body.contains(name))
    };
    !below.is_empty() && (has_index || is_numbered || is_known && is_new())
}

/// R and pandas leave out the name of the row index. This puts an empty one in.
pub(super) fn align(sample: &mut [Row<'_>], feed: Feed<'_>) {
    for index in 0..sample.len().saturating_sub(2).min(TITLE_ROWS) {
        let (row, body) = (&sample[index], Body(&sample[index + 1..]));
        let width = row.fields.len();
        if width < 2 || body.0.iter().any(|below| below.fields.len() != width + 1) {
            continue;
        }
        let is_quoted = |row: &Row<'_>| feed.is_quoted(row);
        let has_names = [1, 2].map(|column| body.kind(column)) == [Kind::Text; 2];
        let names_ends = named_ends(row).or_else(|| paired_ends(row, body.0));
        let is_frame = numbers_columns(row);
        let is_words = row
            .filled()
            .all(|name| !is_number(name) && !body.contains(name));
        let is_index = match body.kind(0) {
            _ if is_words && is_quoted(row) && body.0.iter().all(is_quoted) => true,
            Kind::Whole if has_names => is_words || is_frame,
            // Otherwise the last column could be a weight that the header leaves out.
            Kind::Whole => {
                let names_all = names_ends.is_some() || is_frame;
                names_all
                    && body.counts(0)
                    && body.is_simple([1, 2])
                    && !body.starts_with_walk([0, 1, 2])
            }
            _ => false,
        };
        if is_index && body.is_unique(0) {
            sample[index].fields.insert(0, None);
        }
        return;
    }
}

/// The layout that a comment such as `# id source target` gives, just above the first row.
pub(super) fn in_comment<'a>(
    mut rows: Rows<'a>,
    sample: &[Row<'_>],
    options: &ReadOptions,
) -> Option<Layout<'a>> {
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
        names: Some(row),
        columns,
        is_named: true,
    })
}

/// `top` rows are known to be neither edges nor a header.
pub(super) fn detect<'a>(
    context: &Context<'_>,
    sample: &[Row<'a>],
    top: usize,
) -> Result<Layout<'a>> {
    let (options, line_of) = (context.options, |at| context.line_of(at));
    let by_name = options
        .columns
        .as_ref()
        .filter(|c| c.0.iter().any(|c| c.parse::<usize>().is_err()));
    let header = match options.header {
        Some(false) => None,
        None if top > 0 => None,
        Some(true) => Some(
            find_header(sample, by_name, line_of)
                .unwrap_or(None)
                .unwrap_or(0),
        ),
        None => find_header(sample, by_name, line_of)?,
    };
    let header = header.filter(|&index| index < sample.len());
    let row = header.map(|index| &sample[index]);
    let skipped = header.map_or(top, |index| index + 1);
    let skipped = skipped
        + sample[skipped..]
            .iter()
            .take(1)
            .filter(|r| r.is_rule())
            .count();
    let body = Body(&sample[skipped..]);
    let named = row.and_then(named_ends);
    let columns = match (&options.columns, named) {
        (Some(columns), _) => chosen_columns(columns, row, sample.first().map_or(0, |r| r.at))?,
        (None, Some(named)) => named,
        (None, None) => ends::find(context, body, row)?,
    };
    Ok(Layout {
        skipped,
        header,
        names: row.cloned(),
        columns,
        is_named: named.is_some() || by_name.is_some(),
    })
}

fn find_header(
    sample: &[Row<'_>],
    by_name: Option<&Columns>,
    line_of: impl Fn(usize) -> u64,
) -> Result<Option<usize>> {
    let top = &sample[..sample.len().min(TITLE_ROWS)];
    if let Some(columns) = by_name {
        let named = top
            .iter()
            .position(|row| chosen_columns(columns, Some(row), 0).is_ok());
        return Ok(named.or(Some(0)));
    }
    let width = |row: &Row<'_>| row.filled().count();
    // Further down, a header follows a table of nodes, unless its names are vertices.
    let is_alone = |row: &Row<'_>| {
        sample
            .iter()
            .filter(|other| other.filled().any(|f| Some(f) == row.get(0)))
            .count()
            == 1
    };
    let is_header =
        |(index, row)| named_ends(row).is_some() && (index < TITLE_ROWS || is_alone(row));
    if let Some(index) = sample.iter().enumerate().position(is_header) {
        let (header, below) = (&sample[index], &sample[index + 1..]);
        let is_title = |row: &Row<'_>| width(row) != width(header) || heads_numbers(row, below);
        if sample[..index].iter().all(is_title) {
            return Ok(Some(index));
        }
        let message = "this row looks like a header, but the rows above it look like edges";
        let title = Setting::SkipLines(Some(line_of(header.at) as usize - 1));
        let readings = vec![
            Reading::new("a title above the header", [title]),
            Reading::new("edges in all rows", [Setting::Header(false)]),
        ];
        return Err(undecided(header.at, message, readings));
    }
    let usual = sample.last().map_or(0, width);
    for (index, row) in top.iter().enumerate() {
        let below = &sample[index + 1..];
        let is_header = || {
            below.first().is_some_and(Row::is_rule)
                || paired_ends(row, below).is_some()
                || heads_numbers(row, below)
                || heads_names(row, below)
        };
        if width(row) > 1 && is_header() {
            return Ok(Some(index));
        }
        // Only a title may stand above a header, and no vertex is in it.
        let has_vertex = || {
            row.filled()
                .take(100)
                .any(|name| Body(below).contains(name))
        };
        if width(row) == usual || row.filled().all(is_number) || has_vertex() {
            break;
        }
    }
    Ok(None)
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
            let remedy = advice![
                "give ",
                Setting::Columns(None),
                " two names from the header, or two numbers from 1",
            ];
            malformed(at, format!("there is no column {}", quoted(name)), remedy)
        })
    };
    Ok([find(&columns.0[0])?, find(&columns.0[1])?])
}
