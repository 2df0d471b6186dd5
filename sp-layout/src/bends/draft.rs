//! A ring order, with a way to draw each of its crossing blocks.

use std::f64::consts::TAU;

use rac_plan::{
    Cancelled, Graph, Watch,
    bends::{CrossingBlock, RouteOptions, Slack, Symmetry, crossing_blocks, route},
};
use rac_verify::{Drawing, verify};

use super::weave;
use crate::tidy::{Goal, draw_plan};

/// With more crossings, a failed descent is too slow to be tried again with more bends.
const MOST_RETRIED: u64 = 1_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Descent(Slack),
    Construction,
}

pub struct Part {
    pub block: CrossingBlock,
    pub method: Method,
}

impl Part {
    pub fn is_straight(&self) -> bool {
        self.method == Method::Descent(Slack::Straight)
    }

    pub fn is_slow(&self) -> bool {
        self.block.crossings > MOST_RETRIED
    }

    /// Moves on to the next method, if there is one.
    pub fn loosen(&mut self) -> bool {
        self.method = match self.method {
            Method::Construction => return false,
            Method::Descent(Slack::Straight) => Method::Descent(Slack::Tight),
            _ if self.is_slow() => Method::Construction,
            Method::Descent(Slack::Tight) => Method::Descent(Slack::Roomy),
            Method::Descent(Slack::Roomy) => Method::Descent(Slack::Loose),
            Method::Descent(_) => Method::Construction,
        };
        true
    }

    fn outline(&self) -> impl Iterator<Item = [u32; 2]> {
        let corners = &self.block.vertices;
        (0..corners.len()).map(|i| [corners[i], corners[(i + 1) % corners.len()]])
    }
}

pub struct Draft<'a> {
    graph: &'a Graph,
    order: &'a [u32],
    pub routing: RouteOptions,
    pub parts: Vec<Part>,
}

impl<'a> Draft<'a> {
    pub fn new(
        graph: &'a Graph,
        order: &'a [u32],
        slack: &dyn Fn(u32) -> Slack,
        axis_parallel: bool,
    ) -> Self {
        let part = |block: CrossingBlock| Part {
            method: Method::Descent(slack(block.edges[0])),
            block,
        };
        let mut routing = RouteOptions::default();
        routing.axis_parallel = axis_parallel;
        let parts = crossing_blocks(graph, order)
            .into_iter()
            .map(part)
            .collect();
        Self {
            graph,
            order,
            routing,
            parts,
        }
    }

    fn constructed(&self) -> impl Iterator<Item = &Part> {
        self.parts
            .iter()
            .filter(|part| part.method == Method::Construction)
    }

    /// The symmetries that a plan by the present methods can keep.
    pub fn symmetries(&self) -> Vec<Symmetry> {
        let is_tight = |part: &Part| part.method == Method::Descent(Slack::Tight);
        match !self.routing.axis_parallel && self.parts.iter().all(is_tight) {
            true => Symmetry::of(self.graph, self.order),
            false => Vec::new(),
        }
    }

    /// A drawing by the present methods, if the descent finds one.
    pub fn attempt(&self, watch: Watch) -> Result<Option<Drawing>, Cancelled> {
        let mut methods = vec![Method::Descent(Slack::Straight); self.graph.edges().len()];
        for part in &self.parts {
            part.block
                .edges
                .iter()
                .for_each(|&edge| methods[edge as usize] = part.method);
        }
        let kept = methods
            .iter()
            .zip(0..)
            .filter_map(|(method, edge)| match *method {
                Method::Descent(slack) => Some((edge, slack)),
                Method::Construction => None,
            });
        let (kept, slack): (Vec<usize>, Vec<Slack>) = kept.unzip();
        let edges = kept.iter().map(|&edge| self.graph.edges()[edge]);
        let edges = edges.chain(self.constructed().flat_map(Part::outline));
        let clearings = self.constructed().map(|part| part.block.vertices.clone());
        let Some(frame) = self.descend(
            self.order,
            edges.collect(),
            slack,
            clearings.collect(),
            watch,
        )?
        else {
            return Ok(None);
        };
        if kept.len() == methods.len() {
            return Ok(Some(frame));
        }
        let mut bends = vec![Vec::new(); methods.len()];
        for (&edge, i) in kept.iter().zip(0..) {
            bends[edge] = frame.bends(i).collect();
        }
        let frame = Drawing::new(frame.points(), self.graph.edges().to_vec());
        let frame = frame.and_then(|frame| frame.with_bends(bends));
        let frame = frame.expect("the frame has the graph's vertices");
        let blocks: Vec<_> = self.constructed().map(|part| &part.block).collect();
        Ok(weave::fill(&frame, &blocks).filter(|drawing| verify(drawing).is_valid()))
    }

