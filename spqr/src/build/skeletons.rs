//! Joins the pieces that the path search cuts off, and writes them as nodes.
//!
//! A cycle or a bundle stays an open list for as long as it may grow. Each node is thus written
//! once, in its final form, and no pass has to merge triangles and triple bonds afterwards.

use super::Arc;
use crate::{
    Kind, NONE,
    forest::{EdgeRecord, Label, TreeTable},
};

/// What a piece's list of arcs makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    /// One real or virtual edge.
    Edge,
    /// A path from `from` to `to`.
    Path,
    /// Parallel edges.
    Bundle,
}

/// A part of the block that meets the rest only at `from` and `to`, and so acts as one arc.
#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    pub from: u32,
    pub to: u32,
    /// The ends of its list, which runs through [`Arc::next`].
    pub head: u32,
    pub tail: u32,
    pub shape: Shape,
    /// Whether it is a tree arc that the search took first out of `from`.
    pub leads: bool,
}

impl Piece {
    pub fn edge(from: u32, to: u32, arc: u32) -> Self {
        Self {
            from,
            to,
            head: arc,
            tail: arc,
            shape: Shape::Edge,
            leads: false,
        }
    }

    pub fn runs(&self, from: u32, to: u32) -> bool {
        self.from == from && self.to == to
    }
}

/// The tree of one block while it is written.
pub(super) struct Skeletons<'a> {
    pub arcs: &'a mut [Arc],
    /// The caller's index for each vertex of the palm tree.
    pub names: &'a [u32],
    pub trees: &'a mut TreeTable,
}

impl Skeletons<'_> {
    /// The path through `first` and then `second`.
    #[inline]
    pub fn series(&mut self, first: Piece, second: Piece) -> Piece {
        let to = second.to;
        let path = self.join(Shape::Path, first, second);
        Piece { to, ..path }
    }

    /// The bundle of two pieces with the same ends, directed like `first`.
    #[inline]
    pub fn parallel(&mut self, first: Piece, second: Piece) -> Piece {
        self.join(Shape::Bundle, first, second)
    }

    /// Writes an R-node of `pieces` and a virtual edge, and returns that edge's twin.
    #[inline]
    pub fn rigid(&mut self, from: u32, to: u32, pieces: &[Piece]) -> Piece {
        self.write_rigid(from, to, pieces);
        Piece::edge(from, to, pieces[0].head)
    }

    /// Writes the root: `rest` is the whole block but for the real edge `label`.
    pub fn finish(&mut self, rest: Piece, label: Label) {
        let written = self.arcs[rest.head as usize].label.twin();
        let reference = match written.filter(|_| rest.shape == Shape::Edge) {
            Some(reference) => reference as usize,
            // A lone real edge closes as a bundle: the block is two parallel edges.
            None => {
                let reference = self.trees.edges.len();
                self.write_list(rest);
                reference
            }
        };
        self.trees.edges[reference].label = label;
    }

    #[inline]
    fn join(&mut self, shape: Shape, first: Piece, second: Piece) -> Piece {
        let first = self.as_part_of(shape, first);
        let Piece { head, tail, .. } = self.as_part_of(shape, second);
        self.arcs[first.tail as usize].next = head;
        Piece {
            tail,
            shape,
            ..first
        }
    }

    #[inline]
    fn as_part_of(&mut self, shape: Shape, piece: Piece) -> Piece {
        if piece.shape == shape || piece.shape == Shape::Edge {
            piece
        } else {
            self.write_list(piece);
            Piece::edge(piece.from, piece.to, piece.head)
        }
    }

    /// Writes an R-node. The first piece's arc becomes the virtual edge for it.
    fn write_rigid(&mut self, from: u32, to: u32, pieces: &[Piece]) {
        // Children first, so that this node's edges are consecutive.
        for piece in pieces.iter().filter(|piece| piece.shape != Shape::Edge) {
            self.write_list(*piece);
        }
        let reference = self.write(to, from, Label(NONE));
        for piece in pieces {
            self.write(piece.from, piece.to, self.arcs[piece.head as usize].label);
        }
        self.end_node(Kind::Rigid, reference, pieces[0].head, to);
    }

    /// Writes a path as an S-node or a bundle as a P-node. Its first arc becomes the virtual edge
    /// for it.
    fn write_list(&mut self, piece: Piece) {
        let is_path = piece.shape == Shape::Path;
        let reference = self.write(piece.to, piece.from, Label(NONE));
        let (mut index, mut from) = (piece.head, piece.from);
        loop {
            let arc = self.arcs[index as usize];
            if is_path {
                self.write(from, arc.to, arc.label);
                from = arc.to;
            } else {
                self.write(from, piece.to, arc.label);
            }
            if index == piece.tail {
                break;
            }
            index = arc.next;
        }
        let kind = if is_path {
            Kind::Series
        } else {
            Kind::Parallel
        };
        self.end_node(kind, reference, piece.head, piece.to);
    }

    /// Adds an edge to the node being written, and tells its twin of it.
    #[inline]
    fn write(&mut self, from: u32, to: u32, label: Label) -> u32 {
        let edges = &mut self.trees.edges;
        let place = edges.len() as u32;
        if let Some(twin) = label.twin().and_then(|twin| edges.get_mut(twin as usize)) {
            twin.label = Label::twin_of(place);
        }
        edges.push(EdgeRecord {
            ends: [self.names[from as usize], self.names[to as usize]],
            label,
            node: self.trees.kinds.len() as u32,
        });
        place
    }

    /// Ends the node, and reuses one of its arcs as the twin of `reference`, leading to `to`.
    #[inline]
    fn end_node(&mut self, kind: Kind, reference: u32, arc: u32, to: u32) {
        self.trees.kinds.push(kind);
        self.trees.skeleton_ends.push(self.trees.edges.len() as u32);
        let arc = &mut self.arcs[arc as usize];
        (arc.to, arc.label) = (to, Label::twin_of(reference));
    }
}
