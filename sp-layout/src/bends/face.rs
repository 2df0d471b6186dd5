//! The outline of a crossing block, as a polygon with a disc in it that sees every corner.

use std::f64::consts::TAU;

use rac_verify::{Drawing, IBig};

/// Steps of the search for a centre that is far from all sides.
const CENTRING_STEPS: usize = 120;
/// The sine of the angle below which a side counts as seen edge-on.
const GRAZING: f64 = 0.02;

pub struct Face {
    /// The corners, anticlockwise.
    pub vertices: Vec<u32>,
    /// The same as points, seen from the centre.
    pub corners: Vec<[f64; 2]>,
    pub centre: [IBig; 2],
    /// No side is nearer than this to the centre.
    pub radius: f64,
}

impl Face {
    /// `None` if no such disc is found. A convex polygon has one round the mean of its corners.
    pub fn new(drawing: &Drawing, outline: &[u32]) -> Option<Self> {
        let origin = drawing.point(outline[0]);
        let place = |&v: &u32| {
            let point = drawing.point(v);
            [0, 1].map(|i| (&point[i] - &origin[i]).to_f64().value())
        };
        let mut vertices = outline.to_vec();
        let mut corners: Vec<[f64; 2]> = outline.iter().map(place).collect();
        if sides(&corners).map(|[a, b]| cross(a, b)).sum::<f64>() < 0.0 {
            vertices.reverse();
            corners.reverse();
        }
        let (radius, centre) = find_centre(&corners);
        corners.iter_mut().for_each(|p| *p = minus(*p, centre));
        let [x, y] = centre.map(|c| IBig::try_from(c).ok());
        let turn: f64 = sides(&corners)
            .map(|[a, b]| libm::atan2(cross(a, b), dot(a, b)))
            .sum();
        (radius > 0.0 && turn < 1.5 * TAU).then_some(Self {
            vertices,
            corners,
            centre: [x? + &origin[0], y? + &origin[1]],
            radius,
        })
    }
}

/// The best of some integer points, each a step away from the side that cramps the last one most.
fn find_centre(corners: &[[f64; 2]]) -> (f64, [f64; 2]) {
    let size = corners.len() as f64;
    let mut point = [0, 1].map(|i| corners.iter().map(|p| p[i]).sum::<f64>() / size);
    let reach = corners.iter().map(|&p| length(minus(p, point)));
    let mut step = reach.sum::<f64>() / size / 8.0;
    let mut best = (f64::NEG_INFINITY, point);
    for _ in 0..CENTRING_STEPS {
        point = point.map(f64::round);
        let rooms = sides(corners).map(|side| room(side.map(|end| minus(end, point))));
        let (least, away) = rooms
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .expect("a polygon has sides");
        if least > best.0 {
            best = (least, point);
        }
        point = [0, 1].map(|i| point[i] + step * away[i]);
        step *= 0.95;
    }
    best
}

/// The room that a side leaves round the origin, and the direction in which that grows. It is the
/// distance to the side, but less if that is seen at a grazing angle, and negative from behind.
fn room([a, b]: [[f64; 2]; 2]) -> (f64, [f64; 2]) {
    let along = minus(b, a);
    let height = cross(a, b) / length(along);
    let share = (-dot(a, along) / dot(along, along)).clamp(0.0, 1.0);
    let nearest = [0, 1].map(|i| a[i] + share * along[i]);
    match height > GRAZING * length(nearest) {
        true => (length(nearest), nearest.map(|c| -c / length(nearest))),
        false => (
            height / GRAZING,
            [-along[1], along[0]].map(|c| c / length(along)),
        ),
    }
}

fn length(a: [f64; 2]) -> f64 {
    dot(a, a).sqrt()
}

fn sides(corners: &[[f64; 2]]) -> impl Iterator<Item = [[f64; 2]; 2]> {
    (0..corners.len()).map(|i| [corners[i], corners[(i + 1) % corners.len()]])
}

fn minus(a: [f64; 2], b: [f64; 2]) -> [f64; 2] {
    [a[0] - b[0], a[1] - b[1]]
}

fn dot(a: [f64; 2], b: [f64; 2]) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

pub fn cross(a: [f64; 2], b: [f64; 2]) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}
