//! Steps downhill, none of which moves a vertex through an edge.

use std::collections::BTreeMap;

use super::{
    energy::{Energy, Room, Slope, Weights, add_damper},
    knob,
    memory::Memory,
    space::{Near, Point, Tree, add_scaled, collisions, inner},
    system::System,
};

/// A step goes at most this share of the way to the first collision.
const CAUTION: f64 = 0.8;
/// Makes the matrix definite: the energy does not change when the whole layout shifts.
const ANCHOR: f64 = 1e-7;

pub struct Descent<'a> {
    pub energy: Energy<'a>,
    pub points: Vec<Point>,
    tree: Tree,
    room: Room,
    pairs: Vec<Near>,
    curvature: System,
    memory: Memory,
    /// The last step, and the gradient before it.
    last: Option<(Vec<Point>, Vec<Point>)>,
    /// Pairs of a vertex and an edge that recent steps were heading to bring together, and the
    /// force that it takes to close each gap in one step.
    dampers: BTreeMap<(usize, [usize; 2]), f64>,
    /// The share of the next full step that is searched for collisions.
    horizon: f64,
    steps: usize,
}

impl<'a> Descent<'a> {
    pub fn new(energy: Energy<'a>, points: Vec<Point>) -> Self {
        let tree = Tree::new(&points);
        let room = Room::new(&tree, &points, &energy.component.edges);
        Self {
            pairs: room.pairs(&tree, &points, &energy.component.edges),
            curvature: System::new(points.len()),
            memory: Memory::default(),
            last: None,
            dampers: BTreeMap::new(),
            horizon: 1.0,
            steps: 0,
            energy,
            points,
            tree,
            room,
        }
    }

    /// From now on each kite is drawn to the slopes ±1 that are nearest to its present ones.
    pub fn hold_slopes(&mut self) {
        let heading =
            |&[u, _, w, _]: &[usize; 4]| (self.points[w] - self.points[u]).nearest_diagonal();
        self.energy.headings = self.energy.component.kites.iter().map(heading).collect();
        self.tree = Tree::new(&self.points);
        self.pairs = self
            .room
            .pairs(&self.tree, &self.points, &self.energy.component.edges);
    }

    /// To be called when the energy changes.
    pub fn forget(&mut self) {
        self.memory.forget();
        self.last = None;
    }

    /// Takes one step. Returns the fall in energy that a full step promised, which is zero at a
    /// minimum, or `None` if no step leads down.
    pub fn step(&mut self, weights: Weights) -> Option<f64> {
        self.refit();
        let (level, gradient) = self.linearise(weights)?;
        if let Some((moved, mut change)) = self.last.take() {
            change
                .iter_mut()
                .zip(&gradient)
                .for_each(|(old, &new)| *old = new - *old);
            self.memory.remember(moved, change);
        }
        loop {
            let mut direction = self.memory.direction(&gradient, &mut self.curvature)?;
            let fall = -inner(&gradient, &direction);
            if let Some(share) = self.advance(&direction, level, fall, weights) {
                if knob("TRACE", 0.0) > 0.0 {
                    eprintln!(
                        "{} E={level:.4} fall={fall:.5} t={share:.4} h={:.3} pairs={} damp={}",
                        self.steps,
                        self.horizon,
                        self.pairs.len(),
                        self.dampers.len()
                    );
                }
                direction.iter_mut().for_each(|d| *d = *d * share);
                self.last = Some((direction, gradient));
                if share < knob("FORGET", 0.3) {
                    self.forget();
                }
                return Some(fall);
            }
            self.memory.forget().then_some(())?;
        }
    }

    /// Brings the index and the barrier's reach up to date.
    fn refit(&mut self) {
        self.steps += 1;
        if self.steps.is_multiple_of(8) {
            self.tree = Tree::new(&self.points);
        }
        let change = self.room.adapt(&self.pairs);
        if change > 1.0 {
            self.pairs = self
                .room
                .pairs(&self.tree, &self.points, &self.energy.component.edges);
        }
        if change > knob("CHANGE", 1.5) {
            self.forget();
        }
    }

    /// The energy and its gradient. Leaves the curvature factored.
    fn linearise(&mut self, weights: Weights) -> Option<(f64, Vec<Point>)> {
        let mut gradient = vec![Point::ZERO; self.points.len()];
        self.curvature.clear();
        let slope = Slope {
            gradient: &mut gradient,
            curvature: &mut self.curvature,
        };
        let near = (&self.room, &self.pairs[..]);
        let level = self
            .energy
            .evaluate(&self.points, near, weights, Some(slope));
        for v in 0..self.points.len() {
            self.curvature.add_anchor(v, ANCHOR);
        }
        for (&(vertex, edge), &force) in &self.dampers {
            add_damper(
                &mut self.curvature,
                &Near::new(vertex, edge, &self.points),
                force,
            );
        }
        self.curvature.factor()?;
        Some((level, gradient))
    }

    /// Moves along `direction` as far as is safe and lowers the energy. Returns the share taken.
    fn advance(
        &mut self,
        direction: &[Point],
        level: f64,
        fall: f64,
        weights: Weights,
    ) -> Option<f64> {
        if !(fall > 0.0 && fall.is_finite()) {
            return None;
        }
        let mut share = self.safe_share(direction);
        for _ in 0..12 {
            let points = self.moved(direction, share);
            let pairs = self
                .room
                .pairs(&self.tree, &points, &self.energy.component.edges);
            let rise = self
                .energy
                .evaluate(&points, (&self.room, &pairs), weights, None)
                - level;
            if rise <= -0.05 * share * fall {
                (self.points, self.pairs) = (points, pairs);
                self.horizon = (knob("HOR", 4.0) * share).min(1.0);
                return Some(share);
            }
            // The lowest point of the parabola through what is known.
            share *= (0.5 * share * fall / (rise + share * fall)).max(0.2);
        }
        None
    }

    /// The share of `direction` that is free of collisions. Pairs that would collide get dampers,
    /// so that the next steps slow down there and not everywhere.
    fn safe_share(&mut self, direction: &[Point]) -> f64 {
        let fade = knob("FADE", 0.6);
        let first_force = knob("DAMP", 4.0);
        self.dampers.retain(|_, force| {
            *force *= fade;
            *force > first_force / 8.0
        });
        let searched = self.horizon / CAUTION;
        let end = self.moved(direction, searched);
        let mut found = collisions(&self.tree, &self.points, &end, &self.energy.component.edges);
        found.sort_by(|a, b| a.time.total_cmp(&b.time));
        let mut damped = vec![false; self.points.len()];
        for hit in &found {
            if !std::mem::replace(&mut damped[hit.vertex], true) {
                let force = self.dampers.entry((hit.vertex, hit.edge)).or_default();
                *force = (*force * 4.0).max(first_force);
            }
        }
        self.horizon * found.first().map_or(1.0, |hit| hit.time)
    }

    fn moved(&self, direction: &[Point], share: f64) -> Vec<Point> {
        let mut points = self.points.clone();
        add_scaled(&mut points, share, direction);
        points
    }
}
