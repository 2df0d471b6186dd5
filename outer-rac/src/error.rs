//! What went wrong, where, and what to do about it.

use std::{
    fmt, io,
    path::{Path, PathBuf},
};

use formats::{GraphError, ReadError};

use crate::text::os_words;

/// The kind of an [`Error`] or a [`DrawError`](crate::DrawError).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input cannot be opened, is malformed, or can be read in several ways.
    Unreadable,
    /// The output cannot be written.
    Unwritable,
    /// An argument is out of range, or does not fit the graph or the format.
    Invalid,
    /// The graph has no drawing of the kind asked for. Only this kind is a proof.
    Impossible,
    /// Neither a drawing nor a proof was found.
    Undecided,
    /// The graph is outside the class or the limits of the chosen engine.
    NotCovered,
    /// The [`Watch`](crate::Watch) stopped the call.
    Cancelled,
    /// A result failed its check and is withheld: a fault in this library.
    Internal,
}

/// Why a call failed, in words that name vertices as the caller does.
pub struct Error(Box<Details>);

struct Details {
    kind: ErrorKind,
    message: String,
    remedy: Option<String>,
    path: Option<PathBuf>,
    read: Option<ReadError>,
    io: Option<io::Error>,
}

impl Error {
    /// The kind of failure.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What is wrong, without the place and the remedy.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What to do about it, unless the message says so.
    pub fn remedy(&self) -> Option<&str> {
        self.0.remedy.as_deref()
    }

    /// The file concerned.
    pub fn path(&self) -> Option<&Path> {
        self.0.path.as_deref()
    }

    /// The reader's own error, with the line and column.
    pub fn read_error(&self) -> Option<&ReadError> {
        self.0.read.as_ref()
    }

    /// The system's own error.
    pub fn io_error(&self) -> Option<&io::Error> {
        self.0.io.as_ref()
    }

    pub(crate) fn new(kind: ErrorKind, message: impl fmt::Display) -> Self {
        Self(Box::new(Details {
            kind,
            message: message.to_string(),
            remedy: None,
            path: None,
            read: None,
            io: None,
        }))
    }

    pub(crate) fn invalid(message: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Invalid, message)
    }

    pub(crate) fn unopened(path: &Path, cause: io::Error) -> Self {
        Self::of_io(ErrorKind::Unreadable, "cannot read", cause).at(path)
    }

    pub(crate) fn unwritable(path: &Path, cause: io::Error) -> Self {
        let remedy = match cause.kind() {
            io::ErrorKind::NotFound => "create its folder first",
            io::ErrorKind::IsADirectory => "give the name of a file in that folder",
            io::ErrorKind::StorageFull => "free some space, or write elsewhere",
            _ => "give a place that you may write to",
        };
        let error = Self::of_io(ErrorKind::Unwritable, "cannot write", cause);
        error.at(path).with_remedy(remedy)
    }

    fn of_io(kind: ErrorKind, what: &str, cause: io::Error) -> Self {
        let mut error = Self::new(kind, format_args!("{what}: {}", os_words(&cause)));
        error.0.io = Some(cause);
        error
    }

    pub(crate) fn at(mut self, path: &Path) -> Self {
        self.0.path = Some(path.to_owned());
        self
    }

    pub(crate) fn with_remedy(mut self, remedy: impl fmt::Display) -> Self {
        self.0.remedy = Some(remedy.to_string());
        self
    }
}

impl From<ReadError> for Error {
    fn from(cause: ReadError) -> Self {
        let mut error =
            Self::new(ErrorKind::Unreadable, cause.message()).with_remedy(cause.remedy());
        error.0.read = Some(cause);
        error
    }
}

impl From<GraphError> for Error {
    fn from(cause: GraphError) -> Self {
        Self::invalid(cause)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.path(), self.read_error().and_then(ReadError::location)) {
            (Some(path), Some(at)) => write!(f, "{}:{}:{}: ", path.display(), at.line, at.column)?,
            (Some(path), None) => write!(f, "{}: ", path.display())?,
            (None, Some(at)) => write!(f, "line {}, column {}: ", at.line, at.column)?,
            (None, None) => {}
        }
        f.write_str(self.message())?;
        self.remedy()
            .map_or(Ok(()), |remedy| write!(f, "; {remedy}"))
    }
}

/// `main` and `unwrap` print this, so it reads as a sentence.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.kind())
    }
}

impl std::error::Error for Error {}
