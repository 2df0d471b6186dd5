//! The skyline with x = rank and crossed edges of slopes +1 and −1.
//!
//! With the slopes fixed, a kite closes only if its base is tilted by the right amount. So one pass
//! from the inside out finds the rises that each bracket allows, and one from the outside in puts
//! every corner as low as they permit. Both take linear time.
//!
//! ```text
//!      z   w
//!       \ /
//!        X          x of the crossing = (u + v + rise) / 2,
//!       / \         which must lie strictly between z and w
//!      u   \    ┬
//!           \   │ −rise
//!            v  ┴
//! ```

use super::brackets::{Bracket, Brackets, Span};

/// Stands for "no limit". Real limits are below n·(2 + ln n), so this is never mistaken for one.
const FREE: i64 = 1 << 60;

/// The values that y(right) − y(left) may take for a span, ends included.
#[derive(Clone, Copy)]
pub(super) struct Rises {
    least: i64,
    most: i64,
}

impl Rises {
    const ANY: Self = Self {
        least: -FREE,
        most: FREE,
    };

    fn of(span: Span, all: &[Self]) -> Self {
        span.index.map_or(Self::ANY, |index| all[index])
    }

    fn narrow(&mut self, least: i64, most: i64) {
        self.least = self.least.max(least);
        self.most = self.most.min(most);
    }
}

/// The rises of each bracket, or the ranks of the ends of one that has none.
pub(super) fn allowed_rises(brackets: &Brackets) -> Result<Vec<Rises>, [u32; 2]> {
    let mut all = vec![Rises::ANY; brackets.list().len()];
    let mut sides = Vec::new();
    for (index, &bracket) in brackets.list().iter().enumerate().rev() {
        let rises = if bracket.is_kite {
            kite_rises(brackets.kite_sides(index), &all)
        } else {
            sides.clear();
            sides.extend(brackets.sides(index));
            polygon_rises(bracket, &sides, &all)
        };
        if rises.least > rises.most {
            return Err([bracket.left, bracket.right]);
        }
        all[index] = rises;
    }
    Ok(all)
}

fn kite_rises(sides: [Span; 3], all: &[Rises]) -> Rises {
    let [u, z, w, v] = [sides[0].left, sides[1].left, sides[2].left, sides[2].right].map(i64::from);
    let [left, top, right] = sides.map(|side| Rises::of(side, all));
    let mut rises = Rises {
        least: 2 * z + 1 - u - v,
        most: 2 * w - 1 - u - v,
    };
    // The base's rise fixes those of the other three sides.
    rises.narrow(left.least - (v - z), left.most - (v - z));
    rises.narrow(z + w - u - v - top.most, z + w - u - v - top.least);
    rises.narrow(right.least + (w - u), right.most + (w - u));
    rises
}

/// Each corner must be able to get above the base, whether it is reached from the left, climbing
/// as fast as the sides allow, or from the right.
fn polygon_rises(base: Bracket, sides: &[Span], all: &[Rises]) -> Rises {
    let from_left = sides
        .iter()
        .map(|&s| (s.right - base.left, Rises::of(s, all).most));
    let from_right = sides
        .iter()
        .rev()
        .map(|&s| (base.right - s.left, -Rises::of(s, all).least));
    let width = base.right - base.left;
    Rises {
        least: -steepest_base(width, from_right),
        most: steepest_base(width, from_left),
    }
}

/// The greatest rise of a base that stays below a chain of corners, each given by its distance
/// from the start and its greatest climb from the one before.
fn steepest_base(width: u32, corners: impl Iterator<Item = (u32, i64)>) -> i64 {
    let (mut height, mut most) = (0, FREE);
    for (distance, climb) in corners.take_while(|&(_, climb)| climb != FREE) {
        height += climb;
        // The last corner is the base's own end, so it need not be strictly above.
        let room = i128::from(height) * i128::from(width) - i128::from(distance < width);
        most = most.min(room.div_euclid(distance.into()) as i64);
    }
    most
}

/// The y of each rank, the least being 0.
pub(super) fn heights(brackets: &Brackets) -> Result<Vec<i64>, [u32; 2]> {
    let all = allowed_rises(brackets)?;
    let mut y = vec![0; brackets.vertex_count()];
    for span in brackets.ground() {
        let rises = Rises::of(span, &all);
        y[span.right as usize] = y[span.left as usize] + 0.clamp(rises.least, rises.most);
    }
    let mut sides = Vec::new();
    for (index, &bracket) in brackets.list().iter().enumerate() {
        if bracket.is_kite {
            let Span {
                left: z, right: w, ..
            } = brackets.kite_sides(index)[1];
            y[w as usize] = y[bracket.left as usize] + i64::from(w - bracket.left);
            y[z as usize] = y[bracket.right as usize] + i64::from(bracket.right - z);
        } else {
            sides.clear();
            sides.extend(brackets.sides(index));
            place_corners(bracket, &sides, &all, &mut y);
        }
    }
    let lowest = y.iter().copied().min().unwrap_or(0);
    y.iter_mut().for_each(|y| *y -= lowest);
    Ok(y)
}

/// Starts each corner just above the base and lifts it only as far as its two sides demand.
fn place_corners(base: Bracket, sides: &[Span], all: &[Rises], y: &mut [i64]) {
    let start = y[base.left as usize];
    let rise = i128::from(y[base.right as usize] - start);
    for &side in &sides[..sides.len() - 1] {
        let along = rise * i128::from(side.right - base.left);
        let above = start + along.div_euclid((base.right - base.left).into()) as i64 + 1;
        y[side.right as usize] = above.max(y[side.left as usize] + Rises::of(side, all).least);
    }
    for &side in sides[1..].iter().rev() {
        let needed = y[side.right as usize] - Rises::of(side, all).most;
        y[side.left as usize] = y[side.left as usize].max(needed);
    }
}
