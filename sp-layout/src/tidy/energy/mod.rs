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
pub use springs::{Spring, chords, star_springs};
pub use stress::Pushes;

use super::{
    plan::{Component, Frame},
    space::{Near, Point},
    system::System,
};

/// The stiffness of a pin: low, so that edges even out and crossings square up.
const PIN_STIFFNESS: f64 = 0.3;
/// The longest chord that a folded layout keeps.
const SHORT_CHORD: f64 = 1.9;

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
    /// Where each point is held; empty unless the layout has been folded.
    pins: Vec<Point>,
    /// For each kite, a factor on the stiffness of its angle; empty if all are alike.
    leverage: Vec<f64>,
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
            pins: Vec::new(),
            leverage: Vec::new(),
        }
    }

    /// From now on each kite is drawn to the slopes ±1 that are nearest to those in `points`.
    pub fn hold_slopes(&mut self, points: &[Point]) {
        self.headings = self
            .crosses(points)
            .map(|(cross, _)| cross.nearest_heading())
            .collect();
    }

    /// Holds the layout near `points`, and drops the forces that would straighten it.
    pub fn pin(&mut self, points: &[Point]) {
        self.pins = points.to_vec();
        self.stress = stress::Stress::default();
        let component = self.component;
        (self.springs).retain(|s| s.rest <= SHORT_CHORD || component.has_edge(s.ends));
    }

    /// Stiffens each kite's angle as much as it is large in `points`. Otherwise the largest, on
    /// which most hangs, would square up last, and drag all the rest out of shape.
    pub fn stiffen_large_kites(&mut self, points: &[Point]) {
        let size = |&[u, z, w, v]: &[usize; 4]| {
            let squares = (points[w] - points[u])
                .hypot2()
                .max((points[v] - points[z]).hypot2());
            libm::pow((squares / 4.0).max(1.0), 0.75)
        };
        self.leverage = self.component.kites.iter().map(size).collect();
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

    /// The stress at `points`. Its gradient costs next to nothing more, so it always comes along.
    pub fn stress(&self, points: &[Point], weights: Weights) -> Pushes {
        self.stress.at(points, weights)
    }

    /// The rest of the energy at `points`, where `room` has found `pairs`.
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
        for (v, &pin) in self.pins.iter().enumerate() {
            model.add_pin(v, points[v] - pin);
        }
        room.add_to(model, pairs);
        for (i, (cross, heading)) in self.crosses(points).enumerate() {
            model.weights.right_angles =
                weights.right_angles * self.leverage.get(i).unwrap_or(&1.0);
            cross.add_right_angle(model);
            if let Some(heading) = heading {
                cross.add_slopes(model, heading);
            }
        }
        model.weights = weights;
        self.joints.add_to(model, points);
        model.energy
    }
}

impl Model<'_> {
    fn add_pin(&mut self, vertex: usize, offset: Point) {
        self.energy += 0.5 * PIN_STIFFNESS * offset.hypot2();
        if let Some(sums) = &mut self.derivatives {
            sums.gradient[vertex] += offset * PIN_STIFFNESS;
            sums.curvature.add_anchor(vertex, PIN_STIFFNESS);
        }
    }

    /// Adds `weight · residual² / 2`, with the curvature of Gauss–Newton.
    #[inline]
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
