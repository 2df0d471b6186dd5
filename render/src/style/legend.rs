//! What colours and sizes stand for.

use super::Colour;

/// A title over samples and their meanings, from [`ColourScale::legend`](super::ColourScale::legend)
/// or [`SizeScale::legend`](super::SizeScale::legend).
#[derive(Clone, Debug, PartialEq)]
pub struct Legend {
    pub(crate) title: String,
    pub(crate) key: Key,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Key {
    Rows(Vec<(Sample, String)>),
    /// A bar of colours and the values along it, both from the top down.
    Ramp(Vec<Colour>, Vec<String>),
}

/// A colour, or a factor on the size, as a vertex or an edge shows it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sample {
    Dot(Option<Colour>, Option<f64>),
    Line(Option<Colour>, Option<f64>),
}
