//! Glyphs as PDF paths, a thousand units to the em.

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt::Write,
};

use ttf_parser::{Face, GlyphId, OutlineBuilder};

use crate::text::font::FACE;

pub(super) struct Outline {
    /// In ems.
    pub advance: f64,
    pub path: String,
}

impl Outline {
    /// The box that stands for a character without a glyph.
    pub fn missing() -> Self {
        Self::of(&FACE, GlyphId(0))
    }

    fn of(face: &Face, glyph: GlyphId) -> Self {
        let em = f32::from(face.units_per_em());
        let mut pen = Pen {
            scale: 1000.0 / em,
            at: [0.0; 2],
            path: String::new(),
        };
        if face.outline_glyph(glyph, &mut pen).is_some() {
            pen.path.push('f');
        }
        Self {
            advance: f64::from(face.glyph_hor_advance(glyph).unwrap_or(0)) / f64::from(em),
            path: pen.path,
        }
    }
}

/// The outlines of those of `wanted` that a font has and that can stand alone.
pub(super) fn outlines(wanted: &BTreeSet<char>, system_fonts: bool) -> BTreeMap<char, Outline> {
    let wanted: Vec<char> = wanted
        .iter()
        .copied()
        .filter(|&c| !needs_shaping(c))
        .collect();
    let mut found = BTreeMap::new();
    let mut take = |face: &Face, characters: &[char]| {
        let all = characters
            .iter()
            .filter_map(|&c| Some((c, Outline::of(face, face.glyph_index(c)?))));
        // Colour emoji are pictures, not outlines.
        found.extend(all.filter(|(c, outline)| {
            !outline.path.is_empty() || c.is_whitespace() || outline.advance == 0.0
        }));
    };
    take(&FACE, &wanted);
    #[cfg(feature = "system-fonts")]
    crate::text::fallback::cover(
        wanted.into_iter().collect(),
        system_fonts,
        |_, face, characters| take(face, characters),
    );
    #[cfg(not(feature = "system-fonts"))]
    let _ = system_fonts;
    found
}

/// Hebrew, Arabic and the scripts of South and Southeast Asia, which read wrongly when their
/// letters are set one by one from left to right.
fn needs_shaping(c: char) -> bool {
    matches!(c, '\u{590}'..='\u{109F}' | '\u{1780}'..='\u{18AF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFF}')
}

struct Pen {
    scale: f32,
    at: [f32; 2],
    path: String,
}

impl Pen {
    fn emit(&mut self, points: &[[f32; 2]], operator: char) {
        for &point in points {
            let [x, y] = point.map(|c| (c * self.scale).round() as i32);
            _ = write!(self.path, "{x} {y} ");
            self.at = point;
        }
        _ = write!(self.path, "{operator} ");
    }
}

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.emit(&[[x, y]], 'm');
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.emit(&[[x, y]], 'l');
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        let control = |[x, y]: [f32; 2]| [(x + 2.0 * x1) / 3.0, (y + 2.0 * y1) / 3.0];
        self.emit(&[control(self.at), control([x, y]), [x, y]], 'c');
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.emit(&[[x1, y1], [x2, y2], [x, y]], 'c');
    }

    fn close(&mut self) {
        self.emit(&[], 'h');
    }
}
