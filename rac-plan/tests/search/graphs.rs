//! Graphs for the search.

use fixtures::{Plain, Rng};

pub fn of(edges: impl IntoIterator<Item = [u32; 2]>) -> Plain {
    let edges: Vec<[u32; 2]> = edges.into_iter().collect();
    let n = edges.iter().flatten().max().map_or(0, |&v| v as usize + 1);
    Plain { n, edges }
}

pub fn wheel(rim: u32) -> Plain {
    of((0..rim).flat_map(|v| [[v, (v + 1) % rim], [v, rim]]))
}

pub fn prism(sides: u32) -> Plain {
    let next = |v: u32| (v + 1) % sides;
    of((0..sides).flat_map(|v| [[v, next(v)], [v, v + sides], [v + sides, next(v) + sides]]))
}

pub fn grid(columns: u32, rows: u32) -> Plain {
    let all = 0..columns * rows;
    let across = all.clone().filter(|v| v % columns > 0).map(|v| [v - 1, v]);
    of(across.chain(all.skip(columns as usize).map(|v| [v - columns, v])))
}

/// Vertices 0 and 1, joined by `paths` paths of `length` edges.
pub fn theta(paths: u32, length: u32) -> Plain {
    of((0..paths).flat_map(|path| {
        let inner = (1..length).map(|i| 1 + path * (length - 1) + i);
        let stops: Vec<u32> = [0].into_iter().chain(inner).chain([1]).collect();
        stops.array_windows().copied().collect::<Vec<_>>()
    }))
}

/// The paper's L_k: a cycle of `k` copies of K2,3.
pub fn linked_k23(k: u32) -> Plain {
    of((0..k).flat_map(|i| {
        let (s, t) = (5 * i, 5 * i + 1);
        let middles = (2..5).flat_map(move |x| [[s, s + x], [s + x, t]]);
        middles.chain([[t, 5 * ((i + 1) % k)]])
    }))
}

/// Both graphs, with the first vertices of `guest` merged into the vertices `at` of `host`.
pub fn glued(host: &Plain, guest: &Plain, at: &[u32]) -> Plain {
    let fresh = |v: u32| host.n as u32 + v - at.len() as u32;
    let name = |v: u32| at.get(v as usize).copied().unwrap_or_else(|| fresh(v));
    let renamed = guest.edges.iter().map(|edge| edge.map(name));
    of(host.edges.iter().copied().chain(renamed))
}

/// A cycle and some paths of up to `longest` edges between vertices that are already there.
pub fn ears(rng: &mut Rng, ears: usize, longest: usize) -> Plain {
    let mut graph = of([[0, 1], [1, 2], [2, 0]]);
    for _ in 0..ears {
        let at = [(); 2].map(|()| rng.below(graph.n) as u32);
        graph = glued(&graph, &theta(1, 1 + rng.below(longest) as u32), &at);
    }
    graph
}
