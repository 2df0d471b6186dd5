//! The order in which vertices are inserted: ear by ear, so that cycles close early.

use super::small::{MAX_VERTICES, Set, Small, members};

/// A link constrains less than a path that is placed.
const LINK_COST: f32 = 2.0;

const NONE: usize = usize::MAX;

/// Every vertex once. Each ear is the cheapest path of new vertices that leaves the old ones and
/// returns to them, or closes on itself.
pub(super) fn sequence(graph: &Small, cost: &[f32; MAX_VERTICES]) -> Vec<u8> {
    let mut sequence = Vec::with_capacity(MAX_VERTICES);
    let mut placed: Set = 0;
    while placed != graph.vertices {
        let cheapest = || members(graph.vertices & !placed).min_by_key(|&v| cost[v].to_bits());
        let (ends, before) = cheapest_ear(graph, cost, placed);
        for end in ends.unwrap_or_else(|| [cheapest().unwrap_or(NONE), NONE]) {
            let start = sequence.len();
            let mut vertex = end;
            while vertex != NONE && placed >> vertex & 1 == 0 {
                sequence.push(vertex as u8);
                placed |= 1 << vertex;
                vertex = before[vertex];
            }
            sequence[start..].reverse();
        }
    }
    sequence
}

/// Dijkstra's search from all placed vertices: the edge that closes the ear, and the ways back.
fn cheapest_ear(
    graph: &Small,
    cost: &[f32; MAX_VERTICES],
    placed: Set,
) -> (Option<[usize; 2]>, [usize; MAX_VERTICES]) {
    let (mut distance, mut before) = ([0.0_f32; MAX_VERTICES], [NONE; MAX_VERTICES]);
    let (mut reached, mut settled) = (placed, placed);
    let mut best = (f32::INFINITY, None);
    let mut fresh = placed;
    let toll = |a: usize, b: usize| (!graph.neighbours[a] >> b & 1) as f32 * LINK_COST;
    loop {
        for vertex in members(fresh) {
            for next in members(graph.near(vertex) & !settled) {
                let is_nearer = distance[vertex] + toll(vertex, next) + cost[next] < distance[next];
                if reached >> next & 1 == 1 && !is_nearer {
                    continue;
                }
                (distance[next], before[next]) =
                    (distance[vertex] + toll(vertex, next) + cost[next], vertex);
            }
            reached |= graph.near(vertex);
        }
        let nearest = members(reached & !settled).min_by_key(|&v| distance[v].to_bits());
        let Some(vertex) = nearest.filter(|&v| distance[v] < best.0) else {
            return (best.1, before);
        };
        for other in members(graph.near(vertex) & settled & !(1 << before[vertex])) {
            let length = distance[vertex] + distance[other] + toll(vertex, other);
            if length < best.0 {
                best = (length, Some([other, vertex]));
            }
        }
        fresh = 1 << vertex;
        settled |= fresh;
    }
}
