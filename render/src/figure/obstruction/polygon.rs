//! Regular polygons.

use std::f64::consts::{FRAC_PI_2, TAU};

use crate::geometry::{Plane, Point};

/// Corner `index` of a regular polygon on the unit circle, clockwise from the top.
pub(super) fn corner(index: usize, corners: usize) -> Point {
    Point::at_angle(TAU * index as f64 / corners as f64 - FRAC_PI_2)
}
