//! Gathers what verdicts and drawings rest on: first by the theorems, then by the search.

use rac_plan::{
    Cancelled, Embedding, Folded, Obstacle, ObstacleKind, Outcome, Plan, SearchOptions, Watch,
    embed, obstruction,
};
use rac_verify::{Certificate, Drawing, check_axis_parallel_certificate, check_certificate};

use crate::{
    error::{ClassifyError, Refutation, Unverified},
    graft,
    graph::Graph,
    options::Options,
    tidy::{self, Goal},
};

/// How many plans are tried before a graph is given up.
const VARIANTS: u32 = 4;
/// A plan with more vertices and crossings than this is the only one that is tried.
const RETRY_UP_TO: usize = 5_000;
/// A plan with more crossings than this is not polished: nobody could read the result.
pub(crate) const POLISH_UP_TO: usize = 10_000;
/// A grid with this many vertices is folded. The search draws smaller ones with fewer crossings.
const FOLD_FROM: usize = 50;
/// A drawing with less clearance is worth a look at the next plan.
const FAIR_CLEARANCE: f64 = 0.2;
/// From this many vertices on, branches that nobody is to read are kept from the descent.
const GRAFT_FROM: usize = 500;

/// What the theorems say.
pub(crate) enum Finding {
    Embedded(Embedding),
    Refuted(Refutation),
    Blocked(Obstacle),
}

/// What the search says.
pub(crate) enum Searched {
    /// The drawing has passed the verifier.
    Drawn {
        drawing: Drawing,
        crossings: usize,
    },
    Refuted(Refutation),
    Open(Obstacle),
}

impl Graph {
    /// Runs the tests in order of cost: most graphs of a sweep fail the first.
    pub(crate) fn examine(&self) -> Result<Finding, Unverified> {
        let certificate = match obstruction::find_quickly(self) {
            Some(certificate) => certificate,
            None => match embed(self) {
                Ok(embedding) => return Ok(Finding::Embedded(embedding)),
                Err(obstacle) => match obstruction::find_thoroughly(self) {
                    Some(certificate) => certificate,
                    None => return Ok(Finding::Blocked(obstacle)),
                },
            },
        };
        self.check(certificate, false).map(Finding::Refuted)
    }

    /// With `axis_parallel`, the certificate need only rule out outer-apRAC drawings.
    pub(crate) fn check(
        &self,
        certificate: Certificate,
        axis_parallel: bool,
    ) -> Result<Refutation, Unverified> {
        let check = match axis_parallel {
            true => check_axis_parallel_certificate,
            false => check_certificate,
        };
        match check(self.vertex_count(), self.edges(), &certificate) {
            Ok(proof) => Ok(Refutation { certificate, proof }),
            Err(error) => Err(Unverified(error.to_string())),
        }
    }

    /// The closed form for a large grid, unless `options` turn the search off.
    pub(crate) fn folded(&self, options: &Options) -> Option<Folded> {
        let wanted = options.effort > 0 && self.vertex_count() >= FOLD_FROM;
        wanted.then(|| rac_plan::folded(self)).flatten()
    }

    /// The folded grid laid flat, with its crossed edges at slopes ±1.
    pub(crate) fn flattened(&self, folded: &Folded) -> Drawing {
        let mut points = Vec::from_iter(folded.points().iter().map(|&[x, y]| [x + y, y - x]));
        for axis in 0..2 {
            let least = points.iter().map(|p| p[axis]).min().unwrap_or(0);
            points.iter_mut().for_each(|p| p[axis] -= least);
        }
        Drawing::from_i64(points, self.edges().to_vec()).expect("every vertex has a point")
    }

    /// Searches for a ring order and draws it: for people to read if `polish` is set. That finds a
    /// drawing whenever the call without it does.
    pub(crate) fn search(
        &self,
        options: &Options,
        polish: bool,
        watch: Watch,
    ) -> Result<Searched, ClassifyError> {
        let axis_parallel = options.axis_parallel;
        let mut wanted = SearchOptions::default();
        (wanted.effort, wanted.axis_parallel) = (options.effort, axis_parallel);
        wanted.polish = polish;
        let mut tried: Vec<Plan> = Vec::new();
        let mut best: Option<(f64, Searched)> = None;
        for variant in 0..VARIANTS {
            wanted.variant = variant;
            let plan = match rac_plan::search(self, &wanted, watch)? {
                Outcome::Planned(plan) if tried.contains(&plan) => continue,
                Outcome::Planned(plan) => plan,
                Outcome::Refuted(certificate) => {
                    return Ok(Searched::Refuted(self.check(certificate, axis_parallel)?));
                }
                Outcome::Open { block } if tried.is_empty() => {
                    let obstacle = Obstacle::in_block(ObstacleKind::EffortSpent, block);
                    return Ok(Searched::Open(obstacle));
                }
                Outcome::Open { .. } => break,
            };
            let goal = Goal {
                axis_parallel,
                polish: polish && plan.crossings().len() <= POLISH_UP_TO,
            };
            let size = self.vertex_count() + plan.crossings().len();
            if let Some((drawing, crossings)) = self.realise(&plan, goal, watch)? {
                let clearance = polish.then(|| tidy::clearance(&drawing)).flatten();
                let clearance = clearance.unwrap_or(f64::INFINITY);
                if best.as_ref().is_none_or(|best| clearance > best.0) {
                    best = Some((clearance, Searched::Drawn { drawing, crossings }));
                }
                if clearance >= FAIR_CLEARANCE {
                    break;
                }
            }
            tried.push(plan);
            if size > RETRY_UP_TO {
                break;
            }
        }
        match best {
            Some((_, drawn)) => Ok(drawn),
            None if polish => self.search(options, false, watch),
            None => {
                let block = self.most_crossed_block(&tried[0]);
                let obstacle = Obstacle::in_block(ObstacleKind::NotDrawn, block);
                Ok(Searched::Open(obstacle))
            }
        }
    }

    /// A verified drawing for a plan without bends, and the number of its crossings.
    fn realise(
        &self,
        plan: &Plan,
        goal: Goal,
        watch: Watch,
    ) -> Result<Option<(Drawing, usize)>, Cancelled> {
        if !goal.polish
            && self.vertex_count() >= GRAFT_FROM
            && let Some(drawing) = graft::draw(self, plan, goal.axis_parallel, watch)?
            && let Some(crossings) = crossings_if_valid(&drawing, goal.axis_parallel)
        {
            return Ok(Some((drawing, crossings)));
        }
        let drawing = tidy::draw_plan(self, plan, goal, watch)?;
        Ok(drawing.map(|drawing| (drawing, plan.crossings().len())))
    }

    /// The vertices, ascending, of the block whose edges have the most crossings in `plan`.
    fn most_crossed_block(&self, plan: &Plan) -> Vec<u32> {
        let blocks = self.blocks();
        let crossings = |&block: &spqr::BlockId| -> usize {
            blocks.edges(block).map(|edge| plan.route(edge).len()).sum()
        };
        let worst = blocks.iter().max_by_key(crossings);
        let mut vertices: Vec<u32> = worst.iter().flat_map(|&b| blocks.vertices(b)).collect();
        vertices.sort_unstable();
        vertices
    }
}

fn crossings_if_valid(drawing: &Drawing, axis_parallel: bool) -> Option<usize> {
    let demands = rac_verify::Options::default().require_axis_parallel(axis_parallel);
    let report = rac_verify::verify_with(drawing, &demands.fault_limit(1));
    report.is_valid().then(|| report.crossing_count() as usize)
}
