//! Axis-aligned boxes.

use super::Point;

#[derive(Clone, Copy, Debug, Default)]
pub struct Bounds {
    pub centre: Point,
    /// Half the width and half the height.
    pub half: Point,
}

impl Bounds {
    /// The least box round `points`; meaningless if there are none.
    pub fn of(points: impl IntoIterator<Item = Point>) -> Self {
        let mut low = Point::new(f64::INFINITY, f64::INFINITY);
        let mut high = -low;
        for p in points {
            low = Point::new(low.x.min(p.x), low.y.min(p.y));
            high = Point::new(high.x.max(p.x), high.y.max(p.y));
        }
        Self::between(low, high)
    }

    #[inline]
    pub fn between(low: Point, high: Point) -> Self {
        Self {
            centre: (low + high) * 0.5,
            half: (high - low) * 0.5,
        }
    }

    pub fn corners(self) -> [Point; 2] {
        [self.centre - self.half, self.centre + self.half]
    }

    /// The least and the greatest `direction · (p − origin)` over the points `p` of the box.
    #[inline]
    pub fn span(self, origin: Point, direction: Point) -> [f64; 2] {
        let middle = direction.dot(self.centre - origin);
        let spread = direction.x.abs() * self.half.x + direction.y.abs() * self.half.y;
        [middle - spread, middle + spread]
    }
}
