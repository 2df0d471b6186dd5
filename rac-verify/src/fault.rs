//! What can be wrong with a drawing.

use std::fmt;

/// An edge of a drawing, as a [`Fault`] names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Edge {
    /// Its place in [`Drawing::edges`](crate::Drawing::edges).
    pub index: u32,
    /// Its two vertices.
    pub ends: [u32; 2],
}

/// One reason why a drawing is not outer-RAC, or not axis-parallel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// Two vertices share a point.
    Coincident {
        /// The lowest vertex on that point, and another.
        vertices: [u32; 2],
    },
    /// A vertex lies strictly between the ends of an edge.
    VertexInEdge {
        /// The vertex.
        vertex: u32,
        /// The edge that runs through it.
        edge: Edge,
    },
    /// Two edges share more than a point, as repeated edges do.
    Overlap {
        /// The edges, the lower index first.
        edges: [Edge; 2],
    },
    /// An edge joins a vertex to itself.
    Loop {
        /// The edge.
        edge: Edge,
    },
    /// Two edges cross at an angle other than 90°. Edges with bends may do so more than once.
    Angle {
        /// The edges, the lower index first.
        edges: [Edge; 2],
    },
    /// A vertex does not touch the outer cell.
    Inner {
        /// The vertex.
        vertex: u32,
    },
    /// A crossed edge is neither parallel nor perpendicular to another crossed edge.
    Slope {
        /// The edge.
        edge: Edge,
        /// The edge that sets the axes. If most crossed edges agree on them, it is one of those.
        reference: Edge,
    },
    /// A bend lies on a vertex.
    BendOnVertex {
        /// The edge that bends.
        edge: Edge,
        /// Which of its bends, from 0.
        bend: u32,
        /// The vertex, which may be an end of that edge.
        vertex: u32,
    },
    /// A bend lies on another edge, or on a bend of one.
    BendOnEdge {
        /// The edge that bends, and the other.
        edges: [Edge; 2],
        /// Which bend of the first, from 0.
        bend: u32,
    },
    /// An edge with bends crosses, touches or runs along itself.
    MeetsItself {
        /// The edge.
        edge: Edge,
    },
}

/// The four classes of [`Fault`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum FaultKind {
    /// Two vertices on one point, a vertex inside an edge, edges that overlap, a loop, a bend on
    /// a vertex or another edge, or an edge that meets itself.
    Degenerate,
    /// A crossing that is not a right angle.
    Angle,
    /// A vertex off the outer cell.
    Inner,
    /// A crossed edge off the two axes.
    Slope,
}

impl FaultKind {
    /// `degenerate`, `angle`, `inner` or `slope`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Degenerate => "degenerate",
            Self::Angle => "angle",
            Self::Inner => "inner",
            Self::Slope => "slope",
        }
    }
}

impl fmt::Display for FaultKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl Fault {
    /// The class that the fault belongs to.
    pub fn kind(&self) -> FaultKind {
        match self {
            Self::Coincident { .. }
            | Self::VertexInEdge { .. }
            | Self::Overlap { .. }
            | Self::Loop { .. }
            | Self::BendOnVertex { .. }
            | Self::BendOnEdge { .. }
            | Self::MeetsItself { .. } => FaultKind::Degenerate,
            Self::Angle { .. } => FaultKind::Angle,
            Self::Inner { .. } => FaultKind::Inner,
            Self::Slope { .. } => FaultKind::Slope,
        }
    }

    /// The vertices at fault, apart from the ends of [`edges`](Self::edges).
    pub fn vertices(&self) -> &[u32] {
        match self {
            Self::Coincident { vertices } => vertices,
            Self::VertexInEdge { vertex, .. }
            | Self::Inner { vertex }
            | Self::BendOnVertex { vertex, .. } => std::slice::from_ref(vertex),
            _ => &[],
        }
    }

    /// The edges at fault.
    pub fn edges(&self) -> &[Edge] {
        match self {
            Self::Overlap { edges } | Self::Angle { edges } | Self::BendOnEdge { edges, .. } => {
                edges
            }
            Self::VertexInEdge { edge, .. }
            | Self::Loop { edge }
            | Self::Slope { edge, .. }
            | Self::BendOnVertex { edge, .. }
            | Self::MeetsItself { edge } => std::slice::from_ref(edge),
            Self::Coincident { .. } | Self::Inner { .. } => &[],
        }
    }

    /// The fault in plain words, with the caller's names for the vertices.
    pub fn explain(&self, name: &dyn Fn(u32) -> String) -> String {
        let pair = |edge: Edge| edge_name(edge.ends, name);
        match *self {
            Self::Coincident { vertices: [u, v] } => {
                format!("vertices {} and {} are on one point", name(u), name(v))
            }
            Self::VertexInEdge { vertex, edge } => {
                format!("vertex {} lies inside edge {}", name(vertex), pair(edge))
            }
            Self::Overlap { edges: [e, f] } => format!("edges {} and {} overlap", pair(e), pair(f)),
            Self::Loop { edge } => {
                format!("edge {} is a loop, which no segment can show", pair(edge))
            }
            Self::Angle { edges: [e, f] } => {
                format!("edges {} and {} cross, but not at 90°", pair(e), pair(f))
            }
            Self::Inner { vertex } => format!("vertex {} is not on the outer cell", name(vertex)),
            Self::Slope { edge, reference } => format!(
                "crossed edge {} is neither parallel nor perpendicular to crossed edge {}",
                pair(edge),
                pair(reference)
            ),
            Self::BendOnVertex { edge, bend, vertex } => {
                format!(
                    "bend {} of edge {} lies on vertex {}",
                    bend + 1,
                    pair(edge),
                    name(vertex)
                )
            }
            Self::BendOnEdge {
                edges: [e, f],
                bend,
            } => {
                format!(
                    "bend {} of edge {} lies on edge {}",
                    bend + 1,
                    pair(e),
                    pair(f)
                )
            }
            Self::MeetsItself { edge } => format!("edge {} meets itself", pair(edge)),
        }
    }
}

pub(crate) fn edge_name([u, v]: [u32; 2], name: &dyn Fn(u32) -> String) -> String {
    format!("{}–{}", name(u), name(v))
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.explain(&|v| v.to_string()))
    }
}
