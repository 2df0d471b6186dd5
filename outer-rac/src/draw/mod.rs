//! From a graph to a verified drawing, or to the reason why there is none.

mod drawing;
mod error;

use rac_plan::Watch;
use sp_layout::Options;

use crate::{
    error::Error,
    graph::Graph,
    look::Look,
    output::{Document, Target, saves},
};
pub use drawing::Drawing;
pub use error::DrawError;

impl<N> Graph<N> {
    /// Draws the graph, and verifies the drawing exactly.
    ///
    /// # Errors
    /// With a proof if the graph has no such drawing, else with the reason why none was found.
    pub fn draw(&self, options: &Options) -> Result<Drawing<N>, DrawError<N>> {
        self.draw_watched(options, Watch::NONE)
    }

    /// As [`draw`](Self::draw), telling `watch` how far it is.
    ///
    /// # Errors
    /// Also if `watch` stops the call.
    pub fn draw_watched(
        &self,
        options: &Options,
        watch: Watch<'_>,
    ) -> Result<Drawing<N>, DrawError<N>> {
        match self.bare().draw_watched(options, watch) {
            Ok(layout) => Ok(Drawing::of_layout(self.clone(), layout)),
            Err(cause) => Err(DrawError::new(self.clone(), cause)),
        }
    }

    /// The graph alone where the format allows that, else its default drawing.
    pub fn export(&self, target: Target, look: &Look) -> Result<Document, Error> {
        match target {
            Target::Data(format) if !target.needs_positions() => {
                Document::of_data(|out| formats::write_graph(out, format, self.source()))
            }
            _ => self.draw(&Options::default())?.export(target, look),
        }
    }

    saves!();
}
