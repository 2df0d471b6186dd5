//! Lines of words, for the formats whose vertices are the numbers from 1 to n.

use crate::{
    advice::or_another_format,
    error::{Result, malformed, quoted, within},
};

/// The unread part of a line.
#[derive(Clone, Copy)]
pub(super) struct Words<'a> {
    rest: &'a str,
    /// The offset of `rest`.
    pub at: usize,
}

/// The lines that are not blank.
pub(super) fn lines(text: &str) -> impl Iterator<Item = Words<'_>> {
    let mut at = 0;
    text.split('\n').filter_map(move |rest| {
        let mut line = Words { rest, at };
        at += rest.len() + 1;
        line.advance(0);
        (!line.is_empty()).then_some(line)
    })
}

impl<'a> Words<'a> {
    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn starts_with(&self, marks: &[char]) -> bool {
        self.rest.starts_with(marks)
    }

    fn advance(&mut self, length: usize) {
        let rest = self.rest[length..].trim_ascii_start();
        self.at += self.rest.len() - rest.len();
        self.rest = rest;
    }

    /// The next word, which is empty at the end of the line.
    pub fn word(&mut self) -> &'a str {
        let length = self
            .rest
            .bytes()
            .position(|byte| byte.is_ascii_whitespace());
        let word = &self.rest[..length.unwrap_or(self.rest.len())];
        self.advance(word.len());
        word
    }

    /// A whole number; one too large for the machine comes back as the largest there is.
    fn number(&mut self, what: &str) -> Result<usize> {
        let (at, word) = (self.at, self.word());
        if word.is_empty() || !word.bytes().all(|byte| byte.is_ascii_digit()) {
            let found = if word.is_empty() {
                "the end of the line".into()
            } else {
                quoted(word)
            };
            let remedy = or_another_format("write a whole number");
            return Err(malformed(
                at,
                format!("expected {what}, found {found}"),
                remedy,
            ));
        }
        Ok(word.parse().unwrap_or(usize::MAX))
    }

    /// A number of `things`, which must be within `limit`.
    pub fn count(&mut self, things: &str, limit: usize) -> Result<usize> {
        let (at, count) = (self.at, self.number(&format!("the number of {things}"))?);
        within(count, limit, things, at).map(|()| count)
    }

    /// One of the vertices from 1 to `n`, as an index from 0.
    pub fn vertex(&mut self, n: usize) -> Result<u32> {
        let (mut start, number) = (*self, self.number("a vertex")?);
        if !(1..=n).contains(&number) {
            let at = start.at;
            let message = format!("vertex {} is not among 1 to {n}", quoted(start.word()));
            return Err(malformed(
                at,
                message,
                "count from 1, or correct the declared size",
            ));
        }
        Ok(number as u32 - 1)
    }
}
