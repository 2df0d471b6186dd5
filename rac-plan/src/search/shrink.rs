//! Makes the subgraph of a case analysis small.

use super::{
    budget::Budget,
    exact::{Analysis, Answer, Excerpt, MAX_VERTICES, decide},
};
use crate::{random::Random, watch::Cancelled};

/// Enough to decide any graph of about ten vertices.
const LEAST_STEPS: u64 = 1_000_000;

/// Deletes edges while the rest can be refuted with about the work, `steps`, that the first
/// refutation took. Where every such search ends, the result is a minimal obstruction.
pub(super) fn shrink(
    mut best: Analysis,
    axis_parallel: bool,
    steps: u64,
    random: &mut Random,
    budget: &mut Budget<'_>,
) -> Result<Analysis, Cancelled> {
    let allowed = steps.max(LEAST_STEPS);
    let deadline = budget.spent() + 4 * allowed;
    let mut needed: Vec<[u32; 2]> = Vec::new();
    while budget.spent() < deadline {
        let (whole, degrees) = (&best.excerpt, degrees(&best.excerpt));
        let untried = whole.edges.iter().filter(|edge| !needed.contains(edge));
        // An edge at a vertex of low degree takes most with it.
        let least_degree = |&&[a, b]: &&[u32; 2]| degrees[a as usize].min(degrees[b as usize]);
        let Some(&edge) = untried.min_by_key(least_degree) else {
            break;
        };
        let mut rest = whole.clone();
        rest.edges.retain(|&other| other != edge);
        prune(&mut rest);
        match decide(&rest, axis_parallel, allowed, random, budget)? {
            Answer::Refuted(smaller) => best = smaller,
            _ => needed.extend(whole.edges.iter().filter(|edge| !rest.edges.contains(edge))),
        }
    }
    Ok(best)
}

fn degrees(excerpt: &Excerpt) -> [u32; MAX_VERTICES] {
    let mut degrees = [0; MAX_VERTICES];
    for &vertex in excerpt.edges.iter().chain(&excerpt.links).flatten() {
        degrees[vertex as usize] += 1;
    }
    degrees
}

/// Removes the trees that hang from the excerpt.
pub(super) fn prune(excerpt: &mut Excerpt) {
    let size = |excerpt: &Excerpt| excerpt.edges.len() + excerpt.links.len();
    loop {
        let (degrees, before) = (degrees(excerpt), size(excerpt));
        for list in [&mut excerpt.edges, &mut excerpt.links] {
            list.retain(|pair| pair.iter().all(|&v| degrees[v as usize] > 1));
        }
        if size(excerpt) == before {
            return;
        }
    }
}
