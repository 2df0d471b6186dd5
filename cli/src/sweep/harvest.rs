//! All that some consecutive graphs yield, held until it is their turn.

use std::{fmt, io::Write};

use outer_rac::{Document, Dropped, Graph, Warning};

use super::{entry::Entry, tally::Tally};
use crate::{
    advice,
    problem::{Exit, Problem},
};

#[derive(Default)]
pub struct Harvest {
    /// Lines for the output.
    pub results: Vec<u8>,
    /// Lines that follow them only if the input proves to hold one graph.
    pub details: Vec<String>,
    /// A result that is shown only if another graph follows.
    pub stand_in: Vec<u8>,
    pub remarks: Vec<Remark>,
    pub tally: Tally,
    /// For an outcome that the results state, and that needs no message.
    pub exit: Exit,
    pub(super) dropped: Dropped,
    /// The graph's number, and its document.
    pub(super) file: (u64, Option<Vec<u8>>),
}

/// Something for standard error.
pub enum Remark {
    Problem(Problem),
    /// A problem that the results mention too, so that a long stream need not repeat it.
    Refusal(Problem),
    Warning(String),
    Note(String),
    /// The counts that end a stream.
    Summary(String),
}

impl Harvest {
    pub(super) fn numbered(number: u64) -> Self {
        Self {
            file: (number, None),
            ..Self::default()
        }
    }

    pub(super) fn count(&mut self, graph: &Graph) {
        self.tally.graphs += 1;
        let notes = graph.source().notes().iter().cloned();
        self.remarks.extend(notes.map(Remark::Note));
    }

    /// Lets `write!` add to the results.
    pub fn write_fmt(&mut self, text: fmt::Arguments) {
        self.results.write_fmt(text).expect("a Vec grows");
    }

    pub fn warn(&mut self, entry: &Entry, text: impl fmt::Display) {
        let text = format!("{}: {text}", entry.place());
        self.remarks.push(Remark::Warning(text));
    }

    fn pass_on(&mut self, entry: &Entry, warnings: &[Warning]) {
        for warning in warnings {
            match warning.is_note() {
                true => self.remarks.push(Remark::Note(warning.to_string())),
                false => self.warn(entry, advice::with_warning(warning)),
            }
        }
    }

    /// Adds `document`, which is one line, to the results.
    pub fn line(&mut self, entry: &Entry, document: Document) {
        self.pass_on(entry, &document.warnings);
        if self.results.is_empty() {
            // The drawing of a large graph is too long to copy.
            self.results = document.bytes;
        } else {
            self.results.extend(document.bytes);
        }
    }

    /// Makes `document` the graph's file.
    pub fn file(&mut self, entry: &Entry, document: Document) {
        self.pass_on(entry, &document.warnings);
        self.file.1 = Some(document.bytes);
    }
}
