//! Edge lists, CSV and TSV.
//!
//! No specification says which separator a file uses or whether it has a header, so both are
//! judged from the first rows. A sure judgement is silent, a likely one leaves a note, and a
//! doubtful one is an error that names the option to give.

mod delimiter;
mod header;
mod lookalikes;
mod rows;

use self::{
    header::Layout,
    rows::{Row, Rows, SPACE, is_number},
};
use super::Context;
use crate::{
    Graph, ReadError,
    error::{Result, ambiguous, malformed, quoted},
    model::{Builder, LOOKAHEAD, natural},
};

/// Starts the comment in which an edge list of ours keeps a vertex without edges.
pub(crate) const ISOLATED: &str = " isolated vertex: ";

/// The comment that heads an edge list of ours. The row after it is an edge, whatever it says.
pub(crate) const OUR_HEADER: &str = " source target";

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let rows = start(context)?;
    let sample = delimiter::sample(rows);
    let layout = match header::in_comment(rows, &sample, context.options) {
        Some(layout) => layout,
        None => header::detect(&sample, context.options)?,
    };
    let mut table = Table {
        context,
        builder: Builder::new(context, 0),
        width: layout
            .header
            .filter(|_| layout.is_named)
            .map(|row| sample[row].fields.len()),
        layout,
        directions: None,
        noted_comment: false,
    };
    if let Some(header) = table.layout.header {
        let is_type = |name: &Option<_>| {
            name.as_deref()
                .is_some_and(|n: &str| n.eq_ignore_ascii_case("type"))
        };
        table.directions = sample[header].fields.iter().position(is_type);
    }
    table.read(rows)?;
    table.review(&sample, rows.delimiter)?;
    if let Some(note) = lookalikes::note(&table.builder) {
        table.builder.note(&note);
    }
    table.builder.finish("")
}

/// The rows after any skipped lines, with their separator.
fn start<'a>(context: &Context<'a>) -> Result<Rows<'a>> {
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
        None => delimiter::detect(rows)?,
    };
    Ok(rows)
}

struct Table<'a> {
    context: &'a Context<'a>,
    builder: Builder<'a>,
    layout: Layout,
    /// The number of fields in a named header, or else in the first edge's row.
    width: Option<usize>,
    /// Gephi's column that marks edges as directed.
    directions: Option<usize>,
    noted_comment: bool,
}

