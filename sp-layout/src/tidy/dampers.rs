//! Dampers between a vertex and an edge that recent steps were heading to bring together.
//!
//! One collision cuts a step short for the whole graph. A damper adds curvature but no force, so
//! the next steps slow down where it is and nowhere else, and the minimum stays where it was.

use std::collections::BTreeMap;

use super::{
    energy::log_gap_gradient,
    space::{Collision, Near, Point},
    system::System,
};

/// A new damper's strength: about the pull of a stretched edge.
const FIRST: f64 = 4.0;
/// The factor on a damper that has not been enough.
const STIFFEN: f64 = 4.0;
/// The factor on every damper at every step.
const FADE: f64 = 0.6;
/// The resistance to sliding, as a share of that to closing. Sliding along an edge that turns
/// closes the gap too.
const FRICTION: f64 = 0.1;

#[derive(Default)]
pub struct Dampers {
    /// For a vertex and an edge, the force that it takes to close their gap in one step.
    strengths: BTreeMap<(usize, [usize; 2]), f64>,
}

impl Dampers {
    /// Whether one of the last two steps was heading for a collision.
    pub fn are_fresh(&self) -> bool {
        self.strengths
            .values()
            .any(|&strength| strength >= FIRST * FADE)
    }

    pub fn update(&mut self, collisions: &[Collision]) {
        self.strengths.retain(|_, strength| {
            *strength *= FADE;
            *strength > FIRST / 8.0
        });
        for hit in collisions {
            let strength = self.strengths.entry((hit.vertex, hit.edge)).or_default();
            *strength = (*strength * STIFFEN).max(FIRST);
        }
    }

    pub fn add_to(&self, curvature: &mut System, points: &[Point]) {
        for (&(vertex, edge), strength) in &self.strengths {
            let pair = Near::new(vertex, edge, points);
            let (stiffness, closing) = (strength * pair.gap.length(), log_gap_gradient(&pair));
            curvature.add_outer_product(stiffness, &closing);
            curvature.add_outer_product(
                stiffness * FRICTION,
                &closing.map(|(v, g)| (v, g.turn_90())),
            );
        }
    }
}
