//! Seeded random graphs against the invariants and the brute-force oracle.

use fixtures::{Plain, Rng};
use spqr::{Decomposer, Forest};

use crate::{graphs, invariants::check};

/// One decomposer serves all cases, so that anything left over from the last graph shows.
fn check_many(cases: u64, make: impl Fn(&mut Rng) -> Plain) {
    let mut decomposer = Decomposer::new();
    for seed in 0..cases {
        let graph = make(&mut Rng(seed));
        check(&graph, decomposer.decompose(graph.n, &graph.edges).unwrap());
    }
}

#[test]
fn small_multigraphs() {
    check_many(6000, |rng| graphs::multigraph(rng, 11));
}

#[test]
fn larger_multigraphs() {
    check_many(200, |rng| graphs::multigraph(rng, 36));
}

#[test]
fn nested_blocks() {
    check_many(2000, |rng| {
        let steps = rng.below(12);
        graphs::nested(rng, steps)
    });
}

#[test]
#[ignore = "needs nauty"]
fn all_biconnected_graphs_of_eight_vertices() {
    let mut rng = Rng(8);
    let graphs: Vec<Plain> = fixtures::geng("-C 8").collect();
    assert_eq!(graphs.len(), 7123);
    for graph in graphs {
        let graph = rng.scramble(&graph);
        check(&graph, &Forest::from_edges(graph.n, &graph.edges).unwrap());
    }
}
