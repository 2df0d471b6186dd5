//! The choices that settle how input is read.

use std::{path::PathBuf, str::FromStr};

use crate::{Format, Wording};

/// How to read. The default detects everything and skips positions.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format.
    pub format: Option<Format>,
    /// The input's file name, whose extension stands in for `format`. It is never opened.
    pub path: Option<PathBuf>,
    /// Whether every vertex must have a position, for [`Graph::drawing`](crate::Graph::drawing).
    pub positions: bool,
    /// Whether, with `positions`, the routes of edges in DOT, GraphML, GML and contest files are
    /// read as bends. Those of drawing JSON always are.
    pub bends: bool,
    /// Whether directions, loops, repeated edges and attributes are kept beside the simple graph,
    /// for [`Graph::links`](crate::Graph::links), pictures and written files.
    pub attributes: bool,
    /// The encoding of input that has no byte-order mark.
    pub encoding: Option<Encoding>,
    /// Whether an edge list's first row names its columns.
    pub header: Option<bool>,
    /// What separates an edge list's fields.
    pub delimiter: Option<Delimiter>,
    /// Which columns of an edge list hold the ends.
    pub columns: Option<Columns>,
    /// How many lines to pass over at the top of an edge list.
    pub skip_lines: usize,
    /// Whether a row of an edge list with one name declares a vertex.
    pub lone_vertices: bool,
    /// Whether `#`, `%` and `//` are ordinary text in an edge list.
    pub no_comments: bool,
    /// What the numbers at the ends of JSON links refer to.
    pub link_ends: Option<LinkEnds>,
    /// Whether each end's column has names of its own, so that `1 1` joins `L1` and `R1`.
    pub two_sided: bool,
    /// The sheet of a workbook, by its name or its number from 1.
    pub sheet: Option<String>,
    /// Whether a note names the ends' columns in any table with more than two, even where no
    /// others could have been meant.
    pub note_columns: bool,
    /// How remedies and notes name these options.
    pub wording: Wording,
}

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
