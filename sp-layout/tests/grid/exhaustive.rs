//! All graphs of a size.

use fixtures::{Rng, geng};
use sp_layout::{Graph, Verdict, embed};

use crate::{check, graph, grid, oracle, side};

#[test]
fn every_labelled_graph_of_up_to_six_vertices_agrees_with_brute_force() {
    for n in 0..=6u32 {
        let pairs: Vec<[u32; 2]> = (0..n).flat_map(|b| (0..b).map(move |a| [a, b])).collect();
        for mask in 0..1u32 << pairs.len() {
            let chosen = (0..pairs.len())
                .filter(|i| mask >> i & 1 == 1)
                .map(|i| pairs[i]);
            let graph = Graph::new(n as usize, chosen.collect()).unwrap();
            assert_eq!(check(&graph), oracle::fewest_crossings(&graph), "{graph:?}");
            if let Ok(embedding) = embed(&graph) {
                oracle::assert_consistent(&graph, &embedding);
            }
        }
    }
}

#[test]
#[ignore = "needs nauty"]
fn connected_graphs_of_up_to_nine_vertices_give_the_known_counts() {
    // n: connected, planar, outer-1-planar, and the sum of their fewest crossings.
    let known = [
        (3, [2, 2, 2, 0]),
        (4, [6, 6, 6, 1]),
        (5, [21, 20, 18, 5]),
        (6, [112, 99, 80, 40]),
        (7, [853, 646, 397, 274]),
        (8, [11_117, 5_974, 2_484, 2_292]),
        (9, [261_080, 71_885, 17_182, 19_696]),
    ];
    let mut rng = Rng(1);
    for (n, expected) in known {
        let mut counts = [0; 4];
        for plain in geng(&format!("-c {n}")) {
            let graph = graph(&rng.scramble(&plain));
            let verdict = graph.classify().unwrap();
            let nonplanar =
                matches!(verdict, Verdict::No(why) if why.certificate.reason.name() == "nonplanar");
            counts[0] += 1;
            counts[1] += usize::from(!nonplanar);
            if let Some(crossings) = check(&graph) {
                assert_eq!(sp_layout::obstruction::find(&graph), None);
                counts[2] += 1;
                counts[3] += crossings;
            }
        }
        assert_eq!(counts, expected, "n = {n}");
    }
}

#[test]
#[ignore = "needs nauty"]
fn subcubic_graphs_get_two_slopes_and_the_series_parallel_ones_a_side_of_2n() {
    let biconnected_series_parallel = [1, 2, 3, 5, 8, 17, 31, 67, 140, 323, 732];
    let mut rng = Rng(2);
    for (n, expected) in (3usize..).zip(biconnected_series_parallel) {
        let mut count = 0;
        for plain in geng(&format!("-c -D3 {n}")) {
            let graph = graph(&rng.scramble(&plain));
            check(&graph);
            let forest = spqr::Forest::from_edges(n, graph.edges()).unwrap();
            if forest.blocks().len() == 1 && forest.count(spqr::Kind::Rigid) == 0 {
                assert!(
                    side(graph.draw(&grid()).unwrap().drawing()) <= (2 * n).into(),
                    "{graph:?}"
                );
                count += 1;
            }
        }
        assert_eq!(count, expected, "n = {n}");
    }
}
