//! One option of reading with its value, as a remedy proposes it.

use std::fmt;

use crate::{Columns, Delimiter, Encoding, Format, LinkEnds};

/// A field of [`ReadOptions`](crate::ReadOptions) and a value for it. `None` leaves the value to the user.
///
/// ```
/// use outer_rac_formats::{ReadOptions, read_graph};
///
/// let (text, mut options) = ("a -> b\nb -> c", ReadOptions::default());
/// let error = read_graph(text.as_bytes(), &options).unwrap_err();
/// let setting = error.settings().next().unwrap();
/// assert_eq!(setting.to_string(), "`columns = 1,3`");
/// setting.apply(&mut options);
/// assert_eq!(read_graph(text.as_bytes(), &options).unwrap().vertex_count(), 3);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setting {
    /// [`ReadOptions::format`](crate::ReadOptions::format).
    Format(Option<Format>),
    /// [`ReadOptions::encoding`](crate::ReadOptions::encoding).
    Encoding(Option<Encoding>),
    /// [`ReadOptions::header`](crate::ReadOptions::header).
    Header(bool),
    /// [`ReadOptions::delimiter`](crate::ReadOptions::delimiter).
    Delimiter(Option<Delimiter>),
    /// [`ReadOptions::columns`](crate::ReadOptions::columns).
    Columns(Option<Columns>),
    /// [`ReadOptions::skip_lines`](crate::ReadOptions::skip_lines).
    SkipLines(Option<usize>),
    /// Turns [`ReadOptions::lone_vertices`](crate::ReadOptions::lone_vertices) on.
    LoneVertices,
    /// Turns [`ReadOptions::no_comments`](crate::ReadOptions::no_comments) on.
    NoComments,
    /// Turns [`ReadOptions::two_sided`](crate::ReadOptions::two_sided) on.
    TwoSided,
    /// Turns [`ReadOptions::bends`](crate::ReadOptions::bends) on.
    Bends,
    /// [`ReadOptions::link_ends`](crate::ReadOptions::link_ends).
    LinkEnds(LinkEnds),
    /// [`ReadOptions::sheet`](crate::ReadOptions::sheet).
    Sheet(String),
}

impl Setting {
    /// The name of the field, such as `skip_lines`.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Format(_) => "format",
            Self::Encoding(_) => "encoding",
            Self::Header(_) => "header",
            Self::Delimiter(_) => "delimiter",
            Self::Columns(_) => "columns",
            Self::SkipLines(_) => "skip_lines",
            Self::LoneVertices => "lone_vertices",
            Self::NoComments => "no_comments",
            Self::TwoSided => "two_sided",
            Self::Bends => "bends",
            Self::LinkEnds(_) => "link_ends",
            Self::Sheet(_) => "sheet",
        }
    }

    /// The value as its type parses it, and `yes` or `no` for a header. There is none for a
    /// switch, nor where the user has to choose.
    pub fn value(&self) -> Option<String> {
        Some(match self {
            Self::Format(format) => (*format)?.name().into(),
            Self::Encoding(encoding) => (*encoding)?.0.name().into(),
            Self::Header(header) => if *header { "yes" } else { "no" }.into(),
            Self::Delimiter(delimiter) => match (*delimiter)?.0 {
                b'\t' => "tab".into(),
                b' ' => "space".into(),
                mark => char::from(mark).into(),
            },
            Self::Columns(columns) => columns.as_ref()?.0.join(","),
            Self::SkipLines(lines) => (*lines)?.to_string(),
            Self::LinkEnds(LinkEnds::Id) => "id".into(),
            Self::LinkEnds(LinkEnds::Index) => "index".into(),
            Self::Sheet(name) => name.clone(),
            Self::LoneVertices | Self::NoComments | Self::TwoSided | Self::Bends => return None,
        })
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.value() {
            Some(value) => write!(f, "`{} = {value}`", self.name()),
            None => write!(f, "`{}`", self.name()),
        }
    }
}

/// How remedies and notes spell a [`Setting`]. The default is as it displays.
#[derive(Clone, Copy, Debug)]
pub struct Wording(fn(&Setting) -> String);

impl Wording {
    /// The wording of a program that has its own names for the options.
    pub const fn new(spell: fn(&Setting) -> String) -> Self {
        Self(spell)
    }

    pub(crate) fn spell(self, setting: &Setting) -> String {
        self.0(setting)
    }
}

impl Default for Wording {
    fn default() -> Self {
        Self(Setting::to_string)
    }
}
