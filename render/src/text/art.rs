//! What a glyph looks like: an outline, or for an emoji coloured layers or a bitmap.

use std::io::Cursor;

use png::{ColorType, Decoder, Transformations};
use ttf_parser::{
    Face, GlyphId, RasterImageFormat, RgbaColor, Transform,
    colr::{ClipBox, ColorStop, CompositeMode, Paint, Painter},
};

use super::outline::outline;
use crate::{
    geometry::{Point, Rect},
    path::Path,
    style::Colour,
};

/// In ems, with y down.
pub(crate) enum Art {
    /// To be filled with the text's colour.
    Outline(Path),
    /// From back to front.
    Layers(Vec<(Path, Colour)>),
    Bitmap(Bitmap),
}

pub(crate) struct Bitmap {
    pub area: Rect,
    pub size: [u32; 2],
    /// Red, green, blue and opacity, row by row from the top.
    pub pixels: Vec<[u8; 4]>,
}

impl Art {
    pub fn of(face: &Face, glyph: u16) -> Self {
        let glyph = GlyphId(glyph);
        let mut layers = Layers {
            face,
            transforms: Vec::new(),
            current: Path::default(),
            painted: Vec::new(),
        };
        let grey = RgbaColor::new(128, 128, 128, 255);
        if face
            .paint_color_glyph(glyph, 0, grey, &mut layers)
            .is_some()
        {
            return Self::Layers(layers.painted);
        }
        bitmap(face, glyph).map_or_else(|| Self::Outline(outline(face, glyph)), Self::Bitmap)
    }
}

fn bitmap(face: &Face, glyph: GlyphId) -> Option<Bitmap> {
    let image = face.glyph_raster_image(glyph, u16::MAX)?;
    if image.format != RasterImageFormat::PNG || image.pixels_per_em == 0 {
        return None;
    }
    let mut decoder = Decoder::new(Cursor::new(image.data));
    decoder.set_transformations(Transformations::ALPHA | Transformations::normalize_to_color8());
    let mut reader = decoder.read_info().ok()?;
    let mut bytes = vec![0; reader.output_buffer_size()?];
    let frame = reader.next_frame(&mut bytes).ok()?;
    let bytes = &bytes[..frame.buffer_size()];
    let pixels = match frame.color_type {
        ColorType::Rgba => bytes.as_chunks().0.to_vec(),
        ColorType::GrayscaleAlpha => (bytes.as_chunks().0.iter())
            .map(|&[grey, opacity]| [grey, grey, grey, opacity])
            .collect(),
        _ => return None,
    };
    let foot = Point::new(image.x.into(), -f64::from(image.y));
    let head = foot + Point::new(frame.width.into(), -f64::from(frame.height));
    Some(Bitmap {
        area: Rect::around([foot, head].map(|p| p / f64::from(image.pixels_per_em))),
        size: [frame.width, frame.height],
        pixels,
    })
}

/// Flattens a colour glyph, which is enough at the size of a label: a gradient becomes its middle
/// colour, and a layer that is mostly transparent is left out.
struct Layers<'a> {
    face: &'a Face<'a>,
    transforms: Vec<Transform>,
    current: Path,
    painted: Vec<(Path, Colour)>,
}

impl<'a> Painter<'a> for Layers<'a> {
    fn outline_glyph(&mut self, glyph: GlyphId) {
        let em = f64::from(self.face.units_per_em());
        self.current = outline(self.face, glyph);
        for &Transform { a, b, c, d, e, f } in self.transforms.iter().rev() {
            let [a, b, c, d, e, f] = [a, b, c, d, e, f].map(f64::from);
            let moved =
                |p: Point| Point::new(a * p.x - c * p.y + e / em, d * p.y - b * p.x - f / em);
            self.current = self.current.mapped(moved);
        }
    }

    fn paint(&mut self, paint: Paint<'a>) {
        let middle = |stops: Vec<ColorStop>| stops.get(stops.len() / 2).map(|stop| stop.color);
        let colour = match paint {
            Paint::Solid(colour) => Some(colour),
            Paint::LinearGradient(gradient) => middle(gradient.stops(0, &[]).collect()),
            Paint::RadialGradient(gradient) => middle(gradient.stops(0, &[]).collect()),
            Paint::SweepGradient(gradient) => middle(gradient.stops(0, &[]).collect()),
        };
        if let Some(colour) = colour.filter(|colour| colour.alpha >= 128) {
            let colour = Colour([colour.red, colour.green, colour.blue]);
            self.painted.push((self.current.clone(), colour));
        }
    }

    fn push_transform(&mut self, transform: Transform) {
        self.transforms.push(transform);
    }

    fn pop_transform(&mut self) {
        self.transforms.pop();
    }

    fn push_clip(&mut self) {}
    fn push_clip_box(&mut self, _: ClipBox) {}
    fn pop_clip(&mut self) {}
    fn push_layer(&mut self, _: CompositeMode) {}
    fn pop_layer(&mut self) {}
}
