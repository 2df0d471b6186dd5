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
    /// Any outer-1-planar graph, with even edges and room around each vertex. Falls back to
    /// [`Grid`](Self::Grid) if it finds no exact drawing.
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

/// Options for [`draw`](crate::draw()).
///
/// ```
/// use sp_layout::{Engine, Options};
/// let options = Options::default().engine(Engine::Grid).axis_parallel(true);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub(crate) engine: Engine,
    pub(crate) axis_parallel: bool,
}

impl Options {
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
}
