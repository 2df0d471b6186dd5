//! Any result as a file or as bytes.

use std::path::PathBuf;

use outer_rac::{Document, Error, Look, Target};
use pyo3::{prelude::*, types::PyDict};

use crate::{
    errors::{invalid, raise},
    keywords, worker,
};

/// A file's content, and notes on what it does not show or keep.
pub type Exported = (Vec<u8>, Vec<String>);

/// What `make` gives in `format`, else in that of the extension. It is written if there is a `path`.
pub fn export(
    format: Option<&str>,
    path: Option<PathBuf>,
    look: &Bound<PyDict>,
    make: impl FnOnce(Target, &Look) -> Result<Document, Error> + Send + 'static,
) -> PyResult<Exported> {
    let by_name = path
        .as_ref()
        .map(Target::from_path)
        .transpose()
        .map_err(raise)?;
    let target = match format {
        Some(name) => {
            Target::from_name(name).ok_or_else(|| format!("no format is called {name:?}"))
        }
        None => by_name
            .flatten()
            .ok_or_else(|| "the file's extension names no format".to_owned()),
    };
    let target =
        target.map_err(|why| invalid(why + "; choose svg, png, pdf or json, for example"))?;
    let (py, look) = (look.py(), keywords::look(look)?);
    let document = worker::attempt(py, move |_| make(target, &look))?;
    let notes = document.warnings.iter().map(ToString::to_string).collect();
    // Not on the worker, which must write nothing once Ctrl-C has abandoned it.
    let Some(path) = path else {
        return Ok((document.bytes, notes));
    };
    py.detach(|| document.save(path)).map_err(raise)?;
    Ok((Vec::new(), notes))
}
