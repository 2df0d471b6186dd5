//! A sparse positive definite matrix with two rows a vertex, and its LDLᵀ factors.

use clarabel::{
    algebra::CscMatrix,
    qdldl::{QDLDLFactorisation, QDLDLSettings},
};

use super::space::Point;

/// Up to this many vertices a full matrix is cheaper than following a changing pattern.
const DENSE_UP_TO: usize = 12;

const NEW_BLOCKS_PER_ORDER: usize = 64;

/// The share by which the diagonal is raised, so that rounding cannot make a pivot negative where
/// a tiny gap makes the matrix very stiff.
const ROUNDING_MARGIN: f64 = 1e-13;

/// A 2 × 2 block, as its two columns.
type Block = [Point; 2];

pub struct System {
    /// The upper triangle: each column's blocks by row, the diagonal one last.
    columns: Vec<Vec<(usize, Block)>>,
    /// The blocks that have been made since the last factoring.
    new_blocks: usize,
    factors: Option<QDLDLFactorisation<f64>>,
    /// The size of the factors when the order of elimination was last chosen.
    fill_when_ordered: usize,
}

impl System {
    pub fn new(vertex_count: usize) -> Self {
        let first_row = |v| if vertex_count <= DENSE_UP_TO { 0 } else { v };
        let column = |v| {
            (first_row(v)..=v)
                .map(|row| (row, Block::default()))
                .collect()
        };
        Self {
            columns: (0..vertex_count).map(column).collect(),
            new_blocks: vertex_count,
            factors: None,
            fill_when_ordered: 0,
        }
    }

    /// Sets the matrix to zero. The last factors remain.
    pub fn clear(&mut self) {
        for (_, block) in self.columns.iter_mut().flatten() {
            *block = Block::default();
        }
    }

    fn add(&mut self, row: usize, column: usize, block: Block) {
        let blocks = &mut self.columns[column];
        let found = match row == column {
            true => Ok(blocks.len() - 1),
            false => blocks.binary_search_by_key(&row, |entry| entry.0),
        };
        match found {
            Ok(i) => {
                blocks[i].1[0] += block[0];
                blocks[i].1[1] += block[1];
            }
            Err(i) => {
                blocks.insert(i, (row, block));
                self.new_blocks += 1;
            }
        }
    }

    /// Ties `vertex` to where it is.
    pub fn add_anchor(&mut self, vertex: usize, stiffness: f64) {
        let block = [Point::new(stiffness, 0.0), Point::new(0.0, stiffness)];
        self.add(vertex, vertex, block);
    }

    /// Ties two vertices together, with one stiffness `along` the unit vector `axis` and another
    /// `across` it.
    pub fn add_tie(&mut self, [a, b]: [usize; 2], axis: Point, along: f64, across: f64) {
        let extra = axis * (along - across);
        let block = [
            extra * axis.x + Point::new(across, 0.0),
            extra * axis.y + Point::new(0.0, across),
        ];
        self.add(a, a, block);
        self.add(b, b, block);
        self.add(a.min(b), a.max(b), block.map(|column| -column));
    }

    /// Adds `stiffness · g gᵀ`, where `g` is given at a few distinct vertices.
    pub fn add_outer_product(&mut self, stiffness: f64, g: &[(usize, Point)]) {
        for &(row, left) in g {
            let left = left * stiffness;
            for &(column, right) in g.iter().filter(|entry| entry.0 >= row) {
                self.add(row, column, [left * right.x, left * right.y]);
            }
        }
    }

    /// Factors the matrix as it stands; `None` if rounding has made it singular.
    pub fn factor(&mut self) -> Option<()> {
        for (_, block) in self
            .columns
            .iter_mut()
            .filter_map(|blocks| blocks.last_mut())
        {
            let margin = (block[0].x + block[1].y) * ROUNDING_MARGIN;
            block[0].x += margin;
            block[1].y += margin;
        }
        if self.new_blocks > 0 {
            return self.factor_afresh();
        }
        let mut values = Vec::new();
        self.for_each_entry(|_, _, value| values.push(value));
        let places: Vec<usize> = (0..values.len()).collect();
        let factors = self.factors.as_mut()?;
        factors.update_values(&places, &values);
        factors.refactor().ok()
    }

    fn factor_afresh(&mut self) -> Option<()> {
        let size = 2 * self.columns.len();
        let dense = self.columns.len() <= DENSE_UP_TO;
        if !dense {
            for (v, blocks) in self.columns.iter_mut().enumerate() {
                blocks.retain(|&(row, block)| row == v || block != Block::default());
            }
        }
        let (mut starts, mut rows, mut values) = (vec![0; size + 1], Vec::new(), Vec::new());
        self.for_each_entry(|row, column, value| {
            rows.push(row);
            values.push(value);
            starts[column + 1] = rows.len();
        });
        // Ordering costs more than factoring, so an order is kept until its fill has grown, or
        // might: each new block can fill a whole column.
        let few_new = std::mem::take(&mut self.new_blocks) <= NEW_BLOCKS_PER_ORDER;
        let still_good =
            |old: &QDLDLFactorisation| few_new && 4 * old.nnzL() <= 5 * self.fill_when_ordered;
        let kept = self.factors.take().filter(still_good).map(|old| old.perm);
        let perm = kept.or_else(|| dense.then(|| (0..size).collect()));
        let reordered = perm.is_none();
        let settings = QDLDLSettings {
            perm,
            ..Default::default()
        };
        let matrix = CscMatrix::new(size, size, starts, rows, values);
        let factors = QDLDLFactorisation::new(&matrix, Some(settings)).ok()?;
        if reordered {
            self.fill_when_ordered = factors.nnzL();
        }
        self.factors = Some(factors);
        Some(())
    }

    /// Visits the upper triangle column by column.
    fn for_each_entry(&self, mut visit: impl FnMut(usize, usize, f64)) {
        for (v, blocks) in self.columns.iter().enumerate() {
            for axis in 0..2 {
                for &(row, block) in blocks {
                    visit(2 * row, 2 * v + axis, block[axis].x);
                    if row < v || axis == 1 {
                        visit(2 * row + 1, 2 * v + axis, block[axis].y);
                    }
                }
            }
        }
    }

    /// Replaces forces by the displacements that they cause under the last factors.
    pub fn solve(&mut self, forces: &mut [Point]) -> Option<()> {
        let mut flat: Vec<[f64; 2]> = forces.iter().map(|p| [p.x, p.y]).collect();
        self.factors.as_mut()?.solve(flat.as_flattened_mut());
        for (force, [x, y]) in forces.iter_mut().zip(flat) {
            *force = Point::new(x, y);
        }
        Some(())
    }
}
