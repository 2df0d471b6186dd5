//! Text encodings. Those that show in the first bytes are converted as the input streams by;
//! the choice between UTF-8 and a code page needs the whole text, and is made by [`decode`].

use std::{
    borrow::Cow,
    io::{self, BufRead, BufReader, Cursor, Read},
};

use encoding_rs::{Decoder, DecoderResult, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{
    binary,
    gzip::{Peeked, take_start},
};
use crate::{
    Encoding, ErrorKind, ReadError, Setting,
    advice::{Advice, advice},
    error::{Result, ambiguous},
    read::dot,
};

fn name_it() -> Advice {
    advice![
        "save the file as UTF-8, or name its encoding with ",
        Setting::Encoding(None)
    ]
}

/// Yields UTF-8 if the encoding is known from the start, and the bytes as they are if not.
pub(super) struct Transcoded<R> {
    input: BufReader<Peeked<R>>,
    decoder: Option<Decoder>,
    /// How the input ended; reported once the text before it has been handed out.
    end: Option<DecoderResult>,
}

impl<R: Read> Transcoded<R> {
    pub fn new(mut input: R, chosen: Option<Encoding>) -> Result<Self> {
        let mut start = take_start(&mut input, 2)?;
        if start.iter().any(|&byte| byte == 0 || !byte.is_ascii()) {
            start.extend(take_start(&mut input, 2)?);
        }
        if let [0xff, 0xfe, 0, 0] | [0, 0, 0xfe, 0xff] = start[..] {
            let (message, remedy) = ("UTF-32 is not supported", "save the file as UTF-8");
            return Err(ReadError::new(ErrorKind::Unsupported, message, remedy));
        }
        let marked = encoding_rs::Encoding::for_bom(&start);
        let unmarked = match start[..] {
            [1..=255, 0, ..] => Some(UTF_16LE),
            [0, 1..=255, ..] => Some(UTF_16BE),
            _ => None,
        };
        start.drain(..marked.map_or(0, |(_, length)| length));
        let encoding = marked.map(|m| m.0).or(chosen.map(|c| c.0)).or(unmarked);
        Ok(Self {
            input: BufReader::new(Cursor::new(start).chain(input)),
            decoder: encoding.map(|encoding| encoding.new_decoder_without_bom_handling()),
            end: None,
        })
    }

    /// Whether the output is UTF-8 for certain.
    pub fn is_decoded(&self) -> bool {
        self.decoder.is_some()
    }
}

impl<R: Read> Read for Transcoded<R> {
    /// `buffer` must have room for a character.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(decoder) = &mut self.decoder else {
            return self.input.read(buffer);
        };
        while self.end.is_none() {
            let bytes = self.input.fill_buf()?;
            let last = bytes.is_empty();
            let (result, read, written) =
                decoder.decode_to_utf8_without_replacement(bytes, buffer, last);
            self.input.consume(read);
            if last || matches!(result, DecoderResult::Malformed(..)) {
                self.end = Some(result);
            }
            if written > 0 {
                return Ok(written);
            }
        }
        if let Some(DecoderResult::Malformed(..)) = self.end {
            let message = format!("the text is not valid {}", decoder.encoding().name());
            return Err(io::Error::other(ReadError::new(
                ErrorKind::Malformed,
                message,
                name_it(),
            )));
        }
        Ok(0)
    }
}

/// The text of `bytes`, with a note if its encoding had to be assumed.
///
/// Valid UTF-8 wins over a declaration, which goes stale when an editor saves the file again.
pub(crate) fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<Advice>)> {
    let at = match str::from_utf8(bytes) {
        Ok(text) => return Ok((text.into(), None)),
        Err(error) => error.valid_up_to(),
    };
    // No text in a code page has these.
    if let Some(at) = bytes
        .iter()
        .position(|byte| matches!(byte, 0..=8 | 14..=25))
    {
        return Err(binary::unknown(at));
    }
    let declared = declared(bytes).filter(|&encoding| encoding != UTF_8);
    let partly_utf8 = || bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    let encoding = declared.unwrap_or(WINDOWS_1252);
    match encoding.decode_without_bom_handling_and_without_replacement(bytes) {
        Some(text) if declared.is_some() => Ok((text, None)),
        Some(text) if !partly_utf8() => {
            let note = "the text is not UTF-8 and was read as Windows-1252; \
                        if names look wrong, give ";
            Ok((text, Some(advice![note, Setting::Encoding(None)])))
        }
        _ => Err(ambiguous(
            at,
            "the text's encoding is unclear or mixed",
            name_it(),
        )),
    }
}

/// The encoding in an XML declaration or a DOT `charset` attribute.
fn declared(bytes: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    let (scope, key): (_, &[u8]) = match bytes.starts_with(b"<?xml") {
        true => (&bytes[..memchr::memchr(b'>', bytes)?], b"encoding"),
        false if dot::starts_a_graph(&String::from_utf8_lossy(bytes)) => (bytes, b"charset"),
        false => return None,
    };
    memchr::memmem::find_iter(scope, key).find_map(|at| {
        let is_padding = |byte: &&u8| b" \t\n\"'".contains(byte);
        let mut rest = scope[at + key.len()..].iter().skip_while(is_padding);
        rest.next().filter(|&&byte| byte == b'=')?;
        let in_name = |byte: &&u8| byte.is_ascii_alphanumeric() || b"-_".contains(byte);
        let name = rest.skip_while(is_padding).take_while(in_name);
        let name: String = name.map(|&byte| char::from(byte)).collect();
        // Text that got this far is not UTF-16, whatever it says.
        Some(name.parse::<Encoding>().ok()?.0.output_encoding())
    })
}

/// A note for UTF-8 text that claims to be something else.
pub(super) fn overruled_declaration(text: &str) -> Option<Advice> {
    if text.is_ascii() {
        return None;
    }
    let encoding = declared(text.as_bytes()).filter(|&e| e != UTF_8)?;
    Some(advice![
        "the file declares ",
        encoding.name(),
        " but is valid UTF-8, and was read as that; if names look wrong, give ",
        Setting::Encoding(Some(Encoding(encoding))),
    ])
}
