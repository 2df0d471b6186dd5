//! Edges as chords of a ring: which of them cross, without a list of the pairs.

use std::{cmp::Reverse, collections::BinaryHeap};

use petgraph::unionfind::UnionFind;

use crate::{embedding::ranks, graph::Graph};

/// Edges that are joined by crossings.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct CrossingBlock {
    /// Its edges, as rising indices into [`Graph::edges`].
    pub edges: Vec<u32>,
    /// Their ends, in ring order. No edge of the graph but its own enters the polygon that they
    /// make.
    pub vertices: Vec<u32>,
    /// The number of its crossings.
    pub crossings: u64,
}

/// The crossing blocks that `order` gives, in O(m log² m) time however many crossings there are.
pub fn crossing_blocks(graph: &Graph, order: &[u32]) -> Vec<CrossingBlock> {
    let spans = spans(graph.edges(), order);
    let mut joined = UnionFind::new(spans.len());
    // Each entry is an edge, and the right ends in its crossing block. They nest, the inmost on top.
    let mut open: Vec<(usize, BinaryHeap<Reverse<u32>>)> = Vec::new();
    for edge in by_start(&spans) {
        let [left, right] = spans[edge];
        let mut ends = BinaryHeap::from([Reverse(right)]);
        while let Some((other, other_ends)) = open.last_mut() {
            while other_ends.peek().is_some_and(|end| end.0 <= left) {
                other_ends.pop();
            }
            match other_ends.peek() {
                Some(end) if end.0 >= right => break,
                Some(_) => _ = joined.union(edge, *other),
                None => {}
            }
            ends.append(other_ends);
            open.pop();
        }
        open.push((edge, ends));
    }
    let mut blocks = vec![CrossingBlock::default(); spans.len()];
    for (edge, earlier) in earlier_crossers(&spans, &|_| 1, order.len()) {
        blocks[joined.find_mut(edge)].crossings += earlier;
    }
    for (edge, span) in spans.iter().enumerate() {
        let block = &mut blocks[joined.find_mut(edge)];
        if block.crossings > 0 {
            block.edges.push(edge as u32);
            block.vertices.extend(span);
        }
    }
    blocks.retain(|block| block.crossings > 0);
    for block in &mut blocks {
        block.vertices.sort_unstable();
        block.vertices.dedup();
        block
            .vertices
            .iter_mut()
            .for_each(|v| *v = order[*v as usize]);
    }
    blocks
}

/// The ranks of each edge's ends, the lower first.
pub(super) fn spans(edges: &[[u32; 2]], order: &[u32]) -> Vec<[u32; 2]> {
    let rank = ranks(order);
    let span = |ends: &[u32; 2]| {
        let [a, b] = ends.map(|v| rank[v as usize]);
        [a.min(b), a.max(b)]
    };
    edges.iter().map(span).collect()
}

/// The sum over all crossings of the product of the two edges' weights.
pub(super) fn count(edges: &[[u32; 2]], weight: &dyn Fn(usize) -> u64, order: &[u32]) -> u64 {
    let crossers = earlier_crossers(&spans(edges, order), weight, order.len());
    crossers
        .iter()
        .map(|&(edge, earlier)| weight(edge) * earlier)
        .sum()
}

fn by_start(spans: &[[u32; 2]]) -> Vec<usize> {
    let mut edges: Vec<usize> = (0..spans.len()).collect();
    edges.sort_unstable_by_key(|&edge| (spans[edge][0], Reverse(spans[edge][1])));
    edges
}

/// Each edge, with the weight of those that begin before it and end inside it.
fn earlier_crossers(
    spans: &[[u32; 2]],
    weight: &dyn Fn(usize) -> u64,
    size: usize,
) -> Vec<(usize, u64)> {
    // A Fenwick tree over the right ends so far.
    let mut tree = vec![0; size + 1];
    let crossers = |edge: usize| {
        let [left, right] = spans[edge].map(|rank| rank as usize);
        let below = |rank: usize| -> u64 {
            let nodes = std::iter::successors(Some(rank), |&i| (i > 0).then(|| i & (i - 1)));
            nodes.map(|i| tree[i]).sum()
        };
        let earlier = below(right) - below(left + 1);
        let mut node = right + 1;
        while node <= size {
            tree[node] += weight(edge);
            node += node & node.wrapping_neg();
        }
        (edge, earlier)
    };
    by_start(spans).into_iter().map(crossers).collect()
}
