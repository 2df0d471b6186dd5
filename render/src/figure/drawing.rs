//! The figure of an exact drawing.

use dashu_int::ops::{BitTest, UnsignedAbs};
use rac_verify::{Drawing, IBig};

use super::{EdgeRole, Figure, VertexRole};
use crate::geometry::Point;

impl<'a> Figure<'a> {
    /// `pieces` is `drawing`, subdivided.
    pub fn of_drawing(drawing: &'a Drawing, pieces: &Drawing) -> Self {
        let (mut bent_pieces, mut first_pieces) = (Vec::new(), Vec::new());
        if drawing.bend_count() > 0 {
            bent_pieces = pieces.edges().to_vec();
            let edges = 0..drawing.edges().len() as u32;
            first_pieces.push(0);
            first_pieces.extend(edges.map(|edge| drawing.piece_range(edge).end as u32));
        }
        Self {
            points: page_points(pieces),
            bent_pieces,
            first_pieces,
            edges: drawing.edges().into(),
            vertex_roles: vec![VertexRole::Plain; drawing.vertex_count()],
            edge_roles: vec![EdgeRole::Plain; drawing.edges().len()],
            ..Self::default()
        }
    }
}

/// Moves the first vertex to the origin and divides both axes by one power of two, in integers, so
/// that neither a far offset nor a huge extent costs a float its digits. Then turns y down.
fn page_points(drawing: &Drawing) -> Vec<Point> {
    if let Some(points) = drawing.points_i64() {
        let from_first =
            |p: &[i64; 2], axis: usize| (i128::from(p[axis]) - i128::from(points[0][axis])) as f64;
        return points
            .iter()
            .map(|p| Point::new(from_first(p, 0), -from_first(p, 1)))
            .collect();
    }
    let [x0, y0] = drawing.point(0);
    let offsets = || drawing.points().map(|[x, y]| [x - &x0, &y0 - y]);
    let bits = offsets()
        .flatten()
        .map(|c| c.unsigned_abs().bit_len())
        .max();
    let shift = bits.unwrap_or(0).saturating_sub(64);
    let float = |c: IBig| (c >> shift).to_f64().value();
    offsets()
        .map(|[x, y]| Point::new(float(x), float(y)))
        .collect()
}
