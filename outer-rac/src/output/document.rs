//! A file's content, and its way to the disk.

use std::{
    fmt,
    fs::{self, OpenOptions},
    io::{self, Write},
    path::Path,
};

use super::{staged::StagedFile, target::Target};
use crate::error::Error;

/// A file's content, and what the user should know about it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Document {
    /// The content.
    pub bytes: Vec<u8>,
    /// What it does not show or keep.
    pub warnings: Vec<Warning>,
}

/// Something that a [`Document`] does not show or keep.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Warning {
    /// About a picture.
    Picture(render::Warning),
    /// About a file for programs.
    Data(formats::Warning),
    /// Crossing blocks were asked of a drawing that has faults or bends.
    NoBlocks,
    /// Colours or sizes were asked of an obstruction.
    OwnColours,
    /// A sentence on the parts of the graph's own look that pictures have no place for.
    Unshown(String),
}

impl Warning {
    /// Whether all that the caller asked for is there, and only something in the graph is not.
    pub fn is_note(&self) -> bool {
        matches!(
            self,
            Self::Unshown(_) | Self::Data(formats::Warning::Changed(_))
        )
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Picture(warning) => warning.fmt(f),
            Self::Data(warning) => warning.fmt(f),
            Self::NoBlocks => f.write_str(
                "only an outer-RAC drawing with straight edges has blocks; the picture shows none",
            ),
            Self::OwnColours => f.write_str("an obstruction keeps its own colours and sizes"),
            Self::Unshown(sentence) => f.write_str(sentence),
        }
    }
}

impl Document {
    /// Writes the file whole. On failure, an existing one stays as it was.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let written = self.write_to(path);
        written.map_err(|error| Error::unwritable(path, error))
    }

    fn write_to(&self, path: &Path) -> io::Result<()> {
        // A pipe or a device cannot be replaced by renaming.
        if fs::metadata(path).is_ok_and(|found| !found.is_file()) {
            let mut special = OpenOptions::new().append(true).open(path)?;
            return special.write_all(&self.bytes);
        }
        let mut file = StagedFile::new(path)?;
        file.write(&self.bytes)?;
        file.commit()
    }

    /// What `write` writes, for a format that programs read.
    pub(crate) fn of_data(
        write: impl FnOnce(&mut Vec<u8>) -> Result<Vec<formats::Warning>, formats::WriteError>,
    ) -> Result<Self, Error> {
        let mut bytes = Vec::new();
        let warnings = write(&mut bytes).map_err(Error::invalid)?;
        let warnings = warnings.into_iter().map(Warning::Data).collect();
        Ok(Self { bytes, warnings })
    }

    /// The JSON that `write` appends, if that is the `target`. `what` has no other data format.
    pub(crate) fn of_json(
        what: &str,
        target: Target,
        write: impl FnOnce(&mut Vec<u8>),
    ) -> Result<Self, Error> {
        if target != Target::JSON {
            let error = Error::invalid(format_args!("{what} cannot be written as {target}"));
            return Err(error.with_remedy("choose json"));
        }
        Self::of_data(|bytes| {
            write(bytes);
            Ok(Vec::new())
        })
    }

    pub(crate) fn into_text(self) -> String {
        String::from_utf8(self.bytes).expect("the format is text")
    }
}

/// Saves what `export` makes in the format that the extension of `path` names.
pub fn save(
    path: &Path,
    export: impl FnOnce(Target) -> Result<Document, Error>,
) -> Result<Vec<Warning>, Error> {
    let target = Target::from_path(path)?.ok_or_else(|| {
        let error = Error::invalid("the file's name does not end in the extension of a format");
        error
            .at(path)
            .with_remedy("end it in .svg, .png, .pdf or .json, for example")
    })?;
    let document = export(target)?;
    document.save(path)?;
    Ok(document.warnings)
}
