//! Outer-RAC drawings, or proofs that none exists.

mod embedding;
pub mod families;
mod graph;
mod grid;
mod groups;
pub mod obstruction;
mod options;
pub mod paper;
pub mod tidy;

pub use embedding::{Embedding, Kite, Obstacle, ObstacleKind, embed};
pub use graph::{Graph, GraphError};
pub use options::{Engine, Options};
