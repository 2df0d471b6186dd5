//! The exact drawing that engines produce and everything else consumes.

mod bends;

use bends::Bends;
use dashu_int::IBig;
use petgraph::visit::{EdgeRef, IntoEdgeReferences, IntoNodeIdentifiers, NodeIndexable};

use crate::RationalPoint;

/// A drawing with integer coordinates; y points up.
///
/// Vertices are `0..vertex_count()`, and edges are straight unless [given bends](Self::with_bends).
/// Only the indices are checked here: the geometry may be anything.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Drawing {
    pub(crate) points: Points,
    edges: Vec<[u32; 2]>,
    /// `None` if there is no bend, so that equal drawings compare equal.
    bends: Option<Box<Bends>>,
}

/// `Big` only when some coordinate needs it, so that equal drawings compare equal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Points {
    Small(Vec<[i64; 2]>),
    Big(Vec<[IBig; 2]>),
}

impl Points {
    fn new(big: Vec<[IBig; 2]>) -> Self {
        let small = big
            .iter()
            .map(|[x, y]| Some([x.try_into().ok()?, y.try_into().ok()?]))
            .collect::<Option<_>>();
        small.map_or(Self::Big(big), Self::Small)
    }

    fn len(&self) -> usize {
        match self {
            Self::Small(points) => points.len(),
            Self::Big(points) => points.len(),
        }
    }

    fn get(&self, index: usize) -> [IBig; 2] {
        match self {
            Self::Small(points) => points[index].map(IBig::from),
            Self::Big(points) => points[index].clone(),
        }
    }
}

/// Why points and edges do not make a [`Drawing`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DrawingError {
    /// An edge ends at a vertex that has no point.
    #[error("edge {edge} ends at vertex {vertex}, which has no point; give every vertex one")]
    MissingPoint {
        /// The edge's index.
        edge: usize,
        /// The end without a point.
        vertex: u32,
    },
    /// The lists of bends are not one for each edge.
    #[error(
        "there are {edges} edges, but {lists} lists of bends; give a straight edge an empty one"
    )]
    BendLists {
        /// The number of edges.
        edges: usize,
        /// The number of lists.
        lists: usize,
    },
    /// There are more than [`Drawing::MAX_SIZE`] vertices or edges. A bend counts as one of each.
    #[error(
        "a drawing holds at most {} vertices and as many edges; split it",
        Drawing::MAX_SIZE
    )]
    TooLarge,
}

impl Drawing {
    /// The most vertices, and the most edges, that a drawing can have.
    pub const MAX_SIZE: usize = 1 << 29;

    /// A drawing with coordinates of any size.
    pub fn new<C: Into<IBig>>(
        points: impl IntoIterator<Item = [C; 2]>,
        edges: Vec<[u32; 2]>,
    ) -> Result<Self, DrawingError> {
        let big = points.into_iter().map(|p| p.map(Into::into)).collect();
        Self::checked(Points::new(big), edges)
    }

    /// A drawing with machine-integer coordinates, taken without a copy.
    pub fn from_i64(points: Vec<[i64; 2]>, edges: Vec<[u32; 2]>) -> Result<Self, DrawingError> {
        Self::checked(Points::Small(points), edges)
    }

    /// A drawing of a petgraph graph, with each node at `point(node)`.
    ///
    /// Vertex `i` is the `i`-th of `graph.node_identifiers()`, and edge `i` the `i`-th of
    /// `graph.edge_references()`. Directions are ignored; loops and repeated edges are kept, and
    /// are faults.
    ///
    /// ```
    /// use petgraph::graph::UnGraph;
    /// use rac_verify::{Drawing, verify};
    ///
    /// let mut graph = UnGraph::<[i32; 2], ()>::default();
    /// let [a, b, c, d] = [[0, 0], [2, 2], [0, 2], [2, 0]].map(|p| graph.add_node(p));
    /// graph.extend_with_edges([(a, b), (c, d)]);
    /// let drawing = Drawing::from_graph(&graph, |node| graph[node])?;
    /// assert_eq!(verify(&drawing).crossing_count(), 1);
    /// # Ok::<(), rac_verify::DrawingError>(())
    /// ```
    pub fn from_graph<G, C>(
        graph: G,
        point: impl FnMut(G::NodeId) -> [C; 2],
    ) -> Result<Self, DrawingError>
    where
        G: IntoNodeIdentifiers + IntoEdgeReferences + NodeIndexable,
        C: Into<IBig>,
    {
        let (_, edges) = numbered_edges(graph);
        Self::new(graph.node_identifiers().map(point), edges)
    }

    fn checked(points: Points, edges: Vec<[u32; 2]>) -> Result<Self, DrawingError> {
        let drawing = Self {
            points,
            edges,
            bends: None,
        };
        let n = drawing.vertex_count();
        if n.max(drawing.edges.len()) > Self::MAX_SIZE {
            return Err(DrawingError::TooLarge);
        }
        for (edge, ends) in drawing.edges.iter().enumerate() {
            if let Some(&vertex) = ends.iter().find(|&&v| v as usize >= n) {
                return Err(DrawingError::MissingPoint { edge, vertex });
            }
        }
        Ok(drawing)
    }

    /// The number of vertices, isolated ones included.
    pub fn vertex_count(&self) -> usize {
        self.points.len()
    }

    /// The edges as pairs of vertices.
    pub fn edges(&self) -> &[[u32; 2]] {
        &self.edges
    }

    /// The point of `vertex`.
    ///
    /// # Panics
    /// If the drawing has no such vertex, as indexing a slice does.
    pub fn point(&self, vertex: u32) -> [IBig; 2] {
        self.points.get(vertex as usize)
    }

    /// The points of all vertices, in order.
    pub fn points(&self) -> impl ExactSizeIterator<Item = [IBig; 2]> + '_ {
        (0..self.vertex_count() as u32).map(|v| self.point(v))
    }

    /// The points of all vertices as machine integers, if every coordinate fits one.
    pub fn points_i64(&self) -> Option<&[[i64; 2]]> {
        match &self.points {
            Points::Small(points) => Some(points),
            Points::Big(_) => None,
        }
    }

    /// Where the lines through two edges meet; `None` if they are parallel or either has no length.
    ///
    /// Bends play no part. Where there are some, ask the [`subdivided`](Self::subdivided) drawing
    /// about the crossings of [`Report::on_pieces`](crate::Report::on_pieces).
    ///
    /// # Panics
    /// If the drawing has no such edges.
    pub fn crossing_point(&self, edges: [u32; 2]) -> Option<RationalPoint> {
        let [a, b] = edges.map(|edge| self.edges[edge as usize].map(|v| self.point(v)));
        RationalPoint::meeting(a, b)
    }
}

/// The number of a graph's vertices, and its edges in the order of `edge_references()`. Vertex `i`
/// is the `i`-th of `node_identifiers()`.
#[doc(hidden)]
pub fn numbered_edges<G>(graph: G) -> (usize, Vec<[u32; 2]>)
where
    G: IntoNodeIdentifiers + IntoEdgeReferences + NodeIndexable,
{
    // A stable or filtered graph has holes among its indices.
    let (mut vertex_of, mut count) = (vec![u32::MAX; graph.node_bound()], 0);
    for node in graph.node_identifiers() {
        vertex_of[graph.to_index(node)] = count as u32;
        count += 1;
    }
    let ends = |e: G::EdgeRef| [e.source(), e.target()].map(|v| vertex_of[graph.to_index(v)]);
    (count, graph.edge_references().map(ends).collect())
}
