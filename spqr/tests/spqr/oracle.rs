//! Connectivity by brute force.

use std::collections::BTreeSet;

use petgraph::unionfind::UnionFind;

pub type Edge = [u32; 2];

pub fn sorted([a, b]: Edge) -> Edge {
    [a.min(b), a.max(b)]
}

pub fn vertices(edges: &[Edge]) -> BTreeSet<u32> {
    edges.as_flattened().iter().copied().collect()
}

/// The number of components that the ends of `edges` form, less the `removed` ones.
pub fn components(edges: &[Edge], removed: &[u32]) -> usize {
    let mut left = vertices(edges);
    let mut sets = UnionFind::new(left.last().map_or(0, |&v| v as usize + 1));
    left.retain(|v| !removed.contains(v));
    let kept = edges.iter().filter(|e| e.iter().all(|v| left.contains(v)));
    left.len() - kept.filter(|&&[a, b]| sets.union(a, b)).count()
}

pub fn cut_vertices(edges: &[Edge]) -> Vec<u32> {
    let whole = components(edges, &[]);
    let all = vertices(edges).into_iter();
    all.filter(|&v| components(edges, &[v]) > whole).collect()
}

/// The pairs that disconnect a connected graph, sorted.
pub fn separation_pairs(edges: &[Edge]) -> Vec<Edge> {
    let all = vertices(edges);
    let pairs = all
        .iter()
        .flat_map(|&a| all.range(a + 1..).map(move |&b| [a, b]));
    pairs.filter(|pair| components(edges, pair) > 1).collect()
}
