//! Pictures of exact graph drawings, as SVG, PNG, PDF, TikZ, Ipe or a web page.
//!
//! ```
//! use outer_rac_render::{Format, Options, Picture};
//! use rac_verify::Drawing;
//!
//! let square = [[0, 0], [1, 0], [1, 1], [0, 1]];
//! let k4 = Drawing::new(square, vec![[0, 1], [1, 2], [2, 3], [3, 0], [0, 2], [1, 3]])?;
//!
//! let picture = Picture::new(&k4).labels(&["a", "b", "c", "d & e"]);
//! let svg = picture.render(Format::Svg, &Options::default())?;
//! assert!(svg.warnings.is_empty());
//! assert!(String::from_utf8(svg.bytes)?.contains(">d &amp; e</text>"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | to | use |
//! | --- | --- |
//! | show a drawing | [`Picture::new`] |
//! | show directions, loops, colours, shapes and edge labels | [`Picture::style`], [`Style`] |
//! | colour or size by an attribute, with a legend | [`ColourScale`], [`SizeScale`] |
//! | mark its faults | [`Picture::report`] |
//! | colour its crossing blocks | [`Picture::blocks`] |
//! | show why a graph has no drawing | [`Picture::obstruction`] |
//! | choose the file type and the look | [`Format`], [`Options`] |
//! | learn what a picture leaves out | [`Rendered::warnings`] |
//!
//! Both axes always get one scale, so angles stay true. Labels are text in every format, whatever
//! characters they hold.
//!
//! # Cargo features
//!
//! All are on by default: `png` and `pdf` add those formats, and `system-fonts`, which both imply,
//! lets installed fonts supply the scripts that the embedded one lacks.

mod figure;
mod geometry;
mod grid;
mod options;
mod outcome;
mod output;
mod path;
mod picture;
mod scene;
mod style;
mod text;

pub use options::{Format, Labels, Options, Theme};
pub use outcome::{Error, Rendered, Warning};
pub use picture::{MOST_CROSSINGS, Picture};
pub use rac_verify::{Certificate, Drawing, Proof, Reason, Report};
pub use style::{
    Colour, ColourScale, Dash, EdgeStyle, Label, Legend, Part, Script, Shape, SizeScale, Style,
    VertexStyle,
};
