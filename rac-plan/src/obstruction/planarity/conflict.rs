//! The paths that keep a blocked piece from being completed.
//!
//! ```text
//!        ancestors        The outer face of the piece runs root, x, w, y.
//!       /    |    \       x and y are exposed: each has a path to an ancestor of v.
//!      |     v     |      w is pertinent: it has a path to v (not shown).
//!      |     :     |
//!      |   root    |      That is nonplanar already if
//!      |  /     \  |        A: the root is not a copy of v, or
//!       \/       \/         B: the path from w to v has a branch to an ancestor.
//!       x - - - - y       Otherwise a bridge inside the piece parts w from the root, and
//!        \       /          C: it is attached above x or y, or
//!         \     /           D: it is attached to the root, or
//!          w---z            E: some z below it, perhaps w itself, is exposed.
//! ```
//!
//! The letters are Boyer and Myrvold's minors.

use super::{Edge, EdgeAddition, NONE, Side, bridge::Bridge};

/// The outer face of a blocked piece.
pub(super) struct Piece {
    child: u32,
    /// From one side of the root round to the other, the root left out.
    face: Vec<u32>,
    /// Positions in `face`.
    x: usize,
    w: usize,
    y: usize,
}

/// What makes the graph nonplanar, besides the face and the paths from x, y and w.
pub(super) enum Minor {
    A,
    B { child: u32 },
    C(Bridge),
    D(Bridge),
    E { bridge: Bridge, z: u32 },
}

impl EdgeAddition<'_> {
    /// The blocked piece whose root `child` names.
    pub(super) fn piece(&self, child: u32) -> Piece {
        let face: Vec<u32> = self.faces.around(Side::of_root(child)).collect();
        let (Some(x), Some(w), Some(y)) = (
            face.iter().position(|&v| self.is_exposed(v)),
            face.iter().position(|&v| self.is_pertinent(v)),
            face.iter().rposition(|&v| self.is_exposed(v)),
        ) else {
            unreachable!("a blocked piece has a pertinent vertex between two exposed ones");
        };
        Piece {
            child,
            face,
            x,
            w,
            y,
        }
    }

    pub(super) fn minor(&self, piece: &Piece) -> Minor {
        if self.forest.parent(piece.child) != self.turn {
            return Minor::A;
        }
        let child = self.last_pertinent_child(piece.face[piece.w]);
        if let Some(child) = child.filter(|&c| self.at(c).lowpoint < self.turn) {
            return Minor::B { child };
        }
        let bridge = Bridge::highest(&self.forest.graph, self.turn, &piece.face, piece.w);
        if bridge.left < piece.x || bridge.right > piece.y {
            return Minor::C(bridge);
        }
        if bridge.meets_root {
            return Minor::D(bridge);
        }
        let mut below = piece.face[bridge.left + 1..bridge.right].iter().copied();
        let z = below.find(|&z| self.is_exposed(z));
        let z = z.expect("otherwise the part below the bridge could have been flipped inwards");
        Minor::E { bridge, z }
    }

    /// The edges of everything in the figure.
    pub(super) fn conflict(&self, piece: &Piece) -> Vec<Edge> {
        let (root, face) = (self.forest.parent(piece.child), &piece.face);
        let mut edges = vec![[root, face[0]], [root, face[face.len() - 1]]];
        edges.extend(face.windows(2).map(|pair| [pair[0], pair[1]]));
        self.path_to_turn(face[piece.w], &mut edges);
        let from_x = self.path_to_ancestor(face[piece.x], &mut edges);
        let from_y = self.path_to_ancestor(face[piece.y], &mut edges);
        let third = match self.minor(piece) {
            Minor::A => NONE,
            Minor::B { child } => self.path_through_child(child, &mut edges),
            Minor::C(bridge) | Minor::D(bridge) => {
                edges.extend(bridge.edges);
                NONE
            }
            Minor::E { bridge, z } => {
                edges.extend(bridge.edges);
                self.path_to_ancestor(z, &mut edges)
            }
        };
        edges.extend(self.forest.climb(root, from_x.min(from_y).min(third)));
        edges
    }

    /// The last is exposed if any is.
    fn last_pertinent_child(&self, v: u32) -> Option<u32> {
        (self.at(v).first_pertinent != NONE).then_some(self.at(v).last_pertinent)
    }

    /// Adds a path from an exposed vertex to an ancestor, and returns that ancestor.
    fn path_to_ancestor(&self, v: u32, edges: &mut Vec<Edge>) -> u32 {
        let ancestor = self.forest.least_neighbour(v);
        if ancestor < self.turn {
            edges.push([v, ancestor]);
            return ancestor;
        }
        self.path_through_child(self.at(v).first_unmerged, edges)
    }

    /// Adds a path from the parent of `child` through its subtree to its lowpoint, and returns that.
    fn path_through_child(&self, child: u32, edges: &mut Vec<Edge>) -> u32 {
        let lowpoint = self.at(child).lowpoint;
        let has_edge = |v| self.forest.least_neighbour(v) == lowpoint;
        self.path_through_subtree(child, has_edge, lowpoint, edges);
        lowpoint
    }

    /// Adds a path from a pertinent vertex to the vertex whose turn it is.
    fn path_to_turn(&self, w: u32, edges: &mut Vec<Edge>) {
        let has_edge = |v| self.at(v).waiting;
        match self.last_pertinent_child(w) {
            Some(child) => self.path_through_subtree(child, has_edge, self.turn, edges),
            None => edges.push([w, self.turn]),
        }
    }

    /// Adds the tree path down through `child` to a vertex that has an edge to `end`, and that edge.
    fn path_through_subtree(
        &self,
        child: u32,
        has_edge: impl Fn(u32) -> bool,
        end: u32,
        edges: &mut Vec<Edge>,
    ) {
        let mut descendant = child;
        while !has_edge(descendant) {
            descendant += 1;
        }
        edges.push([descendant, end]);
        edges.extend(self.forest.climb(descendant, self.forest.parent(child)));
    }
}
