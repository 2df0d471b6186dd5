//! The first layout: it has the right crossings, though not yet at right angles.
//!
//! Each step of the outline gets a peg on a circle, and a weak spring ties the vertex to it.
//! With the frame's sides as springs too, the resting state is a Tutte drawing: it is planar and
//! its faces are convex, so each kite's diagonals cross. A path comes out straight, a ring round
//! and a tree radial, and as every vertex has a peg, no part shrinks exponentially.

use std::f64::consts::TAU;

use super::Frame;
use crate::tidy::{
    large::is_large,
    space::{Plane, Point},
    system::System,
};

/// Large enough that most edges start too long: chains that start too short buckle.
const RADIUS_PER_STEP: f64 = 0.3;
/// Weak pegs leave gaps as narrow as 1/n, so those of a large layout are this much stiffer.
const LARGE_PULL: f64 = 100.0;

pub fn pegged_layout(size: usize, frame: &Frame) -> Option<Vec<Point>> {
    let outline = &frame.outline;
    let steps = outline.len() as f64;
    let radius = steps * RADIUS_PER_STEP;
    // A pull of 1 stretches a leaf's edge to its length.
    let pull = if is_large(size) { LARGE_PULL } else { 1.0 };
    let peg_stiffness = pull / radius;

    let mut system = System::new(size);
    let mut points = vec![Point::ZERO; size];
    for (i, &v) in outline.iter().enumerate() {
        system.add_anchor(v, peg_stiffness);
        points[v] += Point::at_angle(TAU * i as f64 / steps) * (radius * peg_stiffness);
    }
    for &side in &frame.sides {
        let stiffness = 1.0 / frame.lengths.of(side, 1.0);
        system.add_tie(side, Point::ZERO, stiffness, stiffness);
    }
    system.factor()?;
    system.solve(&mut points)?;
    Some(points)
}
