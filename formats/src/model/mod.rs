//! The one strict model that every reader fills and every writer takes.

mod assemble;
mod builder;
mod convert;
mod details;
mod exact;
mod graph;
mod lookalikes;
mod lookup;
mod names;
mod positions;
mod prose;
mod simplify;
mod table;
mod value;

pub use assemble::GraphBuilder;
pub(crate) use builder::Builder;
pub use details::Link;
pub(crate) use details::{Details, Dialect};
pub(crate) use exact::Exact;
pub use graph::{Graph, GraphError};
pub use lookup::UnknownAttribute;
pub(crate) use names::{Interner, LOOKAHEAD, natural};
pub(crate) use prose::listed;
pub use simplify::Dropped;
pub use table::Attributes;
pub(crate) use table::{Cell, Defaults, Spelling, Table};
pub use value::{Value, ValueKind};
