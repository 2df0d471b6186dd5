//! From a ring order to a plan with bends.

use super::{
    arrangement::Arrangement,
    chords::spans,
    turns::{RIGHT, Slack, Turns},
};
use crate::{
    graph::Graph,
    groups::Groups,
    plan::{Plan, Stop},
    watch::{Cancelled, Watch},
};

/// The plan for this order of all vertices, with few bends and none above a right angle. Each
/// connected component must be one stretch of the order. An uncrossed edge never bends.
///
/// `slack` has an entry for each edge. With `axis_parallel`, every crossed piece gets a whole
/// number as its [direction](Plan::directions).
///
/// # Errors
/// If `watch` stops it.
///
/// # Panics
/// If `order` or `slack` does not match the graph.
pub fn route(
    graph: &Graph,
    order: &[u32],
    slack: &[Slack],
    axis_parallel: bool,
    watch: Watch,
) -> Result<Plan, Cancelled> {
    assert_eq!(
        (order.len(), slack.len()),
        (graph.vertex_count(), graph.edges().len())
    );
    let arrangement = Arrangement::new(order.len(), spans(graph.edges(), order));
    let pieces = Turns::new(&arrangement, slack).solve(axis_parallel, watch)?;
    let (mut stops, mut directions) = (Vec::new(), Vec::new());
    for (ends, edge) in graph.edges().iter().zip(0..) {
        let (met, pieces) = (arrangement.along.get(edge), pieces.get(edge));
        let from = (stops.len(), directions.len());
        directions.push((edge, pieces[0] as f64 / RIGHT as f64));
        for (cut, &[before, after]) in pieces.array_windows().enumerate() {
            let is_spare = slack[edge as usize] == Slack::Loose && (1..met.len()).contains(&cut);
            let bends = ((after - before).abs() + RIGHT - 1) / RIGHT;
            let bends = bends.max(is_spare.into());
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
