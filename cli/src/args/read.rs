//! How input is read. Each flag settles something that a file can leave open.

use std::num::NonZeroU64;

use clap::{Args, builder::BoolishValueParser};
use outer_rac::{
    Columns, DataFormat as Format, Delimiter, Encoding, LinkEnds, ReadOptions, Wording,
};

use super::format;
use crate::advice;

#[derive(Args)]
#[command(next_help_heading = "Reading")]
pub struct ReadArgs {
    /// The input format [default: from the extension, else the content]
    #[arg(long, value_name = "FORMAT", value_parser = format::inputs(), ignore_case = true)]
    from: Option<Format>,
    /// Take only the Nth graph of the input, counting from 1
    #[arg(long, value_name = "N")]
    pub nth: Option<NonZeroU64>,
    /// The text encoding, such as utf-16le or windows-1252 [default: detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
    /// Edge lists: whether the first row names the columns [default: detected]
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    header: Option<bool>,
    /// Edge lists: what separates fields; tab, space or one character [default: detected]
    #[arg(long, value_name = "CHAR")]
    delimiter: Option<Delimiter>,
    /// Edge lists: the columns of the two ends, by name or by number from 1
    #[arg(long, value_name = "SOURCE,TARGET")]
    columns: Option<Columns>,
    /// Edge lists: pass over this many lines at the top
    #[arg(long, value_name = "N")]
    skip_lines: Option<usize>,
    /// Edge lists: a row with one name declares a vertex
    #[arg(long)]
    lone_vertices: bool,
    /// Edge lists: #, % and // are ordinary text
    #[arg(long)]
    no_comments: bool,
    /// Edge lists: each end's column has its own names, as rows and columns of a matrix do
    #[arg(long)]
    two_sided: bool,
    /// Workbooks: the sheet, by name or by number from 1
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// JSON: whether a number at the end of a link is a node's id or its place in the list
    #[arg(long, value_name = "id|index")]
    link_ends: Option<LinkEnds>,
}

impl ReadArgs {
    pub fn options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.format = self.from;
        options.encoding = self.encoding;
        options.header = self.header;
        options.delimiter = self.delimiter;
        options.columns = self.columns.clone();
        options.skip_lines = self.skip_lines.unwrap_or(0);
        options.lone_vertices = self.lone_vertices;
        options.no_comments = self.no_comments;
        options.link_ends = self.link_ends;
        options.two_sided = self.two_sided;
        options.sheet = self.sheet.clone();
        options.note_columns = true;
        options.wording = Wording::new(advice::flag);
        options
    }
}
