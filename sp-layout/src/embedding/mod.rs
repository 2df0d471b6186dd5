//! Outer-1-planar embeddings: which edges cross, and in what order the vertices stand.

/// Two edges that cross: `uw` and `zv`, where `u`, `z`, `w`, `v` stand in this order.
///
/// ```text
///   z     w
///    \   /
///      X        No edge crosses the sides uz, zw, wv and uv,
///    /   \      whether or not they are edges themselves.
///   u     v
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kite {
    /// The first corner, the left end of the base.
    pub u: u32,
    /// The second corner, adjacent to `v`.
    pub z: u32,
    /// The third corner, adjacent to `u`.
    pub w: u32,
    /// The last corner, the right end of the base.
    pub v: u32,
}

/// An order of the vertices round a circle in which no edge is crossed twice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Embedding {
    pub(crate) order: Vec<u32>,
    pub(crate) kites: Vec<Kite>,
}

impl Embedding {
    /// Every vertex once. Each connected component is one stretch of the order.
    pub fn order(&self) -> &[u32] {
        &self.order
    }

    /// The crossings. A kite comes before those that are nested inside its base.
    pub fn kites(&self) -> &[Kite] {
        &self.kites
    }
}
