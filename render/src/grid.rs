//! A spatial index whose queries take bounded time, however crowded the picture.

use crate::geometry::{Plane, Point, Rect, Segment};

/// A cell keeps no more items than this. One that is full has no room for anything anyway.
const CELL_CAPACITY: usize = 48;
const LEAST_CELL_SIDE: f64 = 24.0;
const MOST_CELLS_A_SIDE: f64 = 400.0;

/// Square cells that list the indices of the items in them. The border cells reach to infinity.
pub(crate) struct Grid {
    origin: Point,
    side: f64,
    columns: usize,
    rows: usize,
    cells: Vec<Vec<u32>>,
}

impl Grid {
    pub fn new(bounds: Rect) -> Self {
        let side = LEAST_CELL_SIDE.max(bounds.longer_side() / MOST_CELLS_A_SIDE);
        let [columns, rows] = [bounds.size().x, bounds.size().y].map(|s| (s / side) as usize + 1);
        Self {
            origin: bounds.min,
            side,
            columns,
            rows,
            cells: vec![Vec::new(); columns * rows],
        }
    }

    pub fn of_points(points: &[Point]) -> Self {
        let mut grid = Self::new(Rect::around(points.iter().copied()));
        for (item, &point) in (0..).zip(points) {
            grid.insert(item, Rect::around([point]));
        }
        grid
    }

    fn cells_under(&self, area: Rect) -> impl Iterator<Item = usize> + use<> {
        let columns = self.columns;
        let [[left, top], [right, bottom]] = [area.min, area.max].map(|corner| {
            let Point { x, y } = (corner - self.origin) * self.side.recip();
            [
                (x as usize).min(columns - 1),
                (y as usize).min(self.rows - 1),
            ]
        });
        (top..=bottom).flat_map(move |row| (left..=right).map(move |column| row * columns + column))
    }

    pub fn insert(&mut self, item: u32, area: Rect) {
        for index in self.cells_under(area) {
            let cell = &mut self.cells[index];
            if cell.len() < CELL_CAPACITY && cell.last() != Some(&item) {
                cell.push(item);
            }
        }
    }

    pub fn insert_segment(&mut self, item: u32, [a, b]: Segment) {
        let steps = (a.distance(b) / self.side) as u32 + 1;
        for step in 0..steps {
            let piece = [step, step + 1].map(|i| a.lerp(b, f64::from(i) / f64::from(steps)));
            self.insert(item, Rect::around(piece));
        }
    }

    pub fn remove(&mut self, item: u32, area: Rect) {
        for index in self.cells_under(area) {
            self.cells[index].retain(|&other| other != item);
        }
    }

    /// The items that may lie in `area`, some more than once.
    pub fn near(&self, area: Rect) -> impl Iterator<Item = usize> + '_ {
        self.cells_under(area)
            .flat_map(|index| &self.cells[index])
            .map(|&item| item as usize)
    }
}
