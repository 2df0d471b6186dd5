//! The definitions, by brute force: all pairs for crossings and degeneracies, and for the outer
//! cell a test of each vertex against every closed walk around a face. Nothing here sweeps.

use std::collections::{BTreeMap, BTreeSet};

use crate::sketch::Sketch;

/// The point (x / w, y / w) in lowest terms, with w > 0.
type Spot = [i128; 3];

#[derive(Debug, Default, PartialEq)]
pub struct Truth {
    pub crossings: BTreeSet<[u32; 2]>,
    pub skew: BTreeSet<[u32; 2]>,
    pub overlaps: BTreeSet<[u32; 2]>,
    /// Pairs of a vertex and an edge.
    pub pierced: BTreeSet<[u32; 2]>,
    pub coincident: BTreeSet<[u32; 2]>,
    pub loops: BTreeSet<u32>,
    pub inner: BTreeSet<u32>,
    pub axis_parallel: bool,
}

fn step(a: Spot, b: Spot) -> [i128; 2] {
    [0, 1].map(|i| b[i] * a[2] - a[i] * b[2])
}

fn cross(u: [i128; 2], v: [i128; 2]) -> i128 {
    u[0] * v[1] - u[1] * v[0]
}

fn dot(u: [i128; 2], v: [i128; 2]) -> i128 {
    u[0] * v[0] + u[1] * v[1]
}

fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

fn strictly_inside(p: Spot, [a, b]: [Spot; 2]) -> bool {
    cross(step(p, a), step(p, b)) == 0 && dot(step(p, a), step(p, b)) < 0
}

fn crossing([a, b]: [Spot; 2], [c, d]: [Spot; 2]) -> Option<Spot> {
    let side = |p, q, r| cross(step(p, q), step(p, r));
    let (from_a, from_b) = (side(c, d, a), side(c, d, b));
    (from_a * from_b < 0 && side(a, b, c) * side(a, b, d) < 0).then(|| {
        let spot = [0, 1, 2].map(|i| a[i] * from_b.abs() + b[i] * from_a.abs());
        spot.map(|value| value / spot.into_iter().fold(0, gcd))
    })
}

fn overlap([a, b]: [Spot; 2], [c, d]: [Spot; 2]) -> bool {
    let along = step(a, b);
    let [s, t] = [c, d].map(|p| dot(along, step(a, p)));
    [c, d].iter().all(|&p| cross(along, step(a, p)) == 0)
        && s.min(t).max(0) < s.max(t).min(dot(along, along))
}

pub fn truth(sketch: &Sketch) -> Truth {
    let spot = |&[x, y]: &[i64; 2]| [x.into(), y.into(), 1];
    let points: Vec<Spot> = sketch.points.iter().map(spot).collect();
    let segment = |ends: &[u32; 2]| ends.map(|v| points[v as usize]);
    let segments: Vec<[Spot; 2]> = sketch.edges.iter().map(segment).collect();
    let direction = |e: u32| step(segments[e as usize][0], segments[e as usize][1]);
    let mut truth = Truth::default();
    let mut nodes: BTreeSet<Spot> = points.iter().copied().collect();
    for (&s, e) in segments.iter().zip(0..) {
        for (&t, f) in segments.iter().zip(0..).skip(e as usize + 1) {
            if let Some(spot) = crossing(s, t) {
                nodes.insert(spot);
                truth.crossings.insert([e, f]);
                let is_skew = dot(direction(e), direction(f)) != 0;
                truth.skew.extend(is_skew.then_some([e, f]));
            }
            truth.overlaps.extend(overlap(s, t).then_some([e, f]));
        }
        let [u, v] = sketch.edges[e as usize];
        truth.loops.extend((u == v).then_some(e));
    }
    let faces = bounded_faces(&segments, &nodes);
    for (&p, v) in points.iter().zip(0..) {
        let through = segments
            .iter()
            .zip(0..)
            .filter(|s| strictly_inside(p, *s.0));
        truth.pierced.extend(through.map(|(_, e)| [v, e]));
        let first = points.iter().position(|&q| q == p).unwrap() as u32;
        truth.coincident.extend((first != v).then_some([first, v]));
        truth.inner.extend(faces.enclose(p).then_some(v));
    }
    let crossed = || truth.crossings.iter().flatten().map(|&e| direction(e));
    let axis_parallel = crossed().all(|u| crossed().all(|v| cross(u, v) * dot(u, v) == 0));
    truth.axis_parallel = axis_parallel;
    truth
}

