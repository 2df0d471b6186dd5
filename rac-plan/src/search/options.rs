//! What a search looks for, and how hard.

/// The effort of [`SearchOptions::default`].
pub const DEFAULT_EFFORT: u32 = 200;

/// What [`search`](crate::search()) looks for, and how hard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SearchOptions {
    /// The budget: each unit allows a million steps, and four more for each edge. 0 is no search.
    pub effort: u32,
    /// Whether crossing edges must be parallel to the axes.
    pub axis_parallel: bool,
    /// Numbers other than 0 lead to other plans, for when one cannot be drawn.
    pub variant: u32,
    /// Whether to go on for fewer crossings once an order passes.
    pub polish: bool,
}

impl Default for SearchOptions {
    fn default() -> Self {
        Self {
            effort: DEFAULT_EFFORT,
            axis_parallel: false,
            variant: 0,
            polish: true,
        }
    }
}
