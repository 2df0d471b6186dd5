//! Names a binary file by its first bytes.

use std::io::Read;

use super::gzip::take_start;
use crate::{ErrorKind, ReadError, error::Result};

pub(super) const ZIP: &[u8] = b"PK\x03\x04";

const UNPACK: &str = "unpack it first; only gzip is unpacked on reading";
const EXPORT: &str = "export the edges as CSV, or the graph as GraphML";
const PICTURE: &str = "give the file with the graph's vertices and edges";

const KINDS: [(&[u8], &str, &str); 23] = [
    (
        b"\xd0\xcf\x11\xe0",
        "an old Office file such as xls, or a workbook with a password",
        "save it as xlsx without a password, or as CSV",
    ),
    (b"%PDF-", "a PDF document", PICTURE),
    (b"%!PS", "a PostScript document", PICTURE),
    (b"\x89PNG", "a PNG image", PICTURE),
    (b"\xff\xd8\xff", "a JPEG image", PICTURE),
    (b"GIF87a", "a GIF image", PICTURE),
    (b"GIF89a", "a GIF image", PICTURE),
    (b"\x7fELF", "a program", PICTURE),
    (b"PK\x05\x06", "an empty zip archive", PICTURE),
    (b"BZh91AY", "bzip2 data", UNPACK),
    (b"\xfd7zXZ", "xz data", UNPACK),
    (b"\x28\xb5\x2f\xfd", "Zstandard data", UNPACK),
    (b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
    (b"Rar!\x1a", "a RAR archive", UNPACK),
    (b"PAR1\x15", "a Parquet file", EXPORT),
    (b"ARROW1\0", "an Arrow or Feather file", EXPORT),
    (b"\x93NUMPY", "a NumPy array", "save it with numpy.savetxt"),
    (b"\x80\x04\x95", "a Python pickle", EXPORT),
    (b"\x80\x05\x95", "a Python pickle", EXPORT),
    (b"\x89HDF", "an HDF5 file", EXPORT),
    (b"MATLAB 5.0 MAT", "a MATLAB file", EXPORT),
    (b"SQLite format 3", "an SQLite database", EXPORT),
    (
        b">>planar_code",
        "plantri's planar code",
        "have plantri write graph6, with -g",
    ),
];

/// Refuses a known binary file, and returns the bytes that it took to tell. It reads no further
/// than a signature matches, so that a stream's short first line is not held up.
pub(super) fn check_start(input: &mut impl Read) -> Result<Vec<u8>> {
    let mut start = Vec::new();
    loop {
        if let Some((_, what, remedy)) = KINDS.iter().find(|kind| kind.0 == start) {
            let message = format!("the input is {what}: binary data that cannot be read");
            return Err(ReadError::new(ErrorKind::Unsupported, message, *remedy));
        }
        let mut signatures = KINDS.iter().map(|kind| kind.0).chain([ZIP]);
        if start == ZIP || !signatures.any(|signature| signature.starts_with(&start)) {
            return Ok(start);
        }

        match take_start(input, 1)?[..] {
            [byte] => start.push(byte),
            _ => return Ok(start),
        }
    }
}

/// The error for bytes that are no text and have no known signature.
pub(super) fn unknown(at: usize) -> ReadError {
    let remedy =
        "give a text file, plain or gzipped, or an xlsx or ods workbook; unpack other archives";
    let error = ReadError::new(ErrorKind::Unsupported, "the input is binary data", remedy);
    error.at(at)
}
