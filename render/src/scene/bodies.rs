//! The shape and size of each vertex.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::scale::Weights;
use crate::{
    figure::{Figure, VertexRole, factor},
    geometry::{Plane, Point, Rect},
    style::{Shape, VertexStyle},
};

pub(super) const VERTEX_RADIUS: f64 = 3.6;
const BRANCH_RADIUS: f64 = 6.5;
/// Of a vertex with a colour, a shape or a size, which a plain dot is too small to show.
pub(super) const MARKER_RADIUS: f64 = 5.4;
/// Of the ring around a fault, which never shrinks: it has to be found.
pub(super) const RING_RADIUS: f64 = 9.0;
/// Between the circles of a double one, in ems.
const RIM_GAP: f64 = 0.28;

/// The room that a vertex takes.
#[derive(Clone, Copy)]
pub(super) struct Body {
    pub shape: Shape,
    /// Half the width and half the height.
    pub half: Point,
    /// Whether its label is inside.
    pub holds: bool,
}

impl Body {
    /// The vertex with its label outside.
    pub fn of(figure: &Figure, vertex: usize, weights: &Weights) -> Self {
        let weight = weights.vertex[vertex];
        if let Some(look) = figure.look(vertex).filter(|look| is_marked(look)) {
            // A size has a meaning, so crowding must not change one more than another.
            let size = factor(look.size).map_or(weight, |size| size * weights.stroke);
            return Self::marker(look.shape, size);
        }
        let radius = match figure.vertex_roles[vertex] {
            VertexRole::Plain => VERTEX_RADIUS * weight,
            VertexRole::Branch | VertexRole::OtherBranch => BRANCH_RADIUS * weight,
            VertexRole::Faulty => RING_RADIUS,
        };
        Self::small(Shape::Point, radius)
    }

    pub fn marker(shape: Option<Shape>, size: f64) -> Self {
        let shape = match shape {
            None | Some(Shape::Text) => Shape::Point,
            Some(shape) => shape,
        };
        // So that all look equally large.
        let spread = match shape {
            Shape::Box | Shape::RoundedBox | Shape::Square => 0.92,
            Shape::Diamond | Shape::DoubleCircle => 1.25,
            Shape::Triangle | Shape::InvertedTriangle | Shape::Star => 1.45,
            Shape::Hexagon | Shape::Pentagon | Shape::Parallelogram | Shape::Trapezium => 1.12,
            _ => 1.0,
        };
        Self::small(shape, MARKER_RADIUS * spread * size)
    }

    fn small(shape: Shape, radius: f64) -> Self {
        Self {
            shape,
            half: Point::splat(radius),
            holds: false,
        }
    }

    /// The least body of this shape that holds a label of size `text`.
    pub fn around(shape: Shape, text: Point, font_size: f64) -> Self {
        let padding = match shape {
            Shape::Box | Shape::RoundedBox | Shape::Square => Point::new(0.55, 0.45),
            Shape::Text => Point::new(0.25, 0.25),
            Shape::Circle | Shape::DoubleCircle | Shape::Star => Point::new(0.15, 0.1),
            _ => Point::new(0.2, 0.25),
        };
        // A viewer of SVG may have only a wide font, and a label must not leave its shape.
        let mut corner = text.times(Point::new(0.53, 0.5)) + padding * font_size;
        corner.x = corner.x.max(0.7 * font_size);
        let half = match shape {
            Shape::Circle | Shape::DoubleCircle | Shape::Square | Shape::Star => Point::splat(1.0),
            // Taller than the text's own proportions, which would make a needle.
            Shape::Ellipse | Shape::Diamond => Point::new(corner.x, corner.y.max(0.36 * corner.x)),
            _ => corner,
        };
        let mut body = Self {
            shape,
            half,
            holds: true,
        };
        let corners = Rect::centred(Point::ZERO, corner * 2.0).corners();
        let excess = corners.map(|p| p.length() / body.reach(p.unit()));
        body.half *= excess.into_iter().fold(0.0, f64::max);
        if shape == Shape::DoubleCircle {
            body.half += Point::splat(RIM_GAP * font_size);
        }
        body
    }

    /// The radius of the inner one of two circles.
    pub fn inner_radius(self, font_size: f64) -> f64 {
        match self.holds {
            true => self.half.x - RIM_GAP * font_size,
            false => 0.6 * self.half.x,
        }
    }

    /// Whether it takes too much room to count as a point.
    pub fn is_large(self) -> bool {
        self.half.x.max(self.half.y) > RING_RADIUS
    }

    pub fn is_round(self) -> bool {
        use Shape::{Circle, DoubleCircle, Ellipse, Point};
        matches!(self.shape, Point | Circle | DoubleCircle | Ellipse)
    }

    pub fn area(self, centre: Point) -> Rect {
        Rect::centred(centre, self.half * 2.0)
    }

    /// The corners, from the centre; none if it is round.
    pub fn corners(self) -> Vec<Point> {
        let listed = |all: &[(f64, f64)]| all.iter().map(|&p| Point::from(p)).collect();
        let spoke =
            |i: u32, of: u32| Point::at_angle(TAU * f64::from(i) / f64::from(of) - FRAC_PI_2);
        let unit: Vec<Point> = match self.shape {
            _ if self.is_round() => Vec::new(),
            Shape::Diamond => listed(&[(0.0, -1.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 0.0)]),
            Shape::Triangle => listed(&[(0.0, -1.0), (0.9, 0.55), (-0.9, 0.55)]),
            Shape::InvertedTriangle => listed(&[(0.0, 1.0), (-0.9, -0.55), (0.9, -0.55)]),
            Shape::Parallelogram => listed(&[(-0.7, -0.8), (1.0, -0.8), (0.7, 0.8), (-1.0, 0.8)]),
            Shape::Trapezium => listed(&[(-0.65, -0.8), (0.65, -0.8), (1.0, 0.8), (-1.0, 0.8)]),
            Shape::Pentagon => (0..5).map(|i| spoke(i, 5)).collect(),
            Shape::Hexagon => (0..6).map(|i| spoke(i, 6).turn_90()).collect(),
            Shape::Octagon => (0..8).map(|i| spoke(2 * i + 1, 16) * 1.08).collect(),
            Shape::Star => (0..10)
                .map(|i| spoke(i, 10) * if i % 2 == 0 { 1.0 } else { 0.5 })
                .collect(),
            _ => listed(&[(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]),
        };
        unit.into_iter().map(|p| p.times(self.half)).collect()
    }

    /// From the centre to the outline, along a unit vector.
    pub fn reach(self, direction: Point) -> f64 {
        if direction == Point::ZERO || self.is_round() && self.half.x == self.half.y {
            return self.half.x;
        }
        if self.is_round() {
            return direction.over(self.half).length().recip();
        }
        // The corners go round the centre, so the ray leaves between two of them.
        let corners = self.corners();
        let mut sides = corners.iter().zip(corners.iter().cycle().skip(1));
        let side = sides.find(|(a, b)| a.cross(direction) >= 0.0 && direction.cross(**b) > 0.0);
        side.map_or(self.half.x, |(&a, &b)| a.cross(b) / direction.cross(b - a))
    }
}

/// Whether more is said about a vertex than a plain dot can show.
pub(super) fn is_marked(look: &VertexStyle) -> bool {
    let has_outline = !matches!(look.shape, None | Some(Shape::Point | Shape::Text));
    has_outline || look.fill.is_some() || look.colour.is_some() || look.size.is_some()
}
