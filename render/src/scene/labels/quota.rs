//! Which labels a large graph shows, so that they do not swamp its shape.

use std::cmp::Reverse;

use super::{Request, Site};
use crate::{figure::Figure, geometry::Point};

/// The area of all labels is at most that of a band so many pixels wide along the edges.
const BAND: f64 = 4.0;
/// What a vertex without edges adds to their length.
const LONE_VERTEX: f64 = 30.0;

/// Whether each label is within the quota. Junctions go first, the busiest before the others, then
/// ends, then the labels of edges, and last the vertices along paths.
pub(super) fn within_quota(figure: &Figure, points: &[Point], requests: &[Request]) -> Vec<bool> {
    let mut degrees = vec![0_u32; figure.vertex_count()];
    for &end in figure.edges.as_flattened() {
        degrees[end as usize] += 1;
    }
    let rank = |request: &Request| match request.site {
        Site::Vertex(vertex, _) => match degrees[vertex] {
            0 | 1 => 2,
            2 => 0,
            junction => junction,
        },
        _ => 1,
    };
    // Of equals, those that are shown are spread over the graph rather than the first few.
    let scattered = |label: usize| (label as u32).wrapping_mul(0x9E37_79B9);
    let mut order: Vec<usize> = (0..requests.len()).collect();
    order.sort_by_key(|&label| (Reverse(rank(&requests[label])), scattered(label)));

    let lone = degrees.iter().filter(|&&degree| degree == 0).count() as f64;
    let mut left = BAND * (figure.lengths(points).sum::<f64>() + LONE_VERTEX * lone);
    let mut within = vec![false; requests.len()];
    for label in order {
        let size = requests[label].text.size(requests[label].font_size);
        left -= size.x * size.y;
        within[label] = left >= 0.0;
    }
    within
}
