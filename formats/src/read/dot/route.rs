//! The `pos` of a node or an edge.

use crate::{
    error::{Result, malformed, quoted},
    model::Exact,
};

pub(super) fn point(text: &str, at: usize) -> Result<[Exact; 2]> {
    let mut parts = text.trim_end().trim_end_matches('!').split(',');
    match [parts.next(), parts.next(), parts.next()] {
        [Some(x), Some(y), None] => Ok([Exact::parse(x, at)?, Exact::parse(y, at)?]),
        _ => {
            let message = format!("the position {} is not a point in the plane", quoted(text));
            Err(malformed(at, message, "write pos=\"x,y\""))
        }
    }
}

/// The points at which the pieces of a spline meet, and whether some piece is curved.
///
/// The spline's own ends lie on the outlines of the nodes, or at an arrowhead, and are no bends.
pub(super) fn bends(spline: &str, at: usize) -> Result<(Vec<[Exact; 2]>, bool)> {
    let words = spline.split_whitespace();
    let words = words.filter(|word| !word.starts_with("e,") && !word.starts_with("s,"));
    if spline.contains(';') || words.clone().count() % 3 != 1 {
        let message = format!("the route {} is not one spline", quoted(spline));
        let remedy = "give a first point and then three for each piece, and do not merge edges";
        return Err(malformed(at, message, remedy));
    }
    let points: Vec<_> = words.map(|word| point(word, at)).collect::<Result<_>>()?;
    let pieces = points.windows(4).step_by(3);
    let is_curved = pieces.clone().any(is_curved);
    let bends = pieces.skip(1).map(|piece| piece[0].clone());
    Ok((bends.collect(), is_curved))
}

/// Whether a control point is further from the chord than Graphviz's rounding explains.
fn is_curved(piece: &[[Exact; 2]]) -> bool {
    let [a, b, c, d] = [0, 1, 2, 3].map(|index| piece[index].each_ref().map(Exact::approximate));
    let chord = [d[0] - a[0], d[1] - a[1]];
    let square = chord[0] * chord[0] + chord[1] * chord[1];
    [b, c].into_iter().any(|control| {
        let area = (control[0] - a[0]) * chord[1] - (control[1] - a[1]) * chord[0];
        area * area > square / 4.0
    })
}
