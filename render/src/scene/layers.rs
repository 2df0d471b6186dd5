//! The look of each part of a figure.

use std::collections::BTreeMap;

use super::{
    Anchor, Colour, Disc, Layer, Palette, Shapes, Stroke, Text, labels::Spot, marks::Mark,
    outline::rounded, scale::Weights,
};
use crate::{
    figure::{EdgeRole, Figure, VertexRole},
    geometry::{Point, Rect},
    grid::Grid,
    text::{ASCENT, LEADING, Paragraph},
};

const VERTEX_RADIUS: f64 = 3.6;
const BRANCH_RADIUS: f64 = 6.5;
const HOLLOW_RIM: f64 = 2.4;
/// Of the ring around a fault, which never shrinks: it has to be found.
pub(super) const RING_RADIUS: f64 = 9.0;

/// How far from its centre a vertex keeps labels.
pub(super) fn radius(role: VertexRole, weight: f64) -> f64 {
    match role {
        VertexRole::Plain => VERTEX_RADIUS * weight,
        VertexRole::Branch | VertexRole::OtherBranch => BRANCH_RADIUS * weight,
        VertexRole::Faulty => RING_RADIUS,
    }
}

pub(super) struct Painter<'a> {
    pub figure: &'a Figure<'a>,
    pub points: &'a [Point],
    pub weights: &'a Weights,
    pub palette: &'a Palette,
}

