//! The small square in one corner of each right-angle crossing.

use crate::{
    figure::{Crossing, Figure},
    geometry::{Plane, Point},
};

const SIDE: f64 = 7.5;
/// A mark takes at most this share of the way to the next vertex or crossing.
const SHARE: f64 = 0.45;
const LEAST_SIDE: f64 = 1.0;

pub(super) struct Mark {
    pub crossing: Crossing,
    pub corners: [Point; 4],
}

pub(super) fn right_angle_marks(figure: &Figure, points: &[Point]) -> Vec<Mark> {
    let segment = |edge| figure.segment(points, edge);
    let centres: Vec<Point> = figure
        .right_angles
        .iter()
        .map(|&edges| figure.crossing_point(points, edges))
        .collect();

    // Each crossing is a stop on both of its pieces; sorted, a stop's neighbours bound its room.
    let mut stops = Vec::with_capacity(2 * centres.len());
    for (index, (crossing, centre)) in figure.right_angles.iter().zip(&centres).enumerate() {
        stops.extend([0, 1].map(|side| {
            (
                crossing[side],
                segment(crossing[side])[0].distance(*centre),
                index,
                side,
            )
        }));
    }
    stops.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));

    let mut arms = vec![[Point::default(); 2]; centres.len()];
    for on_edge in stops.chunk_by(|a, b| a.0 == b.0) {
        let [from, to] = segment(on_edge[0].0);
        for (i, &(_, along, index, side)) in on_edge.iter().enumerate() {
            let behind = along - i.checked_sub(1).map_or(0.0, |i| on_edge[i].1);
            let ahead = on_edge.get(i + 1).map_or(from.distance(to), |next| next.1) - along;
            // The margin keeps rounding from choosing between equal arms.
            arms[index][side] = (to - from).unit()
                * if behind > 1.01 * ahead {
                    -behind
                } else {
                    ahead
                };
        }
    }

    let squares = figure.right_angles.iter().zip(centres).zip(arms);
    let squares = squares.filter_map(|((&crossing, centre), [u, v])| {
        let side = SIDE.min(SHARE * u.length().min(v.length()));
        let [u, v] = [u, v].map(|arm| arm.unit() * side);
        (side >= LEAST_SIDE).then(|| Mark {
            crossing,
            corners: [centre, centre + u, centre + u + v, centre + v],
        })
    });
    squares.collect()
}
