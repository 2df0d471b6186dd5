//! Outer-RAC drawings of graphs, or proofs that none exists.
//!
//! In an *outer-RAC* drawing the edges are straight, every crossing is exactly 90°, and every vertex
//! lies on the outer cell. Coordinates are integers. `rac-verify` checks each [`Layout`] and each
//! [`Refutation`] before you get it. The bare steps [`paper::draw`], [`obstruction::find`] and
//! [`embed`] check nothing.
//!
//! ```
//! use petgraph::graphmap::UnGraphMap;
//! use sp_layout::{DrawError, Options, draw};
//!
//! // Four routes from s to t.
//! let routes = "abcd".chars().flat_map(|stop| [('s', stop), (stop, 't')]);
//! let mut graph = UnGraphMap::<char, ()>::from_edges(routes);
//! let layout = draw(&graph, &Options::default())?;
//! assert_eq!(layout.crossings(), 2);
//! for (name, [x, y]) in layout.positions() {
//!     println!("{name} is at ({x}, {y})");
//! }
//!
//! // A fifth is one too many.
//! graph.extend([('s', 'e'), ('e', 't')]);
//! assert!(matches!(draw(&graph, &Options::default()), Err(DrawError::Impossible(_))));
//! # Ok::<(), DrawError>(())
//! ```
//!
//! | to get | use |
//! | --- | --- |
//! | a drawing of a petgraph graph | [`draw()`], with [`Options`] and an [`Engine`] |
//! | a drawing of a list of edges | [`Graph::new`], [`Graph::draw`] |
//! | yes, no or unknown, with evidence | [`Graph::classify`], [`Graph::classify_with`] |
//! | a drawing of any graph, with bends if need be | [`Options::bends`] |
//! | progress, and a way to cancel | [`Graph::draw_watched`] with a [`Watch`] |
//! | an outer-1-planar embedding with the fewest crossings | [`embed`] |
//! | only a subgraph that rules a drawing out | [`obstruction`] |
//! | the paper's two algorithms | [`paper`] |
//! | the limits and the measure of readable drawings | [`tidy`] |
//! | named and random graphs, and the paper's special drawings | [`families`] |
//!
//! The paper is H. Förster, J. Katheder and G. Ortali, *Outer-(ap)RAC Graphs* (arXiv 2411.17565).

mod bends;
mod classify;
mod draw;
mod error;
mod evidence;
pub mod families;
mod graft;
mod graph;
mod grid;
mod layout;
mod limits;
pub mod obstruction;
mod options;
pub mod paper;
pub mod tidy;

pub use classify::{Class, Drawable, Verdict};
pub use draw::draw;
pub use error::{ClassifyError, DrawError, Refutation, Unverified};
pub use graph::{Graph, embed};
pub use layout::Layout;
pub use limits::Excess;
pub use options::{Engine, Options};
pub use rac_plan::{Embedding, GraphError, Kite, Obstacle, ObstacleKind, Stage, Watch};
pub use rac_verify::{Certificate, Drawing, IBig, Proof, Reason, Report};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
