//! The SPQR-trees of all blocks.

use std::{fmt, sync::OnceLock};

use crate::{
    BlockId, Blocks, Handles, Ids, Indices, NONE, NodeId, SkeletonEdge, buffers::empty,
    handles::run,
};

/// The shape of a node's skeleton. It displays as `S`, `P` or `R`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    /// A cycle of three or more edges.
    Series,
    /// Three or more edges between two vertices, or two if they are the whole block.
    Parallel,
    /// A simple 3-connected graph.
    Rigid,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Series => "S",
            Self::Parallel => "P",
            Self::Rigid => "R",
        })
    }
}

/// What a skeleton edge stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Link<E = u32> {
    /// This edge of the graph.
    Real(E),
    /// All that lies behind a neighbouring node.
    Virtual {
        /// The neighbour's edge between the same two vertices, which leads back.
        twin: SkeletonEdge,
        /// The neighbour.
        node: NodeId,
    },
}

/// The blocks of a graph and the SPQR-tree of each.
///
/// The nodes of a block are consecutive and come children first. The last is the root, and the
/// first edge of its skeleton is the block's first edge. Every other skeleton starts with the
/// virtual edge to its parent. One pass over [`nodes`](Self::nodes) thus works bottom-up, and one
/// in reverse top-down; [`rooted_at`](Self::rooted_at) gives any other root.
///
/// ```
/// use spqr::{Forest, Kind, Link};
///
/// // K4 with its edge 2–3 subdivided by vertex 4.
/// let edges = [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 4], [4, 3]];
/// let forest = Forest::from_edges(5, &edges)?;
/// for edge in forest.skeleton_edges() {
///     if let Link::Virtual { node, .. } = forest.link(edge) {
///         assert!(matches!(forest.ends(edge), [2, 3] | [3, 2]));
///         assert_ne!(forest.kind(node), forest.kind(forest.node_of(edge)));
///     }
/// }
/// assert_eq!([Kind::Series, Kind::Rigid].map(|kind| forest.count(kind)), [1, 1]);
/// # Ok::<(), spqr::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Forest<I = Indices> {
    pub(crate) blocks: Blocks<I>,
    pub(crate) trees: TreeTable,
}

/// The trees in plain indices, one after the other.
#[derive(Clone, Debug, Default)]
pub(crate) struct TreeTable {
    /// By block.
    pub node_ends: Vec<u32>,
    /// By node.
    pub kinds: Vec<Kind>,
    /// By node.
    pub skeleton_ends: Vec<u32>,
    pub edges: Vec<EdgeRecord>,
    /// Made on first use, as filling it jumps through memory.
    place_of_edge: OnceLock<Vec<u32>>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct EdgeRecord {
    pub ends: [u32; 2],
    pub label: Label,
    pub node: u32,
}

/// An edge of the graph or, with the top bit set, the twin of a virtual edge.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Label(pub u32);

impl Label {
    const VIRTUAL: u32 = 1 << 31;

    #[inline]
    pub fn twin_of(edge: u32) -> Self {
        Self(edge | Self::VIRTUAL)
    }

    #[inline]
    pub fn twin(self) -> Option<u32> {
        self.0.checked_sub(Self::VIRTUAL)
    }
}

impl TreeTable {
    pub fn reset(&mut self, edge_count: usize) {
        self.node_ends.clear();
        empty(&mut self.kinds, edge_count);
        empty(&mut self.skeleton_ends, edge_count);
        empty(&mut self.edges, 3 * edge_count);
        self.place_of_edge.take();
    }

    fn place_of_edge(&self, edge_count: usize) -> &[u32] {
        self.place_of_edge.get_or_init(|| {
            let mut places = vec![NONE; edge_count];
            for (place, edge) in (0..).zip(&self.edges) {
                if edge.label.twin().is_none() {
                    places[edge.label.0 as usize] = place;
                }
            }
            places
        })
    }
}

/// The forest of the graph without vertices.
impl Default for Forest {
    fn default() -> Self {
        let (table, trees) = Default::default();
        let ids = Indices;
        let blocks = Blocks { table, ids };
        Self { blocks, trees }
    }
}

impl<I: Ids> Forest<I> {
    /// The blocks, cut vertices and bridges.
    pub fn blocks(&self) -> &Blocks<I> {
        &self.blocks
    }

