//! What the paper's topological results say about one outer-RAC drawing.

mod blocks;
mod embedding;
mod map;

use blocks::Blocks;
pub use blocks::{Block, Corner};
pub use embedding::PlanarEmbedding;
use map::Map;
use petgraph::graph::UnGraph;

use crate::{Drawing, Fault, Options, Report, most_edges, verify::verify_observed, verify_with};

/// The crossing graph of an outer-RAC drawing, its blocks, and a planar embedding of the graph.
///
/// ```
/// use rac_verify::{Drawing, Structure};
///
/// let square = vec![[0, 0], [0, 1], [1, 1], [1, 0]];
/// let k4 = vec![[0, 1], [1, 2], [2, 3], [3, 0], [0, 2], [1, 3]];
/// let structure = Structure::of(&Drawing::from_i64(square, k4)?)?;
///
/// let block = structure.blocks().next().unwrap();
/// assert_eq!(block.slope_sets(), [[4], [5]]);
/// assert_eq!((block.bounded_edge_count(), block.edge_bound()), (6, 6));
/// assert!(structure.embedding().satisfies_euler());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Structure {
    edge_count: usize,
    crossings: Vec<[u32; 2]>,
    outer_order: Vec<u32>,
    blocks: Blocks,
    embedding: PlanarEmbedding,
}

/// Why a drawing has no [`Structure`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum StructureError {
    /// The drawing is not outer-RAC; this is its first fault.
    NotOuterRac(Fault),
    /// It has this many crossings, more than [`Structure::MAX_CROSSINGS`].
    TooManyCrossings(u64),
    /// It has no fault but this many bends, and the paper's theorems need straight edges.
    Bends(usize),
}

impl StructureError {
    /// The error in plain words, with the caller's names for the vertices.
    pub fn explain(&self, name: &dyn Fn(u32) -> String) -> String {
        match self {
            Self::NotOuterRac(fault) => {
                format!("the drawing is not outer-RAC: {}", fault.explain(name))
            }
            Self::TooManyCrossings(count) => format!(
                "the drawing is outer-RAC, but has {count} crossings, and its structure is worked \
                 out for at most {}",
                Structure::MAX_CROSSINGS
            ),
            Self::Bends(count) => format!(
                "the drawing has {count} bend{}, and only straight edges have a structure",
                if *count == 1 { "" } else { "s" }
            ),
        }
    }
}

impl std::fmt::Display for StructureError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.explain(&|v| v.to_string()))
    }
}

/// Does the work of [`verify_with`](crate::verify_with) and [`Structure::of`] in one plane sweep.
pub fn verify_with_structure(
    drawing: &Drawing,
    options: &Options,
) -> (Report, Result<Structure, StructureError>) {
    if drawing.bend_count() > 0 {
        let report = verify_with(drawing, options);
        let error = match report.is_outer_rac_but_for_bends() {
            true => StructureError::Bends(report.bend_count()),
            false => StructureError::NotOuterRac(report.faults()[0]),
        };
        return (report, Err(error));
    }
    let mut map = Map::new(drawing);
    let report = verify_observed(drawing, options, &mut map);
    let structure = if !report.is_outer_rac() {
        Err(StructureError::NotOuterRac(report.faults()[0]))
    } else if map.overflowed {
        Err(StructureError::TooManyCrossings(report.crossing_count()))
    } else {
        Ok(Structure::new(map))
    };
    (report, structure)
}

impl Structure {
    /// The most crossings that a structure holds. Each takes 24 bytes while it is worked out.
    pub const MAX_CROSSINGS: usize = 10_000_000;

    /// Verifies `drawing` and works out its structure, in O(n + m + crossings) memory.
    pub fn of(drawing: &Drawing) -> Result<Self, StructureError> {
        verify_with_structure(drawing, &Options::default().fault_limit(1)).1
    }

    fn new(map: Map) -> Self {
        let (outer_order, exits) = map.outer_walk();
        let (blocks, membership) = Blocks::find(&map);
        let embedding = PlanarEmbedding::new(&map, &membership, &exits);
        let edge_count = map.end_count() / 2;
        let mut crossings = map.crossings;
        crossings.iter_mut().for_each(|pair| pair.sort_unstable());
        Self {
            edge_count,
            crossings,
            outer_order,
            blocks,
            embedding,
        }
    }

    /// The pairs of edges that cross, as indices with the lower first.
    pub fn crossings(&self) -> &[[u32; 2]] {
        &self.crossings
    }

    /// The graph whose node `i` is edge `i` of the drawing, and whose edges are the
    /// [crossings](Self::crossings).
    pub fn crossing_graph(&self) -> UnGraph<(), ()> {
        let mut graph = UnGraph::with_capacity(self.edge_count, self.crossings.len());
        for _ in 0..self.edge_count {
            graph.add_node(());
        }
        graph.extend_with_edges(self.crossings.iter().map(|&[a, b]| (a, b)));
        graph
    }

    /// The components of the crossing graph, from left to right. An uncrossed edge is in none.
    pub fn blocks(&self) -> impl ExactSizeIterator<Item = Block<'_>> {
        self.blocks.iter()
    }

    /// Every vertex once, clockwise around the outer cell, with parts that do not touch one after
    /// another. Two edges cross exactly if their ends alternate in this order.
    pub fn outer_order(&self) -> &[u32] {
        &self.outer_order
    }

    /// The embedding of the paper's first theorem: the second [slope set](Block::slope_sets) of
    /// each block is mirrored into the outer cell, and all other edges stay as they are.
    pub fn embedding(&self) -> &PlanarEmbedding {
        &self.embedding
    }

    /// The number of edges of the drawing.
    pub fn edge_count(&self) -> usize {
        self.edge_count
    }

    /// The paper's bound on [`edge_count`](Self::edge_count); see [`most_edges`].
    pub fn edge_bound(&self) -> usize {
        most_edges(self.outer_order.len())
    }
}
