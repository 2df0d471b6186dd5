//! The exact drawing that engines produce and everything else consumes.

use dashu_int::IBig;

/// A straight-line drawing with integer coordinates; y points up.
///
/// Vertices are `0..vertex_count()`. Only the indices are checked here: the geometry may be
/// anything.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Drawing {
    points: Points,
    edges: Vec<[u32; 2]>,
}

/// `Big` only when some coordinate needs it, so that equal drawings compare equal.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Points {
    Small(Vec<[i64; 2]>),
    Big(Vec<[IBig; 2]>),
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
}

impl Drawing {
    /// A drawing with coordinates of any size.
    pub fn new<C: Into<IBig>>(
        points: impl IntoIterator<Item = [C; 2]>,
        edges: Vec<[u32; 2]>,
    ) -> Result<Self, DrawingError> {
        let big: Vec<[IBig; 2]> = points.into_iter().map(|p| p.map(Into::into)).collect();
        let small = big
            .iter()
            .map(|[x, y]| Some([x.try_into().ok()?, y.try_into().ok()?]))
            .collect::<Option<_>>();
        Self::checked(small.map_or(Points::Big(big), Points::Small), edges)
    }

    /// A drawing with machine-integer coordinates, taken without a copy.
    pub fn from_i64(points: Vec<[i64; 2]>, edges: Vec<[u32; 2]>) -> Result<Self, DrawingError> {
        Self::checked(Points::Small(points), edges)
    }

    fn checked(points: Points, edges: Vec<[u32; 2]>) -> Result<Self, DrawingError> {
        let drawing = Self { points, edges };
        let n = drawing.vertex_count();
        for (edge, ends) in drawing.edges.iter().enumerate() {
            if let Some(&vertex) = ends.iter().find(|&&v| v as usize >= n) {
                return Err(DrawingError::MissingPoint { edge, vertex });
            }
        }
        Ok(drawing)
    }

    /// The number of vertices, isolated ones included.
    pub fn vertex_count(&self) -> usize {
        match &self.points {
            Points::Small(points) => points.len(),
            Points::Big(points) => points.len(),
        }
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
        match &self.points {
            Points::Small(points) => points[vertex as usize].map(IBig::from),
            Points::Big(points) => points[vertex as usize].clone(),
        }
    }

    /// All points, in vertex order.
    pub fn points(&self) -> impl ExactSizeIterator<Item = [IBig; 2]> + '_ {
        (0..self.vertex_count() as u32).map(|v| self.point(v))
    }

    /// All points as machine integers, if every coordinate fits one.
    pub fn points_i64(&self) -> Option<&[[i64; 2]]> {
        match &self.points {
            Points::Small(points) => Some(points),
            Points::Big(_) => None,
        }
    }
}
