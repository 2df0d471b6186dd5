//! Subgraphs that prove that a graph has no outer-RAC drawing.

/// The theorem that a [`Certificate`] appeals to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// A subdivided K5 or K3,3.
    Nonplanar,
    /// A subgraph with more than 2.5n − 4 edges.
    Density,
    /// K2,5 as a subgraph.
    K25,
    /// The octahedron as a subgraph.
    Octahedron,
}

/// A claim that some edges of a graph rule out an outer-RAC drawing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Certificate {
    /// What the edges are said to form.
    pub reason: Reason,
    /// The subgraph, as pairs of the graph's vertices.
    pub edges: Vec<[u32; 2]>,
}

impl Certificate {
    /// A claim, not yet checked.
    pub fn new(reason: Reason, edges: Vec<[u32; 2]>) -> Self {
        Self { reason, edges }
    }
}
