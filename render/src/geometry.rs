//! Floating-point geometry of the page, where y points down. It decides looks, never a verdict.

pub(crate) use kurbo::Vec2 as Point;

/// What pictures need of a point beyond kurbo's methods.
pub(crate) trait Plane {
    fn at_angle(radians: f64) -> Self;
    fn distance(self, other: Self) -> f64;
    /// The same direction at length 1, or zero.
    fn unit(self) -> Self;
    /// Each coordinate times that of `factors`.
    fn times(self, factors: Self) -> Self;
    /// Each coordinate divided by that of `divisors`.
    fn over(self, divisors: Self) -> Self;
}

impl Plane for Point {
    fn at_angle(radians: f64) -> Self {
        let (y, x) = libm::sincos(radians);
        Self::new(x, y)
    }

    fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    fn unit(self) -> Self {
        let length = self.length();
        if length > 0.0 {
            self * length.recip()
        } else {
            self
        }
    }

    fn times(self, factors: Self) -> Self {
        Self::new(self.x * factors.x, self.y * factors.y)
    }

    fn over(self, divisors: Self) -> Self {
        Self::new(self.x / divisors.x, self.y / divisors.y)
    }
}

pub(crate) type Segment = [Point; 2];

/// Where two segments that are known to cross do so. Rounding cannot move it off the first.
pub(crate) fn crossing_point([a, b]: Segment, [c, d]: Segment) -> Point {
    let share = (c - a).cross(d - c) / (b - a).cross(d - c);
    a.lerp(
        b,
        if share.is_nan() {
            0.5
        } else {
            share.clamp(0.0, 1.0)
        },
    )
}

/// Whether the segments meet in a point inside both.
pub(crate) fn crosses([a, b]: Segment, [c, d]: Segment) -> bool {
    let splits =
        |p: Point, q: Point, r: Point, s: Point| (q - p).cross(r - p) * (q - p).cross(s - p) < 0.0;
    splits(a, b, c, d) && splits(c, d, a, b)
}

pub(crate) fn segments(points: &[Point]) -> impl Iterator<Item = Segment> + '_ {
    points.windows(2).map(|pair| [pair[0], pair[1]])
}

pub(crate) fn nearest_on_segment(point: Point, [a, b]: Segment) -> Point {
    let share = (point - a).dot(b - a) / (b - a).dot(b - a).max(f64::MIN_POSITIVE);
    a.lerp(b, share.clamp(0.0, 1.0))
}

pub(crate) fn distance_to_segment(point: Point, segment: Segment) -> f64 {
    point.distance(nearest_on_segment(point, segment))
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn centred(centre: Point, size: Point) -> Self {
        Self {
            min: centre - size * 0.5,
            max: centre + size * 0.5,
        }
    }

    /// The bounding box; of no points, the origin.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let boxes = points.into_iter().map(|p| Self { min: p, max: p });
        boxes.reduce(Self::union).unwrap_or_default()
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn longer_side(self) -> f64 {
        self.size().x.max(self.size().y)
    }

    pub fn centre(self) -> Point {
        self.min.lerp(self.max, 0.5)
    }

    pub fn grown(self, margin: f64) -> Self {
        let margin = Point::new(margin, margin);
        Self {
            min: self.min - margin,
            max: self.max + margin,
        }
    }

    pub fn corners(self) -> [Point; 4] {
        let Self { min, max } = self;
        [min, Point::new(max.x, min.y), max, Point::new(min.x, max.y)]
    }

    pub fn nearest(self, point: Point) -> Point {
        Point::new(
            point.x.clamp(self.min.x, self.max.x),
            point.y.clamp(self.min.y, self.max.y),
        )
    }

    pub fn distance(self, point: Point) -> f64 {
        self.nearest(point).distance(point)
    }

    pub fn overlaps(self, other: Self) -> bool {
        (self.min.x < other.max.x && other.min.x < self.max.x)
            && (self.min.y < other.max.y && other.min.y < self.max.y)
    }

    /// Whether neither axis nor the segment's own line separates the two.
    pub fn meets(self, [a, b]: Segment) -> bool {
        let (along, half) = (b - a, self.size() * 0.5);
        self.overlaps(Self::around([a, b]))
            && along.cross(self.centre() - a).abs()
                <= along.x.abs() * half.y + along.y.abs() * half.x
    }
}
