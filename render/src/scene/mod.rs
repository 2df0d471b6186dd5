//! The one description of a picture that all formats are written from.

mod bodies;
mod clutter;
mod compose;
mod ends;
mod holding;
mod labels;
mod layout;
mod loops;
mod marks;
mod openings;
mod outline;
mod paint;
mod palette;
mod routes;
mod scale;

use std::collections::BTreeMap;

pub(crate) use compose::compose;
pub(crate) use palette::Palette;

use crate::{
    geometry::{Point, Rect, Segment},
    path::Path,
    style::Colour,
    text::Run,
};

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
    /// The line of each edge that bends, from the centre of one end to that of the other.
    pub curves: BTreeMap<u32, Path>,
    /// The stretches of edges under arrowheads and shapes, for when the web page shrinks those.
    pub shafts: Vec<Layer>,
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
    /// What each shape stays with when the web page shrinks it. Empty if the page can tell.
    pub pins: Vec<Pin>,
}

impl Layer {
    pub fn new(
        name: &'static str,
        stroke: Option<Stroke>,
        fill: Option<Colour>,
        shapes: Shapes,
    ) -> Self {
        Self {
            name,
            stroke,
            fill,
            shapes,
            pins: Vec::new(),
        }
    }

    pub fn pinned(self, pins: Vec<Pin>) -> Self {
        Self { pins, ..self }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Pin {
    At(Point),
    /// The shape is this vertex.
    Vertex(usize),
}

#[derive(Clone, Copy)]
pub(crate) struct Stroke {
    pub colour: Colour,
    pub width: f64,
    /// The lengths of a dash and of a gap.
    pub dash: Option<[f64; 2]>,
    /// How far into its pattern of dashes a line starts.
    pub phase: f64,
}

impl Stroke {
    pub fn new(colour: Colour, width: f64, dash: Option<[f64; 2]>) -> Self {
        Self {
            colour,
            width,
            dash,
            phase: 0.0,
        }
    }
}

pub(crate) enum Shapes {
    Segments(Vec<Segment>),
    Polygons(Vec<Vec<Point>>),
    Paths(Vec<Path>),
    Discs(Vec<Disc>),
    Texts { font_size: f64, texts: Vec<Text> },
}

impl Shapes {
    pub fn len(&self) -> usize {
        match self {
            Self::Segments(all) => all.len(),
            Self::Polygons(all) => all.len(),
            Self::Paths(all) => all.len(),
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
    pub runs: Vec<Run>,
    pub right_to_left: bool,
    /// On the baseline.
    pub at: Point,
    pub anchor: Anchor,
    /// The figure's vertex that this labels.
    pub vertex: Option<usize>,
}

impl Text {
    pub fn characters(&self) -> impl Iterator<Item = char> {
        self.runs.iter().flat_map(|run| run.text.chars())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}
