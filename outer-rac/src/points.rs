//! Between exact coordinates and floats.

use dashu_int::{
    IBig, UBig,
    ops::{BitTest, Gcd, UnsignedAbs},
};
use rac_verify::Drawing;

use crate::error::Error;

/// An exact rational coordinate: from an integer, a fraction, or the very value of a float.
#[derive(Clone, Debug)]
pub struct Coordinate {
    numerator: IBig,
    denominator: UBig,
}

impl Coordinate {
    /// `numerator / denominator`.
    pub fn ratio(numerator: impl Into<IBig>, denominator: impl Into<IBig>) -> Result<Self, Error> {
        let (sign, denominator) = denominator.into().into_parts();
        if denominator.is_zero() {
            return Err(Error::invalid("a coordinate has the denominator 0"));
        }
        let numerator = numerator.into() * sign;
        Ok(Self {
            numerator,
            denominator,
        })
    }

    /// The value that `float` has in binary. Nothing is rounded, so `0.1` is not a tenth.
    pub fn from_f64(float: f64) -> Result<Self, Error> {
        if !float.is_finite() {
            let message = format!("the coordinate {float} is not a finite number");
            return Err(Error::invalid(message));
        }
        let (biased, fraction) = ((float.to_bits() >> 52) & 0x7ff, float.to_bits() << 12 >> 12);
        let mantissa = fraction | u64::from(biased > 0) << 52;
        if mantissa == 0 {
            return Ok(0.into());
        }
        let zeros = mantissa.trailing_zeros();
        let exponent = biased.max(1) as isize - 1075 + zeros as isize;
        let odd = IBig::from(mantissa >> zeros) * float.signum() as i8;
        Ok(Self {
            numerator: odd << exponent.max(0) as usize,
            denominator: UBig::ONE << (-exponent).max(0) as usize,
        })
    }
}

impl<T: Into<IBig>> From<T> for Coordinate {
    fn from(integer: T) -> Self {
        Self {
            numerator: integer.into(),
            denominator: UBig::ONE,
        }
    }
}

/// The function that multiplies each of `points` by their common denominator.
pub fn to_integers<'a, P: Iterator<Item = &'a [Coordinate; 2]>>(
    points: P,
) -> impl Fn(&[Coordinate; 2]) -> [IBig; 2] + use<P> {
    let common = points.flatten().fold(UBig::ONE, |common, next| {
        let missing = &next.denominator / (&common).gcd(&next.denominator);
        common * missing
    });
    move |point| {
        point
            .each_ref()
            .map(|c| &c.numerator * (&common / &c.denominator))
    }
}

/// Maps a drawing into the square from −1 to 1, with one scale for both axes.
pub struct Frame {
    /// Twice the middle, which keeps it whole.
    middle: [IBig; 2],
    /// Low bits to drop, so that numbers of any size fit a float.
    shift: usize,
    side: f64,
}

impl Frame {
    pub fn of(drawing: &Drawing) -> Self {
        let drawing = drawing.subdivided();
        let range = |axis: usize| {
            let values = || drawing.points().map(|point| point[axis].clone());
            [values().min(), values().max()].map(Option::unwrap_or_default)
        };
        let [[left, right], [bottom, top]] = [range(0), range(1)];
        let side = (&right - &left)
            .max(&top - &bottom)
            .unsigned_abs()
            .max(UBig::ONE);
        let shift = side.bit_len().saturating_sub(512);
        Self {
            middle: [left + right, bottom + top],
            shift,
            side: (side >> shift).to_f64().value(),
        }
    }

    pub fn place(&self, point: [IBig; 2]) -> [f64; 2] {
        [0, 1].map(|axis| {
            let offset = (&point[axis] * 2u8 - &self.middle[axis]) >> self.shift;
            offset.to_f64().value() / self.side
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floats_keep_their_very_value() {
        let exact = |float| {
            let found = Coordinate::from_f64(float).unwrap();
            (found.numerator, found.denominator)
        };
        assert_eq!(exact(-0.75), ((-3).into(), 4u8.into()));
        assert_eq!(exact(-0.0), (0.into(), UBig::ONE));
        assert_eq!(exact(2f64.powi(100)), (IBig::ONE << 100, UBig::ONE));
        assert_eq!(exact(f64::from_bits(1)), (1.into(), UBig::ONE << 1074));
        assert!(Coordinate::from_f64(f64::NAN).is_err());
    }

    #[test]
    fn a_frame_takes_numbers_past_any_float() {
        let far = IBig::ONE << 5000;
        let points = [[&far * 4, &far * 1], [&far * 8, &far * 3]];
        let frame = Frame::of(&Drawing::new::<IBig>(points.clone(), vec![]).unwrap());
        assert_eq!(points.map(|p| frame.place(p)), [[-1.0, -0.5], [1.0, 0.5]]);
    }
}
