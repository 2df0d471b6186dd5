//! Recognises a subdivided K5 or K3,3.

use std::fmt;

use super::shapes::{Misfit, Subgraph};

/// One of the two graphs of Kuratowski's theorem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kuratowski {
    /// Five vertices, all joined.
    K5,
    /// Three vertices, each joined to three others.
    K33,
}

impl fmt::Display for Kuratowski {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::K5 => "K5",
            Self::K33 => "K3,3",
        })
    }
}

/// A K5 or K3,3 whose edges have become paths that meet only at their ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subdivision {
    graph: Kuratowski,
    /// The last is unused for K5.
    branch: [u32; 6],
    /// The vertices of all paths; path `i` is `steps[bounds[i]..bounds[i + 1]]`.
    steps: Vec<u32>,
    bounds: [usize; 11],
}

impl Subdivision {
    /// The graph that is subdivided.
    pub fn graph(&self) -> Kuratowski {
        self.graph
    }

    /// The five vertices of the K5, or the six of the K3,3 with one side first.
    pub fn branch_vertices(&self) -> &[u32] {
        match self.graph {
            Kuratowski::K5 => &self.branch[..5],
            Kuratowski::K33 => &self.branch,
        }
    }

    /// The ten or nine paths with both their ends, each from the earlier of its
    /// [branch vertices](Self::branch_vertices) to the later, and ordered likewise.
    pub fn paths(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        (0..self.graph.edges().len()).map(|i| &self.steps[self.bounds[i]..self.bounds[i + 1]])
    }

    pub(super) fn trace(subgraph: &Subgraph) -> Result<Self, Misfit> {
        subgraph.allow_degrees(&[2, 3, 4])?;
        let (graph, branch) = find_branch_vertices(subgraph).ok_or(Misfit::Shape)?;
        let mut far_ends = [[None; 4]; 6];
        for (ends, &from) in far_ends.iter_mut().zip(&branch) {
            for (end, &next) in ends.iter_mut().zip(subgraph.neighbours(from)) {
                *end = walk(subgraph, from, next).last();
            }
        }
        let mut steps = Vec::with_capacity(subgraph.edge_count + 10);
        let mut bounds = [0; 11];
        for (&[from, to], bound) in graph.edges().iter().zip(&mut bounds[1..]) {
            let exit = far_ends[from]
                .iter()
                .position(|&end| end == Some(branch[to]));
            let next = subgraph.neighbours(branch[from])[exit.ok_or(Misfit::Shape)?];
            steps.push(branch[from]);
            steps.extend(walk(subgraph, branch[from], next));
            *bound = steps.len();
        }
        // Paths between different pairs share no edge, so this says that none is left over.
        if steps.len() != subgraph.edge_count + graph.edges().len() {
            return Err(Misfit::Shape);
        }
        Ok(Self {
            graph,
            branch,
            steps,
            bounds,
        })
    }
}

impl Kuratowski {
    #[rustfmt::skip]
    fn edges(self) -> &'static [[usize; 2]] {
        match self {
            Self::K5 => &[[0, 1], [0, 2], [0, 3], [0, 4], [1, 2], [1, 3], [1, 4], [2, 3], [2, 4], [3, 4]],
            Self::K33 => &[[0, 3], [0, 4], [0, 5], [1, 3], [1, 4], [1, 5], [2, 3], [2, 4], [2, 5]],
        }
    }
}

/// The only graph and order of branch vertices that the degrees leave possible.
fn find_branch_vertices(subgraph: &Subgraph) -> Option<(Kuratowski, [u32; 6])> {
    if let Some(mut branch) = subgraph.exactly::<6>(3) {
        let first = branch[0];
        let end = |i: usize| walk(subgraph, first, subgraph.neighbours(first)[i]).last();
        let other_side = [end(0)?, end(1)?, end(2)?];
        branch.sort_by_key(|vertex| other_side.contains(vertex));
        return Some((Kuratowski::K33, branch));
    }
    let [a, b, c, d, e] = subgraph.exactly(4)?;
    Some((Kuratowski::K5, [a, b, c, d, e, e]))
}

/// The vertices from `next` on, away from the branch vertex `from`, up to another branch vertex.
fn walk(subgraph: &Subgraph, from: u32, next: u32) -> impl Iterator<Item = u32> {
    let onward = |&(previous, vertex): &(u32, u32)| match *subgraph.neighbours(vertex) {
        [a, b] => Some((vertex, if a == previous { b } else { a })),
        _ => None,
    };
    std::iter::successors(Some((from, next)), onward).map(|(_, vertex)| vertex)
}
