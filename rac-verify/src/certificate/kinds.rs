//! Every kind of certificate: its name, its words, its check and what it shows.
//!
//! A kind is a [`Reason`], its row in `Reason::kind` and a [`Proof`]. Files, tallies and pictures
//! learn all they need from these.

use std::fmt;

use super::{
    shapes::{Misfit, Subgraph},
    subdivision::{Kuratowski, Subdivision},
};
use crate::bounds::most_edges;

/// The most vertices that a proof lists in words.
const MOST_NAMED: usize = 24;

/// The theorem that a [`Certificate`](crate::Certificate) appeals to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// A subdivided K5 or K3,3.
    Nonplanar,
    /// A subgraph with more than 2.5n − 4 edges.
    Density,
    /// K2,5 as a subgraph.
    K25,
    /// The octahedron as a subgraph.
    Octahedron,
    /// A subgraph whose edges get contradictory directions in every ring order.
    Directions,
    /// The same, if crossing edges must be parallel to the axes. This alone among the reasons does
    /// not rule out an outer-RAC drawing.
    AxisDirections,
}

/// How a kind is checked, once its edges are known to be distinct edges of the graph.
pub(super) enum Check {
    /// By the form of the subgraph.
    Shape(fn(&Subgraph) -> Result<Proof, Misfit>),
    /// By a case analysis.
    Cases { axis_parallel: bool },
}

pub(super) struct Kind {
    name: &'static str,
    words: &'static str,
    pub check: Check,
}

impl Reason {
    /// Every reason.
    pub const ALL: &[Self] = &[
        Self::Nonplanar,
        Self::Density,
        Self::K25,
        Self::Octahedron,
        Self::Directions,
        Self::AxisDirections,
    ];

    pub(super) fn kind(self) -> Kind {
        let kind = |name, words, check| Kind { name, words, check };
        match self {
            Self::Nonplanar => kind(
                "nonplanar",
                "a subdivided K5 or K3,3",
                Check::Shape(|subgraph| Subdivision::trace(subgraph).map(Proof::Kuratowski)),
            ),
            Self::Density => kind(
                "density",
                "a subgraph above 2.5n − 4 edges",
                Check::Shape(|subgraph| {
                    let (vertices, edges) = subgraph.density()?;
                    Ok(Proof::Density { vertices, edges })
                }),
            ),
            Self::K25 => kind(
                "k25",
                "a K2,5",
                Check::Shape(|subgraph| {
                    let (hubs, middles) = subgraph.k25()?;
                    Ok(Proof::K25 { hubs, middles })
                }),
            ),
            Self::Octahedron => kind(
                "octahedron",
                "an octahedron",
                Check::Shape(|subgraph| {
                    let opposite = subgraph.octahedron()?;
                    Ok(Proof::Octahedron { opposite })
                }),
            ),
            Self::Directions => kind(
                "directions",
                "a subgraph that cannot cross at right angles in any order of its vertices",
                Check::Cases {
                    axis_parallel: false,
                },
            ),
            Self::AxisDirections => kind(
                "axis_directions",
                "a subgraph that cannot cross along the axes in any order of its vertices",
                Check::Cases {
                    axis_parallel: true,
                },
            ),
        }
    }

    /// `nonplanar`, `density`, `k25`, `octahedron`, `directions` or `axis_directions`.
    pub fn name(self) -> &'static str {
        self.kind().name
    }

    /// The reason that has this [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|all| all.name() == name)
    }

    /// What the edges form, to follow "the graph contains" in a message or a caption.
    pub fn words(self) -> &'static str {
        self.kind().words
    }

    /// Whether a certificate of this kind carries a case analysis.
    pub fn has_cases(self) -> bool {
        matches!(self.kind().check, Check::Cases { .. })
    }

    /// Whether it rules out only the drawings whose crossing edges are parallel to the axes.
    pub fn only_axis_parallel(self) -> bool {
        matches!(self.kind().check, Check::Cases { axis_parallel } if axis_parallel)
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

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
    /// No ring order of a subgraph passes the direction test.
    #[non_exhaustive]
    Directions {
        /// Its vertices, as the case analysis numbers them.
        vertices: Vec<u32>,
        /// Its number of edges.
        edges: usize,
        /// The number of cases that were checked.
        cases: usize,
        /// Whether only drawings with crossings along the axes are ruled out.
        axis_parallel: bool,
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
            Self::Directions { axis_parallel, .. } if *axis_parallel => Reason::AxisDirections,
            Self::Directions { .. } => Reason::Directions,
        }
    }

    /// Why the graph has no such drawing, with the caller's names for the vertices.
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
            Self::Directions {
                vertices,
                edges,
                cases,
                axis_parallel,
            } => {
                let mut sorted = vertices.clone();
                sorted.sort_unstable();
                let named = match sorted.len() {
                    ..=MOST_NAMED => list(&sorted),
                    count => format!("{count} vertices, among them {},", list(&sorted[..3])),
                };
                let how = match axis_parallel {
                    true => "along the axes",
                    false => "at right angles",
                };
                format!(
                    "in whatever order {named} stand round the outside, {edges} of the edges \
                     among them cannot cross only {how} ({cases} cases checked)"
                )
            }
        }
    }
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.explain(&|v| v.to_string()))
    }
}
