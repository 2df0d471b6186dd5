//! Blocks and SPQR-trees, under the caller's names.

mod nodes;
mod tree;
mod view;

use std::fmt;

use spqr::{Forest, Kind};

use crate::{error::Error, graph::Graph, json};
pub use nodes::{SpqrEdge, SpqrNode, SpqrTree};
use view::View;

/// The blocks of a graph, and the SPQR-tree of each. It displays as one line of counts, and with
/// `{:#}` lists everything.
///
/// ```
/// use outer_rac::{Graph, SpqrKind};
///
/// let spqr = Graph::from_pairs([(1, 2), (2, 3), (3, 1), (3, 4)])?.spqr()?;
/// assert!(spqr.cut_vertices().eq([3]));
/// assert_eq!(spqr.trees().next().unwrap().nodes[0].kind, SpqrKind::Series);
/// # Ok::<(), outer_rac::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Spqr<N = String> {
    graph: Graph<N>,
    forest: Forest,
}

impl<N> Graph<N> {
    /// Finds the blocks and their SPQR-trees, in linear time.
    pub fn spqr(&self) -> Result<Spqr<N>, Error> {
        let forest = Forest::from_edges(self.vertex_count(), self.source().edges());
        Ok(Spqr {
            forest: forest.map_err(Error::invalid)?,
            graph: self.clone(),
        })
    }
}

/// Decomposes many small graphs in the same memory.
#[derive(Debug, Default)]
pub struct Decomposer(spqr::Decomposer);

impl Decomposer {
    /// Appends what [`Spqr::write_json`] would.
    pub fn write_json<N>(
        &mut self,
        graph: &Graph<N>,
        out: &mut Vec<u8>,
        graph6: Option<&str>,
        trees: bool,
    ) -> Result<(), Error> {
        self.view(graph)?.write_json(out, graph6, trees);
        Ok(())
    }

    /// What an [`Spqr`] of the graph would display.
    pub fn describe<'a, N>(&'a mut self, graph: &'a Graph<N>) -> Result<impl fmt::Display, Error> {
        self.view(graph)
    }

    fn view<'a, N>(&'a mut self, graph: &'a Graph<N>) -> Result<View<'a, N>, Error> {
        let forest = self
            .0
            .decompose(graph.vertex_count(), graph.source().edges());
        let forest = forest.map_err(Error::invalid)?;
        Ok(View { graph, forest })
    }
}

impl<N> Spqr<N> {
    /// The graph that was decomposed.
    pub fn graph(&self) -> &Graph<N> {
        &self.graph
    }

    /// The whole structure by vertex numbers, without copies.
    pub fn forest(&self) -> &Forest {
        &self.forest
    }

    /// The number of blocks of three or more vertices. Every other block is a bridge.
    pub fn block_count(&self) -> usize {
        self.view().counts()[0]
    }

    /// The number of nodes of this kind, in all trees.
    pub fn count(&self, kind: Kind) -> usize {
        self.forest.count(kind)
    }

    /// The counts and all trees as one JSON object.
    pub fn to_json(&self) -> String {
        json::string(|out| self.write_json(out, None, true))
    }

    /// Appends the counts, with the `trees` if wanted, and a line break. `graph6` is put first,
    /// under the key `graph`.
    pub fn write_json(&self, out: &mut Vec<u8>, graph6: Option<&str>, trees: bool) {
        self.view().write_json(out, graph6, trees);
    }

    fn view(&self) -> View<'_, N> {
        let (graph, forest) = (&self.graph, &self.forest);
        View { graph, forest }
    }
}

impl<N: Clone> Spqr<N> {
    /// The vertices whose removal splits their component.
    pub fn cut_vertices(&self) -> impl Iterator<Item = N> {
        let vertices = self.forest.blocks().cut_vertices();
        vertices.map(|vertex| self.graph.node(vertex))
    }

    /// The edges on no cycle.
    pub fn bridges(&self) -> impl Iterator<Item = [N; 2]> {
        let (bridges, edges) = (self.forest.blocks().bridges(), self.graph.source().edges());
        bridges.map(|edge| self.graph.ends(edges[edge as usize]))
    }

    /// One tree for each block of three or more vertices.
    pub fn trees(&self) -> impl Iterator<Item = SpqrTree<N>> {
        let (graph, forest) = (&self.graph, &self.forest);
        let edge = move |edge| SpqrEdge {
            ends: graph.ends(forest.ends(edge)),
            twin_in: tree::neighbour(forest, edge).map(|node| tree::number(forest, node)),
        };
        let node = move |node| {
            let edges: Vec<_> = forest.skeleton(node).map(edge).collect();
            SpqrNode {
                id: tree::number(forest, node),
                kind: forest.kind(node),
                parent: edges.first().and_then(|edge| edge.twin_in),
                edges,
            }
        };
        tree::blocks_with_trees(forest).map(move |block| SpqrTree {
            vertices: Vec::from_iter(forest.blocks().vertices(block).map(|v| graph.node(v))),
            nodes: forest.tree(block).rev().map(node).collect(),
        })
    }
}

impl<N> fmt::Display for Spqr<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.view().fmt(f)
    }
}
