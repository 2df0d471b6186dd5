//! The search for a ring order that passes the direction test, or a proof that none does.
//!
//! | module | job |
//! | --- | --- |
//! | `wheel` | finds the commonest obstruction directly |
//! | `parts` | splits the graph at its cut vertices, and joins the parts' orders |
//! | `solve` | shares a round's steps on one part among the methods below |
//! | `exact` | tries all orders of a small graph, and writes the case analysis |
//! | `window` | cuts small graphs out of a large one |
//! | `shrink`, `certify` | make the analysed subgraph small, and a certificate of it |
//! | `chains` | cuts long paths short |
//! | `anneal` | finds orders of larger graphs, and lowers the crossings |

mod anneal;
mod budget;
mod certify;
mod chains;
mod exact;
mod options;
mod parts;
mod paths;
mod piece;
mod shrink;
mod solve;
mod wheel;
mod window;

use rac_verify::Certificate;

use crate::{
    adjacency::Adjacency,
    directions::{Test, Tested},
    graph::Graph,
    plan::Plan,
    watch::{Cancelled, Watch},
};
use exact::Answer;
pub use options::{DEFAULT_EFFORT, SearchOptions};
use parts::Parts;
use paths::Paths;
use solve::Solver;

/// The steps that each part gets in the first round. Each round has four times as many.
const FIRST_ROUND: u64 = 200_000;

/// What [`search`] found.
#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    /// An order of the whole graph that passes the direction test, with its directions. That it
    /// can be drawn is not proven.
    Planned(Plan),
    /// A subgraph of which no order passes. The certificate is not yet checked.
    Refuted(Certificate),
    /// The budget is spent.
    Open {
        /// The vertices, ascending, of the block that resisted, or of the blocks that did together.
        block: Vec<u32>,
    },
}

/// Looks for a ring order with few crossings that passes the [direction test](crate::directions()),
/// or for a small subgraph that has none. The same arguments always give the same outcome.
///
/// It takes any graph, but [`embed`](crate::embed) and [`obstruction::find`](crate::obstruction::find) are much
/// faster where they apply.
///
/// ```
/// use rac_plan::{Graph, Outcome, SearchOptions, Watch, search};
///
/// let wheel = (1..=4).flat_map(|v| [[0, v], [v, v % 4 + 1]]).collect();
/// let wheel = Graph::new(5, wheel)?;
/// let Outcome::Refuted(certificate) = search(&wheel, &SearchOptions::default(), Watch::NONE)?
/// else {
///     unreachable!()
/// };
/// rac_verify::check_certificate(5, wheel.edges(), &certificate)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If `watch` stops it.
pub fn search(
    graph: &Graph,
    options: &SearchOptions,
    watch: Watch<'_>,
) -> Result<Outcome, Cancelled> {
    let steps = u64::from(options.effort) * (1_000_000 + 4 * graph.edges().len() as u64);
    let solver = |axis_parallel, watch| {
        let options = SearchOptions {
            axis_parallel,
            ..*options
        };
        Solver::new(options, steps, watch)
    };
    if !options.axis_parallel {
        return run(graph, solver(false, watch));
    }
    let outcome = run(graph, solver(true, watch.part(0.0, 0.5)))?;
    let only_axes = matches!(&outcome, Outcome::Refuted(c) if c.reason.only_axis_parallel());
    // A proof that holds for all slopes says more.
    if (only_axes || matches!(outcome, Outcome::Open { .. }))
        && let stronger @ Outcome::Refuted(_) = run(graph, solver(false, watch.part(0.5, 1.0)))?
    {
        return Ok(stronger);
    }
    Ok(outcome)
}

fn run(graph: &Graph, mut solver: Solver<'_>) -> Result<Outcome, Cancelled> {
    let lists = Adjacency::sorted(graph.vertex_count(), graph.edges());
    if let Some(certificate) = wheel::find(&mut Paths::new(&lists), &mut solver.budget)? {
        return Ok(Outcome::Refuted(certificate));
    }
    let mut parts = Parts::new(graph);
    loop {
        if let Some(outcome) = order_each(&mut parts, &mut solver)? {
            return Ok(outcome);
        }
        // The parts share the full turn at a cut vertex, so the whole may yet fail.
        let plan = Plan::straight(graph, parts.order());
        let mut test = Test::new(graph, &plan, solver.options.axis_parallel);
        let tested = test.run(solver.budget.left().max(100 * test.steps));
        solver.budget.spend(test.steps)?;
        match tested {
            Tested::Passes(solution) => {
                let directions = test.spread(solution);
                let pieces = (0..).zip(directions.iter().copied());
                return Ok(Outcome::Planned(plan.with_directions(pieces)));
            }
            Tested::Fails(cycle) => parts.merge(&cycle, &plan),
            Tested::OutOfSteps => {}
        }
        if solver.budget.left() == 0 {
            let block = parts.piece(parts.all.len() - 1).names;
            return Ok(Outcome::Open { block });
        }
    }
}

/// Gives every part a passing order, or ends the search. The parts take turns, so that one that
/// resists cannot hide another's obstruction.
fn order_each(
    parts: &mut Parts<'_>,
    solver: &mut Solver<'_>,
) -> Result<Option<Outcome>, Cancelled> {
    let mut open = Vec::new();
    for part in parts.open() {
        let piece = parts.piece(part);
        match solver.embedded(&piece.graph)? {
            Some(order) => parts.all[part].ring = Some(piece.named(&order)),
            None => open.push((part, piece)),
        }
    }
    let (mut round, mut found) = (0, Vec::new());
    while !open.is_empty() {
        let mut waiting = open.len() as u64;
        for (part, piece) in std::mem::take(&mut open) {
            if solver.budget.left() == 0 {
                return Ok(Some(Outcome::Open { block: piece.names }));
            }
            let first = FIRST_ROUND.max(200 * piece.graph.edges().len() as u64);
            let share = (solver.budget.left() / waiting).max(FIRST_ROUND);
            let allowed = first.saturating_mul(1 << (2 * round).min(32)).min(share);
            let before = solver.budget.spent();
            waiting -= 1;
            match solver.round(&piece.graph, round, allowed)? {
                Answer::Order(order) => found.push((part, piece, order)),
                Answer::Refuted(certificate) => {
                    let certificate = certificate.renumbered(|vertex| piece.name(vertex));
                    return Ok(Some(Outcome::Refuted(certificate)));
                }
                Answer::Open => {
                    // A part that is too large for some method forfeits that method's steps.
                    (solver.budget)
                        .spend((before + allowed).saturating_sub(solver.budget.spent()))?;
                    open.push((part, piece));
                }
            }
        }
        round += 1;
    }
    let share = solver.budget.total() / (2 * found.len().max(1) as u64);
    for (part, piece, order) in found {
        parts.all[part].ring = Some(piece.named(&solver.polish(&piece.graph, order, share)?));
    }
    Ok(None)
}
