//! The verifier's entry points, and the choice of integer type.

use dashu_int::IBig;

use crate::{
    Drawing, Options, Report,
    drawing::Points,
    geometry::{Coordinate, Point, is_narrow},
    pieces::Pieces,
    sweep::{Observer, sweep},
};

/// Checks exactly whether `drawing` is outer-RAC, with the default [`Options`]. Edges with bends
/// are checked piece by piece.
///
/// With n vertices, m edges and k crossings this takes O((n + m + k) log(n + m)) arithmetic steps
/// and O(n + m) memory. A bend counts as a vertex and an edge.
pub fn verify(drawing: &Drawing) -> Report {
    verify_with(drawing, &Options::default())
}

/// Checks exactly whether `drawing` is outer-RAC, and whatever else `options` ask.
pub fn verify_with(drawing: &Drawing, options: &Options) -> Report {
    if drawing.bend_count() == 0 {
        return verify_observed(drawing, options, &mut ());
    }
    check(
        &drawing.subdivided(),
        Some(Pieces::new(drawing)),
        options,
        &mut (),
    )
}

/// Checks a drawing that has no bends.
pub(crate) fn verify_observed(
    drawing: &Drawing,
    options: &Options,
    observer: &mut impl Observer,
) -> Report {
    check(drawing, None, options, observer)
}

/// Runs the plane sweep on the narrowest integer type that is exact for `drawing`.
fn check(
    drawing: &Drawing,
    pieces: Option<Pieces>,
    options: &Options,
    observer: &mut impl Observer,
) -> Report {
    let edges = drawing.edges();
    match &drawing.points {
        Points::Small(points) if points.as_flattened().iter().all(|&c| is_narrow(c)) => {
            sweep(points.clone(), edges, pieces, options, observer)
        }
        Points::Small(points) => {
            let wide = points.iter().map(|p| p.map(i128::from)).collect();
            sweep(wide, edges, pieces, options, observer)
        }
        Points::Big(points) => match as_i128(points) {
            Some(wide) => sweep(wide, edges, pieces, options, observer),
            None => sweep(points.clone(), edges, pieces, options, observer),
        },
    }
}

fn as_i128(points: &[Point<IBig>]) -> Option<Vec<Point<i128>>> {
    let convert = |[x, y]: &Point<IBig>| Some([i128::from_big(x)?, i128::from_big(y)?]);
    points.iter().map(convert).collect()
}
