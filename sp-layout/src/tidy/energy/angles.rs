//! Penalties on crossings that are not right angles, and on crossed edges of the wrong slope.

use super::Model;
use crate::tidy::space::Point;

/// The gradient of a vector's direction.
fn turning(vector: Point) -> Point {
    vector.left() * (1.0 / vector.squared())
}

/// The kite's crossed edges, the second to the left of the first.
pub fn diagonals([u, z, w, v]: [usize; 4], points: &[Point]) -> [[usize; 2]; 2] {
    match (points[w] - points[u]).cross(points[v] - points[z]) > 0.0 {
        true => [[u, w], [z, v]],
        false => [[u, w], [v, z]],
    }
}

pub fn add_right_angle(model: &mut Model, points: &[Point], kite: [usize; 4], weight: f64) {
    let [[a, b], [c, d]] = diagonals(kite, points);
    let (first, second) = (points[b] - points[a], points[d] - points[c]);
    let excess = second.seen_along(first.left()).angle();
    let (first, second) = (turning(first), turning(second));
    model.add_square(
        weight,
        excess,
        &[(a, first), (b, -first), (c, -second), (d, second)],
    );
}

/// Turns the edge `uw` towards `heading`, and the other to the perpendicular.
pub fn add_slopes(
    model: &mut Model,
    points: &[Point],
    kite: [usize; 4],
    heading: Point,
    weight: f64,
) {
    for ([a, b], aim) in diagonals(kite, points)
        .into_iter()
        .zip([heading, heading.left()])
    {
        let vector = points[b] - points[a];
        let turning = turning(vector);
        model.add_square(
            weight,
            vector.seen_along(aim).angle(),
            &[(a, -turning), (b, turning)],
        );
    }
}
