//! How much input is accepted. Past a limit, reading stops with [`ErrorKind::Limit`].
//!
//! [`ErrorKind::Limit`]: crate::ErrorKind::Limit

/// Vertices in one graph.
pub const VERTICES: usize = 25_000_000;

/// Edges in one graph, counting loops and repeats.
pub const EDGES: usize = 50_000_000;

/// Columns in a sheet, and weights of a vertex in a METIS file.
pub const COLUMNS: usize = 16_384;

/// Brackets, braces or elements open at once.
pub const NESTING: usize = 1_000;

/// Digits in a coordinate, those that an exponent stands for included.
pub const DIGITS: usize = 100_000;

/// Bytes, once unpacked, in a file or in one line of a stream. A stream may have any length.
pub const BYTES: usize = 2_000_000_000;

/// How many times its own size gzip data or a workbook may unpack to, beyond [`GZIP_ALLOWANCE`].
pub const GZIP_RATIO: u64 = 250;

/// Bytes that any gzip data or workbook may unpack to.
pub const GZIP_ALLOWANCE: u64 = 64 << 20;

/// How many times its own size a file may expand to: through exponents, a common denominator,
/// default attributes, or subgraphs as the ends of edges, where an edge counts as one byte.
/// This comes on top of [`EXPANSION_ALLOWANCE`].
pub const EXPANSION_RATIO: usize = 4;

/// Bytes that any file may expand to.
pub const EXPANSION_ALLOWANCE: usize = 32 << 20;
