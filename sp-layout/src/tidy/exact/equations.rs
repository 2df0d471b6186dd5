//! Homogeneous linear equations over the integers, and solutions of them near a real one.

use dashu_int::{
    IBig, UBig,
    ops::{Gcd, UnsignedAbs},
};

/// The terms of a sum that must be 0, by ascending unknown.
pub type Row = Vec<(usize, IBig)>;

/// A coefficient serves as a pivot if it has this share of the greatest. A lesser one would
/// magnify the rounding of the other unknowns.
const FAIR_PIVOT: f64 = 0.6;

/// Equations in echelon form.
pub struct Equations {
    /// Each row with the unknown that it is solved for. No later row holds that unknown.
    rows: Vec<(usize, Row)>,
    /// For each unknown, its place in `rows`.
    solved_by: Vec<Option<usize>>,
}

impl Equations {
    pub fn new(unknowns: usize) -> Self {
        Self {
            rows: Vec::new(),
            solved_by: vec![None; unknowns],
        }
    }

    /// Adds a row, and solves it for an unknown from `preferred` on if it has one. `length` is
    /// the distance that one step of an unknown stands for.
    pub fn add(&mut self, row: Row, preferred: usize, length: impl Fn(usize) -> f64) {
        let row = self.reduced(row, None);
        let from = row.partition_point(|term| term.0 < preferred);
        let candidates = if from < row.len() { &row[from..] } else { &row };
        let size = |(unknown, c): &(usize, IBig)| c.to_f64().value().abs() / length(*unknown);
        let fair = FAIR_PIVOT * candidates.iter().map(size).fold(0.0, f64::max);
        if let Some(&(pivot, _)) = candidates.iter().rfind(|term| size(term) >= fair) {
            self.solved_by[pivot] = Some(self.rows.len());
            self.rows.push((pivot, row));
        }
    }

    /// `row` without the unknowns that are solved for, other than `own`.
    fn reduced(&self, mut row: Row, own: Option<usize>) -> Row {
        loop {
            let others = row.iter().filter(|term| Some(term.0) != own);
            let Some(first) = others.filter_map(|term| self.solved_by[term.0]).min() else {
                return row;
            };
            let (pivot, other) = &self.rows[first];
            row = eliminate(&row, other, *pivot);
        }
    }

    /// For each free unknown, a step such that all choices of multiples give integers throughout.
    pub fn steps(&mut self) -> Vec<Option<UBig>> {
        let free = |solved: &Option<usize>| solved.is_none().then_some(UBig::ONE);
        let mut steps: Vec<_> = self.solved_by.iter().map(free).collect();
        for i in (0..self.rows.len()).rev() {
            let (pivot, row) = (self.rows[i].0, std::mem::take(&mut self.rows[i].1));
            let row = self.reduced(row, Some(pivot));
            let divisor = coefficient(&row, pivot).unsigned_abs();
            for (unknown, c) in &row {
                if let Some(step) = &mut steps[*unknown] {
                    let common = (&divisor).gcd(&*step * c.unsigned_abs());
                    *step *= &divisor / common;
                }
            }
            self.rows[i].1 = row;
        }
        steps
    }

    /// Fills in the unknowns that are solved for. The others are multiples of their `steps`.
    pub fn complete(&self, values: &mut [IBig]) {
        for (pivot, row) in &self.rows {
            let others = row.iter().filter(|term| term.0 != *pivot);
            let sum: IBig = others.map(|(unknown, c)| c * &values[*unknown]).sum();
            values[*pivot] = -sum / coefficient(row, *pivot);
        }
    }
}

fn coefficient(row: &Row, unknown: usize) -> &IBig {
    &row[row.partition_point(|term| term.0 < unknown)].1
}

/// The combination of two rows that lacks `unknown`, in lowest terms.
fn eliminate(row: &Row, other: &Row, unknown: usize) -> Row {
    let (mine, theirs) = (coefficient(row, unknown), coefficient(other, unknown));
    let scaled = row.iter().map(|(u, c)| (*u, c * theirs));
    let mut terms: Row = scaled
        .chain(other.iter().map(|(u, c)| (*u, -(c * mine))))
        .collect();
    terms.sort_by_key(|term| term.0);
    terms.dedup_by(|later, earlier| {
        let same = later.0 == earlier.0;
        if same {
            earlier.1 += &later.1;
        }
        same
    });
    terms.retain(|term| !term.1.is_zero());
    let common = |so_far: UBig, term: &(usize, IBig)| match so_far.is_one() {
        true => so_far,
        false => so_far.gcd((&term.1).unsigned_abs()),
    };
    let common = IBig::from(terms.iter().fold(UBig::ZERO, common));
    if !common.is_one() {
        terms.iter_mut().for_each(|term| term.1 /= &common);
    }
    terms
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn multiples_of_the_steps_solve_every_row_in_integers() {
        let rows = [
            [3, 0, -7, 2, 0],
            [0, 5, 4, 0, -6],
            [3, 5, -3, 2, -6],
            [1, 1, 0, 9, 4],
        ];
        let mut equations = Equations::new(5);
        for row in rows {
            let terms = row.into_iter().enumerate().filter(|term| term.1 != 0);
            equations.add(terms.map(|(u, c)| (u, c.into())).collect(), 0, |_| 1.0);
        }
        let steps = equations.steps();
        assert_eq!(
            steps.iter().flatten().count(),
            2,
            "the third row is the sum of two others"
        );
        let multiple = |(step, k): (Option<UBig>, u8)| IBig::from(step.unwrap_or_default() * k);
        let mut values: Vec<IBig> = steps.into_iter().zip(1..).map(multiple).collect();
        equations.complete(&mut values);
        assert!(values.iter().all(|value| !value.is_zero()));
        for row in rows {
            let sum: IBig = row.iter().zip(&values).map(|(&c, value)| c * value).sum();
            assert_eq!(sum, IBig::ZERO);
        }
    }
}
