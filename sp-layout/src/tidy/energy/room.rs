//! A barrier that keeps each vertex away from the edges that it is not on.

use super::Model;
use crate::tidy::{
    knob,
    space::{Near, Point, Tree},
    system::System,
};

/// How far each vertex looks for edges.
///
/// A cramped vertex looks only a few times as far as its nearest edge, so that it has few terms
/// however dense the layout is.
pub struct Room {
    reach: Vec<f64>,
    wanted: f64,
    sight: f64,
}

impl Room {
    pub fn new(tree: &Tree, points: &[Point], edges: &[[usize; 2]]) -> Self {
        let mut room = Self {
            reach: vec![0.0; points.len()],
            wanted: knob("ROOM", 0.85),
            sight: knob("SIGHT", 3.0),
        };
        let least = crate::tidy::clearance::least_gap(tree, points, edges).unwrap_or(1.0);
        room.reach
            .fill((least * room.sight).clamp(f64::EPSILON, room.wanted));
        while room.adapt(&room.pairs(tree, points, edges)) > 0.99 * room.sight {}
        room
    }

    pub fn pairs(&self, tree: &Tree, points: &[Point], edges: &[[usize; 2]]) -> Vec<Near> {
        tree.near_pairs(points, edges, &self.reach)
    }

    /// Fits each reach to the nearest of `pairs`. Returns the greatest factor by which one
    /// changed, up or down.
    pub fn adapt(&mut self, pairs: &[Near]) -> f64 {
        let mut nearest = self.reach.clone();
        for pair in pairs {
            nearest[pair.vertex] = nearest[pair.vertex].min(pair.gap.length());
        }
        let mut change: f64 = 1.0;
        for (reach, nearest) in self.reach.iter_mut().zip(nearest) {
            let fitted = (nearest * self.sight).clamp(f64::EPSILON, self.wanted);
            change = change.max(fitted / *reach).max(*reach / fitted);
            *reach = fitted;
        }
        change
    }

    /// Adds `weight · ln²(gap / reach) / 2` for each pair.
    pub fn add_to(&self, model: &mut Model, pairs: &[Near], weight: f64) {
        for pair in pairs {
            let gap = pair.gap.length();
            let residual = libm::log(gap / self.reach[pair.vertex]).min(0.0);
            if residual < 0.0 {
                model.add_square(weight, residual, &log_gap_gradient(pair));
            }
        }
    }
}

/// Resists changes in the pair's gap, the more the smaller it is, without adding a force.
pub fn add_damper(curvature: &mut System, pair: &Near, force: f64) {
    curvature.add_outer_product(force * pair.gap.length(), &log_gap_gradient(pair));
}

fn log_gap_gradient(pair: &Near) -> [(usize, Point); 3] {
    let away = pair.gap * (1.0 / pair.gap.squared());
    [
        (pair.vertex, away),
        (pair.edge[0], away * (pair.along - 1.0)),
        (pair.edge[1], away * -pair.along),
    ]
}
