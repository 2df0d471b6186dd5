//! A subgraph with numbers of its own.

use crate::graph::Graph;

pub(super) struct Piece {
    pub graph: Graph,
    /// The outer number of each vertex, ascending.
    pub names: Vec<u32>,
}

impl Piece {
    pub fn new(mut edges: Vec<[u32; 2]>) -> Self {
        let mut names = edges.as_flattened().to_vec();
        names.sort_unstable();
        names.dedup();
        for end in edges.as_flattened_mut() {
            *end = names.partition_point(|name| name < end) as u32;
        }
        let graph = Graph::new(names.len(), edges).expect("a subgraph is within the limits");
        Self { graph, names }
    }

    pub fn name(&self, vertex: u32) -> u32 {
        self.names[vertex as usize]
    }

    /// The inverse of [`Self::name`].
    pub fn number(&self, name: u32) -> u32 {
        self.names.partition_point(|&other| other < name) as u32
    }

    pub fn named(&self, vertices: &[u32]) -> Vec<u32> {
        vertices.iter().map(|&vertex| self.name(vertex)).collect()
    }
}
