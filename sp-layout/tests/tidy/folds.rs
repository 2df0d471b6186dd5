//! Long graphs fold onto the page.

use fixtures::Rng;
use sp_layout::{
    Graph,
    families::{self, Nesting},
};

use crate::{
    room,
    shapes::{grown, median_length, size, tree, unevenness},
    tidy, tidy_with,
};

/// Checks that the graph fills a page of at most 4√n edge lengths, with at least this clearance.
fn assert_folds(name: &str, graph: &Graph, clearance: f64) {
    let drawing = tidy(graph);
    let unit = median_length(&drawing) * (graph.vertex_count() as f64).sqrt();
    let [width, height] = size(&drawing).map(|side| side as f64 / unit);
    assert!(width.max(height) <= 4.0, "{name}: {width} by {height}");
    assert!(room(&drawing) >= clearance, "{name}: {}", room(&drawing));
}

#[test]
fn paths_rings_and_ladders_fold_at_any_length() {
    for n in [150, 400, 1000, 3000] {
        assert_folds(&format!("path {n}"), &tree(n, |v| v - 1), 0.8);
        let n = n as usize;
        assert_folds(&format!("ring {n}"), &families::cycle(n).unwrap(), 0.9);
        assert_folds(
            &format!("ladder {n}"),
            &families::ladder(n / 2).unwrap(),
            0.75,
        );
    }
}

#[test]
fn a_folded_path_keeps_even_edges_and_lies_in_level_rows() {
    let drawing = tidy(&tree(400, |v| v - 1));
    let points = drawing.points_i64().unwrap();
    let is_level = |v: &usize| 30 * (points[*v][1] - points[v - 1][1]).abs() < 64;
    assert!(unevenness(&drawing) < 1.1);
    assert!((1..400).filter(is_level).count() > 320);
}

#[test]
fn thick_chains_fold() {
    let caterpillar = tree(400, |v| if v % 3 == 0 { v - 3 } else { v - v % 3 });
    assert_folds("caterpillar", &caterpillar, 0.75);
    assert_folds("K4s", &families::k4_chain(200).unwrap(), 0.55);
    for seed in 0..3 {
        let nested = families::series_parallel(500, 4, Nesting::Deep, seed).unwrap();
        assert_folds("series-parallel", &nested, 0.55);
        let glued = families::outer_1_planar(500, 0, Nesting::Deep, seed).unwrap();
        assert_folds("glued", &glued, 0.4);
    }
}

#[test]
fn tails_legs_and_loops_fold_round_what_they_hang_from() {
    let head = families::outer_1_planar(30, 0, Nesting::Shallow, 1).unwrap();
    assert_folds("tail", &grown(&head, 400, |v| v - 1), 0.55);
    assert_folds("spider", &tree(700, |v| v.saturating_sub(5)), 0.75);
    for n in [600, 4000] {
        let ring = families::cycle(n as usize / 2).unwrap();
        assert_folds("tadpole", &grown(&ring, n, |v| v - 1), 0.8);
    }
    let ring = families::cycle(500).unwrap();
    assert_folds("sun", &grown(&ring, 1000, |v| v - 500), 0.65);
}

/// Whether these fold or not, `tidy` checks their crossings and their outer cell.
#[test]
fn random_tails_on_random_graphs_have_room() {
    for seed in 0..10 {
        let head = families::outer_1_planar(40, 0, Nesting::Shallow, seed).unwrap();
        let parent = |v: u32| {
            let mut rng = Rng(1000 * seed + u64::from(v));
            if rng.below(60) == 0 {
                rng.below(v as usize) as u32
            } else {
                v - 1
            }
        };
        assert!(
            room(&tidy(&grown(&head, 400, parent))) > 0.35,
            "seed {seed}"
        );
    }
}

#[test]
fn a_long_chain_keeps_its_diagonal_slopes() {
    assert!(room(&tidy_with(&families::k4_chain(100).unwrap(), true)) > 0.65);
}
