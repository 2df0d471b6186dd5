//! Floating-point geometry: points, the spatial index, and collisions.

mod bounds;
mod collision;
mod encounters;
mod point;
mod tree;

pub use bounds::Bounds;
pub use collision::Collision;
pub use encounters::{Encounters, Near};
pub use point::{Plane, Point, add_scaled, inner};
pub use tree::Tree;
