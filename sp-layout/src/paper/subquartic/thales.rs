//! A short integer direction towards a chosen point of a Thales circle.
//!
//! ```text
//!          .--c--.         The line of direction (p, q) through u and the line of
//!        /  /  `-. \       direction (−q, p) through v meet at a right angle, so their
//!       | /       `v       common point c is on the circle with diameter uv. Turning
//!       u/  . . ' '        (p, q) by an angle a moves c along it by a·|uv|.
//! ```

use dashu_int::IBig;
use dashu_int::ops::Abs;

use crate::paper::Point;

/// Directions whose smaller term is at most this are tried before the one that always works.
const SIMPLE: u32 = 32;

/// Where a crossing should be, measured from the left pole.
pub(super) struct Goal {
    /// The right pole.
    pub base: Point,
    /// Twice the x of the crossing, which is at least a slot away from either pole's.
    pub twice_x: IBig,
    /// The width of a slot. The crossing must miss its x by less than a quarter of this.
    pub slot: IBig,
}

/// A direction `(p, q)` with positive terms that meets `goal`, found in a bounded number of steps.
pub(super) fn direction(goal: &Goal) -> Point {
    let [width, height] = &goal.base;
    let fine: IBig = 4 * (width + height.abs()) / &goal.slot + 1;
    let aim = goal.aim(&fine);
    let [minor, major] = if aim[0] < aim[1] { [0, 1] } else { [1, 0] };
    let scaled = |axis: usize, term: &IBig| aim.each_ref().map(|c| nearest(c * term, &aim[axis]));
    (1..=SIMPLE)
        .map(|term| scaled(minor, &term.into()))
        .take_while(|simple| simple[major] <= fine)
        .find(|simple| goal.is_met_by(simple))
        // The root and this rounding each turn the direction by at most 1/(2·fine).
        .unwrap_or_else(|| scaled(major, &fine))
}

impl Goal {
    /// The circle's upper point at the wanted x, times `2 * precision`, rounded down.
    fn aim(&self, precision: &IBig) -> Point {
        let ([width, height], twice_x) = (&self.base, &self.twice_x);
        let chord_squared: IBig = height * height + twice_x * (2 * width - twice_x);
        let chord = (chord_squared * precision * precision).nth_root(2);
        [twice_x * precision, height * precision + chord]
    }

    fn is_met_by(&self, [p, q]: &Point) -> bool {
        let [width, height] = &self.base;
        let norm = p * p + q * q;
        // The crossing's x is p·(p·width + q·height) / norm.
        let miss: IBig = 4 * p * (p * width + q * height) - 2 * &self.twice_x * &norm;
        miss.abs() < &self.slot * norm
    }
}

/// The integer nearest to `a / b`, which must not be negative.
pub(super) fn nearest(a: IBig, b: &IBig) -> IBig {
    (2 * a + b) / (2 * b)
}

#[cfg(test)]
mod tests {
    use fixtures::Rng;

    use super::*;

    #[test]
    fn the_crossing_lands_in_its_window_on_bases_of_any_slope() {
        let mut rng = Rng(1);
        let mut long = 0;
        for _ in 0..20_000 {
            let mut up_to_bits = |bits| {
                let bound = 1 << rng.below(bits);
                rng.below(bound)
            };
            let slot = 1u64 << up_to_bits(5);
            let [left, right] = [0; 2].map(|_| slot + slot * up_to_bits(16) as u64);
            let height = IBig::from(up_to_bits(30)) * slot * [1, -1][rng.below(2)];
            let goal = Goal {
                base: [(left + right).into(), height],
                twice_x: (2 * left).into(),
                slot: slot.into(),
            };
            let found = direction(&goal);
            assert!(found.iter().all(|term| *term > IBig::ZERO));
            assert!(goal.is_met_by(&found), "{:?} {left}", goal.base);
            long += usize::from(found.iter().all(|term| *term > SIMPLE.into()));
        }
        assert!(long > 100, "only {long} directions were not simple");
    }
}
