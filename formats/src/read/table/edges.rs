//! Reads one edge from each row.

use std::borrow::Cow;

use super::{
    attributes::attribute_columns,
    comments,
    evidence::{Body, whole},
    feed::Feed,
    header::Layout,
    readings::{arrow_error, is_arrow, of_columns, of_format, of_lists},
    rows::{ISOLATED, Row, is_number},
    vocabulary::key,
};
use crate::{
    Delimiter, Format, ReadError, Setting, Value,
    advice::{Advice, advice},
    error::{Result, malformed, undecided},
    model::{Builder, LOOKAHEAD},
    read::{
        Context,
        literal::{Items, arrow_at_start},
    },
};

pub(super) struct Edges<'a> {
    context: &'a Context<'a>,
    builder: Builder<'a>,
    layout: &'a Layout<'a>,
    body: Body<'a>,
    is_spaced: bool,
    /// The number of fields in a named header, or else in the first edge's row.
    width: Option<usize>,
    /// The column that marks edges as directed.
    directions: Option<usize>,
    /// Whether each end's column has names of its own.
    two_sided: bool,
    /// Whether the ends are whole numbers as NumPy saves them, `1.000e+00`.
    has_exponents: bool,
    /// Whether the other fields matter, for directions or attributes.
    reads_others: bool,
    /// The other columns and their names, if attributes are kept.
    attributes: Vec<(usize, Cow<'a, str>)>,
}

