//! Outer-RAC drawings, or proofs that none exists.

mod embedding;
pub mod families;
mod graph;
pub mod grid;
pub mod obstruction;
pub mod paper;
pub mod tidy;

pub use embedding::{Embedding, Kite};
pub use graph::{Graph, GraphError};
