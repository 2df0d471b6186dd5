//! Shortest paths along the springs.

use std::{cmp::Reverse, collections::BinaryHeap};

use rac_plan::Groups;

use super::springs::Spring;

/// Dijkstra's search, with buffers that are reused from source to source.
pub struct Paths {
    neighbours: Groups<(usize, f64)>,
    /// Infinite between searches.
    distance: Vec<f64>,
    /// The bits of positive floats are ordered as the floats are.
    queue: BinaryHeap<Reverse<(u64, usize)>>,
    found: Vec<(usize, f64)>,
    /// The vertices that wait, by the whole part of their distance.
    buckets: Vec<Vec<(usize, f64)>>,
}

impl Paths {
    pub fn new(size: usize, springs: &[Spring]) -> Self {
        let both_ways = springs.iter().flat_map(
            |&Spring {
                 ends: [a, b], rest, ..
             }| { [(a as u32, (b, rest)), (b as u32, (a, rest))] },
        );
        Self {
            neighbours: Groups::new(size, both_ways),
            buckets: Vec::new(),
            distance: vec![f64::INFINITY; size],
            queue: BinaryHeap::new(),
            found: Vec::new(),
        }
    }

    /// The distance to every vertex. Hardly a spring is shorter than 1, so the vertices of one
    /// bucket may be taken in any order, and hardly any is taken twice.
    pub fn distances_from(&mut self, source: usize) -> Vec<f64> {
        let mut distances = self.distance.clone();
        distances[source] = 0.0;
        let (mut level, mut next) = (0, Some((source, 0.0)));
        while next.is_some() || level < self.buckets.len() {
            match next {
                Some((v, distance)) if distance == distances[v] => {
                    for &(w, length) in self.neighbours.get(v as u32) {
                        let further = distance + length;
                        if further < distances[w] {
                            distances[w] = further;
                            let bucket = further as u32 as usize;
                            if bucket >= self.buckets.len() {
                                self.buckets.resize(bucket + 1, Vec::new());
                            }
                            self.buckets[bucket].push((w, further));
                        }
                    }
                }
                Some(_) => {}
                None => level += 1,
            }
            next = self.buckets.get_mut(level).and_then(Vec::pop);
        }
        distances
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
            if self.neighbours.get(v as u32).len() > limit {
                continue;
            }
            for &(w, length) in self.neighbours.get(v as u32) {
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
