//! Verdicts for many graphs, on all cores.

use outer_rac::{DataFormat, Error, ReadOptions};
use pyo3::{prelude::*, types::PyDict};
use rayon::{ThreadPoolBuilder, prelude::*};

use crate::{
    errors::{invalid, raise, unreadable},
    graph::Graph,
    keywords,
    results::Classification,
    worker,
};

#[derive(FromPyObject)]
pub enum Item {
    Line(String),
    Graph(Py<Graph>),
}

/// The verdicts up to the first item that fails, and its exception. Items count from `first`.
#[pyfunction]
pub fn classify_many(
    py: Python,
    items: Vec<Item>,
    first: usize,
    jobs: usize,
    options: &Bound<PyDict>,
) -> PyResult<(Vec<Classification>, Option<Py<PyAny>>)> {
    let options = keywords::options(options)?;
    let owned = |item| match item {
        Item::Graph(graph) => Ok(graph.get().0.clone()),
        Item::Line(line) => Err(line),
    };
    let items: Vec<_> = items.into_iter().map(owned).collect();
    // A pool of its own also works in a forked process, where the global one has no threads.
    let pool = ThreadPoolBuilder::new()
        .num_threads(jobs)
        .build()
        .map_err(invalid)?;
    let results: Vec<_> = worker::run(py, move |abandoned| {
        let mut reading = ReadOptions::default();
        reading.format = Some(DataFormat::Graph6);
        let classify = |item: Result<outer_rac::Graph, String>| {
            let graph = item.or_else(|line| outer_rac::Graph::parse(line.as_bytes(), &reading))?;
            abandoned.watch(|watch| graph.classify_watched(&options, watch))
        };
        let wanted = items.into_par_iter().filter(|_| !abandoned.get());
        pool.install(|| wanted.map(classify).collect())
    })?;
    let mut verdicts = Vec::with_capacity(results.len());
    for (result, number) in results.into_iter().zip(first..) {
        match result {
            Ok(verdict) => verdicts.push(Classification(verdict.into())),
            Err(error) => {
                return Ok((
                    verdicts,
                    Some(numbered(error, number).into_value(py).into_any()),
                ));
            }
        }
    }
    Ok((verdicts, None))
}

fn numbered(error: Error, line: usize) -> PyErr {
    let Some(read) = error.read_error() else {
        return raise(error);
    };
    let remedy = "give each graph as one line of graph6 or sparse6, and a file as a pathlib.Path";
    unreadable(
        format!("line {line}: {}; {remedy}", read.message()),
        Some(line),
    )
}
