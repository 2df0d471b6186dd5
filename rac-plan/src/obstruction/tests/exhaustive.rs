//! All small graphs, and the real ones.

use fixtures::{Plain, Rng};
use rac_verify::Reason;

use super::{graphs, oracles, reason};
use crate::{Graph, embed};

#[test]
fn every_labelled_graph_on_six_vertices_gets_the_right_reason() {
    let all = graphs::complete(6).edges;
    for subset in 0..1_u32 << all.len() {
        let chosen = (0..all.len()).filter(|i| subset >> i & 1 == 1);
        let graph = Plain {
            n: 6,
            edges: chosen.map(|i| all[i]).collect(),
        };
        assert_eq!(reason(&graph), oracles::reason(&graph), "{graph:?}");
    }
}

#[test]
fn the_smallest_graphs_are_not_called_dense() {
    for n in 0..5 {
        assert_eq!(reason(&graphs::complete(n)), None);
        assert_eq!(
            reason(&Plain {
                n: n as usize,
                edges: Vec::new()
            }),
            None
        );
    }
}

#[test]
#[ignore = "needs nauty"]
fn connected_graphs_match_the_known_planar_counts_and_the_oracles() {
    let mut rng = Rng(1);
    for (n, expected) in (3..).zip([2, 6, 20, 99, 646, 5_974, 71_885]) {
        let mut planar = 0;
        for graph in fixtures::geng(&format!("-c {n}")) {
            let found = reason(&rng.scramble(&graph));
            if found != Some(Reason::Nonplanar) {
                planar += 1;
                assert_eq!(found, oracles::reason(&graph), "{graph:?}");
                let embedding = embed(&Graph::new(graph.n, graph.edges.clone()).unwrap());
                assert!(found.is_none() || embedding.is_err(), "{graph:?}");
            }
        }
        assert_eq!(planar, expected, "{n} vertices");
    }
}

#[test]
#[ignore = "needs the shared data"]
fn real_graphs_get_the_reason_that_their_class_implies() {
    for row in fixtures::collections() {
        let allowed: &[Option<Reason>] = match row.class.as_str() {
            "nonplanar" => &[Some(Reason::Nonplanar)],
            "k25" => &[Some(Reason::K25)],
            "outer-1-planar" => &[None],
            _ => &[None, Some(Reason::Octahedron), Some(Reason::Density)],
        };
        let found = reason(&row.graph);
        assert!(allowed.contains(&found), "{}: {found:?}", row.name);
    }
}
