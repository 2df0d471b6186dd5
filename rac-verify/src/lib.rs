//! Exact checks of outer right-angle-crossing drawings, and of proofs that a graph has none.
//!
//! A straight-line drawing is *outer-RAC* if every crossing is a right angle and every vertex
//! lies on the outer cell. This crate decides that for any drawing with integer coordinates of any
//! size, with no float and no tolerance. It checks edges with bends by the same rules.
//!
//! ```
//! use rac_verify::{Drawing, verify};
//!
//! let k4 = vec![[0, 1], [1, 2], [2, 3], [3, 0], [0, 2], [1, 3]];
//! let square = Drawing::from_i64(vec![[0, 0], [9, 0], [9, 9], [0, 9]], k4.clone())?;
//! let report = verify(&square);
//! assert!(report.is_outer_rac());
//! assert_eq!(report.crossing_count(), 1);
//!
//! let oblong = Drawing::from_i64(vec![[0, 0], [9, 0], [9, 8], [0, 8]], k4)?;
//! let fault = verify(&oblong).faults()[0];
//! assert_eq!(fault.to_string(), "edges 0–2 and 1–3 cross, but not at 90°");
//! # Ok::<(), rac_verify::DrawingError>(())
//! ```
//!
//! | to | use | and get |
//! | --- | --- | --- |
//! | hold a drawing | [`Drawing::new`], [`Drawing::from_graph`], [`Drawing::with_bends`] | a [`Drawing`] |
//! | check it | [`verify()`], [`verify_with`] | a [`Report`] with each [`Fault`] |
//! | take it apart | [`Structure::of`], [`verify_with_structure`] | each [`Block`], a [`PlanarEmbedding`] |
//! | check a refusal | [`check_certificate`] | a [`Proof`] |
//!
//! The theory is from Förster, Katheder and Ortali, *Outer-(ap)RAC Graphs*,
//! [arXiv:2411.17565](https://arxiv.org/abs/2411.17565), called "the paper" in these pages.

mod bounds;
mod certificate;
mod drawing;
mod fault;
mod geometry;
mod pieces;
mod report;
mod structure;
mod sweep;
mod verify;

pub use bounds::most_edges;
pub use certificate::*;
pub use dashu_int::IBig;
pub use drawing::{Drawing, DrawingError, numbered_edges};
pub use fault::{Edge, Fault, FaultKind};
pub use geometry::RationalPoint;
pub use report::{Options, Report};
pub use structure::{
    Block, Corner, PlanarEmbedding, Structure, StructureError, verify_with_structure,
};
pub use verify::{verify, verify_with};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
