//! Pixels, through tiny-skia.

use std::collections::BTreeMap;

use tiny_skia::{
    ColorU8, FillRule, FilterQuality, LineCap, LineJoin, Paint, PathBuilder, Pixmap, PixmapPaint,
    StrokeDash, Transform,
};

use super::canvas::Canvas;
use crate::{
    geometry::Point,
    path::{Path, Step},
    scene::Layer,
    style::Colour,
    text::{
        art::{Art, Bitmap},
        typeset::{Glyph, Typesetter},
    },
};

pub(super) struct Raster {
    pub pixmap: Pixmap,
    /// The point of the scene at the upper left corner.
    origin: Point,
    /// Pixels to a unit.
    scale: f64,
    /// By font and glyph.
    arts: BTreeMap<(usize, u16), Art>,
}

impl Raster {
    /// With the scene's point `centre` in the middle. None if there is no area.
    pub fn new(
        [width, height]: [u32; 2],
        centre: Point,
        scale: f64,
        paper: Option<Colour>,
    ) -> Option<Self> {
        let mut pixmap = Pixmap::new(width, height)?;
        if let Some(Colour([r, g, b])) = paper {
            pixmap.data_mut().as_chunks_mut().0.fill([r, g, b, 255]);
        }
        Some(Self {
            pixmap,
            origin: centre - Point::new(width.into(), height.into()) * (0.5 / scale),
            scale,
            arts: BTreeMap::new(),
        })
    }
}

impl Canvas for Raster {
    fn paths(&mut self, layer: &Layer, paths: &mut dyn Iterator<Item = Path>) {
        let pixels = |length: f64| (length * self.scale) as f32;
        let inside = layer.fill.map(paint);
        let pen = layer.stroke.map(|stroke| {
            let dash = stroke.dash.map(|dash| dash.map(pixels).to_vec());
            let pen = tiny_skia::Stroke {
                width: pixels(stroke.width),
                line_cap: LineCap::Round,
                line_join: LineJoin::Round,
                dash: dash.and_then(|dash| StrokeDash::new(dash, pixels(stroke.phase))),
                ..tiny_skia::Stroke::default()
            };
            (pen, paint(stroke.colour))
        });
        let same = Transform::identity();
        for path in paths.filter_map(|path| traced(&path, |p| (p - self.origin) * self.scale)) {
            if let Some(paint) = &inside {
                self.pixmap
                    .fill_path(&path, paint, FillRule::Winding, same, None);
            }
            if let Some((pen, paint)) = &pen {
                self.pixmap.stroke_path(&path, paint, pen, same, None);
            }
        }
    }

    fn glyphs(&mut self, glyphs: &[Glyph], colour: Colour, typesetter: &Typesetter) {
        for glyph in glyphs {
            let place = |p: Point| (glyph.at + p * glyph.size - self.origin) * self.scale;
            let art = self.arts.entry((glyph.font, glyph.id));
            let mut fill = |path, colour| {
                if let Some(path) = traced(path, place) {
                    let same = Transform::identity();
                    self.pixmap
                        .fill_path(&path, &paint(colour), FillRule::Winding, same, None);
                }
            };
            match &*art.or_insert_with(|| Art::of(&typesetter.faces[glyph.font], glyph.id)) {
                Art::Outline(path) => fill(path, colour),
                Art::Layers(layers) => layers.iter().for_each(|(path, own)| fill(path, *own)),
                Art::Bitmap(bitmap) => stamp(bitmap, place, &mut self.pixmap),
            }
        }
    }
}

fn paint(Colour([r, g, b]): Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(r, g, b, 255);
    paint
}

/// None if the path is empty.
fn traced(path: &Path, place: impl Fn(Point) -> Point) -> Option<tiny_skia::Path> {
    let mut builder = PathBuilder::new();
    for step in &path.steps {
        match step.mapped(&place) {
            Step::Move(to) => builder.move_to(to.x as f32, to.y as f32),
            Step::Line(to) => builder.line_to(to.x as f32, to.y as f32),
            Step::Curve(points) => {
                let [[x1, y1], [x2, y2], [x, y]] = points.map(|p| [p.x as f32, p.y as f32]);
                builder.cubic_to(x1, y1, x2, y2, x, y);
            }
            Step::Close => builder.close(),
        }
    }
    builder.finish()
}

fn stamp(bitmap: &Bitmap, place: impl Fn(Point) -> Point, pixmap: &mut Pixmap) {
    let Some(mut image) = Pixmap::new(bitmap.size[0], bitmap.size[1]) else {
        return;
    };
    for (pixel, &[r, g, b, a]) in image.pixels_mut().iter_mut().zip(&bitmap.pixels) {
        *pixel = ColorU8::from_rgba(r, g, b, a).premultiply();
    }
    let [min, max] = [bitmap.area.min, bitmap.area.max].map(place);
    let scale = ((max.x - min.x) / f64::from(bitmap.size[0])) as f32;
    let transform = Transform::from_row(scale, 0.0, 0.0, scale, min.x as f32, min.y as f32);
    let smooth = PixmapPaint {
        quality: FilterQuality::Bicubic,
        ..PixmapPaint::default()
    };
    pixmap.draw_pixmap(0, 0, image.as_ref(), &smooth, transform, None);
}
