//! The one description of a picture that all formats are written from.

mod compose;
mod labels;
mod layers;
mod marks;
mod outline;
mod palette;
mod scale;

pub(crate) use compose::compose;
pub(crate) use palette::{Colour, Palette};

use crate::geometry::{Point, Rect, Segment};

pub(crate) struct Scene {
    /// The page, in the units of all shapes; y points down.
    pub view: Rect,
    /// Pixels to a unit.
    pub zoom: f64,
    /// How many decimals keep the slopes of short edges true.
    pub decimals: usize,
    pub background: Option<Colour>,
    /// From back to front.
    pub layers: Vec<Layer>,
    /// Where each vertex of the figure is.
    pub points: Vec<Point>,
}

impl Scene {
    /// Width and height in whole pixels.
    pub fn pixels(&self) -> [f64; 2] {
        let size = self.view.size() * self.zoom;
        [size.x, size.y].map(|side| side.round().max(1.0))
    }

    pub fn texts(&self) -> impl Iterator<Item = &Text> {
        self.layers.iter().flat_map(|layer| match &layer.shapes {
            Shapes::Texts { texts, .. } => texts.as_slice(),
            _ => &[],
        })
    }
}

/// Shapes of one meaning and one look.
pub(crate) struct Layer {
    /// The class in SVG, the style in TikZ, the layer in Ipe. Layers may share one.
    pub name: &'static str,
    pub stroke: Option<Stroke>,
    pub fill: Option<Colour>,
    pub shapes: Shapes,
}

#[derive(Clone, Copy)]
pub(crate) struct Stroke {
    pub colour: Colour,
    pub width: f64,
    /// The lengths of a dash and of a gap.
    pub dash: Option<[f64; 2]>,
}

pub(crate) enum Shapes {
    Segments(Vec<Segment>),
    Polygons(Vec<Vec<Point>>),
    Discs(Vec<Disc>),
    Texts { font_size: f64, texts: Vec<Text> },
}

impl Shapes {
    pub fn len(&self) -> usize {
        match self {
            Self::Segments(all) => all.len(),
            Self::Polygons(all) => all.len(),
            Self::Discs(all) => all.len(),
            Self::Texts { texts, .. } => texts.len(),
        }
    }
}

pub(crate) struct Disc {
    pub centre: Point,
    pub radius: f64,
    /// The figure's vertex that this is.
    pub vertex: Option<usize>,
}

/// One printable line.
pub(crate) struct Text {
    pub content: String,
    /// On the baseline.
    pub at: Point,
    pub anchor: Anchor,
    /// The figure's vertex that this labels.
    pub vertex: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}
