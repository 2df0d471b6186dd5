//! The choices that settle how input is read.

use std::path::PathBuf;

use crate::{Columns, Delimiter, Encoding, Format, LinkEnds, Setting, Wording};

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

impl Setting {
    /// Sets the field. Where the user has to choose the value, it is reset.
    pub fn apply(&self, options: &mut ReadOptions) {
        match self.clone() {
            Self::Format(format) => options.format = format,
            Self::Encoding(encoding) => options.encoding = encoding,
            Self::Header(header) => options.header = Some(header),
            Self::Delimiter(delimiter) => options.delimiter = delimiter,
            Self::Columns(columns) => options.columns = columns,
            Self::SkipLines(lines) => options.skip_lines = lines.unwrap_or(0),
            Self::LoneVertices => options.lone_vertices = true,
            Self::NoComments => options.no_comments = true,
            Self::TwoSided => options.two_sided = true,
            Self::Bends => options.bends = true,
            Self::LinkEnds(ends) => options.link_ends = Some(ends),
            Self::Sheet(name) => options.sheet = Some(name),
        }
    }
}
