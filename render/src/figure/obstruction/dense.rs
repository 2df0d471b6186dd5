//! A subgraph with too many edges, on a circle, where every edge can be counted.

use rac_verify::most_edges;

use super::{LEAST_SIDE, corner, placed};
use crate::{
    figure::{Figure, VertexRole},
    geometry::Point,
};

const SMOOTHING_ROUNDS: usize = 12;
const MOST_LARGE_DOTS: usize = 24;

pub(super) fn figure(edges: Vec<[u32; 2]>, n: usize) -> Figure<'static> {
    let why = format!(
        "these {n} vertices have {} edges among them, and there is room for at most {} (2.5n − 4)",
        edges.len(),
        most_edges(n)
    );
    on_a_circle(edges, n, None, &why)
}

/// With `hub` in the middle.
pub(super) fn on_a_circle(
    edges: Vec<[u32; 2]>,
    n: usize,
    hub: Option<u32>,
    why: &str,
) -> Figure<'static> {
    let mut rim = edges.clone();
    rim.retain(|edge| hub.is_none_or(|hub| !edge.contains(&hub)));
    let mut order: Vec<u32> = circular_order(&rim, n)
        .into_iter()
        .map(|v| v as u32)
        .collect();
    order.retain(|&v| Some(v) != hub);
    let round = order
        .iter()
        .enumerate()
        .map(|(i, &v)| (v, corner(i, order.len())));
    let places = round.chain(hub.map(|hub| (hub, Point::ZERO)));
    let mut figure = placed(edges, places, why);
    figure.least_side = (24.0 * n as f64).clamp(LEAST_SIDE, 2_000.0);
    if n > MOST_LARGE_DOTS {
        figure.vertex_roles.fill(VertexRole::Plain);
    }
    figure
}

/// Depth-first order, then rounds that move each vertex toward its neighbours, to shorten chords.
fn circular_order(edges: &[[u32; 2]], n: usize) -> Vec<usize> {
    let mut neighbours = vec![Vec::new(); n];
    for &[a, b] in edges {
        neighbours[a as usize].push(b as usize);
        neighbours[b as usize].push(a as usize);
    }
    let (mut order, mut seen) = (Vec::with_capacity(n), vec![false; n]);
    let mut stack: Vec<usize> = (0..n).rev().collect();
    while let Some(v) = stack.pop() {
        if !std::mem::replace(&mut seen[v], true) {
            order.push(v);
            stack.extend(neighbours[v].iter().filter(|&&w| !seen[w]));
        }
    }
    let mut at = vec![Point::default(); n];
    for _ in 0..SMOOTHING_ROUNDS {
        for (i, &v) in order.iter().enumerate() {
            at[v] = corner(i, n);
        }
        let pull = |v: usize| neighbours[v].iter().fold(at[v], |sum, &w| sum + at[w]);
        let angles: Vec<f64> = (0..n).map(|v| pull(v).angle()).collect();
        order.sort_by(|&u, &v| angles[u].total_cmp(&angles[v]));
    }
    order
}
