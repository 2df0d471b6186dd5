//! Seeded random graphs, renamed and shuffled.

use fixtures::{Plain, Rng};
use sp_layout::{
    Graph, embed,
    families::{self, Nesting},
};

use crate::{check, graph, grid, oracle, side};

const NESTINGS: [Nesting; 2] = [Nesting::Shallow, Nesting::Deep];

fn scrambled(original: &Graph, rng: &mut Rng) -> Graph {
    let (n, edges) = (original.vertex_count(), original.edges().to_vec());
    graph(&rng.scramble(&Plain { n, edges }))
}

#[test]
fn glued_k4s_and_triangles_with_edges_removed() {
    let mut rng = Rng(3);
    for seed in 0..1500 {
        let (n, removed) = (4 + rng.below(120), rng.below(5) * 10);
        let original = families::outer_1_planar(n, removed, NESTINGS[rng.below(2)], seed).unwrap();
        let renamed = scrambled(&original, &mut rng);
        let crossings = check(&original).expect("the family is outer-1-planar");
        assert_eq!(check(&renamed), Some(crossings));
        oracle::assert_consistent(&renamed, &embed(&renamed).unwrap());
    }
}

#[test]
fn series_parallel_graphs_of_degree_four_always_embed() {
    let mut rng = Rng(4);
    for seed in 0..1000 {
        let original =
            families::series_parallel(5 + rng.below(150), 4, NESTINGS[rng.below(2)], seed);
        assert!(check(&scrambled(&original.unwrap(), &mut rng)).is_some());
    }
}

#[test]
fn series_parallel_graphs_of_degree_three_fit_a_side_of_2n() {
    let mut rng = Rng(5);
    for seed in 0..1000 {
        let n = 4 + rng.below(400);
        let original = families::series_parallel(n, 3, NESTINGS[rng.below(2)], seed).unwrap();
        let layout = scrambled(&original, &mut rng)
            .draw(&grid().axis_parallel(true))
            .unwrap();
        assert!(side(layout.drawing()) <= (2 * n).into(), "seed {seed}");
    }
}

#[test]
fn sparse_graphs_of_seven_and_eight_vertices_agree_with_brute_force() {
    let mut rng = Rng(6);
    for round in 0..300 {
        let n = 7 + round % 2;
        let edges = (0..12 + rng.below(6)).map(|_| [(); 2].map(|()| rng.below(n) as u32));
        let graph = Graph::new(n, edges.collect()).unwrap();
        assert_eq!(check(&graph), oracle::fewest_crossings(&graph), "{graph:?}");
    }
}

/// Grows a graph of degree 3 on uncrossed edges: K4s, three-way splits, chords and hanging cycles.
fn subcubic(steps: usize, rng: &mut Rng) -> Graph {
    let (mut n, mut edges) = (3, vec![[0, 1], [1, 2], [2, 0]]);
    let mut outer = edges.clone();
    for _ in 0..steps {
        let [a, b] = outer.swap_remove(rng.below(outer.len()));
        let [u, z, w, v] = [n, n + 1, n + 2, n + 3];
        n += 4;
        let (open, closed) = match rng.below(4) {
            0 => (
                vec![[u, z], [z, w], [w, v]],
                vec![[u, w], [z, v], [a, u], [v, b]],
            ),
            1 => (vec![[a, u], [v, b], [u, z], [w, v]], vec![[u, w], [z, v]]),
            2 => (vec![[a, u], [v, b], [u, z], [z, w], [w, v]], vec![[u, v]]),
            _ => (vec![[a, u], [u, b], [z, w], [w, v], [v, z]], vec![[u, z]]),
        };
        outer.extend(open);
        edges.extend(closed);
    }
    edges.drain(..3);
    edges.extend(outer);
    Graph::new(n as usize, edges).unwrap()
}

#[test]
fn degree_three_gets_two_slopes_with_cut_vertices_and_k4s() {
    let mut rng = Rng(7);
    let mut rigid = 0;
    for _ in 0..1500 {
        let graph = scrambled(&subcubic(1 + rng.below(40), &mut rng), &mut rng);
        assert!(graph.degrees().iter().all(|&degree| degree <= 3));
        assert!(check(&graph).is_some(), "{graph:?}");
        rigid += spqr::Forest::from_edges(graph.vertex_count(), graph.edges())
            .unwrap()
            .count(spqr::Kind::Rigid);
    }
    assert!(rigid > 1000);
}

/// K4s glued in a fan round vertex 0, which makes the slopes steep.
fn fan(kites: u32) -> Graph {
    let kite = |i| {
        let [a, b, c] = [2 * i + 1, 2 * i + 2, 2 * i + 3];
        [[0, a], [0, b], [0, c], [a, b], [b, c], [a, c]]
    };
    Graph::new(2 * kites as usize + 2, (0..kites).flat_map(kite).collect()).unwrap()
}

#[test]
fn hubs_and_deep_nesting_run_on_a_small_stack() {
    let star = Graph::new(20_001, (1..=20_000).map(|leaf| [0, leaf]).collect()).unwrap();
    let cases = [
        (star, 0),
        (fan(10_000), 10_000),
        (families::ladder(10_000).unwrap(), 0),
        (families::k4_chain(10_000).unwrap(), 10_000),
        (families::linked_k23(4_000).unwrap(), 8_000),
    ];
    let work = move || {
        for (graph, crossings) in cases {
            assert_eq!(check(&scrambled(&graph, &mut Rng(8))), Some(crossings));
        }
        assert!(check(&families::outer_1_planar(20_000, 5, Nesting::Deep, 9).unwrap()).is_some());
    };
    std::thread::Builder::new()
        .stack_size(256 << 10)
        .spawn(work)
        .unwrap()
        .join()
        .unwrap();
}

#[test]
fn no_outer_1_planar_graph_gets_a_certificate() {
    let mut rng = Rng(12);
    for seed in 0..1000 {
        let (n, nesting) = (3 + rng.below(80), NESTINGS[rng.below(2)]);
        let graph = families::outer_1_planar(n, 10 * rng.below(3), nesting, seed).unwrap();
        let found = sp_layout::obstruction::find(&scrambled(&graph, &mut rng));
        assert_eq!(found, None, "{graph:?}");
    }
}
