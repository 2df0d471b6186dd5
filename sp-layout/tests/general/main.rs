//! Graphs that only the search settles, through the public API.

mod api;
mod collections;
mod large;
mod named;

use rac_verify::{Drawing, verify_with};
use sp_layout::{Graph, Options, Verdict, Watch};

fn graph(edges: Vec<[u32; 2]>) -> Graph {
    let last = edges.as_flattened().iter().max().unwrap();
    Graph::new(*last as usize + 1, edges).unwrap()
}

/// Two rings of `n` joined by spokes; the inner one takes steps of `step`.
fn two_rings(n: u32, step: u32) -> Vec<[u32; 2]> {
    let at = |i| [[i, (i + 1) % n], [i, n + i], [n + i, n + (i + step) % n]];
    (0..n).flat_map(at).collect()
}

fn cube() -> Vec<[u32; 2]> {
    two_rings(4, 1)
}

fn options(axis_parallel: bool) -> Options {
    Options::default().axis_parallel(axis_parallel)
}

fn verdict(graph: &Graph, options: &Options) -> Verdict {
    graph.classify_with(options, Watch::NONE).unwrap()
}

/// The graph's drawing, checked here once more.
fn drawn(graph: &Graph, axis_parallel: bool) -> Drawing {
    let layout = graph.draw(&options(axis_parallel));
    let drawing = layout
        .unwrap_or_else(|e| panic!("{e}: {graph:?}"))
        .into_drawing();
    assert_eq!(drawing.edges(), graph.edges());
    let demands = rac_verify::Options::default().require_axis_parallel(axis_parallel);
    let report = verify_with(&drawing, &demands);
    assert!(report.is_valid() && report.is_outer_rac(), "{graph:?}");
    drawing
}
