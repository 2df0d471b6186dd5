//! A graph of few enough vertices and edges that a set of either fits in a number.

pub(in crate::search) const MAX_VERTICES: usize = 64;
pub(in crate::search) const MAX_EDGES: usize = 128;

/// A set of vertices, or of the gaps of a ring.
pub(super) type Set = u64;
pub(super) type Edges = u128;

pub(super) fn members(mut set: Set) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros())?;
        set &= set - 1;
        Some(first as usize)
    })
}

pub(super) fn edges_in(mut set: Edges) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros())?;
        set &= set - 1;
        Some(first as usize % MAX_EDGES)
    })
}

/// Part of a graph, with vertices below [`MAX_VERTICES`].
#[derive(Clone, Default)]
pub(in crate::search) struct Excerpt {
    pub edges: Vec<[u32; 2]>,
    /// Pairs that are joined by a path through the rest of the graph, which is never placed.
    pub links: Vec<[u32; 2]>,
}

pub(super) struct Small {
    pub ends: Vec<[u8; 2]>,
    /// The vertices that have an edge or a link.
    pub vertices: Set,
    pub neighbours: [Set; MAX_VERTICES],
    pub linked: [Set; MAX_VERTICES],
    /// The edges at each vertex.
    pub at: [Edges; MAX_VERTICES],
}

impl Small {
    pub fn new(Excerpt { edges, links }: &Excerpt) -> Self {
        let mut graph = Self {
            ends: edges.iter().map(|edge| edge.map(|v| v as u8)).collect(),
            vertices: 0,
            neighbours: [0; MAX_VERTICES],
            linked: [0; MAX_VERTICES],
            at: [0; MAX_VERTICES],
        };
        for (edge, &[a, b]) in edges.iter().enumerate() {
            for (from, to) in [(a, b), (b, a)] {
                graph.vertices |= 1 << from;
                graph.neighbours[from as usize] |= 1 << to;
                graph.at[from as usize] |= 1 << edge;
            }
        }
        for (from, to) in links.iter().flat_map(|&[a, b]| [(a, b), (b, a)]) {
            graph.vertices |= 1 << from;
            graph.linked[from as usize] |= 1 << to;
        }
        graph
    }

    /// The vertices that an edge or a link leads to.
    pub fn near(&self, vertex: usize) -> Set {
        self.neighbours[vertex] | self.linked[vertex]
    }

    pub fn ends_of(&self, edge: usize) -> Set {
        let [a, b] = self.ends[edge];
        1 << a | 1 << b
    }

    /// The other edges that share an end with `edge`.
    pub fn touching(&self, edge: usize) -> Edges {
        let [a, b] = self.ends[edge].map(|end| usize::from(end) % MAX_VERTICES);
        self.at[a] ^ self.at[b]
    }

    pub fn edge_between(&self, a: usize, b: usize) -> usize {
        (self.at[a] & self.at[b]).trailing_zeros() as usize
    }
}
