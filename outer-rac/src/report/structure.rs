//! The crossing blocks and the planar embedding of a drawing, as JSON.

use formats::Graph;
use rac_verify::{Block, Corner, Drawing, Structure};

use crate::json::{self, Value};

/// Turns the indices of a [`Structure`] into ids.
#[derive(Clone, Copy)]
pub struct Names<'a> {
    pub graph: &'a Graph,
    pub drawing: &'a Drawing,
}

impl Names<'_> {
    fn ends(self, edges: &[u32]) -> impl Iterator<Item = [u32; 2]> {
        edges
            .iter()
            .map(|&edge| self.drawing.edges()[edge as usize])
    }

    fn edges(self, indices: &[u32]) -> impl Value {
        json::pairs(self.graph, self.ends(indices))
    }

    pub fn structure(self, structure: &Structure) -> impl Value {
        let graph = self.graph;
        let order = structure.outer_order();
        let order = json::long_array(graph, order, |&v| [v], move |&v| json::id(graph, v));
        let crossings = json::long_array(
            graph,
            structure.crossings(),
            move |pair| self.ends(pair).flatten(),
            move |pair| self.edges(pair),
        );
        let blocks = json::long_array(
            graph,
            structure.blocks(),
            move |block| {
                block
                    .slope_sets()
                    .into_iter()
                    .flat_map(move |set| self.ends(set))
                    .flatten()
            },
            move |block| self.block(block),
        );
        json::object(move |o| {
            o.put("edge_count", structure.edge_count())
                .put("edge_bound", structure.edge_bound())
                .put("outer_order", order)
                .put("crossing_graph", crossings)
                .put("blocks", blocks)
                .put("embedding", self.embedding(structure));
        })
    }

    fn block(self, block: Block) -> impl Value {
        json::object(move |o| {
            o.put("vertices", json::ids(self.graph, block.vertices()))
                .put(
                    "slope_sets",
                    json::array(block.slope_sets().map(|set| self.edges(set))),
                )
                .put(
                    "outline",
                    json::array(block.outline().iter().map(|c| self.corner(c))),
                )
                .put("bounded_edge_count", block.bounded_edge_count())
                .put("edge_bound", block.edge_bound());
        })
    }

    fn corner(self, corner: &Corner) -> impl Value {
        json::object(move |o| {
            match corner {
                Corner::Vertex(vertex) => o.put("vertex", json::id(self.graph, *vertex)),
                Corner::Crossing(edges) => o.put("crossing", self.edges(edges)),
            };
        })
    }

    fn embedding(self, structure: &Structure) -> impl Value {
        let embedding = structure.embedding();
        let rotation = move |vertex| {
            json::object(move |o| {
                o.put("vertex", json::id(self.graph, vertex)).put(
                    "clockwise",
                    json::ids(self.graph, embedding.neighbours(vertex)),
                );
            })
        };
        json::object(move |o| {
            let vertices = 0..self.graph.vertex_count() as u32;
            let around = |vertex| embedding.neighbours(vertex).iter().copied();
            let rotations = json::long_array(self.graph, vertices, around, rotation);
            o.put("faces", embedding.face_count())
                .put("components", embedding.component_count())
                .put("satisfies_euler", embedding.satisfies_euler())
                .put("rotations", rotations);
        })
    }
}
