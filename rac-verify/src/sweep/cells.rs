//! Which gaps of the scan line belong to one cell, and which vertices touch the outer one.
//!
//! Gaps split and merge only at vertices. A gap that opens at a crossing therefore gets no label
//! until a vertex touches it, and the labels number O(n + m) however many cells there are.

use super::scene::Rank;

/// The label of a gap between two neighbouring segments.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Cell(u32);

impl Cell {
    /// A gap that no other gap and no vertex refers to.
    pub const UNLABELLED: Self = Self(0);
    pub const OUTER: Self = Self(1);
}

/// A union-find forest in which the lower label wins, so that [`Cell::OUTER`] stays a root.
pub(super) struct Cells {
    parent: Vec<u32>,
    /// The cells around each site that was not yet known to be outer when the line passed it.
    contacts: Vec<(Rank, Cell)>,
}

impl Cells {
    pub fn new() -> Self {
        let mut parent = Vec::with_capacity(16);
        parent.extend([Cell::UNLABELLED.0, Cell::OUTER.0]);
        Self {
            parent,
            contacts: Vec::new(),
        }
    }

    /// Gives `gap` a label if it has none, and returns the label.
    pub fn label(&mut self, gap: &mut Cell) -> Cell {
        if *gap == Cell::UNLABELLED {
            *gap = Cell(self.parent.len() as u32);
            self.parent.push(gap.0);
        }
        *gap
    }

    /// Joins two labelled gaps.
    pub fn merge(&mut self, a: Cell, b: Cell) {
        let (a, b) = (self.root(a), self.root(b));
        self.parent[a.max(b) as usize] = a.min(b);
    }

    pub fn is_outer(&mut self, cell: Cell) -> bool {
        self.root(cell) == Cell::OUTER.0
    }

    /// Notes that `site` touches `gap`, which may turn out to be outer.
    pub fn touch(&mut self, site: Rank, gap: &mut Cell) {
        let cell = self.label(gap);
        self.contacts.push((site, cell));
    }

    /// After the plane sweep, the sites that touch no outer gap.
    pub fn inner_sites(&mut self) -> Vec<Rank> {
        let contacts = std::mem::take(&mut self.contacts);
        let by_site = contacts.chunk_by(|a, b| a.0 == b.0);
        by_site
            .filter(|around| !around.iter().any(|&(_, cell)| self.is_outer(cell)))
            .map(|around| around[0].0)
            .collect()
    }

    fn root(&mut self, Cell(mut cell): Cell) -> u32 {
        while self.parent[cell as usize] != cell {
            let grandparent = self.parent[self.parent[cell as usize] as usize];
            self.parent[cell as usize] = grandparent;
            cell = grandparent;
        }
        cell
    }
}
