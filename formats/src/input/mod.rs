//! From bytes to graphs: unpack, decode, detect the format, and cut streams into batches.

mod batch;
mod binary;
mod detect;
mod encoding;
mod gzip;
mod reader;
mod source;

pub use batch::Batch;
pub(crate) use detect::is_json_lines;
pub(crate) use encoding::decode;
pub use reader::{Reader, read_graph};
pub(crate) use source::Source;
