//! The values that options take, and how they parse from text.

use std::str::FromStr;

/// Text that is no value of an option.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("expected {0}")]
pub struct OptionError(&'static str);

/// What separates fields. Parses from one character, `tab` or `space`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Delimiter(pub(crate) u8);

impl FromStr for Delimiter {
    type Err = OptionError;

    fn from_str(text: &str) -> Result<Self, OptionError> {
        match text.to_ascii_lowercase().as_bytes() {
            b"tab" | b"\\t" | b"\t" => Ok(Self(b'\t')),
            b"space" | b"whitespace" | b" " => Ok(Self(b' ')),
            b"comma" => Ok(Self(b',')),
            b"semicolon" => Ok(Self(b';')),
            &[byte] if byte.is_ascii_punctuation() && byte != b'"' => Ok(Self(byte)),
            _ => Err(OptionError("tab, space or one punctuation mark")),
        }
    }
}

/// The source and target columns. Parses from two header names or numbers from 1, as in
/// `from,to` or `3,4`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Columns(pub(crate) [String; 2]);

impl FromStr for Columns {
    type Err = OptionError;

    fn from_str(text: &str) -> Result<Self, OptionError> {
        let names: Vec<&str> = text.split(',').map(str::trim).collect();
        match names[..] {
            [a, b] if a != b && !a.is_empty() && !b.is_empty() => Ok(Self([a.into(), b.into()])),
            _ => Err(OptionError("two different columns, such as from,to or 3,4")),
        }
    }
}

/// A text encoding. Parses from any label of the WHATWG Encoding Standard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(pub(crate) &'static encoding_rs::Encoding);

impl FromStr for Encoding {
    type Err = OptionError;

    fn from_str(text: &str) -> Result<Self, OptionError> {
        let find = |label: &str| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        let found = find(text).or_else(|| find(&text.replace('-', "")));
        let expected = OptionError("an encoding such as utf-8, utf-16le, windows-1252 or sjis");
        found.map(Self).ok_or(expected)
    }
}

/// What a number at the end of a JSON link refers to. Parses from `id` or `index`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LinkEnds {
    /// The node with that id, as in networkx.
    Id,
    /// The node at that place in the list, as in D3 by default.
    Index,
}

impl FromStr for LinkEnds {
    type Err = OptionError;

    fn from_str(text: &str) -> Result<Self, OptionError> {
        match text.to_ascii_lowercase().as_str() {
            "id" => Ok(Self::Id),
            "index" => Ok(Self::Index),
            _ => Err(OptionError("id or index")),
        }
    }
}
