//! The work on one part of the graph.

use std::cmp::{Reverse, min_by_key};

use rac_verify::Certificate;

use super::{
    anneal::{self, Aim, anneal, first_order},
    budget::Budget,
    certify::certify,
    chains::Shortened,
    exact::{self, Answer, Excerpt, decide},
    options::SearchOptions,
    paths::Paths,
    shrink::shrink,
    window::Window,
};
use crate::{
    adjacency::Adjacency,
    directions::{Test, Tested},
    embedding::embed,
    folded::folded,
    graph::Graph,
    plan::Plan,
    random::Random,
    watch::{Cancelled, Watch},
};

/// The fewest steps for a window, and the steps from which it is made as large as can be.
const GLANCE: u64 = 20_000;
const STUDY: u64 = 100_000;

/// The most crossings of a grid that a plan is made for.
const MOST_CROSSINGS: u64 = 1 << 21;

/// The most steps for lowering the crossings of one part.
const MOST_POLISH: u64 = 30_000_000;

pub(super) struct Solver<'a> {
    pub options: SearchOptions,
    pub budget: Budget<'a>,
    random: Random,
}

impl<'a> Solver<'a> {
    pub fn new(options: SearchOptions, steps: u64, watch: Watch<'a>) -> Self {
        Self {
            options,
            budget: Budget::new(steps, watch),
            random: Random::new(options.variant.into()),
        }
    }

    /// The order of an outer-1-planar embedding, if there is one and it passes.
    pub fn embedded(&mut self, graph: &Graph) -> Result<Option<Vec<u32>>, Cancelled> {
        self.budget.spend(40 * graph.edges().len() as u64)?;
        let Ok(embedding) = embed(graph) else {
            return Ok(None);
        };
        if !embedding.kites().is_empty() {
            let plan = Plan::from_embedding(graph, &embedding);
            let mut test = Test::new(graph, &plan, self.options.axis_parallel);
            let tested = test.run(self.budget.left().max(100 * test.steps));
            self.budget.spend(test.steps)?;
            if !matches!(tested, Tested::Passes(_)) {
                return Ok(None);
            }
        }
        Ok(Some(embedding.order().to_vec()))
    }

    /// Spends about `allowed` steps on an order for `graph`, or on a proof that it has none. The
    /// graph is connected, and no cycle. Rounds count from 0.
    pub fn round(
        &mut self,
        graph: &Graph,
        round: usize,
        allowed: u64,
    ) -> Result<Answer<Certificate>, Cancelled> {
        let (n, m) = (graph.vertex_count(), graph.edges().len());
        let is_small = n <= exact::MAX_VERTICES && m <= exact::MAX_EDGES;
        if round == 0
            && !(is_small && self.options.variant > 0)
            && let Some(grid) = folded(graph).filter(|grid| grid.crossings() <= MOST_CROSSINGS)
        {
            return Ok(Answer::Order(grid.order().to_vec()));
        }
        let lists = Adjacency::sorted(n, graph.edges());
        let mut paths = Paths::new(&lists);
        self.budget.spend(20 * m as u64)?;
        let answer = if is_small {
            let (edges, links) = (graph.edges().to_vec(), Vec::new());
            let names = Vec::from_iter(lists.vertices());
            self.exactly(&Excerpt { edges, links }, &names, &mut paths, allowed / 2)?
        } else {
            self.in_windows(graph, &mut paths, allowed / 2)?
        };
        if !matches!(answer, Answer::Open) {
            return Ok(answer);
        }
        // Longer paths allow more orders, but make them harder to find.
        let short = Shortened::new(&lists, 2 + round / 2);
        let start = first_order(&short.piece.graph, &mut self.random);
        let order = self.anneal(&short.piece.graph, start, Aim::Any, allowed / 2)?;
        Ok(order.map_or(Answer::Open, |order| Answer::Order(short.restore(&order))))
    }

