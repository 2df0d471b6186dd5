//! A verified drawing, with the caller's ids.

use dashu_int::ops::BitTest;
use rac_verify::{Drawing, IBig, verify_with};

use crate::{
    error::Unverified,
    options::{Engine, Options},
};

/// A drawing that has passed the exact verifier: outer-RAC, but for the bends that
/// [`Options::bends`] allows. `N` is the caller's vertex id.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout<N = u32> {
    drawing: Drawing,
    engine: Engine,
    crossings: usize,
    axis_parallel: bool,
    constructed: Vec<Vec<u32>>,
    nodes: Vec<N>,
}

impl Layout {
    /// Withholds a drawing that has a fault, or lacks what `options` demand.
    pub(crate) fn verified(
        drawing: Drawing,
        engine: Engine,
        options: &Options,
    ) -> Result<Self, Unverified> {
        let demands = rac_verify::Options::default().require_axis_parallel(options.axis_parallel);
        let report = verify_with(&drawing, &demands);
        if let Some(fault) = report.faults().first() {
            return Err(Unverified(format!("engine {engine}: {fault}")));
        }
        if drawing.bend_count() > 0 && !options.bends {
            return Err(Unverified(format!("engine {engine}: an edge bends")));
        }
        Ok(Self {
            engine,
            crossings: report.crossing_count() as usize,
            axis_parallel: report.is_axis_parallel(),
            constructed: Vec::new(),
            nodes: (0..drawing.vertex_count() as u32).collect(),
            drawing,
        })
    }

    pub(crate) fn with_constructed(self, constructed: Vec<Vec<u32>>) -> Self {
        Self {
            constructed,
            ..self
        }
    }

    pub(crate) fn with_nodes<N>(self, nodes: Vec<N>) -> Layout<N> {
        Layout {
            drawing: self.drawing,
            engine: self.engine,
            crossings: self.crossings,
            axis_parallel: self.axis_parallel,
            constructed: self.constructed,
            nodes,
        }
    }
}

impl<N: Copy> Layout<N> {
    /// The drawing. Its vertex `i` is `nodes()[i]`.
    pub fn drawing(&self) -> &Drawing {
        &self.drawing
    }

    /// The drawing, without a copy.
    pub fn into_drawing(self) -> Drawing {
        self.drawing
    }

    /// The engine that really made it; never [`Engine::Auto`].
    pub fn engine(&self) -> Engine {
        self.engine
    }

    /// The number of crossings.
    pub fn crossings(&self) -> usize {
        self.crossings
    }

    /// The number of bends.
    pub fn bends(&self) -> usize {
        self.drawing.bend_count()
    }

    /// The blocks for which the descent found no drawing with few bends, and the construction that
    /// always works took over. Each is a list of vertices of the drawing.
    pub fn constructed_blocks(&self) -> &[Vec<u32>] {
        &self.constructed
    }

    /// Whether all crossed edges have one of two perpendicular slopes.
    pub fn is_axis_parallel(&self) -> bool {
        self.axis_parallel
    }

    /// The caller's id of each vertex of the drawing.
    pub fn nodes(&self) -> &[N] {
        &self.nodes
    }

    /// Each vertex with its exact point.
    pub fn positions(&self) -> impl ExactSizeIterator<Item = (N, [IBig; 2])> {
        self.nodes.iter().copied().zip(self.drawing.points())
    }

    /// Each vertex with a point for plotting. The drawing is shifted and scaled, by one factor for
    /// both axes, so that it just fits the square from 0 to 1. Rounding spoils exact right angles.
    pub fn float_positions(&self) -> impl ExactSizeIterator<Item = (N, [f64; 2])> {
        let fit = unit_square(&self.drawing);
        self.positions()
            .map(move |(node, point)| (node, fit(point)))
    }

    /// For each edge of the drawing, its bends in the frame of
    /// [`float_positions`](Self::float_positions).
    pub fn float_bends(&self) -> impl ExactSizeIterator<Item = Vec<[f64; 2]>> {
        let fit = unit_square(&self.drawing);
        let edges = 0..self.drawing.edges().len() as u32;
        edges.map(move |edge| self.drawing.bends(edge).map(&fit).collect())
    }
}

fn unit_square(drawing: &Drawing) -> impl Fn([IBig; 2]) -> [f64; 2] + use<> {
    let all = drawing.subdivided();
    let along = |axis: usize| all.points().map(move |point| point[axis].clone());
    let least = [0, 1].map(|axis| along(axis).min().unwrap_or_default());
    let extent = |axis: usize| along(axis).max().unwrap_or_default() - &least[axis];
    let side = extent(0).max(extent(1)).max(IBig::ONE);
    // Coordinates may be past the range of a float.
    let excess = side.bit_len().saturating_sub(f64::MAX_EXP as usize / 2);
    let float = move |c: IBig| (c >> excess).to_f64().value();
    let side = float(side);
    move |[x, y]| [float(x - &least[0]) / side, float(y - &least[1]) / side]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_faulty_drawing_is_withheld() {
        let rectangle = vec![[0, 0], [2, 0], [2, 1], [0, 1]];
        let drawing = Drawing::from_i64(rectangle, vec![[0, 2], [1, 3]]).unwrap();
        assert!(Layout::verified(drawing, Engine::Grid, &Options::default()).is_err());
    }

    #[test]
    fn a_bend_is_withheld_unless_allowed() {
        let edge = Drawing::from_i64(vec![[0, 0], [2, 0]], vec![[0, 1]]).unwrap();
        let bent = edge.with_bends([[[1, 1]]]).unwrap();
        let verified =
            |bends| Layout::verified(bent.clone(), Engine::Tidy, &Options::default().bends(bends));
        assert!(verified(false).is_err());
        let layout = verified(true).unwrap();
        assert_eq!(Vec::from_iter(layout.float_bends()), [[[0.5, 0.5]]]);
    }

    #[test]
    fn huge_coordinates_become_finite_floats() {
        let huge = IBig::ONE << 5000;
        let points = [[-&huge, huge.clone()], [&huge * 3, &huge * 2]];
        let drawing = Drawing::new(points, vec![[0, 1]]).unwrap();
        let layout = Layout::verified(drawing, Engine::Paper, &Options::default()).unwrap();
        let floats = Vec::from_iter(layout.float_positions());
        assert_eq!(floats, [(0, [0.0, 0.0]), (1, [1.0, 0.25])]);
    }
}
