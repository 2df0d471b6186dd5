//! The path of real edges at the root, which both algorithms draw first and out of the way.

use dashu_int::IBig;

use super::Point;

/// A graph without a P-node: half of the cycle in one row, and half below it.
pub(super) fn place_cycle(ring: &[u32]) -> Vec<Point> {
    let mut points = vec![Point::default(); ring.len()];
    let upper = ring.len().div_ceil(2);
    for (i, &vertex) in ring[..upper].iter().enumerate() {
        points[vertex as usize][0] = IBig::from(2 * i);
    }
    let way_back = [&ring[upper - 1..], &ring[..1]].concat();
    hang_below(&mut points, &way_back, &IBig::from(2));
    points
}

/// Places the inner vertices of `path`, at least `gap` apart. Its ends are on the x-axis, the
/// last at the origin, and every reserved region is above that axis.
///
/// ```text
///   last . . . . . . first
///      \             /
///       o-----o-----o
/// ```
pub(super) fn hang_below(points: &mut [Point], path: &[u32], gap: &IBig) {
    let width = points[path[0] as usize][0].clone();
    let inner = &path[1..path.len() - 1];
    let step = (&width / (inner.len() + 1)).max(gap.clone());
    let mut x = (width + &step * (inner.len() + 1)) / 2;
    for &vertex in inner {
        x -= &step;
        points[vertex as usize] = [IBig::clone(&x), -&step];
    }
}
