//! The three integer types that the predicates run on.
//!
//! A predicate takes differences of coordinates and compares two products of them. Each type
//! does both without overflow for every value that [`Coordinate::from_big`] lets in.

use std::cmp::Ordering;

use dashu_int::IBig;

pub(crate) trait Coordinate: Ord + Clone {
    /// `None` if differences of such values might not fit the type.
    fn from_big(value: &IBig) -> Option<Self> {
        Self::from_i128(value.try_into().ok()?)
    }
    fn to_big(&self) -> IBig;
    fn from_i128(value: i128) -> Option<Self>;
    fn to_i128(&self) -> Option<i128>;
    fn minus(&self, other: &Self) -> Self;
    /// Compares `a[0] * a[1]` with `b[0] * b[1]`.
    fn compare_products(a: [&Self; 2], b: [&Self; 2]) -> Ordering;
}

/// Whether `value` may be used as an `i64` coordinate.
pub(crate) fn is_narrow(value: i64) -> bool {
    value.unsigned_abs() < 1 << 62
}

impl Coordinate for i64 {
    fn to_big(&self) -> IBig {
        IBig::from(*self)
    }

    fn from_i128(value: i128) -> Option<Self> {
        value.try_into().ok().filter(|&v| is_narrow(v))
    }

    fn to_i128(&self) -> Option<i128> {
        Some((*self).into())
    }

    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    fn compare_products(a: [&Self; 2], b: [&Self; 2]) -> Ordering {
        let product = |[&p, &q]: [&i64; 2]| i128::from(p) * i128::from(q);
        product(a).cmp(&product(b))
    }
}

impl Coordinate for i128 {
    fn to_big(&self) -> IBig {
        IBig::from(*self)
    }

    fn from_i128(value: i128) -> Option<Self> {
        (value.unsigned_abs() < 1 << 126).then_some(value)
    }

    fn to_i128(&self) -> Option<i128> {
        Some(*self)
    }

    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    fn compare_products(a: [&Self; 2], b: [&Self; 2]) -> Ordering {
        wide_product(*a[0], *a[1]).cmp(&wide_product(*b[0], *b[1]))
    }
}

/// `p * q` as `high * 2^128 + low`; such pairs order as the products do.
fn wide_product(p: i128, q: i128) -> (i128, u128) {
    let (p_bits, q_bits) = (p.cast_unsigned(), q.cast_unsigned());
    let (low, high) = p_bits.carrying_mul(q_bits, 0);
    // Read as unsigned, a negative factor is 2^128 too large, which adds the other to `high`.
    let excess = |factor: i128, other: u128| if factor < 0 { other } else { 0 };
    let high = high
        .wrapping_sub(excess(p, q_bits))
        .wrapping_sub(excess(q, p_bits));
    (high.cast_signed(), low)
}

impl Coordinate for IBig {
    fn from_big(value: &IBig) -> Option<Self> {
        Some(value.clone())
    }

    fn to_big(&self) -> IBig {
        self.clone()
    }

    fn from_i128(value: i128) -> Option<Self> {
        Some(value.into())
    }

    fn to_i128(&self) -> Option<i128> {
        self.try_into().ok()
    }

    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    fn compare_products(a: [&Self; 2], b: [&Self; 2]) -> Ordering {
        (a[0] * a[1]).cmp(&(b[0] * b[1]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wide_products_equal_big_ones() {
        let powers = [0, 1, 63, 64, 65, 100, 126].map(|bits| 1i128 << bits);
        let values = powers.iter().flat_map(|p| [p - 1, *p, p + 1, 1 - p, -p]);
        let values: Vec<i128> = values.chain([i128::MAX, -i128::MAX]).collect();
        for &p in &values {
            for &q in &values {
                let (high, low) = wide_product(p, q);
                let joined = (IBig::from(high) << 128) + IBig::from(low);
                assert_eq!(joined, IBig::from(p) * IBig::from(q), "{p} * {q}");
            }
        }
    }
}
