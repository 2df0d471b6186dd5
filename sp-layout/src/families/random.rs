//! Seeded random graphs. Neither family is sampled uniformly.

use super::error::{FamilyError, MAX_VERTICES, within};
use super::graph;
use crate::Graph;

/// Where a random graph grows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Nesting {
    /// Anywhere, which gives a bushy SPQR-tree.
    #[default]
    Shallow,
    /// Only on the newest part, which gives an SPQR-tree of depth proportional to its size.
    Deep,
}

/// A biconnected series-parallel graph with `n` vertices whose highest degree is exactly `degree`,
/// or `n − 1` if that is less.
///
/// It grows from a triangle by subdividing an edge or laying a path of two edges beside one.
///
/// # Errors
/// If `n` is below 3 or above [`MAX_VERTICES`], or `degree` is below 2.
pub fn series_parallel(
    n: usize,
    degree: usize,
    nesting: Nesting,
    seed: u64,
) -> Result<Graph, FamilyError> {
    within("the number of vertices", n, 3, MAX_VERTICES)?;
    let mut growth = Growth {
        edges: vec![[0, 1], [0, 2], [2, 1]],
        degrees: vec![2; 3],
        highest: within("the highest degree", degree.min(n - 1), 2, MAX_VERTICES)?,
        dice: Dice(seed),
    };
    growth.raise_hub();
    let mut tip = growth.edges.len() - 1;
    while growth.degrees.len() < n {
        match nesting {
            Nesting::Shallow => growth.grow_anywhere(),
            Nesting::Deep => tip = growth.grow_at(tip, n),
        }
    }
    Ok(graph(n as u32, growth.edges))
}

/// A series-parallel graph in the making. Edges are named by their index.
struct Growth {
    edges: Vec<[u32; 2]>,
    degrees: Vec<u32>,
    highest: u32,
    dice: Dice,
}

impl Growth {
    /// Gives vertex 0 the highest degree. Its neighbours' degrees never pass its own.
    fn raise_hub(&mut self) {
        let mut spokes = vec![0, 1];
        while self.degrees[0] < self.highest {
            let spoke = spokes[self.dice.below(spokes.len())];
            spokes.push(self.add_path(spoke)[0]);
        }
    }

    fn grow_anywhere(&mut self) {
        let edge = self.dice.below(self.edges.len());
        if self.has_room(edge) && self.dice.below(5) > 0 {
            self.add_path(edge);
        } else {
            self.subdivide(edge);
        }
    }

    /// Grows at `tip`, to at most `n` vertices, and returns the next tip.
    fn grow_at(&mut self, tip: usize, n: usize) -> usize {
        let halves = if self.has_room(tip) {
            let halves = self.add_path(tip);
            // A third or fourth path between the same poles is what forces crossings.
            if self.degrees.len() < n && self.has_room(tip) && self.dice.below(4) == 0 {
                self.add_path(tip);
            }
            if self.degrees.len() < n && self.dice.below(3) == 0 {
                self.subdivide(tip);
            }
            halves
        } else {
            self.subdivide(tip)
        };
        match halves.map(|half| self.has_room(half)) {
            [true, false] => halves[0],
            [false, true] => halves[1],
            _ => halves[self.dice.below(2)],
        }
    }

    fn has_room(&self, edge: usize) -> bool {
        let ends = self.edges[edge];
        ends.iter()
            .all(|&v| self.degrees[v as usize] < self.highest)
    }

    /// Lays a path of two edges beside `edge`, and returns them.
    fn add_path(&mut self, edge: usize) -> [usize; 2] {
        for v in self.edges[edge] {
            self.degrees[v as usize] += 1;
        }
        self.edges.push(self.edges[edge]);
        self.subdivide(self.edges.len() - 1)
    }

    /// Puts a new vertex on `edge`, and returns the halves.
    fn subdivide(&mut self, edge: usize) -> [usize; 2] {
        let middle = self.degrees.len() as u32;
        self.degrees.push(2);
        let end = std::mem::replace(&mut self.edges[edge][1], middle);
        self.edges.push([middle, end]);
        [edge, self.edges.len() - 1]
    }
}

/// An outer-1-planar graph with `n` vertices: K4s and triangles, each glued to an outer edge of
/// the earlier ones. Each edge is then removed with a chance of `removed_percent` in 100; with
/// none removed, the graph is biconnected.
///
/// # Errors
/// If `n` is below 3 or above [`MAX_VERTICES`], or `removed_percent` is above 100.
pub fn outer_1_planar(
    n: usize,
    removed_percent: usize,
    nesting: Nesting,
    seed: u64,
) -> Result<Graph, FamilyError> {
    let n = within("the number of vertices", n, 3, MAX_VERTICES)?;
    within("the percentage of edges removed", removed_percent, 0, 100)?;
    let mut dice = Dice(seed);
    let mut edges = vec![[0, 1]];
    let mut outer = edges.clone();
    let mut next = 2;
    while next < n {
        let [u, v] = outer.swap_remove(dice.below(outer.len()));
        if nesting == Nesting::Deep {
            outer.clear();
        }
        if next + 1 < n && dice.below(2) == 0 {
            let [z, w] = [next, next + 1];
            edges.extend([[u, z], [z, w], [w, v], [u, w], [z, v]]);
            outer.extend([[u, z], [z, w], [w, v]]);
            next += 2;
        } else {
            edges.extend([[u, next], [next, v]]);
            outer.extend([[u, next], [next, v]]);
            next += 1;
        }
    }
    edges.retain(|_| dice.below(100) >= removed_percent);
    Ok(graph(n, edges))
}

/// The wyrand generator. It is spelled out so that no dependency's update changes a seed's graph.
struct Dice(u64);

impl Dice {
    /// A number in `0..bound`.
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0xa076_1d64_78bd_642f);
        let product = u128::from(self.0) * u128::from(self.0 ^ 0xe703_7ed1_a0b4_28db);
        let word = (product >> 64) as u64 ^ product as u64;
        ((u128::from(word) * bound as u128) >> 64) as usize
    }
}
