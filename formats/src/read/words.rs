//! Lines of words, for the formats whose vertices are the numbers from 1 to n.

use super::Context;
use crate::{
    advice::or_another_format,
    error::{Result, malformed, quoted, within},
    model::Builder,
};

/// The unread part of a line.
#[derive(Clone, Copy)]
pub(super) struct Words<'a> {
    rest: &'a str,
    /// The offset of `rest`.
    pub at: usize,
}

pub(super) fn all_lines(text: &str) -> impl Iterator<Item = Words<'_>> + Clone {
    let mut at = 0;
    text.split('\n').map(move |rest| {
        let mut line = Words { rest, at };
        at += rest.len() + 1;
        line.advance(0);
        line
    })
}

/// The lines that are not blank.
pub(super) fn lines(text: &str) -> impl Iterator<Item = Words<'_>> + Clone {
    all_lines(text).filter(|line| !line.is_empty())
}

pub(super) fn lines_after(text: &str, skipped: usize) -> impl Iterator<Item = Words<'_>> + Clone {
    all_lines(text)
        .skip(skipped)
        .filter(|line| !line.is_empty())
}

/// Refuses a line's only word if it is several, with no-break spaces between them.
pub(super) fn refuse_joined_words(word: &str, at: usize) -> Result<()> {
    if word.trim().contains(char::is_whitespace) {
        let message = "this line has no-break or other unusual spaces, which part no names";
        return Err(malformed(at, message, "replace them with ordinary spaces"));
    }
    Ok(())
}

/// Adds the vertices from 1 to `n`, which a file of a few bytes can declare by the million.
pub(super) fn number_vertices(
    context: &Context<'_>,
    builder: &mut Builder<'_>,
    n: usize,
    at: usize,
) -> Result<()> {
    context.spend(4 * n, at)?;
    let mut digits = itoa::Buffer::new();
    (1..=n).try_for_each(|vertex| builder.vertex(digits.format(vertex), at).map(drop))
}

impl<'a> Words<'a> {
    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn rest(&self) -> &'a str {
        self.rest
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

    /// The next word, or the text between double quotes.
    pub fn phrase(&mut self) -> Result<&'a str> {
        let Some(inside) = self.rest.strip_prefix('"') else {
            return Ok(self.word());
        };
        let ends_phrase = |&(end, _): &(usize, &str)| {
            inside[end + 1..]
                .bytes()
                .next()
                .is_none_or(|b| b.is_ascii_whitespace())
        };
        let closer = inside.match_indices('"').find(ends_phrase);
        let (end, _) =
            closer.ok_or_else(|| malformed(self.at, "this quote is never closed", "close it"))?;
        self.advance(end + 2);
        Ok(&inside[..end])
    }

    /// The text of a number of any kind.
    pub fn numeral(&mut self, what: &str) -> Result<&'a str> {
        let (at, word) = (self.at, self.word());
        match word.parse::<f64>() {
            Ok(_) => Ok(word),
            Err(_) => Err(expected(what, word, at, "write a number")),
        }
    }

    /// A whole number; one too large for the machine comes back as the largest there is.
    fn number(&mut self, what: &str) -> Result<usize> {
        let (at, word) = (self.at, self.word());
        if word.is_empty() || !word.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(expected(what, word, at, "write a whole number"));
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

fn expected(what: &str, word: &str, at: usize, remedy: &str) -> crate::ReadError {
    let found = match word {
        "" => "the end of the line".into(),
        _ => quoted(word),
    };
    let message = format!("expected {what}, found {found}");
    malformed(at, message, or_another_format(remedy))
}
