//! A scene on paper: measured in PostScript points from the lower left corner.

use super::{Document, Fixed};
use crate::{Error, Format, geometry::Point, scene::Scene};

const POINTS_A_PIXEL: f64 = 0.75;
/// In pixels: 200 inches, the largest page of PDF.
const LONGEST_SIDE: u32 = 19_200;

#[derive(Clone, Copy)]
pub(super) struct Sheet<'a>(&'a Scene);

impl<'a> Sheet<'a> {
    pub fn of(document: &Document<'a>, format: Format) -> Result<Self, Error> {
        document.require_size(format, LONGEST_SIDE)?;
        Ok(Self(document.scene))
    }

    pub fn length(self, length: f64) -> Fixed {
        let shrunk = usize::from(self.0.zoom < 0.5);
        Fixed(
            length * self.0.zoom * POINTS_A_PIXEL,
            self.0.decimals + shrunk,
        )
    }

    pub fn point(self, point: Point) -> [Fixed; 2] {
        let view = self.0.view;
        [point.x - view.min.x, view.max.y - point.y].map(|length| self.length(length))
    }

    pub fn size(self) -> [Fixed; 2] {
        let size = self.0.view.size();
        [size.x, size.y].map(|length| self.length(length))
    }
}
