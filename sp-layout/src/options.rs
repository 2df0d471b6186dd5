//! What a caller may ask of a drawing.

use std::fmt;

/// A way to place the vertices.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Engine {
    /// [`Tidy`](Self::Tidy) while the graph is small enough for it to be quick, then
    /// [`Grid`](Self::Grid).
    #[default]
    Auto,
    /// The paper's two algorithms: biconnected series-parallel graphs of degree at most 4, on an
    /// exponential grid.
    Paper,
    /// Any outer-1-planar graph, on a polynomial grid, in near-linear time.
    Grid,
    /// Any graph for which a plan is found, with even edges and room around each vertex. An
    /// outer-1-planar one falls back to [`Grid`](Self::Grid) if it gets no exact drawing.
    Tidy,
}

impl Engine {
    /// `auto`, `paper`, `grid` or `tidy`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Paper => "paper",
            Self::Grid => "grid",
            Self::Tidy => "tidy",
        }
    }
}

impl fmt::Display for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Options for [`draw`](crate::draw()) and [`Graph::classify_with`](crate::Graph::classify_with).
///
/// ```
/// use sp_layout::{Engine, Options};
/// let options = Options::default().engine(Engine::Grid).axis_parallel(true);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    pub(crate) engine: Engine,
    pub(crate) axis_parallel: bool,
    pub(crate) effort: u32,
    pub(crate) bends: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            engine: Engine::default(),
            axis_parallel: false,
            effort: Self::DEFAULT_EFFORT,
            bends: false,
        }
    }
}

impl Options {
    /// The [`effort`](Self::effort) unless another is set.
    pub const DEFAULT_EFFORT: u32 = rac_plan::DEFAULT_EFFORT;

    /// Chooses the engine.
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

    /// The budget, in millions of steps, of the search for a ring order. It runs only where no
    /// theorem settles the graph, and 0 turns it off.
    #[must_use]
    pub fn effort(mut self, effort: u32) -> Self {
        self.effort = effort;
        self
    }

    /// Lets edges bend where no straight drawing is found, so that every graph gets a drawing.
    /// Verdicts are about straight drawings whatever this says.
    #[must_use]
    pub fn bends(mut self, allowed: bool) -> Self {
        self.bends = allowed;
        self
    }
}
