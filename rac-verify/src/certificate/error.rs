//! Why a certificate proves nothing.

use std::fmt;

use super::Reason;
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
}

impl CertificateError {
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
                shape(reason),
                name(vertex)
            ),
            Self::WrongShape { reason } => {
                format!(
                    "the certificate's edges do not form exactly {}",
                    shape(reason)
                )
            }
        }
    }
}

fn shape(reason: Reason) -> &'static str {
    match reason {
        Reason::Nonplanar => "a subdivided K5 or K3,3",
        Reason::Density => "a subgraph above 2.5n − 4 edges",
        Reason::K25 => "a K2,5",
        Reason::Octahedron => "an octahedron",
    }
}

impl fmt::Display for CertificateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.explain(&|v| v.to_string()))
    }
}
