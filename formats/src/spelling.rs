//! Names that a format cannot spell.
//!
//! GML ids are integers, XML has no control characters, and a DOT name cannot end in a
//! backslash. Writers then use a stand-in, and keep the true text, percent-encoded, in an
//! attribute that other programs ignore and our readers prefer.

use std::{
    fmt::Write as _,
    io::{self, Write},
};

pub(crate) const ID_KEY: &str = "outerRacId";
pub(crate) const LABEL_KEY: &str = "outerRacLabel";

/// How the `comment` of a DOT file that we wrote begins.
pub(crate) const MAKER: &str = "outer-rac ";

/// What an earlier layout has left behind in a DOT file.
pub(crate) const GEOMETRY: [&str; 10] = [
    "pos", "bb", "lp", "xlp", "head_lp", "tail_lp", "lwidth", "lheight", "rects", "vertices",
];

/// The `size` of a DOT file that we wrote, unless its input had one.
pub(crate) const PAGE: &str = "10,10!";

/// The attribute that holds an edge's bends in JSON and GraphML.
pub(crate) const BENDS_KEY: &str = "bends";

/// Drawing JSON's lists of the links that are no edges of the simple graph.
pub(crate) const LOOPS_KEY: &str = "loops";
pub(crate) const REPEATS_KEY: &str = "repeats";

/// The `version` of drawing JSON without bends.
pub const JSON_VERSION: u32 = 1;

/// The `version` of drawing JSON with bends, and the latest that is read.
pub const JSON_VERSION_WITH_BENDS: u32 = 2;

/// What networkx puts first in a GML list that has one item.
pub(crate) const LIST_START: &str = "_networkx_list_start";

/// To Graphviz an empty attribute is a missing one.
const EMPTY: &str = "%";

/// Percent-encodes all but the ASCII characters that are plain text in every format.
pub(crate) fn escape(text: &str) -> String {
    if text.is_empty() {
        return EMPTY.to_owned();
    }
    let mut escaped = String::with_capacity(text.len());
    for byte in text.bytes() {
        match byte {
            b'-' | b'_' | b'.' | b':' => escaped.push(byte.into()),
            _ if byte.is_ascii_alphanumeric() => escaped.push(byte.into()),
            _ => drop(write!(escaped, "%{byte:02X}")),
        }
    }
    escaped
}

pub(crate) fn unescape(text: &str) -> String {
    if text == EMPTY {
        return String::new();
    }
    let mut parts = text.split('%');
    let mut bytes = Vec::from(parts.next().unwrap_or_default());
    for part in parts {
        match part
            .get(..2)
            .and_then(|hex| u8::from_str_radix(hex, 16).ok())
        {
            Some(byte) => bytes.extend([byte].into_iter().chain(part.bytes().skip(2))),
            None => bytes.extend([b'%'].into_iter().chain(part.bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Writes `text` as a JSON string.
#[doc(hidden)]
#[inline]
pub fn write_json_string(out: &mut impl Write, text: &str) -> io::Result<()> {
    out.write_all(b"\"")?;
    let mut rest = text.as_bytes();
    while let Some(at) = rest
        .iter()
        .position(|byte| matches!(byte, ..b' ' | b'"' | b'\\' | 0x7f))
    {
        out.write_all(&rest[..at])?;
        match rest[at] {
            b'\n' => out.write_all(b"\\n")?,
            byte @ (b'"' | b'\\') => out.write_all(&[b'\\', byte])?,
            byte => write!(out, "\\u{byte:04x}")?,
        }
        rest = &rest[at + 1..];
    }
    out.write_all(rest)?;
    out.write_all(b"\"")
}
