//! Loops, as balloons: two straight legs from the vertex that touch a circle.
//!
//! A loop takes the direction with the most room, and gets narrower or smaller until it crosses
//! nothing.

use std::f64::consts::{FRAC_PI_2, PI};

use super::{
    bodies::{Body, RING_RADIUS},
    clutter::Clutter,
    ends::{arrow_length, arrowhead},
    openings::{Opening, compass},
};
use crate::{
    figure::Link,
    geometry::{Plane, Point, Rect, Segment, crosses, distance_to_segment, segments},
    path::Path,
};

/// From the vertex's outline to the circle's centre, and the angle from there to a leg; best first.
const FORMS: [(f64, f64); 4] = [(15.0, 0.5), (19.0, 0.33), (10.0, 0.5), (24.0, 0.2)];
const DIRECTIONS: u32 = 24;
/// From the circle to anything else: what it needs, and what is plenty.
const LEAST_GAP: f64 = 3.0;
const AMPLE_GAP: f64 = 9.0;
/// The legs of a loop on a large shape meet this far inside it.
const DEEPEST_APEX: f64 = 8.0;

pub(super) struct Loop {
    pub vertex: usize,
    pub direction: Point,
    pub centre: Point,
    pub radius: f64,
    /// Each from the outline of the vertex to the circle.
    legs: [Segment; 2],
    spread: f64,
    /// Whether it had to take a poor form.
    pub squeezed: bool,
}

impl Loop {
    /// Finds a place for the loop, and adds it to `clutter`.
    pub fn place(vertex: usize, opening: Opening, weight: f64, clutter: &mut Clutter) -> Self {
        let (point, body) = (clutter.points[vertex], clutter.bodies[vertex]);
        let form = |direction, (length, spread): (f64, f64)| {
            Self::new(vertex, point, body, direction, length * weight, spread)
        };
        let roomy = FORMS.into_iter().find_map(|size| {
            let mut best: Option<(f64, Self)> = None;
            for direction in compass(opening.direction, DIRECTIONS) {
                let candidate = form(direction, size);
                let gap = candidate.gap(clutter) / weight;
                let merit = gap.min(AMPLE_GAP) + direction.dot(opening.direction);
                if gap >= LEAST_GAP && best.as_ref().is_none_or(|best| merit > best.0 + 1e-6) {
                    best = Some((merit, candidate));
                }
                if merit > AMPLE_GAP + 0.99 {
                    break;
                }
            }
            best.map(|(_, found)| found)
        });
        let found = roomy.unwrap_or_else(|| {
            // Close to its vertex, the widest opening holds nothing.
            let spread = (0.36 * opening.width).min(0.5);
            let mut length = (3.5 / spread).clamp(28.0, 80.0);
            while length > 0.5 && form(opening.direction, (length, spread)).gap(clutter) <= 0.0 {
                length *= 0.75;
            }
            Self {
                squeezed: true,
                ..form(opening.direction, (length, spread))
            }
        });
        clutter.add(segments(&found.path([0.0; 2]).flattened()), None);
        found
    }

    fn new(
        vertex: usize,
        point: Point,
        body: Body,
        direction: Point,
        length: f64,
        spread: f64,
    ) -> Self {
        let rim = body.reach(direction);
        let depth = if spread < 0.2 {
            rim
        } else {
            rim.min(DEEPEST_APEX)
        };
        let (apex, distance) = (point + direction * (rim - depth), depth + length);
        let turn = Point::at_angle(spread);
        let legs = [-1.0, 1.0].map(|side| {
            let along = direction * turn.x + direction.turn_90() * (side * turn.y);
            let touch = apex + along * (distance * turn.x);
            let (mut inside, mut outside) = (apex, touch);
            for _ in 0..10 {
                let middle = inside.lerp(outside, 0.5);
                match middle.distance(point) < body.reach((middle - point).unit()) {
                    true => inside = middle,
                    false => outside = middle,
                }
            }
            [outside, touch]
        });
        Self {
            vertex,
            direction,
            centre: apex + direction * distance,
            radius: distance * turn.y,
            legs,
            spread,
            squeezed: false,
        }
    }

    pub fn area(&self) -> Rect {
        Rect::around([self.centre]).grown(self.radius)
    }

    /// From the circle to the nearest other thing; not positive if the loop meets one.
    fn gap(&self, clutter: &Clutter) -> f64 {
        let area = self.area().union(Rect::around(self.legs.map(|leg| leg[0])));
        let area = area.grown(AMPLE_GAP + RING_RADIUS);
        let to_lines = clutter.lines_near(area).map(|line| {
            match self.legs.iter().any(|&leg| crosses(leg, line.segment)) {
                true => 0.0,
                false => distance_to_segment(self.centre, line.segment),
            }
        });
        let others = clutter.vertices_near(area).filter(|&v| v != self.vertex);
        let to_vertices = others.map(|v| {
            let body = clutter.bodies[v].area(clutter.points[v]);
            match self.legs.iter().any(|&leg| body.meets(leg)) {
                true => 0.0,
                false => body.distance(self.centre),
            }
        });
        to_lines.chain(to_vertices).fold(f64::INFINITY, f64::min) - self.radius
    }

    /// The line, clockwise, without so much of each leg.
    pub fn path(&self, trims: [f64; 2]) -> Path {
        let [start, end] = [0, 1].map(|side| {
            let [foot, touch] = self.legs[side];
            foot + (touch - foot).unit() * trims[side].min(foot.distance(touch))
        });
        let mut path = Path::through(&[start, self.legs[0][1]]);
        let from = self.direction.angle() - FRAC_PI_2 - self.spread;
        let half = Point::splat(self.radius);
        path.arc(self.centre, half, from, PI + 2.0 * self.spread);
        path.line(end);
        path
    }

    /// The arrowhead on each leg that has one.
    pub fn arrows(&self, link: &Link, weight: f64) -> [Option<[Point; 3]>; 2] {
        [0, 1].map(|side| {
            let [foot, touch] = self.legs[side];
            let length = (0.9 * arrow_length(link, weight)).min(foot.distance(touch));
            link.arrows[side].map(|_| arrowhead(foot, (touch - foot).unit(), length))
        })
    }
}
