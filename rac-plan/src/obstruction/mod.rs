//! Subgraphs that prove that a graph has no outer-RAC drawing.
//!
//! ```
//! use rac_verify::Reason;
//! use rac_plan::{Graph, obstruction};
//!
//! let k25 = (2..7).flat_map(|middle| [[0, middle], [1, middle]]).collect();
//! let certificate = obstruction::find(&Graph::new(7, k25)?).expect("K2,5 cannot be drawn");
//! assert_eq!(certificate.reason, Reason::K25);
//! assert_eq!(certificate.edges.len(), 10);
//! # Ok::<(), rac_plan::GraphError>(())
//! ```
//!
//! The theorems are from Förster, Katheder and Ortali, *Outer-(ap)RAC Graphs* (arXiv 2411.17565).

mod density;
mod forest;
mod four_cycles;
mod kuratowski;
mod planarity;
mod small;
#[cfg(test)]
mod tests;

use rac_verify::{Certificate, Reason};

use crate::Graph;
use forest::Forest;

type Edge = [u32; 2];

/// Stands for "no vertex", and compares above every vertex.
const NONE: u32 = u32::MAX;

/// No obstruction has fewer edges than K3,3 and K5 less an edge.
const FEWEST_EDGES: usize = 9;

/// A subgraph that rules out an outer-RAC drawing, in O(m + n log n) time and linear memory.
///
/// The reason is the first of these that applies:
///
/// 1. [`Reason::Nonplanar`], with exactly the edges of a subdivided K5 or K3,3;
/// 2. [`Reason::K25`];
/// 3. [`Reason::Octahedron`];
/// 4. [`Reason::Density`], with more than 2.5k − 4 edges on k ≥ 5 vertices.
///
/// The first three are never missed. Nor is the fourth if the graph's 3-core has at most 1,000
/// vertices, if the dense subgraph lies in a block of at most 100 vertices, or if the graph, a
/// component or a block is itself above the bound. Beyond that, the search for a dense subgraph has
/// a linear allowance of work, and may run out of it.
///
/// `None` does not show that a drawing exists.
pub fn find(graph: &Graph) -> Option<Certificate> {
    find_quickly(graph).or_else(|| find_thoroughly(graph))
}

/// A cheap first try, which settles most small nonplanar graphs and no others.
#[doc(hidden)]
pub fn find_quickly(graph: &Graph) -> Option<Certificate> {
    let edges = small::subdivision(graph.vertex_count(), graph.edges())?;
    Some(Certificate::new(Reason::Nonplanar, edges))
}

/// What [`find`] does once [`find_quickly`] has failed. It gives the same reason on its own.
#[doc(hidden)]
pub fn find_thoroughly(graph: &Graph) -> Option<Certificate> {
    if graph.edges().len() < FEWEST_EDGES {
        return None;
    }
    let forest = Forest::new(graph.vertex_count(), graph.edges());
    let mut certificate = kuratowski::find(&forest)
        .map(|edges| Certificate::new(Reason::Nonplanar, edges))
        .or_else(|| four_cycles::k25_or_octahedron(&forest.graph))
        .or_else(|| density::find(&forest.graph).map(|e| Certificate::new(Reason::Density, e)))?;
    for v in certificate.edges.as_flattened_mut() {
        *v = forest.original[*v as usize];
    }
    Some(certificate)
}
