//! How much room a drawing leaves round its vertices.

use dashu_int::ops::{BitTest, UnsignedAbs};
use rac_verify::Drawing;

use super::space::{Point, Tree};

/// The least distance from a vertex to an edge that it is not on, in median edge lengths.
///
/// A path or a square has clearance 1, and K4 drawn as a square 0.71. The figure is computed in
/// floating point, for any drawing. It is `None` if no edge has a vertex off it, or if the median
/// edge has no length. An edge with bends is measured along them.
///
/// ```
/// use rac_verify::Drawing;
///
/// let bend = Drawing::from_i64(vec![[0, 0], [4, 0], [4, 1]], vec![[0, 1], [1, 2]])?;
/// assert_eq!(sp_layout::tidy::clearance(&bend), Some(1.0 / 2.5));
/// # Ok::<(), rac_verify::DrawingError>(())
/// ```
pub fn clearance(drawing: &Drawing) -> Option<f64> {
    let subdivided = drawing.subdivided();
    let points = float_points(&subdivided);
    let wide = |ends: &[u32; 2]| ends.map(|v| v as usize);
    let pieces_of = |edge| {
        subdivided.edges()[drawing.piece_range(edge)]
            .iter()
            .map(wide)
    };
    let edges = || drawing.edges().iter().zip(0..);
    let pieces = edges().flat_map(|(ends, edge)| pieces_of(edge).map(move |p| (p, wide(ends))));
    let gap = Tree::new(&points[..drawing.vertex_count()]).least_gap_to(&points, pieces)?;
    let length = |[a, b]: [usize; 2]| (points[a] - points[b]).length();
    let median = median(
        edges()
            .map(|(_, edge)| pieces_of(edge).map(length).sum())
            .collect(),
    );
    (median > 0.0).then(|| gap / median)
}

/// The drawing's points, shifted to the origin and, if they are huge, scaled down.
pub(super) fn float_points(drawing: &Drawing) -> Vec<Point> {
    let Some([x0, y0]) = drawing.points().next() else {
        return Vec::new();
    };
    let shifted = || drawing.points().map(|[x, y]| [x - &x0, y - &y0]);
    let bits = shifted()
        .flatten()
        .map(|c| c.unsigned_abs().bit_len())
        .max();
    // Squares of the coordinates must stay finite.
    let excess = bits.unwrap_or(0).saturating_sub(500);
    let floats = shifted().map(|point| point.map(|c| (c >> excess).to_f64().value()));
    floats.map(|[x, y]| Point::new(x, y)).collect()
}

/// The median of `lengths`, of which there is at least one.
pub(super) fn median(mut lengths: Vec<f64>) -> f64 {
    lengths.sort_unstable_by(f64::total_cmp);
    (lengths[(lengths.len() - 1) / 2] + lengths[lengths.len() / 2]) / 2.0
}
