//! From a list of edges to a forest, in three phases.
//!
//! 1. `block_search`: one depth-first search finds the blocks, and leaves each as a *palm tree* on
//!    the vertices `0..k`. `locality` first renumbers a large graph, to spare it cache misses.
//! 2. `order`: the arcs out of each vertex are sorted by how far down the tree they reach.
//! 3. `path_search`: a second search in that order finds the separation pairs, and hands what they
//!    cut off to `skeletons`, which writes the nodes.

mod block_search;
mod locality;
mod order;
mod path_search;
mod skeletons;

pub(crate) use block_search::BlockSearch;

use crate::{
    Error, Forest,
    buffers::{empty, refill},
    error::check,
    forest::Label,
    handles::{run, slice},
};
use order::Order;
use path_search::PathSearch;
use skeletons::Skeletons;

/// An edge of a palm tree. Vertices are numbered in preorder and the root, 0, is at the bottom: a
/// *tree arc* leads up to a child, and a *frond* down to an ancestor.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Arc {
    from: u32,
    to: u32,
    label: Label,
    /// The next arc out of the same vertex, and once this one is searched, of the same skeleton.
    next: u32,
}

/// Decomposes one graph after another and keeps its memory between them, which pays on small ones.
///
/// ```
/// use spqr::{Decomposer, Kind};
///
/// let mut decomposer = Decomposer::new();
/// for n in 3..100 {
///     let cycle: Vec<[u32; 2]> = (0..n).map(|v| [v, (v + 1) % n]).collect();
///     let forest = decomposer.decompose(n as usize, &cycle)?;
///     assert_eq!(forest.count(Kind::Series), 1);
/// }
/// # Ok::<(), spqr::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Decomposer {
    block_search: BlockSearch,
    /// The palm trees, in step with the blocks' edges.
    arcs: Vec<Arc>,
    order: Order,
    path_search: PathSearch,
    forest: Forest,
}

impl Decomposer {
    /// A decomposer that has allocated nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// The same as [`Forest::from_edges`], kept until the next call.
    ///
    /// # Errors
    /// If an edge ends at a missing vertex, or the graph is above [`MAX_SIZE`](crate::MAX_SIZE).
    pub fn decompose(&mut self, vertex_count: usize, edges: &[[u32; 2]]) -> Result<&Forest, Error> {
        self.find_blocks(vertex_count, edges)?;
        self.split_blocks();
        Ok(&self.forest)
    }

    fn find_blocks(&mut self, vertex_count: usize, edges: &[[u32; 2]]) -> Result<(), Error> {
        check(vertex_count, edges)?;
        let blocks = &mut self.forest.blocks.table;
        self.block_search
            .run(vertex_count, edges, blocks, &mut self.arcs);
        Ok(())
    }

    fn split_blocks(&mut self) {
        let (blocks, trees) = (&self.forest.blocks.table, &mut self.forest.trees);
        trees.reset(self.arcs.len());
        for block in 0..blocks.edge_ends.len() {
            let edges = run(&blocks.edge_ends, block);
            if edges.len() > 1 {
                let arcs = &mut self.arcs[edges.start as usize..edges.end as usize];
                let names = slice(&blocks.vertices, &blocks.vertex_ends, block);
                let vertices = self.order.sort(names.len(), arcs);
                let skeletons = Skeletons { arcs, names, trees };
                self.path_search.run(vertices, skeletons);
            }
            trees.node_ends.push(trees.kinds.len() as u32);
        }
    }
}

/// Decomposes a single graph, freeing the first phase's memory before the others take theirs.
pub(crate) fn once(vertex_count: usize, edges: &[[u32; 2]]) -> Result<Forest, Error> {
    let mut decomposer = Decomposer::new();
    decomposer.find_blocks(vertex_count, edges)?;
    decomposer.block_search = BlockSearch::default();
    decomposer.split_blocks();
    Ok(decomposer.forest)
}
