//! Grids, drawn like a strip of paper that is folded at 45° along each row.
//!
//! The rows lie on the two borders of the strip in turn. Each column is a staircase between them,
//! so columns cross only at right angles. `docs/directions.md` has the proof.

use crate::{adjacency::Adjacency, graph::Graph};

type Cell = [i64; 2];

/// An outer drawing of a grid, or of a part of one, whose crossing edges are parallel to the axes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Folded {
    points: Vec<[i64; 2]>,
    order: Vec<u32>,
    crossings: u64,
}

impl Folded {
    /// The place of each vertex.
    pub fn points(&self) -> &[[i64; 2]] {
        &self.points
    }

    /// The ring order.
    pub fn order(&self) -> &[u32] {
        &self.order
    }

    /// The number of crossings: (r − 2)·c·(c − 1)/2 for r rows of c ≤ r vertices.
    pub fn crossings(&self) -> u64 {
        self.crossings
    }
}

/// The drawing of a graph that consists of squares of the square lattice, all connected by their
/// sides, in O(n log n) time. It is not checked.
///
/// ```
/// let across = (0..12).filter(|v| v % 3 < 2).map(|v| [v, v + 1]);
/// let grid = rac_plan::Graph::new(12, across.chain((0..9).map(|v| [v, v + 3])).collect())?;
/// assert_eq!(rac_plan::folded(&grid).map(|drawing| drawing.crossings()), Some(6));
/// # Ok::<(), rac_plan::GraphError>(())
/// ```
pub fn folded(graph: &Graph) -> Option<Folded> {
    let cells = lattice(graph)?;
    let folds = [0, 1].map(|axis| {
        fold(
            graph,
            cells.iter().map(|c| [c[axis], c[1 - axis]]).collect(),
        )
    });
    folds.into_iter().min_by_key(Folded::crossings)
}

/// `cells` holds the row and the column of each vertex.
fn fold(graph: &Graph, mut cells: Vec<Cell>) -> Folded {
    for axis in [0, 1] {
        let least = cells.iter().map(|cell| cell[axis]).min().unwrap_or(0);
        cells.iter_mut().for_each(|cell| cell[axis] -= least);
    }
    let width = cells.iter().map(|cell| cell[1] + 1).max().unwrap_or(0);
    let point = |&[row, column]: &Cell| [(row + 1) / 2, row / 2].map(|half| half * width + column);
    let mut order: Vec<u32> = (0..cells.len() as u32).collect();
    order.sort_unstable_by_key(|&vertex| {
        let [row, column] = cells[vertex as usize];
        let sign = 1 - 2 * (row % 2);
        (sign, sign * row, sign * column)
    });
    // An edge that arrives at a row crosses those that leave it in an earlier column.
    let ends = graph.edges().iter().map(|e| e.map(|v| cells[v as usize]));
    let mut rungs: Vec<Cell> = ends
        .filter(|[a, b]| a[1] == b[1])
        .map(|[a, b]| a.min(b))
        .collect();
    rungs.sort_unstable();
    let before = |cell: Cell| rungs.partition_point(|&rung| rung < cell) as u64;
    let crossed = |&[row, column]: &Cell| before([row + 1, column]) - before([row + 1, 0]);
    Folded {
        points: cells.iter().map(point).collect(),
        order,
        crossings: rungs.iter().map(crossed).sum(),
    }
}

/// Distinct lattice points for the vertices, with each edge of length 1, found square by square.
fn lattice(graph: &Graph) -> Option<Vec<Cell>> {
    let lists = Adjacency::new(graph.vertex_count(), graph.edges());
    let &[u, v] = graph.edges().first()?;
    if lists.vertices().any(|vertex| lists.degree(vertex) > 4) {
        return None;
    }
    let mut cells: Vec<Option<Cell>> = vec![None; graph.vertex_count()];
    (cells[u as usize], cells[v as usize]) = (Some([0, 0]), Some([1, 0]));
    let square_on = |u: u32, v: u32, behind: u32| {
        let beside_u = lists
            .neighbours(u)
            .iter()
            .filter(|&&x| x != v && x != behind);
        let mut pairs = beside_u.flat_map(|&x| lists.neighbours(v).iter().map(move |&y| (x, y)));
        pairs.find(|&(x, y)| y != u && lists.neighbours(x).contains(&y))
    };
    let (first, _) = square_on(u, v, v)?;
    // A side, the step away from the square that it was reached from, and that square's next corner.
    let mut sides = vec![(u, v, [0, 1], v), (u, v, [0, -1], first)];
    let mut is_lowest_corner = vec![false; cells.len()];
    while let Some((u, v, step, behind)) = sides.pop() {
        let Some((x, y)) = square_on(u, v, behind) else {
            continue;
        };
        let [at_u, at_v] = [cells[u as usize]?, cells[v as usize]?];
        let [at_x, at_y] = [at_u, at_v].map(|[a, b]| [a + step[0], b + step[1]]);
        for (vertex, cell) in [(x, at_x), (y, at_y)] {
            if *cells[vertex as usize].get_or_insert(cell) != cell {
                return None;
            }
        }
        let (_, lowest) = [(at_u, u), (at_v, v), (at_x, x), (at_y, y)]
            .into_iter()
            .min()?;
        if !std::mem::replace(&mut is_lowest_corner[lowest as usize], true) {
            let along = [at_v[0] - at_u[0], at_v[1] - at_u[1]];
            sides.extend([
                (x, y, step, u),
                (v, y, along, u),
                (u, x, along.map(|d| -d), v),
            ]);
        }
    }
    let cells: Vec<Cell> = cells.into_iter().collect::<Option<_>>()?;
    let mut sorted = cells.clone();
    sorted.sort_unstable();
    let is_unit = |edge: &[u32; 2]| {
        let [a, b] = edge.map(|vertex| cells[vertex as usize]);
        (a[0] - b[0]).abs() + (a[1] - b[1]).abs() == 1
    };
    (sorted.is_sorted_by(|a, b| a < b) && graph.edges().iter().all(is_unit)).then_some(cells)
}
