//! Inputs with a known answer.

use fixtures::{Plain, Rng};

use crate::obstruction::Edge;

pub fn from_edges(edges: impl IntoIterator<Item = Edge>) -> Plain {
    let edges: Vec<Edge> = edges.into_iter().collect();
    let n = edges
        .as_flattened()
        .iter()
        .max()
        .map_or(0, |&v| v as usize + 1);
    Plain { n, edges }
}

pub fn complete(n: u32) -> Plain {
    from_edges((0..n).flat_map(|b| (0..b).map(move |a| [a, b])))
}

pub fn bipartite(left: u32, right: u32) -> Plain {
    from_edges((0..left).flat_map(|a| (0..right).map(move |b| [a, left + b])))
}

/// Vertex `side * row + column`, with one diagonal in each square if `triangulated`.
pub fn grid(side: u32, triangulated: bool) -> Plain {
    let steps = &[(1, 0), (0, 1), (1, 1)][..2 + usize::from(triangulated)];
    from_edges((0..side * side).flat_map(|v| {
        let fits = move |&&(x, y): &&(u32, u32)| v % side + x < side && v / side + y < side;
        steps
            .iter()
            .filter(fits)
            .map(move |(x, y)| [v, v + x + side * y])
    }))
}

/// K4s, each glued to a random edge of those before: exactly 2.5n − 4 edges. No edge is glued to
/// twice, which keeps K2,5 out.
pub fn glued_k4s(count: u32, rng: &mut Rng) -> Plain {
    let (mut edges, mut free) = (vec![[0, 1]], vec![[0, 1]]);
    for c in (1..=count).map(|i| 2 * i) {
        let ([a, b], d) = (free.swap_remove(rng.below(free.len())), c + 1);
        edges.extend([[a, c], [c, d], [d, b], [a, d], [b, c]]);
        free.extend([[a, c], [c, d], [d, b]]);
    }
    from_edges(edges)
}

/// Every edge as a path of `length` edges.
pub fn subdivided(graph: &Plain, length: u32) -> Plain {
    let mut edges = Vec::new();
    for (i, &[a, b]) in (0..).zip(&graph.edges) {
        let inner = (0..length - 1).map(|j| graph.n as u32 + i * (length - 1) + j);
        let path: Vec<u32> = [a].into_iter().chain(inner).chain([b]).collect();
        edges.extend(path.windows(2).map(|pair| [pair[0], pair[1]]));
    }
    from_edges(edges)
}

/// A random triangulation: vertices put into faces, then edges flipped.
pub fn triangulation(n: u32, rng: &mut Rng) -> Plain {
    // For each directed edge, the third corner of the face on its left.
    let mut apex = std::collections::BTreeMap::new();
    let mut add_face = |[a, b, c]: [u32; 3]| apex.extend([([a, b], c), ([b, c], a), ([c, a], b)]);
    let mut faces = vec![[0, 1, 2], [2, 1, 0]];
    for v in 3..n {
        let [a, b, c] = faces.swap_remove(rng.below(faces.len()));
        faces.extend([[a, b, v], [b, c, v], [c, a, v]]);
    }
    faces.into_iter().for_each(&mut add_face);
    let mut edges: Vec<Edge> = apex.keys().copied().filter(|[a, b]| a < b).collect();
    for _ in 0..rng.below(4 * n as usize) {
        let i = rng.below(edges.len());
        let [a, b] = edges[i];
        let [c, d] = [apex[&[a, b]], apex[&[b, a]]];
        if c != d && !apex.contains_key(&[c, d]) {
            apex.remove(&[a, b]);
            apex.remove(&[b, a]);
            apex.extend([([c, a], d), ([a, d], c), ([d, c], a)]);
            apex.extend([([d, b], c), ([b, c], d), ([c, d], b)]);
            edges[i] = [c, d];
        }
    }
    from_edges(edges)
}

/// `kept` edges of a random triangulation, and up to `extra` edges anywhere, scrambled.
pub fn nearly_planar(n: usize, kept: usize, extra: usize, rng: &mut Rng) -> Plain {
    let mut graph = triangulation(n as u32, rng);
    rng.shuffle(&mut graph.edges);
    graph.edges.truncate(kept);
    for _ in 0..extra {
        let [a, b] = [rng.below(n) as u32, rng.below(n) as u32];
        if a != b && !graph.edges.contains(&[a, b]) && !graph.edges.contains(&[b, a]) {
            graph.edges.push([a, b]);
        }
    }
    rng.scramble(&graph)
}
