//! What a picture shows, before it has a size or colours.

mod blocks;
mod drawing;
mod findings;
mod links;
mod obstruction;

use std::{borrow::Cow, collections::BTreeMap, ops::Range};

pub(crate) use links::{Link, Note, factor};
pub(crate) use obstruction::ruled_out;
use rac_verify::Corner;

use crate::{
    geometry::{Plane, Point, Segment, crossing_point},
    style::{Style, VertexStyle},
};

/// In order of painting.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum EdgeRole {
    Plain,
    Crossed,
    /// In one of the two slope sets of a crossing block, which has one of the palette's hues.
    Block {
        hue: u8,
        second_slope: bool,
    },
    /// Part of an obstruction.
    Path,
    /// Stands for a stretch of a path.
    Elided,
    Faulty,
}

/// In order of painting.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum VertexRole {
    Plain,
    /// A branch vertex of an obstruction.
    Branch,
    /// A branch vertex on the second side of a bipartite obstruction.
    OtherBranch,
    Faulty,
}

/// Two pieces that cross.
pub(crate) type Crossing = [u32; 2];

/// How many colours tell crossing blocks apart.
pub(crate) const HUES: usize = 5;

/// The boundary of a crossing block.
pub(crate) struct Outline {
    pub hue: u8,
    pub corners: Vec<Corner>,
}

#[derive(Default)]
pub(crate) struct Figure<'a> {
    /// The vertices and then the bends, at any scale.
    pub points: Vec<Point>,
    /// How long the longer side should be at least, in page units.
    pub least_side: f64,
    /// The caller's number for each vertex, where they are not its index.
    pub originals: Option<Vec<u32>>,
    pub edges: Cow<'a, [[u32; 2]]>,
    /// The straight pieces of all edges in turn, as pairs of points. Empty without bends, when each
    /// edge is its own piece.
    pub bent_pieces: Vec<[u32; 2]>,
    /// With bends: by edge, and one more, where its pieces begin.
    pub first_pieces: Vec<u32>,
    pub vertex_roles: Vec<VertexRole>,
    pub edge_roles: Vec<EdgeRole>,
    pub right_angles: Vec<Crossing>,
    /// The other crossings, where there are bends to round.
    pub oblique: Vec<Crossing>,
    /// The crossings that are marked as faults.
    pub wrong_angles: Vec<Crossing>,
    /// The points of bends that are marked as faults.
    pub wrong_bends: Vec<u32>,
    pub style: Option<&'a Style>,
    /// By edge, for those that do not look plain.
    pub links: BTreeMap<u32, Link>,
    /// Each with its vertex.
    pub loops: Vec<(u32, Link)>,
    pub outlines: Vec<Outline>,
    /// Paragraphs under the picture.
    pub caption: Vec<String>,
}

impl Figure<'_> {
    pub fn original(&self, vertex: usize) -> u32 {
        self.originals
            .as_ref()
            .map_or(vertex as u32, |all| all[vertex])
    }

    pub fn vertex_count(&self) -> usize {
        self.vertex_roles.len()
    }

    pub fn has_bends(&self) -> bool {
        !self.bent_pieces.is_empty()
    }

    pub fn pieces(&self) -> &[[u32; 2]] {
        match self.has_bends() {
            true => &self.bent_pieces,
            false => &self.edges,
        }
    }

    pub fn pieces_of(&self, edge: u32) -> Range<u32> {
        match self.has_bends() {
            true => self.first_pieces[edge as usize]..self.first_pieces[edge as usize + 1],
            false => edge..edge + 1,
        }
    }

    pub fn edge_of(&self, piece: u32) -> u32 {
        match self.has_bends() {
            true => self.first_pieces.partition_point(|&first| first <= piece) as u32 - 1,
            false => piece,
        }
    }

    /// The style of a vertex, unless a fault has to show instead.
    pub fn look(&self, vertex: usize) -> Option<&VertexStyle> {
        let look = self.style?.vertices.get(&(vertex as u32));
        look.filter(|_| self.vertex_roles[vertex] == VertexRole::Plain)
    }

    /// The ends of `piece` when the vertices and bends are at `points`.
    pub fn segment(&self, points: &[Point], piece: u32) -> Segment {
        self.pieces()[piece as usize].map(|v| points[v as usize])
    }

    /// The length of each edge along its bends.
    pub fn lengths(&self, points: &[Point]) -> impl Iterator<Item = f64> {
        (0..self.edges.len() as u32).map(move |edge| {
            let pieces = self.pieces_of(edge).map(|p| self.segment(points, p));
            pieces.map(|[a, b]| a.distance(b)).sum()
        })
    }

    /// The centres of the rings that mark faults.
    pub fn fault_places(&self, points: &[Point]) -> impl Iterator<Item = Point> {
        let angles = self.wrong_angles.iter();
        let angles = angles.map(|&pieces| self.crossing_point(points, pieces));
        angles.chain(self.wrong_bends.iter().map(|&bend| points[bend as usize]))
    }

    pub fn crossing_point(&self, points: &[Point], [e, f]: Crossing) -> Point {
        crossing_point(self.segment(points, e), self.segment(points, f))
    }
}
