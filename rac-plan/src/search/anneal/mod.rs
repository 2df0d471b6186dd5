//! Local search for a passing order with few crossings. It can find an order, but refute nothing.
//!
//! Simulated annealing lowers the crossings and the clashes, and the edges of a clash that lasts
//! pay a rising fine. An order without clashes gets the full direction test; if it fails, the
//! edges of the negative cycle pay more for their crossings.

mod layout;

use super::budget::Budget;
use crate::{
    adjacency::Adjacency,
    directions::{Test, Tested},
    graph::Graph,
    plan::Plan,
    random::Random,
    watch::Cancelled,
};
use layout::{FINE, Layout, Move, TOLL};

/// The tables take memory for each pair of edges.
pub(super) const MAX_EDGES: usize = 1 << 13;

/// What trouble adds to the fine or the toll of an edge.
const RAISE: f32 = 0.05;
/// What it takes off the toll where more crossings are wanted.
const REBATE: f32 = 0.2;

/// When the search ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Aim {
    /// At the first passing order.
    Any,
    /// With the steps; it keeps the passing order of fewest crossings.
    Fewest,
    /// Likewise, but it stays close to the order that it began with.
    Finish,
}

struct Annealer<'a> {
    graph: &'a Graph,
    axis_parallel: bool,
    layout: Layout,
    random: &'a mut Random,
    /// The edges that were lately in a clash or a negative cycle.
    troubled: Vec<u32>,
    best: Option<(usize, Vec<u32>)>,
    next_test: u64,
    /// Along the axes a long face can fail for want of crossings that cut it in two, so for most of
    /// such a search the uncrossed edges of a negative cycle pay less instead.
    twists: bool,
}

/// The vertices in depth-first order, which has few crossings to begin with.
pub(super) fn first_order(graph: &Graph, random: &mut Random) -> Vec<u32> {
    let lists = Adjacency::new(graph.vertex_count(), graph.edges());
    let mut is_seen = vec![false; graph.vertex_count()];
    let mut order = Vec::with_capacity(is_seen.len());
    let mut stack: Vec<u32> = lists.vertices().collect();
    stack.push(random.below(is_seen.len()) as u32);
    while let Some(vertex) = stack.pop() {
        if !std::mem::replace(&mut is_seen[vertex as usize], true) {
            order.push(vertex);
            let start = stack.len();
            stack.extend(lists.neighbours(vertex));
            stack[start..].sort_by_key(|&next| std::cmp::Reverse(lists.degree(next)));
        }
    }
    order
}

/// A passing order of `graph`, if about `allowed` steps from `start` lead to one.
pub(super) fn anneal(
    graph: &Graph,
    start: Vec<u32>,
    aim: Aim,
    axis_parallel: bool,
    allowed: u64,
    random: &mut Random,
    budget: &mut Budget<'_>,
) -> Result<Option<Vec<u32>>, Cancelled> {
    let m = graph.edges().len();
    if m > MAX_EDGES {
        return Ok(None);
    }
    let plan = Plan::straight(graph, start);
    if (plan.crossings().len() * m / 64) as u64 > allowed {
        return Ok(None);
    }
    let annealer = Annealer {
        graph,
        axis_parallel,
        layout: Layout::new(graph, &plan),
        random,
        troubled: Vec::new(),
        best: None,
        next_test: 0,
        twists: false,
    };
    annealer.run(aim, allowed, budget)
}

