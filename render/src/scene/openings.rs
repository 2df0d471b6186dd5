//! The widest angle between neighbouring edges at each vertex.

use std::f64::consts::{FRAC_PI_4, TAU};

use crate::{
    figure::Figure,
    geometry::{Plane, Point, Rect},
};

const UPPER_RIGHT: f64 = -FRAC_PI_4;

#[derive(Clone, Copy)]
pub(super) struct Opening {
    pub direction: Point,
    pub width: f64,
}

/// `loops` are further rays, each a vertex and an angle.
pub(super) fn openings(
    figure: &Figure,
    points: &[Point],
    loops: impl Iterator<Item = (u32, f64)>,
) -> Vec<Opening> {
    let ends = figure.pieces().iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
    let mut rays: Vec<(u32, f64)> = ends
        .filter(|&[a, _]| (a as usize) < figure.vertex_count())
        .map(|[a, b]| (a, (points[b as usize] - points[a as usize]).angle()))
        .chain(loops)
        .collect();
    rays.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let middle = Rect::around(points.iter().copied()).centre();
    let all_round = Opening {
        direction: Point::at_angle(UPPER_RIGHT),
        width: TAU,
    };
    let mut openings = vec![all_round; figure.vertex_count()];
    for fan in rays.chunk_by(|a, b| a.0 == b.0) {
        let vertex = fan[0].0 as usize;
        let outward = (points[vertex] - middle).unit();
        let gaps = fan.iter().enumerate().map(|(i, &(_, from))| {
            let width = fan.get(i + 1).map_or(fan[0].1 + TAU, |next| next.1) - from;
            Opening {
                direction: Point::at_angle(from + width / 2.0),
                width,
            }
        });
        // Between gaps that are much alike, the one that faces away from the middle wins, and
        // failing that the upper right, so that labels along a straight path keep to one side.
        let favoured = outward * 0.3 + all_round.direction * 0.15;
        let merit = |gap: &Opening| gap.width + gap.direction.dot(favoured);
        if let Some(widest) = gaps.max_by(|a, b| merit(a).total_cmp(&merit(b))) {
            openings[vertex] = widest;
        }
    }
    openings
}

/// `first`, and then `count` directions all round.
pub(super) fn compass(first: Point, count: u32) -> impl Iterator<Item = Point> {
    let round = (0..count).map(move |i| Point::at_angle(TAU * f64::from(i) / f64::from(count)));
    std::iter::once(first).chain(round)
}
