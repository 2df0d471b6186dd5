//! Steps downhill, none of which moves a vertex through an edge.

use super::{
    dampers::Dampers,
    energy::{Derivatives, Energy, Pushes, Room, Weights},
    memory::Memory,
    space::{Near, Point, Tree, add_scaled, inner},
    system::System,
};

/// A step goes at most this share of the way to the first collision.
const CAUTION: f64 = 0.8;
/// Makes the matrix definite: the energy does not change when the whole layout shifts.
const ANCHOR: f64 = 1e-7;
const STEPS_PER_INDEX: usize = 8;
/// A step that would bring more vertices and edges together than this is shortened unseen. One
/// that turns the layout inside out would bring every pair together.
const ENCOUNTERS_PER_EDGE: usize = 8;
const FEW_ENCOUNTERS: usize = 20_000;
const MOST_CUTS: usize = 12;

pub struct Descent<'a> {
    energy: Energy<'a>,
    points: Vec<Point>,
    tree: Tree,
    room: Room,
    /// What `room` finds at `points`.
    pairs: Vec<Near>,
    /// The same at the points that are being tried.
    tried_pairs: Vec<Near>,
    /// The stress at `points`, if the line search has left it.
    stress: Option<Pushes>,
    curvature: System,
    memory: Memory,
    dampers: Dampers,
    /// The greatest share of its full length that the next step may take. It stays near the
    /// shares taken of late, as looking for collisions along a wild step is slow.
    horizon: f64,
    steps: usize,
    last_fall: f64,
}

impl<'a> Descent<'a> {
    pub fn new(energy: Energy<'a>, points: Vec<Point>) -> Self {
        let tree = Tree::new(&points);
        let mut room = Room::new(&tree, &points, energy.component);
        let mut pairs = Vec::new();
        room.find_pairs(&tree, &points, &energy.component.edges, &mut pairs);
        Self {
            pairs,
            tried_pairs: Vec::new(),
            stress: None,
            curvature: System::new(points.len()),
            memory: Memory::default(),
            dampers: Dampers::new(points.len()),
            horizon: (100.0 / points.len() as f64).clamp(0.1, 1.0),
            steps: 0,
            last_fall: 0.0,
            energy,
            points,
            tree,
            room,
        }
    }

    pub fn points(&self) -> &[Point] {
        &self.points
    }

    pub fn edges(&self) -> &[[usize; 2]] {
        &self.energy.component.edges
    }

    /// The least distance from a vertex to an edge, as a share of what the vertex wants.
    pub fn least_room(&self) -> f64 {
        self.room.least_share(&self.pairs)
    }

    pub fn steps(&self) -> usize {
        self.steps
    }

    /// What the last step achieved.
    pub fn last_fall(&self) -> f64 {
        self.last_fall
    }

    pub fn skew(&self) -> f64 {
        self.energy.skew(&self.points)
    }

    pub fn stiffen_large_kites(&mut self) {
        self.energy.stiffen_large_kites(&self.points);
    }

    /// For changing the joints' headings between phases.
    pub fn energy_mut(&mut self) -> &mut Energy<'a> {
        &mut self.energy
    }

    pub fn finish(self) -> (Energy<'a>, Vec<Point>) {
        (self.energy, self.points)
    }

    /// To be called before each phase.
    pub fn forget(&mut self) {
        self.stress = None;
        self.memory.forget();
    }

    /// Takes one step. Returns the fall in energy that a full step promised, which is zero at a
    /// minimum, or `None` if no step leads down.
    pub fn step(&mut self, weights: Weights) -> Option<f64> {
        self.refit();
        let (level, gradient) = self.linearise(weights)?;
        // The barrier alone has no minimum nearby whose curvature could be learnt.
        if weights.shaping {
            self.memory.arrive(&gradient);
        }
        loop {
            let direction = self.memory.direction(&gradient, &mut self.curvature)?;
            let fall = -inner(&gradient, &direction);
            if let Some(share) = self.advance(&direction, level, fall, weights) {
                self.memory
                    .depart(gradient, direction.iter().map(|&d| d * share).collect());
                return Some(fall);
            }
            if !self.memory.forget() {
                return None;
            }
        }
    }

    /// Brings the index and the barrier's reach up to date.
    fn refit(&mut self) {
        self.steps += 1;
        if self.steps.is_multiple_of(STEPS_PER_INDEX) {
            self.tree = Tree::new(&self.points);
        }
        let change = self.room.adapt(&self.pairs);
        if change > 1.0 {
            let edges = &self.energy.component.edges;
            (self.room).find_pairs(&self.tree, &self.points, edges, &mut self.pairs);
        }
        // The memory would mislead where the barrier has moved, and would drive a vertex on
        // towards an edge that it has nearly met.
        if change > 1.5 || self.dampers.are_fresh() {
            self.memory.forget();
        }
    }

    /// The energy and its gradient. Leaves the curvature factored.
    fn linearise(&mut self, weights: Weights) -> Option<(f64, Vec<Point>)> {
        let known = self.stress.take();
        let stress = known.unwrap_or_else(|| self.energy.stress(&self.points, weights));
        let mut gradient = stress.gradient;
        self.curvature.clear();
        let derivatives = Derivatives {
            gradient: &mut gradient,
            curvature: &mut self.curvature,
        };
        let near = (&self.room, &self.pairs[..]);
        let rest = (self.energy).evaluate(&self.points, near, weights, Some(derivatives));
        for v in 0..self.points.len() {
            self.curvature.add_anchor(v, ANCHOR);
        }
        self.dampers.add_to(&mut self.curvature, &self.points);
        self.curvature.factor()?;
        Some((stress.energy + rest, gradient))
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
        for _ in 0..MOST_CUTS {
            let points = self.moved(direction, share);
            let (edges, pairs) = (&self.energy.component.edges, &mut self.tried_pairs);
            self.room.find_pairs(&self.tree, &points, edges, pairs);
            let stress = self.energy.stress(&points, weights);
            let rest = (self.energy).evaluate(&points, (&self.room, pairs), weights, None);
            let rise = stress.energy + rest - level;
            if rise <= -0.05 * share * fall {
                self.last_fall = -rise;
                (self.points, self.stress) = (points, Some(stress));
                std::mem::swap(&mut self.pairs, pairs);
                self.horizon = (4.0 * share).clamp(self.horizon / 2.0, 1.0);
                return Some(share);
            }
            // The lowest point of the parabola through what is known.
            share *= (0.5 * share * fall / (rise + share * fall)).max(0.2);
        }
        None
    }

    /// The share of `direction` that keeps well short of any collision.
    fn safe_share(&mut self, direction: &[Point]) -> f64 {
        let edges = &self.energy.component.edges;
        let mut most = FEW_ENCOUNTERS + ENCOUNTERS_PER_EDGE * edges.len() + 4 * self.pairs.len();
        loop {
            let end = self.moved(direction, self.horizon / CAUTION);
            let way = [&self.points[..], &end];
            if let Some(encounters) = self.room.survey(&self.tree, way, edges, most) {
                let hits = encounters.first_collisions(way);
                self.dampers.update(&hits);
                return self.horizon * hits.iter().map(|hit| hit.time).fold(1.0, f64::min);
            }
            self.horizon *= 0.6;
            most += most / 2;
        }
    }

    fn moved(&self, direction: &[Point], share: f64) -> Vec<Point> {
        let mut points = self.points.clone();
        add_scaled(&mut points, share, direction);
        points
    }
}
