//! Buffered text whose lines all end in `\n`, handed out in whole lines or all at once.

use std::io::{self, Cursor, Read};

use super::{
    binary,
    encoding::Transcoded,
    gzip::{Peeked, Unpacked},
};
use crate::{
    Encoding, ErrorKind, ReadError,
    error::{Result, count_lines, within},
    limits,
};

/// Bytes asked for at a time: a full pipe, and a few milliseconds of work for one thread.
const CHUNK: usize = 64 << 10;

/// The most that is read to tell a stream from a document.
pub(super) const HEAD: usize = 1 << 20;

pub(crate) struct Source<R> {
    input: Transcoded<Peeked<Unpacked<R>>>,
    /// All the bytes, if they are a zip archive. There is no text then.
    pub archive: Option<Vec<u8>>,
    chunk: Vec<u8>,
    buffer: Vec<u8>,
    /// The number of the first line in `buffer`.
    line: u64,
    after_carriage_return: bool,
    ended: bool,
}

impl<R: Read> Source<R> {
    pub fn new(input: R, encoding: Option<Encoding>) -> Result<Self> {
        let mut input = Unpacked::new(input)?;
        let (mut start, mut archive) = (binary::check_start(&mut input)?, None);
        if start == binary::ZIP {
            input
                .by_ref()
                .take(limits::BYTES as u64)
                .read_to_end(&mut start)?;
            within(start.len(), limits::BYTES, "bytes in a file", 0)?;
            archive = Some(std::mem::take(&mut start));
        }
        Ok(Self {
            input: Transcoded::new(Cursor::new(start).chain(input), encoding)?,
            archive,
            chunk: vec![0; CHUNK],
            buffer: Vec::new(),
            line: 1,
            after_carriage_return: false,
            ended: false,
        })
    }

    pub fn is_decoded(&self) -> bool {
        self.input.is_decoded()
    }

    /// The start of the input: at least its first line that is not blank, or `HEAD` bytes.
    pub fn head(&mut self) -> Result<&[u8]> {
        let (mut scanned, mut seen_text) = (0, false);
        while self.buffer.len() < HEAD && self.fill()? {
            let line_ended = self.buffer[scanned..].iter().any(|&byte| {
                seen_text |= !byte.is_ascii_whitespace();
                seen_text && byte == b'\n'
            });
            if line_ended {
                break;
            }
            scanned = self.buffer.len();
        }
        Ok(&self.buffer)
    }

    /// All the remaining text.
    pub fn rest(&mut self) -> Result<Vec<u8>> {
        let mut checked = 0;
        loop {
            // Binary data is refused as it arrives, so an endless supply costs nothing.
            if let Some(at) = memchr::memchr(0, &self.buffer[checked..]) {
                return Err(self
                    .abandon(binary::unknown(checked + at))
                    .without_excerpt());
            }
            checked = self.buffer.len();
            if !self.fill()? {
                return Ok(std::mem::take(&mut self.buffer));
            }
        }
    }

    /// The whole lines that have arrived, with the number of the first. Waits for one at most.
    pub fn lines(&mut self) -> Result<Option<(Vec<u8>, u64)>> {
        let mut scanned = 0;
        let end = loop {
            if let Some(last) = memchr::memrchr(b'\n', &self.buffer[scanned..]) {
                break scanned + last + 1;
            }
            scanned = self.buffer.len();
            if !self.fill()? {
                break scanned;
            }
        };
        let partial = self.buffer.split_off(end);
        let lines = std::mem::replace(&mut self.buffer, partial);
        let first = self.line;
        self.line += count_lines(&lines);
        Ok((end > 0).then_some((lines, first)))
    }

    /// Reads once, and tells whether there may be more.
    fn fill(&mut self) -> Result<bool> {
        if !self.ended {
            self.read_chunk().map_err(|error| {
                let error = match error.kind() {
                    ErrorKind::Malformed => error.at(self.buffer.len()),
                    _ => error,
                };
                self.abandon(error)
            })?;
        }
        Ok(!self.ended)
    }

    fn abandon(&mut self, error: ReadError) -> ReadError {
        self.ended = true;
        error.locate(&std::mem::take(&mut self.buffer), self.line)
    }

    fn read_chunk(&mut self) -> Result<()> {
        let count = loop {
            match self.input.read(&mut self.chunk) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => break result?,
            }
        };
        self.ended = count == 0;
        within(
            self.buffer.len() + count,
            limits::BYTES,
            "bytes in a file or line",
            0,
        )?;
        self.buffer.try_reserve(count).map_err(|_| {
            let remedy = "allow the program more memory, or give a smaller file";
            ReadError::new(ErrorKind::Limit, "the input does not fit in memory", remedy)
        })?;
        let mut rest = &self.chunk[..count];
        while let [first, tail @ ..] = rest {
            if std::mem::take(&mut self.after_carriage_return) && *first == b'\n' {
                rest = tail;
            }
            let length = memchr::memchr(b'\r', rest).unwrap_or(rest.len());
            self.buffer.extend_from_slice(&rest[..length]);
            self.after_carriage_return = length < rest.len();
            self.buffer
                .extend(self.after_carriage_return.then_some(b'\n'));
            rest = rest.get(length + 1..).unwrap_or_default();
        }
        Ok(())
    }
}
