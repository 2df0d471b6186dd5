//! What a checked certificate shows.

use std::fmt;

use super::{Kuratowski, Reason, Subdivision};
use crate::most_edges;

/// The obstruction that [`check_certificate`](crate::check_certificate) found in a certificate.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Proof {
    /// The graph is not planar, and every outer-RAC graph is.
    Kuratowski(Subdivision),
    /// A subgraph has more than 2.5n − 4 edges.
    Density {
        /// Its number of vertices.
        vertices: usize,
        /// Its number of edges.
        edges: usize,
    },
    /// Two vertices have five common neighbours.
    K25 {
        /// The two vertices.
        hubs: [u32; 2],
        /// The five neighbours.
        middles: [u32; 5],
    },
    /// Six vertices form an octahedron.
    Octahedron {
        /// The three pairs that the octahedron does not join.
        opposite: [[u32; 2]; 3],
    },
}

impl Proof {
    /// The theorem that applies.
    pub fn reason(&self) -> Reason {
        match self {
            Self::Kuratowski(_) => Reason::Nonplanar,
            Self::Density { .. } => Reason::Density,
            Self::K25 { .. } => Reason::K25,
            Self::Octahedron { .. } => Reason::Octahedron,
        }
    }

    /// Why the graph has no outer-RAC drawing, with the caller's names for the vertices.
    pub fn explain(&self, name: &dyn Fn(u32) -> String) -> String {
        let list = |vertices: &[u32]| {
            let mut names: Vec<String> = vertices.iter().map(|&v| name(v)).collect();
            let last = names.pop().unwrap_or_default();
            format!("{} and {last}", names.join(", "))
        };
        match self {
            Self::Kuratowski(subdivision) => {
                let (graph, branch) = (subdivision.graph(), subdivision.branch_vertices());
                let joined = match graph {
                    Kuratowski::K5 => format!("every two of {}", list(branch)),
                    Kuratowski::K33 => {
                        format!(
                            "each of {} to each of {}",
                            list(&branch[..3]),
                            list(&branch[3..])
                        )
                    }
                };
                format!(
                    "separate paths join {joined} (a subdivided {graph}), so the graph is not \
                     planar, and every outer-RAC graph is"
                )
            }
            Self::Density { vertices, edges } => format!(
                "{vertices} vertices have {edges} edges among them, and an outer-RAC drawing has \
                 room for at most {} (2.5n − 4)",
                most_edges(*vertices)
            ),
            Self::K25 { hubs, middles } => format!(
                "{} have the five common neighbours {} (a K2,5), and an outer-RAC drawing has \
                 room for at most four",
                list(hubs),
                list(middles)
            ),
            Self::Octahedron { opposite } => format!(
                "{} form an octahedron, which has no outer-RAC drawing",
                list(opposite.as_flattened())
            ),
        }
    }
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.explain(&|v| v.to_string()))
    }
}
