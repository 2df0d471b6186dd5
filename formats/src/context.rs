//! What the readers of one text share.

use std::cell::Cell;

use crate::{
    ErrorKind, Format, ReadError, ReadOptions,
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
            let message =
                "counts, defaults or subgraphs expand past the limit for a file of this size";
            let remedy = "write the vertices, attributes and edges out one by one";
            ReadError::new(ErrorKind::Limit, message, remedy).at(at)
        })?;
        self.budget.set(left);
        Ok(())
    }

    /// Whether the caller or the file's extension names `format`, so that it was not inferred.
    pub fn is_named(&self, format: Format) -> bool {
        let by_extension = || Format::from_path(self.options.path.as_ref()?);
        self.options.format.or_else(by_extension) == Some(format)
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
