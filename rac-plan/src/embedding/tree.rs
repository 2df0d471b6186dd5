//! One block's SPQR-tree, hung from a real edge.

use spqr::{BlockId, Forest, Kind, NodeId, SkeletonEdge};

use super::skeleton::{behind, k4_sides, opposite};

/// What the passes know of a node.
#[derive(Clone, Copy)]
pub(super) struct Node {
    /// The edge to its parent; for the root, the real edge that the tree hangs from.
    pub(super) up: SkeletonEdge,
    /// The vertices in its subtree, poles not counted.
    pub(super) size: u32,
    /// For each end of `up`: an S-node can spare its real edge there, or a P-node can make do with
    /// its parent's real edge there.
    pub(super) at_pole: [bool; 2],
    /// A P-node that cannot do without an edge of its parent.
    pub(super) must_borrow: bool,
    /// The pole at which such a P-node gets one.
    pub(super) borrows_at: Option<u32>,
}

pub(super) struct Tree<'a> {
    pub(super) forest: &'a Forest,
    /// For all blocks, by node.
    pub(super) nodes: Vec<Node>,
    /// The present block's nodes, parents first.
    pub(super) order: Vec<NodeId>,
}

impl<'a> Tree<'a> {
    pub(super) fn new(forest: &'a Forest) -> Self {
        let blank = Node {
            up: SkeletonEdge::new(0),
            size: 0,
            at_pole: [false; 2],
            must_borrow: false,
            borrows_at: None,
        };
        Self {
            forest,
            nodes: vec![blank; forest.nodes().len()],
            order: Vec::new(),
        }
    }

    pub(super) fn node(&self, node: NodeId) -> &Node {
        &self.nodes[node.index()]
    }

    pub(super) fn children(&self, node: NodeId) -> impl Iterator<Item = NodeId> + use<'a> {
        let (forest, up) = (self.forest, self.node(node).up);
        let down = forest.skeleton(node).filter(move |&edge| edge != up);
        down.filter_map(move |edge| behind(forest, edge))
    }

    /// Roots the block's tree at an S- or R-node and returns the vertex that its ring starts with,
    /// which is the cut vertex if there is one.
    pub(super) fn hang(&mut self, block: BlockId, cut_vertex: Option<u32>) -> u32 {
        let forest = self.forest;
        let (edge, start) = match cut_vertex {
            Some(vertex) => (root_edge_at(forest, block, vertex), vertex),
            None => root_edge_in_leaf(forest, block),
        };
        self.order.clear();
        self.enter(edge);
        let mut next = 0;
        while let Some(&node) = self.order.get(next) {
            let up = self.node(node).up;
            for twin in forest
                .skeleton(node)
                .filter(|&e| e != up)
                .filter_map(|e| forest.twin(e))
            {
                self.enter(twin);
            }
            next += 1;
        }
        start
    }

    fn enter(&mut self, up: SkeletonEdge) {
        let node = self.forest.node_of(up);
        self.nodes[node.index()].up = up;
        self.order.push(node);
    }
}

/// A real edge at `vertex` that is not bound to be a K4's diagonal.
fn root_edge_at(forest: &Forest, block: BlockId, vertex: u32) -> SkeletonEdge {
    let real_edges = |node| {
        let edges = forest.skeleton(node).filter(|&e| forest.twin(e).is_none());
        edges.filter(|&e| forest.ends(e).contains(&vertex))
    };
    // Children come first, so of this node's edges at the vertex only one can be virtual.
    let lowest = forest.tree(block).find_map(|node| real_edges(node).next());
    let lowest = lowest.expect("every vertex of a block has a real edge");
    let side = real_edges(forest.node_of(lowest)).find(|&e| k4_sides(forest, e, vertex).is_some());
    side.unwrap_or(lowest)
}

/// A real edge, and an end of it that is no pole: from there the kites of degree 3 can be tilted.
fn root_edge_in_leaf(forest: &Forest, block: BlockId) -> (SkeletonEdge, u32) {
    let leaf = forest.tree(block).next().expect("the block is no bridge");
    let mut edges = forest.skeleton(leaf);
    let to_parent = edges.next();
    let edge = match forest.kind(leaf) {
        Kind::Rigid => to_parent.and_then(|edge| opposite(forest, edge)),
        _ => edges.next(),
    };
    let edge = edge.expect("a leaf is a cycle or 3-connected");
    (edge, forest.ends(edge)[1])
}
