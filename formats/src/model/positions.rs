//! From rational positions to an integer drawing, within a budget of memory.

use dashu_int::{
    IBig, UBig,
    ops::{BitTest, Gcd},
};
use foldhash::HashMap;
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
    /// The bends of each edge, up to the last that has any.
    bends: Vec<Vec<[Exact; 2]>>,
    bend_count: usize,
    pub routes_may_hold_ends: bool,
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
            bends: Vec::new(),
            bend_count: 0,
            routes_may_hold_ends: false,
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
        self.account(&point, at)?;
        self.points[index] = Some(point);
        Ok(())
    }

    pub fn bend(&mut self, edge: usize, bends: Vec<[Exact; 2]>, at: usize) -> Result<()> {
        if !bends.is_empty() {
            self.bend_count += bends.len();
            within(self.bend_count, limits::EDGES, "bends", at)?;
            bends.iter().try_for_each(|bend| self.account(bend, at))?;
            self.bends
                .resize(self.bends.len().max(edge + 1), Vec::new());
            self.bends[edge] = bends;
        }
        Ok(())
    }

    /// Keeps the bends of those `links` that are edges of the simple graph. Returns a note if
    /// that loses a route.
    pub fn simplify(&mut self, links: &[[u32; 2]]) -> Option<String> {
        if self.bends.is_empty() {
            return None;
        }
        let mut routes = std::mem::take(&mut self.bends).into_iter();
        let (mut first, mut differ) = (HashMap::default(), false);
        for &[a, b] in links {
            let mut route = routes.next().unwrap_or_default();
            if a == b {
                continue;
            }
            if self.routes_may_hold_ends {
                let point = |end: u32| self.points.get(end as usize)?.as_ref();
                route.pop_if(|last| Some(&*last) == point(b));
                if !route.is_empty() && route.first() == point(a) {
                    route.remove(0);
                }
            }
            let next = (self.bends.len(), a);
            let (edge, source) = *first.entry([a.min(b), a.max(b)]).or_insert(next);
            if edge == self.bends.len() {
                self.bends.push(route);
                continue;
            }
            if source != a {
                route.reverse();
            }
            differ |= route != self.bends[edge];
        }
        let note = "repeated edges take different routes; only the first of them is read";
        differ.then(|| note.into())
    }

    /// Takes `point` into the common denominator and the budget.
    fn account(&mut self, point: &[Exact; 2], at: usize) -> Result<()> {
        for coordinate in point {
            self.spent += coordinate.bytes();
            if let Exact::Ratio(ratio) = coordinate {
                let rest = &self.scale % &ratio.1;
                if !rest.is_zero() {
                    self.scale *= &ratio.1 / rest.gcd(&ratio.1);
                }
            }
        }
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
        let coordinates = 2 * (self.points.len() + self.bend_count);
        let growth = (self.scale.bit_len() / 8).saturating_mul(coordinates);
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
        let scaled = |coordinate: Exact| {
            let (numerator, denominator) = coordinate.into_ratio();
            numerator * (&self.scale / denominator)
        };
        let mut drawing = match self.scale.is_one().then(|| small.collect()).flatten() {
            Some(points) => Drawing::from_i64(points, edges)?,
            None => {
                let points = self.points.into_iter().flatten();
                Drawing::new(points.map(|point| point.map(scaled)), edges)?
            }
        };
        if !self.bends.is_empty() {
            let routes = self.bends.into_iter().map(Vec::into_iter);
            drawing = drawing.with_bends(routes.map(|route| route.map(|p| p.map(scaled))))?;
        }
        Ok((drawing, self.scale.into()))
    }
}
