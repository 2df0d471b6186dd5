//! A subgraph of no particular form: without crossings if it is small and planar, else on a circle.

use super::{LEAST_SIDE, dense, placed, planar};
use crate::{
    figure::{Figure, VertexRole},
    geometry::Rect,
};

const MOST_PLANAR: usize = 100;
/// If just one vertex has more edges, as in a wheel, it goes in the middle of the circle.
const HUB_DEGREE: usize = 6;
/// In page units, from a vertex to the nearest edge that is not its own.
const GAP: f64 = 30.0;

pub(super) fn figure(edges: Vec<[u32; 2]>, n: usize, why: &str) -> Figure<'static> {
    let mut degrees = vec![0; n];
    for &end in edges.as_flattened() {
        degrees[end as usize] += 1;
    }
    let layout = (n <= MOST_PLANAR).then(|| planar::layout(n, &edges));
    let Some((points, gap)) = layout.flatten() else {
        let mut busy = (0..)
            .zip(&degrees)
            .filter(|&(_, &degree)| degree > HUB_DEGREE);
        let only_hub = busy.next().filter(|_| busy.next().is_none());
        return dense::on_a_circle(edges, n, only_hub.map(|(hub, _)| hub), why);
    };
    let side = Rect::around(points.iter().copied()).longer_side();
    let role = |degree| match degree {
        ..=2 => VertexRole::Plain,
        _ => VertexRole::Branch,
    };
    Figure {
        vertex_roles: degrees.into_iter().map(role).collect(),
        least_side: (GAP * side / gap).clamp(LEAST_SIDE, 2_000.0),
        ..placed(edges, (0..).zip(points), why)
    }
}