impl Annealer<'_> {
    fn run(
        mut self,
        aim: Aim,
        allowed: u64,
        budget: &mut Budget<'_>,
    ) -> Result<Option<Vec<u32>>, Cancelled> {
        let mut charged = 0;
        self.test();
        while self.layout.steps < allowed && (aim != Aim::Any || self.best.is_none()) {
            let share = self.layout.steps as f32 / allowed as f32;
            let (hot, cold) = match aim {
                Aim::Any => (0.8, 0.4),
                Aim::Finish => (0.3, 0.15),
                Aim::Fewest => (0.8, 0.3),
            };
            self.twists = self.axis_parallel && share > 0.3;
            let heat = hot + (cold - hot) * share;
            for _ in 0..4 * self.graph.edges().len() {
                let Some(step) = self.propose() else { continue };
                if self.layout.attempt(step, heat * self.random.exponential()) {
                    self.test();
                }
            }
            self.review();
            budget.spend(self.layout.steps - std::mem::replace(&mut charged, self.layout.steps))?;
        }
        Ok(self.best.map(|(_, order)| order))
    }

    /// Takes an arc that begins at one end of an edge, and puts it near the other end.
    fn propose(&mut self) -> Option<Move> {
        let (layout, random) = (&mut self.layout, &mut *self.random);
        layout.steps += 8;
        // One draw makes all the small choices, each from bits of its own.
        let (n, bits) = (layout.order.len(), random.bits() as usize);
        let edge = match self.troubled.len() {
            count if count > 0 && bits & 2 == 0 => self.troubled[random.below(count)] as usize,
            _ => random.below(self.graph.edges().len()),
        };
        let ends = self.graph.edges()[edge].map(|v| layout.rank[v as usize] as usize);
        let (from, target) = (ends[bits >> 2 & 1], ends[!bits >> 2 & 1]);
        let forwards = bits >> 3 & 1 == 1;
        // Places count from `from`, in the direction of the arc.
        let cut = |place: usize| {
            let rank = if forwards {
                from + place
            } else {
                from + n + 1 - place
            };
            if rank >= n { rank - n } else { rank }
        };
        let distance = if forwards {
            target + n - from
        } else {
            from + n - target
        } % n;
        let beside = distance + (bits >> 4 & 1);
        let gap = match bits >> 5 & 7 {
            0 => beside + 1,
            1 => beside - 1,
            2 => 1 + random.below(n),
            _ => beside,
        };
        let gap = gap.clamp(1, n);
        let length = match bits >> 8 & 7 {
            0 | 1 => 1,
            2 => gap,
            3 | 4 => 2 + (bits >> 11 & 3),
            _ => {
                let lengths = [(); 3].map(|()| 1 + random.below(gap));
                layout.steps += 8;
                let leaving = |&length: &usize| layout.leaving(cut(0), cut(length));
                lengths.into_iter().min_by_key(leaving)?
            }
        };
        if length > gap || length >= n - 1 {
            return None;
        }
        let mut cuts = [cut(0), cut(length), cut(gap)];
        let far = cuts[2];
        cuts.sort_unstable();
        // The arc is the one that does not end at the gap.
        let arc = match length == gap || gap == n {
            true => {
                return Some(Move {
                    cuts: [cuts[0], cuts[2], cuts[2]],
                    turned: Some(0),
                });
            }
            false => (cuts.iter().position(|&cut| cut == far)? + 1) % 3,
        };
        let turned = (bits >> 13 & 1 == 1).then_some(arc);
        Some(Move { cuts, turned })
    }

    /// Keeps the order if it passes and is the best so far.
    fn test(&mut self) {
        let layout = &mut self.layout;
        let is_better = (self.best.as_ref()).is_none_or(|(best, _)| layout.crossings < *best);
        if layout.clashes > 0 || !is_better || layout.steps < self.next_test {
            return;
        }
        let plan = Plan::straight(self.graph, layout.order.clone());
        let mut test = Test::new(self.graph, &plan, self.axis_parallel);
        let outcome = test.run(u64::MAX);
        layout.steps += test.steps;
        match outcome {
            Tested::Fails(cycle) => {
                self.next_test = layout.steps + test.steps;
                for &edge in &cycle {
                    let is_crossed = layout.is_crossed(edge as usize);
                    let toll = &mut layout.toll[edge as usize];
                    match (self.twists, is_crossed) {
                        (false, true) => *toll += RAISE,
                        (true, false) => *toll = (*toll - REBATE).max(-1.0),
                        _ => {}
                    }
                }
                self.troubled = cycle;
            }
            _ => self.best = Some((layout.crossings, layout.order.clone())),
        }
    }

    /// Raises the fines of the edges that clash, and lets all prices drift back a little.
    fn review(&mut self) {
        let layout = &mut self.layout;
        self.troubled.clear();
        for (edge, &clashes) in layout.clashes_of.iter().enumerate() {
            layout.fine[edge] += (FINE - layout.fine[edge]) / 100.0;
            layout.toll[edge] += (TOLL - layout.toll[edge]) / 100.0;
            if clashes > 0 {
                layout.fine[edge] += RAISE;
                self.troubled.push(edge as u32);
            }
        }
    }
}
