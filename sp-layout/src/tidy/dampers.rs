//! Dampers between a vertex and an edge that recent steps were heading to bring together.
//!
//! One collision cuts a step short for the whole graph. A damper adds curvature but no force, so
//! the next steps slow down where it is and nowhere else, and the minimum stays where it was.

use std::collections::BTreeMap;

use super::{
    energy::log_gap_gradient,
    large::is_large,
    space::{Collision, Near, Point},
    system::System,
};

/// The factor on a damper that has not been enough.
const STIFFEN: f64 = 4.0;
/// The resistance to sliding, as a share of that to closing. Sliding along an edge that turns
/// closes the gap too.
const FRICTION: f64 = 0.1;

struct Kind {
    /// A new damper's strength: about the pull of a stretched edge or two.
    first: f64,
    /// The factor on every damper at every step.
    fade: f64,
    /// The strength at which a damper is dropped.
    last: f64,
    /// A narrower gap is damped as stiffly as one of this width, or the barrier would swamp it.
    least_gap: f64,
}

const BRIEF: Kind = Kind {
    first: 4.0,
    fade: 0.6,
    last: 0.5,
    least_gap: 0.0,
};
/// The parts of a large layout keep closing in for many steps.
const LASTING: Kind = Kind {
    first: 8.0,
    fade: 0.9,
    last: 0.25,
    least_gap: 1.0,
};

pub struct Dampers {
    kind: Kind,
    /// For a vertex and an edge, the force that it takes to close their gap in one step.
    strengths: BTreeMap<(usize, [usize; 2]), f64>,
}

impl Dampers {
    pub fn new(size: usize) -> Self {
        Self {
            kind: if is_large(size) { LASTING } else { BRIEF },
            strengths: BTreeMap::new(),
        }
    }

    /// Whether one of the last two steps was heading for a collision.
    pub fn are_fresh(&self) -> bool {
        self.strengths
            .values()
            .any(|&strength| strength >= self.kind.first * self.kind.fade)
    }

    pub fn update(&mut self, collisions: &[Collision]) {
        self.strengths.retain(|_, strength| {
            *strength *= self.kind.fade;
            *strength > self.kind.last
        });
        for hit in collisions {
            let strength = self.strengths.entry((hit.vertex, hit.edge)).or_default();
            *strength = (*strength * STIFFEN).max(self.kind.first);
        }
    }

    pub fn add_to(&self, curvature: &mut System, points: &[Point]) {
        for (&(vertex, edge), strength) in &self.strengths {
            let pair = Near::new(vertex, edge, points);
            let stiffness = strength * pair.gap.length().max(self.kind.least_gap);
            let closing = log_gap_gradient(&pair);
            curvature.add_outer_product(stiffness, &closing);
            curvature.add_outer_product(
                stiffness * FRICTION,
                &closing.map(|(v, g)| (v, g.turn_90())),
            );
        }
    }
}
