//! Names that a format cannot spell.
//!
//! GML ids are integers, XML has no control characters, and a DOT name cannot end in a
//! backslash. Writers then use a stand-in, and keep the true text, percent-encoded, in an
//! attribute that other programs ignore and our readers prefer.

use std::fmt::Write;

pub(crate) const ID_KEY: &str = "outerRacId";
pub(crate) const LABEL_KEY: &str = "outerRacLabel";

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
