//! An SPQR-tree as plain data.

use spqr::Kind;

/// The SPQR-tree of a block of three or more vertices.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpqrTree<N> {
    /// The block's vertices.
    pub vertices: Vec<N>,
    /// The tree's nodes, each parent before its children.
    pub nodes: Vec<SpqrNode<N>>,
}

/// A node of an SPQR-tree.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpqrNode<N> {
    /// Its place among the nodes of all trees.
    pub id: usize,
    /// S, P or R.
    pub kind: Kind,
    /// The id of its parent; none for the root.
    pub parent: Option<usize>,
    /// Its skeleton.
    pub edges: Vec<SpqrEdge<N>>,
}

/// An edge of a skeleton.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpqrEdge<N> {
    /// Its two vertices.
    pub ends: [N; 2],
    /// The id of the node that holds its twin; none for a real edge.
    pub twin_in: Option<usize>,
}
