//! Exit codes, and the errors that lead to them.

use std::fmt::Display;

use outer_rac::{DrawError, Error, ErrorKind, Location, ReadError};

use crate::advice;

/// How a run ends. With many graphs, the highest wins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    #[default]
    Done = 0,
    /// The drawing has a fault, or the graph has no outer-RAC drawing.
    ProvenNo = 1,
    /// Bad usage, or a file that cannot be read or written.
    BadInput = 2,
    /// The engine does not cover the graph, which proves nothing.
    NotCovered = 3,
}

impl From<ErrorKind> for Exit {
    fn from(kind: ErrorKind) -> Self {
        match kind {
            ErrorKind::Impossible => Self::ProvenNo,
            ErrorKind::Unreadable | ErrorKind::Unwritable | ErrorKind::Invalid => Self::BadInput,
            // A withheld result too proves nothing, either way.
            _ => Self::NotCovered,
        }
    }
}

/// Something that went wrong, in words for the user.
#[derive(Clone, Debug)]
pub struct Problem {
    pub exit: Exit,
    /// `FILE`, `FILE:LINE` or `FILE:LINE:COLUMN`.
    pub place: Option<String>,
    pub message: String,
    pub remedy: Option<String>,
    /// The input's text at the place.
    pub excerpt: Option<Box<Location>>,
}

impl Problem {
    pub fn new(exit: Exit, message: impl Display) -> Self {
        Self {
            exit,
            place: None,
            message: message.to_string(),
            remedy: None,
            excerpt: None,
        }
    }

    pub fn bad_input(message: impl Display) -> Self {
        Self::new(Exit::BadInput, message)
    }

    /// A reader's error in the file called `name`.
    pub fn unreadable(name: &str, error: &ReadError) -> Self {
        let mut problem = Self::bad_input(error.message()).remedy(error.remedy());
        problem.excerpt = error.location().cloned().map(Box::new);
        match error.location() {
            Some(place) => problem.at(format_args!("{name}:{}:{}", place.line, place.column)),
            None => problem.at(name),
        }
    }

    /// Why there is no drawing, with the exit code that says how much this proves.
    pub fn refusal(error: &DrawError, effort: Option<u32>) -> Self {
        Self {
            remedy: advice::on_refusal(error, effort),
            ..Self::new(error.kind().into(), error)
        }
    }

    /// Gives the problem a place, unless it has one.
    pub fn at(mut self, place: impl Display) -> Self {
        self.place.get_or_insert_with(|| place.to_string());
        self
    }

    pub fn remedy(mut self, remedy: impl Display) -> Self {
        self.remedy = Some(remedy.to_string());
        self
    }
}

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        Self {
            place: error.path().map(|path| path.display().to_string()),
            remedy: error.remedy().map(Into::into),
            ..Self::new(error.kind().into(), error.message())
        }
    }
}

/// Why a command ends before its work is done.
#[derive(Debug)]
pub enum Stop {
    Failed(Problem),
    /// Whoever read the output has gone, as `head` does. That is no error.
    PipeClosed,
}

impl From<Problem> for Stop {
    fn from(problem: Problem) -> Self {
        Self::Failed(problem)
    }
}
