//! A barrier that keeps each vertex away from the edges that it is not on.

use std::f64::consts::FRAC_1_SQRT_2;

use super::Model;
use crate::tidy::{
    plan::Component,
    space::{Encounters, Near, Point, Tree},
};

/// The gap at which the barrier ends: just below the height of a triangle of plain edges.
const WANTED_GAP: f64 = 0.85;
/// A cramped vertex looks only this many times as far as its nearest edge, so that it has few
/// terms however dense the layout is.
const SIGHT: f64 = 3.0;

/// How far each vertex looks for edges, and how far it would like to.
pub struct Room {
    reach: Vec<f64>,
    wanted: Vec<f64>,
    /// How far each vertex looked in the last search: at least its reach at that time.
    searched: Vec<f64>,
    encounters: Encounters,
}

impl Room {
    pub fn new(tree: &Tree, points: &[Point], component: &Component) -> Self {
        let mut wanted = vec![WANTED_GAP; points.len()];
        for &(point, gap) in &component.narrow {
            wanted[point] = gap;
        }
        // A K4 has no more to give, if it is to stay a unit square.
        for &corner in component
            .kites
            .iter()
            .filter(|&&kite| component.is_k4(kite))
            .flatten()
        {
            wanted[corner] = FRAC_1_SQRT_2;
        }
        let least = tree
            .least_gap(points, &component.edges)
            .unwrap_or(WANTED_GAP);
        let reach = wanted
            .iter()
            .map(|&most| least.clamp(f64::EPSILON, most))
            .collect();
        let mut room = Self {
            reach,
            searched: vec![0.0; points.len()],
            wanted,
            encounters: Encounters::default(),
        };
        // A reach grows by the full factor until an edge comes into sight.
        let mut pairs = Vec::new();
        loop {
            room.find_pairs(tree, points, &component.edges, &mut pairs);
            if room.adapt(&pairs) <= 0.99 * SIGHT {
                return room;
            }
        }
    }

    /// Finds what may meet on the way from one layout to another, unless it is more than `most` pairs.
    pub fn survey(
        &mut self,
        tree: &Tree,
        way: [&[Point]; 2],
        edges: &[[usize; 2]],
        most: usize,
    ) -> Option<&Encounters> {
        // A reach that is nearly full may well grow, and looking that far costs little.
        for ((searched, &reach), &wanted) in
            (self.searched.iter_mut().zip(&self.reach)).zip(&self.wanted)
        {
            *searched = if reach * SIGHT * SIGHT < wanted {
                reach
            } else {
                wanted
            };
        }
        self.encounters
            .find(tree, way, edges, &self.searched, most)?;
        Some(&self.encounters)
    }

    /// Lists each vertex with each edge within its reach, at `points` on the way last surveyed.
    pub fn find_pairs(
        &mut self,
        tree: &Tree,
        points: &[Point],
        edges: &[[usize; 2]],
        pairs: &mut Vec<Near>,
    ) {
        if (self.reach.iter().zip(&self.searched)).any(|(reach, searched)| reach > searched) {
            self.survey(tree, [points, points], edges, usize::MAX);
        }
        self.encounters.within(points, &self.reach, pairs);
    }

    /// The least gap of `pairs`, as a share of what its vertex wants.
    pub fn least_share(&self, pairs: &[Near]) -> f64 {
        let share = |pair: &Near| pair.gap.length() / self.wanted[pair.vertex];
        pairs.iter().map(share).fold(1.0, f64::min)
    }

    /// Fits each reach to the nearest of `pairs`. Returns the greatest factor by which one
    /// changed, up or down.
    pub fn adapt(&mut self, pairs: &[Near]) -> f64 {
        let mut nearest = self.reach.clone();
        for pair in pairs {
            nearest[pair.vertex] = nearest[pair.vertex].min(pair.gap.length());
        }
        let mut change: f64 = 1.0;
        for ((reach, nearest), &wanted) in self.reach.iter_mut().zip(nearest).zip(&self.wanted) {
            let fitted = (nearest * SIGHT).clamp(f64::EPSILON, wanted);
            let factor = (fitted / *reach).max(*reach / fitted);
            // Small changes wait, so that the energy holds still near a minimum.
            if factor > 1.25 || fitted == wanted {
                change = change.max(factor);
                *reach = fitted;
            }
        }
        change
    }

    /// Adds the square of `ln(gap / reach)` for each pair.
    pub(super) fn add_to(&self, model: &mut Model, pairs: &[Near]) {
        for pair in pairs {
            let residual = libm::log(pair.gap.length() / self.reach[pair.vertex]);
            model.add_square(model.weights.room, residual, &log_gap_gradient(pair));
        }
    }
}

pub fn log_gap_gradient(pair: &Near) -> [(usize, Point); 3] {
    let away = pair.gap * (1.0 / pair.gap.hypot2());
    [
        (pair.vertex, away),
        (pair.edge[0], away * (pair.along - 1.0)),
        (pair.edge[1], away * -pair.along),
    ]
}
