//! One round of work on one part of the graph.

use std::cmp::Reverse;

use rac_verify::Certificate;

use super::{
    anneal::{self, Aim, Annealer, first_order},
    budget::Budget,
    certify::certify,
    chains::Shortened,
    exact::{self, Answer, Excerpt, decide},
    knob,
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
    watch::Cancelled,
};

/// The fewest steps for a window.
const GLANCE: u64 = 20_000;

/// The most crossings that a plan is made for.
const MOST_CROSSINGS: u64 = 1 << 21;

pub(super) struct Solver<'a> {
    pub axis_parallel: bool,
    pub polishes: bool,
    pub random: Random,
    pub budget: Budget<'a>,
}

impl Solver<'_> {
    /// An order that needs no search.
    pub fn known_order(&mut self, graph: &Graph) -> Result<Option<Vec<u32>>, Cancelled> {
        self.budget.spend(20 * graph.edges().len() as u64)?;
        let Ok(embedding) = embed(graph) else {
            let grid = folded(graph).filter(|grid| grid.crossings() <= MOST_CROSSINGS);
            return Ok(grid.map(|grid| grid.order().to_vec()));
        };
        // Every outer-1-planar embedding can be drawn, though not always along the axes.
        if self.axis_parallel && !embedding.kites().is_empty() {
            let plan = Plan::from_embedding(graph, &embedding);
            let mut test = Test::new(graph, &plan, true);
            let tested = test.run(100 * test.steps);
            self.budget.spend(test.steps)?;
            if !matches!(tested, Tested::Passes(_)) {
                return Ok(None);
            }
        }
        Ok(Some(embedding.order().to_vec()))
    }

    /// Spends about `allowed` steps on an order for `graph`, or on a proof that it has none.
    pub fn round(
        &mut self,
        graph: &Graph,
        number: usize,
        allowed: u64,
    ) -> Result<Answer<Certificate>, Cancelled> {
        let (n, m) = (graph.vertex_count(), graph.edges().len());
        let lists = Adjacency::sorted(n, graph.edges());
        let mut paths = Paths::new(&lists);
        self.budget.spend(20 * m as u64)?;
        let for_proof = (allowed as f32 * knob(23, 0.5)) as u64;
        let answer = if n <= exact::MAX_VERTICES && m <= exact::MAX_EDGES {
            let whole = Excerpt {
                edges: graph.edges().to_vec(),
                links: Vec::new(),
            };
            self.exactly(
                &whole,
                &Vec::from_iter(lists.vertices()),
                &mut paths,
                for_proof,
            )?
        } else {
            self.in_windows(graph, &mut paths, for_proof)?
        };
        if !matches!(answer, Answer::Open) {
            return Ok(answer);
        }
        let short = Shortened::new(
            &lists,
            knob(29, 2.0) as usize + (number as f32 * knob(30, 0.5)) as usize,
        );
        let small = &short.piece.graph;
        if small.edges().len() > anneal::MAX_EDGES {
            return Ok(Answer::Open);
        }
        let start = first_order(small, &mut self.random);
        let annealer = Annealer::new(small, start, self.axis_parallel, &mut self.random);
        let order = annealer.run(Aim::Any, allowed - for_proof, &mut self.budget)?;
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
        Ok(
            match decide(excerpt, self.axis_parallel, allowed, random, budget)? {
                Answer::Refuted(analysis) => {
                    let steps = budget.spent() - before;
                    let analysis = shrink(analysis, self.axis_parallel, steps, random, budget)?;
                    Answer::Refuted(certify(analysis, names, paths, self.axis_parallel))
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
        let suspects = embed(graph).err().map(|obstacle| obstacle.vertices);
        let suspects = suspects.filter(|vertices| vertices.len() <= exact::MAX_VERTICES);
        self.budget.spend(40 * lists.edge_count() as u64)?;
        let size = if each < knob(31, 200_000.0) as u64 {
            32
        } else {
            knob(32, 64.0) as usize
        };
        let mut is_covered = vec![false; lists.vertex_count()];
        for centre in suspects.into_iter().flatten().take(1).chain(centres) {
            if is_covered[centre as usize] {
                continue;
            }
            let window = Window::round(lists, centre, size, knob(33, 4.0) as usize);
            self.budget.spend(window.steps)?;
            let middle = window.names.iter().take(size / 4);
            middle.for_each(|&vertex| is_covered[vertex as usize] = true);
            if !window.excerpt.edges.is_empty()
                && let refuted @ Answer::Refuted(_) =
                    self.exactly(&window.excerpt, &window.names, paths, each)?
            {
                return Ok(refuted);
            }
            if self.budget.spent() > deadline {
                break;
            }
        }
        Ok(Answer::Open)
    }

    /// A passing order with no more crossings than `order`, which passes.
    pub fn polish(&mut self, graph: &Graph, order: Vec<u32>) -> Result<Vec<u32>, Cancelled> {
        let m = graph.edges().len() as u64;
        if !self.polishes || m > anneal::MAX_EDGES as u64 {
            return Ok(order);
        }
        let allowed = (knob(25, 20.0) as u64 * m * m * m.min(100)).min(knob(34, 5e7) as u64);
        let annealer = Annealer::new(graph, order.clone(), self.axis_parallel, &mut self.random);
        let better = annealer.run(Aim::Fewest, allowed, &mut self.budget)?;
        Ok(better.unwrap_or(order))
    }
}
