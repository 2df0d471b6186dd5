//! Blocks, cut vertices, bridges and SPQR-trees of any graph, in linear time.
//!
//! A *block* is a maximal piece that no single vertex disconnects. Its *SPQR-tree* shows how
//! pairs of vertices do: each node has a small graph, its *skeleton*, which is a cycle
//! ([`Kind::Series`]), a bundle of parallel edges ([`Kind::Parallel`]) or 3-connected
//! ([`Kind::Rigid`]). A skeleton edge is *real*, an edge of the graph, or *virtual*: it then stands
//! for all that lies behind its *twin* in a neighbouring node.
//!
//! ```
//! use petgraph::graphmap::UnGraphMap;
//! use spqr::{Forest, Kind};
//!
//! // a───b
//! // │ ╲ │
//! // d───c───e
//! let graph = UnGraphMap::<char, ()>::from_edges([
//!     ('a', 'b'), ('b', 'c'), ('c', 'd'), ('d', 'a'), ('a', 'c'), ('c', 'e'),
//! ]);
//! let forest = Forest::from_graph(&graph)?;
//!
//! assert!(forest.blocks().cut_vertices().eq(['c']));
//! assert!(forest.blocks().bridges().eq([('c', 'e')]));
//! assert_eq!(forest.count(Kind::Series), 2);
//!
//! let root = forest.rooted_at(('a', 'c')).expect("the edge is on a cycle");
//! assert_eq!(root.kind(), Kind::Parallel);
//! assert_eq!(root.children().len(), 2);
//! # Ok::<(), spqr::Error>(())
//! ```
//!
//! | to get | use |
//! | --- | --- |
//! | the trees of a petgraph graph, in its own ids | [`Forest::from_graph`] |
//! | the trees of a list of edges | [`Forest::from_edges`] |
//! | the same for many graphs, without allocating for each | [`Decomposer`] |
//! | only blocks, cut vertices and bridges | [`Blocks`] |
//! | skeletons, real and virtual edges, twins | [`Forest::skeleton`], [`Forest::link`] |
//! | the pairs of vertices that disconnect a block | [`Forest::separation_pairs`] |
//! | a tree hung from an edge, with poles and ordered children | [`Forest::rooted_at`] |
//!
//! # Conventions
//!
//! - Directions are ignored and parallel edges are kept.
//! - A loop affects no connectivity, so it is in no block; [`Blocks::loops`] lists them. A vertex
//!   without any other edge is in no block either.
//! - There are no Q-nodes: real edges stand in the skeletons. A bridge is a block without nodes.
//! - No two S-nodes and no two P-nodes are neighbours, which makes the tree unique.
//! - Nothing recurses, so the depth of a graph does not matter to the stack.
//!
//! # Sources
//!
//! J. Hopcroft and R. Tarjan, *Dividing a graph into triconnected components* (1973), with the
//! corrections of C. Gutwenger and P. Mutzel, *A linear time implementation of SPQR-trees* (2001).

mod blocks;
mod buffers;
mod build;
mod construct;
mod error;
mod forest;
mod handles;
mod ids;
mod pairs;
mod rooted;

pub use blocks::Blocks;
pub use build::Decomposer;
pub use error::{Error, MAX_SIZE};
pub use forest::{Forest, Kind, Link};
pub use handles::{BlockId, Handles, NodeId, SkeletonEdge};
pub use ids::{GraphIds, Ids, Indices};
pub use rooted::{Child, Rooted};

/// No vertex, edge or position.
const NONE: u32 = u32::MAX;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
