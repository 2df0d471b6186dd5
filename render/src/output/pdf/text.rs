//! Glyphs on the page.

use pdf_writer::{Finish, Name, Str, TextStr, types::TextRenderingMode};

use super::{
    Page,
    resources::{font_name, image_name, width},
};
use crate::{
    geometry::Point,
    style::Colour,
    text::{
        art::Art,
        typeset::{Glyph, Typesetter},
    },
};

/// How a glyph gets on the page.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    /// From its font, which also says what it stands for.
    Text,
    /// From its font, in which it stands for something else.
    Explained,
    /// As a picture, since PDF has no such fonts.
    Drawn,
}

impl Page<'_> {
    pub(super) fn line_of_text(
        &mut self,
        glyphs: &[Glyph],
        colour: Colour,
        typesetter: &Typesetter,
    ) {
        let way = |glyph: &Glyph| {
            let face = &typesetter.faces[glyph.font];
            let id = ttf_parser::GlyphId(glyph.id);
            let is_picture =
                face.is_color_glyph(id) || face.glyph_raster_image(id, u16::MAX).is_some();
            match self.resources.fonts[glyph.font].as_mut() {
                Some(font) if !is_picture => match font.note(glyph.id, &glyph.text) {
                    true => Way::Text,
                    false => Way::Explained,
                },
                _ => Way::Drawn,
            }
        };
        let all: Vec<(Way, &Glyph)> = glyphs.iter().map(way).zip(glyphs).collect();
        let setting = |&(way, glyph): &(Way, &Glyph)| (way, glyph.font, glyph.size, glyph.at.y);
        self.set_fill(colour);
        for stretch in all.chunk_by(|a, b| a.0 == Way::Text && setting(a) == setting(b)) {
            let (way, first) = stretch[0];
            if way == Way::Text {
                self.show(stretch.iter().map(|&(_, glyph)| glyph), first, typesetter);
                continue;
            }
            let mut span = self
                .content
                .begin_marked_content_with_properties(Name(b"Span"));
            span.properties().actual_text(TextStr(&first.text));
            span.finish();
            match way {
                Way::Drawn => self.draw(first, colour, typesetter),
                _ => self.show([first].into_iter(), first, typesetter),
            }
            self.content.end_marked_content();
        }
    }

    /// The glyphs share the font, the size and the baseline of `first`.
    fn show<'a>(
        &mut self,
        glyphs: impl Iterator<Item = &'a Glyph>,
        first: &Glyph,
        typesetter: &Typesetter,
    ) {
        let ([x, y], size) = (self.point(first.at), self.length(first.size));
        let Some(font) = &mut self.resources.fonts[first.font] else {
            return;
        };
        self.content
            .begin_text()
            .set_font(Name(font_name(first.font).as_bytes()), size)
            .next_line(x, y);
        let mut positioned = self.content.show_positioned();
        let mut items = positioned.items();
        // In thousandths of an em from the first glyph.
        let (mut pen, mut codes) = (0.0, Vec::new());
        for glyph in glyphs {
            let back = (pen - 1000.0 * (glyph.at.x - first.at.x) / first.size).round();
            if back != 0.0 {
                items
                    .show(Str(&std::mem::take(&mut codes)))
                    .adjust(back as f32);
            }
            codes.extend(font.code(glyph.id).to_be_bytes());
            pen += f64::from(width(&typesetter.faces[first.font], glyph.id)) - back;
        }
        items.show(Str(&codes));
        items.finish();
        positioned.finish();
        self.content.end_text();
    }

    fn draw(&mut self, glyph: &Glyph, colour: Colour, typesetter: &Typesetter) {
        let placed = |point: Point| glyph.at + point * glyph.size;
        self.content.save_state();
        match Art::of(&typesetter.faces[glyph.font], glyph.id) {
            Art::Outline(path) => self.fill(&path.mapped(placed), colour),
            Art::Layers(layers) => {
                for (path, colour) in layers {
                    self.fill(&path.mapped(placed), colour);
                }
            }
            Art::Bitmap(bitmap) => {
                let [left, top] = self.point(placed(bitmap.area.min));
                let [right, bottom] = self.point(placed(bitmap.area.max));
                let key = (glyph.font, glyph.id);
                self.resources.images.entry(key).or_insert(bitmap);
                self.content
                    .save_state()
                    .transform([right - left, 0.0, 0.0, top - bottom, left, bottom])
                    .x_object(Name(image_name(key).as_bytes()))
                    .restore_state();
            }
        }
        // Readers find the text of a span only where it shows a glyph.
        self.content
            .set_text_rendering_mode(TextRenderingMode::Invisible);
        let unseen = Glyph {
            font: 0,
            id: 0,
            text: String::new(),
            ..*glyph
        };
        self.show([&unseen].into_iter(), &unseen, typesetter);
        self.content.restore_state();
    }
}
