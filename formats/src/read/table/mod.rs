//! Rows of fields: edge lists, CSV and TSV, and the lists and matrices that look like them.
//!
//! No specification says which separator a file uses, whether it has a header or what its columns
//! mean, so all that is judged from the first rows. A sure judgement is silent, a likely one
//! leaves a note, and a doubtful one is an error that lists the readings.

mod attributes;
mod cells;
mod comments;
mod counts;
mod delimiter;
mod edges;
mod ends;
mod evidence;
mod feed;
mod grid;
mod header;
mod matrix;
mod matrix_or_list;
mod neighbours;
mod numbers;
mod other_text;
mod readings;
mod review;
mod rows;
mod vocabulary;

pub(crate) use self::rows::{ISOLATED, OUR_HEADER};
use self::{
    counts::Counts,
    edges::Edges,
    evidence::{Body, whole},
    feed::Feed,
    header::{Layout, TITLE_ROWS},
    readings::{arrow_error, is_arrow},
    rows::{Rows, SPACE},
    vocabulary::{named_ends, paired_ends},
};
pub(super) use self::{
    grid::entry,
    rows::{Row, comment, is_number},
};
use super::{Context, lgl};
use crate::{
    Format, Graph, Setting,
    advice::advice,
    error::{Result, malformed},
    model::{Builder, natural},
};

pub(super) fn read(context: &Context<'_>, format: Format) -> Result<Graph> {
    let rows = start(context, format)?;
    let (feed, sample) = (Feed::Text(rows), Feed::Text(rows).sample());
    match format {
        Format::AdjacencyList => neighbours::read(context, feed, &sample),
        Format::AdjacencyMatrix | Format::Biadjacency | Format::Incidence => {
            matrix::read(context, feed, &sample, format)
        }
        Format::Konect => konect(context, feed, &sample),
        _ => match header::in_comment(rows, &sample, context.options) {
            Some(layout) => edge_list(context, feed, &sample, &layout, None),
            None => judge(context, feed, sample),
        },
    }
}

/// Reads rows that were split elsewhere.
pub(super) fn read_listed(context: &Context<'_>, rows: &[Row<'_>]) -> Result<Graph> {
    // Two long rows of numbers are the sources and the targets, as in PyTorch Geometric.
    if let [sources, targets] = rows
        && sources.extent() == targets.extent()
        && sources.extent() > 3
        && rows
            .iter()
            .flat_map(Row::filled)
            .all(|f| whole(f).is_some())
    {
        let mut builder = Builder::new(context, 0);
        for (source, target) in sources.filled().zip(targets.filled()) {
            let ends = [builder.vertex(source, 0)?, builder.vertex(target, 0)?];
            builder.edge(ends, 0)?;
        }
        builder
            .note("the first list was read as the sources of the edges, the second as the targets");
        return builder.finish("");
    }
    let feed = Feed::Listed(rows);
    match context.options.format {
        Some(Format::AdjacencyList) => neighbours::read(context, feed, &feed.sample()),
        Some(format @ (Format::AdjacencyMatrix | Format::Biadjacency | Format::Incidence)) => {
            matrix::read(context, feed, &feed.sample(), format)
        }
        _ => judge(context, feed, feed.sample()),
    }
}

/// The rows after any skipped lines, with their separator.
fn start<'a>(context: &Context<'a>, format: Format) -> Result<Rows<'a>> {
    let (text, options) = (context.text, context.options);
    let skipped = text.split_inclusive('\n').take(options.skip_lines);
    let mut rows = Rows {
        text,
        at: skipped.map(str::len).sum(),
        delimiter: SPACE,
        comments: !options.no_comments,
    };
    // Spreadsheets may announce the separator on a line of its own.
    let mut below = rows;
    let mut announced = None;
    if let &[b's', b'e', b'p', b'=', byte @ ..128] =
        below.rest_of_line().trim_matches('"').as_bytes()
    {
        (rows, announced) = (below, Some(byte));
    }
    rows.delimiter = match options.delimiter.map(|given| given.0).or(announced) {
        Some(delimiter) => delimiter,
        None if format == Format::Konect => SPACE,
        // All rows start as comments do, and may be edges all the same.
        None if Feed::Text(rows).rows().next().is_none() => delimiter::detect(
            Rows {
                comments: false,
                ..rows
            },
            false,
        )
        .unwrap_or(SPACE),
        None => delimiter::detect(rows, format == Format::Csv)?,
    };
    Ok(rows)
}

