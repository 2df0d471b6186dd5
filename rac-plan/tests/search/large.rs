//! Graphs far beyond the complete search.

use fixtures::Rng;

use crate::{graphs::*, passes, refuted};

#[test]
fn a_small_obstruction_is_found_in_a_large_block() {
    let (ladder, sheet) = (grid(2, 10_000), grid(60, 60));
    for (host, at) in [(&ladder, [7000, 7002]), (&sheet, [1830, 1831])] {
        for (guest, edges) in [(wheel(4), 8), (theta(5, 3), 15)] {
            let certificate = refuted(&Rng(1).scramble(&glued(host, &guest, &at)));
            assert!(certificate.edges.len() <= edges + 10, "{certificate:?}");
        }
    }
}

#[test]
fn a_large_wheel_needs_no_more_cases_than_a_small_one() {
    assert_eq!(refuted(&wheel(30_000)).cases, refuted(&wheel(5)).cases);
}

#[test]
fn long_prisms_and_grids_with_trees_on_them_pass() {
    assert!(passes(&prism(60), false));
    assert!(passes(
        &glued(&grid(20, 30), &of([[0, 1], [1, 2]]), &[210]),
        true
    ));
}

#[test]
fn many_blocks_are_searched_one_by_one() {
    let mut chain = prism(3);
    for _ in 0..300 {
        chain = glued(&chain, &prism(3), &[chain.n as u32 - 1]);
    }
    assert!(passes(&chain, false));
    assert!(!passes(&glued(&chain, &theta(5, 3), &[900]), false));
}
