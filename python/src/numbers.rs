//! Integers of any size, both ways. Hexadecimal text escapes Python's limit on decimal digits.

use outer_rac::{Coordinate, IBig};
use pyo3::{prelude::*, types::PyInt};

use crate::errors::{invalid, raise};

/// A numerator and a denominator.
pub type Ratio<'py> = [Bound<'py, PyInt>; 2];

pub type Point<'py> = (Bound<'py, PyAny>, Bound<'py, PyAny>);

pub fn point(py: Python<'_>, [x, y]: [IBig; 2]) -> PyResult<Point<'_>> {
    let whole = |number: IBig| match i64::try_from(&number) {
        Ok(small) => Ok(PyInt::new(py, small).into_any()),
        Err(_) => py.get_type::<PyInt>().call1((format!("{number:x}"), 16)),
    };
    Ok((whole(x)?, whole(y)?))
}

pub fn coordinates([x, y]: &[Ratio; 2]) -> PyResult<[Coordinate; 2]> {
    let exact =
        |[above, below]: &Ratio| Coordinate::ratio(integer(above)?, integer(below)?).map_err(raise);
    Ok([exact(x)?, exact(y)?])
}

fn integer(number: &Bound<PyInt>) -> PyResult<IBig> {
    if let Ok(small) = number.extract::<i64>() {
        return Ok(small.into());
    }
    let digits: String = number.call_method1("__format__", ("x",))?.extract()?;
    IBig::from_str_radix(&digits, 16).map_err(invalid)
}
