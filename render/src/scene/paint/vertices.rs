//! Vertices: dots, and the user's shapes.

use std::f64::consts::FRAC_PI_2;

use super::{Painter, edges::pattern, grouped};
use crate::{
    figure::{VertexRole, factor},
    geometry::{Plane, Point},
    path::Path,
    scene::{
        Disc, Layer, Palette, Pin, Shapes,
        bodies::{Body, VERTEX_RADIUS, is_marked},
    },
    style::{Colour, Dash, Shape, VertexStyle},
};

const HOLLOW_RIM: f64 = 2.4;

/// How the outline and the inside of a styled vertex are painted.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Coat {
    pub fill: Colour,
    /// The colour, the width in hundredths, and the pattern.
    outline: Option<(Colour, u32, Dash)>,
}

impl Painter<'_> {
    pub(super) fn coat(&self, look: &VertexStyle, body: Body) -> Coat {
        let Palette { paper, ink, .. } = *self.palette;
        let own = look.colour.map(|colour| colour.for_line_on(paper));
        let fill = match look.fill {
            Some(fill) => fill,
            None if body.shape == Shape::Point => own.unwrap_or(ink),
            None => paper,
        };
        // An outline keeps a fill of the paper's colour in view.
        let is_bare =
            body.shape == Shape::Text || body.shape == Shape::Point && look.fill.is_none();
        let usual = if body.shape == Shape::Point {
            70.0
        } else {
            110.0
        };
        let width = (usual * factor(look.width).unwrap_or(1.0)).round() as u32;
        Coat {
            fill,
            outline: (!is_bare).then(|| (own.unwrap_or(ink), width, look.dash)),
        }
    }

    pub(super) fn coated(&self, name: &'static str, coat: Coat, shapes: Shapes) -> Layer {
        let stroke = coat.outline.map(|(colour, hundredths, dash)| {
            let width = f64::from(hundredths) / 100.0;
            self.stroke(colour, width, pattern(dash, width))
        });
        Layer::new(name, stroke, Some(coat.fill), shapes)
    }

    fn coat_of(&self, vertex: usize) -> Option<Coat> {
        let (look, body) = (self.figure.look(vertex)?, self.layout.bodies[vertex]);
        (body.holds || is_marked(look)).then(|| self.coat(look, body))
    }

    pub(super) fn dots(&self) -> impl Iterator<Item = Layer> {
        let roles = self.figure.vertex_roles.iter().enumerate();
        let plain = roles.filter(|&(vertex, _)| self.coat_of(vertex).is_none());
        let discs = plain.map(|(vertex, &role)| {
            let weight = self.layout.weights.vertex[vertex];
            let radius = match (role, self.layout.bodies[vertex].half.x) {
                (VertexRole::Faulty, _) => VERTEX_RADIUS * weight,
                (VertexRole::OtherBranch, outer) => outer - HOLLOW_RIM / 2.0 * weight,
                (_, radius) => radius,
            };
            let disc = Disc {
                centre: self.layout.points[vertex],
                radius,
                vertex: Some(vertex),
            };
            (role, disc)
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
                VertexRole::OtherBranch => {
                    let rim = self.stroke(fault, HOLLOW_RIM, None);
                    ("other-branch-vertices", Some(rim), paper)
                }
                VertexRole::Faulty => ("faulty-vertices", None, fault),
            };
            Layer::new(name, stroke, Some(fill), Shapes::Discs(discs))
        })
    }

    pub(super) fn shapes(&self) -> Vec<Layer> {
        let styled = self.figure.style.iter().flat_map(|s| s.vertices.keys());
        let coats = styled.filter_map(|&v| Some((self.coat_of(v as usize)?, v as usize)));
        let mut layers = Vec::new();
        for (coat, vertices) in grouped(coats) {
            let (mut discs, mut polygons, mut paths) = (Vec::new(), Vec::new(), Vec::new());
            let mut inner = Vec::new();
            for vertex in vertices {
                let (centre, body) = (self.layout.points[vertex], self.layout.bodies[vertex]);
                let pin = Pin::Vertex(vertex);
                let disc = |radius| Disc {
                    centre,
                    radius,
                    vertex: None,
                };
                match body.shape {
                    Shape::RoundedBox => paths.push((rounded_box(centre, body.half), pin)),
                    Shape::Ellipse if body.holds => {
                        paths.push((Path::ellipse(centre, body.half), pin))
                    }
                    _ if body.is_round() => discs.push((disc(body.half.x), pin)),
                    _ => polygons.push((body.corners().iter().map(|&p| centre + p).collect(), pin)),
                }
                if body.shape == Shape::DoubleCircle {
                    inner.push(disc(body.inner_radius(self.font_size)));
                }
            }
            let kinds = [
                pinned(discs, Shapes::Discs),
                pinned(polygons, Shapes::Polygons),
                pinned(paths, Shapes::Paths),
            ];
            layers.extend(kinds.map(|(all, pins)| self.coated("vertices", coat, all).pinned(pins)));
            let outline =
                (coat.outline).map(|(own, width, dash)| (own.for_line_on(coat.fill), width, dash));
            layers.push(Layer {
                fill: None,
                ..self.coated(
                    "inner-circles",
                    Coat { outline, ..coat },
                    Shapes::Discs(inner),
                )
            });
        }
        layers
    }
}

fn pinned<T>(all: Vec<(T, Pin)>, kind: fn(Vec<T>) -> Shapes) -> (Shapes, Vec<Pin>) {
    let (shapes, pins) = all.into_iter().unzip();
    (kind(shapes), pins)
}

fn rounded_box(centre: Point, half: Point) -> Path {
    let radius = (0.55 * half.x.min(half.y)).min(8.0);
    let inner = half - Point::splat(radius);
    let mut path = Path::starting(centre + Point::new(half.x, -inner.y));
    for (quarter, signs) in (0..).zip([(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)]) {
        let (pivot, from) = (
            centre + inner.times(signs.into()),
            FRAC_PI_2 * f64::from(quarter),
        );
        path.line(pivot + Point::at_angle(from) * radius);
        path.arc(pivot, Point::splat(radius), from, FRAC_PI_2);
    }
    path.closed()
}
