//! Why a certificate proves nothing.

use std::fmt;

use super::{kinds::Reason, shapes::Misfit};
use crate::fault::edge_name;

/// Why [`check_certificate`](crate::check_certificate) rejects a certificate. This says nothing
/// of whether the graph can be drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CertificateError {
    /// The certificate has no edges.
    Empty,
    /// It names a vertex that the graph lacks.
    UnknownVertex {
        /// The index, which has no name.
        vertex: u32,
    },
    /// It has a loop.
    Loop {
        /// The loop's vertex.
        vertex: u32,
    },
    /// It has an edge that the graph lacks.
    MissingEdge {
        /// The edge.
        edge: [u32; 2],
    },
    /// It lists an edge twice.
    RepeatedEdge {
        /// The edge.
        edge: [u32; 2],
    },
    /// Its edges do not exceed 2.5n − 4.
    TooSparse {
        /// The number of vertices that its edges touch.
        vertices: usize,
        /// The number of its edges.
        edges: usize,
    },
    /// A vertex has a degree that does not occur in the claimed subgraph.
    WrongDegree {
        /// The claim.
        reason: Reason,
        /// The vertex.
        vertex: u32,
        /// Its degree within the certificate.
        degree: usize,
    },
    /// The edges form some other graph than the one claimed.
    WrongShape {
        /// The claim.
        reason: Reason,
    },
    /// It speaks only of drawings whose crossing edges are parallel to the axes.
    OnlyAxisParallel,
    /// Its case analysis is missing, or does not end with a case that covers every order.
    Unfinished,
    /// A case of its analysis does not hold.
    WrongCase {
        /// The case's index.
        case: usize,
        /// What is wrong with it.
        fault: CaseFault,
    },
}

/// Why a [`Case`](crate::Case) does not hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CaseFault {
    /// A vertex is repeated, or is not one of the subgraph's.
    #[error("names a vertex twice, or one that the subgraph lacks")]
    Vertex,
    /// An edge of the cycle is not the subgraph's, or has an end outside the ring.
    #[error("uses an edge that does not join two vertices of its ring")]
    Edge,
    /// Two consecutive edges of the cycle neither cross nor share one end.
    #[error("steps between two edges that neither cross nor meet")]
    Step,
    /// The bounds along the cycle can all hold.
    #[error("has a cycle whose bounds do not contradict each other")]
    NoContradiction,
    /// A gap is not given an earlier case that the ring then contains.
    #[error("leaves a gap of its ring open")]
    Gap,
    /// No path outside the ring joins the two vertices of the ring that a barrier names.
    #[error("names a path that the subgraph lacks")]
    Path,
    /// An edge can leave the side of a barrier.
    #[error("has a barrier that an edge can pass")]
    Passable,
}

impl CertificateError {
    pub(super) fn of_misfit(reason: Reason, misfit: Misfit) -> Self {
        match misfit {
            Misfit::TooSparse { vertices, edges } => Self::TooSparse { vertices, edges },
            Misfit::Degree { vertex, degree } => Self::WrongDegree {
                reason,
                vertex,
                degree,
            },
            Misfit::Shape => Self::WrongShape { reason },
        }
    }

    /// The error in plain words, with the caller's names for the vertices.
    pub fn explain(&self, name: &dyn Fn(u32) -> String) -> String {
        match *self {
            Self::Empty => "the certificate has no edges".to_owned(),
            Self::UnknownVertex { vertex } => {
                format!("the certificate names vertex number {vertex}, which the graph lacks")
            }
            Self::Loop { vertex } => format!("the certificate has a loop at {}", name(vertex)),
            Self::MissingEdge { edge } => {
                let edge = edge_name(edge, name);
                format!("the certificate's edge {edge} is not in the graph")
            }
            Self::RepeatedEdge { edge } => {
                format!("the certificate lists edge {} twice", edge_name(edge, name))
            }
            Self::TooSparse { vertices, edges } => format!(
                "the certificate is not above 2.5n − 4 edges: it has {edges} on {vertices} vertices"
            ),
            Self::WrongDegree {
                reason,
                vertex,
                degree,
            } => format!(
                "the certificate is not {}: vertex {} has degree {degree} in it",
                reason.words(),
                name(vertex)
            ),
            Self::WrongShape { reason } => {
                format!(
                    "the certificate's edges do not form exactly {}",
                    reason.words()
                )
            }
            Self::OnlyAxisParallel => "the certificate speaks only of axis-parallel crossings, \
                and does not rule out other outer-RAC drawings"
                .to_owned(),
            Self::Unfinished => {
                "the certificate has no case analysis that covers every order".to_owned()
            }
            Self::WrongCase { case, fault } => {
                format!("the certificate's case {case}, counted from 0, {fault}")
            }
        }
    }
}

impl fmt::Display for CertificateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.explain(&|v| v.to_string()))
    }
}
