//! Lines of text as glyphs in their places, from the embedded font and installed ones.

use std::{borrow::Cow, collections::BTreeSet, ops::Range};

use rustybuzz::{Direction, Face, ShapePlan, UnicodeBuffer, shape_with_plan};
use unicode_bidi::{Level, ParagraphBidiInfo};

use super::{Run, fallback, font};
use crate::geometry::Point;

/// The files of the fonts that some text needs, the embedded one first.
pub(crate) struct Fonts {
    /// Each with the index of the face in it.
    pub files: Vec<(Cow<'static, [u8]>, u32)>,
    /// The characters that none of them has.
    pub missing: BTreeSet<char>,
}

impl Fonts {
    pub fn covering(characters: BTreeSet<char>, system_fonts: bool) -> Self {
        let mut files = vec![(font::DATA.into(), 0)];
        let missing = fallback::cover(characters, system_fonts, |info, face, _| {
            files.push((face.raw_face().data.to_vec().into(), info.index));
        });
        Self { files, missing }
    }

    pub fn typesetter(&self) -> Typesetter<'_> {
        let faces = self.files.iter().map(|(data, index)| {
            Face::from_slice(data, *index).expect("the font was parsed when it was chosen")
        });
        Typesetter {
            faces: faces.collect(),
            plans: Vec::new(),
        }
    }
}

/// Lengths are in ems of its line.
pub(crate) struct Glyph {
    pub font: usize,
    pub id: u16,
    /// From the left end of the baseline; y points down.
    pub at: Point,
    pub size: f64,
    /// What it stands for. Of several glyphs for one character, the first has it.
    #[cfg_attr(not(feature = "pdf"), allow(dead_code))]
    pub text: String,
}

#[derive(Default)]
pub(crate) struct SetLine {
    /// From left to right.
    pub glyphs: Vec<Glyph>,
    pub width: f64,
}

pub(crate) struct Typesetter<'a> {
    pub faces: Vec<Face<'a>>,
    /// Making a plan costs more than shaping a label.
    plans: Vec<((usize, Direction, rustybuzz::Script), ShapePlan)>,
}

/// Text in one run and one font.
struct Item {
    bytes: Range<usize>,
    run: usize,
    font: usize,
}

impl Typesetter<'_> {
    pub fn set(&mut self, runs: &[Run], right_to_left: bool) -> SetLine {
        let text: String = runs.iter().map(|run| run.text.as_str()).collect();
        let items = self.items(runs);
        let base = Level::from(u8::from(right_to_left));
        let (levels, stretches) =
            ParagraphBidiInfo::new(&text, Some(base)).visual_runs(0..text.len());
        let mut line = SetLine::default();
        for stretch in stretches {
            let mut parts: Vec<(&Item, Range<usize>)> = (items.iter())
                .map(|item| {
                    (
                        item,
                        item.bytes.start.max(stretch.start)..item.bytes.end.min(stretch.end),
                    )
                })
                .filter(|(_, bytes)| !bytes.is_empty())
                .collect();
            let mut direction = Direction::LeftToRight;
            if levels[stretch.start].is_rtl() {
                direction = Direction::RightToLeft;
                parts.reverse();
            }
            for (item, bytes) in parts {
                self.shape(
                    &text[bytes],
                    &runs[item.run],
                    item.font,
                    direction,
                    &mut line,
                );
            }
        }
        line
    }

    fn items(&self, runs: &[Run]) -> Vec<Item> {
        let has = |font: usize, c| self.faces[font].glyph_index(c).is_some();
        let (mut items, mut at) = (Vec::<Item>::new(), 0);
        let characters = runs.iter().enumerate();
        for (run, c) in characters.flat_map(|(i, run)| run.text.chars().map(move |c| (i, c))) {
            // A word of another script, and a letter with its accents, keep to one font.
            let previous = items.last().map(|item| item.font);
            let stays = !has(0, c) || ('\u{300}'..='\u{36F}').contains(&c);
            let mut fonts = previous
                .filter(|_| stays)
                .into_iter()
                .chain(0..self.faces.len());
            let font = fonts.find(|&font| has(font, c)).unwrap_or(0);
            let bytes = at..at + c.len_utf8();
            at = bytes.end;
            match items.last_mut() {
                Some(last) if (last.run, last.font) == (run, font) => last.bytes.end = at,
                _ => items.push(Item { bytes, run, font }),
            }
        }
        items
    }

    fn shape(
        &mut self,
        text: &str,
        run: &Run,
        font: usize,
        direction: Direction,
        line: &mut SetLine,
    ) {
        let mut buffer = UnicodeBuffer::new();
        buffer.push_str(text);
        buffer.set_direction(direction);
        buffer.guess_segment_properties();
        let (face, key) = (&self.faces[font], (font, direction, buffer.script()));
        let plan = self.plans.iter().position(|(known, _)| *known == key);
        let plan = plan.unwrap_or_else(|| {
            let plan = ShapePlan::new(face, direction, Some(key.2), None, &[]);
            self.plans.push((key, plan));
            self.plans.len() - 1
        });
        let shaped = shape_with_plan(face, &self.plans[plan].1, buffer);

        let (size, drop) = run.script.size_and_drop();
        let ems = |units: i32| size * f64::from(units) / f64::from(face.units_per_em());
        let starts = shaped
            .glyph_infos()
            .iter()
            .map(|info| info.cluster as usize);
        let starts: BTreeSet<usize> = starts.collect();
        let mut previous = None;
        for (info, position) in shaped.glyph_infos().iter().zip(shaped.glyph_positions()) {
            let start = info.cluster as usize;
            let end = match previous.replace(start) == Some(start) {
                true => start,
                false => starts
                    .range(start + 1..)
                    .next()
                    .map_or(text.len(), |&end| end),
            };
            line.glyphs.push(Glyph {
                font,
                id: info.glyph_id as u16,
                at: Point::new(
                    line.width + ems(position.x_offset),
                    drop - ems(position.y_offset),
                ),
                size,
                text: text[start..end].into(),
            });
            line.width += ems(position.x_advance);
        }
    }
}
