//! The direction test of one ring order. `docs/directions.md` proves it.
//!
//! Each edge has one unknown, its direction from its earlier end to its later one. Crossing edges
//! differ by a right angle. At each vertex the outward directions rise in ring order, and span less
//! than a full turn. These are bounds on differences, which hold unless a cycle of them is negative.

mod system;

use crate::{embedding::ranks, graph::Graph, groups::Groups, plan::Plan};
use system::{Bound, System};

/// A right angle. It exceeds the number of edges, so 1 can stand for "strictly".
const RIGHT: i64 = 1 << 30;

/// Directions for the edges that make every crossing of this ring order a right angle, or `None` if
/// there are none, which proves that no outer-RAC drawing has this order.
///
/// A direction points from an edge's earlier end to its later one. It is counted in right angles,
/// and not reduced modulo 4. With `axis_parallel`, crossed edges get whole numbers. The edges at a
/// vertex are kept well apart if they can be.
///
/// ```
/// use rac_plan::{Graph, directions};
///
/// let fan = Graph::new(5, vec![[0, 1], [2, 3], [2, 4]])?;
/// assert!(directions(&fan, &[0, 1, 2, 3, 4], false).is_some());
/// // 0–1 would cross two edges that meet.
/// assert!(directions(&fan, &[0, 2, 1, 3, 4], false).is_none());
/// # Ok::<(), rac_plan::GraphError>(())
/// ```
///
/// # Panics
/// If `order` does not hold every vertex once.
pub fn directions(graph: &Graph, order: &[u32], axis_parallel: bool) -> Option<Vec<f64>> {
    let mut sorted = order.to_vec();
    sorted.sort_unstable();
    let is_order = sorted.into_iter().eq(0..graph.vertex_count() as u32);
    assert!(is_order, "the order must hold every vertex once");
    let plan = Plan::straight(graph, order.to_vec());
    let mut test = Test::new(graph, &plan, axis_parallel);
    match test.run(u64::MAX) {
        Tested::Passes(solution) => Some(test.spread(solution)),
        _ => None,
    }
}

pub(crate) enum Tested {
    /// With these values, for [`Test::spread`].
    Passes(Vec<i64>),
    /// The bounds between these edges contradict each other.
    Fails(Vec<u32>),
    OutOfSteps,
}

pub(crate) struct Test<'a> {
    plan: &'a Plan,
    axis_parallel: bool,
    /// At each vertex, its edges in ring order, each with the right angles to add to face outwards.
    fans: Groups<(u32, i64)>,
    /// The directions if the vertices stood on a circle.
    round: Vec<i64>,
    /// The work done so far.
    pub steps: u64,
}

impl<'a> Test<'a> {
    pub fn new(graph: &Graph, plan: &'a Plan, axis_parallel: bool) -> Self {
        let (n, rank) = (graph.vertex_count(), ranks(plan.order()));
        let ends = |edge: u32| graph.edges()[edge as usize].map(|v| rank[v as usize]);
        let edges = 0..graph.edges().len() as u32;
        let darts = edges.clone().flat_map(|edge| {
            let [a, b] = ends(edge);
            [(a.min(b), (edge, 0)), (a.max(b), (edge, 2))]
        });
        let mut fans = Groups::new(n, darts);
        let sum = |edge: u32| i64::from(ends(edge)[0] + ends(edge)[1]);
        for place in 0..n as u32 {
            let fan = fans.get_mut(place);
            fan.sort_unstable_by_key(|&(edge, half_turn)| (half_turn, sum(edge)));
        }
        Self {
            plan,
            axis_parallel,
            fans,
            round: edges.map(|e| 2 * RIGHT * sum(e) / n as i64).collect(),
            steps: 40 * (graph.edges().len() + plan.crossings().len()) as u64,
        }
    }

    /// Decides the test exactly, unless that takes more than `allowed` steps.
    pub fn run(&mut self, allowed: u64) -> Tested {
        // With whole numbers on crossed edges, the unknowns are the directions rounded down.
        let (unit, start) = match self.axis_parallel {
            true => (1, self.round.iter().map(|value| value / RIGHT).collect()),
            false => (RIGHT, self.round.clone()),
        };
        let margin = |edge, _| i64::from(!self.axis_parallel || self.is_crossed(edge));
        let bounds = self.bounds(unit, margin);
        self.solve(&bounds, start, allowed)
    }

    /// Directions with the widest margin that is quickly found, or else those of `solution`.
    pub fn spread(&mut self, solution: Vec<i64>) -> Vec<f64> {
        let edges = self.round.len();
        let mut start = self.round.clone();
        let mut pins = Vec::new();
        if self.axis_parallel {
            // One more unknown stands for the x-axis.
            let axis = edges as u32;
            start = solution.iter().map(|whole| whole * RIGHT).collect();
            for edge in 0..axis {
                match self.is_crossed(edge) {
                    true => pins.extend(Bound::exactly(axis, edge, start[edge as usize])),
                    false => start[edge as usize] += RIGHT / 2,
                }
            }
            start.push(0);
        }
        let widths = [3, 4, 6, 8, 12, 16, 32, 128].map(|part| 2 * RIGHT / part);
        let mut widths = widths.into_iter().chain(self.axis_parallel.then_some(0));
        let widest = widths.find_map(|width| {
            let margin = |_, degree: usize| (4 * width / degree.max(4) as i64).max(1);
            let mut bounds = self.bounds(RIGHT, margin);
            bounds.extend(&pins);
            let quick = 400 * bounds.len() as u64;
            let allowed = if width == 0 { u64::MAX } else { quick };
            match self.solve(&bounds, start.clone(), allowed) {
                Tested::Passes(values) => Some(values),
                _ => None,
            }
        });
        let values = widest.unwrap_or(solution);
        let axis = values.get(edges).copied().unwrap_or(0);
        let in_right_angles = |&value: &i64| (value - axis) as f64 / RIGHT as f64;
        values[..edges].iter().map(in_right_angles).collect()
    }

    fn is_crossed(&self, edge: u32) -> bool {
        !self.plan.route(edge).is_empty()
    }

    /// A strict bound falls short by the `margin` for the edge that it starts from and the degree
    /// of its vertex.
    fn bounds(&self, right: i64, margin: impl Fn(u32, usize) -> i64) -> Vec<Bound> {
        let crossings = self.plan.crossings();
        let mut bounds = Vec::with_capacity(2 * (self.round.len() + crossings.len()));
        for &[first, second] in crossings {
            bounds.extend(Bound::exactly(first, second, right));
        }
        for place in 0..self.plan.order().len() as u32 {
            let fan = self.fans.get(place);
            if fan.len() < 2 {
                continue;
            }
            for (index, &(from, from_turn)) in fan.iter().enumerate() {
                let (full_turn, (to, to_turn)) = match index {
                    0 => (4, fan[fan.len() - 1]),
                    _ => (0, fan[index - 1]),
                };
                let most = (full_turn + from_turn - to_turn) * right - margin(from, fan.len());
                bounds.push(Bound { from, to, most });
            }
        }
        bounds
    }

    fn solve(&mut self, bounds: &[Bound], start: Vec<i64>, allowed: u64) -> Tested {
        let mut system = System::new(bounds, start);
        let outcome = system.settle(allowed);
        self.steps += system.steps;
        match outcome {
            Some(Ok(())) => Tested::Passes(system.values),
            Some(Err(cycle)) => Tested::Fails(cycle),
            None => Tested::OutOfSteps,
        }
    }
}
