//! Unpacks gzip data, recognised by its first bytes, and stops if it grows out of proportion.

use std::io::{self, Chain, Cursor, Read};

use flate2::read::MultiGzDecoder;

use crate::{ErrorKind, ReadError, limits};

/// A reader whose first bytes were looked at and put back.
pub(super) type Peeked<R> = Chain<Cursor<Vec<u8>>, R>;

/// The first `count` bytes, or all if there are fewer.
pub(super) fn take_start(input: &mut impl Read, count: u64) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    input.take(count).read_to_end(&mut start)?;
    Ok(start)
}

pub(super) enum Unpacked<R> {
    Plain(Peeked<R>),
    Gzip {
        decoder: Box<MultiGzDecoder<io::Take<Peeked<R>>>>,
        unpacked: u64,
    },
}

impl<R: Read> Unpacked<R> {
    pub fn new(mut input: R) -> io::Result<Self> {
        let start = take_start(&mut input, 2)?;
        let packed = start == [0x1f, 0x8b];
        let input = Cursor::new(start).chain(input);
        if !packed {
            return Ok(Self::Plain(input));
        }
        // `Take` serves only to count the packed bytes.
        let decoder = Box::new(MultiGzDecoder::new(input.take(u64::MAX)));
        Ok(Self::Gzip {
            decoder,
            unpacked: 0,
        })
    }
}

impl<R: Read> Read for Unpacked<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (decoder, unpacked) = match self {
            Self::Plain(input) => return input.read(buffer),
            Self::Gzip { decoder, unpacked } => (decoder, unpacked),
        };
        let count = decoder.read(buffer).map_err(explain_damage)?;
        *unpacked += count as u64;
        let packed = u64::MAX - decoder.get_ref().limit();
        if *unpacked > limits::GZIP_ALLOWANCE.max(packed.saturating_mul(limits::GZIP_RATIO)) {
            let ratio = limits::GZIP_RATIO;
            let message = format!("the gzip data unpacks past the limit of {ratio} times its size");
            let remedy = "if you trust the file, unpack it with gunzip first";
            return Err(io::Error::other(ReadError::new(
                ErrorKind::Limit,
                message,
                remedy,
            )));
        }
        Ok(count)
    }
}

fn explain_damage(error: io::Error) -> io::Error {
    use io::ErrorKind::{InvalidData, InvalidInput, UnexpectedEof};
    if !matches!(error.kind(), InvalidData | InvalidInput | UnexpectedEof) {
        return error;
    }
    let message = format!("the gzip data is damaged or cut short ({error})");
    let remedy = "fetch or pack the file again";
    io::Error::other(ReadError::new(ErrorKind::Malformed, message, remedy))
}
