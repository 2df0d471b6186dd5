//! The steps of a case analysis.

/// One step of a case analysis. It claims that no order that passes the direction test has the
/// vertices of `ring` in this cyclic order, read either way round.
///
/// Edges are indices into [`Certificate::edges`](crate::Certificate::edges), and vertices are
/// numbered from 0 as they first appear there. Three vertices have only one cyclic order, so the
/// analysis ends with a ring of at most three.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Case {
    /// The bounds on the turns from each of these edges to the next, and from the last to the
    /// first, add up to less than no turn at all.
    Cycle {
        /// The order that is ruled out.
        ring: Vec<u32>,
        /// Edges among its vertices, each of which crosses or meets the next.
        edges: Vec<u32>,
    },
    /// Wherever one more vertex goes, an earlier case applies.
    Insertion {
        /// The order that is ruled out.
        ring: Vec<u32>,
        /// A vertex that is not in it.
        vertex: u32,
        /// For each vertex of the ring, the index of the case that applies if `vertex` follows it.
        gaps: Vec<u32>,
    },
    /// A path of the subgraph has no way through: some edge of it would cross two edges that meet
    /// or cross, or cross one edge together with its neighbour.
    Barrier {
        /// The order that is ruled out.
        ring: Vec<u32>,
        /// Two of its vertices, joined by a path through one or more vertices, all outside the ring.
        ends: [u32; 2],
        /// The gaps that the path cannot leave, ascending. Gap `i` follows `ring[i]`.
        side: Vec<u32>,
    },
}

impl Case {
    /// The order that is ruled out.
    pub fn ring(&self) -> &[u32] {
        match self {
            Self::Cycle { ring, .. }
            | Self::Insertion { ring, .. }
            | Self::Barrier { ring, .. } => ring,
        }
    }
}
