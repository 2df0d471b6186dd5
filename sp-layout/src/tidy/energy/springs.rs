//! Springs that give edges their lengths and faces their shapes.

use std::f64::consts::{PI, SQRT_2, TAU};

use super::Model;
use crate::tidy::{
    large::is_large,
    plan::{ARC_OF_STAR_LEAF, Component, Frame, sorted},
    space::{Plane, Point},
};

const EDGE_STIFFNESS: f64 = 4.0;
/// For a kite's side that is no edge.
const UNSEEN_SIDE_STIFFNESS: f64 = 0.5;
/// For a chord of a large face. A small face is as stiff as an edge: the eye sees any squash.
const CHORD_STIFFNESS: f64 = 1.0;

const SMALL_FACE: usize = 8;
/// Between the leaves of a star, and along their spokes: the eye sees any leaf that is out of line.
const STAR_STIFFNESS: f64 = 100.0;
/// The leaves want this much more of the circle than there is, so they leave no wedge of it empty.
const STAR_PRESSURE: f64 = 1.01;
/// A crossed edge is long, since each half of it is the gap between a vertex and an edge.
const CROSSED_EDGE: f64 = 1.5;
/// The stretch, in rest lengths, at which a spring starts to give way.
const YIELD: f64 = 0.7;
/// The least curvature across a spring, as a share of that along it. It keeps hinges from
/// swinging freely.
const LEAST_BENDING: f64 = 0.04;
/// The same in a large layout, where some hinge would always swing into its neighbour.
const LARGE_BENDING: f64 = 0.3;
/// How much slower a spring that has given way is drawn in, so that what hangs from it has time
/// to unfold.
const SLOWER: f64 = 2.0;

pub struct Spring {
    pub ends: [usize; 2],
    pub rest: f64,
    pub stiffness: f64,
}

/// A spring for each edge, each kite side and some chords of each face.
pub fn springs(component: &Component, frame: &Frame) -> Vec<Spring> {
    let spring = |ends, plain, stiffness: f64| {
        let rest = frame.lengths.of(ends, plain);
        Spring {
            ends,
            rest,
            stiffness: stiffness / rest,
        }
    };
    let mut all = Vec::new();
    for &ends in &frame.sides {
        all.push(match component.has_edge(ends) {
            true => spring(ends, 1.0, EDGE_STIFFNESS),
            false => spring(ends, CROSSED_EDGE / SQRT_2, UNSEEN_SIDE_STIFFNESS),
        });
    }
    for &kite @ [u, z, w, v] in &component.kites {
        let plain = if component.is_k4(kite) {
            SQRT_2
        } else {
            CROSSED_EDGE
        };
        all.extend([[u, w], [z, v]].map(|ends| spring(ends, plain, EDGE_STIFFNESS)));
    }
    let diagonals = component.diagonals();
    let is_kite = |face: &[usize]| diagonals.binary_search(&sorted([face[0], face[2]])).is_ok();
    for face in frame
        .faces
        .iter()
        .filter(|face| face.len() > 3 && !is_kite(face))
    {
        let weight = if face.len() <= SMALL_FACE {
            EDGE_STIFFNESS
        } else {
            CHORD_STIFFNESS
        };
        for (ends, rest) in chords(face, |ends| frame.lengths.of(ends, 1.0)) {
            all.push(Spring {
                ends,
                rest,
                stiffness: weight / (rest * rest),
            });
        }
    }
    all.extend(star_springs(frame));
    all
}

/// Springs that stand the leaves of each star on a circle, at even distances: one more along each
/// spoke, and one between each two leaves that are neighbours on the outline.
pub fn star_springs(frame: &Frame) -> Vec<Spring> {
    let (outline, lengths) = (&frame.outline, &frame.lengths);
    let mut all = Vec::new();
    for i in (0..outline.len()).filter(|&i| lengths.is_star_leaf(outline[i])) {
        let [leaf, hub, next] = [0, 1, 2].map(|step| outline[(i + step) % outline.len()]);
        let spring = |other, rest, stiffness| Spring {
            ends: [leaf, other],
            rest,
            stiffness,
        };
        all.push(spring(hub, lengths.of([leaf, hub], 1.0), STAR_STIFFNESS));
        if lengths.is_star_leaf(next) {
            all.push(spring(
                next,
                STAR_PRESSURE * ARC_OF_STAR_LEAF,
                STAR_STIFFNESS,
            ));
        }
    }
    all
}

/// Chords with their lengths when the face is inscribed in a circle: all of a small face, and of a
/// large one those that skip 2, 4, 8, … sides.
pub fn chords(
    face: &[usize],
    length: impl Fn([usize; 2]) -> f64,
) -> impl Iterator<Item = ([usize; 2], f64)> {
    let k = face.len();
    let sides: Vec<f64> = (0..k)
        .map(|i| length([face[i], face[(i + 1) % k]]))
        .collect();
    let perimeter: f64 = sides.iter().sum();
    let on_unit_circle: f64 = sides
        .iter()
        .map(|s| 2.0 * libm::sin(PI * s / perimeter))
        .sum();
    let mut arc = 0.0;
    let place = |side: &f64| {
        arc += side;
        Point::at_angle(TAU * (arc - side) / perimeter) * (perimeter / on_unit_circle)
    };
    let corners: Vec<Point> = sides.iter().map(place).collect();
    let skips = (2..=k / 2).filter(move |&skip| k <= SMALL_FACE || skip.is_power_of_two());
    let pairs = skips.flat_map(move |skip| {
        // In a large face, long chords overlap less, or the matrix would fill up.
        let stride = if k > 64 { skip / 2 } else { 1 };
        let starts = if 2 * skip == k { skip } else { k };
        (0..starts)
            .step_by(stride)
            .map(move |i| (i, (i + skip) % k))
    });
    pairs.map(move |(i, j)| ([face[i], face[j]], (corners[i] - corners[j]).length()))
}

impl Spring {
    /// Like a square near the rest length, but a stretched spring's pull levels off, so that an
    /// edge can grow as long as a crowded graph needs without crushing what is in its way.
    pub(super) fn add_to(&self, model: &mut Model, points: &[Point]) {
        let [a, b] = self.ends;
        let vector = points[a] - points[b];
        let length = vector.length();
        let stretch = length - self.rest;
        let give = stretch.max(0.0) / (self.rest * YIELD);
        let softening = (1.0 + give * give).sqrt();
        let strength = if model.weights.shaping {
            self.stiffness
        } else {
            0.0
        };
        model.energy += strength * stretch * stretch / (1.0 + softening);

        let Some(sums) = &mut model.derivatives else {
            return;
        };
        let (axis, pull) = (vector * (1.0 / length), strength * stretch / softening);
        sums.gradient[a] += axis * pull;
        sums.gradient[b] -= axis * pull;
        let along = self.stiffness / softening * (1.0 + SLOWER * (1.0 - 1.0 / softening));
        // Under compression the true curvature across is negative; its size keeps buckling slow.
        let least = if is_large(points.len()) {
            LARGE_BENDING
        } else {
            LEAST_BENDING
        };
        let across = along * (stretch.abs() / length).max(least);
        sums.curvature.add_tie(self.ends, axis, along, across);
    }
}
