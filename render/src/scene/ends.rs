//! Where an edge meets its vertex: arrowheads, and how much of the line they replace.

use std::f64::consts::TAU;

use super::bodies::Body;
use crate::{
    figure::{Figure, Link},
    geometry::{Plane, Point},
};

/// Half the width of an arrowhead, over its length.
const SLENDERNESS: f64 = 0.37;
/// Between the outline of a vertex and the tip.
const TIP_GAP: f64 = 0.8;

/// One end of an edge or a loop.
#[derive(Clone, Copy, Default)]
pub(super) struct End {
    /// The corners of the arrowhead, tip first.
    pub arrow: Option<[Point; 3]>,
    /// How far from the vertex's centre the line stops.
    pub trim: f64,
    /// How far from it the line is hidden or has to be straight.
    pub taken: f64,
}

pub(super) fn arrow_length(link: &Link, weight: f64) -> f64 {
    (7.2 + 2.0 * link.width.unwrap_or(1.0)) * weight
}

/// An arrowhead whose shaft leaves `tip` along the unit vector `back`.
pub(super) fn arrowhead(tip: Point, back: Point, length: f64) -> [Point; 3] {
    let (base, wing) = (tip + back * length, back.turn_90() * (SLENDERNESS * length));
    [tip, base + wing, base - wing]
}

/// Both ends of each edge; nothing if no end needs care.
pub(super) fn ends(
    figure: &Figure,
    points: &[Point],
    bodies: &[Body],
    weight: f64,
) -> Vec<[End; 2]> {
    if figure.links.is_empty() && !figure.has_bends() && !bodies.iter().any(|body| body.holds) {
        return Vec::new();
    }
    let ray = |edge: u32, side: usize| {
        let pieces = figure.pieces_of(edge);
        let piece = figure.segment(points, [pieces.start, pieces.end - 1][side]);
        piece[1 - side] - piece[side]
    };
    let elbow_room = angles_between_arrows(figure, ray);
    let of_edge = |(edge, vertices): (u32, &[u32; 2])| {
        let link = figure.links.get(&edge);
        let rays = [0, 1].map(|side| ray(edge, side));
        let rims = [0, 1].map(|side| bodies[vertices[side] as usize].reach(rays[side].unit()));
        [0, 1].map(|side| {
            let (vertex, rim) = (vertices[side] as usize, rims[side]);
            let Some(link) = link.filter(|link| link.arrows[side].is_some()) else {
                return End {
                    arrow: None,
                    trim: if bodies[vertex].holds { rim } else { 0.0 },
                    taken: rim,
                };
            };
            let room = match figure.pieces_of(edge).len() {
                1 if link.arrows[1 - side].is_some() => {
                    0.42 * (rays[0].length() - rim - rims[1 - side])
                }
                1 => 0.7 * (rays[0].length() - rim - rims[1 - side]),
                _ => rays[side].length() - rim - TIP_GAP,
            };
            let whole = arrow_length(link, weight);
            let length = whole.min(room).max(0.4 * whole);
            // Round a hub, arrowheads stand back until they are side by side.
            let apart = 2.0 * SLENDERNESS * length / elbow_room[edge as usize][side] - length;
            let back = (apart - rim).min(0.75 * room - length);
            let stands_back = back > 0.3 * length;
            let tip = rim + if stands_back { back } else { TIP_GAP };
            let direction = rays[side].unit();
            End {
                arrow: Some(arrowhead(
                    points[vertex] + direction * tip,
                    direction,
                    length,
                )),
                trim: match stands_back {
                    true if bodies[vertex].holds => rim,
                    true => 0.0,
                    false => (tip + 0.8 * length).min(rim + room.max(0.0)),
                },
                taken: tip + length,
            }
        })
    };
    (0..).zip(figure.edges.iter()).map(of_edge).collect()
}

/// For each end with an arrowhead, the angle to the nearest other one at its vertex.
fn angles_between_arrows(figure: &Figure, ray: impl Fn(u32, usize) -> Point) -> Vec<[f64; 2]> {
    let mut arrows = Vec::new();
    for (&edge, link) in &figure.links {
        for side in (0..2).filter(|&side| link.arrows[side].is_some()) {
            let vertex = figure.edges[edge as usize][side];
            arrows.push((vertex, ray(edge, side).angle(), edge as usize, side));
        }
    }
    arrows.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let mut angles = vec![[TAU; 2]; figure.edges.len()];
    for fan in arrows
        .chunk_by(|a, b| a.0 == b.0)
        .filter(|fan| fan.len() > 1)
    {
        for (one, next) in fan.iter().zip(fan.iter().cycle().skip(1)) {
            for &(.., edge, side) in [one, next] {
                angles[edge][side] = angles[edge][side].min((next.1 - one.1).rem_euclid(TAU));
            }
        }
    }
    angles
}
