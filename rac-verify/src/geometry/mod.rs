//! Exact predicates on integer points.

mod coordinate;
mod rounding;

use std::cmp::Ordering;

pub(crate) use coordinate::{Coordinate, is_narrow};
use dashu_int::IBig;
pub(crate) use rounding::rank_of_crossing;

pub(crate) type Point<C> = [C; 2];

/// The direction from one point to another.
pub(crate) struct Vector<C>([C; 2]);

impl<C: Coordinate> Vector<C> {
    pub fn between(from: &Point<C>, to: &Point<C>) -> Self {
        Self([to[0].minus(&from[0]), to[1].minus(&from[1])])
    }

    /// `Greater` if `other` points to the left of `self`, `Equal` if they are parallel.
    pub fn turn_to(&self, other: &Self) -> Ordering {
        let ([ax, ay], [bx, by]) = (&self.0, &other.0);
        C::compare_products([ax, by], [ay, bx])
    }

    pub fn is_perpendicular_to(&self, other: &Self) -> bool {
        let ([ax, ay], [bx, by]) = (&self.0, &other.0);
        let zero = ay.minus(ay);
        C::compare_products([ax, bx], [&zero.minus(ay), by]).is_eq()
    }
}

/// A point with rational coordinates, such as a crossing.
#[derive(Clone, Debug)]
pub struct RationalPoint {
    /// The numerators of x and y.
    pub numerators: [IBig; 2],
    /// Their common denominator: positive, and not always the least.
    pub denominator: IBig,
}

impl RationalPoint {
    /// Where two lines meet, each given by two points; `None` if they are parallel.
    pub(crate) fn meeting([a, b]: [Point<IBig>; 2], [c, d]: [Point<IBig>; 2]) -> Option<Self> {
        let cross = |u: &Vector<IBig>, v: &Vector<IBig>| &u.0[0] * &v.0[1] - &u.0[1] * &v.0[0];
        let (ab, cd) = (Vector::between(&a, &b), Vector::between(&c, &d));
        let (along, denominator) = (cross(&Vector::between(&a, &c), &cd), cross(&ab, &cd));
        let (along, denominator) = match denominator.cmp(&IBig::ZERO) {
            Ordering::Equal => return None,
            Ordering::Less => (-along, -denominator),
            Ordering::Greater => (along, denominator),
        };
        Some(Self {
            numerators: [0, 1].map(|i| &a[i] * &denominator + &ab.0[i] * &along),
            denominator,
        })
    }
}
