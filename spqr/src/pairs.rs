//! Separation pairs, read off a tree.

use crate::{BlockId, Forest, Ids, Kind, NodeId, SkeletonEdge};

impl<I: Ids> Forest<I> {
    /// Every pair of vertices whose removal disconnects a block, once.
    ///
    /// A cycle has quadratically many, so they are made as they are asked for. The ends of the
    /// virtual edges are the linearly many at which the tree is split.
    ///
    /// ```
    /// let square = spqr::Forest::from_edges(4, &[[0, 1], [1, 2], [2, 3], [3, 0]])?;
    /// let block = square.blocks().iter().next().unwrap();
    /// assert!(square.separation_pairs(block).all(|[a, b]| a.abs_diff(b) == 2));
    /// assert_eq!(square.separation_pairs(block).count(), 2);
    /// # Ok::<(), spqr::Error>(())
    /// ```
    pub fn separation_pairs(&self, block: BlockId) -> impl Iterator<Item = [I::Vertex; 2]> {
        self.tree(block).flat_map(move |node| {
            let first = self.skeleton(node).take(1);
            let poles = first.filter(move |&edge| self.owns_pair(node, edge));
            poles.map(|edge| self.ends(edge)).chain(self.chords(node))
        })
    }

    /// Whether the ends of a node's first edge separate the block, with no other node to say so.
    fn owns_pair(&self, node: NodeId, first: SkeletonEdge) -> bool {
        if self.kind(node) == Kind::Parallel {
            // Real edges hold no vertex to cut off.
            let mut twins = self.skeleton(node).filter_map(|edge| self.twin(edge));
            return twins.nth(1).is_some();
        }
        self.twin(first)
            .is_some_and(|twin| self.kind(self.node_of(twin)) != Kind::Parallel)
    }

    /// The pairs of an S-node's vertices that are not neighbours on its cycle.
    fn chords(&self, node: NodeId) -> impl Iterator<Item = [I::Vertex; 2]> {
        let cycle = match self.kind(node) {
            Kind::Series => &self.trees.edges[self.skeleton(node).indices()],
            _ => &[],
        };
        (0..cycle.len()).flat_map(move |i| {
            let end = cycle.len() - usize::from(i == 0);
            (i + 2..end).map(move |j| self.name([cycle[i].ends[0], cycle[j].ends[0]]))
        })
    }
}
