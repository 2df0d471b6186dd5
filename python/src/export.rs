//! Any result as a file or as bytes.

use std::path::PathBuf;

use outer_rac::{Document, Error, Look, Target};
use pyo3::{prelude::*, types::PyDict};

use crate::{
    errors::{invalid, raise},
    graph::Graph,
    keywords,
    results::{Classification, Drawing, Verification},
    worker,
};

#[derive(FromPyObject)]
pub enum Subject {
    Graph(Py<Graph>),
    Drawing(Py<Drawing>),
    Classification(Py<Classification>),
    Verification(Py<Verification>),
}

type Maker = Box<dyn FnOnce(Target, &Look) -> Result<Document, Error> + Send>;

impl Subject {
    /// It holds no Python object, since its thread may outlive the interpreter.
    fn maker(&self) -> Maker {
        macro_rules! of {
            ($object:expr) => {{
                let result = $object.get().0.clone();
                Box::new(move |target, look| result.export(target, look))
            }};
        }
        match self {
            Self::Graph(object) => of!(object),
            Self::Drawing(object) => of!(object),
            Self::Classification(object) => of!(object),
            Self::Verification(object) => of!(object),
        }
    }
}

/// `subject` in `format`, else in that of the extension, with notes on what that does not show or
/// keep. With a `path`, the bytes are written there and not returned.
#[pyfunction]
pub fn export(
    subject: Subject,
    format: Option<&str>,
    path: Option<PathBuf>,
    look: &Bound<PyDict>,
) -> PyResult<(Vec<u8>, Vec<String>)> {
    let make = subject.maker();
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
