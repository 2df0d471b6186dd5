//! A tree seen from one of its edges.

use std::{fmt, iter};

use crate::{Forest, Ids, Indices, Kind, NodeId, SkeletonEdge};

/// A node as seen from one edge of its skeleton, the *reference edge*, whose ends are its *poles*.
///
/// The other skeleton edges are its children. A view is a few words that borrow the forest: making
/// one copies no tree, so a tree can be tried from many roots.
///
/// ```
/// use spqr::{Child, Forest};
///
/// let square = Forest::from_edges(4, &[[0, 1], [1, 2], [2, 3], [3, 0]])?;
/// let root = square.rooted_at(3).unwrap().starting_at(0).unwrap();
/// assert_eq!(root.poles(), [0, 3]);
/// assert!(root.children().map(|child| child.poles()).eq([[0, 1], [1, 2], [2, 3]]));
/// assert!(matches!(root.children().next(), Some(Child::Edge { edge: 0, .. })));
/// # Ok::<(), spqr::Error>(())
/// ```
pub struct Rooted<'a, I = Indices> {
    forest: &'a Forest<I>,
    reference: SkeletonEdge,
    poles: [u32; 2],
}

/// What hangs from a skeleton edge of a [`Rooted`] node.
pub enum Child<'a, I: Ids = Indices> {
    /// An edge of the graph: a Q-node, in texts that have them.
    Edge {
        /// The edge.
        edge: I::Edge,
        /// Its ends, ordered as [`Rooted::children`] says.
        poles: [I::Vertex; 2],
    },
    /// A subtree.
    Node(Rooted<'a, I>),
}

impl<I: Ids> Forest<I> {
    /// The tree of an edge's block with that edge as the root's reference edge; `None` where
    /// [`locate`](Self::locate) finds none.
    pub fn rooted_at(&self, edge: I::Edge) -> Option<Rooted<'_, I>> {
        Some(self.view(self.locate(edge)?))
    }

    /// The node that holds `reference`, seen from that edge and with its [`ends`](Self::ends) as
    /// poles. From a virtual edge, this is the part of the tree on the edge's own side.
    pub fn view(&self, reference: SkeletonEdge) -> Rooted<'_, I> {
        Rooted {
            forest: self,
            reference,
            poles: self.trees.edges[reference.index()].ends,
        }
    }
}

impl<'a, I: Ids> Rooted<'a, I> {
    /// The node.
    pub fn node(self) -> NodeId {
        self.forest.node_of(self.reference)
    }

    /// The node's kind.
    pub fn kind(self) -> Kind {
        self.forest.kind(self.node())
    }

    /// The skeleton edge that leads to the parent, or that the tree is rooted at.
    pub fn reference(self) -> SkeletonEdge {
        self.reference
    }

    /// The ends of the reference edge.
    pub fn poles(self) -> [I::Vertex; 2] {
        self.forest.name(self.poles)
    }

    /// The same node with its poles exchanged.
    #[must_use]
    pub fn reversed(self) -> Self {
        let poles = [self.poles[1], self.poles[0]];
        Self { poles, ..self }
    }

    /// The same node with `pole` as its first pole; `None` if it is not a pole.
    pub fn starting_at(self, pole: I::Vertex) -> Option<Self>
    where
        I::Vertex: PartialEq,
    {
        let mut both = [self, self.reversed()].into_iter();
        both.find(|view| view.poles()[0] == pole)
    }

    /// The children, in order.
    ///
    /// - Those of an S-node form a path from its first pole to its second, each pointing along it.
    /// - Those of a P-node have its poles, in its order.
    /// - Those of an R-node have the [`ends`](Forest::ends) of their skeleton edges.
    pub fn children(
        self,
    ) -> impl ExactSizeIterator<Item = Child<'a, I>> + DoubleEndedIterator + Clone {
        let edges = &self.forest.trees.edges;
        let skeleton = self.forest.skeleton(self.node()).indices();
        let (start, len) = (skeleton.start, skeleton.len());
        let (kind, at) = (self.kind(), self.reference.index());
        // The rest of a cycle leads from the reference edge's second end to its first.
        let backwards = kind == Kind::Series && edges[at].ends == self.poles;
        (1..len).map(move |step| {
            let ahead = at + if backwards { len - step } else { step };
            let place = ahead - if ahead < start + len { 0 } else { len };
            let [a, b] = edges[place].ends;
            let poles = match kind {
                Kind::Parallel => self.poles,
                _ if backwards => [b, a],
                _ => [a, b],
            };
            self.child(place, poles)
        })
    }

    /// This node and all below it, each before its children and those in order.
    pub fn descendants(self) -> impl Iterator<Item = Self> {
        let mut waiting = vec![self];
        iter::from_fn(move || {
            let next = waiting.pop()?;
            waiting.extend(next.children().rev().filter_map(Child::node));
            Some(next)
        })
    }

    fn child(self, place: usize, poles: [u32; 2]) -> Child<'a, I> {
        let forest = self.forest;
        let label = forest.trees.edges[place].label;
        match label.twin().map(SkeletonEdge) {
            Some(reference) => Child::Node(Self {
                forest,
                reference,
                poles,
            }),
            None => Child::Edge {
                edge: forest.blocks.ids.edge(label.0),
                poles: forest.name(poles),
            },
        }
    }
}

impl<'a, I: Ids> Child<'a, I> {
    /// The two vertices at which the child meets the rest of the graph.
    pub fn poles(self) -> [I::Vertex; 2] {
        match self {
            Self::Edge { poles, .. } => poles,
            Self::Node(node) => node.poles(),
        }
    }

    /// The subtree, unless the child is a single edge.
    pub fn node(self) -> Option<Rooted<'a, I>> {
        match self {
            Self::Edge { .. } => None,
            Self::Node(node) => Some(node),
        }
    }
}

// Derived, these would ask `I` itself to be `Copy` and print the whole forest.
impl<I> Copy for Rooted<'_, I> {}
impl<I: Ids> Copy for Child<'_, I> {}

impl<I> Clone for Rooted<'_, I> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<I: Ids> Clone for Child<'_, I> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<I: Ids<Vertex: fmt::Debug>> fmt::Debug for Rooted<'_, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{} {:?}", self.kind(), self.node().0, self.poles())
    }
}

impl<I: Ids<Vertex: fmt::Debug, Edge: fmt::Debug>> fmt::Debug for Child<'_, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Edge { edge, poles } => write!(f, "edge {edge:?} {poles:?}"),
            Self::Node(node) => node.fmt(f),
        }
    }
}
