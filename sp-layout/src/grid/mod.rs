//! The engine `grid`: skylines on a polynomial grid. `docs/grid.md` has the proofs.
//!
//! The vertices stand from left to right in the embedding's order, and whatever lies between the
//! ends of an uncrossed edge or a kite's side is drawn above it. So nothing meets but the
//! diagonals of each kite, and every vertex sees the outer cell straight up.

mod brackets;
mod diagonal;
mod simplest;
mod thales;

use rac_verify::Drawing;

use crate::{Embedding, Graph};
use brackets::Brackets;

/// An embedding, ready to be placed.
pub(crate) struct Skyline<'a> {
    graph: &'a Graph,
    rank: Vec<u32>,
    brackets: Brackets,
}

impl<'a> Skyline<'a> {
    pub(crate) fn new(graph: &'a Graph, embedding: &Embedding) -> Self {
        let rank = embedding.ranks();
        let brackets = Brackets::new(graph, embedding, &rank);
        Self {
            graph,
            rank,
            brackets,
        }
    }

    /// Whether [`Self::axis_parallel`] succeeds.
    pub(crate) fn allows_axis_parallel(&self) -> bool {
        diagonal::allowed_rises(&self.brackets).is_ok()
    }

    /// A drawing whose crossed edges have slopes +1 and −1, or else the ends of a stretch of the
    /// order that no tilt suits.
    pub(crate) fn axis_parallel(&self) -> Result<Drawing, [u32; 2]> {
        let heights = diagonal::heights(&self.brackets)?;
        let points = self.rank.iter().map(|&r| [r.into(), heights[r as usize]]);
        let drawing = Drawing::from_i64(points.collect(), self.graph.edges().to_vec());
        Ok(drawing.expect("every vertex has a rank"))
    }

    /// A drawing in which each crossing has the slopes that suit it.
    pub(crate) fn any_slopes(&self) -> Drawing {
        let by_rank = thales::points(&self.brackets);
        let points = self.rank.iter().map(|&r| by_rank[r as usize]);
        let edges = self.graph.edges().to_vec();
        let small = points
            .clone()
            .map(|[x, y]| Some([x.try_into().ok()?, y.try_into().ok()?]));
        match small.collect() {
            Some(small) => Drawing::from_i64(small, edges),
            None => Drawing::new(points, edges),
        }
        .expect("every vertex has a rank")
    }
}
