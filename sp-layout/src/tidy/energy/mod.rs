//! What makes a layout tidy, as a sum of terms to minimise. The unit of length is one plain edge.

mod angles;
mod clusters;
mod joints;
mod paths;
mod pushes;
mod room;
mod springs;
mod stress;

use angles::Cross;
pub use joints::{Crossing, Joints, sector};
pub use room::{Room, log_gap_gradient};
pub use springs::{Spring, chords};

use super::{
    plan::{Component, Frame},
    space::{Near, Point},
    system::System,
};

/// What changes from phase to phase.
#[derive(Clone, Copy)]
pub struct Weights {
    /// Whether springs and stress exert their forces. If not, springs only resist change.
    pub shaping: bool,
    /// A factor on the distances of the stress. Above 1 it pulls chains straight.
    pub tautness: f64,
    pub room: f64,
    pub right_angles: f64,
    /// Has no effect until slopes are held.
    pub slopes: f64,
}

pub struct Energy<'a> {
    pub component: &'a Component,
    springs: Vec<springs::Spring>,
    stress: stress::Stress,
    /// For each kite, the direction that its edge `uw` must take; empty if slopes are free.
    headings: Vec<Point>,
    /// The crossings and bends of a net, which has no kites.
    pub joints: Joints,
}

/// Where to sum the derivatives.
pub struct Derivatives<'a> {
    pub gradient: &'a mut [Point],
    /// A positive semidefinite stand-in for the Hessian.
    pub curvature: &'a mut System,
}

/// The running sum of the terms.
struct Model<'a> {
    weights: Weights,
    energy: f64,
    derivatives: Option<Derivatives<'a>>,
}

impl<'a> Energy<'a> {
    pub fn new(component: &'a Component, frame: &Frame) -> Self {
        let springs = springs::springs(component, frame);
        Self::with_springs(component, springs, Some(&frame.outline))
    }

    /// Without an `outline` there is no stress.
    pub fn with_springs(
        component: &'a Component,
        springs: Vec<Spring>,
        outline: Option<&[usize]>,
    ) -> Self {
        let stress = outline.map(|outline| stress::Stress::new(component.size, outline, &springs));
        Self {
            component,
            stress: stress.unwrap_or_default(),
            springs,
            headings: Vec::new(),
            joints: Joints::default(),
        }
    }

    /// From now on each kite is drawn to the slopes ±1 that are nearest to those in `points`.
    pub fn hold_slopes(&mut self, points: &[Point]) {
        self.headings = self
            .crosses(points)
            .map(|(cross, _)| cross.nearest_heading())
            .collect();
    }

    fn crosses(&self, points: &[Point]) -> impl Iterator<Item = (Cross, Option<Point>)> {
        let kites = self.component.kites.iter().enumerate();
        kites.map(|(i, &kite)| (Cross::new(kite, points), self.headings.get(i).copied()))
    }

    /// A bound on how far a corner must move to make its kite exact.
    pub fn skew(&self, points: &[Point]) -> f64 {
        self.crosses(points)
            .map(|(cross, heading)| cross.skew(heading))
            .fold(0.0, f64::max)
    }

    /// The energy at `points`, where `room` has found `pairs`.
    pub fn evaluate(
        &self,
        points: &[Point],
        (room, pairs): (&Room, &[Near]),
        weights: Weights,
        derivatives: Option<Derivatives>,
    ) -> f64 {
        let model = &mut Model {
            weights,
            energy: 0.0,
            derivatives,
        };
        for spring in &self.springs {
            spring.add_to(model, points);
        }
        if weights.shaping {
            self.stress.add_to(model, points);
        }
        room.add_to(model, pairs);
        for (cross, heading) in self.crosses(points) {
            cross.add_right_angle(model);
            if let Some(heading) = heading {
                cross.add_slopes(model, heading);
            }
        }
        self.joints.add_to(model, points);
        model.energy
    }
}

impl Model<'_> {
    /// Adds `weight · residual² / 2`, with the curvature of Gauss–Newton.
    fn add_square(&mut self, weight: f64, residual: f64, gradient: &[(usize, Point)]) {
        self.energy += 0.5 * weight * residual * residual;
        if let Some(sums) = &mut self.derivatives {
            for &(v, part) in gradient {
                sums.gradient[v] += part * (weight * residual);
            }
            sums.curvature.add_outer_product(weight, gradient);
        }
    }
}
