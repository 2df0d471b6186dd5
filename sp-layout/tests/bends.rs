//! Drawings with bends, through the public interface.

use std::ops::ControlFlow;

use fixtures::{Rng, Row};
use rac_plan::Watch;
use sp_layout::{DrawError, Engine, Excess, Graph, Layout, Options, families, tidy::clearance};

fn complete(first: u32, n: u32) -> impl Iterator<Item = [u32; 2]> + Clone {
    (0..n).flat_map(move |a| (0..a).map(move |b| [first + a, first + b]))
}

fn graph(edges: impl IntoIterator<Item = [u32; 2]>) -> Graph {
    let edges: Vec<_> = edges.into_iter().collect();
    let last = edges.as_flattened().iter().max();
    Graph::new(last.map_or(0, |&v| v as usize + 1), edges).unwrap()
}

/// Draws with bends, and checks the result again.
fn bent(graph: &Graph, axis_parallel: bool) -> Layout {
    let options = Options::default()
        .bends(true)
        .axis_parallel(axis_parallel)
        .effort(5);
    let layout = graph
        .draw(&options)
        .unwrap_or_else(|error| panic!("{error}: {graph:?}"));
    let demands = rac_verify::Options::default().require_axis_parallel(axis_parallel);
    assert_eq!(
        rac_verify::verify_with(layout.drawing(), &demands).faults(),
        []
    );
    assert_eq!(layout.drawing().edges(), graph.edges());
    layout
}

fn is_straight_from(layout: &Layout, first_edge: usize) -> bool {
    let mut edges = first_edge..layout.drawing().edges().len();
    edges.all(|edge| layout.drawing().bends(edge as u32).len() == 0)
}

#[test]
fn the_smallest_nonplanar_graphs_get_their_fewest_crossings() {
    let k33 = graph((0..9).map(|i| [i / 3, 3 + i % 3]));
    let petersen = (0..5).flat_map(|i| [[i, (i + 1) % 5], [i, i + 5], [i + 5, (i + 2) % 5 + 5]]);
    for (graph, crossings) in [(graph(complete(0, 5)), 5), (k33, 3), (graph(petersen), 9)] {
        for axis_parallel in [false, true] {
            let layout = bent(&graph, axis_parallel);
            assert_eq!(layout.crossings(), crossings);
            assert!((1..=crossings + 1).contains(&layout.bends()), "{graph:?}");
            assert!(layout.constructed_blocks().is_empty());
        }
    }
}

/// The vertices and the bends, from the centre of the vertices and in their greatest radius.
fn centred(layout: &Layout) -> Vec<[f64; 2]> {
    let points = layout.drawing().subdivided().points_i64().unwrap().to_vec();
    let vertices = &points[..layout.drawing().vertex_count()];
    let mean = |axis: usize| vertices.iter().map(|p| p[axis] as f64).sum::<f64>();
    let centre = [0, 1].map(|axis| mean(axis) / vertices.len() as f64);
    let offset = |p: &[i64; 2]| [0, 1].map(|axis| p[axis] as f64 - centre[axis]);
    let radii = vertices.iter().map(offset).map(|[x, y]| x.hypot(y));
    let radius = radii.fold(0.0, f64::max);
    Vec::from_iter(points.iter().map(|p| offset(p).map(|c| c / radius)))
}

#[test]
fn a_symmetric_graph_stands_on_a_circle_with_an_upright_mirror() {
    let k44 = graph((0..16).map(|i| [i / 4, 4 + i % 4]));
    for graph in (5..=8).map(|n| graph(complete(0, n))).chain([k44]) {
        let layout = bent(&graph, false);
        let points = centred(&layout);
        let vertices = &points[..graph.vertex_count()];
        assert!(
            vertices.iter().all(|[x, y]| x.hypot(*y) > 0.95),
            "{graph:?}"
        );
        let has_image = |[x, y]: &[f64; 2]| points.iter().any(|[u, v]| (x + u).hypot(y - v) < 0.03);
        assert!(points.iter().all(has_image), "{graph:?}");
        assert!(clearance(layout.drawing()) > Some(0.2), "{graph:?}");
    }
}

