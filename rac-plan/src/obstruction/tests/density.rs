//! Dense subgraphs that are too large, or too well hidden, for brute force.

use fixtures::{Plain, Rng};
use rac_verify::{Certificate, Reason};

use super::{check, checked, graphs, reason};
use crate::adjacency::Adjacency;
use crate::obstruction::density::block_by_block;

/// Both graphs, with the last vertex of `first` as the first of `second`.
fn joined(first: &Plain, second: &Plain) -> Plain {
    let shifted = second
        .edges
        .iter()
        .map(|e| e.map(|v| v + first.n as u32 - 1));
    graphs::from_edges(first.edges.iter().copied().chain(shifted))
}

/// A strip of five or more triangles, all but the last with a vertex inside, and an edge from end to
/// end. It is above the bound, and no part of it is.
fn closed_strip(count: u32) -> Plain {
    let strip = (0..count).flat_map(|v| [[v, v + 2], [v + 1, v + 2]]);
    let inside = (0..count - 1).flat_map(|v| (v..v + 3).map(move |corner| [corner, count + 2 + v]));
    graphs::from_edges(strip.chain(inside).chain([[0, 1], [0, count + 1]]))
}

#[test]
fn a_triangulated_grid_gets_a_small_dense_patch() {
    let certificate = checked(&Rng(7).scramble(&graphs::grid(100, true))).unwrap();
    assert_eq!(certificate.reason, Reason::Density);
    assert!(certificate.edges.len() < 200, "{}", certificate.edges.len());
}

#[test]
fn graphs_on_the_bound_get_no_certificate() {
    let mut rng = Rng(8);
    for count in (1..60).chain([499]) {
        let graph = graphs::glued_k4s(count, &mut rng);
        assert_eq!(2 * graph.edges.len() + 8, 5 * graph.n);
        assert_eq!(reason(&rng.scramble(&graph)), None);
    }
}

#[test]
fn one_edge_too_many_is_found_inside_a_sparse_block() {
    for count in [5, 10, 400] {
        let mut graph = closed_strip(count);
        let (dense_edges, last) = (graph.edges.len(), graph.n as u32 - 1);
        graph.edges.extend((last..last + 100).map(|v| [v, v + 1]));
        graph.edges.push([last + 100, count - 1]);
        let certificate = checked(&Rng(9).scramble(&graphs::from_edges(graph.edges))).unwrap();
        assert_eq!(certificate.reason, Reason::Density);
        assert_eq!(certificate.edges.len(), dense_edges);
    }
}

#[test]
fn dense_blocks_are_found_beside_one_that_uses_up_the_allowance() {
    let mut rng = Rng(10);
    let tight = graphs::glued_k4s(20_000, &mut rng);
    assert_eq!(reason(&rng.scramble(&tight)), None);
    for count in [5, 5_000] {
        let graph = joined(
            &joined(&tight, &graphs::grid(30, false)),
            &closed_strip(count),
        );
        assert_eq!(reason(&rng.scramble(&graph)), Some(Reason::Density));
    }
}

#[test]
fn the_search_by_blocks_works_on_its_own() {
    let mut rng = Rng(11);
    let sparse = joined(&graphs::glued_k4s(200, &mut rng), &graphs::grid(10, false));
    let search = |graph: &Plain| block_by_block(&Adjacency::new(graph.n, &graph.edges));
    assert_eq!(search(&sparse), None);
    for count in [5, 20, 200] {
        let graph = rng.scramble(&joined(&sparse, &closed_strip(count)));
        check(
            &graph,
            &Certificate::new(Reason::Density, search(&graph).unwrap()),
        );
    }
}
