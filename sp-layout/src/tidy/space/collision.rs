//! When a vertex that moves in a straight line would touch an edge whose ends do so too.
//!
//! While none does, the same edges cross and the same vertices lie on the outer cell.

use super::Point;

/// A vertex that passes this near an end, in lengths of the edge, is taken to touch it, so that
/// rounding lets none slip round.
pub const GRAZE: f64 = 1e-6;

/// A vertex that touches an edge at `time`, between 0 and 1.
#[derive(Clone, Copy)]
pub struct Collision {
    pub vertex: usize,
    pub edge: [usize; 2],
    pub time: f64,
}

/// The first time at which a point lies on an edge. Both are given from the edge's tail, at times
/// 0 and 1.
#[inline]
pub fn first_touch([e0, e1]: [Point; 2], [p0, p1]: [Point; 2]) -> Option<f64> {
    let (start, middle, end) = (e0.cross(p0), e0.cross(p1) + e1.cross(p0), e1.cross(p1));
    if start * middle > 0.0 && start * end > 0.0 {
        return None;
    }
    let (a, b) = (start - middle + end, middle - 2.0 * start);
    // This form of the roots does not cancel. Missing roots are NaN or infinite.
    let q = -0.5 * (b + (b * b - 4.0 * a * start).sqrt().copysign(b));
    let on_edge = |&t: &f64| {
        let (edge, offset) = (e0 + (e1 - e0) * t, p0 + (p1 - p0) * t);
        (0.0..=1.0).contains(&t)
            && (-GRAZE..=1.0 + GRAZE).contains(&(edge.dot(offset) / edge.hypot2()))
    };
    [q / a, start / q]
        .into_iter()
        .filter(on_edge)
        .reduce(f64::min)
}
