//! Graphs that their size determines.

use super::error::{FamilyError, MAX_VERTICES, within};
use super::graph;
use crate::Graph;

/// The cycle `0, 1, …, n − 1`.
///
/// # Errors
/// If `n` is below 3 or above [`MAX_VERTICES`].
pub fn cycle(n: usize) -> Result<Graph, FamilyError> {
    let n = within("the number of vertices", n, 3, MAX_VERTICES)?;
    Ok(graph(n, (0..n).map(|v| [v, (v + 1) % n]).collect()))
}

/// The ladder whose rung `i` joins `2i` and `2i + 1`.
///
/// # Errors
/// If there are fewer than 2 rungs or more than [`MAX_VERTICES`] vertices.
pub fn ladder(rungs: usize) -> Result<Graph, FamilyError> {
    within("the number of rungs", rungs, 2, MAX_VERTICES / 2)?;
    square_grid(rungs, 2)
}

/// The grid with `rows × columns` vertices, numbered row by row.
///
/// # Errors
/// If a side is 0, or there are more than [`MAX_VERTICES`] vertices.
pub fn square_grid(rows: usize, columns: usize) -> Result<Graph, FamilyError> {
    let height = within("the number of rows", rows, 1, MAX_VERTICES)?;
    let width = within("the number of columns", columns, 1, MAX_VERTICES / rows)?;
    let n = height * width;
    let edges = (0..n).flat_map(|v| {
        let across = ((v + 1) % width != 0).then_some([v, v + 1]);
        let down = (v + width < n).then_some([v, v + width]);
        across.into_iter().chain(down)
    });
    Ok(graph(n, edges.collect()))
}

/// A row of `k` copies of K4, each sharing an edge with the next. It has 2.5n − 4 edges, the most
/// that an outer-RAC graph can have. Copy `i` is on the vertices `2i..2i + 4`.
///
/// # Errors
/// If `k` is 0, or there are more than [`MAX_VERTICES`] vertices.
pub fn k4_chain(k: usize) -> Result<Graph, FamilyError> {
    let k = within("the number of K4s", k, 1, MAX_VERTICES / 2 - 1)?;
    let copies = (0..k).flat_map(|i| {
        let [a, b, c, d] = [0, 1, 2, 3].map(|corner| 2 * i + corner);
        [[a, c], [b, d], [a, d], [b, c], [c, d]]
    });
    let edges = [[0, 1]].into_iter().chain(copies);
    Ok(graph(2 * k + 2, edges.collect()))
}

/// The paper's L<sub>k</sub>: a ring of `k` copies of K2,3, each linked to the next by an edge.
///
/// Copy `i` has the vertices `5i..5i + 5`, which the paper calls s, t, x, y and z. A link joins
/// its t to the next copy's s.
///
/// # Errors
/// If `k` is below 2, or there are more than [`MAX_VERTICES`] vertices.
pub fn linked_k23(k: usize) -> Result<Graph, FamilyError> {
    let k = within("the number of K2,3s", k, 2, MAX_VERTICES / 5)?;
    let edges = (0..k).flat_map(|i| {
        let [s, t, x, y, z] = [0, 1, 2, 3, 4].map(|role| 5 * i + role);
        let link = [t, 5 * ((i + 1) % k)];
        [[s, x], [x, t], [s, y], [y, t], [s, z], [z, t], link]
    });
    Ok(graph(5 * k, edges.collect()))
}

/// K<sub>2,k</sub>: `k` paths of two edges between the vertices 0 and 1. It is outer-RAC up to
/// `k = 4`.
///
/// # Errors
/// If `k` is 0, or there are more than [`MAX_VERTICES`] vertices.
pub fn k2k(k: usize) -> Result<Graph, FamilyError> {
    let k = within("the number of paths", k, 1, MAX_VERTICES - 2)?;
    Ok(graph(k + 2, two_paths(k).collect()))
}

/// The octahedron, which is planar and of degree 4 but not outer-RAC: K2,4 and the cycle
/// `2, 3, 4, 5`.
pub fn octahedron() -> Graph {
    let equator = [[2, 3], [3, 4], [4, 5], [5, 2]];
    graph(6, two_paths(4).chain(equator).collect())
}

fn two_paths(k: u32) -> impl Iterator<Item = [u32; 2]> {
    (2..k + 2).flat_map(|middle| [[0, middle], [middle, 1]])
}
