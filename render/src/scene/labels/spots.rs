//! The spots that a label may take, and what each costs before anything is in its way.

use std::f64::consts::TAU;

use super::Request;
use crate::{
    geometry::{Plane, Point, Rect, Segment, segments},
    scene::{
        Anchor,
        clutter::Clutter,
        openings::{Opening, compass},
    },
};

const DIRECTIONS: u32 = 16;
/// From the rim of a vertex to its label, in ems.
const GAPS: [f64; 5] = [0.2, 0.55, 1.5, 2.6, 4.0];
/// From an edge to its label, in ems.
const EDGE_GAPS: [f64; 3] = [0.26, 1.5, 2.8];
/// Gaps from this one on get a leader line.
const LEADER_GAP: f64 = 1.0;
/// How far an edge's label may slide from its place, in shares of the edge.
const SLIDES: [f64; 11] = [
    0.0, 0.07, -0.07, 0.14, -0.14, 0.21, -0.21, 0.28, -0.28, 0.36, -0.36,
];
/// The cost of a label that interrupts its own edge.
const ASTRIDE: f64 = 6.0;

/// What a label belongs to.
pub(in crate::scene) enum Site {
    Vertex(usize, Opening),
    /// The circle of a loop, and the way out.
    Loop {
        pin: Point,
        centre: Point,
        radius: f64,
        direction: Point,
    },
    Edge {
        edge: u32,
        /// The visible part.
        line: Vec<Point>,
        width: f64,
        /// The end that the label has to be nearer to.
        end: Option<usize>,
    },
}

/// What is wrong with a spot.
#[derive(Clone, Copy, Default)]
pub(in crate::scene) struct Clash {
    pub cost: f64,
    /// An edge runs through it.
    pub edge: bool,
    /// It lies on a vertex or on another label.
    pub hidden: bool,
}

#[derive(Clone, Copy)]
pub(in crate::scene) struct Spot {
    pub area: Rect,
    pub anchor: Anchor,
    pub leader: Option<Segment>,
    /// The point that it labels.
    pub pin: Point,
    pub clash: Clash,
}

/// Takes the cost of a spot, and the means to make it if that is low enough.
type Taker<'a> = &'a mut dyn FnMut(f64, &dyn Fn() -> Spot);

impl Site {
    /// Whether it is a vertex with one edge at most.
    pub fn is_leaf(&self) -> bool {
        matches!(self, Self::Vertex(_, opening) if opening.width > 0.999 * TAU)
    }

    /// Whether edges leave no room for a label on any side.
    pub fn is_hub(&self) -> bool {
        matches!(self, Self::Vertex(_, opening) if opening.width < 0.9)
    }

    /// Lower goes first. Hubs matter most and have the least choice, and edges have little.
    pub fn turn(&self) -> f64 {
        match self {
            Self::Vertex(_, opening) => opening.width,
            Self::Loop { .. } => 1.5,
            Self::Edge { .. } => 2.0,
        }
    }
}

