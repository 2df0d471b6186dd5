//! The vertices and edges that may come near each other on the way from one layout to another.
//!
//! One search of the index serves a whole step: its collisions, and the barrier at every point
//! that the line search tries.

use super::{
    Bounds, Plane, Point, Tree,
    collision::{Collision, GRAZE, first_touch},
};

/// Edges that follow one another in the list lie close together, and share the top of a search.
const EDGES_PER_BATCH: usize = 12;

/// A vertex near an edge.
#[derive(Clone, Copy)]
pub struct Near {
    pub vertex: usize,
    pub edge: [usize; 2],
    /// Where the edge's nearest point lies, from 0 to 1.
    pub along: f64,
    /// From that point to the vertex.
    pub gap: Point,
}

impl Near {
    #[inline]
    pub fn new(vertex: usize, edge: [usize; 2], points: &[Point]) -> Self {
        let (along, gap) = points[vertex].foot_on(points[edge[0]], points[edge[1]]);
        Self {
            vertex,
            edge,
            along,
            gap,
        }
    }
}

#[derive(Default)]
pub struct Encounters {
    /// A vertex, and the ends of an edge that it is not on.
    pairs: Vec<[u32; 3]>,
}

impl Encounters {
    /// Lists each vertex with each edge that comes within its `sight`, and with a few more.
    /// Gives up, and returns `None`, on finding more than `most`.
    pub fn find(
        &mut self,
        tree: &Tree,
        way: [&[Point]; 2],
        edges: &[[usize; 2]],
        sight: &[f64],
        most: usize,
    ) -> Option<()> {
        let at = |v: usize| [way[0][v], way[1][v]];
        let spot = |&v: &usize| Hull::around(at(v), sight[v]);
        let spots: Vec<Hull> = tree.vertices().iter().map(spot).collect();
        let hulls = tree.summarise(&spots, Hull::join);

        self.pairs.clear();
        let (mut batch, mut front) = (Vec::new(), Vec::new());
        for edges in edges.chunks(EDGES_PER_BATCH) {
            batch.clear();
            batch.extend(edges.iter().map(|&[a, b]| MovingEdge::new(at(a), at(b))));
            let all = (batch.iter()).fold(batch[0].hull, |all, edge| all.join(edge.hull));
            front.clear();
            tree.search(0, |node, leaf| {
                let meets = all.meets(&hulls[node]);
                let is_small = leaf.is_some() || hulls[node].girth() < 0.5 * all.girth();
                front.extend((meets && is_small).then_some(node));
                meets && !is_small
            });
            for (edge, &[a, b]) in batch.iter().zip(edges) {
                for &top in front.iter().filter(|&&top| edge.hull.meets(&hulls[top])) {
                    tree.search(top, |node, leaf| {
                        if !edge.may_meet(&hulls[node]) {
                            return false;
                        }
                        let Some(leaf) = leaf else { return true };
                        // No branch depends on this test, whose outcome is hard to predict.
                        let mut hits = (spots[leaf.clone()].iter().rev())
                            .fold(0_u32, |hits, spot| {
                                2 * hits + u32::from(edge.hull.meets(spot))
                            });
                        while hits != 0 {
                            let v = tree.vertices()[leaf.start + hits.trailing_zeros() as usize];
                            hits &= hits - 1;
                            if v != a && v != b && edge.may_pass(at(v), sight[v]) {
                                self.pairs.push([v as u32, a as u32, b as u32]);
                            }
                        }
                        true
                    });
                }
            }
            if self.pairs.len() > most {
                return None;
            }
        }
        Some(())
    }

    fn iter(&self) -> impl Iterator<Item = (usize, [usize; 2])> {
        (self.pairs.iter()).map(|&[v, a, b]| (v as usize, [a as usize, b as usize]))
    }

    /// The pairs that are within the vertex's `reach` at `points`. All are found if these lie on
    /// the way, and no reach exceeds its sight.
    pub fn within(&self, points: &[Point], reach: &[f64], found: &mut Vec<Near>) {
        let pairs = self.iter().map(|(v, edge)| Near::new(v, edge, points));
        found.clear();
        found.extend(pairs.filter(|p| p.gap.hypot2() < reach[p.vertex] * reach[p.vertex]));
    }

