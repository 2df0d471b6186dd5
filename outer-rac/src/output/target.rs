//! Output formats, by name and by extension.

use std::{fmt, path::Path};

use crate::error::Error;

/// A format to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    /// One for people to look at.
    Picture(render::Format),
    /// One for programs to read.
    Data(formats::Format),
}

impl Target {
    /// The default picture.
    pub const SVG: Self = Self::Picture(render::Format::Svg);
    /// The format that every result has.
    pub const JSON: Self = Self::Data(formats::Format::Json);

    /// The format with this name or extension, in any letter case.
    pub fn from_name(name: &str) -> Option<Self> {
        let picture = render::Format::from_name(name).map(Self::Picture);
        picture.or_else(|| formats::Format::from_name(name).map(Self::Data))
    }

    /// The format that the extension names, if it names one.
    ///
    /// # Errors
    /// If the extension promises a compressed file.
    pub fn from_path(path: impl AsRef<Path>) -> Result<Option<Self>, Error> {
        let path = path.as_ref();
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        if extension == "gz" || extension == "svgz" || extension == "graphmlz" {
            let error = Error::invalid("output is not compressed").at(path);
            return Err(error.with_remedy("write a plain file, and compress it with gzip"));
        }
        Ok(extension.to_str().and_then(Self::from_name))
    }

    /// Whether the bytes are something other than UTF-8 text.
    pub fn is_binary(self) -> bool {
        matches!(self, Self::Picture(format) if format.is_binary())
    }

    /// Whether it is a [`Picture`](Self::Picture).
    pub fn is_picture(self) -> bool {
        matches!(self, Self::Picture(_))
    }

    /// Whether a graph must be drawn before it can be written in it.
    pub fn needs_positions(self) -> bool {
        self.holds_drawings() && !matches!(self, Self::Data(format) if format.holds_graphs())
    }

    /// Whether a drawing can be written in it, if only as a table of the vertices' positions.
    pub fn holds_positions(self) -> bool {
        use formats::Format::{Csv, Tsv};
        self.holds_drawings() || matches!(self, Self::Data(Csv | Tsv))
    }

    /// Whether a whole drawing can be written in it.
    pub fn holds_drawings(self) -> bool {
        !matches!(self, Self::Data(format) if !format.holds_drawings())
    }
}

impl From<render::Format> for Target {
    fn from(format: render::Format) -> Self {
        Self::Picture(format)
    }
}

impl From<formats::Format> for Target {
    fn from(format: formats::Format) -> Self {
        Self::Data(format)
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Picture(format) => format.fmt(f),
            Self::Data(format) => format.fmt(f),
        }
    }
}
