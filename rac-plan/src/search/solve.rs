//! One round of work on one part of the graph.

use super::{
    anneal::{self, Aim, Annealer, first_order},
    budget::Budget,
    exact::{self, Answer, decide},
    knob,
    shrink::shrink,
};
use crate::{
    directions::{Test, Tested},
    graph::Graph,
    plan::Plan,
    random::Random,
    watch::Cancelled,
};

pub(super) struct Solver<'a> {
    pub axis_parallel: bool,
    pub polishes: bool,
    pub random: Random,
    pub budget: Budget<'a>,
}

impl Solver<'_> {
    /// Spends about `allowed` steps on an order for `graph`, or on a proof that it has none.
    pub fn round(&mut self, graph: &Graph, allowed: u64) -> Result<Answer, Cancelled> {
        let (n, m) = (graph.vertex_count(), graph.edges().len());
        if n <= exact::MAX_VERTICES && m <= exact::MAX_EDGES {
            match self.exactly(graph.edges(), (allowed as f32 * knob(23, 0.5)) as u64)? {
                Answer::Open => {}
                answer => return Ok(answer),
            }
        }
        if m > anneal::MAX_EDGES {
            return Ok(Answer::Open);
        }
        let start = first_order(graph, &mut self.random);
        let annealer = Annealer::new(graph, start, self.axis_parallel, &mut self.random);
        let order = annealer.run(
            Aim::Any,
            (allowed as f32 * (1.0 - knob(23, 0.5))) as u64,
            &mut self.budget,
        )?;
        Ok(order.map_or(Answer::Open, Answer::Order))
    }

    /// Whether `order` is soon seen to pass.
    pub fn passes(&mut self, graph: &Graph, order: &[u32]) -> Result<bool, Cancelled> {
        let plan = Plan::straight(graph, order.to_vec());
        // Every outer-1-planar embedding can be drawn, if with any slopes.
        if !self.axis_parallel || plan.crossings().is_empty() {
            return Ok(true);
        }
        let mut test = Test::new(graph, &plan, true);
        let tested = test.run(100 * test.steps);
        self.budget.spend(test.steps)?;
        Ok(matches!(tested, Tested::Passes(_)))
    }

    fn exactly(&mut self, edges: &[[u32; 2]], allowed: u64) -> Result<Answer, Cancelled> {
        let (before, random, budget) = (self.budget.spent(), &mut self.random, &mut self.budget);
        Ok(
            match decide(edges, self.axis_parallel, allowed, random, budget)? {
                Answer::Refuted(certificate) if knob(24, 1.0) > 0.0 => {
                    let steps = budget.spent() - before;
                    Answer::Refuted(shrink(certificate, steps, random, budget)?)
                }
                answer => answer,
            },
        )
    }

    /// A passing order with no more crossings than `order`, which passes.
    pub fn polish(&mut self, graph: &Graph, order: Vec<u32>) -> Result<Vec<u32>, Cancelled> {
        let m = graph.edges().len() as u64;
        if !self.polishes || m > anneal::MAX_EDGES as u64 {
            return Ok(order);
        }
        let allowed = (knob(25, 20.0) as u64 * m * m * m.min(100)).min(50_000_000);
        let annealer = Annealer::new(graph, order.clone(), self.axis_parallel, &mut self.random);
        let better = annealer.run(Aim::Fewest, allowed, &mut self.budget)?;
        Ok(better.unwrap_or(order))
    }
}
