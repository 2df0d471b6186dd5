//! Shortest paths along the springs.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::springs::Spring;

/// Dijkstra's search, with buffers that are reused from source to source.
pub struct Paths {
    neighbours: Vec<Vec<(usize, f64)>>,
    /// Infinite between searches.
    distance: Vec<f64>,
    /// The bits of positive floats are ordered as the floats are.
    queue: BinaryHeap<Reverse<(u64, usize)>>,
    found: Vec<(usize, f64)>,
}

impl Paths {
    pub fn new(size: usize, springs: &[Spring]) -> Self {
        let mut neighbours = vec![Vec::new(); size];
        for &Spring {
            ends: [a, b], rest, ..
        } in springs
        {
            neighbours[a].push((b, rest));
            neighbours[b].push((a, rest));
        }
        Self {
            neighbours,
            distance: vec![f64::INFINITY; size],
            queue: BinaryHeap::new(),
            found: Vec::new(),
        }
    }

    /// At most `limit` vertices nearest to `source`, with their distances. Vertices at one
    /// distance are all taken or all left, which keeps symmetric graphs symmetric.
    pub fn nearest(&mut self, source: usize, limit: usize) -> &[(usize, f64)] {
        self.found.clear();
        self.distance[source] = 0.0;
        self.queue.push(Reverse((0, source)));
        while let Some(Reverse((bits, v))) = self.queue.pop() {
            let distance = f64::from_bits(bits);
            if distance > self.distance[v] {
                continue;
            }
            self.found.push((v, distance));
            if self.found.len() > limit {
                break;
            }
            // A hub would use up the limit on its own.
            if self.neighbours[v].len() > limit {
                continue;
            }
            for &(w, length) in &self.neighbours[v] {
                if distance + length < self.distance[w] {
                    self.distance[w] = distance + length;
                    self.queue.push(Reverse((self.distance[w].to_bits(), w)));
                }
            }
        }
        let queued = self.queue.drain().map(|entry| entry.0.1);
        for v in queued.chain(self.found.iter().map(|entry| entry.0)) {
            self.distance[v] = f64::INFINITY;
        }
        if let Some(&(_, cut)) = self.found.get(limit) {
            self.found.retain(|entry| entry.1 < cut - 1e-9);
        }
        &self.found
    }
}
