//! The fonts and images that the page refers to.

use std::collections::BTreeMap;

use pdf_writer::{
    Filter, Finish, Name, Pdf, Rect, Ref, Str,
    types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap},
};
use subsetter::{GlyphRemapper, subset};
use ttf_parser::{Face, GlyphId, name_id};

use crate::{
    Error,
    text::{
        art::Bitmap,
        typeset::{Fonts, Typesetter},
    },
};

const IDENTITY: SystemInfo = SystemInfo {
    registry: Str(b"Adobe"),
    ordering: Str(b"Identity"),
    supplement: 0,
};

/// Numbers for objects.
#[derive(Default)]
pub(super) struct Ids(i32);

impl Ids {
    pub fn take<const N: usize>(&mut self) -> [Ref; N] {
        std::array::from_fn(|_| {
            self.0 += 1;
            Ref::new(self.0)
        })
    }
}

pub(super) fn deflated(bytes: &[u8]) -> Vec<u8> {
    miniz_oxide::deflate::compress_to_vec_zlib(bytes, 6)
}

pub(super) fn font_name(font: usize) -> String {
    format!("F{font}")
}

pub(super) fn image_name((font, glyph): (usize, u16)) -> String {
    format!("I{font}.{glyph}")
}

/// In thousandths of an em.
pub(super) fn width(face: &Face, glyph: u16) -> f32 {
    thousandths(face, face.glyph_hor_advance(GlyphId(glyph)).unwrap_or(0))
}

fn thousandths(face: &Face, units: impl Into<f32>) -> f32 {
    (1000.0 * units.into() / f32::from(face.units_per_em())).round()
}

pub(super) struct Resources<'a> {
    /// None for a font that cannot be embedded.
    pub fonts: Vec<Option<Font<'a>>>,
    /// By font and glyph.
    pub images: BTreeMap<(usize, u16), Bitmap>,
}

/// The part of a font that is in use.
pub(super) struct Font<'a> {
    file: &'a [u8],
    index: u32,
    codes: GlyphRemapper,
    /// By code.
    meanings: BTreeMap<u16, String>,
    is_used: bool,
}

impl<'a> Resources<'a> {
    pub fn new(fonts: &'a Fonts) -> Self {
        let fonts = fonts.files.iter().map(|&(ref file, index)| {
            let codes = GlyphRemapper::new();
            subset(file, index, &codes).is_ok().then(|| Font {
                file,
                index,
                codes,
                meanings: BTreeMap::new(),
                is_used: false,
            })
        });
        Self {
            fonts: fonts.collect(),
            images: BTreeMap::new(),
        }
    }

    pub fn write(
        &self,
        id: Ref,
        typesetter: &Typesetter,
        pdf: &mut Pdf,
        ids: &mut Ids,
    ) -> Result<(), Error> {
        let (mut fonts, mut images) = (Vec::new(), Vec::new());
        for (index, (font, face)) in self.fonts.iter().zip(&typesetter.faces).enumerate() {
            if let Some(font) = font.as_ref().filter(|font| font.is_used) {
                fonts.push((font_name(index), font.write(face, pdf, ids)?));
            }
        }
        for (&key, bitmap) in &self.images {
            images.push((image_name(key), image(bitmap, pdf, ids)));
        }
        let mut resources = pdf.indirect(id).dict();
        for (kind, all) in [("Font", fonts), ("XObject", images)] {
            let named = all.iter().map(|(name, id)| (Name(name.as_bytes()), *id));
            resources.insert(Name(kind.as_bytes())).dict().pairs(named);
        }
        Ok(())
    }
}