/// Finds out what the rows are, and reads them as that.
fn judge<'a>(context: &Context<'_>, feed: Feed<'a>, mut sample: Vec<Row<'a>>) -> Result<Graph> {
    let options = context.options;
    let is_named = (sample.iter().take(TITLE_ROWS)).any(|row| named_ends(row).is_some());
    let is_told = options.columns.is_some() || options.format == Some(Format::EdgeList);
    if !is_named && !is_told && !options.two_sided {
        let has_arrow = |row: &Row<'_>| row.get(1).is_some_and(is_arrow) && row.extent() > 2;
        if !sample.is_empty() && sample.iter().all(has_arrow) {
            return Err(arrow_error(&sample[0], Body(&sample)));
        } else if let Some(graph) = neighbours::recognise(context, feed, &sample)? {
            return Ok(graph);
        } else if let Some(graph) = matrix_or_list::recognise(context, feed, &sample)? {
            return Ok(graph);
        }
    }
    let mut counts = None;
    if options.header.is_none() && !options.lone_vertices {
        counts = counts::find(&sample, feed)?;
    }
    if options.header != Some(false) && counts.is_none() {
        header::align(&mut sample, feed);
    }
    let top = counts.as_ref().map_or(0, |counts| counts.rows);
    let layout = header::detect(context, &sample, top)?;
    let may_have_lists = !is_told && !context.is_named(Format::EdgeList) && !feed.is_spaced();
    if may_have_lists {
        cells::refuse_lists(Body(&sample[layout.skipped..]), &layout)?;
    }
    edge_list(context, feed, &sample, &layout, counts)
}

fn edge_list(
    context: &Context<'_>,
    feed: Feed<'_>,
    sample: &[Row<'_>],
    layout: &Layout<'_>,
    counts: Option<Counts>,
) -> Result<Graph> {
    let body = Body(&sample[layout.skipped..]);
    let mut builder = Edges::new(context, layout, body, context.options.two_sided).read(feed)?;
    if let Some(counts) = counts {
        let n = counts.vertices.unwrap_or(0);
        let first = u32::from(builder.find("0").is_none());
        // A count that is far beyond the edges says too little to add vertices by.
        if builder.find(&(first + n).to_string()).is_none() && n as usize <= context.text.len() {
            for vertex in first..first + n {
                builder.vertex(itoa::Buffer::new().format(vertex), 0)?;
            }
        }
        let line = context.line_of(sample[0].at);
        builder.note(&context.say(&advice![
            format!("line {line} was taken as the size of the graph; "),
            Setting::Header(false),
            " changes that",
        ]));
    }
    review::review(context, &mut builder, layout, sample, feed.is_spaced())?;
    review::note_odd_names(&mut builder, context.text);
    lgl::note_block(context, &mut builder);
    builder.finish("")
}

/// Whether a header near the top of a sheet's text names the columns of the ends.
pub(super) fn names_ends(text: &str) -> bool {
    let rows = Rows {
        text,
        at: 0,
        delimiter: b'\t',
        comments: false,
    };
    let top: Vec<_> = Feed::Text(rows).rows().take(TITLE_ROWS).collect();
    let names = |(index, row)| named_ends(row).or_else(|| paired_ends(row, &top[index + 1..]));
    top.iter().enumerate().find_map(names).is_some()
}

/// The word after the `%` that heads a KONECT file: `sym`, `asym` or `bip`.
pub(crate) fn konect_kind(text: &str) -> Option<&str> {
    let line = text.trim_start().strip_prefix('%')?.lines().next()?;
    let words: Vec<_> = line.split_whitespace().take(3).collect();
    matches!(words[..], ["sym" | "asym" | "bip", ..] if words.len() < 3).then(|| words[0])
}

/// KONECT's edge lists. The second comment, if there is one, starts with the number of edges.
fn konect(context: &Context<'_>, feed: Feed<'_>, sample: &[Row<'_>]) -> Result<Graph> {
    let kind = konect_kind(context.text).ok_or_else(|| {
        let remedy = advice![
            "start with \"% sym\", \"% asym\" or \"% bip\", or give ",
            Setting::Format(Some(Format::EdgeList))
        ];
        malformed(
            0,
            "the line that says which kind of network this is is missing",
            remedy,
        )
    })?;
    let layout = Layout {
        skipped: 0,
        header: None,
        names: None,
        columns: [0, 1],
        is_named: true,
    };
    let mut builder = Edges::new(context, &layout, Body(sample), kind == "bip").read(feed)?;
    match kind {
        "asym" => builder.direct_all(),
        "bip" => builder.note(
            "each column has its own numbering, so the first one's vertices are L1, L2, … \
             and the second one's R1, R2, …",
        ),
        _ => {}
    }
    let second = context.text.trim_start().lines().nth(1).and_then(comment);
    let declared = second.and_then(|line| natural(line.split_whitespace().next()?));
    let listed = builder.edges().len();
    if let Some(declared) = declared.filter(|&declared| declared as usize != listed) {
        builder.note(&format!(
            "the file declares {declared} edges, but {listed} are listed"
        ));
    }
    builder.finish("")
}
