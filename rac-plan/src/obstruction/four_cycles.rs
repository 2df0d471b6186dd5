//! K2,5 and the octahedron as subgraphs of a planar graph.
//!
//! Both are made of 4-cycles. As in Chiba and Nishizeki's listing, each 4-cycle is met at its *top*,
//! its vertex of highest degree, by following the 2-paths from there to lower vertices. An edge then
//! costs the smaller of its ends' degrees, which in a planar graph sums to O(m).

use rac_verify::{Certificate, Reason};

use super::{Edge, NONE};
use crate::adjacency::Adjacency;

/// The middles of the 2-paths from `top` to one vertex, ascending.
#[derive(Clone, Copy)]
struct Fan {
    top: u32,
    len: u32,
    middles: [u32; 5],
}

impl Fan {
    const EMPTY: Self = Self {
        top: NONE,
        len: 0,
        middles: [NONE; 5],
    };
}

/// A K2,5 if there is one, or else an octahedron. The neighbour lists must be ascending.
pub(super) fn k25_or_octahedron(graph: &Adjacency) -> Option<Certificate> {
    let with_degree = |least| graph.vertices().filter(move |&v| graph.degree(v) >= least);
    if with_degree(5).count() < 2 && with_degree(4).count() < 6 {
        return None;
    }
    let rank = |v: u32| (graph.degree(v), v);
    let mut fans = vec![Fan::EMPTY; graph.vertex_count()];
    // Each 4-cycle top, a, far, b in which a and b could be the poles of a K2,5, as [a, b, far].
    let mut cycles: Vec<[u32; 3]> = Vec::new();
    let mut octahedron = None;
    for top in with_degree(4) {
        let lower = |v: u32| {
            let neighbours = graph.neighbours(v).iter().copied();
            neighbours.filter(move |&u| rank(u) < rank(top))
        };
        cycles.clear();
        for (middle, far) in lower(top).flat_map(|u| lower(u).map(move |far| (u, far))) {
            let fan = &mut fans[far as usize];
            if fan.top != top {
                (fan.top, fan.len) = (top, 0);
            }
            if graph.degree(middle) >= 5 {
                let earlier = fan.middles[..fan.len as usize].iter();
                let poles = earlier.filter(|&&a| graph.degree(a) >= 5);
                cycles.extend(poles.map(|&a| [a, middle, far]));
            }
            fan.middles[fan.len as usize] = middle;
            fan.len += 1;
            // Short of a K2,5 no fan has a fifth middle, so these four are the only ones to try.
            if fan.len == 4 && octahedron.is_none() {
                octahedron = close_octahedron(graph, [top, far], &fan.middles[..4]);
            } else if fan.len == 5 {
                return Some(Certificate::new(
                    Reason::K25,
                    join([top, far], &fan.middles),
                ));
            }
        }
        if let Some(edges) = k25_with_middle(top, &mut cycles) {
            return Some(Certificate::new(Reason::K25, edges));
        }
    }
    octahedron.map(|edges| Certificate::new(Reason::Octahedron, edges))
}

/// The edges from both poles to every middle.
fn join(poles: [u32; 2], middles: &[u32]) -> Vec<Edge> {
    let paths = middles.iter().map(|&v| [[poles[0], v], [v, poles[1]]]);
    paths.flatten().collect()
}

/// If the top of a K2,5 is one of its five middles, four cycles there share their two poles.
fn k25_with_middle(top: u32, cycles: &mut [[u32; 3]]) -> Option<Vec<Edge>> {
    cycles.sort_unstable();
    let run = cycles.windows(4).find(|run| run[0][..2] == run[3][..2])?;
    let middles = [top, run[0][2], run[1][2], run[2][2], run[3][2]];
    Some(join([run[0][0], run[0][1]], &middles))
}

/// An octahedron is a K2,4 with a cycle through its middles, and any of its vertices is a pole.
fn close_octahedron(graph: &Adjacency, poles: [u32; 2], middles: &[u32]) -> Option<Vec<Edge>> {
    let is_edge = |&[a, b]: &Edge| graph.neighbours(a).binary_search(&b).is_ok();
    let equator = [[0, 1, 2, 3], [0, 1, 3, 2], [0, 2, 1, 3]]
        .into_iter()
        .map(|order| order.map(|i| middles[i]))
        .map(|[a, b, c, d]| [[a, b], [b, c], [c, d], [d, a]])
        .find(|cycle| cycle.iter().all(is_edge))?;
    let mut edges = join(poles, middles);
    edges.extend(equator);
    Some(edges)
}
