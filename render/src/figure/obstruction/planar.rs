//! Places for the vertices of a small planar graph, with no crossing and room between them.
//!
//! One face becomes a regular polygon, and every other vertex the mean of its neighbours (Tutte).
//! Forces then even the picture out, in steps too short to carry a vertex over an edge. Several
//! faces are tried, and the picture with the most room wins.

use std::cmp::Reverse;

use super::{
    faces::{Neighbours, faces, make_biconnected},
    polygon::corner,
};
use crate::geometry::{Plane, Point, Rect, crosses, nearest_on_segment};

/// Steps times vertices times edges, for all faces together.
const WORK: usize = 3_000_000;
const MOST_FACES: usize = 8;
const STEPS: usize = 250;
/// Vertices and edges push each other away within this many edge lengths.
const EDGE_REACH: f64 = 0.8;

/// The points, and the least distance from a vertex to an edge that is not its own.
pub(super) fn layout(n: usize, edges: &[[u32; 2]]) -> Option<(Vec<Point>, f64)> {
    let edges: Vec<[usize; 2]> = edges.iter().map(|e| e.map(|v| v as usize)).collect();
    let mut graph = vec![Vec::new(); n];
    for &[a, b] in &edges {
        graph[a].push(b);
        graph[b].push(a);
    }
    make_biconnected(&mut graph);
    let mut faces = faces(&graph)?;
    faces.sort_by_key(|face| Reverse(face.len()));

    let tries = (WORK / (STEPS * n * edges.len())).clamp(1, MOST_FACES);
    let mut best: Option<(f64, Vec<Point>, f64)> = None;
    for outer in 0..tries.min(faces.len()) {
        let mut points = barycentric(&graph, &faces, outer);
        for step in 0..STEPS {
            relax(
                &mut points,
                &edges,
                0.25 * (1.02 - step as f64 / STEPS as f64),
            );
        }
        let gaps = (0..n).flat_map(|v| away_from_edges(&points, &edges, v));
        let gap = gaps.map(|(_, away)| away.length()).fold(1.0, f64::min);
        let room = gap / Rect::around(points.iter().copied()).longer_side();
        let lines = || edges.iter().map(|edge| edge.map(|v| points[v]));
        let is_plane = lines().all(|a| lines().all(|b| !crosses(a, b)));
        // A smaller outer face has to be plainly better.
        if is_plane && room > best.as_ref().map_or(1e-4, |best| 1.1 * best.0) {
            best = Some((room, points, gap));
        }
    }
    best.map(|(_, points, gap)| (points, gap))
}

/// A further vertex in each inner face keeps paths with the same ends apart.
fn barycentric(graph: &Neighbours, faces: &[Vec<usize>], outer: usize) -> Vec<Point> {
    let (n, rim) = (graph.len(), &faces[outer]);
    let mut graph = graph.clone();
    for face in faces[..outer].iter().chain(&faces[outer + 1..]) {
        let centre = graph.len();
        face.iter().for_each(|&v| graph[v].push(centre));
        graph.push(face.clone());
    }
    let mut points = vec![Point::ZERO; graph.len()];
    for (i, &v) in rim.iter().enumerate() {
        // Half a turn more gives an even polygon a level base too.
        let half = usize::from(rim.len() % 2 == 0);
        points[v] = corner(2 * i + half, 2 * rim.len()) * (0.6 * (n as f64).sqrt());
    }
    let free: Vec<usize> = (0..graph.len()).filter(|v| !rim.contains(v)).collect();
    for _ in 0..40 * n {
        for &v in &free {
            let sum: Point = graph[v].iter().map(|&w| points[w]).sum();
            points[v] = sum / graph[v].len() as f64;
        }
    }
    points.truncate(n);
    points
}

/// For each edge that does not end at `v`, the vector from its nearest point to `v`.
fn away_from_edges<'a>(
    points: &'a [Point],
    edges: &'a [[usize; 2]],
    v: usize,
) -> impl Iterator<Item = ([usize; 2], Point)> + 'a {
    let others = edges.iter().filter(move |&&[a, b]| a != v && b != v);
    others.map(move |&[a, b]| {
        let foot = nearest_on_segment(points[v], [points[a], points[b]]);
        ([a, b], points[v] - foot)
    })
}

/// Moves all vertices at once, which keeps the symmetry of the start.
fn relax(points: &mut [Point], edges: &[[usize; 2]], longest_step: f64) {
    let mut forces = vec![Point::ZERO; points.len()];
    let mut limits = vec![longest_step; points.len()];
    for &[a, b] in edges {
        let along = points[b] - points[a];
        let pull = along * along.length();
        forces[a] += pull;
        forces[b] -= pull;
    }
    for v in 0..points.len() {
        for other in points.iter() {
            let away = points[v] - *other;
            let squared = away.hypot2().max(1e-12);
            forces[v] += away / (squared * squared.sqrt());
        }
        for ([a, b], away) in away_from_edges(points, edges, v) {
            let gap = away.length().max(1e-12);
            for end in [v, a, b] {
                limits[end] = limits[end].min(gap / 3.0);
            }
            let push = away * (4.0 * (EDGE_REACH - gap).max(0.0) / (gap * gap));
            forces[v] += push;
            forces[a] -= push * 0.5;
            forces[b] -= push * 0.5;
        }
    }
    for ((point, force), limit) in points.iter_mut().zip(forces).zip(limits) {
        *point += force.unit() * (0.04 * force.length()).min(limit);
    }
}

#[cfg(test)]
mod tests {
    use fixtures::Rng;

    use super::layout;

    /// `layout` itself refuses a picture with a crossing.
    #[test]
    fn planar_graphs_get_room_however_they_are_connected() {
        let mut rng = Rng(5);
        for _ in 0..25 {
            let n = 4 + rng.below(8) as u32;
            let (mut edges, mut faces) = (vec![[0, 1], [1, 2], [0, 2]], vec![[0, 1, 2]; 2]);
            for v in 3..n {
                let [a, b, c] = faces.swap_remove(rng.below(faces.len()));
                faces.extend([[a, b, v], [b, c, v], [c, a, v]]);
                edges.extend([a, b, c].map(|end| [end, v]));
            }
            edges.retain(|&edge| edge == [0, 1] || rng.below(4) > 0);
            let gap = layout(n as usize, &edges).map(|(_, gap)| gap);
            assert!(gap > Some(0.1), "{gap:?} for {edges:?}");
        }
    }

    #[test]
    fn a_nonplanar_graph_gets_none() {
        let k33: Vec<[u32; 2]> = (0..9).map(|i| [i / 3, 3 + i % 3]).collect();
        assert!(layout(6, &k33).is_none());
    }
}
