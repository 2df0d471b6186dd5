//! The verifier's entry points, and the choice of integer type.

use dashu_int::IBig;

use crate::{
    Drawing, Options, Report,
    drawing::Points,
    geometry::{Coordinate, Point, is_narrow},
    sweep::{Observer, sweep},
};

/// Checks exactly whether `drawing` is outer-RAC, with the default [`Options`].
///
/// With n vertices, m edges and k crossings this takes O((n + m + k) log(n + m)) arithmetic steps
/// and O(n + m) memory.
pub fn verify(drawing: &Drawing) -> Report {
    verify_with(drawing, &Options::default())
}

/// Checks exactly whether `drawing` is outer-RAC, and whatever else `options` ask.
pub fn verify_with(drawing: &Drawing, options: &Options) -> Report {
    verify_observed(drawing, options, &mut ())
}

/// Runs the sweep on the narrowest integer type that is exact for `drawing`.
pub(crate) fn verify_observed(
    drawing: &Drawing,
    options: &Options,
    observer: &mut impl Observer,
) -> Report {
    let edges = drawing.edges();
    match &drawing.points {
        Points::Small(points) if points.as_flattened().iter().all(|&c| is_narrow(c)) => {
            sweep(points.clone(), edges, options, observer)
        }
        Points::Small(points) => {
            let wide = points.iter().map(|p| p.map(i128::from)).collect();
            sweep(wide, edges, options, observer)
        }
        Points::Big(points) => match as_i128(points) {
            Some(wide) => sweep(wide, edges, options, observer),
            None => sweep(points.clone(), edges, options, observer),
        },
    }
}

fn as_i128(points: &[Point<IBig>]) -> Option<Vec<Point<i128>>> {
    let convert = |[x, y]: &Point<IBig>| Some([i128::from_big(x)?, i128::from_big(y)?]);
    points.iter().map(convert).collect()
}
