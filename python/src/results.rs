//! The library's results, by vertex numbers.

use std::sync::Arc;

use outer_rac::{DrawError, SpqrKind, Verdict};
use pyo3::prelude::*;

use crate::{
    errors::raise,
    numbers::{Point, point},
    worker,
};

type Edge = (u32, u32);

#[pyclass(frozen, module = "outer_rac._native")]
pub struct Drawing(pub Arc<outer_rac::Drawing>);

#[pymethods]
impl Drawing {
    #[getter]
    fn crossings(&self) -> usize {
        self.0.crossings()
    }

    #[getter]
    fn bend_count(&self) -> usize {
        self.0.exact().bend_count()
    }

    #[getter]
    fn engine(&self) -> String {
        self.0.maker()
    }

    #[getter]
    fn axis_parallel(&self) -> bool {
        self.0.is_axis_parallel()
    }

    fn points<'py>(&self, py: Python<'py>) -> PyResult<Vec<Point<'py>>> {
        self.0
            .exact()
            .points()
            .map(|exact| point(py, exact))
            .collect()
    }

    fn float_points(&self) -> Vec<(f64, f64)> {
        self.0.float_points().map(Into::into).collect()
    }

    fn bends<'py>(&self, py: Python<'py>) -> PyResult<Vec<(Edge, Vec<Point<'py>>)>> {
        let exact = self.0.exact();
        let bent = (0..)
            .zip(exact.edges())
            .filter(|&(edge, _)| !exact.bend_range(edge).is_empty());
        let points = |edge| {
            exact
                .bends(edge)
                .map(|bend| point(py, bend))
                .collect::<PyResult<_>>()
        };
        bent.map(|(edge, &ends)| Ok((ends.into(), points(edge)?)))
            .collect()
    }
}

/// Why there is no drawing: the exception to raise, and the verdict behind it.
#[pyclass(frozen, get_all, module = "outer_rac._native")]
pub struct Refusal {
    error: Py<PyAny>,
    classification: Option<Py<Classification>>,
}

impl Refusal {
    pub fn new(py: Python, error: DrawError) -> PyResult<Self> {
        let behind = error
            .classification()
            .map(|found| Py::new(py, Classification(found.into())));
        Ok(Self {
            classification: behind.transpose()?,
            error: raise(error.into()).into_value(py).into_any(),
        })
    }
}

#[pyclass(frozen, module = "outer_rac._native")]
pub struct Classification(pub Arc<outer_rac::Classification>);

#[pymethods]
impl Classification {
    #[getter]
    fn verdict(&self) -> &str {
        self.0.name()
    }

    #[getter]
    fn reason(&self) -> Option<&str> {
        self.0.reason().map(|reason| reason.name())
    }

    #[getter]
    fn crossings(&self) -> Option<usize> {
        match self.0.verdict() {
            Verdict::Yes(drawable) => Some(drawable.crossings),
            Verdict::No(_) | Verdict::Unknown(_) => None,
        }
    }

    fn vertex_count(&self) -> usize {
        self.0.graph().vertex_count()
    }

    fn obstruction(&self) -> Vec<Edge> {
        let edges = self
            .0
            .certificate()
            .into_iter()
            .flat_map(|found| &found.edges);
        edges.map(|&ends| ends.into()).collect()
    }

    fn block(&self) -> &[u32] {
        match self.0.verdict() {
            Verdict::Unknown(obstacle) => &obstacle.block,
            Verdict::Yes(_) | Verdict::No(_) => &[],
        }
    }

    fn explain(&self) -> String {
        self.0.explain()
    }

    fn summary(&self) -> String {
        self.0.to_string()
    }
}

#[pyclass(frozen, module = "outer_rac._native")]
pub struct Verification(pub Arc<outer_rac::Verification>);

#[pymethods]
impl Verification {
    /// Whether it is outer-RAC, valid, axis-parallel, and stopped early.
    fn flags(&self) -> (bool, bool, bool, bool) {
        let report = self.0.report();
        (
            report.is_outer_rac(),
            report.is_valid(),
            report.is_axis_parallel(),
            report.stopped_early(),
        )
    }

    /// The numbers of crossings and bends.
    fn counts(&self) -> (u64, usize) {
        (
            self.0.report().crossing_count(),
            self.0.report().bend_count(),
        )
    }

    fn faults(&self) -> Vec<(&str, Vec<u32>, Vec<Edge>, String)> {
        let faults = self.0.faults().iter().map(|fault| {
            let edges = fault.edges().iter().map(|edge| edge.ends.into()).collect();
            (
                fault.kind().name(),
                fault.vertices().to_vec(),
                edges,
                self.0.explain(fault),
            )
        });
        faults.collect()
    }

    fn summary(&self) -> String {
        self.0.to_string()
    }
}

#[pyclass(frozen, module = "outer_rac._native")]
pub struct Spqr(pub Arc<outer_rac::Spqr<u32>>);

/// Id, kind, parent, and the skeleton's edges with the nodes of their twins.
type TreeNode = (usize, String, Option<usize>, Vec<(u32, u32, Option<usize>)>);

#[pymethods]
impl Spqr {
    /// The numbers of trees, and of S-, P- and R-nodes.
    fn counts(&self) -> (usize, usize, usize, usize) {
        let [s, p, r] =
            [SpqrKind::Series, SpqrKind::Parallel, SpqrKind::Rigid].map(|kind| self.0.count(kind));
        (self.0.block_count(), s, p, r)
    }

    fn cut_vertices(&self) -> Vec<u32> {
        self.0.cut_vertices().collect()
    }

    fn bridges(&self) -> Vec<Edge> {
        self.0.bridges().map(Into::into).collect()
    }

    fn trees(&self, py: Python) -> PyResult<Vec<(Vec<u32>, Vec<TreeNode>)>> {
        let node = |node: outer_rac::SpqrNode<u32>| {
            let edges = node
                .edges
                .iter()
                .map(|edge| (edge.ends[0], edge.ends[1], edge.twin_in));
            (node.id, node.kind.to_string(), node.parent, edges.collect())
        };
        let tree = move |tree: outer_rac::SpqrTree<u32>| {
            (tree.vertices, tree.nodes.into_iter().map(node).collect())
        };
        let result = self.0.clone();
        worker::run(py, move |_| result.trees().map(tree).collect())
    }

    fn summary(&self) -> String {
        self.0.to_string()
    }

    fn to_json(&self, py: Python) -> PyResult<String> {
        let result = self.0.clone();
        worker::run(py, move |_| result.to_json())
    }
}
