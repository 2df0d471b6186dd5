//! What a label should keep clear of, and what it costs not to.

use super::{Placer, Site, Spot, spots::Clash};
use crate::{
    figure::EdgeRole,
    geometry::{Point, Rect, Segment, crosses, distance_to_segment},
    grid::Grid,
};

const HIDING: f64 = 100.0;
const ON_EDGE: f64 = 14.0;
const AMBIGUOUS: f64 = 5.0;
const CLOSE: f64 = 1.2;
/// Nearer than this to an edge or a label is `CLOSE`.
const ELBOW_ROOM: f64 = 2.5;

pub(super) struct Obstacles<'a> {
    placer: &'a Placer<'a>,
    /// By request.
    spots: Vec<Option<Spot>>,
    spot_grid: Grid,
}

impl<'a> Obstacles<'a> {
    pub fn new(placer: &'a Placer) -> Self {
        let bounds = Rect::around(placer.clutter.points.iter().copied());
        Self {
            placer,
            spots: vec![None; placer.requests.len()],
            spot_grid: Grid::new(bounds.grown(10.0 * placer.font_size)),
        }
    }

    pub fn set(&mut self, label: usize, spot: Option<Spot>) {
        if let Some(old) = std::mem::replace(&mut self.spots[label], spot) {
            self.spot_grid.remove(label as u32, reach(&old));
        }
        if let Some(new) = spot {
            self.spot_grid.insert(label as u32, reach(&new));
        }
    }

    pub fn spot(&self, label: usize) -> Option<Spot> {
        self.spots[label]
    }

    /// In ascending order.
    pub fn labels_on(&self, area: Rect) -> Vec<usize> {
        let is_on = |&label: &usize| self.spots[label].is_some_and(|s| s.area.overlaps(area));
        let mut labels: Vec<usize> = self.spot_grid.near(area).filter(is_on).collect();
        labels.sort_unstable();
        labels.dedup();
        labels
    }

    pub fn into_spots(self) -> Vec<Option<Spot>> {
        self.spots
    }

    /// What is wrong with `spot`, or nothing once it is known to cost `budget` or more.
    pub fn clash(&self, site: &Site, spot: &Spot, budget: f64) -> Option<Clash> {
        let budget = if self.placer.force {
            budget
        } else {
            budget.min(HIDING)
        };
        let on_labels = worst(self.label_costs(spot), budget)?;
        let on_vertices = worst(self.vertex_costs(site, spot), budget - on_labels)?;
        let mut cost = on_labels + on_vertices;
        let on_edges = worst(self.edge_costs(site, spot.area), budget - cost)?;
        cost += on_edges;
        if let Some(leader) = spot.leader {
            cost += worst(self.leader_costs(site, leader), budget - cost)?;
        }
        Some(Clash {
            cost,
            edge: on_edges >= ON_EDGE || spot.area.distance(spot.pin) == 0.0,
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

    fn vertex_costs(&self, site: &Site, spot: &Spot) -> impl Iterator<Item = f64> {
        let Placer {
            clutter, font_size, ..
        } = *self.placer;
        let (vertex, own) = match *site {
            Site::Vertex(vertex, _) => (Some(vertex), spot.area.distance(spot.pin).min(font_size)),
            _ => (None, 0.5 * font_size),
        };
        let near = clutter.vertices_near(reach(spot).grown(2.0 * font_size));
        near.filter(move |&v| Some(v) != vertex).map(move |v| {
            let (point, body) = (clutter.points[v], clutter.bodies[v]);
            let distance = spot.area.distance(point);
            let covers = |margin: f64| match body.is_round() {
                true if body.half.x == body.half.y => distance < body.half.x + margin,
                _ => spot.area.overlaps(body.area(point).grown(margin)),
            };
            let on_leader = |leader| match body.holds {
                true => body.area(point).meets(leader),
                false => distance_to_segment(point, leader) < body.half.x + 1.0,
            };
            match () {
                () if covers(0.5) => HIDING,
                () if spot.leader.is_some_and(on_leader) => ON_EDGE,
                () if body.holds && covers(ELBOW_ROOM) => CLOSE,
                () if distance < own + 0.4 * font_size => AMBIGUOUS,
                () => 0.0,
            }
        })
    }

    fn edge_costs(&self, site: &Site, area: Rect) -> impl Iterator<Item = f64> {
        let Placer {
            figure,
            clutter,
            font_size,
            ..
        } = *self.placer;
        let own = own_edge(site);
        // The label of an edge has to be plainly nearer to that one than to any other.
        let roomy = area.grown(if own.is_some() {
            0.7 * font_size
        } else {
            ELBOW_ROOM
        });
        let near = clutter.lines_near(roomy);
        near.filter(move |line| roomy.meets(line.segment))
            .map(move |line| {
                // Crossed edges, marks, arrowheads and loops matter more.
                let role = line.edge.map(|edge| figure.edge_roles[edge as usize]);
                let covering = match site {
                    Site::Vertex(..) if role == Some(EdgeRole::Plain) => ON_EDGE,
                    Site::Vertex(..) => ON_EDGE + AMBIGUOUS,
                    _ => HIDING,
                };
                match line.segment {
                    segment if own.is_some() && line.edge == own => {
                        let is_astride = distance_to_segment(area.centre(), segment) < 0.01;
                        if area.meets(segment) && !is_astride {
                            ON_EDGE
                        } else {
                            0.0
                        }
                    }
                    segment if area.grown(-2.0).meets(segment) => covering + CLOSE,
                    segment if area.meets(segment) => covering,
                    _ if own.is_none() => CLOSE,
                    segment if !area.grown(0.35 * font_size).meets(segment) => {
                        if role.is_some() {
                            CLOSE
                        } else {
                            0.0
                        }
                    }
                    _ if role.is_some() => AMBIGUOUS,
                    _ => CLOSE,
                }
            })
    }

    /// A leader should neither cross an edge nor run beside one.
    fn leader_costs(&self, site: &Site, leader: Segment) -> impl Iterator<Item = f64> {
        let own = own_edge(site);
        let near = (self.placer.clutter).lines_near(Rect::around(leader).grown(ELBOW_ROOM));
        let others = near.filter(move |line| own.is_none() || line.edge != own);
        others.map(move |line| {
            match distance_to_segment(leader[0].lerp(leader[1], 0.5), line.segment) {
                _ if crosses(leader, line.segment) => match site {
                    Site::Vertex(..) => AMBIGUOUS,
                    _ => HIDING,
                },
                gap if gap < 2.0 * ELBOW_ROOM => ON_EDGE,
                _ => 0.0,
            }
        })
    }
}

fn own_edge(site: &Site) -> Option<u32> {
    match *site {
        Site::Edge { edge, .. } => Some(edge),
        _ => None,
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
