//! Graphs too large for the oracle, and large enough to be renumbered.

use std::thread;

use fixtures::{Plain, Rng};
use spqr::{Decomposer, Forest};

use crate::{counts, graphs, invariants::check_links};

/// Decomposes, walks and drops the forest on a stack of 2 MB.
fn counts_on_a_small_stack(n: u32, edges: Vec<[u32; 2]>) -> [usize; 3] {
    let work = move || {
        let forest = Forest::from_edges(n as usize, &edges).unwrap();
        let below = forest.rooted_at(0).unwrap().descendants();
        assert_eq!(below.count(), forest.nodes().len());
        counts(&forest)
    };
    let thread = thread::Builder::new().stack_size(2 << 20).spawn(work);
    thread.unwrap().join().unwrap()
}

#[test]
fn a_cycle_of_a_million_edges() {
    let n = 1_000_000;
    let edges = (0..n).map(|v| [v, (v + 1) % n]).collect();
    assert_eq!(counts_on_a_small_stack(n, edges), [1, 0, 0]);
}

#[test]
fn a_ladder_of_a_million_edges() {
    let rungs = 333_334;
    let rails = (0..2 * rungs - 2).map(|v| [v, v + 2]);
    let edges = rails
        .chain((0..rungs).map(|i| [2 * i, 2 * i + 1]))
        .collect();
    let squares = rungs as usize - 1;
    let expected = [squares, squares - 1, 0];
    assert_eq!(counts_on_a_small_stack(2 * rungs, edges), expected);
}

#[test]
fn hubs_of_many_neighbours() {
    let k = 100_000;
    let wheel = (0..k).flat_map(|v| [[v, (v + 1) % k], [v, k]]).collect();
    assert_eq!(counts_on_a_small_stack(k + 1, wheel), [0, 0, 1]);
    let paths = (0..k).flat_map(|v| [[v, k], [v, k + 1]]).collect();
    assert_eq!(counts_on_a_small_stack(k + 2, paths), [k as usize, 1, 0]);
}

#[test]
fn many_graphs_strung_together_keep_their_trees() {
    let (mut rng, mut decomposer) = (Rng(1), Decomposer::new());
    let (mut whole, mut expected) = (Plain::default(), [0; 3]);
    let (mut blocks, mut loops) = (0, 0);
    while whole.edges.len() < 100_000 {
        let part = graphs::multigraph(&mut rng, 12);
        let forest = decomposer.decompose(part.n, &part.edges).unwrap();
        expected = std::array::from_fn(|kind| expected[kind] + counts(forest)[kind]);
        blocks += forest.blocks().len();
        loops += forest.blocks().loops().len();
        // Every other part shares a vertex with the one before.
        let offset = whole.n.saturating_sub(rng.below(2));
        let moved = part
            .edges
            .iter()
            .map(|ends| ends.map(|v| v + offset as u32));
        whole.edges.extend(moved);
        whole.n = offset + part.n;
    }
    let whole = rng.scramble(&whole);
    let forest = decomposer.decompose(whole.n, &whole.edges).unwrap();
    assert_eq!((counts(forest), forest.blocks().len()), (expected, blocks));
    let ends = forest.blocks().loops().map(|e| whole.edges[e as usize]);
    assert_eq!(ends.filter(|[a, b]| a == b).count(), loops);
    for node in forest.nodes() {
        let root = forest.tree(forest.block_of(node)).next_back();
        check_links(&whole, forest, node, root == Some(node));
    }
}
