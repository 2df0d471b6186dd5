//! All that comes before the optimiser: components, their faces, and a first layout.

mod arrange;
mod component;
mod frame;
mod lengths;
mod start;

pub use arrange::arrange;
pub use component::{Component, sorted};
pub use frame::Frame;
pub use lengths::{ARC_OF_STAR_LEAF, Lengths};
pub use start::pegged_layout;