impl<'a> Edges<'a> {
    pub fn new(
        context: &'a Context<'a>,
        layout: &'a Layout<'a>,
        body: Body<'a>,
        two_sided: bool,
    ) -> Self {
        let names = layout.names.as_ref();
        let is_direction = |name: &Option<Cow<'_, str>>| {
            matches!(&*key(name.as_deref().unwrap_or("")), "type" | "directed")
        };
        let directions = names.and_then(|row| row.fields.iter().position(is_direction));
        let has_exponent = |name: &str| name.contains("0e+") && whole(name).is_some();
        let ends = || layout.columns.into_iter().flat_map(|c| body.values(c));
        Self {
            context,
            builder: Builder::new(context, 0),
            layout,
            body,
            is_spaced: false,
            width: (names.filter(|_| layout.is_named && layout.header.is_some()))
                .map(|row| row.fields.len()),
            directions,
            reads_others: directions.is_some()
                || layout.columns == [0, 2]
                || context.options.attributes,
            two_sided,
            has_exponents: ends().next().is_some() && ends().all(has_exponent),
            attributes: match context.options.attributes {
                true => attribute_columns(layout, body),
                false => Vec::new(),
            },
        }
    }

    pub fn read(mut self, mut feed: Feed<'_>) -> Result<Builder<'a>> {
        self.is_spaced = feed.is_spaced();
        let (mut to_skip, mut comments) = (self.layout.skipped, Vec::new());
        let mut batch: [Row<'_>; LOOKAHEAD] = Default::default();
        loop {
            let (count, more) = feed.read_many(&mut batch);
            let ends = |row| self.layout.columns.map(|column| Row::get(row, column));
            self.builder
                .expect(batch[..count].iter().flat_map(ends).flatten());
            for row in &batch[..count] {
                if let Some(text) = row.comment {
                    match text.strip_prefix(ISOLATED) {
                        Some(name) => self.isolated(name, row.at)?,
                        None => comments.push(row.at),
                    }
                } else if row.filled().next().is_some() {
                    match to_skip {
                        0 => self.row(row)?,
                        _ => to_skip -= 1,
                    }
                }
            }
            if !more? {
                break;
            }
        }
        if let Feed::Text(rows) = feed {
            let (context, builder) = (self.context, &mut self.builder);
            let edges =
                comments::edges_among(context, builder, rows, &comments, self.layout, self.width)?;
            edges.iter().try_for_each(|row| self.rare_row(row))?;
        }
        Ok(self.builder)
    }

    fn isolated(&mut self, name: &str, at: usize) -> Result<()> {
        let name = crate::spelling::unescape(name.trim());
        self.builder.vertex(&name, at).map(drop)
    }

    /// Keeps the copy of [`Self::row`] for comments out of the loop over all rows.
    #[cold]
    fn rare_row(&mut self, row: &Row<'_>) -> Result<()> {
        self.row(row)
    }

    #[inline(always)]
    fn row(&mut self, row: &Row<'_>) -> Result<()> {
        let end = |column| row.get(column).filter(|name| !name.is_empty());
        let (source, target) = match self.layout.columns.map(end) {
            [Some(source), Some(target)] => (source, target),
            [Some(name), None] if self.context.options.lone_vertices => {
                return self.respelt(name, 0, row.at).map(drop);
            }
            [None, Some(name)] if self.context.options.lone_vertices => {
                return self.respelt(name, 1, row.at).map(drop);
            }
            _ => return Err(self.missing_end(row)),
        };
        if *self.width.get_or_insert(row.fields.len()) != row.fields.len() {
            self.check_width(row)?;
        }
        let ends = match self.two_sided | self.has_exponents {
            false => [
                self.builder.vertex(source, row.at)?,
                self.builder.vertex(target, row.at)?,
            ],
            true => [
                self.respelt(source, 0, row.at)?,
                self.respelt(target, 1, row.at)?,
            ],
        };
        self.builder.edge(ends, row.at)?;
        if row.fields.len() > 2 && !target.as_bytes()[0].is_ascii_alphanumeric() {
            self.check_arrow(row, target)?;
        }
        if self.reads_others && (row.fields.len() > 2 || row.dictionary.is_some()) {
            self.other_fields(row);
        }
        Ok(())
    }

    fn respelt(&mut self, name: &str, end: usize, at: usize) -> Result<u32> {
        let side = if self.two_sided { ["L", "R"][end] } else { "" };
        let name = match whole(name).filter(|_| self.has_exponents) {
            Some(number) => format!("{side}{number}"),
            None => format!("{side}{name}"),
        };
        self.builder.vertex(&name, at)
    }

    fn check_arrow(&self, row: &Row<'_>, target: &str) -> Result<()> {
        if is_arrow(target) && self.context.options.columns.is_none() && !self.layout.is_named {
            return Err(arrow_error(row, self.body));
        }
        Ok(())
    }

    fn other_fields(&mut self, row: &Row<'_>) {
        let kind = self.directions.and_then(|column| row.get(column));
        let is = |word: &str| kind.is_some_and(|kind| kind.eq_ignore_ascii_case(word));
        let points = self.layout.columns == [0, 2]
            && row
                .get(1)
                .and_then(arrow_at_start)
                .is_some_and(|arrow| arrow.1);
        if is("directed") || is("true") || points {
            self.builder.direct_last();
        }
        if !self.builder.keeps_attributes() {
            return;
        }
        for (column, name) in self
            .attributes
            .iter()
            .take_while(|(c, _)| *c < row.fields.len())
        {
            let is_direction =
                self.directions == Some(*column) && (is("directed") || is("undirected"));
            if let Some(cell) = row
                .get(*column)
                .filter(|cell| !is_direction && !is_arrow(cell))
            {
                self.builder.edge_attribute(name, Value::guess(cell));
            }
        }
        match row.dictionary.and_then(|text| Items::new(text, 0).next()) {
            Some(Ok(item)) => item.describe_edge(&mut self.builder),
            Some(Err(_)) => self
                .builder
                .passed_over("unreadable dictionaries of attributes"),
            None => {}
        }
    }

    #[cold]
    fn missing_end(&self, row: &Row<'_>) -> ReadError {
        let (message, body) = ("this row does not name both ends of an edge", self.body);
        let joins = |mark: &u8| {
            body.values(0)
                .all(|name| name.matches(char::from(*mark)).count() == 1)
        };
        let lone = advice![Setting::LoneVertices, " if this is a vertex without edges"];
        let remedy = match (
            self.builder.edges(),
            b"-:/>=".iter().find(|mark| joins(mark)),
        ) {
            (_, Some(&mark)) if body.width() == 1 => {
                let setting = Setting::Delimiter(Some(Delimiter(mark)));
                advice!["give ", setting, " if that stands between the ends"]
            }
            _ if body.width() > 2
                && body.is_ragged()
                && self.layout.header.is_none()
                && body.is_unique(0) =>
            {
                Advice::choice(&[of_format(Format::AdjacencyList)])
                    .then(", or ")
                    .then(lone)
            }
            ([], _) if self.layout.header.is_none() => advice![
                "write two names a line; give ",
                Setting::SkipLines(Some(self.context.line_of(row.at) as usize)),
                " to pass over a title, ",
                Setting::Delimiter(None),
                " if the separator was missed, or ",
                lone,
            ],
            _ => advice!["add the other end, or give ", lone],
        };
        malformed(row.at, message, remedy)
    }

    /// A row of another width may hold a name with the separator in it, or a list of neighbours.
    fn check_width(&self, row: &Row<'_>) -> Result<()> {
        let (width, usual, filled) = (row.fields.len(), self.width.unwrap_or(0), row.extent());
        let has_weights = self.layout.columns == [0, 1] && (usual < 3 || self.has_numbers(2));
        let optional_weight =
            filled.max(usual) <= 3 && row.get(2).is_none_or(is_number) && has_weights;
        let fits = match self.layout.is_named {
            true => filled <= usual,
            false => {
                optional_weight
                    || !self.is_spaced
                        && (filled == usual || self.layout.header.is_some() && filled < usual)
            }
        };
        if fits || self.context.options.columns.is_some() {
            return Ok(());
        }
        let mut readings = match self.layout.is_named {
            true => Vec::new(),
            false => of_lists(self.body),
        };
        readings.push(of_columns(self.layout.columns, row));
        let message = format!("this row has {width} fields, but the first has {usual}");
        let quote = "; a name that holds the separator needs double quotes";
        Err(undecided(row.at, message, readings).or(quote))
    }

    fn has_numbers(&self, column: usize) -> bool {
        self.body.values(column).next().is_none_or(is_number)
    }
}
