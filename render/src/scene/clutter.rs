//! The lines and vertices that loops, labels and large shapes keep clear of.

use super::bodies::Body;
use crate::{
    geometry::{Point, Rect, Segment},
    grid::Grid,
};

#[derive(Clone, Copy)]
pub(super) struct Line {
    pub segment: Segment,
    /// The edge that it is part of. Marks, arrowheads and loops have none.
    pub edge: Option<u32>,
}

pub(super) struct Clutter<'a> {
    /// The vertices and then the bends.
    pub points: &'a [Point],
    pub bodies: &'a [Body],
    lines: Vec<Line>,
    line_grid: Grid,
    vertex_grid: Grid,
}

impl<'a> Clutter<'a> {
    pub fn new(points: &'a [Point], bodies: &'a [Body]) -> Self {
        let bounds = Rect::around(points.iter().copied());
        let mut vertex_grid = Grid::new(bounds);
        for ((vertex, &point), body) in (0..).zip(points).zip(bodies) {
            // Searches look a little further than they need, which finds the small ones.
            let area = match body.is_large() {
                true => body.area(point),
                false => Rect::around([point]),
            };
            vertex_grid.insert(vertex, area);
        }
        Self {
            points,
            bodies,
            lines: Vec::new(),
            line_grid: Grid::new(bounds),
            vertex_grid,
        }
    }

    pub fn add(&mut self, segments: impl IntoIterator<Item = Segment>, edge: Option<u32>) {
        for segment in segments {
            self.line_grid
                .insert_segment(self.lines.len() as u32, segment);
            self.lines.push(Line { segment, edge });
        }
    }

    pub fn lines_near(&self, area: Rect) -> impl Iterator<Item = Line> {
        self.line_grid.near(area).map(|index| self.lines[index])
    }

    /// The vertices whose centres, or bodies if those are large, may lie in `area`.
    pub fn vertices_near(&self, area: Rect) -> impl Iterator<Item = usize> {
        self.vertex_grid.near(area)
    }
}
