//! Edges as polylines. A *piece* is the segment between two consecutive points of one.

use std::{borrow::Cow, ops::Range};

use dashu_int::IBig;

use super::{Drawing, DrawingError, Points};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Bends {
    /// By edge, and one more: where its bends begin in `points`.
    starts: Vec<u32>,
    points: Points,
}

impl Drawing {
    /// The drawing with these bends in place of any that it had: one list for each edge, from its
    /// first end to its second. Every point given counts as a bend, even if the edge runs straight
    /// through it.
    ///
    /// ```
    /// use rac_verify::{Drawing, verify};
    ///
    /// let straight = Drawing::new([[0, 0], [4, 2], [2, -1], [2, 3]], vec![[0, 1], [2, 3]])?;
    /// assert!(!verify(&straight).is_valid());
    ///
    /// let report = verify(&straight.with_bends([vec![[4, 0]], vec![]])?);
    /// assert!(report.is_valid() && !report.is_outer_rac());
    /// assert_eq!((report.crossing_count(), report.bend_count()), (1, 1));
    /// # Ok::<(), rac_verify::DrawingError>(())
    /// ```
    pub fn with_bends<C: Into<IBig>>(
        mut self,
        bends: impl IntoIterator<Item = impl IntoIterator<Item = [C; 2]>>,
    ) -> Result<Self, DrawingError> {
        let room = Self::MAX_SIZE - self.vertex_count().max(self.edges.len());
        let (mut starts, mut points) = (vec![0], Vec::new());
        for list in bends {
            points.extend(list.into_iter().map(|point| point.map(Into::into)));
            if points.len() > room {
                return Err(DrawingError::TooLarge);
            }
            starts.push(points.len() as u32);
        }
        let (edges, lists) = (self.edges.len(), starts.len() - 1);
        if edges != lists {
            return Err(DrawingError::BendLists { edges, lists });
        }
        self.bends = (!points.is_empty()).then(|| {
            let points = Points::new(points);
            Box::new(Bends { starts, points })
        });
        Ok(self)
    }

    /// The number of bends on all edges.
    pub fn bend_count(&self) -> usize {
        self.bends.as_ref().map_or(0, |bends| bends.points.len())
    }

    /// The places of an edge's bends among all bends, which are numbered edge by edge.
    ///
    /// # Panics
    /// If the drawing has no such edge.
    pub fn bend_range(&self, edge: u32) -> Range<usize> {
        let edge = edge as usize;
        assert!(edge < self.edges.len(), "the drawing has no edge {edge}");
        let range = |bends: &Bends| bends.starts[edge] as usize..bends.starts[edge + 1] as usize;
        self.bends.as_deref().map_or(0..0, range)
    }

    /// The bends of `edge`, from its first end to its second.
    ///
    /// # Panics
    /// If the drawing has no such edge.
    pub fn bends(
        &self,
        edge: u32,
    ) -> impl ExactSizeIterator<Item = [IBig; 2]> + DoubleEndedIterator + '_ {
        self.bend_range(edge).map(|bend| {
            let bends = self
                .bends
                .as_ref()
                .expect("the range is empty without bends");
            bends.points.get(bend)
        })
    }

    /// The straight drawing that has a vertex for each bend and an edge for each piece. Without
    /// bends it is this one, and costs nothing.
    ///
    /// The vertices keep their numbers, and bend `i` of [`bend_range`](Self::bend_range) is vertex
    /// `vertex_count() + i`. The pieces come edge by edge, each directed as its edge is.
    pub fn subdivided(&self) -> Cow<'_, Self> {
        let Some(bends) = &self.bends else {
            return Cow::Borrowed(self);
        };
        let n = self.vertex_count();
        let points = match (&self.points, &bends.points) {
            (Points::Small(vertices), Points::Small(bends)) => {
                Points::Small([&vertices[..], bends].concat())
            }
            (_, bends) => {
                let bends = (0..bends.len()).map(|bend| bends.get(bend));
                Points::Big(self.points().chain(bends).collect())
            }
        };
        let mut edges = Vec::with_capacity(self.edges.len() + self.bend_count());
        for (&[mut from, last], edge) in self.edges.iter().zip(0..) {
            let stops = self.bend_range(edge).map(|bend| (n + bend) as u32);
            for to in stops.chain([last]) {
                edges.push([std::mem::replace(&mut from, to), to]);
            }
        }
        Cow::Owned(Self {
            points,
            edges,
            bends: None,
        })
    }

    /// The edges of [`subdivided`](Self::subdivided) that make up `edge`.
    ///
    /// # Panics
    /// If the drawing has no such edge.
    pub fn piece_range(&self, edge: u32) -> Range<usize> {
        let bends = self.bend_range(edge);
        bends.start + edge as usize..bends.end + edge as usize + 1
    }
}
