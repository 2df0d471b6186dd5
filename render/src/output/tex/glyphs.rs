//! Glyphs as PDF paths, a thousand units to the em.

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt::Write,
};

use ttf_parser::{Face, GlyphId};

use crate::{
    path::Path,
    scene::Text,
    text::{font::FACE, outline::outline},
};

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
        let advance = face.glyph_hor_advance(glyph).unwrap_or(0);
        Self {
            advance: f64::from(advance) / f64::from(face.units_per_em()),
            path: filled(&outline(face, glyph)),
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
pub(super) fn needs_shaping(c: char) -> bool {
    matches!(c, '\u{590}'..='\u{109F}' | '\u{1780}'..='\u{18AF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFF}')
}

/// Operators that fill `path`, which is in ems with y down.
fn filled(path: &Path) -> String {
    let mut source = String::new();
    // Rounding first makes a coordinate that ends in a half round the same way every time.
    for step in path.mapped(|p| (p * 1e9).round() / 1e6).steps {
        let (points, operator) = step.parts(['m', 'l', 'c', 'h']);
        for point in points {
            _ = write!(
                source,
                "{} {} ",
                point.x.round() as i32,
                -point.y.round() as i32
            );
        }
        _ = write!(source, "{operator} ");
    }
    if !source.is_empty() {
        source.push('f');
    }
    source
}

/// For each line, its outline as a whole, if installed fonts have all its characters.
#[cfg(feature = "system-fonts")]
pub(super) fn shaped(lines: &[&Text], system_fonts: bool) -> Vec<Option<Outline>> {
    let characters = lines.iter().flat_map(|line| line.characters()).collect();
    let fonts = crate::text::typeset::Fonts::covering(characters, system_fonts);
    let mut typesetter = fonts.typesetter();
    let whole = |text: &&Text| {
        if text.characters().any(|c| fonts.missing.contains(&c)) {
            return None;
        }
        let line = typesetter.set(&text.runs, text.right_to_left);
        let glyphs = line.glyphs.iter().map(|glyph| {
            let own = outline(&typesetter.faces[glyph.font], GlyphId(glyph.id));
            filled(&own.mapped(|p| glyph.at + p * glyph.size))
        });
        // TeX cannot read a line of any length, and an empty one would end the paragraph.
        let glyphs: Vec<String> = glyphs.filter(|source| !source.is_empty()).collect();
        Some(Outline {
            advance: line.width,
            path: glyphs.join("\n"),
        })
    };
    lines.iter().map(whole).collect()
}

#[cfg(not(feature = "system-fonts"))]
pub(super) fn shaped(_: &[&Text], _: bool) -> Vec<Option<Outline>> {
    Vec::new()
}
