//! What the caller chooses.

use std::{fmt, ops::RangeInclusive};

/// A kind of picture file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// SVG 1.1, with labels as text.
    Svg,
    /// A raster image. Needs the Cargo feature `png`.
    Png,
    /// One PDF page with its fonts embedded. Needs the Cargo feature `pdf`.
    Pdf,
    /// A LaTeX document around one self-contained `tikzpicture`.
    Tikz,
    /// A document for the Ipe drawing editor.
    Ipe,
    /// One web page that pans, zooms and searches, and needs no network.
    Html,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Svg,
        Self::Png,
        Self::Pdf,
        Self::Tikz,
        Self::Ipe,
        Self::Html,
    ];

    /// The name in lower case, which also serves as a file extension.
    pub fn name(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Png => "png",
            Self::Pdf => "pdf",
            Self::Tikz => "tikz",
            Self::Ipe => "ipe",
            Self::Html => "html",
        }
    }

    /// The format with this name or file extension, in any letter case.
    pub fn from_name(name: &str) -> Option<Self> {
        match name.to_ascii_lowercase().as_str() {
            "tex" => Some(Self::Tikz),
            "htm" => Some(Self::Html),
            name => Self::ALL
                .iter()
                .copied()
                .find(|format| format.name() == name),
        }
    }

    /// Whether the bytes are something other than UTF-8 text.
    pub fn is_binary(self) -> bool {
        matches!(self, Self::Png | Self::Pdf)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// Which vertices get a label.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Labels {
    /// Those with room for one. A warning counts the rest.
    #[default]
    Auto,
    /// All, even where labels overlap.
    All,
    /// None.
    None,
}

/// The colours of a picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Theme {
    /// Dark ink on white.
    #[default]
    Light,
    /// Light ink on nearly black.
    Dark,
}

/// How a picture looks. Start from [`Options::default`] and set fields.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The longer side in pixels, at least 16. By default the picture grows with the graph.
    pub size: Option<u32>,
    /// Which vertices get a label.
    pub labels: Labels,
    /// The font size in pixels before `size` scales the picture: 4 to 96, by default 12.
    pub label_size: f64,
    /// The colours.
    pub theme: Theme,
    /// Whether right angles are marked. On by default.
    pub marks: bool,
    /// Whether the background is left unpainted.
    pub transparent: bool,
    /// Whether installed fonts may supply characters that the embedded font lacks. On by default;
    /// when off, the output is the same on every machine.
    pub system_fonts: bool,
    /// Whether TikZ and Ipe set `$v_1$` in a label as mathematics. Only LaTeX's own symbols,
    /// accents and fonts get through; a formula with any other command stays text.
    pub math: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            size: None,
            labels: Labels::Auto,
            label_size: 12.0,
            theme: Theme::Light,
            marks: true,
            transparent: false,
            system_fonts: true,
            math: false,
        }
    }
}

pub(crate) const LEAST_SIZE: u32 = 16;
pub(crate) const LABEL_SIZES: RangeInclusive<f64> = 4.0..=96.0;
