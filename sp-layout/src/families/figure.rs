//! The small drawings of the paper, with coordinates set down by design.

use rac_verify::Drawing;

use super::{FamilyError, graph, k4_chain};
use crate::Graph;

/// A drawing, and a name for each of its vertices.
#[derive(Clone, Debug)]
pub struct Figure {
    drawing: Drawing,
    name: fn(u32) -> String,
}

impl Figure {
    pub(super) fn new(graph: &Graph, points: Vec<[i64; 2]>, name: fn(u32) -> String) -> Self {
        let drawing = Drawing::from_i64(points, graph.edges().to_vec());
        let drawing = drawing.expect("a figure places every vertex");
        Self { drawing, name }
    }

    /// The drawing.
    pub fn drawing(&self) -> &Drawing {
        &self.drawing
    }

    /// The drawing, without the names.
    pub fn into_drawing(self) -> Drawing {
        self.drawing
    }

    /// The vertices' names, in vertex order. They are the paper's, where it has any.
    pub fn names(&self) -> impl ExactSizeIterator<Item = String> + use<> {
        (0..self.drawing.vertex_count() as u32).map(self.name)
    }
}

/// [`k4_chain`] as an outer-apRAC drawing: a row of squares with their diagonals.
///
/// ```text
///   b1--b2--b3
///   | \/ | \/ |
///   | /\ | /\ |
///   a1--a2--a3
/// ```
///
/// # Errors
/// Those of [`k4_chain`].
pub fn k4_chain_ap_rac(k: usize) -> Result<Figure, FamilyError> {
    let chain = k4_chain(k)?;
    let points = (0..chain.vertex_count() as i64).map(|v| [v / 2, v % 2]);
    let name = |v: u32| format!("{}{}", ["a", "b"][v as usize % 2], v / 2 + 1);
    Ok(Figure::new(&chain, points.collect(), name))
}

/// The ways in which two or three paths s–x–t, s–y–t and s–z–t can lie in an outer-RAC drawing,
/// under the paper's labels. Each is given by the clockwise order round the outer cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrangement {
    /// s, x, t, y, with no crossing.
    P2_1,
    /// s, x, y, t, where sy crosses tx.
    P2_2,
    /// s, t, x, y, where sx crosses ty.
    P2_3,
    /// s, x, y, t, z, where sy crosses tx.
    P3_1,
    /// s, z, t, x, y, where sx crosses ty.
    P3_2,
}

/// K2,2 or K2,3 as an outer-apRAC drawing in the given arrangement. The vertices are s, t, x, y
/// and z, in this order.
pub fn parallel_paths(arrangement: Arrangement) -> Figure {
    let middles: &[[i64; 2]] = match arrangement {
        Arrangement::P2_1 => &[[2, 2], [2, -2]],
        Arrangement::P2_2 => &[[0, 4], [4, 4]],
        Arrangement::P2_3 => &[[4, -4], [0, -4]],
        Arrangement::P3_1 => &[[0, 4], [4, 4], [2, -2]],
        Arrangement::P3_2 => &[[4, -4], [0, -4], [2, 2]],
    };
    let points = [&[[0, 0], [4, 0]], middles].concat();
    let paths = super::k2k(middles.len()).expect("two and three are in range");
    Figure::new(&paths, points, |v| super::linked::ROLES[v as usize].into())
}

/// An outer-apRAC drawing of a biconnected series-parallel graph of degree 6, on the seven
/// vertices that such a degree takes. It holds K2,3, so no outer drawing of it is free of
/// crossings.
///
/// ```text
///     x1  y1   y2  x2
///     / \/ \   / \/ \
///    /  /\  \ /  /\  \
///   / /    \ | /    \ \
///   t1------ s ------t2      and the edge t1–t2 below s
/// ```
pub fn degree_six() -> Figure {
    const NAMES: [&str; 7] = ["s", "t1", "x1", "y1", "t2", "x2", "y2"];
    let wing = |t: u32| [[0, t], [0, t + 1], [t + 1, t], [0, t + 2], [t + 2, t]];
    let edges = [&wing(1)[..], &wing(4), &[[1, 4]]].concat();
    let left = [[-13, 0], [-9, 12], [-2, 11]];
    let points = [&[[0, 3]][..], &left, &left.map(|[x, y]| [-x, y])].concat();
    Figure::new(&graph(7, edges), points, |v| NAMES[v as usize].into())
}
