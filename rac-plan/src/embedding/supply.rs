//! Which real edges can serve the crossings that the P-nodes need.
//!
//! A crossing of the P-node with poles s and t takes the real edge at s from one neighbouring
//! S-node and the real edge at t from another. Either S-node may be its parent.
//!
//! ```text
//!      z     w            The rest of the S-node that gave tz lies beyond the side sz,
//!    ( │╲   ╱│ )          and the rest of the one that gave sw beyond wt.
//!    ( │  ╳  │ )          Below st there is room for one more branch,
//!    ( │╱   ╲│ )          or for two more that cross in the same way.
//!      s─────t
//! ```

use smallvec::SmallVec;
use spqr::{Kind, NodeId};

use super::{
    ObstacleKind,
    skeleton::{Path, k4_sides, other_end},
    tree::Tree,
};

/// How a P-node's children share the room between its poles.
pub(super) struct Sharing {
    /// The child whose edge crosses the one borrowed from the parent.
    pub(super) partner: Option<NodeId>,
    /// The others: one alone, or two that cross, the first giving its edge at the far pole.
    pub(super) between: SmallVec<[NodeId; 3]>,
}

type Blocked = (ObstacleKind, NodeId);

impl<'a> Tree<'a> {
    /// Fills in every node from its children, or finds one that has no embedding.
    pub(super) fn take_stock(&mut self, start: u32) -> Result<(), Blocked> {
        for place in (0..self.order.len()).rev() {
            let node = self.order[place];
            let own = match self.forest.kind(node) {
                Kind::Series if place == 0 => self.root_path(start).map(|_| 0),
                Kind::Series => self.stock_series(node),
                Kind::Parallel => self.stock_parallel(node).map(|()| 0),
                Kind::Rigid => self.stock_rigid(node).map(|()| 2),
            }?;
            let below: u32 = self.children(node).map(|child| self.node(child).size).sum();
            self.nodes[node.index()].size = own + below;
        }
        Ok(())
    }

    /// Returns the number of the path's inner vertices.
    fn stock_series(&mut self, node: NodeId) -> Result<u32, Blocked> {
        let poles = self.forest.ends(self.node(node).up);
        let path = Path::around(self.forest, self.node(node).up, poles[0]);
        let real = [0, path.len - 1].map(|i| path.step(i).child.is_none());
        let spare = [0, 1].map(|end| real[end] && self.lend(path, Some(poles[end])).is_ok());
        if spare == [false; 2] {
            self.lend(path, None)?;
        }
        self.nodes[node.index()].at_pole = spare;
        Ok(path.len as u32 - 1)
    }

    fn stock_parallel(&mut self, node: NodeId) -> Result<(), Blocked> {
        if self.children(node).count() > 3 {
            return Err((ObstacleKind::TooManyBranches, node));
        }
        let poles = self.forest.ends(self.node(node).up);
        if self.share(node, poles[0], None).is_none() {
            let at_pole = poles.map(|pole| self.share(node, poles[0], Some(pole)).is_some());
            let state = &mut self.nodes[node.index()];
            (state.must_borrow, state.at_pole) = (true, at_pole);
        }
        Ok(())
    }

    fn stock_rigid(&self, node: NodeId) -> Result<(), Blocked> {
        let up = self.node(node).up;
        if self.forest.skeleton(node).len() > 6 {
            return Err((ObstacleKind::LargeRigidPart, node));
        }
        if k4_sides(self.forest, up, self.forest.ends(up)[0]).is_none() {
            return Err((ObstacleKind::K4WithoutDiagonals, node));
        }
        match self
            .children(node)
            .find(|&child| self.node(child).must_borrow)
        {
            Some(child) => Err((ObstacleKind::NoEdgesToCross, child)),
            None => Ok(()),
        }
    }

    /// The root's whole cycle, cut open so that the root edge can serve whichever of its two
    /// neighbours needs it.
    pub(super) fn root_path(&mut self, start: u32) -> Result<Path<'a>, Blocked> {
        let up = self.node(self.order[0]).up;
        let [one_way, other_way] = [start, other_end(self.forest.ends(up), start)]
            .map(|from| Path::around(self.forest, up, from).closed());
        match self.lend(one_way, None) {
            Ok(()) => Ok(one_way),
            Err(_) => self.lend(other_way, None).map(|()| other_way),
        }
    }

    /// Gives a real edge of the path to each P-node on it that must borrow one, but not the edge
    /// at the pole `reserved`. The edge behind is of no use to later nodes, so it goes first.
    pub(super) fn lend(&mut self, path: Path<'_>, reserved: Option<u32>) -> Result<(), Blocked> {
        let is_free = |i: usize| {
            let step = path.step(i);
            step.child.is_none() && reserved != Some(step.from) && reserved != Some(step.to)
        };
        let mut untouched_from = 0;
        for i in 0..path.len {
            let step = path.step(i);
            let Some(child) = step.child.filter(|&child| self.node(child).must_borrow) else {
                continue;
            };
            let pole = if i > untouched_from && is_free(i - 1) && self.at(child, step.from) {
                step.from
            } else if i + 1 < path.len && is_free(i + 1) && self.at(child, step.to) {
                untouched_from = i + 2;
                step.to
            } else {
                return Err((ObstacleKind::NoEdgesToCross, child));
            };
            self.nodes[child.index()].borrows_at = Some(pole);
        }
        Ok(())
    }

    /// A way for a P-node's children to follow each other from the pole `from`, given where the
    /// parent lends an edge.
    pub(super) fn share(&self, node: NodeId, from: u32, borrowed: Option<u32>) -> Option<Sharing> {
        let poles = self.forest.ends(self.node(node).up);
        let to = other_end(poles, from);
        let fit = |partner: Option<NodeId>| {
            let others = self.children(node).filter(|&child| Some(child) != partner);
            let mut between: SmallVec<_> = others.collect();
            match *between {
                [_] => {}
                [a, b] if self.can_cross([a, b], [from, to]) => {}
                [a, b] if self.can_cross([b, a], [from, to]) => between.reverse(),
                _ => return None,
            }
            Some(Sharing { partner, between })
        };
        let Some(pole) = borrowed else {
            return fit(None);
        };
        let mut partners = self
            .children(node)
            .filter(|&child| self.at(child, other_end(poles, pole)));
        partners.find_map(|child| fit(Some(child)))
    }

    /// Whether two children of a P-node can stand in this order between its poles.
    pub(super) fn can_cross(&self, [first, second]: [NodeId; 2], [from, to]: [u32; 2]) -> bool {
        self.at(first, to) && self.at(second, from)
    }

    fn at(&self, node: NodeId, pole: u32) -> bool {
        let node = self.node(node);
        node.at_pole[usize::from(self.forest.ends(node.up)[1] == pole)]
    }
}
