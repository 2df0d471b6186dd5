//! Exact drawings and refusal certificates.

mod bounds;
mod certificate;
mod drawing;
mod fault;
mod geometry;
mod report;
mod structure;
mod sweep;
mod verify;

pub use bounds::most_edges;
pub use certificate::{
    Certificate, CertificateError, Kuratowski, Proof, Reason, Subdivision, check_certificate,
};
pub use dashu_int::IBig;
pub use drawing::{Drawing, DrawingError};
pub use fault::{Edge, Fault, FaultKind};
pub use geometry::RationalPoint;
pub use report::{Options, Report};
pub use structure::{
    Block, Corner, PlanarEmbedding, Structure, StructureError, verify_with_structure,
};
pub use verify::{verify, verify_with};
