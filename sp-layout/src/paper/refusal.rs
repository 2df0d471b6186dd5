//! Why a graph is outside the paper's class.

use spqr::{Forest, Kind};

use super::MAX_VERTICES;
use crate::Graph;

/// The most vertices of an R-node that a message lists.
const LISTED: usize = 12;

/// Why [`draw`](super::draw) does not cover a graph. It may be outer-RAC all the same.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.explain(&|v| v.to_string()))]
#[non_exhaustive]
pub enum Refusal {
    /// The graph has fewer than three vertices, so it is not biconnected.
    TooSmall {
        /// The number of vertices.
        vertices: usize,
    },
    /// The graph has more than [`MAX_VERTICES`] vertices.
    TooLarge {
        /// The number of vertices.
        vertices: usize,
    },
    /// A vertex has degree 5 or more.
    HighDegree {
        /// The first such vertex.
        vertex: u32,
        /// Its degree.
        degree: u32,
    },
    /// The graph is not connected.
    Disconnected {
        /// Two vertices that no path joins.
        vertices: [u32; 2],
    },
    /// The graph is connected, but not biconnected.
    CutVertex {
        /// A vertex without which it falls apart.
        vertex: u32,
    },
    /// The graph is not series-parallel.
    Rigid {
        /// The vertices of an R-node's skeleton, in ascending order.
        vertices: Vec<u32>,
    },
    /// Axis-parallel crossings were asked for, but the graph has degree 4 and needs a crossing.
    NotAxisParallel {
        /// The first vertex of degree 4.
        vertex: u32,
    },
}

impl Refusal {
    /// The cause in plain words, with vertices called by `name`.
    pub fn explain(&self, name: &dyn Fn(u32) -> String) -> String {
        let (cause, covered) = match self {
            Self::TooSmall { vertices } => (
                format!("the graph has too few vertices ({vertices})"),
                "biconnected graphs, which have 3 or more".into(),
            ),
            Self::TooLarge { vertices } => (
                format!("the graph has {vertices} vertices"),
                format!("up to {MAX_VERTICES}, as its coordinates can grow exponentially"),
            ),
            Self::HighDegree { vertex, degree } => (
                format!("vertex {} has degree {degree}", name(*vertex)),
                "degrees up to 4".into(),
            ),
            Self::Disconnected { vertices: [a, b] } => (
                format!(
                    "the graph is disconnected: no path joins {} and {}",
                    name(*a),
                    name(*b)
                ),
                "biconnected graphs".into(),
            ),
            Self::CutVertex { vertex } => (
                format!("vertex {} is a cut vertex", name(*vertex)),
                "biconnected graphs".into(),
            ),
            Self::Rigid { vertices } => (
                format!("the vertices {} form an R-node", list(vertices, name)),
                "series-parallel graphs, which have none".into(),
            ),
            Self::NotAxisParallel { vertex } => (
                format!("vertex {} has degree 4", name(*vertex)),
                "axis-parallel crossings up to degree 3".into(),
            ),
        };
        format!("{cause}; the paper engine only draws {covered}")
    }
}

fn list(vertices: &[u32], name: &dyn Fn(u32) -> String) -> String {
    let names: Vec<String> = vertices.iter().take(LISTED).map(|&v| name(v)).collect();
    match vertices.len() - names.len() {
        0 => names.join(", "),
        more => format!("{} and {more} more", names.join(", ")),
    }
}

/// The SPQR-tree of `graph`, if it is biconnected, series-parallel and of degree at most 4.
pub(super) fn admit(graph: &Graph) -> Result<Forest, Refusal> {
    match graph.vertex_count() {
        vertices @ ..3 => return Err(Refusal::TooSmall { vertices }),
        3..=MAX_VERTICES => {}
        vertices => return Err(Refusal::TooLarge { vertices }),
    }
    if let Some((vertex, degree)) = (0..).zip(graph.degrees()).find(|&(_, degree)| degree > 4) {
        return Err(Refusal::HighDegree { vertex, degree });
    }
    if let Some(vertex) = unreached(graph) {
        let vertices = [0, vertex];
        return Err(Refusal::Disconnected { vertices });
    }
    let forest = Forest::from_edges(graph.vertex_count(), graph.edges());
    let forest = forest.expect("a graph within our limit is within the decomposition's");
    if let Some(vertex) = forest.blocks().cut_vertices().min() {
        return Err(Refusal::CutVertex { vertex });
    }
    let rigid = forest
        .nodes()
        .find(|&node| forest.kind(node) == Kind::Rigid);
    if let Some(node) = rigid {
        let mut vertices = forest.skeleton_vertices(node);
        vertices.sort_unstable();
        return Err(Refusal::Rigid { vertices });
    }
    Ok(forest)
}

/// The first vertex that has no path to vertex 0.
fn unreached(graph: &Graph) -> Option<u32> {
    let mut components = petgraph::unionfind::UnionFind::new(graph.vertex_count());
    for &[a, b] in graph.edges() {
        components.union(a, b);
    }
    (0..graph.vertex_count() as u32).find(|&v| !components.equiv(0, v))
}