    fn exactly(
        &mut self,
        excerpt: &Excerpt,
        names: &[u32],
        paths: &mut Paths<'_>,
        allowed: u64,
    ) -> Result<Answer<Certificate>, Cancelled> {
        let (before, random, budget) = (self.budget.spent(), &mut self.random, &mut self.budget);
        let axis_parallel = self.options.axis_parallel;
        Ok(
            match decide(excerpt, axis_parallel, allowed, random, budget)? {
                Answer::Refuted(analysis) => {
                    let steps = budget.spent() - before;
                    let analysis = shrink(analysis, axis_parallel, steps, random, budget)?;
                    Answer::Refuted(certify(analysis, names, paths, axis_parallel))
                }
                Answer::Order(order) => Answer::Order(order),
                Answer::Open => Answer::Open,
            },
        )
    }

    /// Looks for an obstruction round the vertices that rule out an outer-1-planar embedding, if
    /// they are few, and then round those of highest degree.
    fn in_windows(
        &mut self,
        graph: &Graph,
        paths: &mut Paths<'_>,
        allowed: u64,
    ) -> Result<Answer<Certificate>, Cancelled> {
        let lists = paths.graph;
        let deadline = self.budget.spent() + allowed;
        let mut centres: Vec<u32> = lists.vertices().filter(|&v| lists.degree(v) > 2).collect();
        centres.sort_by_key(|&vertex| Reverse(lists.degree(vertex)));
        let each = (allowed / (2 + centres.len() as u64 / 8)).max(GLANCE);
        let size = exact::MAX_VERTICES / if each < STUDY { 2 } else { 1 };
        let suspects = embed(graph).err().map(|obstacle| obstacle.vertices);
        let suspects = suspects.filter(|vertices| vertices.len() <= exact::MAX_VERTICES);
        let suspect = suspects.and_then(|all| all.into_iter().min_by_key(|&v| lists.degree(v)));
        self.budget.spend(40 * lists.edge_count() as u64)?;
        let first = suspect.map(|centre| (centre, each.max(allowed / 8)));
        let mut is_covered = vec![false; lists.vertex_count()];
        for (centre, steps) in first
            .into_iter()
            .chain(centres.into_iter().map(|v| (v, each)))
        {
            if is_covered[centre as usize] {
                continue;
            }
            let window = Window::round(lists, centre, size);
            self.budget.spend(window.steps)?;
            let middle = window.names.iter().take(size / 4);
            middle.for_each(|&vertex| is_covered[vertex as usize] = true);
            if !window.excerpt.edges.is_empty()
                && let refuted @ Answer::Refuted(_) =
                    self.exactly(&window.excerpt, &window.names, paths, steps)?
            {
                return Ok(refuted);
            }
            if self.budget.spent() > deadline {
                break;
            }
        }
        Ok(Answer::Open)
    }

    /// A passing order with no more crossings than `order`, which passes, in at most `allowed`
    /// steps.
    pub fn polish(
        &mut self,
        graph: &Graph,
        mut order: Vec<u32>,
        allowed: u64,
    ) -> Result<Vec<u32>, Cancelled> {
        let m = graph.edges().len();
        if !self.options.polish || m > anneal::MAX_EDGES {
            return Ok(order);
        }
        let allowed = (20 * (m as u64).pow(3)).min(MOST_POLISH).min(allowed);
        // With short paths, whole branches move easily.
        let short = Shortened::new(&Adjacency::new(graph.vertex_count(), graph.edges()), 2);
        let start = short.restrict(&order);
        if let Some(other) = self.anneal(&short.piece.graph, start, Aim::Fewest, allowed / 4 * 3)? {
            let crossings =
                |order: &Vec<u32>| Plan::straight(graph, order.clone()).crossings().len();
            order = min_by_key(order, short.restore(&other), crossings);
        }
        let better = self.anneal(graph, order.clone(), Aim::Finish, allowed / 4)?;
        Ok(better.unwrap_or(order))
    }

    fn anneal(
        &mut self,
        graph: &Graph,
        start: Vec<u32>,
        aim: Aim,
        allowed: u64,
    ) -> Result<Option<Vec<u32>>, Cancelled> {
        let (random, budget) = (&mut self.random, &mut self.budget);
        anneal(
            graph,
            start,
            aim,
            self.options.axis_parallel,
            allowed,
            random,
            budget,
        )
    }
}
