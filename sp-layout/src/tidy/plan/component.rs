//! Connected components, each numbered in the order of the embedding.

use crate::{Embedding, Graph};

/// A connected graph whose vertices `0..size` stand round a circle in this order.
#[derive(Default)]
pub struct Component {
    /// The rank in the embedding of vertex 0.
    pub first_rank: usize,
    pub size: usize,
    /// Each with its lower end first, sorted.
    pub edges: Vec<[usize; 2]>,
    /// The corners `[u, z, w, v]` of each kite: `uw` crosses `zv`.
    pub kites: Vec<[usize; 4]>,
    /// The points that want less room than a vertex does, each with the gap that it wants.
    pub narrow: Vec<(usize, f64)>,
}

impl Component {
    pub fn split(graph: &Graph, embedding: &Embedding) -> Vec<Self> {
        let mut rank = vec![0; graph.vertex_count()];
        for (r, &v) in embedding.order().iter().enumerate() {
            rank[v as usize] = r;
        }
        let by_rank = |&[a, b]: &[u32; 2]| sorted([rank[a as usize], rank[b as usize]]);
        let mut edges: Vec<[usize; 2]> = graph.edges().iter().map(by_rank).collect();
        edges.sort_unstable();

        let mut edges = edges.into_iter().peekable();
        let mut components = Vec::new();
        let mut first_rank = 0;
        while first_rank < rank.len() {
            let mut component = Self {
                first_rank,
                size: 1,
                ..Self::default()
            };
            while let Some(edge) = edges.next_if(|edge| edge[0] < first_rank + component.size) {
                component.size = component.size.max(edge[1] - first_rank + 1);
                component.edges.push(edge.map(|r| r - first_rank));
            }
            first_rank += component.size;
            components.push(component);
        }
        for kite in embedding.kites() {
            let corners = [kite.u, kite.z, kite.w, kite.v].map(|v| rank[v as usize]);
            let after = components.partition_point(|c| c.first_rank <= corners[0]);
            let owner = &mut components[after - 1];
            owner.kites.push(corners.map(|r| r - owner.first_rank));
        }
        components
    }

    pub fn has_edge(&self, ends: [usize; 2]) -> bool {
        self.edges.binary_search(&sorted(ends)).is_ok()
    }

    /// Whether all four sides of the kite are edges.
    pub fn is_k4(&self, [u, z, w, v]: [usize; 4]) -> bool {
        [[u, z], [z, w], [w, v], [u, v]]
            .into_iter()
            .all(|side| self.has_edge(side))
    }

    /// The crossed edges, sorted.
    pub fn diagonals(&self) -> Vec<[usize; 2]> {
        let both = |&[u, z, w, v]: &[usize; 4]| [[u, w], [z, v]];
        let mut diagonals: Vec<_> = self.kites.iter().flat_map(both).collect();
        diagonals.sort_unstable();
        diagonals
    }
}

pub fn sorted([a, b]: [usize; 2]) -> [usize; 2] {
    [a.min(b), a.max(b)]
}
