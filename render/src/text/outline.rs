//! The outline of a glyph.

use ttf_parser::{Face, GlyphId, OutlineBuilder};

use crate::{
    geometry::Point,
    path::{Path, Step},
};

/// In ems, with y down. Empty for a space, and for a glyph that is only a picture.
pub(crate) fn outline(face: &Face, glyph: GlyphId) -> Path {
    let mut pen = Pen {
        em: f64::from(face.units_per_em()),
        at: Point::ZERO,
        path: Path::default(),
    };
    match face.outline_glyph(glyph, &mut pen) {
        Some(_) => pen.path,
        None => Path::default(),
    }
}

struct Pen {
    em: f64,
    at: Point,
    path: Path,
}

impl Pen {
    fn go(&mut self, x: f32, y: f32) -> Point {
        self.at = Point::new(f64::from(x) / self.em, f64::from(-y) / self.em);
        self.at
    }
}

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        let to = self.go(x, y);
        self.path.steps.push(Step::Move(to));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        let to = self.go(x, y);
        self.path.line(to);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        let (from, corner, to) = (self.at, self.go(x1, y1), self.go(x, y));
        self.path.parabola(from, corner, to);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let points = [self.go(x1, y1), self.go(x2, y2), self.go(x, y)];
        self.path.steps.push(Step::Curve(points));
    }

    fn close(&mut self) {
        self.path.steps.push(Step::Close);
    }
}
