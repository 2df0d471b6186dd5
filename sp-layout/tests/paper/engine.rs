//! Every graph of the class is drawn, with the fewest crossings and short coordinates.

use dashu_int::IBig;
use dashu_int::ops::{Abs, BitTest};
use fixtures::{Plain, Rng};
use rac_verify::Drawing;
use sp_layout::Graph;
use sp_layout::families::{self, Nesting};
use sp_layout::paper::{self, MAX_VERTICES, Refusal};
use spqr::{Forest, Kind};

use crate::{graph, highest_degree, verified};

/// Draws a graph of the class, and checks all that the documentation promises.
#[track_caller]
fn check(graph: &Graph) -> Drawing {
    let drawing = paper::draw(graph, false).unwrap();
    let report = verified(graph, &drawing);
    assert_eq!(report.crossing_count(), fewest_crossings(graph));
    let n = graph.vertex_count();
    let bound = match highest_degree(graph) {
        4 => IBig::from(n).pow(5) * 16,
        _ => IBig::from(8) << (n / 3),
    };
    assert!(largest(&drawing) <= bound, "{graph:?}");
    if highest_degree(graph) <= 3 || report.crossing_count() == 0 {
        assert!(report.is_axis_parallel());
        assert_eq!(paper::draw(graph, true).as_ref(), Ok(&drawing));
    } else {
        let refusal = paper::draw(graph, true);
        assert!(matches!(refusal, Err(Refusal::NotAxisParallel { .. })));
    }
    drawing
}

/// A P-node needs a crossing for each virtual edge past its second.
fn fewest_crossings(graph: &Graph) -> u64 {
    let forest = Forest::from_edges(graph.vertex_count(), graph.edges()).unwrap();
    let parallel = forest.nodes().filter(|&n| forest.kind(n) == Kind::Parallel);
    let twins = |node| forest.skeleton(node).filter_map(|edge| forest.twin(edge));
    parallel.map(|node| twins(node).count() as u64 - 2).sum()
}

fn largest(drawing: &Drawing) -> IBig {
    drawing.points().flatten().map(Abs::abs).max().unwrap()
}

fn scrambled(graph: &Graph, rng: &mut Rng) -> Graph {
    let (n, edges) = (graph.vertex_count(), graph.edges().to_vec());
    crate::graph(&rng.scramble(&Plain { n, edges }))
}

/// `levels` P-nodes, each with `short` paths of two edges and a path through the next one.
fn onion(levels: u32, short: u32) -> Graph {
    let size = short + 2;
    let mut edges = vec![[0, size * levels + 2], [size * levels + 2, 1]];
    for s in (0..levels).map(|level| level * size) {
        edges.extend((s + 2..s + size).flat_map(|middle| [[s, middle], [middle, s + 1]]));
        edges.extend([[s, s + size], [s + 1, s + size + 1]]);
    }
    edges.push([size * levels, size * levels + 1]);
    Graph::new((size * levels + 3) as usize, edges).unwrap()
}

#[test]
fn random_graphs_are_drawn_under_any_names() {
    let mut rng = Rng(2);
    for seed in 0..4_000 {
        let n = 3 + rng.below(if seed % 20 == 0 { 400 } else { 50 });
        let degree = [3, 4, 4, 4][rng.below(4)];
        let nesting = [Nesting::Shallow, Nesting::Deep][rng.below(2)];
        let graph = families::series_parallel(n, degree, nesting, seed).unwrap();
        check(&scrambled(&graph, &mut rng));
    }
}

#[test]
fn fixtures_and_families_are_drawn_from_any_root() {
    let named = fixtures::named().into_iter().map(|f| graph(&f.graph));
    let named = named.filter(|graph| paper::draw(graph, false).is_ok());
    let cycles = (3..12).map(|n| families::cycle(n).unwrap());
    let linked = (2..12).map(|k| families::linked_k23(k).unwrap());
    let onions = [onion(20, 1), onion(20, 2)];
    let mut rng = Rng(3);
    for graph in named.chain(cycles).chain(linked).chain(onions) {
        for _ in 0..25 {
            check(&scrambled(&graph, &mut rng));
        }
    }
}

#[test]
fn a_ladder_takes_a_grid_of_linear_side() {
    assert!(largest(&check(&families::ladder(150).unwrap())) <= 300.into());
}

#[test]
fn nested_crossings_cost_a_bit_each_at_degree_3_but_not_at_degree_4() {
    let bits = |graph| largest(&check(&graph)).bit_len();
    assert_eq!(bits(onion(100, 1)), 102);
    assert!(bits(onion(100, 2)) < 30);
}

#[test]
fn coordinates_have_the_digits_that_the_manual_lists() {
    let digits = |n, degree| {
        [Nesting::Shallow, Nesting::Deep].map(|nesting| {
            let graph = families::series_parallel(n, degree, nesting, 1).unwrap();
            let drawing = paper::draw(&graph, false).unwrap();
            largest(&drawing).to_string().len()
        })
    };
    let sizes = [150, 2_000, 20_000];
    assert_eq!(sizes.map(|n| digits(n, 3)), [[3, 8], [5, 81], [6, 864]]);
    assert_eq!(sizes.map(|n| digits(n, 4)), [[6, 5], [8, 7], [10, 10]]);
}

#[test]
fn the_deepest_graphs_within_the_limit_are_drawn_on_a_small_stack() {
    let work = || {
        let longest = paper::draw(&onion((MAX_VERTICES as u32 - 3) / 3, 1), false).unwrap();
        assert!(largest(&longest).to_string().len() <= 2_010);
        check(&families::series_parallel(MAX_VERTICES, 4, Nesting::Deep, 1).unwrap());
    };
    let thread = std::thread::Builder::new().stack_size(256 << 10);
    thread.spawn(work).unwrap().join().unwrap();
}

#[test]
#[ignore = "needs nauty"]
fn all_small_graphs_of_the_class_are_drawn() {
    let subcubic = [1, 2, 3, 5, 8, 17, 31, 67, 140, 323];
    let subquartic = [1, 2, 5, 12, 29, 90, 283];
    let mut rng = Rng(4);
    for (degree, counts) in [(3, &subcubic[..]), (4, &subquartic)] {
        for (n, &count) in (3..).zip(counts) {
            let all = fixtures::geng(&format!("-C -D{degree} {n}")).map(|plain| graph(&plain));
            let class: Vec<Graph> = all.filter(|g| paper::draw(g, false).is_ok()).collect();
            assert_eq!(class.len(), count, "{n} vertices, degree {degree}");
            for graph in class.iter().cycle().take(8 * count) {
                check(&scrambled(graph, &mut rng));
            }
        }
    }
}

#[test]
#[ignore = "needs the shared data"]
fn exactly_the_real_graphs_of_the_class_are_drawn() {
    let mut drawn = 0;
    for row in fixtures::collections() {
        let graph = graph(&row.graph);
        assert_eq!(
            paper::draw(&graph, false).is_ok(),
            row.paper,
            "{}",
            row.name
        );
        if row.paper {
            let crossings = rac_verify::verify(&check(&graph)).crossing_count();
            assert_eq!(Some(crossings as usize), row.crossings, "{}", row.name);
            drawn += 1;
        }
    }
    assert_eq!(drawn, 21);
}