impl Request<'_> {
    /// Offers the spots, the best first.
    pub(super) fn offer(&self, clutter: &Clutter, take: Taker) {
        match self.site {
            Site::Vertex(vertex, opening) => {
                let (centre, body) = (clutter.points[vertex], clutter.bodies[vertex]);
                self.around(
                    centre,
                    centre,
                    &|way| body.reach(way),
                    opening.direction,
                    take,
                );
            }
            Site::Loop {
                pin,
                centre,
                radius,
                direction,
            } => {
                self.around(pin, centre, &|_| radius + 1.0, direction, take);
            }
            Site::Edge {
                ref line,
                width,
                end,
                ..
            } => self.along(line, width, end, take),
        }
    }

    fn around(
        &self,
        pin: Point,
        centre: Point,
        reach: &dyn Fn(Point) -> f64,
        best: Point,
        take: Taker,
    ) {
        let size = self.text.size(self.font_size);
        let directions: Vec<Point> = compass(best, DIRECTIONS).collect();
        for gap in GAPS {
            for &direction in &directions {
                take(remoteness(gap) + 0.8 * (1.0 - direction.dot(best)), &|| {
                    let radius = reach(direction);
                    let touch = centre + direction * (radius + gap * self.font_size);
                    // As the direction turns, the point of contact slides round the box.
                    let slide = direction * (0.5 / direction.x.abs().max(direction.y.abs()));
                    let leader = [centre + direction * (radius + 1.5), touch - direction];
                    Spot::touching(
                        touch,
                        slide,
                        size,
                        (gap > LEADER_GAP).then_some(leader),
                        pin,
                    )
                });
            }
        }
    }

    fn along(&self, line: &[Point], width: f64, end: Option<usize>, take: Taker) {
        let size = self.text.size(self.font_size);
        let (home, range) = match end {
            None => (0.5, 0.1..0.9),
            Some(0) => (0.22, 0.0..0.4),
            Some(_) => (0.78, 0.6..1.0),
        };
        let shares = SLIDES.map(|slide| (home + slide, 3.0 * slide.abs()));
        for (share, cost) in shares
            .into_iter()
            .filter(|(share, _)| range.contains(share))
        {
            let (point, tangent) = point_along(line, share);
            // Above a flat edge and to the right of a steep one, if there is a choice.
            let mut normal = tangent.turn_90();
            if normal.dot(Point::new(0.4, -1.0)) < 0.0 {
                normal = -normal;
            }
            for gap in EDGE_GAPS {
                for (normal, side) in [(normal, 0.0), (-normal, 0.05)] {
                    take(cost + side + remoteness(gap), &|| {
                        let touch = point + normal * (width / 2.0 + gap * self.font_size);
                        let depth = 0.5 * (normal.x.abs() * size.x + normal.y.abs() * size.y);
                        if gap > LEADER_GAP {
                            let slide = normal * (0.5 / normal.x.abs().max(normal.y.abs()));
                            let leader = [point + normal * (width / 2.0), touch - normal];
                            return Spot::touching(touch, slide, size, Some(leader), point);
                        }
                        // The corner that touches is beside `point` if the label is long, and its
                        // middle is if it is short.
                        let corner = Point::new(normal.x.signum(), normal.y.signum()) * 0.5;
                        let steep = normal.x.abs().min(normal.y.abs()) * 1.2;
                        let offset = (normal * depth).lerp(corner.times(size), steep);
                        Spot::touching(touch, offset.over(size), size, None, point)
                    });
                }
            }
            take(cost + ASTRIDE, &|| {
                Spot::touching(point, Point::ZERO, size, None, point)
            });
        }
    }
}

impl Spot {
    /// A label of `size` whose centre is `slide` of that size away from `touch`.
    fn touching(
        touch: Point,
        slide: Point,
        size: Point,
        leader: Option<Segment>,
        pin: Point,
    ) -> Self {
        Self {
            area: Rect::centred(touch + slide.times(size), size),
            anchor: match slide.x {
                x if x > 0.3 => Anchor::Start,
                x if x < -0.3 => Anchor::End,
                _ => Anchor::Middle,
            },
            leader,
            pin,
            clash: Clash::default(),
        }
    }

    /// How much a reader loses by a label's spot, or by its having none.
    pub fn trouble(spot: &Option<Self>) -> f64 {
        match spot {
            Some(spot) if spot.clash.edge && !spot.clash.hidden => 3.0,
            Some(spot) if !spot.clash.hidden => f64::from(spot.leader.is_some()),
            _ => 10.0,
        }
    }

    pub fn centred(centre: Point, size: Point) -> Self {
        Self::touching(centre, Point::ZERO, size, None, centre)
    }
}

fn remoteness(gap: f64) -> f64 {
    2.0 * gap + if gap > LEADER_GAP { 4.0 } else { 0.0 }
}

/// The point at `share` of a line's length, and the direction there.
fn point_along(line: &[Point], share: f64) -> (Point, Point) {
    let mut left = share * segments(line).map(|[a, b]| a.distance(b)).sum::<f64>();
    for [a, b] in segments(line) {
        let length = a.distance(b);
        if length > 0.0 && left <= length {
            return (a.lerp(b, left / length), (b - a).unit());
        }
        left -= length;
    }
    (line[0], Point::new(1.0, 0.0))
}
