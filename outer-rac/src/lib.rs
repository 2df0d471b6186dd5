//! Draws a graph so that every crossing is exactly 90° and every vertex lies on the outer cell, or
//! proves that straight edges cannot do that.
//!
//! ```
//! use outer_rac::{Graph, Options};
//!
//! let routes = "abcd".chars().flat_map(|stop| [('s', stop), (stop, 't')]);
//! let drawing = Graph::from_pairs(routes)?.draw(&Options::default())?;
//! assert_eq!(drawing.crossings(), 2);
//! for (name, [x, y]) in drawing.positions() {
//!     println!("{name} is at ({x:.2}, {y:.2})");
//! }
//! # let folder = tempfile::tempdir()?;
//! # let path = folder.path().join("routes.svg");
//! drawing.save(path)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | to | use | and get |
//! | --- | --- | --- |
//! | have a graph | [`Graph::read`], [`Graph::from_pairs`], [`Graph::from_petgraph`], [`GraphBuilder`], [`Family`] | a [`Graph`] |
//! | draw it | [`Graph::draw`], with [`Options`] | a [`Drawing`] or a [`DrawError`] |
//! | ask whether it can be drawn | [`Graph::classify`] | a [`Classification`] |
//! | check anyone's drawing | [`Graph::verify`], [`Graph::verify_at`] | a [`Verification`] |
//! | check a saved "no" | [`Graph::check`], [`read_certificates`] | a [`CertificateCheck`] |
//! | take it apart | [`Graph::spqr`] | an [`Spqr`] |
//! | write a result | its `save`, `export` or `to_json`, with a [`Look`] | a file or a [`Document`] |
//! | follow or stop a long call | [`Graph::draw_watched`], [`Graph::classify_watched`] | calls to your [`Watch`] |
//!
//! Each drawing and each "no" has passed an exact check that shares no algorithm with the code that
//! found it. Results own a cheap handle to their graph, so they can be kept and sent to threads.
//!
//! A *node* is your name for a vertex: an id from a file, an item of a pair, a petgraph node id.
//! A *vertex* is a number from 0, as the crates underneath use; [`Graph::node`] translates.
//!
//! # Cargo features
//!
//! `png` and `pdf`, both on by default, add those formats and most of the dependencies.

mod certificate;
mod classify;
mod counts;
mod draw;
mod error;
mod family;
mod graph;
mod json;
mod look;
mod output;
mod points;
mod report;
mod spqr;
pub mod text;

pub use certificate::CertificateCheck;
pub use classify::Classification;
pub use counts::Counts;
pub use draw::{DrawError, Drawing};
pub use error::{Error, ErrorKind};
pub use family::{Family, Member};
pub use graph::Graph;
pub use look::Look;
pub use output::{Document, StagedFile, Target, Warning};
pub use points::Coordinate;
pub use report::{Verification, VerifyOptions};
pub use spqr::{Decomposer, Spqr, SpqrEdge, SpqrNode, SpqrTree};

pub use ::spqr::{Forest, Kind as SpqrKind};
pub use formats::{
    Attributes, Batch, Columns, Delimiter, Dropped, Encoding, ErrorKind as ReadErrorKind,
    Format as DataFormat, Graph as Source, GraphBuilder, GraphError, Link, LinkEnds, Location,
    ReadError, ReadOptions, Reader, Reading, SavedCertificate, Setting, Value, ValueKind,
    Warning as DataWarning, Wording, read_certificates,
};
pub use rac_plan::{Cancelled, Stage, Watch};
pub use rac_verify::{
    Certificate, Drawing as ExactDrawing, Edge as FaultEdge, Fault, FaultKind, IBig, Proof, Reason,
    Report, Structure, StructureError,
};
pub use render::{
    Format as PictureFormat, Labels, Options as PictureOptions, Theme, Warning as PictureWarning,
};
pub use sp_layout::{
    Class, DrawError as DrawCause, Drawable, Engine, Excess, Obstacle, ObstacleKind, Options,
    Refutation, Verdict, families::Nesting,
};

/// The crates underneath, in the versions that this one uses.
pub mod parts {
    pub use ::spqr;
    pub use formats;
    pub use petgraph;
    pub use rac_plan;
    pub use rac_verify;
    pub use render;
    pub use sp_layout;
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
