//! Places a crossing among integer points.
//!
//! An integer is at most a fraction exactly if it is at most the fraction's floor. One division
//! therefore turns the search for a crossing's place into plain comparisons of coordinates.

use dashu_int::ops::DivRemEuclid;

use super::{Coordinate, Point, RationalPoint};

type Lines<'a, C> = [[&'a Point<C>; 2]; 2];

/// A crossing's x rounded down, and its y rounded down if x was whole.
type Floor<C> = (C, Option<C>);

/// How many of `sorted` come no later, by x and then y, than the point where two segments cross.
pub(crate) fn rank_of_crossing<C: Coordinate>(segments: Lines<C>, sorted: &[Point<C>]) -> usize {
    match machine_floor(segments).unwrap_or_else(|| big_floor(segments)) {
        (x, None) => count_leading(sorted, |p| p[0] <= x),
        (x, Some(y)) => count_leading(sorted, |p| (&p[0], &p[1]) <= (&x, &y)),
    }
}

/// `partition_point`, but galloping: most crossings are only a few vertices ahead.
fn count_leading<T>(items: &[T], holds: impl Fn(&T) -> bool) -> usize {
    let mut reach = 1;
    while items.get(reach - 1).is_some_and(&holds) {
        reach *= 2;
    }
    reach / 2 + items[reach / 2..items.len().min(reach - 1)].partition_point(holds)
}

/// `None` on any overflow.
fn machine_floor<C: Coordinate>([[a, b], [c, d]]: Lines<C>) -> Option<Floor<C>> {
    let vector = |from: &Point<C>, to: &Point<C>| {
        Some([
            to[0].minus(&from[0]).to_i128()?,
            to[1].minus(&from[1]).to_i128()?,
        ])
    };
    let cross =
        |u: [i128; 2], v: [i128; 2]| u[0].checked_mul(v[1])?.checked_sub(u[1].checked_mul(v[0])?);
    let (ab, cd) = (vector(a, b)?, vector(c, d)?);
    // The crossing is a + ab * along / whole, and that fraction is positive.
    let along = cross(vector(a, c)?, cd)?.checked_abs()?;
    let whole = cross(ab, cd)?.checked_abs()?;
    let floor = |axis: usize| {
        let numerator = ab[axis].checked_mul(along)?;
        let offset = numerator.div_euclid(whole);
        let is_whole = offset.checked_mul(whole)? == numerator;
        Some((
            C::from_i128(a[axis].to_i128()?.checked_add(offset)?)?,
            is_whole,
        ))
    };
    Some(match floor(0)? {
        (x, false) => (x, None),
        (x, true) => (x, Some(floor(1)?.0)),
    })
}

fn big_floor<C: Coordinate>(segments: Lines<C>) -> Floor<C> {
    let [a, b] = segments.map(|ends| ends.map(|point| point.each_ref().map(C::to_big)));
    let crossing = RationalPoint::meeting(a, b).expect("segments that cross are not parallel");
    let floor = |axis: usize| {
        let (floor, rest) = (&crossing.numerators[axis]).div_rem_euclid(&crossing.denominator);
        let floor = C::from_big(&floor).expect("a value between two coordinates is one too");
        (floor, rest.is_zero())
    };
    let (x, is_whole) = floor(0);
    (x, is_whole.then(|| floor(1).0))
}