    /// The first collision of each vertex that has one on the way.
    pub fn first_collisions(&self, [from, to]: [&[Point]; 2]) -> Vec<Collision> {
        let collide = |(vertex, edge @ [a, b]): (usize, [usize; 2])| {
            let from_tail = |v: usize| [from[v] - from[a], to[v] - to[a]];
            let time = first_touch(from_tail(b), from_tail(vertex))?;
            Some(Collision { vertex, edge, time })
        };
        let mut all: Vec<Collision> = self.iter().filter_map(collide).collect();
        all.sort_by(|a, b| a.vertex.cmp(&b.vertex).then(a.time.total_cmp(&b.time)));
        all.dedup_by_key(|hit| hit.vertex);
        all
    }
}

/// A box at times 0 and 1. What it holds at both, it holds in between, so things that travel far
/// together do not meet for that.
#[derive(Clone, Copy, Default)]
struct Hull {
    /// The least x and y at time 0, then at time 1.
    low: [f64; 4],
    high: [f64; 4],
}

impl Hull {
    #[inline]
    fn around([p, q]: [Point; 2], r: f64) -> Self {
        Self {
            low: [p.x - r, p.y - r, q.x - r, q.y - r],
            high: [p.x + r, p.y + r, q.x + r, q.y + r],
        }
    }

    #[inline]
    fn join(mut self, other: Self) -> Self {
        // Unlike `min` and `max`, each of these is one instruction.
        for (low, other) in self.low.iter_mut().zip(other.low) {
            *low = if other < *low { other } else { *low };
        }
        for (high, other) in self.high.iter_mut().zip(other.high) {
            *high = if other > *high { other } else { *high };
        }
        self
    }

    fn girth(&self) -> f64 {
        (self.high[0] - self.low[0]) + (self.high[1] - self.low[1])
    }

    /// False only if the other box is off to the same side at both times.
    #[inline]
    fn meets(&self, other: &Self) -> bool {
        let beyond = |a: &Self, b: &Self, axis: usize| {
            (a.low[axis] > b.high[axis]) & (a.low[axis + 2] > b.high[axis + 2])
        };
        let apart = |axis| beyond(self, other, axis) | beyond(other, self, axis);
        !(apart(0) | apart(1))
    }

    fn at(&self, time: usize) -> Bounds {
        let corner = |c: &[f64; 4]| Point::new(c[2 * time], c[2 * time + 1]);
        Bounds::between(corner(&self.low), corner(&self.high))
    }
}

/// An edge at times 0 and 1.
///
/// Its cross product with a moving point's offset is quadratic in time, and a quadratic stays
/// between the least and the greatest of its Bernstein coefficients.
struct MovingEdge {
    tail: [Point; 2],
    normal: [Point; 2],
    /// At either time; in between it is no longer.
    greatest_length: f64,
    hull: Hull,
}

impl MovingEdge {
    fn new(tail: [Point; 2], head: [Point; 2]) -> Self {
        let normal = [(head[0] - tail[0]).turn_90(), (head[1] - tail[1]).turn_90()];
        let greatest_length = normal[0].hypot2().max(normal[1].hypot2()).sqrt();
        let margin = GRAZE * greatest_length;
        Self {
            tail,
            normal,
            greatest_length,
            hull: Hull::around(tail, margin).join(Hull::around(head, margin)),
        }
    }

    /// False only if the box stays clear of the edge.
    #[inline]
    fn may_meet(&self, other: &Hull) -> bool {
        if !self.hull.meets(other) {
            return false;
        }
        // Only a long edge is likely to pass by a box that its own box meets.
        if self.hull.girth() < other.girth() {
            return true;
        }
        let span = |i: usize, j: usize| other.at(i).span(self.tail[i], self.normal[j]);
        let (start, end, one, other) = (span(0, 0), span(1, 1), span(0, 1), span(1, 0));
        let left = start[0] > 0.0 && end[0] > 0.0 && one[0] + other[0] > 0.0;
        let right = start[1] < 0.0 && end[1] < 0.0 && one[1] + other[1] < 0.0;
        !(left || right)
    }

    /// False only if the point stays more than `sight` to one side of the edge's line.
    #[inline]
    fn may_pass(&self, point: [Point; 2], sight: f64) -> bool {
        let [n0, n1] = self.normal;
        let (p0, p1) = (point[0] - self.tail[0], point[1] - self.tail[1]);
        let (start, middle, end) = (n0.dot(p0), 0.5 * (n0.dot(p1) + n1.dot(p0)), n1.dot(p1));
        let (side, bound) = (start.signum(), sight * self.greatest_length);
        !((start * side > bound) & (middle * side > bound) & (end * side > bound))
    }
}
