//! These live inside the crate so that the quick and the thorough search are tried separately.

mod density;
mod exhaustive;
mod graphs;
mod large;
mod oracles;
mod random;

use fixtures::Plain;
use rac_verify::{Certificate, Reason};

use super::{find_quickly, find_thoroughly};
use crate::Graph;

/// The thorough search's certificate, after checking it and whatever the quick search finds.
fn checked(plain: &Plain) -> Option<Certificate> {
    let graph = Graph::new(plain.n, plain.edges.clone()).unwrap();
    let (quick, thorough) = (find_quickly(&graph), find_thoroughly(&graph));
    for certificate in quick.iter().chain(&thorough) {
        check(plain, certificate);
    }
    if let Some(quick) = quick {
        assert_eq!(Some(quick.reason), thorough.as_ref().map(|c| c.reason));
    }
    thorough
}

fn reason(plain: &Plain) -> Option<Reason> {
    checked(plain).map(|certificate| certificate.reason)
}

fn check(graph: &Plain, certificate: &Certificate) {
    if let Err(error) = rac_verify::check_certificate(graph.n, &graph.edges, certificate) {
        panic!("{error}: {certificate:?} in {graph:?}");
    }
}
