//! A subgraph with too many edges, on a circle, where every edge can be counted.

use super::{Subgraph, corner};
use crate::{
    figure::{Figure, VertexRole},
    geometry::Point,
};

const SMOOTHING_ROUNDS: usize = 12;
const MOST_LARGE_DOTS: usize = 24;

pub(super) fn figure(graph: &Subgraph) -> Option<Figure<'static>> {
    let (n, m) = (graph.neighbours.len(), graph.edges.len());
    let bound = (5 * n).checked_sub(8)? / 2;
    let caption = format!(
        "No outer-RAC drawing: these {n} vertices have {m} edges among them, and the bound of 2.5n − 4 allows at most {bound}."
    );
    let places = circular_order(graph)
        .into_iter()
        .enumerate()
        .map(|(i, v)| (v, corner(i, n)));
    let mut figure = graph.figure(places, caption);
    figure.least_side = (24.0 * n as f64).clamp(280.0, 2_000.0);
    if n > MOST_LARGE_DOTS {
        figure.vertex_roles.fill(VertexRole::Plain);
    }
    Some(figure)
}

/// Depth-first order, then rounds that move each vertex toward its neighbours, to shorten chords.
fn circular_order(graph: &Subgraph) -> Vec<usize> {
    let n = graph.neighbours.len();
    let (mut order, mut seen) = (Vec::with_capacity(n), vec![false; n]);
    let mut stack: Vec<usize> = (0..n).rev().collect();
    while let Some(v) = stack.pop() {
        if !std::mem::replace(&mut seen[v], true) {
            order.push(v);
            stack.extend(graph.neighbours[v].iter().filter(|&&w| !seen[w]));
        }
    }
    let mut at = vec![Point::default(); n];
    for _ in 0..SMOOTHING_ROUNDS {
        for (i, &v) in order.iter().enumerate() {
            at[v] = corner(i, n);
        }
        let pull = |v: usize| {
            graph.neighbours[v]
                .iter()
                .fold(at[v], |sum, &w| sum + at[w])
        };
        let angles: Vec<f64> = (0..n).map(|v| pull(v).angle()).collect();
        order.sort_by(|&u, &v| angles[u].total_cmp(&angles[v]));
    }
    order
}