    /// Whether the descent can draw this part with nothing but its outline round it.
    pub fn works_alone(&self, part: usize, watch: Watch) -> Result<bool, Cancelled> {
        let part = &self.parts[part];
        let Method::Descent(slack) = part.method else {
            return Ok(true);
        };
        let CrossingBlock {
            edges, vertices, ..
        } = &part.block;
        let mut names = vertices.clone();
        names.sort_unstable();
        let name = |v: u32| names.partition_point(|&other| other < v) as u32;
        let order: Vec<u32> = vertices.iter().map(|&v| name(v)).collect();
        let all = edges
            .iter()
            .map(|&edge| self.graph.edges()[edge as usize])
            .chain(part.outline());
        let all = all.map(|ends| ends.map(name)).collect();
        Ok(self
            .descend(&order, all, vec![slack; edges.len()], Vec::new(), watch)?
            .is_some())
    }

    /// Plans and draws `edges`. Those past the end of `slack` are uncrossed, and may repeat others.
    fn descend(
        &self,
        order: &[u32],
        edges: Vec<[u32; 2]>,
        mut slack: Vec<Slack>,
        clearings: Vec<Vec<u32>>,
        watch: Watch,
    ) -> Result<Option<Drawing>, Cancelled> {
        let graph = Graph::new(order.len(), edges).expect("the order has every vertex");
        slack.resize(graph.edges().len(), Slack::Straight);
        let plan = route(&graph, order, &slack, self.routing, watch)?.with_clearings(clearings);
        let goal = Goal {
            axis_parallel: self.routing.axis_parallel,
            polish: true,
        };
        draw_plan(&graph, &plan, goal, watch)
    }

    /// The drawing that needs no descent: all vertices on a circle, and every part constructed.
    pub fn on_a_circle(&mut self) -> Drawing {
        self.parts
            .iter_mut()
            .for_each(|part| part.method = Method::Construction);
        let size = self.order.len() as f64;
        // Each point is then some 300 units off the line through its neighbours, so rounding keeps
        // the polygon strictly convex.
        let radius = 16.0 * size * size;
        let mut points = vec![[0; 2]; self.order.len()];
        for (rank, &v) in self.order.iter().enumerate() {
            let (sin, cos) = libm::sincos(TAU * rank as f64 / size);
            points[v as usize] = [cos, sin].map(|c| (c * radius).round() as i64);
        }
        let frame = Drawing::from_i64(points, self.graph.edges().to_vec());
        let blocks: Vec<_> = self.parts.iter().map(|part| &part.block).collect();
        weave::fill(&frame.expect("the order has every vertex"), &blocks)
            .expect("the outlines are convex")
    }
}

#[cfg(test)]
mod tests {
    use fixtures::Rng;
    use rac_verify::{Options, verify_with};

    use super::*;

    fn assert_constructs(graph: &Graph, order: &[u32]) {
        let mut draft = Draft::new(graph, order, &|_| Slack::Tight, true);
        let drawing = draft.on_a_circle();
        let report = verify_with(&drawing, &Options::default().require_axis_parallel(true));
        assert_eq!(report.faults(), [], "{graph:?}");
        let sum = |count: fn(&Part) -> u64| draft.parts.iter().map(count).sum::<u64>();
        assert!(report.crossing_count() >= sum(|part| part.block.crossings));
        assert_eq!(
            report.bend_count() as u64,
            3 * sum(|part| part.block.edges.len() as u64)
        );
    }

    #[test]
    fn the_construction_draws_any_graph_in_any_order() {
        let mut rng = Rng(1);
        for _ in 0..400 {
            let (n, reach) = (4 + rng.below(40), 2 + rng.below(40));
            let mut order: Vec<u32> = (0..n as u32).collect();
            rng.shuffle(&mut order);
            let edges = (0..rng.below(3 * n)).map(|_| {
                let from = rng.below(n);
                [from, from + rng.below(reach)].map(|rank| order[rank % n])
            });
            assert_constructs(&Graph::new(n, edges.collect()).unwrap(), &order);
        }
    }

    #[test]
    fn the_construction_copes_with_slivers_and_hubs_on_the_largest_circle() {
        let slivers = (0..60).flat_map(|i| [[0, 2], [1, 3]].map(|ends| ends.map(|v| v + 50 * i)));
        let hub = (20_000..25_000)
            .map(|v| [10_000, v])
            .chain([[10_001, 30_000]]);
        let graph = Graph::new(50_000, slivers.chain(hub).collect()).unwrap();
        assert_constructs(&graph, &Vec::from_iter(0..50_000));
    }
}