impl Table<'_> {
    fn read(&mut self, mut rows: Rows<'_>) -> Result<()> {
        let mut to_skip = self.layout.skipped;
        let mut batch: [Row<'_>; LOOKAHEAD] = Default::default();
        loop {
            let (count, more) = rows.read_many(&mut batch);
            let ends = |row| self.layout.columns.map(|column| Row::get(row, column));
            self.builder
                .expect(batch[..count].iter().flat_map(ends).flatten());
            for row in &batch[..count] {
                if let Some(text) = row.comment {
                    let at = 0;
                    self.comment(Rows { text, at, ..rows }, row.at)?;
                } else if row.filled().next().is_some() {
                    match to_skip {
                        0 => self.row(row, rows.delimiter)?,
                        _ => to_skip -= 1,
                    }
                }
            }
            if !more? {
                return Ok(());
            }
        }
    }

    #[inline]
    fn row(&mut self, row: &Row<'_>, delimiter: u8) -> Result<()> {
        let end = |column| row.get(column).filter(|name| !name.is_empty());
        let (source, target) = match self.layout.columns.map(end) {
            [Some(source), Some(target)] => (source, target),
            [Some(name), None] | [None, Some(name)] if self.context.options.lone_vertices => {
                return self.builder.vertex(name, row.at).map(drop);
            }
            _ => return Err(self.missing_end(row)),
        };
        if *self.width.get_or_insert(row.fields.len()) != row.fields.len() {
            self.check_width(row, delimiter)?;
        }
        let kind = self.directions.and_then(|column| row.get(column));
        if kind.is_some_and(|kind| kind.eq_ignore_ascii_case("directed")) {
            self.builder.count_directions(1);
        }
        if matches!(target, "--" | "->" | "-" | "<->" | "=>") && row.fields.len() > 2 {
            self.check_arrow(row, target)?;
        }
        let ends = [
            self.builder.vertex(source, row.at)?,
            self.builder.vertex(target, row.at)?,
        ];
        self.builder.edge(ends, row.at)
    }

    #[cold]
    fn missing_end(&self, row: &Row<'_>) -> ReadError {
        let remedy = match self.builder.edges() {
            [] => {
                "write two names a line; give --delimiter if the separator was missed, \
                   --skip-lines N to pass over a title, or --lone-vertices if this is a vertex"
            }
            _ => "add the other end, or give --lone-vertices if this is a vertex without edges",
        };
        malformed(
            row.at,
            "this row does not name both ends of an edge",
            remedy,
        )
    }

    #[cold]
    fn check_arrow(&self, row: &Row<'_>, arrow: &str) -> Result<()> {
        if self.context.options.columns.is_some() || self.layout.is_named {
            return Ok(());
        }
        let message = format!(
            "{} may be a vertex, or only join the names beside it",
            quoted(arrow)
        );
        Err(ambiguous(
            row.at,
            message,
            crate::advice::advice![
                "give ",
                crate::Setting::Columns("1,3".parse().ok()),
                " or ",
                crate::Setting::Columns("1,2".parse().ok())
            ],
        ))
    }

    /// A row of another width may hold a name with the separator in it, or a list of neighbours.
    fn check_width(&self, row: &Row<'_>, delimiter: u8) -> Result<()> {
        let (width, usual) = (row.fields.len(), self.width.unwrap_or(0));
        let filled = row
            .fields
            .iter()
            .rposition(Option::is_some)
            .map_or(0, |last| last + 1);
        let optional_weight = filled.max(usual) <= 3 && row.get(2).is_none_or(is_number);
        let fits = match self.layout.is_named {
            true => filled <= usual,
            false => optional_weight || delimiter != SPACE && filled == usual,
        };
        if fits || self.context.options.columns.is_some() {
            return Ok(());
        }
        let [source, target] = self.layout.columns.map(|column| column + 1);
        Err(ambiguous(
            row.at,
            format!("this row has {width} fields, but the first has {usual}"),
            format!(
                "put names that hold the separator in double quotes, or give \
                 --columns {source},{target} to ignore all other fields"
            ),
        ))
    }

    /// Reads an isolated vertex of ours, and notes a comment that could be an edge.
    fn comment(&mut self, mut comment: Rows<'_>, at: usize) -> Result<()> {
        if let Some(name) = comment.text.strip_prefix(ISOLATED) {
            return self
                .builder
                .vertex(&crate::spelling::unescape(name.trim()), at)
                .map(drop);
        }
        let mut row = Row::default();
        if !self.noted_comment
            && comment.text.starts_with(char::is_alphanumeric)
            && comment.read(&mut row).is_ok()
            && row.fields.len() == self.width.unwrap_or(2)
        {
            self.noted_comment = true;
            let line = self.context.line_of(at);
            self.builder.note(&format!(
                "line {line} was skipped as a comment; if it is an edge, give --no-comments"
            ));
        }
        Ok(())
    }

    /// Checks the judgement of the first rows against the whole graph, and says what was assumed.
    fn review(&mut self, sample: &[Row<'_>], delimiter: u8) -> Result<()> {
        let Layout {
            header,
            columns,
            is_named,
            ..
        } = self.layout;
        let Some(row) = sample.get(header.unwrap_or(0)) else {
            return Ok(());
        };
        let line = self.context.line_of(row.at);
        if header.is_some_and(|rows_above| rows_above > 0) {
            self.builder.note(&format!(
                "the text above line {line} was skipped as a title"
            ));
        }
        if self.context.options.header.is_some() || header.is_none() && is_named {
            return Ok(());
        }
        let names = columns.map(|column| row.get(column).unwrap_or_default());
        let [source, target] = names.map(quoted);
        if header.is_none() {
            if self.first_edge_may_be_header(names, delimiter) {
                self.builder.note(&format!(
                    "line {line} was read as an edge between {source} and {target}; \
                     if it is a header, give --header yes"
                ));
            }
        } else if names.iter().any(|name| self.builder.find(name).is_some()) {
            let message = "this row looks like a header, but a name in it is also a vertex";
            return Err(ambiguous(
                row.at,
                message,
                "give --header yes or --header no",
            ));
        } else if !is_named {
            self.builder.note(&format!(
                "line {line} was taken as a header, with the ends under {source} and {target}; \
                 --header no or --columns changes that"
            ));
        }
        Ok(())
    }

    /// Whether the first edge is two words that never come again, or the counts `n m`.
    fn first_edge_may_be_header(&self, names: [&str; 2], delimiter: u8) -> bool {
        let [first, rest @ ..] = self.builder.edges() else {
            return false;
        };
        let recurs = |end: &u32| rest.as_flattened().contains(end);
        match names.map(natural) {
            [Some(n), Some(m)] => {
                let only_here = first.iter().filter(|end| !recurs(end)).count();
                let counts_vertices = n as usize + only_here == self.builder.vertex_count();
                m as usize == rest.len() && counts_vertices && m > 1
            }
            [None, None] => {
                let is_word = |name: &&str| name.len() > 2 || delimiter != SPACE;
                rest.len() > 1 && names.iter().all(is_word) && !first.iter().any(recurs)
            }
            _ => false,
        }
    }
}
