//! Reads the graph files that people have, and writes graphs and drawings with exact coordinates.
//!
//! ```
//! use outer_rac_formats::{Format, ReadOptions, read_graph, write_drawing};
//! use rac_verify::Drawing;
//!
//! // The format, the separator and the header are detected.
//! let csv = "weight;from;to\n1,5;Ulm;Bonn\n2;Bonn;Kiel\n";
//! let graph = read_graph(csv.as_bytes(), &ReadOptions::default())?;
//! assert_eq!(graph.edges(), [[0, 1], [1, 2]]);
//! assert_eq!(graph.id(2), "Kiel");
//!
//! let drawing = Drawing::from_i64(vec![[0, 0], [1, 2], [2, 0]], graph.edges().to_vec())?;
//! let mut file = Vec::new();
//! write_drawing(&mut file, Format::Json, &graph, &drawing, "mine")?;
//!
//! let mut options = ReadOptions::default();
//! options.positions = true;
//! assert_eq!(read_graph(&file[..], &options)?.drawing(), Some(&drawing));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | to | use |
//! | --- | --- |
//! | read one graph or drawing | [`read_graph`], [`ReadOptions`], [`Format`] |
//! | read many, on one thread or several | [`Reader`], [`Batch`] |
//! | use what was read, or convert to and from petgraph | [`Graph`] |
//! | write | [`write_drawing`], [`write_graph`] |
//! | save and load a proof that no drawing exists | [`write_certificate`], [`read_certificates`] |
//! | report bad input | [`ReadError`], [`Reading`], [`Setting`], [`Wording`], [`limits`] |
//!
//! Nothing here opens a file or the network, or recurses on the depth of the input.

mod advice;
mod certificate;
mod choices;
mod context;
mod error;
mod format;
mod input;
pub mod limits;
pub mod look;
mod model;
mod options;
mod read;
mod setting;
mod spelling;
mod write;

pub use advice::Reading;
pub use certificate::{SavedCertificate, read_certificates, write_certificate};
pub use choices::{Columns, Delimiter, Encoding, LinkEnds, OptionError};
pub use error::{ErrorKind, Location, ReadError};
pub use format::Format;
pub use input::{Batch, Reader, read_graph};
pub use model::{
    Attributes, Dropped, Graph, GraphBuilder, GraphError, Link, UnknownAttribute, Value, ValueKind,
};
pub use options::ReadOptions;
pub use rac_verify::Drawing;
pub use setting::{Setting, Wording};
pub use write::{
    Changes, JSON_VERSION, JSON_VERSION_WITH_BENDS, Warning, WriteError, write_drawing,
    write_graph, write_json_id, write_json_string, write_positions,
};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
