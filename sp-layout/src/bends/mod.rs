//! Drawings with bends, for any graph within the limits.
//!
//! The planner chooses the crossings and bends, and `tidy` draws them. A crossing block that it
//! cannot draw gets more bends, and in the end an exact construction: `tidy` then draws only the
//! block's outline, and [`weave`] fills that in.

mod draft;
mod face;
mod variants;
mod weave;

use draft::{Draft, Method};
use rac_plan::{
    Cancelled, Graph, ObstacleKind, Outcome, SearchOptions, Watch,
    bends::{Ring, Slack},
    obstruction, search,
};
use rac_verify::Drawing;

use crate::{error::DrawError, limits, options::Options};

/// The descent gets as much work as one crossing block with so many crossings.
const MOST_DESCENDED: u64 = 2_500;

/// A drawing that is yet to be verified.
pub(crate) struct Bent {
    pub drawing: Drawing,
    /// The vertices of each crossing block that the construction drew, in ring order.
    pub constructed: Vec<Vec<u32>>,
}

/// Whether the error says only that no straight drawing was made.
pub(crate) fn would_help(refusal: &DrawError) -> bool {
    matches!(
        refusal,
        DrawError::Impossible(_)
            | DrawError::NotOuter1Planar(_)
            | DrawError::NotAxisParallel { .. }
            | DrawError::Paper(_)
    )
}

/// `refusal` is what came of the attempt without bends.
pub(crate) fn draw(
    graph: &Graph,
    refusal: &DrawError,
    options: &Options,
    watch: Watch,
) -> Result<Bent, DrawError> {
    limits::check_size(graph).map_err(DrawError::PastBendLimits)?;
    let resisted = match refusal {
        DrawError::NotOuter1Planar(obstacle) if obstacle.kind == ObstacleKind::EffortSpent => {
            &obstacle.block[..]
        }
        _ => &[],
    };
    let mut straight_order = |block: &Graph, vertices: &[u32]| {
        let was_searched = vertices.len() == resisted.len()
            && vertices.iter().all(|v| resisted.binary_search(v).is_ok());
        match was_searched {
            true => Ok(None),
            false => straighten(graph, block, options, watch),
        }
    };
    let ring = Ring::find(graph, &mut straight_order, watch)?;
    let slack = |edge| match ring.is_straight(edge) {
        true => Slack::Straight,
        false => Slack::Tight,
    };
    let mut draft = Draft::new(graph, ring.order(), &slack, options.axis_parallel);
    let crossings = draft.parts.iter().map(|part| part.block.crossings).sum();
    limits::check_crossings(crossings).map_err(DrawError::PastBendLimits)?;
    construct_the_largest(&mut draft);
    let drawing = match persist(&mut draft, watch)? {
        Some(first) => variants::best(&mut draft, first, crossings, watch)?,
        None => draft.on_a_circle(),
    };
    let parts = draft.parts.into_iter();
    let constructed = parts.filter(|part| part.method == Method::Construction);
    Ok(Bent {
        drawing,
        constructed: constructed.map(|part| part.block.vertices).collect(),
    })
}

/// The search's order for a block, unless a theorem rules one out.
fn straighten(
    graph: &Graph,
    block: &Graph,
    options: &Options,
    watch: Watch,
) -> Result<Option<Vec<u32>>, Cancelled> {
    if obstruction::find(block).is_some() {
        return Ok(None);
    }
    // The blocks share the effort, but each gets enough for an easy order.
    let share = u64::from(options.effort) * block.edges().len() as u64 / graph.edges().len() as u64;
    let mut wanted = SearchOptions::default();
    wanted.effort = (share as u32).max(options.effort.div_ceil(16));
    wanted.axis_parallel = options.axis_parallel;
    Ok(match search(block, &wanted, watch)? {
        Outcome::Planned(plan) => Some(plan.order().to_vec()),
        _ => None,
    })
}

/// Spares the descent what would take it too long.
fn construct_the_largest(draft: &mut Draft) {
    draft.parts.sort_by_key(|part| part.block.crossings);
    let work = |crossings: u64| crossings * crossings.isqrt();
    let mut sum = 0;
    for part in draft.parts.iter_mut().filter(|part| !part.is_straight()) {
        sum += work(part.block.crossings);
        if sum > work(MOST_DESCENDED) {
            part.method = Method::Construction;
        }
    }
}

/// Loosens the draft until it can be drawn: first the crossing blocks that fail alone, then all
/// that have bends, and the straight ones last.
fn persist(draft: &mut Draft, watch: Watch) -> Result<Option<Drawing>, Cancelled> {
    let mut blamed = false;
    loop {
        if let Some(drawing) = draft.attempt(watch)? {
            return Ok(Some(drawing));
        }
        let loosened = !std::mem::replace(&mut blamed, true) && loosen_culprits(draft, watch)?;
        if !(loosened || loosen_all(draft, false) || loosen_all(draft, true)) {
            return Ok(None);
        }
    }
}

fn loosen_culprits(draft: &mut Draft, watch: Watch) -> Result<bool, Cancelled> {
    let suspects = (0..draft.parts.len()).filter(|&i| {
        let part = &draft.parts[i];
        part.block.crossings > 1 && part.method != Method::Construction
    });
    let (suspects, mut loosened) = (suspects.collect::<Vec<_>>(), false);
    if let Some(&largest) = suspects.last().filter(|&&i| draft.parts[i].is_slow()) {
        return Ok(draft.parts[largest].loosen());
    }
    // A lone suspect is found out as well by the next attempt at the whole.
    for &i in suspects.iter().filter(|_| suspects.len() > 1) {
        while draft.parts[i].method != Method::Construction && !draft.works_alone(i, watch)? {
            loosened |= draft.parts[i].loosen();
        }
    }
    Ok(loosened)
}

fn loosen_all(draft: &mut Draft, straight_too: bool) -> bool {
    let parts = draft.parts.iter_mut();
    let parts = parts.filter(|part| straight_too || !part.is_straight());
    parts.fold(false, |any, part| part.loosen() | any)
}