/// The counter-clockwise boundary walks of the plane graph on vertices and crossings.
struct Faces {
    walks: Vec<Vec<Spot>>,
    degree: BTreeMap<Spot, usize>,
}

fn bounded_faces(segments: &[[Spot; 2]], nodes: &BTreeSet<Spot>) -> Faces {
    let mut around: BTreeMap<Spot, Vec<Spot>> = BTreeMap::new();
    for &[a, b] in segments.iter().filter(|[a, b]| a != b) {
        let within = nodes.iter().filter(|&&p| strictly_inside(p, [a, b]));
        let mut chain: Vec<Spot> = within.copied().chain([a, b]).collect();
        chain.sort_by(|&p, &q| step(q, p).cmp(&[0, 0]));
        for &[p, q] in chain.array_windows() {
            around.entry(p).or_default().push(q);
            around.entry(q).or_default().push(p);
        }
    }
    for (&p, others) in &mut around {
        others.sort_by(|&q, &r| {
            let (u, v) = (step(p, q), step(p, r));
            (u > [0, 0]).cmp(&(v > [0, 0])).then(0.cmp(&cross(u, v)))
        });
        others.dedup();
    }
    let darts = |(&p, others): (&Spot, &Vec<Spot>)| others.iter().map(|&q| [p, q]).collect();
    let mut unseen: BTreeSet<[Spot; 2]> = around.iter().flat_map::<Vec<_>, _>(darts).collect();
    let mut walks = Vec::new();
    while let Some(&[mut p, mut q]) = unseen.first() {
        let mut walk = Vec::new();
        while unseen.remove(&[p, q]) {
            walk.push(p);
            let others = &around[&q];
            let back = others.iter().position(|&r| r == p).unwrap();
            (p, q) = (q, others[(back + others.len() - 1) % others.len()]);
        }
        walks.push(walk);
    }
    walks.retain(|walk| is_counter_clockwise(walk));
    let degree = around.iter().map(|(&p, all)| (p, all.len())).collect();
    Faces { walks, degree }
}

/// A walk is around a bounded face if it turns left at every visit of its leftmost point.
fn is_counter_clockwise(walk: &[Spot]) -> bool {
    let leftmost = walk.iter().min_by(|&&p, &&q| step(q, p).cmp(&[0, 0]));
    let at = |i: usize| walk[i % walk.len()];
    let mut visits = (1..=walk.len()).filter(|&i| Some(&at(i)) == leftmost);
    visits.all(|i| cross(step(at(i - 1), at(i)), step(at(i), at(i + 1))) > 0)
}

impl Faces {
    /// Whether bounded faces fill every corner at `p`, or one of another component winds round it.
    fn enclose(&self, p: Spot) -> bool {
        let corners = self.walks.iter().flatten().filter(|&&q| q == p).count();
        let mut apart = self.walks.iter().filter(|walk| !walk.contains(&p));
        self.degree.get(&p) == Some(&corners) || apart.any(|walk| winds_around(walk, p))
    }
}

fn winds_around(walk: &[Spot], p: Spot) -> bool {
    let hits_ray = |i: &usize| {
        let (u, v) = (step(p, walk[*i]), step(p, walk[(i + 1) % walk.len()]));
        (u[1] > 0) != (v[1] > 0) && (cross(u, v) > 0) == (v[1] > 0)
    };
    (0..walk.len()).filter(hits_ray).count() % 2 == 1
}
