//! A scene as paths and glyphs, which PNG and PDF are both painted from.

use std::collections::BTreeSet;

use super::Document;
use crate::{
    Error, Warning,
    geometry::Point,
    path::Path,
    scene::{Anchor, Layer, Shapes, Text},
    style::Colour,
    text::typeset::{Fonts, Glyph, Typesetter},
};

/// Takes shapes in the units of the scene.
pub(super) trait Canvas {
    /// Fills and strokes each path as the layer says.
    fn paths(&mut self, layer: &Layer, paths: &mut dyn Iterator<Item = Path>);
    /// One line, whose glyphs have their places and sizes on the page.
    fn glyphs(&mut self, glyphs: &[Glyph], colour: Colour, typesetter: &Typesetter);
}

impl Document<'_> {
    pub(super) fn fonts(&self, warnings: &mut Vec<Warning>) -> Fonts {
        let mut characters = BTreeSet::new();
        characters.extend(self.scene.texts().flat_map(Text::characters));
        let fonts = Fonts::covering(characters, self.options.system_fonts);
        if !fonts.missing.is_empty() {
            warnings.push(Warning::MissingGlyphs(Vec::from_iter(
                fonts.missing.clone(),
            )));
        }
        fonts
    }

    /// Paints all but the background.
    pub(super) fn paint(&self, canvas: &mut impl Canvas, typesetter: &mut Typesetter) {
        for layer in &self.scene.layers {
            match &layer.shapes {
                Shapes::Segments(all) => {
                    canvas.paths(layer, &mut all.iter().map(|ends| Path::through(ends)));
                }
                Shapes::Polygons(all) => {
                    canvas.paths(layer, &mut all.iter().map(|p| Path::through(p).closed()));
                }
                Shapes::Paths(all) => canvas.paths(layer, &mut all.iter().cloned()),
                Shapes::Discs(all) => {
                    let mut circles = (all.iter())
                        .map(|disc| Path::ellipse(disc.centre, Point::splat(disc.radius)));
                    canvas.paths(layer, &mut circles);
                }
                Shapes::Texts { font_size, texts } => {
                    for (text, colour) in texts.iter().zip(layer.fill.iter().cycle()) {
                        let mut line = typesetter.set(&text.runs, text.right_to_left);
                        let shift = match text.anchor {
                            Anchor::Start => 0.0,
                            Anchor::Middle => line.width / 2.0,
                            Anchor::End => line.width,
                        };
                        for glyph in &mut line.glyphs {
                            glyph.at = text.at + (glyph.at - Point::new(shift, 0.0)) * *font_size;
                            glyph.size *= font_size;
                        }
                        canvas.glyphs(&line.glyphs, *colour, typesetter);
                    }
                }
            }
        }
    }
}

impl Error {
    pub(super) fn encoding(cause: impl ToString) -> Self {
        Self::Encoding(cause.to_string())
    }
}
