//! From a graph to a verified drawing: chooses the engine and checks its work.

use petgraph::visit::{IntoEdgeReferences, IntoNodeIdentifiers, NodeIndexable};
use rac_verify::{Drawing, IBig, verify_with};

use crate::{
    DrawError, Embedding, Engine, Graph, Options, Unverified, classify::Finding, grid::Skyline,
    obstruction, paper, tidy,
};

/// An outer-RAC drawing that has passed the exact verifier. `N` is the caller's vertex id.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout<N = u32> {
    drawing: Drawing,
    engine: Engine,
    crossings: usize,
    axis_parallel: bool,
    nodes: Vec<N>,
}

impl<N: Copy> Layout<N> {
    /// The drawing. Its vertex `i` is `nodes()[i]`.
    pub fn drawing(&self) -> &Drawing {
        &self.drawing
    }

    /// The drawing, without a copy.
    pub fn into_drawing(self) -> Drawing {
        self.drawing
    }

    /// The engine that really made it; never [`Engine::Auto`].
    pub fn engine(&self) -> Engine {
        self.engine
    }

    /// The number of crossings.
    pub fn crossings(&self) -> usize {
        self.crossings
    }

    /// Whether all crossed edges have one of two perpendicular slopes.
    pub fn is_axis_parallel(&self) -> bool {
        self.axis_parallel
    }

    /// The caller's id of each vertex of the drawing.
    pub fn nodes(&self) -> &[N] {
        &self.nodes
    }

    /// Each vertex with its exact point.
    pub fn positions(&self) -> impl ExactSizeIterator<Item = (N, [IBig; 2])> {
        self.nodes.iter().copied().zip(self.drawing.points())
    }
}

/// Draws a petgraph graph. Directions, loops and repeated edges play no part.
///
/// # Errors
/// With a proof if the graph has no outer-RAC drawing, else with the reason why it is not covered.
pub fn draw<G>(graph: G, options: &Options) -> Result<Layout<G::NodeId>, DrawError>
where
    G: IntoNodeIdentifiers + IntoEdgeReferences + NodeIndexable,
{
    let Layout {
        drawing,
        engine,
        crossings,
        axis_parallel,
        ..
    } = Graph::from_petgraph(graph)?.draw(options)?;
    let nodes = graph.node_identifiers().collect();
    Ok(Layout {
        drawing,
        engine,
        crossings,
        axis_parallel,
        nodes,
    })
}

impl Graph {
    /// Draws the graph and verifies the drawing.
    ///
    /// # Errors
    /// As [`draw`](crate::draw()).
    pub fn draw(&self, options: &Options) -> Result<Layout, DrawError> {
        self.draw_with_progress(options, &|_| {})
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
        let (drawing, engine) = if options.engine == Engine::Paper {
            (self.place_as_the_paper(options)?, Engine::Paper)
        } else {
            match self.examine()? {
                Finding::Embedded(embedding) => self.place(&embedding, options, progress)?,
                Finding::Refuted(refutation) => {
                    return Err(DrawError::Impossible(refutation.into()));
                }
                Finding::Blocked(obstacle) => return Err(DrawError::NotOuter1Planar(obstacle)),
            }
        };
        Ok(verified(drawing, engine, options)?)
    }

    fn place_as_the_paper(&self, options: &Options) -> Result<Drawing, DrawError> {
        // A proof of "no" tells the user more than a refusal does.
        paper::draw(self, options.axis_parallel).or_else(|refusal| {
            Err(match obstruction::find(self) {
                Some(certificate) => DrawError::Impossible(self.check(certificate)?.into()),
                None => DrawError::Paper(refusal),
            })
        })
    }

    fn place(
        &self,
        embedding: &Embedding,
        options: &Options,
        progress: &dyn Fn(f64),
    ) -> Result<(Drawing, Engine), DrawError> {
        let skyline = Skyline::new(self, embedding);
        let diagonal = skyline.axis_parallel();
        if self.wants_tidy(options.engine)? {
            let slopes = match options.axis_parallel && !embedding.kites().is_empty() {
                true => tidy::Slopes::Diagonal(diagonal.as_ref().ok()),
                false => tidy::Slopes::Any,
            };
            if let Some(drawing) = tidy::draw(self, embedding, slopes, progress) {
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

fn verified(drawing: Drawing, engine: Engine, options: &Options) -> Result<Layout, Unverified> {
    let demands = rac_verify::Options::default().require_axis_parallel(options.axis_parallel);
    let report = verify_with(&drawing, &demands);
    if let Some(fault) = report.faults().first() {
        return Err(Unverified(format!("engine {engine}: {fault}")));
    }
    Ok(Layout {
        engine,
        crossings: report.crossing_count() as usize,
        axis_parallel: report.is_axis_parallel(),
        nodes: (0..drawing.vertex_count() as u32).collect(),
        drawing,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_faulty_drawing_is_withheld() {
        let rectangle = vec![[0, 0], [2, 0], [2, 1], [0, 1]];
        let drawing = Drawing::from_i64(rectangle, vec![[0, 2], [1, 3]]).unwrap();
        assert!(verified(drawing, Engine::Grid, &Options::default()).is_err());
    }
}
