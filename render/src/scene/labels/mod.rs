//! Where each label goes.
//!
//! A label tries spots around its vertex and takes the cheapest; later rounds let it move once its
//! neighbours have chosen. Only if every spot beside the vertex is bad does it move further off, on
//! a leader line.

mod obstacles;

use std::f64::consts::{FRAC_PI_4, TAU};

use obstacles::{Clash, Obstacles};

use super::Anchor;
use crate::{
    figure::Figure,
    geometry::{Point, Rect, Segment},
    text::Paragraph,
};

/// Past this many vertices no search is made, and `Labels::Auto` shows none.
pub(super) const MOST_SEARCHED: usize = 12_000;

const UPPER_RIGHT: f64 = -FRAC_PI_4;
const DIRECTIONS: u32 = 16;
const ROUNDS: usize = 3;
/// A label whose spot costs no more than this stays there.
const CONTENT: f64 = 0.6;
/// From the rim of a vertex to its label, in ems.
const GAPS: [f64; 5] = [0.2, 0.55, 1.5, 2.6, 4.0];
/// Gaps from this one on get a leader line.
const LEADER_GAP: f64 = 1.0;

#[derive(Clone, Copy)]
pub(super) struct Spot {
    pub area: Rect,
    pub anchor: Anchor,
    pub leader: Option<Segment>,
    pub clash: Clash,
}

pub(super) struct Placer<'a> {
    pub figure: &'a Figure<'a>,
    pub points: &'a [Point],
    pub radii: &'a [f64],
    /// One for each vertex.
    pub labels: &'a [Paragraph],
    pub font_size: f64,
    /// Whether a label is shown even on top of a vertex or another label.
    pub force: bool,
}

impl Placer<'_> {
    /// A spot for each vertex that has a label and room for it. `marks` are kept clear too.
    pub fn place(&self, marks: &[Segment]) -> Vec<Option<Spot>> {
        let openings = self.openings();
        let mut order: Vec<usize> = (0..self.labels.len())
            .filter(|&v| !self.labels[v].lines.is_empty())
            .collect();
        if self.points.len() > MOST_SEARCHED {
            let mut spots = vec![None; self.labels.len()];
            for v in order {
                spots[v] = Some(self.spot(v, openings[v].direction, GAPS[0]));
            }
            return spots;
        }
        // Hubs matter most and have the least choice.
        order.sort_by(|&u, &v| openings[u].width.total_cmp(&openings[v].width));
        let mut obstacles = Obstacles::new(self, marks);
        for _ in 0..ROUNDS {
            order.retain(|&v| {
                obstacles.set(v, None);
                let best = self.best_spot(v, openings[v].direction, &obstacles);
                obstacles.set(v, best.map(|(_, spot)| spot));
                best.is_some_and(|(cost, _)| cost > CONTENT)
            });
        }
        obstacles.into_spots()
    }

    fn best_spot(
        &self,
        vertex: usize,
        opening: Point,
        obstacles: &Obstacles,
    ) -> Option<(f64, Spot)> {
        let compass =
            (0..DIRECTIONS).map(|i| Point::at_angle(TAU * f64::from(i) / f64::from(DIRECTIONS)));
        let mut best: Option<(f64, Spot)> = None;
        for gap in GAPS {
            let remoteness = 2.0 * gap + if gap > LEADER_GAP { 4.0 } else { 0.0 };
            for direction in [opening].into_iter().chain(compass.clone()) {
                let base = remoteness + 0.8 * (1.0 - direction.dot(opening));
                // The margin keeps rounding from choosing between equal spots.
                let budget = best.map_or(f64::INFINITY, |(least, _)| least - base - 1e-6);
                if budget > 0.0 {
                    let spot = self.spot(vertex, direction, gap);
                    if let Some(clash) = obstacles.clash(vertex, &spot, budget) {
                        best = Some((base + clash.cost, Spot { clash, ..spot }));
                    }
                }
            }
        }
        best
    }

    fn spot(&self, vertex: usize, direction: Point, gap: f64) -> Spot {
        let (centre, radius) = (self.points[vertex], self.radii[vertex]);
        let size = self.labels[vertex].size(self.font_size);
        let touch = centre + direction * (radius + gap * self.font_size);
        // As the direction turns, the point of contact slides round the box.
        let slide = direction * (0.5 / direction.x.abs().max(direction.y.abs()));
        let area = Rect::centred(touch + Point::new(slide.x * size.x, slide.y * size.y), size);
        let anchor = match slide.x {
            x if x > 0.3 => Anchor::Start,
            x if x < -0.3 => Anchor::End,
            _ => Anchor::Middle,
        };
        let leader =
            (gap > LEADER_GAP).then(|| [centre + direction * (radius + 1.5), touch - direction]);
        Spot {
            area,
            anchor,
            leader,
            clash: Clash::default(),
        }
    }

    /// The widest angle between neighbouring edges at each vertex.
    fn openings(&self) -> Vec<Opening> {
        let ends = self
            .figure
            .edges
            .iter()
            .flat_map(|&[a, b]| [[a, b], [b, a]]);
        let mut rays: Vec<(u32, f64)> = ends
            .map(|[a, b]| {
                (
                    a,
                    (self.points[b as usize] - self.points[a as usize]).angle(),
                )
            })
            .collect();
        rays.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let middle = Rect::around(self.points.iter().copied()).centre();
        let mut openings = vec![
            Opening {
                direction: Point::at_angle(UPPER_RIGHT),
                width: TAU
            };
            self.points.len()
        ];
        for fan in rays.chunk_by(|a, b| a.0 == b.0) {
            let vertex = fan[0].0 as usize;
            let outward = (self.points[vertex] - middle).unit();
            let gaps = fan.iter().enumerate().map(|(i, &(_, from))| {
                let width = fan.get(i + 1).map_or(fan[0].1 + TAU, |next| next.1) - from;
                Opening {
                    direction: Point::at_angle(from + width / 2.0),
                    width,
                }
            });
            // Between gaps that are much alike, the one that faces away from the middle wins, and
            // failing that the upper right, so that labels along a straight path keep to one side.
            let favoured = outward * 0.3 + Point::at_angle(UPPER_RIGHT) * 0.15;
            let merit = |gap: &Opening| gap.width + gap.direction.dot(favoured);
            if let Some(widest) = gaps.max_by(|a, b| merit(a).total_cmp(&merit(b))) {
                openings[vertex] = widest;
            }
        }
        openings
    }
}

#[derive(Clone, Copy)]
struct Opening {
    direction: Point,
    width: f64,
}
