//! The outline of a crossing block: a closed curve through the ends of its edges that holds those
//! edges and nothing else of the drawing.
//!
//! The exact outline turns at crossings. Each such corner `c` is rounded off by a parabola, which
//! is shrunk until no vertex lies under it. What is left of the corner is convex, and other edges
//! cannot cross its arms, so they stay clear of the curve too.
//!
//! ```text
//!   a
//!   |\
//!   | `.
//!   |   `-.__
//!   c---------b
//! ```

use rac_verify::Corner;

use crate::{
    figure::Figure,
    geometry::{Plane, Point, Rect},
    grid::Grid,
    path::share_that_clears,
};

const PARABOLA_STEPS: u32 = 12;

pub(super) fn rounded(
    corners: &[Corner],
    figure: &Figure,
    points: &[Point],
    vertices: &Grid,
) -> Vec<Point> {
    let at = |corner| match corner {
        Corner::Vertex(vertex) => points[vertex as usize],
        Corner::Crossing(edges) => figure.crossing_point(points, edges),
    };
    let mut curve = Vec::new();
    for (i, &corner) in corners.iter().enumerate() {
        let c = at(corner);
        if let Corner::Vertex(_) = corner {
            curve.push(c);
            continue;
        }
        let [a, b] = [i + corners.len() - 1, i + 1].map(|j| match corners[j % corners.len()] {
            vertex @ Corner::Vertex(_) => at(vertex),
            // An arm between two crossings is shared by their corners.
            crossing => c.lerp(at(crossing), 0.5),
        });
        let near = vertices.near(Rect::around([a, b, c])).map(|v| points[v]);
        let share = near
            .map(|p| share_that_clears(p - c, a - c, b - c))
            .fold(1.0, f64::min);
        let [a, b] = [a, b].map(|end| c.lerp(end, share));
        let steps = if a.distance(b) < 4.0 {
            1
        } else {
            PARABOLA_STEPS
        };
        curve.extend((0..=steps).map(|step| {
            let t = f64::from(step) / f64::from(steps);
            a.lerp(c, t).lerp(c.lerp(b, t), t)
        }));
    }
    curve.dedup_by(|a, b| a.distance(*b) < 1e-6);
    curve
}
