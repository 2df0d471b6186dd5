//! Drawings that people can read: even edge lengths and room round every vertex, with crossings
//! that are still exactly right angles.
//!
//! Each component gets a first layout with the right crossings, which an optimiser improves
//! without ever moving a vertex through an edge. The components are then packed, rounded to
//! integers and verified exactly. A graph gets the same drawing on every run and machine.

mod clearance;
mod dampers;
mod descent;
mod energy;
mod exact;
mod fold;
mod kites;
mod large;
mod memory;
mod net;
mod page;
mod phases;
mod plan;
mod snap;
pub(crate) mod space;
mod system;

pub use clearance::clearance;
pub(crate) use kites::{Slopes, draw_embedding};
pub(crate) use net::{Goal, draw_plan};

/// The most vertices for which the automatic choice of engine is this one.
pub const AUTO_MAX_VERTICES: usize = 50_000;

/// The most vertices that this engine accepts.
pub const MAX_VERTICES: usize = 100_000;
