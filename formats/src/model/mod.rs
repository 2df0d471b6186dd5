//! The one strict model that every reader fills and every writer takes.

mod builder;
mod convert;
mod exact;
mod graph;
mod names;
mod positions;
mod simplify;

pub(crate) use builder::Builder;
pub(crate) use exact::Exact;
pub use graph::{Graph, GraphError};
pub(crate) use names::{Interner, LOOKAHEAD, natural};
pub use simplify::Dropped;
