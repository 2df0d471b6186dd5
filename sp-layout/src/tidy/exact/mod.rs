//! Makes a layout of any plan exact: integers, with every crossing a right angle.
//!
//! Each crossing block gets one integer direction. That a piece runs along or across it is then
//! linear in the coordinates, and those equations are solved near the layout.

mod equations;
mod linkage;
mod pieces;

use dashu_int::IBig;
use rac_plan::{Cancelled, Graph, Plan, Stage, Stop, Watch};
use rac_verify::{Drawing, verify_with};

use super::space::Point;

/// The first tolerance: for rounding in edge lengths, and for directions in radians.
const COARSEST: f64 = 0.008;
/// Each attempt is this much finer than the one before.
const FINER: f64 = 3.0;
const ATTEMPTS: i32 = 16;
/// From this attempt on, what error remains is the optimiser's, and any valid drawing will do.
const FINE_ATTEMPT: i32 = 5;
/// How far a vertex, and a bend, may move unseen, in edge lengths.
const UNSEEN: [f64; 2] = [0.04, 0.12];

/// A verified drawing near `targets`, which are the vertices and then the bends, edge by edge.
/// With `keep_looks`, no point moves visibly.
pub fn to_drawing(
    graph: &Graph,
    plan: &Plan,
    targets: &[Point],
    axis_parallel: bool,
    keep_looks: bool,
    watch: Watch,
) -> Result<Option<Drawing>, Cancelled> {
    let n = graph.vertex_count();
    let pieces = pieces::crossed_pieces(graph, plan);
    let demands = rac_verify::Options::default().require_axis_parallel(axis_parallel);
    let demands = demands.fault_limit(1);
    for attempt in 0..ATTEMPTS {
        watch.report(Stage::Placing, f64::from(attempt) / f64::from(ATTEMPTS))?;
        let tolerance = COARSEST / libm::pow(FINER, attempt.into());
        let directed =
            pieces::with_directions(&pieces, targets, (!axis_parallel).then_some(tolerance));
        let (points, power) = linkage::solve(targets, n, &directed, tolerance);
        let moved = |(i, point): (usize, &[IBig; 2])| {
            (in_edge_lengths(point, power) - targets[i]).length() > UNSEEN[usize::from(i >= n)]
        };
        if keep_looks && attempt < FINE_ATTEMPT && points.iter().enumerate().any(moved) {
            continue;
        }
        let Some(drawing) = assemble(graph, plan, points) else {
            break;
        };
        let report = verify_with(&drawing, &demands);
        if report.is_valid() && report.crossing_count() == plan.crossings().len() as u64 {
            return Ok(Some(drawing));
        }
    }
    Ok(None)
}

fn in_edge_lengths(point: &[IBig; 2], power: usize) -> Point {
    let excess = power.saturating_sub(32);
    let [x, y] = point.each_ref().map(|c| (c >> excess).to_f64().value());
    Point::new(x, y) * (1.0 / (1u64 << (power - excess)) as f64)
}

/// The drawing of `points`, shifted so that the least x and the least y are 0, and without the
/// bends that have come out straight.
fn assemble(graph: &Graph, plan: &Plan, mut points: Vec<[IBig; 2]>) -> Option<Drawing> {
    for axis in 0..2 {
        let least = points
            .iter()
            .map(|p| &p[axis])
            .min()
            .cloned()
            .unwrap_or_default();
        points.iter_mut().for_each(|p| p[axis] -= &least);
    }
    let mut bends = points.split_off(graph.vertex_count()).into_iter();
    let mut lists = Vec::new();
    if bends.len() > 0 {
        for (ends, edge) in graph.edges().iter().zip(0..) {
            let count = plan
                .route(edge)
                .iter()
                .filter(|&&stop| stop == Stop::Bend)
                .count();
            let ends = ends.map(|v| &points[v as usize]);
            lists.push(turning(ends, bends.by_ref().take(count)));
        }
    }
    let drawing = Drawing::new(points, graph.edges().to_vec()).ok()?;
    match lists.is_empty() {
        true => Some(drawing),
        false => drawing.with_bends(lists).ok(),
    }
}

/// Those of an edge's `bends` at which it turns.
fn turning(
    [first, last]: [&[IBig; 2]; 2],
    bends: impl Iterator<Item = [IBig; 2]>,
) -> Vec<[IBig; 2]> {
    let mut kept: Vec<[IBig; 2]> = Vec::new();
    let mut bends = bends.peekable();
    while let Some(b) = bends.next() {
        let (a, c) = (kept.last().unwrap_or(first), bends.peek().unwrap_or(last));
        if (&b[0] - &a[0]) * (&c[1] - &a[1]) != (&b[1] - &a[1]) * (&c[0] - &a[0]) {
            kept.push(b);
        }
    }
    kept
}
