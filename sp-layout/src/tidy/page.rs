//! Turns each component to lie level, and packs the components side by side.

use std::f64::consts::FRAC_PI_2;

use super::space::{Bounds, Plane, Point};

/// The space between components, in edge lengths.
const GAP: f64 = 1.25;
/// The page's width over its height.
const PAGE: f64 = 1.5;
/// Half the squared distance of a ring from its image, in radii: up to the first figure a mirror is
/// as good as exact, and from the second it is none.
const MISMATCH: [f64; 2] = [1e-8, 1e-3];
/// A larger ring is not searched for mirrors.
const MOST_MIRRORED: usize = 256;

/// The normals of the lines that mirror the ring to itself, with its order reversed.
pub fn across_mirrors(ring: &[Point]) -> Vec<Point> {
    if ring.len() > MOST_MIRRORED {
        return Vec::new();
    }
    let mean = ring.iter().copied().sum::<Point>() * (1.0 / ring.len() as f64);
    let offsets = Vec::from_iter(ring.iter().map(|&p| p - mean));
    let spread: f64 = offsets.iter().map(|p| p.hypot2()).sum();
    // As complex numbers, a point times its image has twice the mirror's angle.
    let normal = |sum: usize| {
        let images = offsets[..sum].iter().rev();
        let images = images.chain(offsets[sum..].iter().rev());
        let products = offsets.iter().zip(images).map(|(p, &q)| p.rotate_scale(q));
        let doubled: Point = products.sum();
        let normal = Point::at_angle(doubled.bearing() / 2.0).turn_90();
        (1.0 - doubled.length() / spread, normal)
    };
    let all = Vec::from_iter((0..ring.len()).map(normal));
    // What lies inside may break some mirrors, and the ring shows a trace of that.
    let least = all.iter().map(|mirror| mirror.0).fold(1.0, f64::min);
    let most = (4.0 * least).clamp(MISMATCH[0], MISMATCH[1]);
    let good = all.into_iter().filter(|mirror| mirror.0 < most);
    good.map(|mirror| mirror.1).collect()
}

/// Turns a layout so that it fills a landscape page well and many edges are level or upright.
/// If there are `levels`, one of these directions becomes level.
pub fn turn(points: &mut [Point], edges: &[[usize; 2]], levels: &[Point]) {
    let directions: Vec<Point> = edges
        .iter()
        .map(|&[a, b]| (points[b] - points[a]).normalize())
        .collect();
    let score = |axis: Point| {
        let half = Bounds::of(points.iter().map(|p| p.seen_along(axis))).half;
        let (long, short) = (half.x.max(half.y) + 0.5, half.x.min(half.y) + 0.5);
        let square = |d: &&Point| (d.dot(axis) * d.cross(axis)).abs() < 0.01;
        let aligned = directions.iter().filter(square).count() as f64 / edges.len() as f64;
        (1.0 + aligned) / (short * long.sqrt())
    };
    let along_edges = directions.iter().copied().step_by(edges.len() / 64 + 1);
    let all_round = (0..18).map(|i| Point::at_angle(FRAC_PI_2 * f64::from(i) / 18.0));
    let any = [principal_axis(points)].into_iter();
    let any = any.chain(along_edges).chain(all_round);
    let candidates = (levels.iter().copied())
        .chain(any.filter(|_| levels.is_empty()))
        .map(|axis| (score(axis), axis));
    let best = candidates.reduce(|best, next| if next.0 > best.0 * 1.01 { next } else { best });
    if let Some((_, axis)) = best.filter(|_| !edges.is_empty()) {
        points.iter_mut().for_each(|p| *p = p.seen_along(axis));
    }
}

/// The direction in which the points spread most. A mirror symmetry runs along or across it.
fn principal_axis(points: &[Point]) -> Point {
    let mean = points.iter().copied().sum::<Point>() * (1.0 / points.len() as f64);
    let doubled = |d: Point| Point::new(d.x * d.x - d.y * d.y, 2.0 * d.x * d.y);
    Point::at_angle(
        points
            .iter()
            .map(|&p| doubled(p - mean))
            .sum::<Point>()
            .bearing()
            / 2.0,
    )
}

/// Turns a layout by quarter turns, which keep slopes of ±1, to be wide and heavy at the bottom.
pub fn lay_flat(points: &mut [Point]) {
    let half = Bounds::of(points.iter().copied()).half;
    if half.y > half.x * 1.01 {
        points.iter_mut().for_each(|p| *p = p.turn_90());
    }
    let middle = Bounds::of(points.iter().copied()).centre.y;
    // A balanced layout stays as it is, whichever way its rounding errors lean.
    if points.iter().map(|p| p.y - middle).sum::<f64>() > 1e-3 * points.len() as f64 {
        points.iter_mut().for_each(|p| *p = -*p);
    }
}

/// Shifts the layouts into rows, the tallest first, in the shape of a page.
pub fn pack(layouts: &mut [Vec<Point>]) {
    let boxes: Vec<Bounds> = layouts
        .iter()
        .map(|l| Bounds::of(l.iter().copied()))
        .collect();
    let sizes: Vec<Point> = boxes
        .iter()
        .map(|b| b.half * 2.0 + Point::new(GAP, GAP))
        .collect();
    let mut order: Vec<usize> = (0..layouts.len()).collect();
    order.sort_by(|&a, &b| {
        sizes[b]
            .y
            .total_cmp(&sizes[a].y)
            .then(sizes[b].x.total_cmp(&sizes[a].x))
    });

    let area: f64 = sizes.iter().map(|size| size.x * size.y).sum();
    let widest = sizes.iter().map(|size| size.x).fold(0.0, f64::max);
    let widths = (0..8).map(|i| ((area * PAGE).sqrt() * (1.0 + 0.1 * f64::from(i))).max(widest));
    let packings = widths.map(|width| rows(&order, &sizes, width));
    let Some((_, centres)) = packings.min_by(|a, b| a.0.total_cmp(&b.0)) else {
        return;
    };
    for ((layout, bounds), centre) in layouts.iter_mut().zip(boxes).zip(centres) {
        layout.iter_mut().for_each(|p| *p += centre - bounds.centre);
    }
}

/// The width of the page that rows of at most `width` need, and the centre of each box.
fn rows(order: &[usize], sizes: &[Point], width: f64) -> (f64, Vec<Point>) {
    let mut centres = vec![Point::ZERO; sizes.len()];
    let (mut x, mut top, mut row_height, mut used) = (0.0, 0.0, 0.0_f64, 0.0_f64);
    for &i in order {
        if x + sizes[i].x > width {
            (x, top, row_height) = (0.0, top + row_height, 0.0);
        }
        row_height = row_height.max(sizes[i].y);
        centres[i] = Point::new(x + sizes[i].x / 2.0, -top - row_height / 2.0);
        x += sizes[i].x;
        used = used.max(x);
    }
    (used.max((top + row_height) * PAGE), centres)
}
