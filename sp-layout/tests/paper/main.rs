//! The `paper` engine and the families.

mod engine;
mod figures;
mod generators;
mod refusals;
mod snapshots;

use fixtures::Plain;
use rac_verify::{Drawing, Report};
use sp_layout::Graph;

fn graph(plain: &Plain) -> Graph {
    Graph::new(plain.n, plain.edges.clone()).unwrap()
}

fn highest_degree(graph: &Graph) -> u32 {
    graph.degrees().into_iter().max().unwrap_or(0)
}

/// The report on a drawing that must be an outer-RAC drawing of `graph`.
#[track_caller]
fn verified(graph: &Graph, drawing: &Drawing) -> Report {
    assert_eq!(drawing.vertex_count(), graph.vertex_count());
    assert_eq!(drawing.edges(), graph.edges());
    let report = rac_verify::verify(drawing);
    assert!(report.is_outer_rac(), "{:?} in {graph:?}", report.faults());
    report
}
