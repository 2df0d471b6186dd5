//! Makes the subgraph of a certificate small.

use rac_verify::Certificate;

use super::{
    budget::Budget,
    exact::{Answer, MAX_VERTICES, decide},
};
use crate::{random::Random, watch::Cancelled};

/// Enough to decide any graph of about ten vertices.
const LEAST_STEPS: u64 = 1_000_000;

/// Deletes edges while the rest can be refuted with about the work, `steps`, that the first
/// refutation took. Where every such search ends, the result is a minimal obstruction.
pub(super) fn shrink(
    mut best: Certificate,
    steps: u64,
    random: &mut Random,
    budget: &mut Budget<'_>,
) -> Result<Certificate, Cancelled> {
    let axis_parallel = best.reason.only_axis_parallel();
    let allowed = steps.max(LEAST_STEPS);
    let deadline = budget.spent() + 4 * allowed;
    let mut needed: Vec<[u32; 2]> = Vec::new();
    while budget.spent() < deadline {
        let degrees = degrees(&best.edges);
        let untried = best.edges.iter().filter(|edge| !needed.contains(edge));
        // An edge at a vertex of low degree takes most with it.
        let Some(&edge) =
            untried.min_by_key(|edge| edge.map(|v| degrees[v as usize]).iter().min().copied())
        else {
            break;
        };
        let mut rest = best.edges.clone();
        rest.retain(|&other| other != edge);
        prune(&mut rest);
        match decide(&rest, axis_parallel, allowed, random, budget)? {
            Answer::Refuted(smaller) => best = smaller,
            _ => needed.extend(best.edges.iter().filter(|edge| !rest.contains(edge))),
        }
    }
    Ok(best)
}

fn degrees(edges: &[[u32; 2]]) -> [u8; MAX_VERTICES] {
    let mut degrees = [0; MAX_VERTICES];
    (edges.as_flattened().iter()).for_each(|&v| degrees[v as usize] += 1);
    degrees
}

/// Removes the trees that hang from the graph.
pub(super) fn prune(edges: &mut Vec<[u32; 2]>) {
    loop {
        let (degrees, before) = (degrees(edges), edges.len());
        edges.retain(|edge| edge.iter().all(|&v| degrees[v as usize] > 1));
        if edges.len() == before {
            return;
        }
    }
}
