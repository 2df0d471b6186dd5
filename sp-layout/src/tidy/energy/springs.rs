//! Springs that give edges their lengths and faces their shapes.

use std::f64::consts::{PI, TAU};

use super::Model;
use crate::tidy::{
    knob,
    plan::{Component, Frame, sorted},
    space::Point,
};

pub struct Spring {
    pub ends: [usize; 2],
    pub rest: f64,
    stiffness: f64,
}

/// A spring for each edge, each kite side and some chords of each face.
pub fn springs(component: &Component, frame: &Frame) -> Vec<Spring> {
    let mut degree = vec![0.0; component.size];
    for &v in component.edges.as_flattened() {
        degree[v] += 1.0;
    }
    // A hub needs a circle long enough for its neighbours to stand on.
    let hub = knob("HUB", 0.75);
    let surplus = |v: usize| (degree[v] * hub / TAU - 1.0).max(0.0);
    let length = |[a, b]: [usize; 2], plain: f64| plain + surplus(a) + surplus(b);
    let spring = |ends, rest: f64, weight: f64| Spring {
        ends,
        rest,
        stiffness: weight / rest,
    };

    let mut all = Vec::new();
    let (edge, side, diagonal, chord) = (
        knob("EDGE", 4.0),
        knob("SIDE", 0.5),
        knob("DIAG", 1.5),
        knob("CHORD", 1.0),
    );
    for &ends in &frame.sides {
        all.push(match component.has_edge(ends) {
            true => spring(ends, length(ends, 1.0), edge),
            false => spring(ends, length(ends, diagonal / 1.414), side),
        });
    }
    let diagonals = component.diagonals();
    all.extend(
        diagonals
            .iter()
            .map(|&ends| spring(ends, length(ends, diagonal), edge)),
    );
    for face in frame.faces.iter().filter(|face| face.len() > 3) {
        if diagonals
            .binary_search(&sorted([face[0], face[2]]))
            .is_err()
        {
            let chords = chords(face, |ends| length(ends, 1.0));
            all.extend(chords.map(|(ends, rest)| spring(ends, rest, chord / rest)));
        }
    }
    all
}

/// Chords that skip 2, 4, 8, … sides, with their lengths when the face is inscribed in a circle.
fn chords(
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
    let skips = (1..k.ilog2()).map(|power| 1 << power);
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
    pub fn add_to(&self, model: &mut Model, points: &[Point]) {
        let [a, b] = self.ends;
        let vector = points[a] - points[b];
        let length = vector.length();
        let stretch = length - self.rest;
        let give = stretch.max(0.0) / self.rest * model.give;
        let softening = (1.0 + give * give).sqrt();
        model.energy += self.stiffness * stretch * stretch / (1.0 + softening);

        let Some(slope) = &mut model.slope else {
            return;
        };
        let (axis, along) = (vector * (1.0 / length), self.stiffness / softening);
        slope.gradient[a] += axis * (along * stretch);
        slope.gradient[b] -= axis * (along * stretch);
        let across = along * (stretch / length).max(model.floor);
        slope.curvature.add_tie(self.ends, axis, along, across);
    }
}
