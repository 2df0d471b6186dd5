//! Rounds a layout to integers so that every crossing is exactly a right angle.

use rac_verify::Drawing;

use super::space::{Bounds, Plane, Point};
use crate::{Embedding, Graph, Kite};

/// The grids that are tried, as powers of two of the steps to one edge length.
const GRIDS: std::ops::RangeInclusive<u32> = 6..=24;
/// How far rounding may move a vertex unseen, as a share of the picture's diagonal.
const UNSEEN_SHARE: f64 = 0.001;
/// The least and the most that this may come to, in edge lengths.
const UNSEEN: [f64; 2] = [0.004, 0.02];
/// From this grid on, what error remains is the optimiser's, and any valid drawing will do.
const FINE_GRID: u32 = 12;

/// The verified drawing on the coarsest grid that keeps the look of `targets`.
pub fn to_drawing(
    graph: &Graph,
    embedding: &Embedding,
    targets: &[Point],
    diagonal_slopes: bool,
) -> Option<Drawing> {
    let [corner, opposite] = Bounds::of(targets.iter().copied()).corners();
    let unseen = ((opposite - corner).length() * UNSEEN_SHARE).clamp(UNSEEN[0], UNSEEN[1]);
    GRIDS.into_iter().find_map(|grid| {
        let unit = f64::from(1 << grid);
        let scaled: Vec<Point> = targets.iter().map(|&p| (p - corner) * unit).collect();
        let points = snap(&scaled, embedding.kites(), diagonal_slopes);
        let moved = |(&p, &target): (&Point, &Point)| (p - target).length() > unseen * unit;
        if grid < FINE_GRID && points.iter().zip(&scaled).any(moved) {
            return None;
        }
        let drawing = Drawing::from_i64(integers(&points), graph.edges().to_vec()).ok()?;
        let report = rac_verify::verify(&drawing);
        (report.is_valid() && report.crossing_count() == embedding.kites().len() as u64)
            .then_some(drawing)
    })
}

/// The rounded `points`, shifted so that the least x and the least y are 0.
fn integers(points: &[Point]) -> Vec<[i64; 2]> {
    let [corner, _] = Bounds::of(points.iter().copied()).corners();
    points
        .iter()
        .map(|&p| [(p.x - corner.x) as i64, (p.y - corner.y) as i64])
        .collect()
}

/// Integer points near `targets`, in which each kite's edges are perpendicular.
///
/// A kite's base is in place before the kite's turn comes, and no other kite moves its corners `z`
/// and `w`. For a short integer vector `d`, they go to `w = u + k·d` and `z = v + l·d⊥`. Each aims
/// at its own target, so errors do not add up.
fn snap(targets: &[Point], kites: &[Kite], diagonal_slopes: bool) -> Vec<Point> {
    // Floats hold these integers exactly.
    let mut points: Vec<Point> = targets.iter().map(|p| p.round()).collect();
    for kite in kites {
        let [u, z, w, v] = [kite.u, kite.z, kite.w, kite.v].map(|corner| corner as usize);
        let wanted = [targets[w] - points[u], targets[z] - points[v]];
        let direction = match diagonal_slopes {
            true => wanted[0].nearest_diagonal(),
            false => best_direction(wanted),
        };
        let [to_w, to_z] = multiples(direction, wanted);
        (points[w], points[z]) = (points[u] + to_w, points[v] + to_z);
    }
    points
}

/// The multiples of `direction` and of its perpendicular that are nearest to the `wanted` vectors.
fn multiples(direction: Point, wanted: [Point; 2]) -> [Point; 2] {
    let nearest = |d: Point, wanted: Point| d * (wanted.dot(d) / d.hypot2()).round();
    [
        nearest(direction, wanted[0]),
        nearest(direction.turn_90(), wanted[1]),
    ]
}

/// Short vectors miss the slope and long ones the length; the best lies between.
fn best_direction(wanted: [Point; 2]) -> Point {
    let across = wanted[1].turn_90();
    let mean = wanted[0] + across * across.dot(wanted[0]).signum();
    let per_step = mean * (1.0 / mean.x.abs().max(mean.y.abs()));
    let (mut least, mut best) = (f64::INFINITY, Point::new(1.0, 0.0));
    for steps in 1..=(2.0 * mean.length().sqrt()).min(4096.0) as u32 {
        let direction = (per_step * f64::from(steps)).round();
        let [to_w, to_z] = multiples(direction, wanted);
        let error = (to_w - wanted[0]).hypot2() + (to_z - wanted[1]).hypot2();
        if error < least {
            (least, best) = (error, direction);
        }
    }
    best
}
