//! A graph, the ways to one, and all that can be asked of it.

use std::{fs, path::PathBuf, sync::Arc};

use outer_rac::{Family, Member, Nesting, VerifyOptions, read_certificates};
use pyo3::{
    IntoPyObjectExt,
    prelude::*,
    types::{PyDict, PyList},
};

use crate::{
    errors::{invalid, raise},
    keywords,
    numbers::{Ratio, coordinates},
    pairs::{Details, Pairs},
    results::{Classification, Drawing, Refusal, Spqr, Verification},
    worker,
};

#[pyclass(frozen, module = "outer_rac._native")]
pub struct Graph(pub outer_rac::Graph);

#[pymethods]
impl Graph {
    /// The graph and its nodes: first `nodes`, then the other ends of `edges`.
    #[staticmethod]
    fn build<'py>(
        nodes: &Bound<'py, PyAny>,
        edges: &Bound<'py, PyAny>,
        details: Option<Details>,
    ) -> PyResult<(Self, Bound<'py, PyList>)> {
        let pairs = Pairs::collect(nodes, edges)?;
        let nodes = pairs.numbering.nodes.clone();
        let source = match details {
            Some(details) => pairs.into_full(details)?,
            None => pairs.into_simple()?,
        };
        Ok((Self(source.into()), nodes))
    }

    #[staticmethod]
    fn read(py: Python, path: PathBuf, options: &Bound<PyDict>) -> PyResult<Self> {
        let options = keywords::reading(options)?;
        worker::attempt(py, move |_| outer_rac::Graph::read_with(path, &options)).map(Self)
    }

    fn size(&self) -> (usize, usize) {
        (self.0.vertex_count(), self.0.edge_count())
    }

    fn ids(&self) -> Vec<String> {
        self.0.nodes().collect()
    }

    fn edges(&self) -> Vec<(u32, u32)> {
        self.0
            .source()
            .edges()
            .iter()
            .map(|&ends| ends.into())
            .collect()
    }

    fn notes(&self) -> Vec<String> {
        self.0.source().notes().to_vec()
    }

    fn classify(&self, py: Python, options: &Bound<PyDict>) -> PyResult<Classification> {
        let (graph, options) = (self.0.clone(), keywords::options(options)?);
        let found = worker::attempt(py, move |abandoned| {
            abandoned.watch(|watch| graph.classify_watched(&options, watch))
        });
        found.map(|found| Classification(found.into()))
    }

    /// A `Drawing` or a `Refusal`. `look` is only checked, so that a misspelling fails early.
    fn draw(
        &self,
        py: Python,
        options: &Bound<PyDict>,
        look: &Bound<PyDict>,
    ) -> PyResult<Py<PyAny>> {
        keywords::look(look)?.check_for(&self.0).map_err(raise)?;
        let (graph, options) = (self.0.clone(), keywords::options(options)?);
        let drawn = worker::run(py, move |abandoned| {
            abandoned.watch(|watch| graph.draw_watched(&options, watch))
        });
        match drawn? {
            Ok(drawing) => Drawing(drawing.into()).into_py_any(py),
            Err(error) => Refusal::new(py, error)?.into_py_any(py),
        }
    }

    /// Without `points`, checks the drawing in the graph's file.
    fn verify(
        &self,
        py: Python,
        points: Option<Vec<[Ratio; 2]>>,
        bends: Vec<(u32, Vec<[Ratio; 2]>)>,
        axis_parallel: bool,
        max_faults: usize,
    ) -> PyResult<Verification> {
        let exact =
            |points: &[[Ratio; 2]]| points.iter().map(coordinates).collect::<PyResult<Vec<_>>>();
        let points = points.as_deref().map(exact).transpose()?;
        let bends = bends
            .iter()
            .map(|(edge, points)| Ok((*edge, exact(points)?)));
        let bends = bends.collect::<PyResult<Vec<_>>>()?;
        let options = VerifyOptions::default()
            .axis_parallel(axis_parallel)
            .max_faults(max_faults);
        let graph = self.0.clone();
        let checked = worker::attempt(py, move |_| match points {
            Some(points) => graph.verify_bent(points, bends, &options),
            None => graph.verify(&options),
        });
        checked.map(|checked| Verification(checked.into()))
    }

    /// Whether the verdict saved at `path` proves its "no" for this graph, and why.
    fn check(&self, py: Python, path: PathBuf) -> PyResult<(bool, String)> {
        let (graph, file) = (self.0.clone(), fs::File::open(&path)?);
        let saved = worker::attempt(py, move |_| {
            Ok(read_certificates(file)?
                .take(2)
                .collect::<Result<Vec<_>, _>>()?)
        })?;
        let Ok([saved]) = <[_; 1]>::try_from(saved) else {
            return Err(invalid(format_args!(
                "{} must hold exactly one verdict",
                path.display()
            )));
        };
        let check = worker::run(py, move |_| graph.check(saved.as_ref()))?;
        Ok((check.is_valid(), check.message().to_owned()))
    }

    fn spqr(&self, py: Python) -> PyResult<Spqr> {
        let graph = self.0.clone();
        let found = worker::attempt(py, move |_| {
            let numbers = (0..graph.vertex_count() as u32).collect();
            graph.with_nodes(numbers)?.spqr()
        });
        found.map(|found| Spqr(found.into()))
    }
}

/// The member of a family: its graph, and its drawing if it is one of the paper's.
#[pyfunction]
pub fn generate(
    py: Python,
    name: &str,
    numbers: Vec<i64>,
    seed: u64,
    deep: bool,
) -> PyResult<(Graph, Option<Drawing>)> {
    let family = Family::named(name).map_err(raise)?;
    let numbers: Result<Vec<usize>, _> = numbers.into_iter().map(usize::try_from).collect();
    let numbers = numbers
        .map_err(|_| invalid(format_args!("{} takes no negative number", family.usage())))?;
    let nesting = if deep {
        Nesting::Deep
    } else {
        Nesting::Shallow
    };
    Ok(
        match worker::attempt(py, move |_| family.member(&numbers, seed, nesting))? {
            Member::Graph(graph) => (Graph(graph), None),
            Member::Drawing(drawing) => (
                Graph(drawing.graph().clone()),
                Some(Drawing(Arc::new(drawing))),
            ),
        },
    )
}
