//! The outline of a crossing block: a closed curve through the ends of its edges that holds those
//! edges and nothing else of the drawing.
//!
//! The curve follows the outer face of the block and rounds off each corner at a crossing with a
//! parabola, which is shrunk until no vertex lies under it. What is left of the corner is convex,
//! and other edges cannot cross its arms, so they stay clear of the curve too.
//!
//! ```text
//!   a
//!   |\
//!   | `.
//!   |   `-.__
//!   c---------b
//! ```

use std::collections::BTreeMap;

use crate::{
    figure::{Block, Figure},
    geometry::{Point, Rect, crossing_point},
    grid::Grid,
};

const PARABOLA_STEPS: u32 = 10;

pub(super) fn outline(
    block: &Block,
    figure: &Figure,
    points: &[Point],
    vertices: &Grid,
) -> Vec<Point> {
    let plane = Planarised::new(block, figure, points);
    let walk = plane.outer_face();
    let mut curve = Vec::new();
    for (i, &node) in walk.iter().enumerate() {
        if node >= block.crossings.len() {
            curve.push(plane.at[node]);
            continue;
        }
        let c = plane.at[node];
        // An arm between two crossings is shared by their corners.
        let [a, b] = [i + walk.len() - 1, i + 1]
            .map(|j| walk[j % walk.len()])
            .map(|next| {
                c.toward(
                    plane.at[next],
                    if next < block.crossings.len() {
                        0.5
                    } else {
                        1.0
                    },
                )
            });
        let near = vertices.near(Rect::around([a, b, c])).map(|v| points[v]);
        let share = near
            .map(|p| share_that_clears(p - c, a - c, b - c))
            .fold(1.0, f64::min);
        let [a, b] = [a, b].map(|end| c.toward(end, share));
        let steps = if a.distance(b) < 4.0 {
            1
        } else {
            PARABOLA_STEPS
        };
        curve.extend((0..=steps).map(|step| {
            let t = f64::from(step) / f64::from(steps);
            a.toward(c, t).toward(c.toward(b, t), t)
        }));
    }
    curve.dedup_by(|a, b| a.distance(*b) < 1e-6);
    curve
}

/// The parabola that touches the arms at `share` of `a` and `b` is √u + √v = √share, for p = ua + vb.
fn share_that_clears(p: Point, a: Point, b: Point) -> f64 {
    let (u, v) = (p.cross(b) / a.cross(b), a.cross(p) / a.cross(b));
    if u > 1e-9 && v > 1e-9 {
        0.8 * (u.sqrt() + v.sqrt()).powi(2)
    } else {
        1.0
    }
}

/// The block as a plane graph. Its first nodes are the crossings, the rest the ends of edges.
struct Planarised {
    at: Vec<Point>,
    /// Each node's neighbours, in order around it.
    around: Vec<Vec<usize>>,
}

impl Planarised {
    fn new(block: &Block, figure: &Figure, points: &[Point]) -> Self {
        let segment = |edge| figure.segment(points, edge);
        let mut at = Vec::new();
        let mut on_edge: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
        for (node, &[e, f]) in block.crossings.iter().enumerate() {
            at.push(crossing_point(segment(e), segment(f)));
            on_edge.entry(e).or_default().push(node);
            on_edge.entry(f).or_default().push(node);
        }
        let mut node_of_vertex = BTreeMap::new();
        let mut around = vec![Vec::new(); at.len()];
        for (edge, mut chain) in on_edge {
            let [from, to] = figure.edges[edge as usize].map(|v| {
                *node_of_vertex.entry(v).or_insert_with(|| {
                    at.push(points[v as usize]);
                    around.push(Vec::new());
                    at.len() - 1
                })
            });
            chain.sort_by(|&p, &q| {
                at[from]
                    .distance(at[p])
                    .total_cmp(&at[from].distance(at[q]))
            });
            for pair in [&[from], &chain[..], &[to]].concat().windows(2) {
                around[pair[0]].push(pair[1]);
                around[pair[1]].push(pair[0]);
            }
        }
        for (node, neighbours) in around.iter_mut().enumerate() {
            neighbours.sort_by(|&p, &q| {
                (at[p] - at[node])
                    .angle()
                    .total_cmp(&(at[q] - at[node]).angle())
            });
        }
        Self { at, around }
    }

    /// Starts at a leftmost node, where the gap between the last neighbour and the first is outside.
    fn outer_face(&self) -> Vec<usize> {
        let key = |node: usize| (self.at[node].x, self.at[node].y);
        let start = (0..self.at.len()).fold(
            0,
            |best, node| if key(node) < key(best) { node } else { best },
        );
        let first = (start, self.around[start][0]);
        let (mut step, mut walk) = (first, Vec::new());
        // The bound matters only for repeated neighbours, which a sound report never gives.
        for _ in 0..self.around.iter().map(Vec::len).sum() {
            let (from, to) = step;
            walk.push(from);
            let around = &self.around[to];
            let back = around.iter().position(|&node| node == from).unwrap_or(0);
            step = (to, around[(back + 1) % around.len()]);
            if step == first {
                break;
            }
        }
        walk
    }
}
