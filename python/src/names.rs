//! The texts by which files, messages and pictures name Python's nodes.

use std::collections::{HashMap, HashSet};

use pyo3::{prelude::*, types::PyList};

/// A different text for each node, all in one buffer.
pub struct Names {
    text: String,
    ends: Vec<usize>,
}

impl Names {
    pub fn of(nodes: &Bound<PyList>) -> PyResult<Self> {
        let mut names = Self {
            text: String::new(),
            ends: Vec::with_capacity(nodes.len()),
        };
        for node in nodes {
            names.push(&node.str()?.to_string_lossy());
        }
        Ok(names.told_apart())
    }

    /// Numbers the repeats, as `1` and `"1"` are different nodes with one text.
    fn told_apart(self) -> Self {
        let given: HashSet<&str> = self.iter().collect();
        if given.len() == self.ends.len() {
            return self;
        }
        let mut names = Self {
            text: String::new(),
            ends: Vec::new(),
        };
        let mut last_number = HashMap::new();
        for name in self.iter() {
            let number = last_number.entry(name).or_insert(0_usize);
            *number += 1;
            if *number == 1 {
                names.push(name);
                continue;
            }
            while given.contains(format!("{name} #{number}").as_str()) {
                *number += 1;
            }
            names.push(&format!("{name} #{number}"));
        }
        names
    }

    fn push(&mut self, name: &str) {
        self.text.push_str(name);
        self.ends.push(self.text.len());
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        let starts = std::iter::once(&0).chain(&self.ends);
        starts
            .zip(&self.ends)
            .map(|(&start, &end)| &self.text[start..end])
    }
}
