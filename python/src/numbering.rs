//! Numbers Python's nodes in the order in which they appear.

use outer_rac::GraphBuilder;
use pyo3::{
    prelude::*,
    types::{PyDict, PyInt, PyList, PyString},
};

use crate::{errors::invalid, names::names};

pub struct Numbering<'py> {
    pub nodes: Bound<'py, PyList>,
    table: Table<'py>,
}

enum Table<'py> {
    /// While all nodes are ints, or all are strings, equal nodes are those with equal texts. That
    /// is several times quicker than a dict.
    ByText {
        builder: Box<GraphBuilder>,
        of_strings: Option<bool>,
    },
    ByObject(Bound<'py, PyDict>),
}

fn string<'a>(node: &'a Bound<PyAny>) -> Option<&'a str> {
    node.cast_exact::<PyString>().ok()?.to_str().ok()
}

fn int(node: &Bound<PyAny>) -> Option<i64> {
    node.cast_exact::<PyInt>().ok()?.extract().ok()
}

impl<'py> Numbering<'py> {
    /// `expected` is a guess at the number of nodes, and only affects the speed.
    pub fn new(py: Python<'py>, expected: usize) -> Self {
        let builder = Box::new(GraphBuilder::for_numbers_below(2 * expected.min(1 << 24)));
        let table = Table::ByText {
            builder,
            of_strings: None,
        };
        Self {
            nodes: PyList::empty(py),
            table,
        }
    }

    /// Speeds up the calls of [`number`](Self::number) for a few dozen nodes.
    pub fn warm(&self, nodes: &[Bound<'py, PyAny>]) {
        if let Table::ByText {
            builder,
            of_strings: Some(true),
        } = &self.table
        {
            builder.warm_ids(nodes.iter().filter_map(string));
        }
    }

    pub fn number(&mut self, node: &Bound<'py, PyAny>) -> PyResult<u32> {
        let next = self.nodes.len() as u32;
        let number = match &mut self.table {
            Table::ByText {
                builder,
                of_strings,
            } => {
                let mut digits = itoa::Buffer::new();
                let text = match *of_strings.get_or_insert(node.is_instance_of::<PyString>()) {
                    true => string(node),
                    false => int(node).map(|int| digits.format(int)),
                };
                let Some(text) = text else {
                    self.table = Table::ByObject(self.as_dict()?);
                    return self.number(node);
                };
                builder.vertex(text).map_err(invalid)?
            }
            Table::ByObject(numbers) => match numbers.get_item(node)? {
                Some(number) => number.extract()?,
                None => numbers.set_item(node, next).map(|()| next)?,
            },
        };
        if number == next {
            self.nodes.append(node)?;
        }
        Ok(number)
    }

    fn as_dict(&self) -> PyResult<Bound<'py, PyDict>> {
        let numbers = PyDict::new(self.nodes.py());
        for (number, node) in self.nodes.iter().enumerate() {
            numbers.set_item(node, number)?;
        }
        Ok(numbers)
    }

    /// A builder that has a vertex for each node.
    pub fn into_builder(self) -> PyResult<GraphBuilder> {
        if let Table::ByText { builder, .. } = self.table {
            return Ok(*builder);
        }
        let mut builder = GraphBuilder::new();
        for name in &names(&self.nodes)? {
            builder.vertex(name).map_err(invalid)?;
        }
        Ok(builder)
    }
}
