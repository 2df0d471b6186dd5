//! A graph from Python's nodes and pairs.

use outer_rac::{GraphBuilder, Source};
use pyo3::{
    exceptions::PyTypeError,
    prelude::*,
    types::{PyBytes, PyDict, PyList, PyString, PyTuple},
};

use crate::{
    attributes,
    errors::{invalid, unreadable},
    names::Names,
};

/// How many items pass between two looks for Ctrl-C.
const STRIDE: usize = 1 << 14;

/// Nodes and edges as they were given, with the nodes numbered in order of appearance.
pub struct Pairs<'py> {
    pub nodes: Bound<'py, PyList>,
    numbers: Bound<'py, PyDict>,
    edges: Vec<[u32; 2]>,
    edge_attributes: Vec<(usize, Bound<'py, PyDict>)>,
}

impl<'py> Pairs<'py> {
    pub fn collect(nodes: &Bound<'py, PyAny>, edges: &Bound<'py, PyAny>) -> PyResult<Self> {
        let py = nodes.py();
        let mut pairs = Self {
            nodes: PyList::empty(py),
            numbers: PyDict::new(py),
            edges: Vec::new(),
            edge_attributes: Vec::new(),
        };
        for node in nodes.try_iter()? {
            pairs.number(&node?)?;
        }
        for (index, item) in edges.try_iter()?.enumerate() {
            pairs.add(index, &item?)?;
            if index % STRIDE == 0 {
                py.check_signals()?;
            }
        }
        Ok(pairs)
    }

    fn number(&mut self, node: &Bound<'py, PyAny>) -> PyResult<u32> {
        if let Some(number) = self.numbers.get_item(node)? {
            return number.extract();
        }
        let number = self.nodes.len() as u32;
        self.numbers.set_item(node, number)?;
        self.nodes.append(node)?;
        Ok(number)
    }

    fn add(&mut self, index: usize, item: &Bound<'py, PyAny>) -> PyResult<()> {
        let refuse = |what: &str| unreadable(format!("edge {index} is {item:?}, {what}"), None);
        let no_pair = || {
            refuse(
                "which is no pair; give (u, v) or (u, v, attributes), with a dict as the third item",
            )
        };
        let is_text = item.is_instance_of::<PyString>() || item.is_instance_of::<PyBytes>();
        let fields = match item.cast::<PyTuple>() {
            Ok(tuple) => tuple.clone(),
            // Iterating over these would give characters or keys.
            Err(_) if is_text || item.is_instance_of::<PyDict>() => return Err(no_pair()),
            Err(_) => {
                let fields = item.try_iter().map_err(|_| no_pair())?.take(4);
                PyTuple::new(item.py(), fields.collect::<PyResult<Vec<_>>>()?)?
            }
        };
        match fields.len() {
            2 => {}
            3 => {
                let attributes = fields.get_item(2)?.cast_into().map_err(|_| no_pair())?;
                self.edge_attributes.push((index, attributes));
            }
            _ => return Err(no_pair()),
        }
        let mut end = |i| {
            self.number(&*fields.get_borrowed_item(i)?)
                .map_err(
                    |error| match error.is_instance_of::<PyTypeError>(item.py()) {
                        true => {
                            refuse("and an end of it is not hashable; use a tuple or a name for it")
                        }
                        false => error,
                    },
                )
        };
        let ends = [end(0)?, end(1)?];
        self.edges.push(ends);
        Ok(())
    }

    /// The simple undirected graph alone.
    pub fn into_simple(self) -> PyResult<Source> {
        let names = Names::of(&self.nodes)?;
        let (py, edges) = (self.nodes.py(), self.edges);
        py.detach(|| Source::named(names.iter(), edges))
            .map_err(invalid)
    }

    /// The graph with its directions, loops, repeated edges and attributes.
    pub fn into_full(self, details: Details) -> PyResult<Source> {
        let mut builder = GraphBuilder::new();
        for name in Names::of(&self.nodes)?.iter() {
            builder.vertex(name).map_err(invalid)?;
        }
        for &ends in &self.edges {
            builder.link(ends, details.directed).map_err(invalid)?;
        }
        for (vertex, given) in (0..self.nodes.len() as u32).zip(&details.of_nodes) {
            attributes::each(given, |name, value| {
                builder.vertex_attribute(vertex, name, value)
            })?;
        }
        for (link, given) in &self.edge_attributes {
            attributes::each(given, |name, value| {
                builder.link_attribute(*link as u32, name, value)
            })?;
            if link % STRIDE == 0 {
                given.py().check_signals()?;
            }
        }
        attributes::each(&details.of_graph, |name, value| {
            builder.graph_attribute(name, value)
        })?;
        Ok(builder.finish())
    }
}

/// What a graph has beside its nodes and edges.
#[derive(FromPyObject)]
pub struct Details<'py> {
    directed: bool,
    of_nodes: Vec<Bound<'py, PyDict>>,
    of_graph: Bound<'py, PyDict>,
}
