//! What makes a layout tidy, as a sum of terms to minimise. The unit of length is one plain edge.

mod angles;
mod room;
mod springs;
mod stress;

pub use room::{Room, add_damper};

use super::{
    knob,
    plan::{Component, Frame},
    space::{Near, Point},
    system::System,
};

/// The weights that change from phase to phase.
#[derive(Clone, Copy)]
pub struct Weights {
    pub room: f64,
    pub right_angles: f64,
    pub slopes: f64,
}

pub struct Energy<'a> {
    pub component: &'a Component,
    springs: Vec<springs::Spring>,
    stress: stress::Stress,
    /// For each kite, the direction that its edge `uw` must take; empty if slopes are free.
    pub headings: Vec<Point>,
    give: f64,
    floor: f64,
}

/// Where to sum the derivatives.
pub struct Slope<'a> {
    pub gradient: &'a mut [Point],
    /// A positive semidefinite stand-in for the Hessian.
    pub curvature: &'a mut System,
}

/// The running sum of the terms.
struct Model<'a> {
    energy: f64,
    slope: Option<Slope<'a>>,
    give: f64,
    floor: f64,
}

impl<'a> Energy<'a> {
    pub fn new(component: &'a Component, frame: &Frame) -> Self {
        let springs = springs::springs(component, frame);
        Self {
            component,
            stress: stress::Stress::new(component.size, &springs),
            springs,
            headings: Vec::new(),
            give: knob("GIVE", 1.0),
            floor: knob("FLOOR", 0.05),
        }
    }

    /// The energy at `points`, whose near pairs are `pairs`.
    pub fn evaluate(
        &self,
        points: &[Point],
        (room, pairs): (&Room, &[Near]),
        weights: Weights,
        slope: Option<Slope>,
    ) -> f64 {
        let model = &mut Model {
            energy: 0.0,
            slope,
            give: self.give,
            floor: self.floor,
        };
        for spring in &self.springs {
            spring.add_to(model, points);
        }
        self.stress.add_to(model, points);
        room.add_to(model, pairs, weights.room);
        for &kite in &self.component.kites {
            angles::add_right_angle(model, points, kite, weights.right_angles);
        }
        for (&kite, &heading) in self.component.kites.iter().zip(&self.headings) {
            angles::add_slopes(model, points, kite, heading, weights.slopes);
        }
        model.energy
    }
}

impl Model<'_> {
    /// Adds `weight · residual² / 2`, with the curvature of Gauss–Newton.
    fn add_square(&mut self, weight: f64, residual: f64, gradient: &[(usize, Point)]) {
        self.energy += 0.5 * weight * residual * residual;
        if let Some(slope) = &mut self.slope {
            for &(v, part) in gradient {
                slope.gradient[v] += part * (weight * residual);
            }
            slope.curvature.add_outer_product(weight, gradient);
        }
    }
}
