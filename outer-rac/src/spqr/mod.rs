//! Blocks and SPQR-trees, under the caller's names.

mod tree;

use std::fmt;

use spqr::{Forest, Kind};

use crate::{error::Error, graph::Graph, json, text::counted};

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

struct View<'a, N> {
    graph: &'a Graph<N>,
    forest: &'a Forest,
}

impl<N> View<'_, N> {
    /// The blocks of three or more vertices, then the S-, P- and R-nodes.
    fn counts(&self) -> [usize; 4] {
        let blocks = self.forest.blocks();
        let [s, p, r] = [Kind::Series, Kind::Parallel, Kind::Rigid].map(|k| self.forest.count(k));
        [blocks.len() - blocks.bridges().count(), s, p, r]
    }

    fn write_json(&self, out: &mut Vec<u8>, graph6: Option<&str>, trees: bool) {
        let ([blocks, s, p, r], graph) = (self.counts(), self.graph);
        json::line(out, |line| {
            if let Some(graph6) = graph6 {
                line.put("graph", graph6);
            }
            line.put("blocks", blocks)
                .put("s", s)
                .put("p", p)
                .put("r", r);
            line.put("n", graph.vertex_count())
                .put("m", graph.edge_count());
            if trees {
                tree::put_json(graph.source(), self.forest, line);
            }
        });
    }
}

impl<N> fmt::Display for View<'_, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [blocks, s, p, r] = self.counts();
        let bridges = counted(self.forest.blocks().len() - blocks, "bridge");
        let [blocks, s, p, r] = [
            (blocks, "block"),
            (s, "S-node"),
            (p, "P-node"),
            (r, "R-node"),
        ]
        .map(|(count, noun)| counted(count, noun));
        write!(f, "{blocks} and {bridges}: {s}, {p}, {r}")?;
        if f.alternate() {
            let name = |vertex| self.graph.mention(vertex);
            tree::write_text(self.graph.source(), self.forest, &name, f)?;
        }
        Ok(())
    }
}
