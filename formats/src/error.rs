//! What went wrong while reading, where, and what to do about it.

use std::{fmt, io};

use crate::{Reading, Setting, Wording, advice::Advice};

/// The kind of a [`ReadError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The bytes could not be fetched.
    Io,
    /// The input breaks its format's rules.
    Malformed,
    /// The input can be read in several ways; the remedy names the option that picks one.
    Ambiguous,
    /// The input uses a format or feature that is not supported.
    Unsupported,
    /// The input is past one of the [`limits`](crate::limits).
    Limit,
    /// A saved verdict stands where a graph was expected, as in a stream of drawings whose
    /// graphs could not all be drawn.
    Verdict,
}

/// A place in the input.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The line, from 1.
    pub line: u64,
    /// The character in that line, from 1.
    pub column: usize,
    /// The line's text around the place, with control characters replaced.
    pub excerpt: String,
    /// The place's character in `excerpt`, from 1.
    pub excerpt_column: usize,
}

/// Why input could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    advice: Advice,
    /// `advice` in the caller's wording.
    remedy: String,
    readings: Vec<Reading>,
    /// Parsers give a byte offset alone; [`ReadError::locate`] turns it into a location.
    offset: Option<usize>,
    location: Option<Location>,
}

pub(crate) type Result<T> = std::result::Result<T, ReadError>;

impl ReadError {
    /// The kind of fault.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What to do about it. Options are named as
    /// [`ReadOptions::wording`](crate::ReadOptions::wording) says.
    pub fn remedy(&self) -> &str {
        &self.0.remedy
    }

    /// The settings that the remedy names, in its order.
    pub fn settings(&self) -> impl Iterator<Item = &Setting> {
        self.0.advice.settings()
    }

    /// The ways in which doubtful input could be read, the likeliest first.
    pub fn readings(&self) -> &[Reading] {
        &self.0.readings
    }

    /// Where it is, unless it concerns the input as a whole.
    pub fn location(&self) -> Option<&Location> {
        self.0.location.as_ref()
    }

    pub(crate) fn new(kind: ErrorKind, what: impl Into<String>, remedy: impl Into<Advice>) -> Self {
        let advice = remedy.into();
        Self(Box::new(Details {
            kind,
            message: what.into(),
            remedy: advice.worded(Wording::default()),
            advice,
            readings: Vec::new(),
            offset: None,
            location: None,
        }))
    }

    /// Adds to the end of the remedy.
    pub(crate) fn or(mut self, more: impl Into<Advice>) -> Self {
        self.0.advice = std::mem::take(&mut self.0.advice).then(more);
        self.worded(Wording::default())
    }

    pub(crate) fn worded(mut self, wording: Wording) -> Self {
        self.0.remedy = self.0.advice.worded(wording);
        self
    }

    pub(crate) fn at(mut self, offset: usize) -> Self {
        self.0.offset = Some(offset);
        self
    }

    /// Keeps bytes that are no text out of the error.
    pub(crate) fn without_excerpt(mut self) -> Self {
        if let Some(location) = &mut self.0.location {
            (location.excerpt, location.excerpt_column) = (String::new(), 1);
        }
        self
    }

    /// Finds the error's offset in `text`, whose first line has the number `first_line`.
    pub(crate) fn locate(mut self, text: &[u8], first_line: u64) -> Self {
        if let Some(offset) = self.0.offset.take() {
            self.0.location = Some(Location::of(text, offset.min(text.len()), first_line));
        }
        self
    }
}

pub(crate) fn malformed(at: usize, what: impl Into<String>, fix: impl Into<Advice>) -> ReadError {
    ReadError::new(ErrorKind::Malformed, what, fix).at(at)
}

pub(crate) fn ambiguous(at: usize, what: impl Into<String>, fix: impl Into<Advice>) -> ReadError {
    ReadError::new(ErrorKind::Ambiguous, what, fix).at(at)
}

/// Input with several readings, each of which the remedy names with its settings.
pub(crate) fn undecided(at: usize, what: impl Into<String>, readings: Vec<Reading>) -> ReadError {
    let mut error = ambiguous(at, what, Advice::choice(&readings));
    error.0.readings = readings;
    error
}

pub(crate) fn unsupported(at: usize, what: impl Into<String>, fix: impl Into<Advice>) -> ReadError {
    ReadError::new(ErrorKind::Unsupported, what, fix).at(at)
}

/// Passes if `count` is at most `limit`; `what` is the plural of the thing counted.
#[inline]
pub(crate) fn within(count: usize, limit: usize, what: &str, at: usize) -> Result<()> {
    #[cold]
    fn refusal(limit: usize, what: &str) -> ReadError {
        let message = format!("the input is past the limit of {limit} {what}");
        let remedy = "check that the file is not damaged, or give a smaller part of it";
        ReadError::new(ErrorKind::Limit, message, remedy)
    }
    if count <= limit {
        return Ok(());
    }
    Err(refusal(limit, what).at(at))
}

/// `text` in quotes, short and safe to print on a terminal.
pub(crate) fn quoted(text: &str) -> String {
    let mut chars = text.chars();
    let shown: String = chars.by_ref().take(40).map(printable).collect();
    let more = if chars.next().is_some() { "…" } else { "" };
    format!("\"{shown}{more}\"")
}

fn printable(c: char) -> char {
    match c {
        '\t' | '\n' => ' ',
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}

pub(crate) fn count_lines(text: &[u8]) -> u64 {
    memchr::memchr_iter(b'\n', text).count() as u64
}

impl Location {
    /// Bytes shown on either side of the place.
    const REACH: usize = 60;

    fn of(text: &[u8], mut offset: usize, first_line: u64) -> Self {
        if offset == text.len() {
            offset = text.trim_ascii_end().len();
        }
        let starts_char = |byte: &u8| byte & 0xc0 != 0x80;
        let start = memchr::memrchr(b'\n', &text[..offset]).map_or(0, |i| i + 1);
        let end = memchr::memchr(b'\n', &text[offset..]).map_or(text.len(), |i| offset + i);
        let boundary = |from: usize, to: usize| (from..to).find(|&i| starts_char(&text[i]));
        let from = boundary(start.max(offset.saturating_sub(Self::REACH)), offset);
        let from = from.unwrap_or(offset);
        let to = boundary(offset + Self::REACH, end.min(offset + 2 * Self::REACH));
        let to = to.unwrap_or(end.min(offset + 2 * Self::REACH));
        let show = |excerpt: &mut String, part| {
            excerpt.extend(String::from_utf8_lossy(part).chars().map(printable));
        };
        let mut excerpt = String::from(if from > start { "…" } else { "" });
        show(&mut excerpt, &text[from..offset]);
        let excerpt_column = excerpt.chars().count() + 1;
        show(&mut excerpt, &text[offset..to]);
        excerpt.extend((to < end).then_some('…'));
        Self {
            line: first_line + count_lines(&text[..start]),
            column: text[start..offset]
                .iter()
                .filter(|b| starts_char(b))
                .count()
                + 1,
            excerpt,
            excerpt_column,
        }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Location { line, column, .. }) = self.location() {
            write!(f, "line {line}, column {column}: ")?;
        }
        write!(f, "{}; {}", self.message(), self.remedy())
    }
}

impl std::error::Error for ReadError {}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        error.downcast().unwrap_or_else(|error| {
            let message = format!("the input cannot be read: {error}");
            Self::new(ErrorKind::Io, message, "check that it is a readable file")
        })
    }
}
