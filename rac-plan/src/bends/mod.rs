//! Plans with bends, for graphs that straight edges cannot draw.
//!
//! [`Ring::find`] orders the vertices so that few edges cross. [`route`] then decides in which
//! order each edge meets the others, and where it bends. It can keep a [`Symmetry`] of the order.
//!
//! ```
//! use rac_plan::{Graph, Watch, bends::{Ring, RouteOptions, Slack, route}};
//!
//! let k5 = (0..5).flat_map(|a| (0..a).map(move |b| [a, b]));
//! let k5 = Graph::new(5, k5.collect())?;
//! let ring = Ring::find(&k5, &mut |_, _| Ok(None), Watch::NONE)?;
//! let plan = route(&k5, ring.order(), &[Slack::Tight; 10], RouteOptions::default(), Watch::NONE)?;
//! assert_eq!((plan.crossings().len(), plan.bend_count()), (5, 5));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod anneal;
mod arrangement;
mod chords;
mod flips;
mod levels;
mod orbits;
mod ring;
mod route;
mod symmetry;
mod tension;
mod turns;

pub use chords::{CrossingBlock, crossing_blocks};
pub use ring::Ring;
pub use route::{RouteOptions, route};
pub use symmetry::Symmetry;
pub use turns::Slack;
