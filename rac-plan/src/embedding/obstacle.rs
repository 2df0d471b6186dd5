//! Why a graph has no outer-1-planar embedding, or got no verdict from the search.

use std::fmt;

/// The most vertices that a message lists.
const SHOWN: usize = 12;

/// The part of a graph that rules out an outer-1-planar embedding.
///
/// This proves nothing about outer-RAC drawings, in which an edge may be crossed many times.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Obstacle {
    /// What is wrong.
    pub kind: ObstacleKind,
    /// The vertices that stand in the way, ascending; each kind says which they are.
    pub vertices: Vec<u32>,
    /// The vertices of the block that holds them, ascending.
    pub block: Vec<u32>,
}

/// The ways in which an SPQR-tree can rule out an outer-1-planar embedding, and those in which the
/// search can end without a verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ObstacleKind {
    /// The vertices form an R-node other than K4.
    LargeRigidPart,
    /// The four vertices form an R-node that has no two disjoint real edges to cross.
    K4WithoutDiagonals,
    /// The two vertices are the poles of a P-node with five or more branches.
    TooManyBranches,
    /// The two vertices are the poles of a P-node whose branches have no edges to spare for its
    /// crossings.
    NoEdgesToCross,
    /// The vertices form a block on which the search spent its effort.
    EffortSpent,
    /// The vertices form a block with an order that passes the direction test but was not drawn.
    NotDrawn,
}

impl ObstacleKind {
    /// A stable name in snake case.
    pub fn name(self) -> &'static str {
        match self {
            Self::LargeRigidPart => "large_rigid_part",
            Self::K4WithoutDiagonals => "k4_without_diagonals",
            Self::TooManyBranches => "too_many_branches",
            Self::NoEdgesToCross => "no_edges_to_cross",
            Self::EffortSpent => "effort_spent",
            Self::NotDrawn => "not_drawn",
        }
    }
}

impl Obstacle {
    /// An obstacle that is a whole block.
    #[doc(hidden)]
    pub fn in_block(kind: ObstacleKind, block: Vec<u32>) -> Self {
        Self {
            kind,
            vertices: block.clone(),
            block,
        }
    }

    /// The obstacle in plain words, with the caller's names for the vertices.
    pub fn explain(&self, name: &dyn Fn(u32) -> String) -> String {
        let vertices = list(&self.vertices, name);
        let block = format!("a block of {} vertices", self.block.len());
        let cause = match self.kind {
            ObstacleKind::EffortSpent => {
                return format!(
                    "the search spent its effort on {block} ({vertices}); a greater effort may \
                     decide it"
                );
            }
            ObstacleKind::NotDrawn => {
                return format!(
                    "a ring order passes the direction test, but no exact drawing of it was found \
                     for {block} ({vertices})"
                );
            }
            ObstacleKind::LargeRigidPart => {
                format!(
                    "the vertices {vertices} form a triconnected part (an R-node) larger than K4"
                )
            }
            ObstacleKind::K4WithoutDiagonals => format!(
                "the vertices {vertices} form a K4 in which no two opposite links are plain edges that could cross"
            ),
            ObstacleKind::TooManyBranches => {
                format!(
                    "five or more separate branches join {vertices}, and there is room for four"
                )
            }
            ObstacleKind::NoEdgesToCross => format!(
                "the branches that join {vertices} must cross, but have no edges to spare for it"
            ),
        };
        format!("the graph is not outer-1-planar: in {block}, {cause}")
    }
}

fn list(vertices: &[u32], name: &dyn Fn(u32) -> String) -> String {
    let mut names: Vec<String> = vertices.iter().take(SHOWN).map(|&v| name(v)).collect();
    let last = match vertices.len().saturating_sub(SHOWN) {
        0 => names.pop().unwrap_or_default(),
        hidden => format!("{hidden} more"),
    };
    format!("{} and {last}", names.join(", "))
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.explain(&|v| v.to_string()))
    }
}

impl std::error::Error for Obstacle {}
