//! Each obstruction from its definition, and planarity from another library.

use fixtures::Plain;
use rac_verify::Reason;
use rustworkx_core::{petgraph::graph::UnGraph, planar};

pub fn is_planar(graph: &Plain) -> bool {
    let edges = graph.edges.iter().map(|&[a, b]| (a, b));
    planar::is_planar(&UnGraph::<(), ()>::from_edges(edges))
}

/// The reason that a graph of at most 16 or so vertices should get.
pub fn reason(graph: &Plain) -> Option<Reason> {
    if !is_planar(graph) {
        return Some(Reason::Nonplanar);
    }
    let mut rows = vec![0_u32; graph.n];
    for &[a, b] in &graph.edges {
        rows[a as usize] |= 1 << b;
        rows[b as usize] |= 1 << a;
    }
    let degrees_within = |set: u32| {
        let inside = (0..graph.n).filter(move |v| set >> v & 1 == 1);
        inside
            .map(|v| rows[v])
            .map(move |row| (row & set).count_ones())
    };
    let sets = || 0..1_u32 << graph.n;
    // What six vertices of degree four or more lack of K6 is part of a matching.
    let is_octahedron = |set: u32| set.count_ones() == 6 && degrees_within(set).all(|d| d >= 4);
    let is_dense = |set: u32| {
        set.count_ones() >= 2 && degrees_within(set).sum::<u32>() + 8 > 5 * set.count_ones()
    };
    if (0..graph.n).any(|a| (0..a).any(|b| (rows[a] & rows[b]).count_ones() >= 5)) {
        Some(Reason::K25)
    } else if sets().any(is_octahedron) {
        Some(Reason::Octahedron)
    } else {
        sets().any(is_dense).then_some(Reason::Density)
    }
}
