//! The XML parts of a zip archive, unpacked within a limit.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use crate::{
    ErrorKind, ReadError,
    error::Result,
    limits,
    read::graphml::xml::{Piece, Xml},
};

pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The bytes that may still be unpacked.
    left: u64,
}

pub(super) fn too_large() -> ReadError {
    let message = format!(
        "the workbook unpacks past the limit of {} times its size",
        limits::GZIP_RATIO
    );
    ReadError::new(
        ErrorKind::Limit,
        message,
        "if you trust the file, save the sheet as CSV",
    )
}

pub(super) fn damaged(cause: impl std::fmt::Display) -> ReadError {
    let cause: String = cause
        .to_string()
        .chars()
        .filter(|c| !c.is_control())
        .take(200)
        .collect();
    let message = format!("the workbook or zip archive is damaged or cut short ({cause})");
    ReadError::new(
        ErrorKind::Malformed,
        message,
        "fetch or save the file again",
    )
}

/// How much an archive of this size may unpack to.
pub(super) fn allowance(packed: usize) -> usize {
    let in_proportion = (packed as u64).saturating_mul(limits::GZIP_RATIO);
    in_proportion.clamp(limits::GZIP_ALLOWANCE, limits::BYTES as u64) as usize
}

impl<'a> Archive<'a> {
    pub fn new(bytes: &'a [u8]) -> Result<Self> {
        Ok(Self {
            zip: ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?,
            left: allowance(bytes.len()) as u64,
        })
    }

    pub fn has(&self, name: &str) -> bool {
        self.zip.index_for_name(name).is_some()
    }

    pub fn text(&mut self, name: &str) -> Result<String> {
        let part = self
            .zip
            .by_name(name)
            .map_err(|error| damaged(format_args!("{name}: {error}")))?;
        let mut bytes = Vec::new();
        part.take(self.left + 1)
            .read_to_end(&mut bytes)
            .map_err(damaged)?;
        self.left = self
            .left
            .checked_sub(bytes.len() as u64)
            .ok_or_else(too_large)?;
        String::from_utf8(bytes).map_err(|_| damaged(format_args!("{name} is not UTF-8")))
    }

    /// Hands each piece of a part to `visit`. An end comes with the name of its element.
    pub fn walk(
        &mut self,
        name: &str,
        mut visit: impl FnMut(&Piece<'_>, &str) -> Result<()>,
    ) -> Result<()> {
        let text = self.text(name)?;
        let mut xml = Xml::new(text.trim_start_matches('\u{feff}'));
        // The names of the open elements, end to end, and where each starts.
        let (mut names, mut starts) = (String::new(), Vec::new());
        let mut walk = || {
            while let Some(piece) = xml.next()? {
                if let Piece::Start(tag) = &piece {
                    starts.push(names.len());
                    names += tag.name();
                }
                visit(&piece, &names[starts.last().copied().unwrap_or(0)..])?;
                if let Piece::End = piece {
                    names.truncate(starts.pop().unwrap_or(0));
                }
            }
            Ok(())
        };
        walk().map_err(|error: ReadError| match error.kind() {
            ErrorKind::Malformed => damaged(format_args!("{name}: {}", error.message())),
            _ => error,
        })
    }
}
