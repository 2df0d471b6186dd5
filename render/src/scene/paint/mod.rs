//! The look of each part of a figure.

mod edges;
mod legend;
mod texts;
mod vertices;

use std::collections::BTreeMap;

use edges::Channels;

use super::{
    Disc, Layer, Palette, Shapes, Stroke,
    bodies::RING_RADIUS,
    labels::is_overview,
    layout::{Layout, Texts},
    outline::rounded,
};
use crate::{
    figure::{EdgeRole, Figure, VertexRole},
    grid::Grid,
    style::Colour,
};

pub(super) struct Painter<'a> {
    figure: &'a Figure<'a>,
    layout: &'a Layout,
    palette: &'a Palette,
    font_size: f64,
    channels: Channels,
    /// Whether the edges are strong and the labels faint, since there are so many.
    is_overview: bool,
}

impl<'a> Painter<'a> {
    pub fn new(
        figure: &'a Figure,
        layout: &'a Layout,
        palette: &'a Palette,
        font_size: f64,
    ) -> Self {
        Self {
            figure,
            layout,
            palette,
            font_size,
            channels: Channels::of(figure.links.values()),
            is_overview: is_overview(figure) && !layout.spots.is_empty(),
        }
    }

    /// The drawing and its labels, from back to front.
    pub fn layers(&self, texts: Texts) -> Vec<Layer> {
        let mut layers = self.outlines();
        layers.extend(self.marks());
        layers.extend(self.edges());
        layers.extend(self.loops());
        layers.extend(self.under_labels());
        layers.extend(self.arrows());
        layers.push(self.fault_rings());
        layers.extend(self.shapes());
        layers.extend(self.dots());
        layers.extend(self.labels(texts));
        layers
    }

    fn stroke(&self, colour: Colour, width: f64, dash: Option<[f64; 2]>) -> Stroke {
        let weight = self.layout.weights.stroke;
        let dash = dash.map(|dash| dash.map(|length| length * weight));
        Stroke::new(colour, width * weight, dash)
    }

    fn outlines(&self) -> Vec<Layer> {
        if self.figure.outlines.is_empty() {
            return Vec::new();
        }
        let points = &self.layout.points;
        let vertices = Grid::of_points(points);
        let curves = self.figure.outlines.iter().map(|outline| {
            let curve = rounded(&outline.corners, self.figure, points, &vertices);
            (outline.hue, curve)
        });
        let layers = grouped(curves).map(|(hue, curves)| {
            let tint = |share| self.palette.hues[usize::from(hue)].tint(self.palette.paper, share);
            let stroke = self.stroke(tint(0.7), 0.8, None);
            Layer::new(
                "outlines",
                Some(stroke),
                Some(tint(0.2)),
                Shapes::Polygons(curves),
            )
        });
        layers.collect()
    }

    fn marks(&self) -> impl Iterator<Item = Layer> {
        // A mark takes its block's hue, and otherwise the accent, even beside a faulty edge.
        let squares = self.layout.marks.iter().map(|mark| {
            let hue = match self.figure.edge_roles[self.figure.edge_of(mark.crossing[0]) as usize] {
                EdgeRole::Block { hue, .. } => Some(usize::from(hue)),
                _ => None,
            };
            (hue, mark.corners.to_vec())
        });
        grouped(squares).map(|(hue, squares)| {
            let colour = hue.map_or(self.palette.accent, |hue| self.palette.hues[hue]);
            let (stroke, fill) = (
                self.stroke(colour, 0.9, None),
                colour.tint(self.palette.paper, 0.22),
            );
            Layer::new(
                "right-angles",
                Some(stroke),
                Some(fill),
                Shapes::Polygons(squares),
            )
        })
    }

    fn fault_rings(&self) -> Layer {
        let points = &self.layout.points;
        let roles = self.figure.vertex_roles.iter().zip(points);
        let vertices = roles
            .filter(|&(&role, _)| role == VertexRole::Faulty)
            .map(|(_, &point)| point);
        let rings = self.figure.fault_places(points).chain(vertices);
        let rings = rings.map(|centre| Disc {
            centre,
            radius: RING_RADIUS,
            vertex: None,
        });
        let stroke = Stroke::new(self.palette.fault, 1.5, None);
        Layer::new("faults", Some(stroke), None, Shapes::Discs(rings.collect()))
    }
}

fn grouped<K: Ord, T>(items: impl Iterator<Item = (K, T)>) -> impl Iterator<Item = (K, Vec<T>)> {
    let mut groups: BTreeMap<K, Vec<T>> = BTreeMap::new();
    for (key, item) in items {
        groups.entry(key).or_default().push(item);
    }
    groups.into_iter()
}
