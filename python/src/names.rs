//! The texts by which files, messages and pictures name Python's nodes.

use std::collections::{HashMap, HashSet};

use pyo3::{
    prelude::*,
    types::{PyInt, PyList, PyString},
};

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
        // Different ints have different texts, and so have different well-formed strings.
        let (mut ints, mut strings) = (0, 0);
        for node in nodes {
            if node.is_exact_instance_of::<PyInt>()
                && let Ok(small) = node.extract::<i64>()
            {
                names.push(itoa::Buffer::new().format(small));
                ints += 1;
            } else {
                let text = node.str()?;
                let plain = text.to_str().is_ok() && node.is_exact_instance_of::<PyString>();
                strings += usize::from(plain);
                names.push(&text.to_string_lossy());
            }
        }
        Ok(match ints.max(strings) == nodes.len() {
            true => names,
            false => names.told_apart(),
        })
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
