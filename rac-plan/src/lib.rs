//! Which edges cross in an outer-RAC drawing: a [`Plan`], or a certificate that there is none.
//!
//! Nothing here is checked: `rac-verify` checks certificates, and
//! `sp-layout` turns a plan into a verified drawing.

mod adjacency;
pub mod bends;
mod directions;
mod embedding;
mod folded;
mod graph;
mod groups;
pub mod obstruction;
mod plan;
mod random;
mod search;
mod watch;

pub use directions::directions;
pub use embedding::{Embedding, Kite, Obstacle, ObstacleKind, embed};
pub use folded::{Folded, folded};
pub use graph::{Graph, GraphError};
#[doc(hidden)]
pub use groups::Groups;
pub use plan::{Plan, Stop};
pub use rac_verify::{Certificate, Reason};
pub use search::{DEFAULT_EFFORT, Outcome, SearchOptions, search};
pub use watch::{Cancelled, Stage, Watch};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
