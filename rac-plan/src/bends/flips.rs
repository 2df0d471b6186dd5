//! Saves bends by moving an edge across the crossing of two others.
//!
//! ```text
//!       │                       │
//!   ────┼─╮                 ──╮ │
//!   ────┼─┼──      ⇄        ──┼─┼──
//!       │ │                   ╰─┼─╮
//! ```
//!
//! Each crossing keeps its directions, and on each of the three edges two crossings change places.

use super::arrangement::{Arrangement, other};
use crate::{groups::Groups, random::Random};

const PASSES: usize = 24;

/// Flips triangles so that `directions`, which are kept up to date, change less along the edges.
/// Returns whether that saved anything.
pub fn smooth(
    arrangement: &mut Arrangement,
    directions: &mut Groups<i64>,
    right: i64,
    random: &mut Random,
) -> bool {
    let Arrangement {
        spans,
        crossings,
        along,
        ..
    } = arrangement;
    let side = |crossing: u32, edge: u32| usize::from(crossings[crossing as usize][1] == edge);
    let mut places = vec![[0; 2]; crossings.len()];
    let mut cuts = Vec::new();
    for edge in 0..spans.len() as u32 {
        for (place, &crossing) in along.get(edge).iter().enumerate() {
            places[crossing as usize][side(crossing, edge)] = place;
            cuts.extend(place.checked_sub(1).map(|before| (edge, before)));
        }
    }
    let cost = |turn: i64| match turn {
        0 => 0,
        _ => right + turn.abs(),
    };
    let mut saved = 0;
    for pass in 0..PASSES {
        for &(e, place) in &cuts {
            let [x, y] = [place, place + 1].map(|i| along.get(e)[i]);
            let (f, g) = (other(crossings, x, e), other(crossings, y, e));
            // Where on `edge` the side of the triangle begins, if its neighbour crosses `third`.
            let side_on = |edge: u32, corner: u32, third: u32| {
                let at: usize = places[corner as usize][side(corner, edge)];
                let meets = |i: &usize| {
                    along
                        .get(edge)
                        .get(*i)
                        .is_some_and(|&z| other(crossings, z, edge) == third)
                };
                [at.wrapping_sub(1), at + 1]
                    .into_iter()
                    .find(meets)
                    .map(|i| (edge, i.min(at)))
            };
            let (Some(second), Some(third)) = (side_on(f, x, g), side_on(g, y, f)) else {
                continue;
            };
            let sides = [(e, place), second, third];
            let gain = |&(edge, place): &(u32, usize)| {
                let [a, b, c, d] = [0, 1, 2, 3].map(|i| directions.get(edge)[place + i]);
                cost(b - a) + cost(d - c) - cost(c - a) - cost(d - b)
            };
            let gain: i64 = sides.iter().map(gain).sum();
            // Flips that gain nothing open the way to others.
            if gain > 0 || gain == 0 && pass + 2 < PASSES && random.below(2) == 0 {
                saved += gain;
                for (edge, place) in sides {
                    directions.get_mut(edge).swap(place + 1, place + 2);
                    along.get_mut(edge).swap(place, place + 1);
                    for i in [place, place + 1] {
                        let crossing = along.get(edge)[i];
                        places[crossing as usize][side(crossing, edge)] = i;
                    }
                }
            }
        }
    }
    saved > 0
}
