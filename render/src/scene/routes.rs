//! The line of each edge, with its bends rounded.
//!
//! A parabola replaces each corner, from `a` to `b`. It stops short of the crossings `x`, which so
//! keep their place and their angle, and is shrunk until no vertex or bend `p` lies under it. An
//! edge could reach the corner only through an arm or with such a point, so none is crossed.
//!
//! ```text
//!   |
//! --x--
//!   a   p
//!   |\       |
//!   | `-._   |
//!   c-----b--x--
//! ```

use super::{bodies::Body, ends::End};
use crate::{
    figure::{EdgeRole, Figure},
    geometry::{Plane, Point, Rect},
    grid::Grid,
    path::{Path, share_that_clears},
};

/// The longest arm of a parabola.
const LONGEST_CUT: f64 = 64.0;
/// One arm is at most this many times the other.
const LOPSIDEDNESS: f64 = 1.6;
/// What stays straight on each side of a crossing, or else half the way to the bend.
const BESIDE_CROSSING: f64 = 10.0;

pub(super) struct Routes {
    /// By edge; empty if no end needs care.
    pub ends: Vec<[End; 2]>,
    /// By bend: how much of the piece before it and of the one after it is rounded off.
    cuts: Vec<[f64; 2]>,
}

impl Routes {
    pub fn of(figure: &Figure, points: &[Point], bodies: &[Body], ends: Vec<[End; 2]>) -> Self {
        let mut cuts = Vec::new();
        if figure.has_bends() {
            let spare = spare(figure, points, &ends);
            // The corners of large shapes count as further points to stay clear of.
            let large = bodies
                .iter()
                .zip(points)
                .filter(|(body, _)| body.is_large());
            let corners = large.flat_map(|(body, &centre)| body.area(centre).corners());
            let points = &Vec::from_iter(points.iter().copied().chain(corners));
            let grid = Grid::of_points(points);
            for (edge, &role) in (0..).zip(&figure.edge_roles) {
                cuts.extend(figure.pieces_of(edge).skip(1).map(|after| {
                    let arms = [spare[after as usize - 1][1], spare[after as usize][0]];
                    match role {
                        // The fault may be at the very corner.
                        EdgeRole::Faulty => [0.0; 2],
                        _ => cut(figure, points, &grid, after, arms),
                    }
                }));
            }
        }
        Self { ends, cuts }
    }

    pub fn ends_of(&self, edge: u32) -> [End; 2] {
        self.ends.get(edge as usize).copied().unwrap_or_default()
    }

    /// The line of `edge`, without so much at each end.
    pub fn path(&self, figure: &Figure, points: &[Point], edge: u32, trims: [f64; 2]) -> Path {
        let pieces = figure.pieces_of(edge);
        let along = |from: Point, to: Point, length: f64| {
            from + (to - from).unit() * length.min(from.distance(to))
        };
        let [start, next] = figure.segment(points, pieces.start);
        let mut path = Path::starting(along(start, next, trims[0]));
        for after in pieces.clone().skip(1) {
            let ([from, corner], [_, to]) = (
                figure.segment(points, after - 1),
                figure.segment(points, after),
            );
            let bend = figure.pieces()[after as usize][0] as usize - figure.vertex_count();
            let [before, after] = self.cuts[bend];
            let leaves = along(corner, from, before);
            path.line(leaves);
            if before > 0.0 {
                path.parabola(leaves, corner, along(corner, to, after));
            }
        }
        let [previous, end] = figure.segment(points, pieces.end - 1);
        path.line(along(end, previous, trims[1]));
        path
    }
}

/// By piece: how much of it a bend at its first end, or its second, may round off.
fn spare(figure: &Figure, points: &[Point], ends: &[[End; 2]]) -> Vec<[f64; 2]> {
    let mut spare = Vec::with_capacity(figure.pieces().len());
    for (edge, [first, last]) in (0..).zip(ends) {
        let pieces = figure.pieces_of(edge);
        spare.extend(pieces.clone().map(|piece| {
            let [a, b] = figure.segment(points, piece);
            let length = a.distance(b);
            let share = match piece {
                _ if piece == pieces.start => 0.8 * (length - first.taken),
                _ if piece == pieces.end - 1 => 0.8 * (length - last.taken),
                _ => 0.5 * length,
            };
            [share.clamp(0.0, LONGEST_CUT); 2]
        }));
    }
    for &crossing in figure.right_angles.iter().chain(&figure.oblique) {
        let centre = figure.crossing_point(points, crossing);
        for piece in crossing {
            let room = figure
                .segment(points, piece)
                .map(|end| end.distance(centre));
            for (spare, room) in spare[piece as usize].iter_mut().zip(room) {
                *spare = spare.min((room - BESIDE_CROSSING).max(0.5 * room));
            }
        }
    }
    spare
}

/// The arms of the parabola at the bend that starts the piece `after`.
fn cut(figure: &Figure, points: &[Point], grid: &Grid, after: u32, spare: [f64; 2]) -> [f64; 2] {
    let arms = spare.map(|arm| arm.min(LOPSIDEDNESS * spare[0].min(spare[1])));
    let ([from, corner], [_, to]) = (
        figure.segment(points, after - 1),
        figure.segment(points, after),
    );
    let [a, b] = [(from, arms[0]), (to, arms[1])].map(|(end, arm)| (end - corner).unit() * arm);
    if a.cross(b).abs() < 1e-6 {
        return [0.0; 2];
    }
    let near = grid.near(Rect::around([corner, corner + a, corner + b]));
    let shares = near.map(|point| share_that_clears(points[point] - corner, a, b));
    let share = shares.fold(1.0, f64::min);
    arms.map(|arm| arm * share)
}
