//! The ways from a graph to its blocks or its forest.

use std::hash::Hash;

use petgraph::visit::{IntoEdgeReferences, NodeIndexable};

use crate::{
    Blocks, Error, Forest, GraphIds, Indices,
    blocks::BlockTable,
    build::{self, BlockSearch},
    error::check,
};

impl Blocks {
    /// The blocks of the graph with these edges on the vertices `0..vertex_count`.
    ///
    /// # Errors
    /// If an edge ends outside that range, or the graph is above [`MAX_SIZE`](crate::MAX_SIZE).
    pub fn from_edges(vertex_count: usize, edges: &[[u32; 2]]) -> Result<Self, Error> {
        check(vertex_count, edges)?;
        let mut table = BlockTable::default();
        BlockSearch::default().run(vertex_count, edges, &mut table, &mut Vec::new());
        let ids = Indices;
        Ok(Self { table, ids })
    }
}

impl<N: Copy, E: Copy + Eq + Hash> Blocks<GraphIds<N, E>> {
    /// The blocks of a petgraph graph, in its own ids.
    ///
    /// # Errors
    /// If the graph is above [`MAX_SIZE`](crate::MAX_SIZE).
    pub fn from_graph<G>(graph: G) -> Result<Self, Error>
    where
        G: IntoEdgeReferences<NodeId = N, EdgeId = E> + NodeIndexable,
    {
        let (Blocks { table, .. }, ids) = GraphIds::read(graph, Blocks::from_edges)?;
        Ok(Self { table, ids })
    }
}

impl Forest {
    /// Decomposes the graph with these edges on the vertices `0..vertex_count`.
    ///
    /// # Errors
    /// If an edge ends outside that range, or the graph is above [`MAX_SIZE`](crate::MAX_SIZE).
    pub fn from_edges(vertex_count: usize, edges: &[[u32; 2]]) -> Result<Self, Error> {
        build::once(vertex_count, edges)
    }
}

impl<N: Copy, E: Copy + Eq + Hash> Forest<GraphIds<N, E>> {
    /// Decomposes a petgraph graph, and answers in its own ids.
    ///
    /// # Errors
    /// If the graph is above [`MAX_SIZE`](crate::MAX_SIZE).
    pub fn from_graph<G>(graph: G) -> Result<Self, Error>
    where
        G: IntoEdgeReferences<NodeId = N, EdgeId = E> + NodeIndexable,
    {
        let (Forest { blocks, trees }, ids) = GraphIds::read(graph, Forest::from_edges)?;
        let table = blocks.table;
        let blocks = Blocks { table, ids };
        Ok(Self { blocks, trees })
    }
}
