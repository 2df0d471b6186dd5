//! From a graph to a verified drawing: chooses the engine and checks its work.

use std::{cell::Cell, ops::ControlFlow};

use petgraph::visit::{IntoEdgeReferences, IntoNodeIdentifiers, NodeIndexable};
use rac_plan::{Embedding, Plan, Stage, Watch};
use rac_verify::Drawing;

use crate::{
    bends,
    error::DrawError,
    evidence::{Finding, POLISH_UP_TO, Searched},
    graph::Graph,
    grid::Skyline,
    layout::Layout,
    obstruction,
    options::{Engine, Options},
    paper, tidy,
};

/// Draws a petgraph graph. Directions, loops and repeated edges play no part.
///
/// # Errors
/// With a proof if the graph has no outer-RAC drawing, else with the reason why it is not covered.
pub fn draw<G>(graph: G, options: &Options) -> Result<Layout<G::NodeId>, DrawError>
where
    G: IntoNodeIdentifiers + IntoEdgeReferences + NodeIndexable,
{
    let layout = Graph::from_petgraph(graph)?.draw(options)?;
    Ok(layout.with_nodes(graph.node_identifiers().collect()))
}

impl Graph {
    /// Draws the graph and verifies the drawing.
    ///
    /// # Errors
    /// As [`draw`](crate::draw()).
    pub fn draw(&self, options: &Options) -> Result<Layout, DrawError> {
        self.draw_watched(options, Watch::NONE)
    }

    /// As [`draw`](Self::draw). Long work tells `progress` the share that is done, from 0 to 1.
    ///
    /// # Errors
    /// As [`draw`](crate::draw()).
    pub fn draw_with_progress(
        &self,
        options: &Options,
        progress: &dyn Fn(f64),
    ) -> Result<Layout, DrawError> {
        // A second attempt starts over, but a progress bar should not.
        let (reached, before_placing) = (Cell::new(0.0_f64), Cell::new(0.0));
        let observer = |stage, share: f64| {
            let (from, to) = match stage {
                Stage::Placing => (before_placing.get(), 1.0),
                _ => (0.0, 0.5),
            };
            reached.set(reached.get().max(from + share * (to - from)).min(1.0));
            if stage != Stage::Placing {
                before_placing.set(reached.get().min(to));
            }
            progress(reached.get());
            ControlFlow::Continue(())
        };
        self.draw_watched(options, Watch::new(&observer))
    }

    /// As [`draw`](Self::draw), under a `watch` that is told the progress and can stop the call.
    /// A stage starts over when an attempt fails.
    ///
    /// # Errors
    /// As [`draw`](crate::draw()), or [`DrawError::Cancelled`].
    pub fn draw_watched(&self, options: &Options, watch: Watch) -> Result<Layout, DrawError> {
        let (drawing, engine, constructed) = match self.straight(options, watch) {
            Ok((drawing, engine)) => (drawing, engine, Vec::new()),
            Err(refusal) if options.bends && bends::would_help(&refusal) => {
                // The other engines refuse much that can be straight.
                if matches!(options.engine, Engine::Grid | Engine::Paper) {
                    return self.draw_watched(&options.clone().engine(Engine::Auto), watch);
                }
                let bent = bends::draw(self, &refusal, options, watch)?;
                (bent.drawing, Engine::Tidy, bent.constructed)
            }
            Err(error) => return Err(error),
        };
        if engine == Engine::Tidy {
            watch.report(Stage::Placing, 1.0)?;
        }
        Ok(Layout::verified(drawing, engine, options)?.with_constructed(constructed))
    }

    fn straight(&self, options: &Options, watch: Watch) -> Result<(Drawing, Engine), DrawError> {
        if options.engine == Engine::Paper {
            return Ok((self.place_as_the_paper(options)?, Engine::Paper));
        }
        let refusal = match self.examine()? {
            Finding::Embedded(embedding) => match self.place(&embedding, options, watch) {
                Err(refusal @ DrawError::NotAxisParallel { .. }) => refusal,
                placed => return placed,
            },
            Finding::Refuted(refutation) => return Err(DrawError::Impossible(refutation.into())),
            Finding::Blocked(obstacle) => DrawError::NotOuter1Planar(obstacle),
        };
        if options.effort == 0 || options.engine == Engine::Grid {
            return Err(refusal);
        }
        let polish = self.wants_tidy(options.engine)?;
        if let Some(folded) = self.folded(options) {
            let goal = tidy::Goal {
                axis_parallel: options.axis_parallel,
                polish,
            };
            if polish && folded.crossings() <= POLISH_UP_TO as u64 {
                let plan = Plan::straight(self, folded.order().to_vec());
                if let Some(drawing) = tidy::draw_plan(self, &plan, goal, watch)? {
                    return Ok((drawing, Engine::Tidy));
                }
            }
            return Ok((self.flattened(&folded), Engine::Grid));
        }
        match (self.search(options, polish, watch)?, refusal) {
            (Searched::Drawn { drawing, .. }, _) => Ok((drawing, Engine::Tidy)),
            // The graph is known to be outer-RAC, which `Impossible` would hide.
            (_, refusal @ DrawError::NotAxisParallel { .. }) => Err(refusal),
            (Searched::Refuted(refutation), _) => Err(DrawError::Impossible(refutation.into())),
            (Searched::Open(obstacle), _) => Err(DrawError::NotOuter1Planar(obstacle)),
        }
    }

    fn place_as_the_paper(&self, options: &Options) -> Result<Drawing, DrawError> {
        // A proof of "no" tells the user more than a refusal does.
        paper::draw(self, options.axis_parallel).or_else(|refusal| {
            Err(match obstruction::find(self) {
                Some(certificate) => DrawError::Impossible(self.check(certificate, false)?.into()),
                None => DrawError::Paper(refusal),
            })
        })
    }

    fn place(
        &self,
        embedding: &Embedding,
        options: &Options,
        watch: Watch,
    ) -> Result<(Drawing, Engine), DrawError> {
        let skyline = Skyline::new(self, embedding);
        let diagonal = skyline.axis_parallel();
        if self.wants_tidy(options.engine)? {
            let slopes = match options.axis_parallel && !embedding.kites().is_empty() {
                true => tidy::Slopes::Diagonal(diagonal.as_ref().ok()),
                false => tidy::Slopes::Any,
            };
            if let Some(drawing) = tidy::draw_embedding(self, embedding, slopes, watch)? {
                return Ok((drawing, Engine::Tidy));
            }
        }
        match diagonal {
            // Slopes ±1 give by far the smaller grid, so they are used even when nobody asked.
            Ok(drawing) => Ok((drawing, Engine::Grid)),
            Err(ranks) if options.axis_parallel => {
                let between = ranks.map(|rank| embedding.order()[rank as usize]);
                Err(DrawError::NotAxisParallel { between })
            }
            Err(_) => Ok((skyline.any_slopes(), Engine::Grid)),
        }
    }

    fn wants_tidy(&self, engine: Engine) -> Result<bool, DrawError> {
        match engine {
            Engine::Auto => Ok(self.vertex_count() <= tidy::AUTO_MAX_VERTICES),
            Engine::Tidy if self.vertex_count() > tidy::MAX_VERTICES => Err(DrawError::TooLarge {
                engine,
                limit: tidy::MAX_VERTICES,
            }),
            _ => Ok(engine == Engine::Tidy),
        }
    }
}
