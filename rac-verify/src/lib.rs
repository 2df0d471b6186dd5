//! Exact drawings and refusal certificates.

mod certificate;
mod drawing;

pub use certificate::{Certificate, Reason};
pub use dashu_int::IBig;
pub use drawing::{Drawing, DrawingError};
