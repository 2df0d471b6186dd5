//! Subgraphs that prove that a graph has no outer-RAC drawing.

use rac_verify::Certificate;

use crate::graph::Graph;

/// A subgraph that rules out an outer-RAC drawing, as [`rac_plan::obstruction::find`] gives it.
///
/// The certificate is not checked; [`Graph::classify`] gives a checked one. `None` does not show
/// that a drawing exists.
pub fn find(graph: &Graph) -> Option<Certificate> {
    rac_plan::obstruction::find(graph)
}