impl Painter<'_> {
    fn stroke(&self, colour: Colour, width: f64, dash: Option<[f64; 2]>) -> Option<Stroke> {
        let weight = self.weights.stroke;
        Some(Stroke {
            colour,
            width: width * weight,
            dash: dash.map(|dash| dash.map(|length| length * weight)),
        })
    }

    fn edge_look(&self, role: EdgeRole) -> (&'static str, Colour, f64, Option<[f64; 2]>) {
        let Palette {
            edge,
            accent,
            fault,
            hues,
            ..
        } = *self.palette;
        match role {
            EdgeRole::Plain => ("edges", edge, 1.15, None),
            EdgeRole::Crossed => ("crossed-edges", accent, 2.2, None),
            EdgeRole::Block {
                hue,
                second_slope: false,
            } => ("first-slopes", hues[usize::from(hue)], 2.2, None),
            EdgeRole::Block {
                hue,
                second_slope: true,
            } => (
                "second-slopes",
                hues[usize::from(hue)],
                2.2,
                Some([4.0, 4.5]),
            ),
            EdgeRole::Path => ("paths", edge, 1.5, None),
            EdgeRole::Elided => ("elided-paths", edge, 1.5, Some([3.0, 5.0])),
            EdgeRole::Faulty => ("faulty-edges", fault, 2.6, Some([7.0, 5.0])),
        }
    }

    pub fn outlines(&self) -> Vec<Layer> {
        if self.figure.outlines.is_empty() {
            return Vec::new();
        }
        let vertices = Grid::of_points(self.points);
        let curves = self.figure.outlines.iter().map(|outline| {
            (
                outline.hue,
                rounded(&outline.corners, self.figure, self.points, &vertices),
            )
        });
        let layers = grouped(curves).map(|(hue, curves)| {
            let tint = |share| self.palette.hues[usize::from(hue)].tint(self.palette.paper, share);
            Layer {
                name: "outlines",
                stroke: self.stroke(tint(0.7), 0.8, None),
                fill: Some(tint(0.2)),
                shapes: Shapes::Polygons(curves),
            }
        });
        layers.collect()
    }

    pub fn marks(&self, marks: Vec<Mark>) -> impl Iterator<Item = Layer> {
        // A mark takes its block's hue, and otherwise the accent, even beside a faulty edge.
        let hue = |mark: &Mark| match self.figure.edge_roles[mark.crossing[0] as usize] {
            EdgeRole::Block { hue, .. } => Some(usize::from(hue)),
            _ => None,
        };
        grouped(
            marks
                .into_iter()
                .map(move |mark| (hue(&mark), mark.corners)),
        )
        .map(|(hue, squares)| {
            let colour = hue.map_or(self.palette.accent, |hue| self.palette.hues[hue]);
            Layer {
                name: "right-angles",
                stroke: self.stroke(colour, 0.9, None),
                fill: Some(colour.tint(self.palette.paper, 0.22)),
                shapes: Shapes::Polygons(squares),
            }
        })
    }

    pub fn edges(&self) -> impl Iterator<Item = Layer> {
        let segments = (0..)
            .zip(&self.figure.edge_roles)
            .map(|(edge, &role)| (role, self.figure.segment(self.points, edge)));
        grouped(segments).map(|(role, segments)| {
            let (name, colour, width, dash) = self.edge_look(role);
            Layer {
                name,
                stroke: self.stroke(colour, width, dash),
                fill: None,
                shapes: Shapes::Segments(segments),
            }
        })
    }

    pub fn vertices(&self) -> impl Iterator<Item = Layer> {
        let discs = self
            .figure
            .vertex_roles
            .iter()
            .enumerate()
            .map(|(v, &role)| {
                let weight = self.weights.vertex[v];
                let radius = match role {
                    VertexRole::Faulty => VERTEX_RADIUS * weight,
                    VertexRole::OtherBranch => radius(role, weight) - HOLLOW_RIM / 2.0 * weight,
                    _ => radius(role, weight),
                };
                (
                    role,
                    Disc {
                        centre: self.points[v],
                        radius,
                        vertex: Some(v),
                    },
                )
            });
        let Palette {
            paper,
            ink,
            accent,
            fault,
            ..
        } = *self.palette;
        grouped(discs).map(move |(role, discs)| {
            let (name, stroke, fill) = match role {
                VertexRole::Plain => ("vertices", None, ink),
                VertexRole::Branch => ("branch-vertices", None, accent),
                VertexRole::OtherBranch => (
                    "other-branch-vertices",
                    self.stroke(fault, HOLLOW_RIM, None),
                    paper,
                ),
                VertexRole::Faulty => ("faulty-vertices", None, fault),
            };
            Layer {
                name,
                stroke,
                fill: Some(fill),
                shapes: Shapes::Discs(discs),
            }
        })
    }

    pub fn fault_rings(&self) -> Layer {
        let angles = self
            .figure
            .wrong_angles
            .iter()
            .map(|&edges| self.figure.crossing_point(self.points, edges));
        let roles = self.figure.vertex_roles.iter().zip(self.points);
        let vertices = roles
            .filter(|&(&role, _)| role == VertexRole::Faulty)
            .map(|(_, &point)| point);
        let rings = angles.chain(vertices).map(|centre| Disc {
            centre,
            radius: RING_RADIUS,
            vertex: None,
        });
        Layer {
            name: "faults",
            stroke: Some(Stroke {
                colour: self.palette.fault,
                width: 1.5,
                dash: None,
            }),
            fill: None,
            shapes: Shapes::Discs(rings.collect()),
        }
    }

    /// Leader lines, blank patches for labels that lie on an edge, and the labels.
    pub fn labels(
        &self,
        labels: Vec<Paragraph>,
        spots: &[Option<Spot>],
        font_size: f64,
    ) -> [Layer; 3] {
        let placed = || spots.iter().flatten();
        let leaders = Layer {
            name: "leaders",
            stroke: Some(Stroke {
                colour: self.palette.edge,
                width: 0.8,
                dash: Some([0.4, 1.9]),
            }),
            fill: None,
            shapes: Shapes::Segments(placed().filter_map(|spot| spot.leader).collect()),
        };
        let on_edges = placed().filter(|spot| spot.clash.edge && !spot.clash.hidden);
        let patches = Shapes::Polygons(
            on_edges
                .map(|spot| chamfered(spot.area.grown(0.5), font_size / 5.0))
                .collect(),
        );
        let patches = Layer {
            name: "label-patches",
            stroke: None,
            fill: Some(self.palette.paper),
            shapes: patches,
        };
        let texts = labels
            .into_iter()
            .zip(spots)
            .enumerate()
            .filter_map(|(v, (label, spot))| {
                spot.map(|spot| (label, spot.area, spot.anchor, Some(v)))
            });
        [leaders, patches, self.text("labels", font_size, texts)]
    }

    pub fn text(
        &self,
        name: &'static str,
        font_size: f64,
        paragraphs: impl Iterator<Item = (Paragraph, Rect, Anchor, Option<usize>)>,
    ) -> Layer {
        let mut texts = Vec::new();
        for (paragraph, area, anchor, vertex) in paragraphs {
            let x = match anchor {
                Anchor::Start => area.min.x,
                Anchor::Middle => area.centre().x,
                Anchor::End => area.max.x,
            };
            for (row, content) in (0..)
                .zip(paragraph.lines)
                .filter(|(_, line)| !line.is_empty())
            {
                let y = area.min.y + font_size * (ASCENT + LEADING * f64::from(row));
                texts.push(Text {
                    content,
                    at: Point::new(x, y),
                    anchor,
                    vertex,
                });
            }
        }
        Layer {
            name,
            stroke: None,
            fill: Some(self.palette.ink),
            shapes: Shapes::Texts { font_size, texts },
        }
    }
}

/// `area` with its corners cut off.
fn chamfered(area: Rect, cut: f64) -> Vec<Point> {
    let corners = area.corners();
    let sides = (0..4).map(|i| [corners[i], corners[(i + 1) % 4]]);
    sides
        .flat_map(|[a, b]| [a + (b - a).unit() * cut, b + (a - b).unit() * cut])
        .collect()
}

fn grouped<K: Ord, T>(items: impl Iterator<Item = (K, T)>) -> impl Iterator<Item = (K, Vec<T>)> {
    let mut groups: BTreeMap<K, Vec<T>> = BTreeMap::new();
    for (key, item) in items {
        groups.entry(key).or_default().push(item);
    }
    groups.into_iter()
}
