//! What a picture shows, before it has a size or colours.

mod blocks;
mod drawing;
mod findings;
mod obstruction;

use std::borrow::Cow;

use rac_verify::Corner;

use crate::geometry::{Point, Segment, crossing_point};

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

/// Two edges that cross.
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
    /// At any scale.
    pub points: Vec<Point>,
    /// How long the longer side should be at least, in page units.
    pub least_side: f64,
    /// The caller's number for each vertex, where they are not its index.
    pub originals: Option<Vec<u32>>,
    pub edges: Cow<'a, [[u32; 2]]>,
    pub vertex_roles: Vec<VertexRole>,
    pub edge_roles: Vec<EdgeRole>,
    pub right_angles: Vec<Crossing>,
    pub wrong_angles: Vec<Crossing>,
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

    /// The ends of `edge` when the vertices are at `points`.
    pub fn segment(&self, points: &[Point], edge: u32) -> Segment {
        self.edges[edge as usize].map(|v| points[v as usize])
    }

    pub fn crossing_point(&self, points: &[Point], [e, f]: Crossing) -> Point {
        crossing_point(self.segment(points, e), self.segment(points, f))
    }
}
