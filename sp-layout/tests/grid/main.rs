//! The embedding, the engine `grid`, and the calls that lead to them.

mod api;
mod exhaustive;
mod oracle;
mod random;
mod real;
mod snapshots;

use fixtures::Plain;
use rac_verify::{Drawing, IBig, verify};
use sp_layout::{DrawError, Engine, Graph, Options, Verdict, embed};

fn graph(plain: &Plain) -> Graph {
    Graph::new(plain.n, plain.edges.clone()).unwrap()
}

fn grid() -> Options {
    Options::default().engine(Engine::Grid)
}

/// The longer side of the drawing's bounding box.
fn side(drawing: &Drawing) -> IBig {
    let extent = |axis: usize| {
        let values = || drawing.points().map(|point| point[axis].clone());
        values().max().unwrap_or_default() - values().min().unwrap_or_default()
    };
    extent(0).max(extent(1))
}

/// Checks every promise of `embed`, `classify` and `grid` on one graph, and returns its crossings
/// if it is outer-1-planar.
fn check(graph: &Graph) -> Option<usize> {
    let unsearched = Options::default().effort(0);
    let verdict = graph
        .classify_with(&unsearched, sp_layout::Watch::NONE)
        .unwrap();
    let Ok(embedding) = embed(graph) else {
        assert!(!matches!(verdict, Verdict::Yes(_)), "{graph:?}");
        return None;
    };
    let Verdict::Yes(known) = verdict else {
        panic!("{graph:?} is embedded but {verdict:?}")
    };
    let layout = graph
        .draw(&grid())
        .unwrap_or_else(|error| panic!("{graph:?}: {error}"));
    let (drawing, n) = (layout.drawing(), graph.vertex_count());
    let report = verify(drawing);
    assert!(report.is_outer_rac(), "{graph:?}");
    assert_eq!(
        (drawing.vertex_count(), drawing.edges()),
        (n, graph.edges())
    );
    let crossings = embedding.kites().len();
    assert_eq!(
        [report.crossing_count() as usize, known.crossings],
        [crossings; 2],
        "{graph:?}"
    );
    assert!(side(drawing) <= IBig::from(n).pow(4), "{graph:?}");

    match graph.draw(&grid().axis_parallel(true)) {
        Ok(layout) => assert!(known.axis_parallel && verify(layout.drawing()).is_axis_parallel()),
        Err(DrawError::NotAxisParallel { .. }) => {
            let subcubic = graph.degrees().iter().all(|&degree| degree <= 3);
            assert!(
                !known.axis_parallel && !subcubic && crossings > 1,
                "{graph:?}"
            );
        }
        Err(error) => panic!("{graph:?}: {error}"),
    }
    Some(crossings)
}
