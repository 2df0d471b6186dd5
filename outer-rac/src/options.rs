//! What a caller may ask of a verdict or a drawing.

use sp_layout::Engine;

/// Options for [`Graph::draw`](crate::Graph::draw) and [`Graph::classify`](crate::Graph::classify).
///
/// ```
/// use outer_rac::{Engine, Options};
/// let options = Options::default().engine(Engine::Grid).axis_parallel(true);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub(crate) engine: Engine,
    pub(crate) axis_parallel: bool,
    pub(crate) effort: Option<u64>,
    pub(crate) bends: bool,
}

impl Options {
    /// Chooses how vertices are placed. A verdict does not depend on it.
    #[must_use]
    pub fn engine(mut self, engine: Engine) -> Self {
        self.engine = engine;
        self
    }

    /// Demands that all crossed edges have one of two perpendicular slopes (outer-apRAC).
    #[must_use]
    pub fn axis_parallel(mut self, demanded: bool) -> Self {
        self.axis_parallel = demanded;
        self
    }

    /// Sets the budget of the search for graphs that no theorem settles. 0 is no search.
    #[must_use]
    pub fn effort(mut self, effort: u64) -> Self {
        self.effort = Some(effort);
        self
    }

    /// Lets edges bend in the blocks that cannot be drawn straight, so that any graph is drawn.
    /// A verdict is always about straight edges.
    #[must_use]
    pub fn bends(mut self, allowed: bool) -> Self {
        self.bends = allowed;
        self
    }

    pub(crate) fn for_layout(&self) -> sp_layout::Options {
        let _ = (self.effort, self.bends);
        sp_layout::Options::default()
            .engine(self.engine)
            .axis_parallel(self.axis_parallel)
    }
}
