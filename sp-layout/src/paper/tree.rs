//! The rooted SPQR-tree as the paper sees it: with Q-nodes, and hung from a path of real edges.

use std::ops::Range;

use smallvec::SmallVec;
use spqr::{Child, Forest, Kind, Rooted};

/// A P-, S- or Q-node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Node(u32);

impl Node {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The paper's root: an S-node with at most one P-node among its children.
pub(super) enum Root {
    /// No P-node; these are the vertices in order.
    Cycle(Vec<u32>),
    /// The tree below the P-node.
    Tree(Tree),
}

/// The topmost P-node and all below it, parents first.
pub(super) struct Tree {
    vertex_count: usize,
    nodes: Vec<Entry>,
    /// `Node(0)`, `Node(1)`, …, so that children can be lent as slices.
    handles: Vec<Node>,
    way_back: Vec<u32>,
}

struct Entry {
    /// `None` for a Q-node.
    kind: Option<Kind>,
    poles: [u32; 2],
    children: Range<usize>,
}

impl Root {
    /// Roots the tree of a simple biconnected series-parallel graph at its first edge that lies in
    /// a leaf. Nothing depends on how `forest` numbers or orders its nodes.
    pub fn choose(forest: &Forest, vertex_count: usize) -> Self {
        let is_leaf = |node| {
            let twins = forest.skeleton(node).filter_map(|edge| forest.twin(edge));
            twins.count() <= 1
        };
        let leaves: Vec<bool> = forest.nodes().map(is_leaf).collect();
        let mut views = (0..).map_while(|edge| forest.rooted_at(edge));
        let root = views.find(|view| leaves[view.node().index()]);
        let root = root.expect("a tree has a leaf");
        let Some(top) = root.children().find_map(Child::node) else {
            return Self::Cycle(vertices(ascending(root)));
        };
        let top = ascending(top);
        let twin = forest.twin(top.reference()).expect("a child has a parent");
        let way_back = vertices(ascending(forest.view(twin)).reversed());
        Self::Tree(Tree::below(top, way_back, vertex_count))
    }
}

fn ascending(view: Rooted<'_>) -> Rooted<'_> {
    if view.poles().is_sorted() {
        view
    } else {
        view.reversed()
    }
}

/// The vertices of an S-node's skeleton, from pole to pole.
fn vertices(series: Rooted<'_>) -> Vec<u32> {
    let joints = series.children().map(|child| child.poles()[1]);
    [series.poles()[0]].into_iter().chain(joints).collect()
}

impl Tree {
    /// The topmost P-node.
    pub const TOP: Node = Node(0);

    fn below(top: Rooted<'_>, way_back: Vec<u32>, vertex_count: usize) -> Self {
        let mut found = vec![Child::Node(top)];
        let mut nodes = Vec::new();
        while let Some(&next) = found.get(nodes.len()) {
            let start = found.len();
            found.extend(next.node().into_iter().flat_map(Rooted::children));
            let kind = next.node().map(Rooted::kind);
            if kind == Some(Kind::Parallel) {
                let first_edge = |path: Rooted<'_>| path.children().next().map(Child::poles);
                found[start..].sort_by_key(|child| child.node().map(first_edge));
            }
            nodes.push(Entry {
                kind,
                poles: next.poles(),
                children: start..found.len(),
            });
        }
        Self {
            vertex_count,
            handles: (0..nodes.len() as u32).map(Node).collect(),
            nodes,
            way_back,
        }
    }

    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// The path of two or more real edges from the second pole of [`Self::TOP`] to its first.
    pub fn way_back(&self) -> &[u32] {
        &self.way_back
    }

    /// The P-nodes, parents first.
    pub fn parallel_nodes(&self) -> impl DoubleEndedIterator<Item = Node> {
        let all = self.handles.iter().copied();
        all.filter(|node| self.nodes[node.index()].kind == Some(Kind::Parallel))
    }

    pub fn is_edge(&self, node: Node) -> bool {
        self.nodes[node.index()].kind.is_none()
    }

    /// The poles s and t. A P-node's children have its own; an S-node's lead from s to t.
    pub fn poles(&self, node: Node) -> [u32; 2] {
        self.nodes[node.index()].poles
    }

    pub fn children(&self, node: Node) -> &[Node] {
        &self.handles[self.nodes[node.index()].children.clone()]
    }

    /// The S-children of a P-node.
    pub fn paths(&self, node: Node) -> SmallVec<[Node; 3]> {
        let children = self.children(node).iter().copied();
        children.filter(|&child| !self.is_edge(child)).collect()
    }
}