#[test]
fn a_graph_that_needs_no_bend_is_drawn_as_without_them() {
    let k4 = graph(complete(0, 4));
    assert_eq!(bent(&k4, false), k4.draw(&Options::default()).unwrap());
    let grid = families::square_grid(3, 3).unwrap();
    for engine in [Engine::Grid, Engine::Paper] {
        let options = Options::default().engine(engine).bends(true);
        assert_eq!(grid.draw(&options).unwrap().bends(), 0);
    }
}

#[test]
fn blocks_that_can_be_straight_stay_straight() {
    // The prism is not outer-1-planar, so only the search can keep it straight.
    let prism = (0..3).flat_map(|i| [[i, (i + 1) % 3], [i, i + 3], [i + 3, (i + 1) % 3 + 3]]);
    let others = complete(5, 4).chain(prism.map(|ends| ends.map(|v| v + 8)));
    let layout = bent(&graph(complete(0, 6).chain(others)), false);
    assert!(layout.bends() > 0 && is_straight_from(&layout, 15));
}

#[test]
fn the_construction_takes_only_the_block_that_needs_it() {
    let others = complete(29, 4).chain([[0, 33], [33, 34], [35, 36]]);
    let graph = graph(complete(0, 30).chain(complete(36, 5)).chain(others));
    for axis_parallel in [false, true] {
        let layout = bent(&graph, axis_parallel);
        let [block] = layout.constructed_blocks() else {
            panic!("{:?}", layout.constructed_blocks());
        };
        assert!(block.len() == 30 && block.iter().all(|&v| v < 30));
        assert!(is_straight_from(&layout, 435 + 10));
        assert!(layout.bends() < 3 * 435);
    }
}

#[test]
fn random_graphs_with_several_parts_are_drawn_the_same_each_time() {
    let mut rng = Rng(1);
    for round in 0..24 {
        let n = 6 + rng.below(14);
        let edges = (0..n + rng.below(n + 6)).map(|_| [(); 2].map(|()| rng.below(n) as u32));
        let graph = Graph::new(n + 1, edges.collect()).unwrap();
        let layout = bent(&graph, round % 2 == 1);
        assert!(round % 8 > 0 || layout == bent(&graph, false));
    }
}

#[test]
fn a_graph_past_the_limits_is_refused() {
    let refusal = |graph: Graph| graph.draw(&Options::default().bends(true)).unwrap_err();
    let past = DrawError::PastBendLimits;
    assert_eq!(
        refusal(graph(complete(0, 317))),
        past(Excess::Edges(50_086))
    );
    assert_eq!(
        refusal(graph(complete(49_996, 5))),
        past(Excess::Vertices(50_001))
    );
    assert_eq!(
        refusal(graph(complete(0, 150))),
        past(Excess::Crossings(20_260_275))
    );
}

#[test]
fn a_watch_stops_the_work() {
    let stop = |_, _| ControlFlow::Break(());
    let stopped =
        graph(complete(0, 6)).draw_watched(&Options::default().bends(true), Watch::new(&stop));
    assert_eq!(stopped, Err(DrawError::Cancelled));
}

fn real(row: &Row) -> Graph {
    Graph::new(row.graph.n, row.graph.edges.clone()).unwrap()
}

#[test]
#[ignore = "needs the shared data"]
fn real_graphs_get_few_bends_and_room() {
    let rows = fixtures::collections();
    let is_judged =
        |row: &&Row| ["nonplanar", "k25"].contains(&&*row.class) && row.graph.edges.len() <= 100;
    let layouts: Vec<_> = rows
        .iter()
        .filter(is_judged)
        .step_by(50)
        .map(|row| bent(&real(row), false))
        .collect();
    let sum = |count: fn(&Layout) -> usize| layouts.iter().map(count).sum::<usize>();
    assert!(4 * sum(Layout::bends) <= 3 * sum(Layout::crossings));
    let roomy = layouts
        .iter()
        .filter(|layout| clearance(layout.drawing()) >= Some(0.3));
    assert!(2 * roomy.count() > layouts.len());
}

#[test]
#[ignore = "needs the shared data"]
fn a_sample_of_all_real_graphs_is_drawn() {
    let rows = fixtures::collections();
    let sample = rows
        .iter()
        .filter(|row| row.graph.edges.len() < 1000)
        .step_by(100);
    for (row, i) in sample.zip(0..) {
        let layout = bent(&real(row), i % 3 == 0);
        assert!(
            row.crossings.is_none() || i % 3 == 0 || layout.bends() == 0,
            "{}",
            row.name
        );
    }
}
