//! A small hard block in a large graph.

use sp_layout::families;

use super::*;

#[test]
fn a_cube_is_drawn_in_a_graph_too_large_to_polish() {
    let n = sp_layout::tidy::AUTO_MAX_VERTICES as u32 + 1;
    let tree = (8..n).map(|v| [v / 3, v]);
    drawn(&graph(cube().into_iter().chain(tree).collect()), false);
}

#[test]
fn a_long_prism_keeps_its_room() {
    let drawing = drawn(&graph(two_rings(100, 1)), false);
    assert!(sp_layout::tidy::clearance(&drawing).unwrap() > 0.4);
}

#[test]
fn a_cube_with_a_long_chain_of_k4_gets_its_verdict() {
    let chain = families::k4_chain(500).unwrap();
    let chain = chain.edges().iter().map(|edge| edge.map(|v| v + 7));
    let graph = graph(cube().into_iter().chain(chain).collect());
    assert_eq!(verdict(&graph, &options(false)).name(), "yes");
}
