//! A ring order with its crossings and bends: all of a drawing but the coordinates.

use std::cmp::Reverse;

use crate::{embedding::Embedding, graph::Graph, groups::Groups};

/// A point that an edge passes between its ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stop {
    /// The crossing with this index in [`Plan::crossings`].
    Crossing(u32),
    /// A bend.
    #[default]
    Bend,
}

/// The vertices round a ring, and what each edge meets on its way. Two edges cross exactly when
/// their ends alternate. Edges are indices into [`Graph::edges`].
#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    order: Vec<u32>,
    crossings: Vec<[u32; 2]>,
    routes: Groups<Stop>,
    directions: Option<Groups<f64>>,
    clearings: Vec<Vec<u32>>,
}

impl Plan {
    /// The plan without bends for this order of all vertices, in O(m log m + c log c) time for c
    /// crossings. Each connected component must be one stretch of the order, and no three edges
    /// may cross each other, as right angles demand.
    pub fn straight(graph: &Graph, order: Vec<u32>) -> Self {
        let rank = crate::embedding::ranks(&order);
        let ends = |edge: u32| graph.edges()[edge as usize].map(|v| rank[v as usize]);
        let span = |edge: u32| {
            let [a, b] = ends(edge);
            (a.min(b), a.max(b))
        };
        let crossings = alternating(graph.edges().len() as u32, &span);
        let met = crossings
            .iter()
            .zip(0..)
            .flat_map(|(&[e, f], i)| [(e, (f, i)), (f, (e, i))]);
        let mut met = Groups::new(graph.edges().len(), met);
        let mut stops = Vec::with_capacity(2 * crossings.len());
        for edge in 0..graph.edges().len() as u32 {
            let ((left, right), others) = (span(edge), met.get_mut(edge));
            // The edges that cross one edge are disjoint, so their ends give their order.
            others.sort_unstable_by_key(|&(other, _)| {
                let (a, b) = span(other);
                let (inner, outer) = if a > left { (a, b) } else { (b, a) };
                (inner, outer > right, Reverse(outer))
            });
            if ends(edge)[0] != left {
                others.reverse();
            }
            stops.extend(others.iter().map(|&(_, i)| (edge, Stop::Crossing(i))));
        }
        let routes = Groups::new(graph.edges().len(), stops.iter().copied());
        Self::routed(order, crossings, routes)
    }

    pub(crate) fn routed(order: Vec<u32>, crossings: Vec<[u32; 2]>, routes: Groups<Stop>) -> Self {
        Self {
            order,
            routes,
            crossings,
            directions: None,
            clearings: Vec::new(),
        }
    }

    /// The plan whose crossings are the kites of `embedding`.
    pub fn from_embedding(graph: &Graph, embedding: &Embedding) -> Self {
        Self::straight(graph, embedding.order().to_vec())
    }

    /// Adds a hint for [`directions`](Self::directions): pairs of an edge and the direction of its
    /// next piece.
    #[must_use]
    pub fn with_directions(mut self, pieces: impl Iterator<Item = (u32, f64)> + Clone) -> Self {
        self.directions = Some(Groups::new(self.routes.len(), pieces));
        self
    }

    /// Sets the [`clearings`](Self::clearings).
    #[must_use]
    pub fn with_clearings(mut self, faces: Vec<Vec<u32>>) -> Self {
        self.clearings = faces;
        self
    }

    /// Faces that are to be drawn so that one point inside sees all their corners. Each is a cycle
    /// of uncrossed edges with nothing in it, given by its vertices in ring order.
    pub fn clearings(&self) -> &[Vec<u32>] {
        &self.clearings
    }

    /// Every vertex once. Each connected component is one stretch of the order.
    pub fn order(&self) -> &[u32] {
        &self.order
    }

    /// The pairs of edges that cross. The first of a pair has the earliest of the four ends.
    pub fn crossings(&self) -> &[[u32; 2]] {
        &self.crossings
    }

    /// The number of bends on all edges.
    pub fn bend_count(&self) -> usize {
        let stops = (0..self.routes.len() as u32).flat_map(|edge| self.route(edge));
        stops.filter(|&&stop| stop == Stop::Bend).count()
    }

    /// What `edge` meets, from its first end in [`Graph::edges`] to its second.
    pub fn route(&self, edge: u32) -> &[Stop] {
        self.routes.get(edge)
    }

    /// If known, directions that make all crossings right angles: one for each straight piece of
    /// `edge`, in the order of its route. A direction points from the edge's earlier end in the
    /// order to its later one, and is counted in right angles, not reduced modulo 4.
    pub fn directions(&self, edge: u32) -> Option<&[f64]> {
        Some(self.directions.as_ref()?.get(edge))
    }
}

/// The pairs of spans a < b < c < d, as `[ac, bd]`.
pub(crate) fn alternating(edges: u32, span: &impl Fn(u32) -> (u32, u32)) -> Vec<[u32; 2]> {
    let mut by_start: Vec<u32> = (0..edges).collect();
    by_start.sort_unstable_by_key(|&edge| (span(edge).0, Reverse(span(edge).1)));
    // The spans that have begun, with the one that ends first on top.
    let mut open: Vec<u32> = Vec::new();
    let mut pairs = Vec::new();
    for edge in by_start {
        let (left, right) = span(edge);
        while open.pop_if(|top| span(*top).1 <= left).is_some() {}
        let crossed = open
            .iter()
            .rev()
            .take_while(|&&other| span(other).1 < right);
        let before = pairs.len();
        pairs.extend(crossed.map(|&other| [other, edge]));
        open.insert(open.len() - (pairs.len() - before), edge);
    }
    pairs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_route_lists_the_crossings_from_the_edges_first_end() {
        let edges = vec![[4, 1], [0, 2], [2, 5], [3, 5], [0, 1]];
        let plan = Plan::straight(&Graph::new(6, edges).unwrap(), (0..6).collect());
        assert_eq!(plan.crossings(), [[1, 0], [0, 2], [0, 3]]);
        assert_eq!(plan.route(0), [2, 1, 0].map(Stop::Crossing));
        assert_eq!(plan.route(4), []);
    }
}
