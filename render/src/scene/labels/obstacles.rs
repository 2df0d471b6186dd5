//! What a label should keep clear of, and what it costs not to.

use super::{Placer, Spot};
use crate::{
    figure::EdgeRole,
    geometry::{Point, Rect, Segment, distance_to_segment},
    grid::Grid,
};

const HIDING: f64 = 100.0;
const ON_EDGE: f64 = 14.0;
const AMBIGUOUS: f64 = 5.0;
const CLOSE: f64 = 1.2;
/// Nearer than this to an edge or a label is `CLOSE`.
const ELBOW_ROOM: f64 = 2.5;

/// What is wrong with a spot.
#[derive(Clone, Copy, Default)]
pub(in crate::scene) struct Clash {
    pub cost: f64,
    /// An edge runs through it.
    pub edge: bool,
    /// It lies on a vertex or on another label.
    pub hidden: bool,
}

pub(super) struct Obstacles<'a> {
    placer: &'a Placer<'a>,
    segments: Vec<Segment>,
    spots: Vec<Option<Spot>>,
    segment_grid: Grid,
    vertex_grid: Grid,
    spot_grid: Grid,
}

impl<'a> Obstacles<'a> {
    pub fn new(placer: &'a Placer, marks: &[Segment]) -> Self {
        let Placer { figure, points, .. } = *placer;
        let bounds = Rect::around(points.iter().copied());
        let edges = (0..figure.edges.len() as u32).map(|edge| figure.segment(points, edge));
        let segments: Vec<Segment> = edges.chain(marks.iter().copied()).collect();
        let mut segment_grid = Grid::new(bounds);
        for (item, &segment) in (0..).zip(&segments) {
            segment_grid.insert_segment(item, segment);
        }
        Self {
            placer,
            segments,
            spots: vec![None; points.len()],
            segment_grid,
            vertex_grid: Grid::of_points(points),
            spot_grid: Grid::new(bounds.grown(10.0 * placer.font_size)),
        }
    }

    pub fn set(&mut self, vertex: usize, spot: Option<Spot>) {
        if let Some(old) = std::mem::replace(&mut self.spots[vertex], spot) {
            self.spot_grid.remove(vertex as u32, reach(&old));
        }
        if let Some(new) = spot {
            self.spot_grid.insert(vertex as u32, reach(&new));
        }
    }

    pub fn into_spots(self) -> Vec<Option<Spot>> {
        self.spots
    }

    /// What is wrong with `spot`, or nothing once it is known to cost `budget` or more.
    pub fn clash(&self, vertex: usize, spot: &Spot, budget: f64) -> Option<Clash> {
        let budget = if self.placer.force {
            budget
        } else {
            budget.min(HIDING)
        };
        let on_labels = worst(self.label_costs(spot), budget)?;
        let on_vertices = worst(self.vertex_costs(vertex, spot), budget - on_labels)?;
        let mut cost = on_labels + on_vertices;
        let on_edges = worst(self.edge_costs(spot.area), budget - cost)?;
        cost += on_edges;
        if let Some(leader) = spot.leader {
            cost += worst(self.leader_costs(leader), budget - cost)?;
        }
        Some(Clash {
            cost,
            edge: on_edges >= ON_EDGE,
            hidden: on_labels.max(on_vertices) >= HIDING,
        })
    }

    fn label_costs(&self, spot: &Spot) -> impl Iterator<Item = f64> {
        // Side by side, two labels need more than a space between them or they read as one.
        let spaced = |area: Rect, ems: f64, vertical: f64| {
            Rect::centred(
                area.centre(),
                area.size() + Point::new(ems * self.placer.font_size, vertical) * 2.0,
            )
        };
        let (tight, roomy) = (
            spaced(spot.area, 0.2, 0.5),
            spaced(spot.area, 0.6, ELBOW_ROOM),
        );
        let others = self
            .spot_grid
            .near(reach(spot).union(roomy))
            .filter_map(|v| self.spots[v].as_ref());
        let pierces = |a: &Spot, b: &Spot| a.leader.is_some_and(|leader| b.area.meets(leader));
        others.map(move |other| match () {
            () if tight.overlaps(other.area) || pierces(spot, other) || pierces(other, spot) => {
                HIDING
            }
            () if roomy.overlaps(other.area) => CLOSE,
            () => 0.0,
        })
    }

    fn vertex_costs(&self, vertex: usize, spot: &Spot) -> impl Iterator<Item = f64> {
        let Placer {
            points,
            radii,
            font_size,
            ..
        } = *self.placer;
        let own = spot.area.distance(points[vertex]).min(font_size);
        let others = self
            .vertex_grid
            .near(reach(spot).grown(2.0 * font_size))
            .filter(move |&v| v != vertex);
        others.map(move |v| {
            let distance = spot.area.distance(points[v]);
            let on_leader = |leader| distance_to_segment(points[v], leader) < radii[v] + 1.0;
            match () {
                () if distance < radii[v] + 0.5 => HIDING,
                () if spot.leader.is_some_and(on_leader) => ON_EDGE,
                () if distance < own + 0.4 * font_size => AMBIGUOUS,
                () => 0.0,
            }
        })
    }

    fn edge_costs(&self, area: Rect) -> impl Iterator<Item = f64> {
        let roomy = area.grown(ELBOW_ROOM);
        let near = self
            .segment_grid
            .near(roomy)
            .filter(move |&i| roomy.meets(self.segments[i]));
        near.map(move |i| {
            // Crossed edges, and the marks that follow the edges in the list, matter more.
            let is_plain = self.placer.figure.edge_roles.get(i) == Some(&EdgeRole::Plain);
            let covering = if is_plain {
                ON_EDGE
            } else {
                ON_EDGE + AMBIGUOUS
            };
            match self.segments[i] {
                segment if area.grown(-2.0).meets(segment) => covering + CLOSE,
                segment if area.meets(segment) => covering,
                _ => CLOSE,
            }
        })
    }

    /// A leader should neither cross an edge nor run beside one.
    fn leader_costs(&self, [from, to]: Segment) -> impl Iterator<Item = f64> {
        let near = self
            .segment_grid
            .near(Rect::around([from, to]).grown(ELBOW_ROOM));
        near.map(|i| self.segments[i]).map(move |[a, b]| {
            let splits = |p: Point, q: Point, r: Point, s: Point| {
                (q - p).cross(r - p) * (q - p).cross(s - p) < 0.0
            };
            let crosses = splits(from, to, a, b) && splits(a, b, from, to);
            match distance_to_segment(from.toward(to, 0.5), [a, b]) {
                _ if crosses => AMBIGUOUS,
                gap if gap < 2.0 * ELBOW_ROOM => ON_EDGE,
                _ => 0.0,
            }
        })
    }
}

fn reach(spot: &Spot) -> Rect {
    spot.leader
        .map_or(spot.area, |leader| spot.area.union(Rect::around(leader)))
}

fn worst(mut costs: impl Iterator<Item = f64>, budget: f64) -> Option<f64> {
    costs.try_fold(0.0, |worst, cost| {
        (cost < budget).then_some(cost.max(worst))
    })
}
