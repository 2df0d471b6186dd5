//! The skyline for any outer-1-planar embedding: each kite gets slopes of its own.
//!
//! The vertex of rank r has its x in the slot [rS, rS + S/2). A kite's diagonals leave the base's
//! ends in perpendicular directions, so they cross on its Thales circle.
//!
//! ```text
//!     slot z   gap   slot w
//!      ├──z─┤       ├─w──┤        w = u + k·(p, q)
//!           ` .   . '             z = v + l·(−q, p)
//!            _ .X. _
//!        . ' .'   `. ` .          (p, q) is the simplest direction
//!      '  . '       ` .  `        that puts X in the gap
//!     u '               ` v
//! ```

use std::cmp::Ordering;

use dashu_int::IBig;

use super::{brackets::Brackets, simplest::simplest_direction};

/// The point of each rank. With n ≤ 2²⁸ every coordinate is below n⁴ and so fits.
pub(super) fn points(brackets: &Brackets) -> Vec<[i128; 2]> {
    let enough = sufficient_half_slot(brackets.vertex_count());
    let mut points = vec![[0; 2]; brackets.vertex_count()];
    let mut half_slot = 1;
    loop {
        let longest_step = place(brackets, half_slot, &mut points);
        if longest_step <= half_slot {
            return points;
        }
        assert!(
            half_slot < enough,
            "no direction is longer than the proven bound"
        );
        half_slot = (longest_step + longest_step / 2).min(enough);
    }
}

/// No direction ever has a component above this.
fn sufficient_half_slot(n: usize) -> i128 {
    let n = n as i128;
    (3 * n * n + 3) / 4 + 2 * n
}

/// Places every vertex and returns the largest component of a direction. If that exceeds
/// `half_slot`, some points were rounded, and serve only to tell how wide the slots must be.
fn place(brackets: &Brackets, half_slot: i128, points: &mut [[i128; 2]]) -> i128 {
    let slot = |rank: u32| 2 * half_slot * i128::from(rank);
    for span in brackets.ground() {
        points[span.right as usize] = [slot(span.right), 0];
    }
    let mut longest_step = 0;
    for (index, bracket) in brackets.list().iter().enumerate() {
        let [u, v] = [bracket.left, bracket.right].map(|end| points[end as usize]);
        if bracket.is_kite {
            let top = brackets.kite_sides(index)[1];
            let gap = [slot(top.left) + half_slot, slot(top.right)];
            let [p, q] = simplest_direction(|direction| locate_crossing(u, v, gap, direction));
            let [run, climb] = advance(gap[1] - u[0], [p, q], half_slot);
            points[top.right as usize] = [u[0] + run, u[1] + climb];
            let [run, climb] = advance(v[0] - gap[0] + 1, [q, p], half_slot);
            points[top.left as usize] = [v[0] - run, v[1] + climb];
            longest_step = longest_step.max(p).max(q);
        } else {
            for side in brackets.sides(index).skip(1) {
                points[side.left as usize] = [slot(side.left), u[1].max(v[1]) + slot(1)];
            }
        }
    }
    longest_step
}

/// The first multiple of `[run, climb]` that covers `distance`; or, if a step could jump over a
/// slot, the point of that line at `distance`, rounded down.
fn advance(distance: i128, [run, climb]: [i128; 2], half_slot: i128) -> [i128; 2] {
    if run.max(climb) <= half_slot {
        let steps = (distance + run - 1) / run;
        [steps * run, steps * climb]
    } else {
        [
            distance,
            distance / run * climb + distance % run * climb / run,
        ]
    }
}

/// Whether the direction is too flat, right or too steep for the crossing to fall in the open `gap`.
fn locate_crossing(u: [i128; 2], v: [i128; 2], gap: [i128; 2], direction: [i128; 2]) -> Ordering {
    let side = |x: i128| crossing_against(x - u[0], v[0] - x, v[1] - u[1], direction);
    if side(gap[1]).is_ge() {
        Ordering::Less
    } else if side(gap[0]).is_le() {
        Ordering::Greater
    } else {
        Ordering::Equal
    }
}

/// How the crossing's x compares with an x that is `before` past u and `after` short of v.
fn crossing_against(before: i128, after: i128, rise: i128, [p, q]: [i128; 2]) -> Ordering {
    // Each product has one factor below 2⁶⁴ and two below 2³¹.
    if (before | after | rise.abs()) >> 64 == 0 && (p | q) >> 31 == 0 {
        return (p * (after * p + rise * q)).cmp(&(before * q * q));
    }
    let [before, after, rise, p, q] = [before, after, rise, p, q].map(IBig::from);
    (&p * (after * &p + rise * &q)).cmp(&(before * &q * &q))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comparisons_do_not_depend_on_scale() {
        // Over a level base of width 5, the direction (1, 2) crosses at x = 1.
        for (length, step) in [
            (1, 1),
            (1 << 61, 1 << 29),
            (1 << 100, 1),
            (1 << 100, 1 << 56),
        ] {
            let against = |x: i128| crossing_against(x, 5 * length - x, 0, [step, 2 * step]);
            let around = [length - 1, length, length + 1].map(against);
            assert_eq!(around, [Ordering::Greater, Ordering::Equal, Ordering::Less]);
        }
    }
}