impl Font<'_> {
    pub fn code(&mut self, glyph: u16) -> u16 {
        self.is_used = true;
        self.codes.remap(glyph)
    }

    /// Lets `glyph` stand for `text`, unless it is the box or has another meaning.
    pub fn note(&mut self, glyph: u16, text: &str) -> bool {
        let code = self.code(glyph);
        glyph != 0 && self.meanings.entry(code).or_insert_with(|| text.into()) == text
    }

    /// Six capitals that differ between subsets, then the font's own name.
    fn name(&self, face: &Face) -> String {
        let glyphs = self.codes.remapped_gids();
        let hash = glyphs.fold(0_u32, |hash, glyph| {
            hash.wrapping_mul(31) ^ u32::from(glyph)
        });
        let tag = (0..6).map(|place| char::from(b'A' + (hash / 26_u32.pow(place) % 26) as u8));
        let mut names =
            (face.names().into_iter()).filter(|n| n.name_id == name_id::POST_SCRIPT_NAME);
        let own = names.find_map(|name| name.to_string());
        format!(
            "{}+{}",
            String::from_iter(tag),
            own.as_deref().unwrap_or("Font")
        )
    }

    fn write(&self, face: &Face, pdf: &mut Pdf, ids: &mut Ids) -> Result<Ref, Error> {
        let [id, glyphs, descriptor, meanings, file] = ids.take();
        let name = self.name(face);
        let (name, is_true_type) = (Name(name.as_bytes()), face.tables().glyf.is_some());
        pdf.type0_font(id)
            .base_font(name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(glyphs)
            .to_unicode(meanings);

        let mut font = pdf.cid_font(glyphs);
        font.base_font(name)
            .system_info(IDENTITY)
            .font_descriptor(descriptor);
        match is_true_type {
            true => (font.subtype(CidFontType::Type2)).cid_to_gid_map_predefined(Name(b"Identity")),
            false => font.subtype(CidFontType::Type0),
        };
        let widths = self.codes.remapped_gids().map(|glyph| width(face, glyph));
        font.widths().consecutive(0, widths);
        font.finish();

        let bounds = face.global_bounding_box();
        let [left, bottom, right, top] =
            [bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max].map(|c| thousandths(face, c));
        pdf.font_descriptor(descriptor)
            .name(name)
            .flags(FontFlags::SYMBOLIC)
            .bbox(Rect::new(left, bottom, right, top))
            .italic_angle(face.italic_angle())
            .ascent(thousandths(face, face.ascender()))
            .descent(thousandths(face, face.descender()))
            .cap_height(thousandths(
                face,
                face.capital_height().unwrap_or(face.ascender()),
            ))
            .stem_v(90.0)
            .pair(
                Name(if is_true_type {
                    b"FontFile2"
                } else {
                    b"FontFile3"
                }),
                file,
            );

        let mut map = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
        for (&code, text) in self.meanings.iter().filter(|(_, text)| !text.is_empty()) {
            map.pair_with_multiple(code, text.chars());
        }
        pdf.stream(meanings, &deflated(&map.finish()))
            .filter(Filter::FlateDecode);

        let part = subset(self.file, self.index, &self.codes).map_err(Error::encoding)?;
        let packed = deflated(&part);
        let mut stream = pdf.stream(file, &packed);
        stream.filter(Filter::FlateDecode);
        match is_true_type {
            true => stream.pair(Name(b"Length1"), part.len() as i32),
            false => stream.pair(Name(b"Subtype"), Name(b"OpenType")),
        };
        Ok(id)
    }
}

fn image(bitmap: &Bitmap, pdf: &mut Pdf, ids: &mut Ids) -> Ref {
    let [colours, opacity] = ids.take();
    for (id, channels, space) in [(colours, 0..3, "DeviceRGB"), (opacity, 3..4, "DeviceGray")] {
        let samples = bitmap.pixels.iter().flat_map(|p| &p[channels.clone()]);
        let packed = deflated(&samples.copied().collect::<Vec<u8>>());
        let mut image = pdf.image_xobject(id, &packed);
        image
            .width(bitmap.size[0] as i32)
            .height(bitmap.size[1] as i32)
            .bits_per_component(8)
            .color_space_name(Name(space.as_bytes()))
            .filter(Filter::FlateDecode);
        if id == colours {
            image.s_mask(opacity);
        }
    }
    colours
}
