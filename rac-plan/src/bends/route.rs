//! From a ring order to a plan with bends.

use super::{
    arrangement::Arrangement,
    chords::spans,
    flips::smooth,
    orbits,
    symmetry::Symmetry,
    turns::{RIGHT, Slack, Turns},
};
use crate::{
    graph::Graph,
    groups::Groups,
    plan::{Plan, Stop},
    random::Random,
    watch::{Cancelled, Watch},
};

/// How often flips and new directions take turns: first in whole right angles, where many flips are
/// free, and then at any angle.
const AXIS_ROUNDS: usize = 8;
const FREE_ROUNDS: usize = 3;

/// What is asked of [`route`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RouteOptions {
    /// Whether every crossed piece must get a whole number as its [direction](Plan::directions).
    pub axis_parallel: bool,
    /// Each number leads to a plan of its own, with the same crossings and about as many bends.
    pub variant: u32,
    /// A symmetry of the order for the plan to keep, at the price of more bends. It has no effect
    /// with `axis_parallel`.
    pub symmetry: Option<Symmetry>,
}

/// The plan for this order of all vertices, with few bends and none above a right angle. Each
/// connected component must be one stretch of the order. An uncrossed edge never bends.
///
/// `slack` has an entry for each edge.
///
/// # Errors
/// If `watch` stops it.
///
/// # Panics
/// If `order`, `slack` or the symmetry does not match the graph.
pub fn route(
    graph: &Graph,
    order: &[u32],
    slack: &[Slack],
    options: RouteOptions,
    watch: Watch,
) -> Result<Plan, Cancelled> {
    assert_eq!(
        (order.len(), slack.len()),
        (graph.vertex_count(), graph.edges().len())
    );
    let mut random = Random::new(options.variant.into());
    let mut arrangement = Arrangement::new(order.len(), spans(graph.edges(), order), &mut random);
    let axis_parallel = options.axis_parallel;
    let (pieces, alike) = match options.symmetry.filter(|_| !axis_parallel) {
        Some(symmetry) => {
            let settled = orbits::settle(&mut arrangement, slack, symmetry, &mut random, watch)?;
            (settled.pieces, Some(settled.bends))
        }
        None => (
            settle(&mut arrangement, slack, axis_parallel, &mut random, watch)?,
            None,
        ),
    };
    let (mut stops, mut directions) = (Vec::new(), Vec::new());
    for (ends, edge) in graph.edges().iter().zip(0..) {
        let (met, pieces) = (arrangement.along.get(edge), pieces.get(edge));
        let from = (stops.len(), directions.len());
        directions.push((edge, pieces[0] as f64 / RIGHT as f64));
        for (cut, &[before, after]) in pieces.array_windows().enumerate() {
            let is_spare = slack[edge as usize] == Slack::Loose && (1..met.len()).contains(&cut);
            let least = alike.as_ref().map_or(0, |bends| bends.get(edge)[cut]);
            let bends = bends_for(after - before).max(least).max(is_spare.into());
            for bend in 1..=bends {
                let direction = before + (after - before) * bend / bends;
                stops.push((edge, Stop::Bend));
                directions.push((edge, direction as f64 / RIGHT as f64));
            }
            stops.extend(met.get(cut).map(|&i| (edge, Stop::Crossing(i))));
        }
        if ends[0] != order[arrangement.spans[edge as usize][0] as usize] {
            stops[from.0..].reverse();
            directions[from.1..].reverse();
        }
    }
    let routes = Groups::new(graph.edges().len(), stops.into_iter());
    let plan = Plan::routed(order.to_vec(), arrangement.crossings, routes);
    Ok(plan.with_directions(directions.into_iter()))
}

/// Takes turns at choosing the directions and the order of the crossings, and returns the former.
fn settle(
    arrangement: &mut Arrangement,
    slack: &[Slack],
    axis_parallel: bool,
    random: &mut Random,
    watch: Watch,
) -> Result<Groups<i64>, Cancelled> {
    // The rounds are short, and only their number shows as progress.
    let at = |round: usize| {
        let share = round as f64 / (AXIS_ROUNDS + 1) as f64;
        watch.part(share, share)
    };
    let mut axes = Turns::new(arrangement, slack).choose_axes(at(0))?;
    for round in 0..AXIS_ROUNDS {
        smooth(arrangement, &mut axes, 1, random);
        axes = Turns::new(arrangement, slack).choose_axes(at(round))?;
    }
    let watch = at(AXIS_ROUNDS);
    let turns = Turns::new(arrangement, slack);
    let on_axes = turns.solve(Some(&axes), None, watch)?;
    if axis_parallel {
        return Ok(on_axes);
    }
    let bends = |pieces: &Groups<i64>| {
        let cuts = (0..slack.len() as u32).flat_map(|edge| pieces.get(edge).array_windows());
        cuts.map(|&[before, after]| bends_for(after - before))
            .sum::<i64>()
    };
    let (free, guided) = (
        turns.solve(None, None, watch)?,
        turns.solve(None, Some(&on_axes), watch)?,
    );
    let mut best = std::cmp::min_by_key(free, guided, bends);
    for _ in 0..FREE_ROUNDS {
        if !smooth(arrangement, &mut best, RIGHT, random) {
            break;
        }
        best = Turns::new(arrangement, slack).solve(None, Some(&best), watch)?;
    }
    Ok(best)
}

pub(super) fn bends_for(turn: i64) -> i64 {
    (turn.abs() + RIGHT - 1) / RIGHT
}
