//! Draws any plan. `docs/general.md` has the method.
//!
//! Each crossing and bend becomes a point, which makes the plan a plane graph, its *net*. The net
//! goes through the same descent as a graph with kites, with penalties that square its crossings.

mod headings;
mod planarise;
mod schedule;
mod shape;
#[cfg(test)]
mod tests;

use planarise::{Net, planarise};
use rac_plan::{Cancelled, Graph, Plan, Watch};
use rac_verify::Drawing;
use schedule::Liberty;

use super::{
    exact, page,
    phases::{self, Method},
    space::Point,
};

/// The most vertices and crossings in all. A descent with more would take many minutes.
const MOST_POINTS: usize = 250_000;

/// What is asked of a drawing.
#[derive(Clone, Copy)]
pub struct Goal {
    /// Whether the crossed edges must have slopes ±1.
    pub axis_parallel: bool,
    /// Whether people are to read it. If not, any drawing will do, and comes much sooner.
    pub polish: bool,
}

/// A verified drawing with the plan's crossings and no further bends, or `None` if none was found.
pub fn draw_plan(
    graph: &Graph,
    plan: &Plan,
    goal: Goal,
    watch: Watch,
) -> Result<Option<Drawing>, Cancelled> {
    if graph.vertex_count() + plan.crossings().len() > MOST_POINTS {
        return Ok(None);
    }
    let (nets, bends) = planarise(graph, plan);
    let total = nets.iter().map(|net| net.size).sum::<usize>() as f64;
    let (mut layouts, mut done) = (Vec::with_capacity(nets.len()), 0.0);
    for net in &nets {
        let share = net.size as f64 / total;
        let Some(points) = lay_out(net, goal, watch.part(done, done + share))? else {
            return Ok(None);
        };
        layouts.push(points);
        done += share;
    }
    if layouts.len() > 1 {
        page::pack(&mut layouts);
    }

    let mut targets = vec![Point::ZERO; graph.vertex_count()];
    for (net, points) in nets.iter().zip(&layouts) {
        for (&v, &point) in plan.order()[net.first_rank..]
            .iter()
            .zip(&points[..net.vertices])
        {
            targets[v as usize] = point;
        }
    }
    targets.extend(bends.iter().map(|&(net, point)| layouts[net][point]));
    exact::to_drawing(
        graph,
        plan,
        &targets,
        goal.axis_parallel,
        goal.polish,
        watch.part(1.0, 1.0),
    )
}

fn lay_out(net: &Net, goal: Goal, watch: Watch) -> Result<Option<Vec<Point>>, Cancelled> {
    let any_slopes = !goal.axis_parallel || net.joints.crossings.is_empty();
    if (net.size <= 2 || goal.polish && any_slopes)
        && let Some(component) = net.as_kites()
    {
        return phases::lay_out(&component, Method::Free, watch);
    }
    // Crossings may not survive a fold, and slopes may fit only the plan's own order of the blocks.
    let liberties: &[Liberty] = match (goal.polish, any_slopes) {
        (false, _) => &[Liberty::None],
        (true, false) => &[Liberty::Rearrange, Liberty::None],
        (true, true) if net.is_pliable() => &[Liberty::Fold, Liberty::Rearrange],
        (true, true) => &[Liberty::Rearrange],
    };
    let attempt = |&liberty: &Liberty| schedule::lay_out(net, goal, liberty, watch).transpose();
    let mut points = liberties.iter().find_map(attempt).transpose()?;
    if let Some(points) = points.as_mut().filter(|_| goal.polish) {
        if any_slopes {
            let levels = page::across_mirrors(&points[..net.vertices]);
            page::turn(points, &net.links, &levels);
        }
        page::lay_flat(points);
    }
    Ok(points)
}
