//! Blocks, cut vertices and bridges.

use std::sync::OnceLock;

use crate::{BlockId, Handles, Ids, Indices, NONE, buffers::empty, handles::slice};

/// The blocks (biconnected components) of a graph. Every edge but a loop is in exactly one.
///
/// Blocks come children first: a block shares only its first vertex with those after it. The
/// blocks of a connected component are consecutive.
///
/// ```
/// // A triangle with a tail.
/// let blocks = spqr::Blocks::from_edges(4, &[[0, 1], [1, 2], [2, 0], [2, 3]])?;
/// assert_eq!(blocks.len(), 2);
/// assert!(blocks.cut_vertices().eq([2]));
/// assert!(blocks.bridges().eq([3]));
/// # Ok::<(), spqr::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Blocks<I = Indices> {
    pub(crate) table: BlockTable,
    pub(crate) ids: I,
}

/// The blocks in plain indices, one after the other.
#[derive(Clone, Debug, Default)]
pub(crate) struct BlockTable {
    pub vertex_count: usize,
    pub vertices: Vec<u32>,
    pub vertex_ends: Vec<u32>,
    pub edges: Vec<u32>,
    pub edge_ends: Vec<u32>,
    pub loops: Vec<u32>,
    /// Made on first use, as filling it jumps through memory.
    block_of_edge: OnceLock<Vec<u32>>,
}

impl BlockTable {
    pub fn reset(&mut self, vertex_count: usize, edge_count: usize) {
        self.vertex_count = vertex_count;
        empty(&mut self.vertices, vertex_count);
        self.vertex_ends.clear();
        empty(&mut self.edges, edge_count);
        self.edge_ends.clear();
        self.loops.clear();
        self.block_of_edge.take();
    }

    pub fn edge_count(&self) -> usize {
        self.edges.len() + self.loops.len()
    }

    fn block_of_edge(&self) -> &[u32] {
        self.block_of_edge.get_or_init(|| {
            let mut blocks = vec![NONE; self.edge_count()];
            for block in 0..self.edge_ends.len() {
                for &edge in slice(&self.edges, &self.edge_ends, block) {
                    blocks[edge as usize] = block as u32;
                }
            }
            blocks
        })
    }
}

impl<I: Ids> Blocks<I> {
    /// The number of blocks, bridges included.
    pub fn len(&self) -> usize {
        self.table.edge_ends.len()
    }

    /// Whether the graph has no edge but loops.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Every block, children first.
    pub fn iter(&self) -> Handles<BlockId> {
        Handles::new(0..self.len() as u32)
    }

    /// The vertices of a block, starting with the only one that later blocks may share.
    pub fn vertices(
        &self,
        block: BlockId,
    ) -> impl ExactSizeIterator<Item = I::Vertex> + DoubleEndedIterator + Clone {
        let vertices = slice(&self.table.vertices, &self.table.vertex_ends, block.index());
        vertices.iter().map(|&vertex| self.ids.vertex(vertex))
    }

    /// The edges of a block. The first joins the block's first two vertices.
    pub fn edges(
        &self,
        block: BlockId,
    ) -> impl ExactSizeIterator<Item = I::Edge> + DoubleEndedIterator + Clone {
        let edges = slice(&self.table.edges, &self.table.edge_ends, block.index());
        edges.iter().map(|&edge| self.ids.edge(edge))
    }

    /// The block that holds an edge; `None` for a loop or an edge that the graph lacks.
    ///
    /// The first call takes linear time, later ones constant time.
    pub fn block_of(&self, edge: I::Edge) -> Option<BlockId> {
        let edge = self.ids.edge_index(edge)?;
        let &block = self.table.block_of_edge().get(edge as usize)?;
        (block != NONE).then_some(BlockId(block))
    }

    /// The vertices that lie in several blocks, in index order. Takes linear time.
    pub fn cut_vertices(&self) -> impl Iterator<Item = I::Vertex> {
        let mut blocks_at = vec![0_u8; self.table.vertex_count];
        for &vertex in &self.table.vertices {
            blocks_at[vertex as usize] = blocks_at[vertex as usize].saturating_add(1);
        }
        let cuts = (0..).zip(blocks_at).filter(|&(_, blocks)| blocks > 1);
        cuts.map(|(vertex, _)| self.ids.vertex(vertex))
    }

    /// The edges that lie on no cycle. Each is a block by itself.
    pub fn bridges(&self) -> impl Iterator<Item = I::Edge> {
        let blocks = self.iter().map(|block| self.edges(block));
        blocks.filter(|edges| edges.len() == 1).flatten()
    }

    /// The edges from a vertex to itself, which are in no block.
    pub fn loops(&self) -> impl ExactSizeIterator<Item = I::Edge> {
        self.table.loops.iter().map(|&edge| self.ids.edge(edge))
    }
}
