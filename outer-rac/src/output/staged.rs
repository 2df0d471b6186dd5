//! A file that is written beside its place and then renamed into it.

use std::{
    fs::{self, OpenOptions},
    io::{self, Write},
    path::{Path, PathBuf},
};

use tempfile::NamedTempFile;

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

/// Keeps the draft's longer name within the 255 bytes that file systems allow.
const LONGEST_PREFIX: usize = 50;

/// A file that appears whole or not at all.
///
/// It is written as `NAME.RANDOM.partial`, which is removed unless it is
/// [committed](Self::commit). Symbolic links are followed.
#[derive(Debug)]
pub struct StagedFile {
    target: PathBuf,
    /// Made on the first write, so that a run interrupted before then leaves nothing behind.
    draft: Option<NamedTempFile>,
}

impl StagedFile {
    /// Fails now, rather than after long work, if the file cannot be written.
    pub fn new(path: &Path) -> io::Result<Self> {
        if path.to_string_lossy().ends_with(std::path::is_separator) {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        let target = follow_links(path)?;
        if target.exists() {
            // Renaming would replace even a read-only file.
            OpenOptions::new().append(true).open(&target)?;
        }
        draft_for(&target)?;
        Ok(Self {
            target,
            draft: None,
        })
    }

    /// Appends to the draft.
    pub fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        if bytes.is_empty() {
            return Ok(());
        }
        let draft = self.take_draft()?;
        self.draft.insert(draft).as_file_mut().write_all(bytes)
    }

    /// Puts the file in its place.
    pub fn commit(mut self) -> io::Result<()> {
        self.take_draft()?.persist(&self.target)?;
        Ok(())
    }

    /// Keeps what was written, if anything, without replacing a file. Returns where it is, if
    /// that is not the target.
    pub fn salvage(self) -> io::Result<Option<PathBuf>> {
        match self.draft {
            None => Ok(None),
            Some(draft) if self.target.exists() => Ok(Some(draft.keep()?.1)),
            Some(_) => self.commit().map(|()| None),
        }
    }

    fn take_draft(&mut self) -> io::Result<NamedTempFile> {
        self.draft
            .take()
            .map_or_else(|| draft_for(&self.target), Ok)
    }
}

/// `TARGET.RANDOM.partial`, with the permissions that the target has or would get.
fn draft_for(target: &Path) -> io::Result<NamedTempFile> {
    let name = target.file_name().unwrap_or_default().to_string_lossy();
    let prefix: String = name.chars().take(LONGEST_PREFIX).chain(['.']).collect();
    let folder = target.parent().unwrap_or(Path::new(""));
    let draft = tempfile::Builder::new()
        .prefix(&prefix)
        .suffix(".partial")
        .make_in(folder, |path| fs::File::create_new(path))?;
    if let Ok(existing) = fs::metadata(target) {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    Ok(draft)
}

/// Where a chain of symbolic links ends, whether or not a file is there.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&path) else {
            return Ok(path);
        };
        path.pop();
        path.push(next);
    }
    Err(io::Error::other("too many levels of symbolic links"))
}
