//! Floating-point geometry: points, the spatial index, and collisions.

mod bounds;
mod collision;
mod point;
mod tree;

pub use bounds::Bounds;
pub use collision::{Collision, first_collisions};
pub use point::{Point, add_scaled, inner};
pub use tree::{Near, Tree};
