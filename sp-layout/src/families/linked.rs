//! Two drawings of L<sub>k</sub>. In both, each K2,3 crosses the link that leaves it.

use std::f64::consts::TAU;

use super::{FamilyError, Figure, linked_k23};

/// The vertices of one K2,3, in the order in which they are numbered.
pub(super) const ROLES: [&str; 5] = ["s", "t", "x", "y", "z"];

type Point = [i64; 2];

fn name(vertex: u32) -> String {
    format!("{}{}", ROLES[vertex as usize % 5], vertex / 5 + 1)
}

/// [`linked_k23`] as an outer-RAC drawing whose backbone, the cycle s1, t1, s2, t2, …, does not
/// cross itself. It looks like a circular saw.
///
/// # Errors
/// Those of [`linked_k23`].
pub fn linked_k23_rac(k: usize) -> Result<Figure, FamilyError> {
    let graph = linked_k23(k)?;
    // Floats only choose the polygon; a tooth is exact on any side with integer ends.
    let corner = |i: usize| {
        let (sin, cos) = libm::sincos(TAU * (i % k) as f64 / k as f64);
        [-cos, sin].map(|unit| libm::round(unit * 16.0 * k as f64) as i64)
    };
    let points = (0..k).flat_map(|i| tooth(corner(i), corner(i + 1)));
    Ok(Figure::new(&graph, points.collect(), name))
}

/// One K2,3 on the left of a polygon's side. Turning and scaling keep its right angles.
///
/// ```text
///    y           z
///     \`-. t .-'/
///      X-' `-. /
///   x-' \     X.
///    `.  \   /  `-.
///      `. \ /      `-.
///          s          next s
/// ```
fn tooth(from: Point, to: Point) -> [Point; 5] {
    const SIDE: i64 = 40;
    const SHAPE: [Point; 5] = [[0, 0], [0, 20], [-14, 13], [-12, 24], [13, 26]];
    let [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    SHAPE.map(|[along, out]| {
        [
            SIDE * from[0] + along * dx - out * dy,
            SIDE * from[1] + along * dy + out * dx,
        ]
    })
}

/// [`linked_k23`] as an outer-apRAC drawing, for any `k`. The links run round a row of diamonds,
/// and cross each other where two diamonds touch; a K2,3 stands at each free corner.
///
/// ```text
///      o     o     o
///    /   \ /   \ /   \
///   o     X     X     o
///    \   / \   / \   /
///      o     o     o
/// ```
///
/// A row has an even number of free corners, at least four. Where that is more than `k`, one
/// K2,3 takes two corners and the side between them.
///
/// # Errors
/// Those of [`linked_k23`].
pub fn linked_k23_ap_rac(k: usize) -> Result<Figure, FamilyError> {
    let graph = linked_k23(k)?;
    let corners = free_corners((k as i64 - 1).max(2) / 2);
    let count = corners.len();
    let mut points = Vec::with_capacity(5 * k);
    for i in 0..count {
        let [before, corner, after] = [i + count - 1, i, i + 1].map(|j| corners[j % count]);
        let takes_two = |j: usize| k < count && j == 0 || k == 2 && j == 2;
        if !takes_two((i + 1) % count) {
            let reach = if takes_two(i) { DIAMOND } else { STEP };
            points.extend(bend(before, corner, after, reach));
        }
    }
    Ok(Figure::new(&graph, points, name))
}

/// The side of a diamond and the spacing within a K2,3, in diagonal steps.
const DIAMOND: i64 = 4;
const STEP: i64 = 1;

/// The free corners of a row of diamonds, in the order in which the links visit them.
fn free_corners(diamonds: i64) -> Vec<Point> {
    let tip = |j: i64, side: i64| [2 * j + 1, if j % 2 == 0 { side } else { -side }];
    let there = (0..diamonds).map(|j| tip(j, 1));
    let back = (0..diamonds).rev().map(|j| tip(j, -1));
    let tour = [[0, 0]].into_iter().chain(there);
    let tour = tour.chain([[2 * diamonds, 0]]).chain(back);
    tour.map(|point| point.map(|c| c * DIAMOND)).collect()
}

/// One K2,3 at a corner of the tour, with s at a distance of `reach` before the corner.
///
/// ```text
///            z
///          / |
///        t---+-------> after
///      / |   |
///    y---+---s
///        | / ^
///        x   | before
/// ```
fn bend(before: Point, corner: Point, after: Point, reach: i64) -> [Point; 5] {
    let heading = |from: Point, to: Point| [0, 1].map(|axis| (to[axis] - from[axis]).signum());
    let (up, right) = (heading(before, corner), heading(corner, after));
    let shape = [
        [0, -reach],
        [-STEP, 0],
        [-STEP, -reach - STEP],
        [-2 * STEP, -reach],
        [0, STEP],
    ];
    shape.map(|[x, y]| [0, 1].map(|axis| corner[axis] + x * right[axis] + y * up[axis]))
}
