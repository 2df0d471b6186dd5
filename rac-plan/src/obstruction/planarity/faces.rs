//! The outer faces of the pieces that have been embedded so far.
//!
//! A piece is a biconnected part of the embedding. Its topmost vertex is a *root*: a private copy
//! of a graph vertex, named by its only child in the piece. Nothing inside a piece is stored, and
//! links join sides instead of vertices, so that flipping a piece costs nothing.

/// One of the two sides on which an outer face leaves a vertex or a root.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Side(u32);

impl Side {
    pub fn of_vertex(v: u32) -> Self {
        Self(4 * v)
    }

    pub fn of_root(child: u32) -> Self {
        Self(4 * child + 2)
    }

    pub fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }

    pub fn is_root(self) -> bool {
        self.0 & 2 != 0
    }

    /// The vertex, or for a root the child that names it.
    pub fn vertex(self) -> u32 {
        self.0 / 4
    }
}

/// Follows every edge. Only a failed test reads these links.
const FULL: usize = 0;
/// Leaves out vertices that will get no more edges, which keeps the test linear.
const SHORT: usize = 1;

pub(super) struct Faces {
    links: Vec<[Side; 2]>,
}

impl Faces {
    /// Each tree edge as a piece of its own.
    pub fn new(vertex_count: usize) -> Self {
        let sides = 0..4 * vertex_count as u32;
        Self {
            links: sides.map(|side| [Side(side ^ 3); 2]).collect(),
        }
    }

    /// Where one arrives on leaving by `side`, passing over finished vertices.
    pub fn follow(&self, side: Side) -> Side {
        self.links[side.0 as usize][SHORT]
    }

    /// Every vertex around the piece of `root`, the root itself aside.
    pub fn around(&self, root: Side) -> impl Iterator<Item = u32> {
        let step = |side: Side| self.links[side.0 as usize][FULL];
        std::iter::successors(Some(step(root)), move |side| Some(step(side.opposite())))
            .take_while(|side| !side.is_root())
            .map(Side::vertex)
    }

    pub fn add_edge(&mut self, a: Side, b: Side) {
        self.link(FULL, a, b);
        self.link(SHORT, a, b);
    }

    pub fn add_shortcut(&mut self, a: Side, b: Side) {
        self.link(SHORT, a, b);
    }

    /// Joins a root to the vertex that it copies. The walk came to the vertex by `entry` and left
    /// the root by `exit`; a new edge is about to cover both.
    pub fn merge(&mut self, entry: Side, exit: Side) {
        for kind in [FULL, SHORT] {
            self.link(kind, entry, self.links[exit.opposite().0 as usize][kind]);
        }
    }

    fn link(&mut self, kind: usize, a: Side, b: Side) {
        self.links[a.0 as usize][kind] = b;
        self.links[b.0 as usize][kind] = a;
    }
}
