//! A run of consecutive graphs that one thread can work through.

use std::{ops::Range, sync::Arc};

use super::encoding::decode;
use crate::{
    Format, Graph, ReadError, ReadOptions, Wording,
    error::Result,
    read::{self, graph6},
};

/// Consecutive graphs of the input. A stream's lines are decoded only as they are asked for, so
/// the work falls to the thread that holds the batch.
#[derive(Debug, Default)]
pub struct Batch {
    /// Graphs that are parsed and not yet handed out.
    ready: std::vec::IntoIter<Result<Graph>>,
    text: Vec<u8>,
    /// The latest line, and its number.
    last: Range<usize>,
    line: u64,
    next: usize,
    /// The options, if the lines are JSON.
    json: Option<Arc<ReadOptions>>,
    wording: Wording,
}

impl Batch {
    pub(super) fn of_graphs(graphs: Vec<Result<Graph>>, wording: Wording) -> Self {
        Self {
            wording,
            ready: graphs.into_iter(),
            ..Self::default()
        }
    }

    pub(super) fn of_lines(
        text: Vec<u8>,
        first_line: u64,
        json: Option<Arc<ReadOptions>>,
        wording: Wording,
    ) -> Self {
        Self {
            wording,
            text,
            line: first_line - 1,
            json,
            ..Self::default()
        }
    }

    /// Replaces `graph` by the next one, or returns `None` at the end of the batch.
    ///
    /// graph6 and sparse6 reuse the memory of `graph`. After an error `graph` is empty, and the
    /// next call goes on with the next line.
    pub fn read_into(&mut self, graph: &mut Graph) -> Option<std::result::Result<(), ReadError>> {
        let result = loop {
            if let Some(parsed) = self.ready.next() {
                break parsed.map(|parsed| *graph = parsed);
            }
            self.advance()?;
            let line = &self.text[self.last.clone()];
            let locate = |error: ReadError| error.locate(line, self.line);
            if let Some(options) = &self.json {
                self.ready = match decode(line) {
                    Ok((text, note)) => read::parse(&text, self.line, Format::Json, options, note),
                    Err(error) => vec![Err(locate(error))],
                }
                .into_iter();
            } else if !graph6::strip_header(line.trim_ascii()).is_empty() {
                graph.line = self.line;
                break graph6::decode(line, graph).map_err(locate);
            }
        };
        Some(result.map_err(|error| {
            graph.reset(0, 0);
            error.worded(self.wording)
        }))
    }

    /// The text of the stream's line that was read last, without header or line ending.
    pub fn last_line(&self) -> Option<&[u8]> {
        let line = graph6::strip_header(self.text[self.last.clone()].trim_ascii());
        (!line.is_empty()).then_some(line)
    }

    pub(super) fn has_more(&self) -> bool {
        self.ready.len() > 0 || self.next < self.text.len()
    }

    /// Moves to the next line that is not blank.
    fn advance(&mut self) -> Option<()> {
        loop {
            let rest = self.text.get(self.next..).filter(|rest| !rest.is_empty())?;
            let length = memchr::memchr(b'\n', rest).unwrap_or(rest.len());
            self.last = self.next..self.next + length;
            self.next += length + 1;
            self.line += 1;
            if !rest[..length].trim_ascii().is_empty() {
                return Some(());
            }
        }
    }
}
