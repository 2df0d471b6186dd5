//! Tests of the direction test and the search.

mod families;
mod folds;
mod graphs;
mod large;
mod oracle;
mod small;

use fixtures::Plain;
use rac_plan::{Graph, Outcome, SearchOptions, Watch, search};
use rac_verify::{Certificate, check_axis_parallel_certificate, check_certificate};

fn graph(plain: &Plain) -> Graph {
    Graph::new(plain.n, plain.edges.clone()).unwrap()
}

fn options(axis_parallel: bool) -> SearchOptions {
    let mut options = SearchOptions::default();
    (options.axis_parallel, options.polish) = (axis_parallel, false);
    options
}

/// The outcome of a search, after checking whatever it claims.
fn checked(plain: &Plain, options: &SearchOptions) -> Outcome {
    let graph = graph(plain);
    let outcome = search(&graph, options, Watch::NONE).unwrap();
    match &outcome {
        Outcome::Planned(plan) => oracle::assert_directions(&graph, plan, options.axis_parallel),
        Outcome::Refuted(certificate) => {
            let check = match options.axis_parallel {
                true => check_axis_parallel_certificate,
                false => check_certificate,
            };
            check(plain.n, graph.edges(), certificate).unwrap();
            assert_connected(plain.n, certificate);
        }
        Outcome::Open { block } => assert!(block.len() > 3 && block.is_sorted()),
    }
    outcome
}

fn assert_connected(n: usize, certificate: &Certificate) {
    let mut components = petgraph::unionfind::UnionFind::new(n);
    for &[a, b] in &certificate.edges {
        components.union(a, b);
    }
    let first = certificate.edges[0][0];
    assert!((certificate.edges.iter()).all(|&[a, _]| components.equiv(first, a)));
}

/// Whether an order passes; the search must decide.
fn passes(plain: &Plain, axis_parallel: bool) -> bool {
    match checked(plain, &options(axis_parallel)) {
        Outcome::Open { .. } => panic!("open: {plain:?}"),
        outcome => matches!(outcome, Outcome::Planned(_)),
    }
}

fn refuted(plain: &Plain) -> Certificate {
    match checked(plain, &options(false)) {
        Outcome::Refuted(certificate) => certificate,
        _ => panic!("not refuted"),
    }
}
