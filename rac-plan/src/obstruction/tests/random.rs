//! Seeded graphs near the border of each obstruction.

use std::collections::{BTreeSet, HashSet};

use fixtures::Rng;
use rac_verify::Reason;

use super::{checked, graphs, oracles, reason};
use crate::obstruction::{Forest, planarity::minor_letter, small};

#[test]
fn planarity_agrees_with_another_library_in_every_case_of_the_proof() {
    let mut rng = Rng(2);
    let (mut cases, mut planar) = (BTreeSet::new(), 0);
    for round in 0..6000 {
        let n = 6 + rng.below(if round % 10 == 0 { 200 } else { 30 });
        let graph = graphs::nearly_planar(n, n + rng.below(2 * n), rng.below(4), &mut rng);
        let nonplanar = checked(&graph).filter(|c| c.reason == Reason::Nonplanar);
        assert_eq!(nonplanar.is_none(), oracles::is_planar(&graph), "{graph:?}");
        let Some(certificate) = nonplanar else {
            planar += 1;
            continue;
        };
        let vertices: HashSet<_> = certificate.edges.as_flattened().iter().collect();
        let is_k5 = certificate.edges.len() == vertices.len() + 5;
        let letter = minor_letter(&Forest::new(n, &graph.edges)).unwrap();
        cases.insert(format!("{letter} {}", if is_k5 { "K5" } else { "K3,3" }));
    }
    assert!(planar > 1000);
    let expected = ["A K3,3", "B K3,3", "C K3,3", "D K3,3", "E K3,3", "E K5"];
    assert_eq!(Vec::from_iter(cases), expected);
}

#[test]
fn planar_graphs_get_the_reason_that_brute_force_gives() {
    let mut rng = Rng(3);
    let mut seen = HashSet::new();
    for _ in 0..2000 {
        let n = 7 + rng.below(7);
        let graph = graphs::nearly_planar(n, 2 * n - 4 + rng.below(n), 0, &mut rng);
        let found = reason(&graph);
        assert_eq!(found, oracles::reason(&graph), "{graph:?}");
        seen.insert(found);
    }
    assert_eq!(seen.len(), 4);
}

#[test]
fn a_k25_is_found_whichever_of_its_vertices_have_high_degree() {
    for heavy in 0..1_u32 << 7 {
        let hubs = (0..7).filter(|v| heavy >> v & 1 == 1);
        let leaves = hubs.flat_map(|hub| (0..9).map(move |i| [hub, 7 + 9 * hub + i]));
        let mut graph = graphs::from_edges(graphs::bipartite(2, 5).edges.into_iter().chain(leaves));
        assert_eq!(reason(&graph), Some(Reason::K25));
        graph.edges.remove(heavy as usize % 10);
        assert_eq!(reason(&graph), None);
    }
}

#[test]
fn subdivisions_of_the_planar_obstructions_prove_nothing() {
    let mut octahedron = graphs::complete(6);
    octahedron.edges.retain(|[a, b]| a + b != 5);
    let mut dense = graphs::complete(5);
    dense.edges.pop();
    for (graph, expected) in [
        (graphs::bipartite(2, 5), Reason::K25),
        (octahedron, Reason::Octahedron),
        (dense, Reason::Density),
    ] {
        assert_eq!(reason(&graph), Some(expected));
        assert_eq!(reason(&graphs::subdivided(&graph, 2)), None);
    }
}

#[test]
fn the_quick_search_settles_nearly_all_small_nonplanar_graphs() {
    let mut rng = Rng(4);
    let (mut nonplanar, mut settled) = (0, 0);
    for _ in 0..2000 {
        let mut graph = graphs::complete(10);
        graph.edges.retain(|_| rng.below(2) == 0);
        nonplanar += usize::from(reason(&graph) == Some(Reason::Nonplanar));
        settled += usize::from(small::subdivision(graph.n, &graph.edges).is_some());
    }
    assert!(100 * settled > 95 * nonplanar, "{settled} of {nonplanar}");
}
