//! One parser for each format. They see UTF-8 with `\n` line endings, and blame byte offsets.

mod dimacs;
pub(crate) mod dot;
mod entities;
pub(crate) mod gml;
pub(crate) mod graph6;
mod graphml;
pub(crate) mod json;
mod matrix_market;
pub(crate) mod table;
mod words;

use std::cell::Cell;

use crate::{
    ErrorKind, Format, Graph, ReadError, ReadOptions,
    advice::Advice,
    error::{Result, count_lines},
    limits,
};

/// A text, and what its graphs share.
pub(crate) struct Context<'a> {
    pub text: &'a str,
    pub options: &'a ReadOptions,
    /// The bytes that the text may still expand to; see [`limits::EXPANSION_RATIO`].
    pub budget: Cell<usize>,
    /// The size of the array that may index numeric ids. The first graph takes it, so that many
    /// small graphs in a large file do not each pay for one.
    pub number_bound: Cell<usize>,
    /// An offset and its line, from which the next line is counted.
    known_line: Cell<(usize, u64)>,
}

impl<'a> Context<'a> {
    pub fn new(text: &'a str, first_line: u64, options: &'a ReadOptions) -> Self {
        let in_proportion = text.len().saturating_mul(limits::EXPANSION_RATIO);
        Self {
            text,
            options,
            budget: in_proportion
                .saturating_add(limits::EXPANSION_ALLOWANCE)
                .into(),
            number_bound: (text.len() / 4).into(),
            known_line: (0, first_line).into(),
        }
    }

    /// Accounts for `bytes` that the text stands for without spelling them out.
    pub fn spend(&self, bytes: usize, at: usize) -> Result<()> {
        let left = self.budget.get().checked_sub(bytes).ok_or_else(|| {
            let message = "defaults or subgraphs expand past the limit for a file of this size";
            let remedy = "write the attributes and edges out one by one";
            ReadError::new(ErrorKind::Limit, message, remedy).at(at)
        })?;
        self.budget.set(left);
        Ok(())
    }

    /// `advice` as a note, in the caller's wording.
    pub fn say(&self, advice: &Advice) -> String {
        advice.worded(self.options.wording)
    }

    pub fn line_of(&self, offset: usize) -> u64 {
        let ((known, line), bytes) = (self.known_line.get(), self.text.as_bytes());
        let line = match known <= offset {
            true => line + count_lines(&bytes[known..offset]),
            false => line - count_lines(&bytes[offset..known]),
        };
        self.known_line.set((offset, line));
        line
    }
}

/// The graphs of `text`, followed by the error that stopped the parser, if any. The first graph
/// gets `note`.
pub(crate) fn parse(
    text: &str,
    first_line: u64,
    format: Format,
    options: &ReadOptions,
    note: Option<Advice>,
) -> Vec<Result<Graph>> {
    let context = &Context::new(text, first_line, options);
    let mut graphs = Vec::new();
    let single = match format {
        Format::Json | Format::Contest => json::read(context, &mut graphs).map(|()| None),
        Format::Dot => dot::read(context, &mut graphs).map(|()| None),
        Format::GraphMl => graphml::read(context, &mut graphs).map(|()| None),
        Format::Gml => gml::read(context).map(Some),
        Format::MatrixMarket => matrix_market::read(context).map(Some),
        Format::Dimacs => dimacs::read(context).map(Some),
        // graph6 and sparse6 are streams, and never come here.
        _ => table::read(context).map(Some),
    };
    graphs.extend(
        single
            .map_err(|error| error.locate(text.as_bytes(), first_line))
            .transpose(),
    );
    if let Some(Ok(first)) = graphs.first_mut() {
        first.notes.extend(note.map(|note| context.say(&note)));
    }
    graphs
}
