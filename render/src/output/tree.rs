//! The SVG with its text shaped, which PNG and PDF are both made from.

use std::sync::Arc;

use fontdb::Database;

use super::{Document, svg};
use crate::{
    Error, Warning,
    text::{fallback, font},
};

pub(super) fn shaped(
    document: &Document,
    warnings: &mut Vec<Warning>,
) -> Result<usvg::Tree, Error> {
    // The embedded font comes first, so it also wins against an installed one of its name.
    let mut fonts = Database::new();
    fonts.load_font_source(fontdb::Source::Binary(Arc::new(font::DATA)));
    let missing = fallback::cover(
        document.characters(),
        document.options.system_fonts,
        |info, _, _| {
            fonts.push_face_info(info.clone());
        },
    );
    if !missing.is_empty() {
        warnings.push(Warning::MissingGlyphs(missing.into_iter().collect()));
    }
    let options = usvg::Options {
        fontdb: Arc::new(fonts),
        ..usvg::Options::default()
    };
    usvg::Tree::from_str(&svg::write(document, svg::Use::File), &options).map_err(Error::encoding)
}

impl Error {
    pub(super) fn encoding(cause: impl ToString) -> Self {
        Self::Encoding(cause.to_string())
    }
}
