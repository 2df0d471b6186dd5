//! The connected components of the crossing graph, and their outlines.

use super::map::{Dart, Map};
use crate::{Drawing, IBig, RationalPoint};

/// A corner of a block's [outline](Block::outline).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Corner {
    /// A vertex.
    Vertex(u32),
    /// The crossing of two edges, the lower index first.
    Crossing([u32; 2]),
}

impl Corner {
    /// Where the corner is.
    ///
    /// # Panics
    /// May do so if the corner is from another drawing.
    pub fn point(self, drawing: &Drawing) -> RationalPoint {
        match self {
            Self::Vertex(vertex) => RationalPoint {
                numerators: drawing.point(vertex),
                denominator: IBig::ONE,
            },
            Self::Crossing(edges) => drawing.crossing_point(edges).expect("the edges cross"),
        }
    }
}

/// A largest set of two or more edges that crossings connect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block<'a> {
    slope_sets: [&'a [u32]; 2],
    vertices: &'a [u32],
    outline: &'a [Corner],
}

impl<'a> Block<'a> {
    /// The edges by slope, as ascending indices. Every crossing has one edge from each set.
    pub fn slope_sets(&self) -> [&'a [u32]; 2] {
        self.slope_sets
    }

    /// The ends of the edges, clockwise from the leftmost.
    pub fn vertices(&self) -> &'a [u32] {
        self.vertices
    }

    /// A clockwise polygon through the [vertices](Self::vertices) that holds the block's edges
    /// and has no other vertex or edge inside.
    ///
    /// From one vertex to the next it follows the uncrossed edge that joins them or, if there is
    /// none, the block's own edges, turning at each crossing. It never crosses itself, but runs
    /// out and back along a free end, so stroke it as well as filling it.
    pub fn outline(&self) -> &'a [Corner] {
        self.outline
    }

    /// The number of edges in both slope sets.
    pub fn edge_count(&self) -> usize {
        self.slope_sets[0].len() + self.slope_sets[1].len()
    }

    /// The number of edges of the paper's bounded block: these, and a cycle through the vertices.
    pub fn bounded_edge_count(&self) -> usize {
        self.edge_count() + self.vertices.len()
    }

    /// The paper's bound on [`bounded_edge_count`](Self::bounded_edge_count), 2n − 2.
    pub fn edge_bound(&self) -> usize {
        2 * self.vertices.len() - 2
    }
}

/// Where a block's parts start in the arrays of [`Blocks`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Offsets {
    edges: [usize; 2],
    vertices: usize,
    corners: usize,
}

/// All blocks, in flat arrays.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Blocks {
    /// By block, and one past the last.
    offsets: Vec<Offsets>,
    edges: [Vec<u32>; 2],
    vertices: Vec<u32>,
    corners: Vec<Corner>,
}

/// For each dart at a vertex, the block and slope set of its edge.
pub(super) struct Membership(Vec<u32>);

impl Membership {
    const NONE: u32 = 0;

    /// Blocks count from 1 here; an uncrossed edge has 0.
    fn block(&self, end: Dart) -> u32 {
        self.0[end] / 2
    }

    /// An uncrossed edge counts as being in set 0.
    pub fn slope_set(&self, end: Dart) -> usize {
        self.0[end] as usize % 2
    }
}

impl Blocks {
    pub fn find(map: &Map) -> (Self, Membership) {
        let mut blocks = Self::default();
        blocks.offsets.push(Offsets::default());
        let mut membership = Membership(vec![Membership::NONE; map.end_count()]);
        let mut pending = Vec::new();
        // In this order a block is met at the topmost edge of its leftmost vertex.
        for first in 0..map.end_count() {
            if membership.0[first] == Membership::NONE && map.is_crossed(first) {
                pending.push((first, 2 * blocks.offsets.len() as u32));
                blocks.gather_edges(map, &mut membership, &mut pending);
                blocks.trace_outline(map, &membership, first);
                blocks.close();
            }
        }
        (blocks, membership)
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Block<'_>> {
        self.offsets.array_windows().map(|[from, to]| Block {
            slope_sets: [0, 1].map(|set| &self.edges[set][from.edges[set]..to.edges[set]]),
            vertices: &self.vertices[from.vertices..to.vertices],
            outline: &self.corners[from.corners..to.corners],
        })
    }

    /// Searches the crossing graph from the pending edge; each crossing changes the slope set.
    fn gather_edges(
        &mut self,
        map: &Map,
        membership: &mut Membership,
        pending: &mut Vec<(Dart, u32)>,
    ) {
        let mut join = |end: Dart, label: u32| {
            let is_new = membership.0[end] == Membership::NONE;
            if is_new {
                membership.0[end] = label;
                membership.0[map.mate(end)] = label;
                self.edges[label as usize % 2].push(map.edge(end));
            }
            is_new
        };
        pending.retain(|&(end, label)| join(end, label));
        while let Some((end, label)) = pending.pop() {
            let others = map.crossers(end).map(|edge| (map.start(edge), label ^ 1));
            pending.extend(others.filter(|&(end, label)| join(end, label)));
        }
    }

    fn trace_outline(&mut self, map: &Map, membership: &Membership, first: Dart) {
        let mut leaving = first;
        loop {
            self.vertices.push(map.vertex(leaving));
            self.corners.push(Corner::Vertex(map.vertex(leaving)));
            let without_detour = self.corners.len();
            let mut arriving = map.twin(leaving);
            while let Some(index) = map.crossing(arriving) {
                let [a, b] = map.crossings[index];
                self.corners.push(Corner::Crossing([a.min(b), a.max(b)]));
                arriving = map.twin(map.clockwise(arriving));
            }
            let beside = map.anticlockwise(leaving);
            if !map.is_crossed(beside) && map.node(map.mate(beside)) == map.node(arriving) {
                self.corners.truncate(without_detour);
            }
            leaving = next_in_block(map, membership, arriving);
            if leaving == first {
                return;
            }
        }
    }

    fn close(&mut self) {
        let from = self.offsets[self.offsets.len() - 1];
        for (edges, start) in self.edges.iter_mut().zip(from.edges) {
            edges[start..].sort_unstable();
        }
        self.offsets.push(Offsets {
            edges: self.edges.each_ref().map(Vec::len),
            vertices: self.vertices.len(),
            corners: self.corners.len(),
        });
    }
}

/// The next dart of the same block clockwise from the one by which the outline arrives.
///
/// A block's darts at a vertex are consecutive and at most four, so going back through them is
/// quick where going on past those of a hub's other blocks would not be.
fn next_in_block(map: &Map, membership: &Membership, arriving: Dart) -> Dart {
    let in_block = |end: Dart| membership.block(end) == membership.block(arriving);
    if in_block(map.clockwise(arriving)) {
        return map.clockwise(arriving);
    }
    let mut end = arriving;
    while in_block(map.anticlockwise(end)) {
        end = map.anticlockwise(end);
    }
    end
}
