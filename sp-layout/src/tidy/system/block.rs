//! Matrices of two rows and two columns.

use std::ops::{AddAssign, Mul, Neg};

use crate::tidy::space::Point;

/// A block above the diagonal, with its row and its column.
pub struct Entry {
    pub ends: [u32; 2],
    pub block: Block,
}

/// A tiny or negative pivot is rounding error, and a small one stands in for it.
pub fn sound_pivot(pivot: f64) -> f64 {
    if pivot < 1e-12 { 1e-7 } else { pivot }
}

/// The two columns.
#[derive(Clone, Copy, Default)]
pub struct Block([Point; 2]);

impl Block {
    pub const ZERO: Self = Self([Point::ZERO; 2]);

    pub fn scaling(factor: f64) -> Self {
        Self([Point::new(factor, 0.0), Point::new(0.0, factor)])
    }

    /// `left · rightᵀ`.
    pub fn outer(left: Point, right: Point) -> Self {
        Self([left * right.x, left * right.y])
    }

    pub fn columns(self) -> [Point; 2] {
        self.0
    }

    pub fn trace(self) -> f64 {
        self.0[0].x + self.0[1].y
    }

    pub fn transposed(self) -> Self {
        let [a, b] = self.0;
        Self([Point::new(a.x, b.x), Point::new(a.y, b.y)])
    }

    /// Without a branch, which could not be predicted.
    pub fn transposed_if(self, wanted: bool) -> Self {
        let [a, b] = self.0;
        let across = [a.y, b.x];
        let [below, above] = [wanted, !wanted].map(|i| across[usize::from(i)]);
        Self([Point::new(a.x, below), Point::new(above, b.y)])
    }

    /// The lower triangular `R` with `R · self · Rᵀ = I`, for a symmetric positive definite block.
    /// Unlike the inverse, it loses no soft direction beside a very stiff one.
    pub fn inverse_root(self) -> Self {
        let scale = |pivot| 1.0 / sound_pivot(pivot).sqrt();
        let first = scale(self.0[0].x);
        let below = self.0[0].y * first;
        let second = scale(self.0[1].y - below * below);
        Self([
            Point::new(first, -below * first * second),
            Point::new(0.0, second),
        ])
    }
}

impl AddAssign for Block {
    fn add_assign(&mut self, other: Self) {
        self.0[0] += other.0[0];
        self.0[1] += other.0[1];
    }
}

impl Neg for Block {
    type Output = Self;
    fn neg(self) -> Self {
        Self([-self.0[0], -self.0[1]])
    }
}

impl Mul<Point> for Block {
    type Output = Point;
    fn mul(self, p: Point) -> Point {
        self.0[0] * p.x + self.0[1] * p.y
    }
}

impl Mul for Block {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self([self * other.0[0], self * other.0[1]])
    }
}
