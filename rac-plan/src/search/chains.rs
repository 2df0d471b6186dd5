//! Cuts long paths short for the search of an order, and puts their vertices back afterwards.

use super::piece::Piece;
use crate::{adjacency::Adjacency, embedding::ranks};

/// A graph in which no path of vertices of degree 2 is longer than a limit.
pub(super) struct Shortened {
    pub piece: Piece,
    /// Each path that was cut, from the last two vertices that it kept to its end.
    tails: Vec<Vec<u32>>,
}

impl Shortened {
    /// `graph` must be connected and no cycle, and `most` at least 2.
    pub fn new(graph: &Adjacency, most: usize) -> Self {
        let is_inner = |vertex: u32| graph.degree(vertex) == 2;
        let (mut edges, mut tails) = (Vec::new(), Vec::new());
        for start in graph.vertices().filter(|&vertex| !is_inner(vertex)) {
            for &second in graph.neighbours(start) {
                let mut path = vec![start, second];
                while let &[.., before, last] = &path[..]
                    && let &[a, b] = graph.neighbours(last)
                {
                    path.push(a ^ b ^ before);
                }
                let end = path[path.len() - 1];
                // Each path is walked from both ends.
                if (start, second) > (end, path[path.len() - 2]) {
                    continue;
                }
                if path.len() > most + 2 {
                    tails.push(path[most - 1..].to_vec());
                    path.splice(most + 1.., [end]);
                }
                edges.extend(path.array_windows().copied());
            }
        }
        let piece = Piece::new(edges);
        Self { piece, tails }
    }

    /// An order of the whole graph without the vertices that were cut.
    pub fn restrict(&self, order: &[u32]) -> Vec<u32> {
        let number = |name: &u32| self.piece.names.binary_search(name).ok();
        order.iter().filter_map(number).map(|v| v as u32).collect()
    }

    /// An order of the whole graph with the same crossings: the vertices that were cut follow the
    /// last that was kept, on the side that faces the end of their path.
    pub fn restore(&self, order: &[u32]) -> Vec<u32> {
        let rank = ranks(order);
        let place = |name: u32| rank[self.piece.number(name) as usize];
        let mut runs: Vec<Vec<u32>> = order.iter().map(|&v| vec![self.piece.name(v)]).collect();
        for tail in &self.tails {
            let [before, kept, end] = [tail[0], tail[1], tail[tail.len() - 1]].map(place);
            let run = &mut runs[kept as usize];
            run.extend(&tail[2..tail.len() - 1]);
            if before.wrapping_sub(kept) < end.wrapping_sub(kept) {
                run.reverse();
            }
        }
        runs.concat()
    }
}
