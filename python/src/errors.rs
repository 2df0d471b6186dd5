//! The library's errors as Python's exceptions.

use std::{any::Any, fmt::Display, io};

use outer_rac::{Error, ErrorKind};
use pyo3::{
    exceptions::{PyOSError, PyValueError},
    import_exception,
    prelude::*,
};

import_exception!(outer_rac._errors, Impossible);
import_exception!(outer_rac._errors, InternalError);
import_exception!(outer_rac._errors, NotCovered);
import_exception!(outer_rac._errors, Undecided);
import_exception!(outer_rac._errors, Unreadable);

pub fn raise(error: Error) -> PyErr {
    let message = error.to_string();
    match error.kind() {
        ErrorKind::Unreadable => {
            let at = error.read_error().and_then(|read| read.location());
            let path = error.path().map(|path| path.as_os_str().to_owned());
            Unreadable::new_err((message, path, at.map(|at| at.line), at.map(|at| at.column)))
        }
        ErrorKind::Unwritable => match error.io_error() {
            // The kind chooses the subclass, such as `FileNotFoundError`.
            Some(cause) => io::Error::new(cause.kind(), message).into(),
            None => PyOSError::new_err(message),
        },
        ErrorKind::Invalid => invalid(message),
        ErrorKind::Impossible => Impossible::new_err(message),
        ErrorKind::Undecided => Undecided::new_err(message),
        ErrorKind::NotCovered => NotCovered::new_err(message),
        _ => InternalError::new_err(message),
    }
}

pub fn invalid(message: impl Display) -> PyErr {
    PyValueError::new_err(message.to_string())
}

pub fn unreadable(message: String, line: Option<usize>) -> PyErr {
    Unreadable::new_err((message, None::<String>, line))
}

pub fn panicked(payload: Option<Box<dyn Any + Send>>) -> PyErr {
    let words = payload.as_ref().and_then(|payload| {
        let owned = payload.downcast_ref::<String>().map(String::as_str);
        owned.or_else(|| payload.downcast_ref().copied())
    });
    let words = words.unwrap_or("no message");
    InternalError::new_err(format!(
        "internal error ({words}); please report this graph"
    ))
}
