//! What the caller gets back.

use std::fmt;

use crate::options::{Format, LABEL_SIZES, LEAST_SIZE, Options};

/// A finished picture.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rendered {
    /// The file's content.
    pub bytes: Vec<u8>,
    /// What the picture does not show, for the caller to pass on.
    pub warnings: Vec<Warning>,
}

/// Something that a picture does not show.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Warning {
    /// [`Labels::Auto`](crate::Labels::Auto) found no room for this many labels.
    LabelsLeftOut(usize),
    /// This many labels were too long, and end in an ellipsis.
    LabelsShortened(usize),
    /// This many edges are shorter than a pixel.
    EdgesTooShort(usize),
    /// No font has these characters, in ascending order. A box stands for each.
    MissingGlyphs(Vec<char>),
    /// pdfLaTeX shows a box for each of these characters, in ascending order: no font has it, or
    /// its script needs shaping. The source keeps the character.
    NotTypeset(Vec<char>),
    /// This many shapes may be more than pdfLaTeX has memory for.
    HeavyForTex(usize),
    /// This many labels have a formula that [`Options::math`] does not let
    /// through.
    FormulasAsText(usize),
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::LabelsLeftOut(count) => {
                write!(f, "no room for {}", counted(*count, "label", "labels"))
            }
            Self::LabelsShortened(count) => {
                write!(
                    f,
                    "{} cut short",
                    counted(*count, "long label is", "long labels are")
                )
            }
            Self::EdgesTooShort(count) => write!(
                f,
                "{} shorter than a pixel, so the picture hides part of the drawing",
                counted(*count, "edge is", "edges are")
            ),
            Self::MissingGlyphs(characters) => write!(
                f,
                "no font has a glyph for {}; install a font for that script, or write SVG or HTML",
                listed(characters)
            ),
            Self::NotTypeset(characters) => write!(
                f,
                "pdflatex has no glyph for {} and shows a box; use lualatex with a font for that script, or write SVG",
                listed(characters)
            ),
            Self::FormulasAsText(count) => write!(
                f,
                "{} a formula that stays text; use only ASCII, balanced braces and LaTeX's own symbols, accents and fonts",
                counted(*count, "label has", "labels have")
            ),
            Self::HeavyForTex(shapes) => write!(
                f,
                "{shapes} shapes may exhaust the memory of pdflatex; use lualatex, or write PDF"
            ),
        }
    }
}

fn listed(characters: &[char]) -> String {
    let (first, rest) = characters.split_at(characters.len().min(6));
    let first: Vec<String> = first
        .iter()
        .map(|&c| format!("{c} (U+{:04X})", u32::from(c)))
        .collect();
    match rest.len() {
        0 => first.join(", "),
        more => format!("{} and {more} more", first.join(", ")),
    }
}

pub(crate) fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

/// Why there is no picture.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// [`Options::size`] is too small.
    #[error("a size of {0} pixels is too small; give at least {LEAST_SIZE}")]
    Size(u32),
    /// [`Options::label_size`] is out of range.
    #[error("a label size of {0} is out of range; give {least} to {most}", least = LABEL_SIZES.start(), most = LABEL_SIZES.end())]
    LabelSize(f64),
    /// The format cannot hold a picture of this size. No memory was spent on it.
    #[error(
        "{width} × {height} pixels is too large for {format}; give a size of at most {largest}, or write SVG"
    )]
    TooLarge {
        /// The format asked for.
        format: Format,
        /// The width in pixels.
        width: u64,
        /// The height in pixels.
        height: u64,
        /// The largest size at which a picture of these proportions fits.
        largest: u32,
    },
    /// The list of labels ends before this vertex.
    #[error("vertex {0} has no label; give one for every vertex")]
    MissingLabel(u32),
    /// The report was not made from the drawing that it came with.
    #[error("the report names an edge or vertex that the drawing lacks; verify this drawing")]
    ForeignReport,
    /// The [`Style`](crate::Style) names this vertex, which the drawing lacks.
    #[error("the style names vertex {0}, which the drawing lacks; style the graph that was drawn")]
    StyledVertex(u32),
    /// The [`Style`](crate::Style) has an edge between these vertices, which the drawing lacks.
    #[error("the style has an edge from {} to {}, which the drawing lacks; style the graph that was drawn", .0[0], .0[1])]
    StyledEdge([u32; 2]),
    /// The certificate's edges do not form what it claims.
    #[error("the certificate cannot be drawn: {0}")]
    Certificate(String),
    /// Blocks were asked of something that has none.
    #[error("crossing blocks cannot be drawn: {0}")]
    Blocks(String),
    /// The crate was built without this format.
    #[error("{0} output is not built in; enable the Cargo feature `{0}` of outer-rac-render")]
    Disabled(Format),
    /// The PNG or PDF library failed.
    #[error("could not encode the picture: {0}; write SVG instead")]
    Encoding(String),
}

impl Options {
    /// Refuses values out of range. Rendering does so too; call this to fail before long work.
    pub fn check(&self) -> Result<(), Error> {
        match self.size {
            Some(size) if size < LEAST_SIZE => Err(Error::Size(size)),
            _ if !LABEL_SIZES.contains(&self.label_size) => Err(Error::LabelSize(self.label_size)),
            _ => Ok(()),
        }
    }
}
