//! The ring order of a whole graph, block by block.

use spqr::Blocks;

use super::{
    levels,
    route::{RouteOptions, route},
    symmetry::Symmetry,
    turns::Slack,
};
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
    /// By edge.
    straight: Vec<bool>,
}

/// Looks for an order in which a block needs no bends. It gets the block alone, and the vertex of
/// the whole graph for each of the block's own.
type Straighten<'a> = dyn FnMut(&Graph, &[u32]) -> Result<Option<Vec<u32>>, Cancelled> + 'a;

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
        let (mut local, mut done) = (vec![0; size], 0.0);
        let mut straight = vec![true; graph.edges().len()];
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
                let ends = ends.map(|ends| ends.map(|v| local[v as usize])).collect();
                let block = Graph::new(vertices.len(), ends).expect("the ends are in the block");
                let (mut order, is_straight) = order_of(
                    &block,
                    &vertices,
                    vertices.len() == size,
                    straighten,
                    watch.part(done, done + share),
                )?;
                let first = ranks(&order)[0];
                order.rotate_left(first as usize);
                vertices = order.iter().map(|&v| vertices[v as usize]).collect();
                edges
                    .iter()
                    .for_each(|&edge| straight[edge as usize] = is_straight);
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
            straight,
        })
    }

    /// Every vertex once. Each connected component is one stretch of the order.
    pub fn order(&self) -> &[u32] {
        &self.order
    }

    /// Whether the order of this edge's block is one for straight edges.
    ///
    /// # Panics
    /// If the graph has no such edge.
    pub fn is_straight(&self, edge: u32) -> bool {
        self.straight[edge as usize]
    }
}

/// Only a block that `is_alone` in the graph can make the picture symmetric.
fn order_of(
    block: &Graph,
    vertices: &[u32],
    is_alone: bool,
    straighten: &mut Straighten,
    watch: Watch,
) -> Result<(Vec<u32>, bool), Cancelled> {
    if let Ok(embedding) = embed(block) {
        return Ok((embedding.order().to_vec(), true));
    }
    if let Some(order) = straighten(block, vertices)? {
        return Ok((order, true));
    }
    let mut orders = levels::orders(block, watch)?;
    if is_alone {
        let fewest = orders.iter().take_while(|order| order.0 == orders[0].0);
        let symmetry = |order: &[u32]| Some(Symmetry::of(block, order).first()?.order());
        let symmetric = fewest.filter_map(|(_, order)| Some((symmetry(order)?, order)));
        if let Some((_, order)) = symmetric.max() {
            return Ok((order.clone(), false));
        }
    }
    if orders[0].0 > MOST_FINALIST_CROSSINGS {
        return Ok((orders.swap_remove(0).1, false));
    }
    let slack = vec![Slack::Tight; block.edges().len()];
    let mut best = (usize::MAX, Vec::new());
    for (_, order) in orders.into_iter().take(FINALISTS) {
        let plan = route(
            block,
            &order,
            &slack,
            RouteOptions::default(),
            watch.part(1.0, 1.0),
        )?;
        best = best.min((plan.crossings().len() + plan.bend_count(), order));
    }
    Ok((best.1, false))
}
