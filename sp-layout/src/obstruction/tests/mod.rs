//! These live inside the crate so that the quick and the thorough search are tried separately.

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
        check(&graph, certificate);
    }
    if let Some(quick) = quick {
        assert_eq!(Some(quick.reason), thorough.as_ref().map(|c| c.reason));
    }
    thorough
}

fn reason(plain: &Plain) -> Option<Reason> {
    checked(plain).map(|certificate| certificate.reason)
}

fn check(graph: &Graph, c: &Certificate) {
    let all: std::collections::HashSet<_> = graph
        .edges()
        .iter()
        .flat_map(|&[a, b]| [[a, b], [b, a]])
        .collect();
    assert!(c.edges.iter().all(|e| all.contains(e)));
    let sub = Graph::new(graph.vertex_count(), c.edges.clone()).unwrap();
    assert_eq!(sub.edges().len(), c.edges.len());
    let mut d = sub.degrees();
    d.retain(|&d| d > 0);
    let k = d.len();
    d.retain(|&d| d != 2);
    match c.reason {
        Reason::Nonplanar => {
            assert!(d == [3; 6] || d == [4; 5], "{graph:?} {c:?}");
            assert!(
                c.edges.len() > 500
                    || !oracles::is_planar(&Plain {
                        n: graph.vertex_count(),
                        edges: c.edges.clone()
                    })
            );
        }
        Reason::K25 => assert!(d == [5, 5] && k == 7),
        Reason::Octahedron => assert!(d == [4; 6] && k == 6),
        _ => assert!(2 * c.edges.len() + 8 > 5 * k),
    }
}
