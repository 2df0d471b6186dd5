//! Small graphs, against the oracle and the known counts.

use fixtures::{Plain, Rng, geng};
use rac_plan::{Outcome, directions, obstruction};

use crate::{checked, graph, graphs, options, oracle, passes};

#[test]
fn the_test_of_an_order_agrees_with_its_definition() {
    let mut rng = Rng(1);
    let mut tally = [0; 2];
    for round in 0..4000 {
        let graph = graph(&graphs::ears(&mut rng, 1 + round % 3, 3));
        let mut order: Vec<u32> = (0..graph.vertex_count() as u32).collect();
        rng.shuffle(&mut order);
        let axis_parallel = round % 2 == 1;
        let expected = oracle::order_passes(&graph, &order, axis_parallel);
        tally[usize::from(expected)] += 1;
        // Neither the cut nor the sense of the ring matters.
        for _ in 0..3 {
            assert_eq!(
                directions(&graph, &order, axis_parallel).is_some(),
                expected
            );
            order.rotate_left(1 + round % 2);
            order.reverse();
        }
    }
    assert!(tally.iter().all(|&count| count > 500), "{tally:?}");
}

fn assert_agrees_with_all_orders(plain: &Plain, axis_parallel: bool) -> bool {
    let expected = oracle::some_order_passes(&graph(plain), &mut Vec::new(), axis_parallel);
    assert_eq!(passes(plain, axis_parallel), expected, "{plain:?}");
    expected
}

#[test]
fn the_search_agrees_with_all_orders_of_random_graphs() {
    let mut rng = Rng(2);
    let mut tally = [0; 2];
    for round in 0..600 {
        let plain = graphs::ears(&mut rng, 3 + round % 5, 3);
        if plain.n <= 10 {
            tally[usize::from(assert_agrees_with_all_orders(&plain, round % 4 == 0))] += 1;
        }
    }
    assert!(tally.iter().all(|&count| count > 50), "{tally:?}");
}

#[test]
#[ignore = "needs nauty"]
fn the_search_agrees_with_all_orders_of_all_graphs_up_to_seven_vertices() {
    for plain in (1..=7).flat_map(|n| geng(&n.to_string())) {
        for axis_parallel in [false, true] {
            assert_agrees_with_all_orders(&plain, axis_parallel);
        }
    }
}

#[test]
#[ignore = "needs nauty"]
fn the_counts_up_to_eight_vertices_are_the_known_ones() {
    for (n, expected) in (3..).zip([2, 6, 18, 81, 409, 2639]) {
        for axis_parallel in [false, true] {
            let passing = geng(&format!("-c {n}")).filter(|plain| passes(plain, axis_parallel));
            // The paper's theorems and the direction test are independent.
            let passing = passing.inspect(|p| assert_eq!(obstruction::find(&graph(p)), None));
            assert_eq!(passing.count(), expected);
        }
    }
}

#[test]
#[ignore = "needs nauty"]
fn subcubic_planar_graphs_on_ten_vertices_pass_along_the_axes() {
    let planar = geng("-c -D3 10").filter(|plain| obstruction::find(&graph(plain)).is_none());
    assert_eq!(planar.filter(|plain| passes(plain, true)).count(), 1650);
}

#[test]
fn a_small_certificate_is_minimal() {
    let mut rng = Rng(3);
    let mut seen = 0;
    for _ in 0..400 {
        let plain = graphs::ears(&mut rng, 6, 2);
        if let Outcome::Refuted(certificate) = checked(&plain, &options(false)) {
            seen += 1;
            for gone in 0..certificate.edges.len() {
                let mut rest = graphs::of(certificate.edges.clone());
                rest.edges.remove(gone);
                assert!(passes(&rest, false), "{certificate:?}");
            }
        }
    }
    assert!(seen > 30, "{seen}");
}
