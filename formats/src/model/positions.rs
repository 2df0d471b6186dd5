//! From rational positions to an integer drawing, within a budget of memory.

use dashu_int::{
    IBig, UBig,
    ops::{BitTest, Gcd},
};
use rac_verify::{Drawing, DrawingError};

use super::Exact;
use crate::{
    ErrorKind, ReadError,
    error::{Result, within},
    limits,
};

/// The positions read so far, and the least common multiple of their denominators.
pub(super) struct Positions {
    points: Vec<Option<[Exact; 2]>>,
    scale: UBig,
    /// The bytes of the large numbers in `points`.
    spent: usize,
    budget: usize,
}

/// A little over the bits in a number of `limits::DIGITS` digits.
const SCALE_BITS: usize = limits::DIGITS * 10 / 3;

impl Positions {
    pub fn new(budget: usize) -> Self {
        Self {
            points: Vec::new(),
            scale: UBig::ONE,
            spent: 0,
            budget,
        }
    }

    pub fn set(&mut self, vertex: u32, point: [Exact; 2], at: usize) -> Result<()> {
        let index = vertex as usize;
        if index >= self.points.len() {
            self.points.resize(index + 1, None);
        }
        for coordinate in &point {
            self.spent += coordinate.bytes();
            if let Exact::Ratio(ratio) = coordinate {
                let rest = &self.scale % &ratio.1;
                if !rest.is_zero() {
                    self.scale *= &ratio.1 / rest.gcd(&ratio.1);
                }
            }
        }
        self.points[index] = Some(point);
        if self.scale.bit_len() > SCALE_BITS {
            within(
                usize::MAX,
                limits::DIGITS,
                "digits in the common denominator",
                at,
            )?;
        }
        if self.bytes_when_scaled() > self.budget {
            let message = "the coordinates would fill more memory than the limit allows for a \
                           file of this size, once they are written out over one denominator";
            let remedy = "use smaller exponents and fewer different denominators";
            return Err(ReadError::new(ErrorKind::Limit, message, remedy).at(at));
        }
        Ok(())
    }

    pub fn bytes_when_scaled(&self) -> usize {
        let growth = (self.scale.bit_len() / 8).saturating_mul(2 * self.points.len());
        self.spent.saturating_add(growth)
    }

    pub fn first_missing(&self, vertex_count: usize) -> Option<u32> {
        let gap = self.points.iter().position(Option::is_none);
        let first = gap.unwrap_or(self.points.len());
        (first < vertex_count).then_some(first as u32)
    }

    /// The drawing, and the factor by which it is larger than the positions.
    pub fn finish(
        self,
        edges: Vec<[u32; 2]>,
    ) -> std::result::Result<(Drawing, IBig), DrawingError> {
        let small = self.points.iter().map(|point| match point {
            Some([Exact::Small(x), Exact::Small(y)]) => Some([*x, *y]),
            _ => None,
        });
        if let Some(points) = small.collect() {
            return Ok((Drawing::from_i64(points, edges)?, IBig::ONE));
        }
        let scaled = |coordinate: Exact| {
            let (numerator, denominator) = coordinate.into_ratio();
            numerator * (&self.scale / denominator)
        };
        let points = self.points.into_iter().flatten().map(|p| p.map(scaled));
        Ok((Drawing::new(points, edges)?, self.scale.into()))
    }
}
