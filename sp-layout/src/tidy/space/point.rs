//! Points and vectors in floating point. They only search: no verdict rests on them.

pub use kurbo::Vec2 as Point;

/// What `kurbo` lacks, or leaves to the platform's trigonometry, which differs between machines.
pub trait Plane: Sized {
    /// The unit vector at `angle` from the x-axis.
    fn at_angle(angle: f64) -> Self;

    /// The angle from the x-axis.
    fn bearing(self) -> f64;

    /// The one of the four vectors (±1, ±1) that is nearest in direction.
    fn nearest_diagonal(self) -> Self;

    /// The coordinates in the frame whose x-axis is `axis`, times the length of `axis`.
    fn seen_along(self, axis: Self) -> Self;

    /// How far along `ab`, from 0 to 1, its nearest point lies, and the vector from there to here.
    fn foot_on(self, a: Self, b: Self) -> (f64, Self);
}

impl Plane for Point {
    fn at_angle(angle: f64) -> Self {
        let (y, x) = libm::sincos(angle);
        Self { x, y }
    }

    fn bearing(self) -> f64 {
        libm::atan2(self.y, self.x)
    }

    fn nearest_diagonal(self) -> Self {
        Self::new(self.x.signum(), self.y.signum())
    }

    #[inline]
    fn seen_along(self, axis: Self) -> Self {
        Self::new(axis.dot(self), axis.cross(self))
    }

    #[inline]
    fn foot_on(self, a: Self, b: Self) -> (f64, Self) {
        let (edge, offset) = (b - a, self - a);
        let (along, whole) = (offset.dot(edge), edge.hypot2());
        if along <= 0.0 {
            (0.0, offset)
        } else if along >= whole {
            (1.0, self - b)
        } else {
            (along / whole, offset - edge * (along / whole))
        }
    }
}

/// The inner product of two displacements of all vertices.
pub fn inner(a: &[Point], b: &[Point]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a.dot(*b)).sum()
}

/// `target += factor * source`.
pub fn add_scaled(target: &mut [Point], factor: f64, source: &[Point]) {
    for (t, s) in target.iter_mut().zip(source) {
        *t += *s * factor;
    }
}
