//! The engine `tidy`, through the public API.

mod clearance;
mod folds;
mod random;
mod real;
mod shapes;
mod snapshots;

use fixtures::Plain;
use rac_verify::{Drawing, verify_with};
use sp_layout::{Engine, Graph, Options, embed};

fn graph(plain: Plain) -> Graph {
    Graph::new(plain.n, plain.edges).unwrap()
}

/// The engine's own drawing, checked to be outer-RAC with just the embedding's crossings.
fn tidy_with(graph: &Graph, axis_parallel: bool) -> Drawing {
    let options = Options::default()
        .engine(Engine::Tidy)
        .axis_parallel(axis_parallel);
    let layout = graph.draw(&options).unwrap();
    assert_eq!(layout.engine(), Engine::Tidy, "fell back on {graph:?}");
    let drawing = layout.into_drawing();
    assert_eq!(drawing.edges(), graph.edges());

    let report = verify_with(
        &drawing,
        &rac_verify::Options::default().list_crossings(usize::MAX),
    );
    assert!(report.is_valid(), "{graph:?}");
    let drawn = report
        .crossings()
        .iter()
        .map(|pair| pair.map(|e| graph.edges()[e as usize]));
    let embedding = embed(graph).unwrap();
    let planned = embedding.kites().iter().map(|k| [[k.u, k.w], [k.z, k.v]]);
    assert_eq!(sorted(drawn), sorted(planned.clone()), "{graph:?}");
    if axis_parallel {
        for edge in planned.flatten() {
            let [dx, dy] = vector(&drawing, edge);
            assert_eq!(dx.abs(), dy.abs(), "{graph:?}");
        }
    }
    drawing
}

fn tidy(graph: &Graph) -> Drawing {
    tidy_with(graph, false)
}

fn sorted(crossings: impl Iterator<Item = [[u32; 2]; 2]>) -> Vec<[[u32; 2]; 2]> {
    let mut all: Vec<_> = crossings
        .map(|pair| pair.map(|[a, b]| [a.min(b), a.max(b)]))
        .collect();
    all.iter_mut().for_each(|pair| pair.sort_unstable());
    all.sort_unstable();
    all
}

fn vector(drawing: &Drawing, ends: [u32; 2]) -> [i64; 2] {
    let [a, b] = ends.map(|v| drawing.points_i64().unwrap()[v as usize]);
    [b[0] - a[0], b[1] - a[1]]
}

fn room(drawing: &Drawing) -> f64 {
    sp_layout::tidy::clearance(drawing).unwrap()
}
