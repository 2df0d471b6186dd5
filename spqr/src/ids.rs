//! The caller's names for vertices and edges.

use std::{collections::HashMap, hash::Hash, sync::OnceLock};

use petgraph::visit::{EdgeRef, IntoEdgeReferences, NodeIndexable};

use crate::Error;

/// The ids in which a result answers: [`Indices`] or [`GraphIds`]. This trait is sealed.
pub trait Ids: Sealed {
    /// Names a vertex.
    type Vertex: Copy;
    /// Names an edge.
    type Edge: Copy;

    #[doc(hidden)]
    fn vertex(&self, index: u32) -> Self::Vertex;
    #[doc(hidden)]
    fn edge(&self, index: u32) -> Self::Edge;
    #[doc(hidden)]
    fn edge_index(&self, edge: Self::Edge) -> Option<u32>;
}

pub trait Sealed {}

/// The ids of an edge list: a vertex is its number, an edge its place in the list.
#[derive(Clone, Copy, Debug, Default)]
pub struct Indices;

impl Sealed for Indices {}

impl Ids for Indices {
    type Vertex = u32;
    type Edge = u32;

    #[inline]
    fn vertex(&self, index: u32) -> u32 {
        index
    }

    #[inline]
    fn edge(&self, index: u32) -> u32 {
        index
    }

    #[inline]
    fn edge_index(&self, edge: u32) -> Option<u32> {
        Some(edge)
    }
}

/// The ids of a petgraph graph: its `NodeId`s and `EdgeId`s, as `edge_references` gives them.
///
/// An undirected `GraphMap` thus names an edge by its ends with the smaller one first.
#[derive(Clone, Debug)]
pub struct GraphIds<N, E> {
    /// By `NodeIndexable` index; `None` at holes and at vertices without an edge.
    vertices: Vec<Option<N>>,
    edges: Vec<E>,
    edge_indices: OnceLock<HashMap<E, u32>>,
}

impl<N: Copy, E> GraphIds<N, E> {
    /// Hands `graph` to `build` as an edge list, and keeps the way back to its ids.
    pub(crate) fn read<G, T>(
        graph: G,
        build: impl FnOnce(usize, &[[u32; 2]]) -> Result<T, Error>,
    ) -> Result<(T, Self), Error>
    where
        G: IntoEdgeReferences<NodeId = N, EdgeId = E> + NodeIndexable,
    {
        let mut vertices = vec![None; graph.node_bound()];
        let mut index = |vertex| {
            let index = graph.to_index(vertex);
            vertices[index] = Some(vertex);
            // An index that does not fit belongs to a graph that `build` refuses as too large.
            index as u32
        };
        let (edges, ends): (Vec<E>, Vec<[u32; 2]>) = graph
            .edge_references()
            .map(|edge| (edge.id(), [index(edge.source()), index(edge.target())]))
            .unzip();
        let built = build(vertices.len(), &ends)?;
        let ids = Self {
            vertices,
            edges,
            edge_indices: OnceLock::new(),
        };
        Ok((built, ids))
    }
}

impl<N, E> Sealed for GraphIds<N, E> {}

impl<N: Copy, E: Copy + Eq + Hash> Ids for GraphIds<N, E> {
    type Vertex = N;
    type Edge = E;

    fn vertex(&self, index: u32) -> N {
        self.vertices[index as usize].expect("results name only ends of edges")
    }

    fn edge(&self, index: u32) -> E {
        self.edges[index as usize]
    }

    fn edge_index(&self, edge: E) -> Option<u32> {
        let invert = || self.edges.iter().copied().zip(0..).collect();
        self.edge_indices.get_or_init(invert).get(&edge).copied()
    }
}
