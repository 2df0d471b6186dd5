//! Coordinates, exactly as typed.

use dashu_int::{IBig, UBig, ops::BitTest};

use crate::{
    error::{Result, malformed, quoted, within},
    limits,
};

/// A rational number, not always in lowest terms.
#[derive(Clone, Debug)]
pub(crate) enum Exact {
    /// Never `i64::MIN`, so that it can be negated.
    Small(i64),
    Ratio(Box<(IBig, UBig)>),
}

impl Exact {
    /// Reads an integer, a decimal with an optional exponent, or `p/q`, found at offset `at`.
    #[inline]
    pub fn parse(text: &str, at: usize) -> Result<Self> {
        match text.parse() {
            Ok(value) if value != i64::MIN => Ok(Self::Small(value)),
            _ => Self::parse_fraction(text.trim(), at),
        }
    }

    fn parse_fraction(text: &str, at: usize) -> Result<Self> {
        let (above, below) = text.split_once('/').unwrap_or((text, "1"));
        match (decimal(above.trim(), at)?, decimal(below.trim(), at)?) {
            (Some((p, p_scale)), Some((q, q_scale))) if !q.is_zero() => {
                let (sign, q) = q.into_parts();
                Ok(Self::ratio(p * q_scale * sign, q * p_scale))
            }
            _ => Err(malformed(
                at,
                format!("the coordinate {} is not a finite number", quoted(text)),
                "write an integer, a decimal such as -1.25 or a fraction such as \"2/3\"",
            )),
        }
    }

    fn ratio(numerator: IBig, denominator: UBig) -> Self {
        match i64::try_from(&numerator) {
            Ok(value) if denominator.is_one() && value != i64::MIN => Self::Small(value),
            _ => Self::Ratio(Box::new((numerator, denominator))),
        }
    }

    pub fn into_ratio(self) -> (IBig, UBig) {
        match self {
            Self::Small(value) => (value.into(), UBig::ONE),
            Self::Ratio(ratio) => *ratio,
        }
    }

    /// The memory that the digits fill, beyond a machine integer.
    pub fn bytes(&self) -> usize {
        match self {
            Self::Small(_) => 0,
            Self::Ratio(ratio) => (ratio.0.bit_len() + ratio.1.bit_len()) / 8,
        }
    }

    /// The nearest float, for remarks; it decides nothing.
    pub fn approximate(&self) -> f64 {
        let (numerator, denominator) = self.clone().into_ratio();
        numerator.to_f64().value() / denominator.to_f64().value()
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Small(value) => Self::Small(-value),
            Self::Ratio(ratio) => Self::ratio(-ratio.0, ratio.1),
        }
    }

    /// The middle of the interval of length `size` that starts here.
    pub fn centre(self, size: Self) -> Self {
        let ((a, b), (c, d)) = (self.into_ratio(), size.into_ratio());
        let (numerator, denominator) = (a * &d * 2u8 + c * &b, b * d * 2u8);
        if (&numerator % IBig::from(denominator.clone())).is_zero() {
            return Self::ratio(numerator / denominator, UBig::ONE);
        }
        Self::ratio(numerator, denominator)
    }
}

impl PartialEq for Exact {
    fn eq(&self, other: &Self) -> bool {
        let ((a, b), (c, d)) = (self.clone().into_ratio(), other.clone().into_ratio());
        a * d == c * b
    }
}

/// A decimal as a numerator and a power of ten, or `None` if `text` is not one.
fn decimal(text: &str, at: usize) -> Result<Option<(IBig, UBig)>> {
    fn unsigned(text: &str) -> (bool, &str) {
        let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
        (text.starts_with('-'), digits)
    }
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let ((negative, mantissa), (shrinks, exponent)) = (unsigned(mantissa), unsigned(exponent));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits_only = |part: &&str| part.bytes().all(|byte| byte.is_ascii_digit());
    let complete = whole.len() + fraction.len() > 0 && !exponent.is_empty();
    if !complete || ![whole, fraction, exponent].iter().all(digits_only) {
        return Ok(None);
    }
    let fraction = fraction.trim_end_matches('0');
    let exponent = exponent.parse().unwrap_or(usize::MAX);
    let length = exponent.saturating_add(whole.len() + fraction.len());
    within(length, limits::DIGITS, "digits in a number", at)?;

    let (up, down) = match shrinks {
        true => (0, exponent + fraction.len()),
        false => (exponent, fraction.len()),
    };
    let power = |exponent| UBig::from(10u8).pow(exponent - up.min(down));
    let digits = ["0", whole, fraction].concat().parse::<IBig>().ok();
    Ok(digits.map(|digits| {
        (
            if negative { -digits } else { digits } * power(up),
            power(down),
        )
    }))
}