    /// The nodes of all trees.
    pub fn nodes(&self) -> Handles<NodeId> {
        Handles::new(0..self.trees.kinds.len() as u32)
    }

    /// The nodes of one block's tree, children first. A bridge has none.
    pub fn tree(&self, block: BlockId) -> Handles<NodeId> {
        Handles::new(run(&self.trees.node_ends, block.index()))
    }

    /// The block whose tree holds a node. Takes logarithmic time.
    pub fn block_of(&self, node: NodeId) -> BlockId {
        BlockId(self.trees.node_ends.partition_point(|&end| end <= node.0) as u32)
    }

    /// The shape of a node's skeleton.
    pub fn kind(&self, node: NodeId) -> Kind {
        self.trees.kinds[node.index()]
    }

    /// The number of nodes of one kind in all trees. Takes linear time.
    pub fn count(&self, kind: Kind) -> usize {
        self.trees.kinds.iter().filter(|&&k| k == kind).count()
    }

    /// The edges of a node's skeleton.
    ///
    /// Those of an S-node come in the order of its cycle, and each starts where the last one ended.
    pub fn skeleton(&self, node: NodeId) -> Handles<SkeletonEdge> {
        Handles::new(run(&self.trees.skeleton_ends, node.index()))
    }

    /// The vertices of a node's skeleton: in the order of the cycle for an S-node, else in index
    /// order.
    pub fn skeleton_vertices(&self, node: NodeId) -> Vec<I::Vertex> {
        let edges = &self.trees.edges[self.skeleton(node).indices()];
        let mut vertices: Vec<u32> = edges.iter().map(|edge| edge.ends[0]).collect();
        if self.kind(node) != Kind::Series {
            vertices.extend(edges.iter().map(|edge| edge.ends[1]));
            vertices.sort_unstable();
            vertices.dedup();
        }
        let ids = &self.blocks.ids;
        vertices.into_iter().map(|v| ids.vertex(v)).collect()
    }

    /// The edges of all skeletons.
    pub fn skeleton_edges(&self) -> Handles<SkeletonEdge> {
        Handles::new(0..self.trees.edges.len() as u32)
    }

    /// The ends of a skeleton edge. Their order need not be that of its real edge or its twin.
    pub fn ends(&self, edge: SkeletonEdge) -> [I::Vertex; 2] {
        self.name(self.trees.edges[edge.index()].ends)
    }

    /// Whether a skeleton edge is real or virtual, and what it stands for.
    pub fn link(&self, edge: SkeletonEdge) -> Link<I::Edge> {
        let label = self.trees.edges[edge.index()].label;
        match label.twin().map(SkeletonEdge) {
            Some(twin) => Link::Virtual {
                twin,
                node: self.node_of(twin),
            },
            None => Link::Real(self.blocks.ids.edge(label.0)),
        }
    }

    /// The twin of a virtual edge; `None` for a real one.
    pub fn twin(&self, edge: SkeletonEdge) -> Option<SkeletonEdge> {
        let label = self.trees.edges[edge.index()].label;
        label.twin().map(SkeletonEdge)
    }

    /// The node whose skeleton holds an edge.
    pub fn node_of(&self, edge: SkeletonEdge) -> NodeId {
        NodeId(self.trees.edges[edge.index()].node)
    }

    /// The real skeleton edge for an edge of the graph; `None` for a bridge, a loop or an edge
    /// that the graph lacks.
    ///
    /// The first call takes linear time, later ones constant time.
    pub fn locate(&self, edge: I::Edge) -> Option<SkeletonEdge> {
        let edge = self.blocks.ids.edge_index(edge)?;
        let places = self.trees.place_of_edge(self.blocks.table.edge_count());
        let &place = places.get(edge as usize)?;
        (place != NONE).then_some(SkeletonEdge(place))
    }

    pub(crate) fn name(&self, [a, b]: [u32; 2]) -> [I::Vertex; 2] {
        [self.blocks.ids.vertex(a), self.blocks.ids.vertex(b)]
    }
}
