//! The texts by which files, messages and pictures name Python's nodes.

use std::collections::{HashMap, HashSet};

use pyo3::{prelude::*, types::PyList};

/// A different text for each node. Repeats are numbered, as `1` and `"1"` are different nodes.
pub fn names(nodes: &Bound<PyList>) -> PyResult<Vec<String>> {
    let text = |node: Bound<PyAny>| Ok(node.str()?.to_string_lossy().into_owned());
    let texts: Vec<String> = nodes.iter().map(text).collect::<PyResult<_>>()?;
    let given: HashSet<&String> = texts.iter().collect();
    if given.len() == texts.len() {
        return Ok(texts);
    }
    let mut last_number = HashMap::new();
    let mut names = Vec::with_capacity(texts.len());
    for text in &texts {
        let number = last_number.entry(text).or_insert(0_usize);
        *number += 1;
        if *number == 1 {
            names.push(text.clone());
            continue;
        }
        while given.contains(&format!("{text} #{number}")) {
            *number += 1;
        }
        names.push(format!("{text} #{number}"));
    }
    Ok(names)
}
