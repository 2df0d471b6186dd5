//! The ring order of a whole graph, block by block.

use spqr::Blocks;

use super::{Slack, levels, route::route};
use crate::{
    embedding::{embed, ranks},
    graph::Graph,
    watch::{Cancelled, Watch},
};

/// So many of a block's best orders are routed, to see which needs the fewest bends, unless they
/// have more crossings than this.
const FINALISTS: usize = 4;
const MOST_FINALIST_CROSSINGS: u64 = 150;

/// An order of all vertices with few crossings, none of them between two blocks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ring {
    order: Vec<u32>,
    blocks: Vec<Block>,
}

/// A block that is no bridge.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Block {
    /// The block alone, with its vertices numbered in ring order.
    pub graph: Graph,
    /// The vertex of the whole graph for each of its own.
    pub vertices: Vec<u32>,
    /// The index in the whole graph of each of its edges.
    pub edges: Vec<u32>,
    /// Whether its order is one for straight edges.
    pub straight: bool,
}

/// Looks for an order in which a block needs no bends.
type Straighten<'a> = dyn FnMut(&Graph) -> Result<Option<Vec<u32>>, Cancelled> + 'a;

impl Ring {
    /// Orders each block by its outer-1-planar embedding, or else as `straighten` answers for it,
    /// or else by annealing.
    ///
    /// # Errors
    /// If `watch` or `straighten` stops it.
    pub fn find(
        graph: &Graph,
        straighten: &mut Straighten,
        watch: Watch,
    ) -> Result<Self, Cancelled> {
        let size = graph.vertex_count();
        let all = Blocks::from_edges(size, graph.edges()).expect("a graph is within the limits");
        // Each component is a linked list. A block goes in right after the vertex that it hangs on.
        let (mut next, mut is_head) = (vec![None; size], vec![true; size]);
        let (mut local, mut blocks, mut done) = (vec![0; size], Vec::new(), 0.0);
        for id in all.iter().collect::<Vec<_>>().into_iter().rev() {
            let mut vertices: Vec<u32> = all.vertices(id).collect();
            let edges: Vec<u32> = all.edges(id).collect();
            let share = edges.len() as f64 / graph.edges().len() as f64;
            if edges.len() > 1 {
                vertices
                    .iter()
                    .zip(0..)
                    .for_each(|(&v, i)| local[v as usize] = i);
                let ends = edges.iter().map(|&edge| graph.edges()[edge as usize]);
                let alone = renamed(ends, &local, vertices.len());
                let (mut order, straight) =
                    order_of(&alone, straighten, watch.part(done, done + share))?;
                let rank = ranks(&order);
                order.rotate_left(rank[0] as usize);
                vertices = order.iter().map(|&v| vertices[v as usize]).collect();
                blocks.push(Block {
                    graph: renamed(alone.edges().iter().copied(), &ranks(&order), order.len()),
                    vertices: vertices.clone(),
                    edges,
                    straight,
                });
            }
            done += share;
            for &[v, w] in vertices.array_windows() {
                next[w as usize] = next[v as usize].replace(w);
                is_head[w as usize] = false;
            }
        }
        let heads = (0..size as u32).filter(|&v| is_head[v as usize]);
        let lists = heads.flat_map(|head| std::iter::successors(Some(head), |&v| next[v as usize]));
        Ok(Self {
            order: lists.collect(),
            blocks,
        })
    }

    /// Every vertex once. Each connected component is one stretch of the order.
    pub fn order(&self) -> &[u32] {
        &self.order
    }

    /// The blocks, but for the bridges.
    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }
}

fn renamed(edges: impl Iterator<Item = [u32; 2]>, name: &[u32], size: usize) -> Graph {
    let edges = edges.map(|ends| ends.map(|v| name[v as usize]));
    Graph::new(size, edges.collect()).expect("the names are below the size")
}

fn order_of(
    block: &Graph,
    straighten: &mut Straighten,
    watch: Watch,
) -> Result<(Vec<u32>, bool), Cancelled> {
    if let Ok(embedding) = embed(block) {
        return Ok((embedding.order().to_vec(), true));
    }
    if let Some(order) = straighten(block)? {
        return Ok((order, true));
    }
    let mut orders = levels::orders(block, watch)?;
    if orders[0].0 > MOST_FINALIST_CROSSINGS {
        return Ok((orders.swap_remove(0).1, false));
    }
    let slack = vec![Slack::Tight; block.edges().len()];
    let mut best = (usize::MAX, Vec::new());
    for (_, order) in orders.into_iter().take(FINALISTS) {
        let plan = route(block, &order, &slack, false, watch.part(1.0, 1.0))?;
        best = best.min((plan.crossings().len() + plan.bend_count(), order));
    }
    Ok((best.1, false))
}
