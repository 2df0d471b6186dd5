//! Named and random graphs, and the special drawings of the paper.
//!
//! ```
//! use sp_layout::families::{self, Nesting};
//!
//! let chain = families::k4_chain(3)?;
//! assert_eq!((chain.vertex_count(), chain.edges().len()), (8, 16)); // 2.5n − 4 edges
//!
//! let random = families::series_parallel(100, 4, Nesting::Deep, 7)?;
//! assert_eq!(random.degrees().into_iter().max(), Some(4));
//!
//! let figure = families::linked_k23_ap_rac(9)?;
//! assert_eq!(figure.drawing().vertex_count(), 45);
//! assert_eq!(figure.names().next().as_deref(), Some("s1"));
//! # Ok::<(), families::FamilyError>(())
//! ```
//!
//! Every generator takes linear time, and a seed gives the same graph on every platform.

mod error;
mod figure;
mod linked;
mod named;
mod random;

pub use error::{FamilyError, MAX_VERTICES};
pub use figure::{Arrangement, Figure, degree_six, k4_chain_ap_rac, parallel_paths};
pub use linked::{linked_k23_ap_rac, linked_k23_rac};
pub use named::{cycle, k2k, k4_chain, ladder, linked_k23, octahedron, square_grid};
pub use random::{Nesting, outer_1_planar, series_parallel};

use crate::Graph;

/// The graph with edges that a generator made.
fn graph(vertex_count: u32, edges: Vec<[u32; 2]>) -> Graph {
    Graph::new(vertex_count as usize, edges).expect("a generator numbers its own vertices")
}
