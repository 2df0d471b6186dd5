//! The exact check of anyone's drawing.

mod options;
mod structure;
mod verification;

pub use options::VerifyOptions;
pub use verification::Verification;

use rac_verify::Drawing as ExactDrawing;

use crate::{
    error::Error,
    graph::Graph,
    points::{Coordinate, to_integers},
};

impl<N> Graph<N> {
    /// Checks the drawing that the graph's file holds, with no tolerance.
    ///
    /// # Errors
    /// If the graph was read without positions; see [`Graph::read_drawing`].
    pub fn verify(&self, options: &VerifyOptions) -> Result<Verification<N>, Error> {
        if self.source().drawing().is_none() {
            let error = Error::invalid("the graph has no positions");
            return Err(error.with_remedy("read it as a drawing, or give a point for each vertex"));
        }
        Ok(Verification::new(self.clone(), None, options))
    }

    /// Checks the straight-line drawing that has each vertex, in order, at one of `points`.
    ///
    /// ```
    /// use outer_rac::{Graph, VerifyOptions};
    ///
    /// let cross = Graph::from_pairs([("a", "c"), ("b", "d")])?;
    /// let report = cross.verify_at([[0, 0], [2, 1], [2, 0], [0, 1]], &VerifyOptions::default())?;
    /// assert_eq!(report.explain(&report.faults()[0]), "edges a–c and b–d cross, but not at 90°");
    /// # Ok::<(), outer_rac::Error>(())
    /// ```
    ///
    /// # Errors
    /// Unless there is one point for each vertex.
    pub fn verify_at(
        &self,
        points: impl IntoIterator<Item = [impl Into<Coordinate>; 2]>,
        options: &VerifyOptions,
    ) -> Result<Verification<N>, Error> {
        self.verify_bent(points, [], options)
    }

    /// As [`verify_at`](Self::verify_at), for polylines. Each item of `bends` has the index of one
    /// of the [`edges`](Self::edges), and its bends from the first end to the second.
    ///
    /// # Errors
    /// Also if there is no such edge.
    pub fn verify_bent<C: Into<Coordinate>>(
        &self,
        points: impl IntoIterator<Item = [C; 2]>,
        bends: impl IntoIterator<Item = (u32, Vec<[C; 2]>)>,
        options: &VerifyOptions,
    ) -> Result<Verification<N>, Error> {
        let exact = |point: [C; 2]| point.map(Into::into);
        let points: Vec<_> = points.into_iter().map(exact).collect();
        let (given, wanted) = (points.len(), self.vertex_count());
        if given != wanted {
            let message = format!("{given} points were given for {wanted} vertices");
            return Err(Error::invalid(message).with_remedy("give one for each vertex"));
        }
        let mut routes = Vec::new();
        for (edge, bends) in bends {
            routes.resize(self.edge_count(), Vec::new());
            let missing = || Error::invalid(format_args!("the graph has no edge {edge} to bend"));
            let route = routes.get_mut(edge as usize).ok_or_else(missing)?;
            route.extend(bends.into_iter().map(exact));
        }
        let whole = to_integers(points.iter().chain(routes.iter().flatten()));
        let mut drawing =
            ExactDrawing::new(points.iter().map(&whole), self.source().edges().to_vec());
        if !routes.is_empty() {
            let routes = routes.iter().map(|route| route.iter().map(&whole));
            drawing = drawing.and_then(|straight| straight.with_bends(routes));
        }
        let drawing = drawing.map_err(Error::invalid)?;
        Ok(Verification::new(self.clone(), Some(drawing), options))
    }
}
