//! Graphs on which recursion would overflow a test's stack, and quadratic time would be felt.

use fixtures::Rng;
use rac_verify::Reason;

use super::{checked, graphs, reason};

#[test]
fn a_long_subdivision_is_its_own_certificate() {
    for kernel in [graphs::complete(5), graphs::bipartite(3, 3)] {
        let graph = Rng(5).scramble(&graphs::subdivided(&kernel, 10_000));
        assert_eq!(checked(&graph).unwrap().edges.len(), graph.edges.len());
    }
}

#[test]
fn hubs_are_searched() {
    let mut rng = Rng(6);
    let spokes = 50_000;
    let wheel = (0..spokes).flat_map(|v| [[v, spokes], [v, (v + 1) % spokes]]);
    for (graph, expected) in [
        (graphs::from_edges(wheel), None),
        (graphs::bipartite(2, spokes), Some(Reason::K25)),
        (graphs::bipartite(3, spokes), Some(Reason::Nonplanar)),
    ] {
        assert_eq!(reason(&rng.scramble(&graph)), expected);
    }
}

#[test]
fn one_bad_edge_in_a_grid_gets_a_short_certificate() {
    let mut graph = graphs::grid(100, false);
    assert_eq!(reason(&graph), None);
    graph.edges.push([5050, 5052]);
    for seed in 0..10 {
        let certificate = checked(&Rng(seed).scramble(&graph)).unwrap();
        assert_eq!(certificate.reason, Reason::Nonplanar);
        assert!(certificate.edges.len() < 100, "{}", certificate.edges.len());
    }
}
