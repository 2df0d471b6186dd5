//! A graph from Python's nodes and pairs.

use outer_rac::Source;
use pyo3::{
    exceptions::PyTypeError,
    prelude::*,
    types::{PyBytes, PyDict, PyList, PyString, PyTuple},
};

use crate::{
    attributes,
    errors::{invalid, unreadable},
    numbering::Numbering,
};

/// How many items pass between two looks for Ctrl-C.
const STRIDE: usize = 1 << 14;

/// How many ends are numbered together.
const BATCH: usize = 64;

/// Nodes and edges as they were given.
pub struct Pairs<'py> {
    pub numbering: Numbering<'py>,
    edges: Vec<[u32; 2]>,
    edge_attributes: Vec<(usize, Bound<'py, PyDict>)>,
}

/// The two or three fields of the edge with this index.
fn fields<'py>(index: usize, item: Bound<'py, PyAny>) -> PyResult<Bound<'py, PyTuple>> {
    let no_pair = || {
        let remedy = "give (u, v) or (u, v, attributes), with a dict as the third item";
        unreadable(
            format!("edge {index} is {item:?}, which is no pair; {remedy}"),
            None,
        )
    };
    // Iterating over these would give characters or keys.
    let is_misleading = || {
        item.is_instance_of::<PyString>()
            || item.is_instance_of::<PyBytes>()
            || item.is_instance_of::<PyDict>()
    };
    let fields = match (item.cast_exact::<PyTuple>(), item.cast_exact::<PyList>()) {
        (Ok(tuple), _) => tuple.clone(),
        (_, Ok(list)) => list.to_tuple(),
        _ if is_misleading() => return Err(no_pair()),
        _ => {
            let fields = item.try_iter().map_err(|_| no_pair())?.take(4);
            PyTuple::new(item.py(), fields.collect::<PyResult<Vec<_>>>()?)?
        }
    };
    match fields.len() {
        2 => Ok(fields),
        3 if fields.get_item(2)?.is_instance_of::<PyDict>() => Ok(fields),
        _ => Err(no_pair()),
    }
}

impl<'py> Pairs<'py> {
    pub fn collect(nodes: &Bound<'py, PyAny>, edges: &Bound<'py, PyAny>) -> PyResult<Self> {
        let listed = edges.cast::<PyList>().map_or(0, PyListMethods::len);
        let mut pairs = Self {
            numbering: Numbering::new(nodes.py(), nodes.len().unwrap_or(0).max(2 * listed)),
            edges: Vec::with_capacity(listed),
            edge_attributes: Vec::new(),
        };
        for node in nodes.try_iter()? {
            pairs.numbering.number(&node?)?;
        }
        let mut ends = Vec::with_capacity(BATCH);
        for (index, item) in edges.try_iter()?.enumerate() {
            let fields = fields(index, item?)?;
            ends.extend([fields.get_item(0)?, fields.get_item(1)?]);
            if fields.len() == 3 {
                pairs
                    .edge_attributes
                    .push((index, fields.get_item(2)?.cast_into()?));
            }
            if ends.len() == BATCH {
                pairs.add(&ends)?;
                ends.clear();
            }
            if index % STRIDE == 0 {
                nodes.py().check_signals()?;
            }
        }
        pairs.add(&ends)?;
        Ok(pairs)
    }

    fn add(&mut self, ends: &[Bound<'py, PyAny>]) -> PyResult<()> {
        self.numbering.warm(ends);
        for [u, v] in ends.as_chunks().0 {
            let mut number = |end: &Bound<'py, PyAny>| {
                self.numbering.number(end).map_err(|error| {
                    if !error.is_instance_of::<PyTypeError>(end.py()) {
                        return error;
                    }
                    let (index, remedy) = (self.edges.len(), "use a tuple or a name for it");
                    unreadable(
                        format!("edge {index} ends at {end:?}, which is not hashable; {remedy}"),
                        None,
                    )
                })
            };
            let edge = [number(u)?, number(v)?];
            self.edges.push(edge);
        }
        Ok(())
    }

    /// The simple undirected graph alone.
    pub fn into_simple(self) -> PyResult<Source> {
        let (py, edges) = (self.numbering.nodes.py(), self.edges);
        let builder = self.numbering.into_builder()?;
        py.detach(|| builder.finish_with(edges)).map_err(invalid)
    }

    /// The graph with its directions, loops, repeated edges and attributes.
    pub fn into_full(self, details: Details) -> PyResult<Source> {
        let vertices = 0..self.numbering.nodes.len() as u32;
        let mut builder = self.numbering.into_builder()?;
        for &ends in &self.edges {
            builder.link(ends, details.directed).map_err(invalid)?;
        }
        for (vertex, given) in vertices.zip(&details.of_nodes) {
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
