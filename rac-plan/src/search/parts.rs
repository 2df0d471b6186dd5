//! The graph as parts that share only cut vertices, each with an order of its own.

use spqr::Blocks;

use super::piece::Piece;
use crate::{graph::Graph, groups::Groups, plan::Plan};

/// A block, or several that had to be searched together.
pub(super) struct Part {
    pub edges: Vec<u32>,
    /// A passing order, once there is one.
    pub ring: Option<Vec<u32>>,
}

pub(super) struct Parts<'a> {
    graph: &'a Graph,
    pub all: Vec<Part>,
}

impl<'a> Parts<'a> {
    /// The blocks, the smallest first.
    pub fn new(graph: &'a Graph) -> Self {
        let blocks = Blocks::from_edges(graph.vertex_count(), graph.edges())
            .expect("a `Graph` is within spqr's limits");
        let part = |block| Part {
            edges: blocks.edges(block).collect(),
            ring: (blocks.edges(block).len() <= 3).then(|| blocks.vertices(block).collect()),
        };
        let mut all: Vec<Part> = blocks.iter().map(part).collect();
        all.sort_by_key(|part| part.edges.len());
        Self { graph, all }
    }

    pub fn piece(&self, part: usize) -> Piece {
        let edges = self.all[part].edges.iter();
        Piece::new(edges.map(|&e| self.graph.edges()[e as usize]).collect())
    }

    /// The parts that have no order yet.
    pub fn open(&self) -> Vec<usize> {
        let is_open = |&part: &usize| self.all[part].ring.is_none();
        (0..self.all.len()).filter(is_open).collect()
    }

    /// Makes one part, without an order, of those that a negative cycle of `plan` runs through.
    /// The cycle also passes every edge round a cut vertex, but a part that it only brushes there
    /// can be made as narrow as need be, and stays apart.
    pub fn merge(&mut self, cycle: &[u32], plan: &Plan) {
        let ends = |&edge: &u32| self.graph.edges()[edge as usize];
        let mut is_on_cycle = vec![false; self.graph.edges().len()];
        cycle.iter().for_each(|&e| is_on_cycle[e as usize] = true);
        let on_cycle = |part: &Part| -> Vec<u32> {
            let edges = part.edges.iter().copied();
            edges.filter(|&e| is_on_cycle[e as usize]).collect()
        };
        let vertices = |edges: &[u32]| Piece::new(edges.iter().map(ends).collect()).names;
        let mut parts_at = vec![0_u32; self.graph.vertex_count()];
        for vertex in self.all.iter().flat_map(|part| vertices(&on_cycle(part))) {
            parts_at[vertex as usize] += 1;
        }
        let matters = |part: &mut Part| {
            let edges = on_cycle(part);
            let shared = (vertices(&edges).into_iter()).filter(|&v| parts_at[v as usize] > 1);
            shared.count() > 1 || edges.iter().any(|&edge| !plan.route(edge).is_empty())
        };
        let merged = self.all.extract_if(.., matters);
        let edges = merged.flat_map(|part| part.edges).collect();
        self.all.push(Part { edges, ring: None });
    }

    /// An order of the whole graph in which no two parts cross: each ring follows the cut vertex
    /// by which it is reached.
    pub fn order(&self) -> Vec<u32> {
        let n = self.graph.vertex_count();
        let ring = |part: u32| self.all[part as usize].ring.as_deref().unwrap_or_default();
        let places = (0..self.all.len() as u32).flat_map(|part| {
            let numbered = ring(part).iter().enumerate();
            numbered.map(move |(place, &vertex)| (vertex, (part, place)))
        });
        let places = Groups::new(n, places);
        let (mut is_placed, mut is_entered) = (vec![false; n], vec![false; self.all.len()]);
        let mut order = Vec::with_capacity(n);
        let mut stack: Vec<u32> = (0..n as u32).rev().collect();
        while let Some(vertex) = stack.pop() {
            if std::mem::replace(&mut is_placed[vertex as usize], true) {
                continue;
            }
            order.push(vertex);
            for &(part, place) in places.get(vertex) {
                if !std::mem::replace(&mut is_entered[part as usize], true) {
                    let (before, after) = ring(part).split_at(place);
                    stack.extend(after[1..].iter().chain(before).rev());
                }
            }
        }
        order
    }
}
