//! Python's dictionaries of attributes as the library's values.

use outer_rac::Value;
use pyo3::{
    prelude::*,
    types::{PyBool, PyDict, PyFloat, PyInt, PyList, PyString, PyTuple},
};

/// Gives `set` each attribute that is not `None`.
pub fn each(attributes: &Bound<PyDict>, mut set: impl FnMut(&str, Value)) -> PyResult<()> {
    // A copy, since `__str__` may run any code.
    for (name, given) in attributes
        .copy()?
        .iter()
        .filter(|(_, given)| !given.is_none())
    {
        set(&name.str()?.to_string_lossy(), value(&given)?);
    }
    Ok(())
}

fn value(given: &Bound<PyAny>) -> PyResult<Value<'static>> {
    if let Ok(text) = given.cast::<PyString>() {
        return Ok(text.to_string_lossy().into_owned().into());
    }
    if let Ok(truth) = given.cast::<PyBool>() {
        return Ok(truth.is_true().into());
    }
    if given.is_instance_of::<PyFloat>() {
        return Ok(given.extract::<f64>()?.into());
    }
    if given.is_instance_of::<PyInt>()
        && let Ok(small) = given.extract::<i64>()
    {
        return Ok(small.into());
    }
    let is_nested = given.is_instance_of::<PyList>()
        || given.is_instance_of::<PyTuple>()
        || given.is_instance_of::<PyDict>();
    let sources = given.py().import("outer_rac._sources")?;
    if is_nested {
        return Ok(Value::nested(
            &sources
                .call_method1("json_text", (given,))?
                .extract::<String>()?,
        ));
    }
    value(&sources.call_method1("plain", (given,))?)
}
