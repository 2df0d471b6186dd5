//! The outline of a crossing block, as a polygon with a disc in it that sees every corner.

use std::f64::consts::TAU;

use rac_verify::{Drawing, IBig};

/// Steps of the search for a centre that is far from all sides.
const CENTRING_STEPS: usize = 120;

pub struct Face {
    /// The corners, anticlockwise.
    pub vertices: Vec<u32>,
    /// The same as points, seen from the centre.
    pub corners: Vec<[f64; 2]>,
    pub centre: [IBig; 2],
    /// The distance from the centre to the nearest line through a side.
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
        (radius >= 1.0 && turn < 1.5 * TAU).then_some(Self {
            vertices,
            corners,
            centre: [x? + &origin[0], y? + &origin[1]],
            radius,
        })
    }
}

/// The best of some integer points, each a step away from the side that is nearest to the last.
fn find_centre(corners: &[[f64; 2]]) -> (f64, [f64; 2]) {
    let inward = |[a, b]: [[f64; 2]; 2]| {
        let [x, y] = minus(b, a);
        (a, [-y, x].map(|c| c / libm::hypot(x, y)))
    };
    let lines: Vec<_> = sides(corners).map(inward).collect();
    let size = corners.len() as f64;
    let mut point = [0, 1].map(|i| corners.iter().map(|p| p[i]).sum::<f64>() / size);
    let reach = corners
        .iter()
        .map(|&p| minus(p, point))
        .map(|[x, y]| libm::hypot(x, y));
    let mut step = reach.sum::<f64>() / size / 8.0;
    let mut best = (f64::NEG_INFINITY, point);
    for _ in 0..CENTRING_STEPS {
        point = point.map(f64::round);
        let gaps = lines
            .iter()
            .map(|&(on, normal)| (dot(minus(point, on), normal), normal));
        let (gap, normal) = gaps
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .expect("a polygon has sides");
        if gap > best.0 {
            best = (gap, point);
        }
        point = [0, 1].map(|i| point[i] + step * normal[i]);
        step *= 0.95;
    }
    best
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
