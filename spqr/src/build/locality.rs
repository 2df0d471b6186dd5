//! Renumbers a large graph so that neighbours lie close together in memory.
//!
//! A depth-first search learns each address from the load before, so on a graph in random order it
//! waits out one cache miss after another. The passes here touch more memory than the search does,
//! but their loads are independent, and the processor overlaps a dozen or more of those.
//!
//! Each vertex joins the cluster of its lowest neighbour, the clusters do the same in turn, and the
//! vertices are listed cluster by cluster. The order decides only the speed and the handles.

use crate::blocks::BlockTable;

/// A search can afford about this many cache misses before renumbering is cheaper.
const AFFORDABLE_JUMPS: usize = 1 << 16;

/// Vertices whose numbers differ by less than this are likely to be in the cache together.
const NEAR: u32 = 1 << 11;

/// Each round makes the clusters about three times as large. A fixed number keeps the time linear.
const ROUNDS: usize = 6;

/// Edges are sorted only to within this many vertices, so that the counters stay in the cache.
const VERTICES_PER_BUCKET: usize = 16;

/// Whether renumbering pays. It does not on a small graph, nor on one that is listed in order.
pub(super) fn is_scattered(edges: &[[u32; 2]]) -> bool {
    let steps = edges.as_flattened().windows(2);
    let mut jumps = steps.filter(|pair| pair[0].abs_diff(pair[1]) > NEAR);
    edges.len() > AFFORDABLE_JUMPS && jumps.nth(AFFORDABLE_JUMPS).is_some()
}

/// The same graph under new numbers.
pub(super) struct Renumbered {
    pub edges: Vec<[u32; 2]>,
    old_vertices: Vec<u32>,
    old_edges: Vec<u32>,
}

impl Renumbered {
    pub fn new(vertex_count: usize, edges: &[[u32; 2]]) -> Self {
        let mut sorted = edges.to_vec();
        let places = cluster_order(vertex_count, &mut sorted);
        let bucket = |&[a, _]: &[u32; 2]| places[a as usize] / VERTICES_PER_BUCKET as u32;
        let mut buckets: Vec<u32> = edges.iter().map(bucket).collect();
        let bucket_count = vertex_count.div_ceil(VERTICES_PER_BUCKET) as u32;
        let in_order: Vec<u32> = (0..bucket_count).collect();
        rank(&mut buckets, &in_order);
        sorted.resize(edges.len(), [0; 2]);
        for (&place, &[a, b]) in buckets.iter().zip(edges) {
            sorted[place as usize] = [places[a as usize], places[b as usize]];
        }
        Self {
            edges: sorted,
            old_edges: inverse(buckets),
            old_vertices: inverse(places),
        }
    }

    /// Puts blocks of the renumbered graph into the numbers of the original.
    pub fn restore(&self, blocks: &mut BlockTable) {
        for vertex in &mut blocks.vertices {
            *vertex = self.old_vertices[*vertex as usize];
        }
        for edge in blocks.edges.iter_mut().chain(&mut blocks.loops) {
            *edge = self.old_edges[*edge as usize];
        }
    }
}

/// A new number for each vertex, consecutive within each cluster of each round. Uses up `edges`.
fn cluster_order(mut count: usize, edges: &mut Vec<[u32; 2]>) -> Vec<u32> {
    let rounds: [Vec<u32>; ROUNDS] = std::array::from_fn(|_| contract(&mut count, edges));
    let mut places: Vec<u32> = (0..count as u32).collect();
    for mut clusters in rounds.into_iter().rev() {
        rank(&mut clusters, &places);
        places = clusters;
    }
    places
}

/// Replaces the graph by that of its clusters, and returns the cluster of each vertex.
///
/// The loops are free of branches: each wrong guess would cancel the loads under way.
fn contract(count: &mut usize, edges: &mut Vec<[u32; 2]>) -> Vec<u32> {
    let mut clusters: Vec<u32> = (0..*count as u32).collect();
    for &[a, b] in edges.iter() {
        let lowest = &mut clusters[a.max(b) as usize];
        *lowest = a.min(b).min(*lowest);
    }
    *count = 0;
    for vertex in 0..clusters.len() {
        let lowest = std::mem::replace(&mut clusters[vertex], *count as u32) as usize;
        clusters[vertex] = clusters[lowest];
        *count += usize::from(lowest == vertex);
    }
    for end in edges.as_flattened_mut() {
        *end = clusters[*end as usize];
    }
    let mut kept = 0;
    for edge in 0..edges.len() {
        let [a, b] = edges[edge];
        edges[kept] = [a, b];
        kept += usize::from(a != b);
    }
    edges.truncate(kept);
    clusters
}

/// Replaces each item's group by the item's place, once all are sorted by their groups' places.
fn rank(items: &mut [u32], group_places: &[u32]) {
    let mut next = vec![0_u32; group_places.len()];
    for item in items.iter_mut() {
        *item = group_places[*item as usize];
    }
    for &item in items.iter() {
        next[item as usize] += 1;
    }
    let mut start = 0;
    for size in &mut next {
        start += std::mem::replace(size, start);
    }
    for item in items {
        let place = &mut next[*item as usize];
        *item = *place;
        *place += 1;
    }
}

fn inverse(places: Vec<u32>) -> Vec<u32> {
    let mut items = vec![0; places.len()];
    for (item, place) in (0..).zip(places) {
        items[place as usize] = item;
    }
    items
}
