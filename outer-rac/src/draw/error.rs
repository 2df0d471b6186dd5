//! Why no drawing was made.

use std::fmt;

use sp_layout::{DrawError as Cause, Verdict};

use crate::{
    classify::Classification,
    error::{Error, ErrorKind},
    graph::Graph,
};

/// Why [`Graph::draw`] gave no drawing. Only the kind [`ErrorKind::Impossible`] proves that there is
/// none.
pub struct DrawError<N = String> {
    graph: Graph<N>,
    cause: Box<Cause>,
}

impl<N> DrawError<N> {
    pub(super) fn new(graph: Graph<N>, cause: Cause) -> Self {
        let cause = Box::new(cause);
        Self { graph, cause }
    }

    /// How much the failure says about the graph.
    pub fn kind(&self) -> ErrorKind {
        match *self.cause {
            Cause::Impossible(_) => ErrorKind::Impossible,
            Cause::NotOuter1Planar(_) | Cause::NotAxisParallel { .. } => ErrorKind::Undecided,
            Cause::Cancelled => ErrorKind::Cancelled,
            Cause::Graph(_) => ErrorKind::Invalid,
            Cause::Unverified(_) => ErrorKind::Internal,
            _ => ErrorKind::NotCovered,
        }
    }

    /// The graph, whose [`node`](Graph::node) translates the numbers in the [`cause`](Self::cause).
    pub fn graph(&self) -> &Graph<N> {
        &self.graph
    }

    /// The reason, by vertex numbers.
    pub fn cause(&self) -> &Cause {
        &self.cause
    }

    /// The `no` or `unknown` behind the failure, with its obstruction or block under the caller's
    /// names. None if the failure has another cause.
    pub fn classification(&self) -> Option<Classification<N>> {
        let verdict = match &*self.cause {
            Cause::Impossible(refutation) => Verdict::No((**refutation).clone()),
            Cause::NotOuter1Planar(obstacle) => Verdict::Unknown(obstacle.clone()),
            _ => return None,
        };
        let graph = self.graph.clone();
        Some(Classification { graph, verdict })
    }
}

impl<N> fmt::Display for DrawError<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Cause::Impossible(refutation) = &*self.cause {
            f.write_str(match refutation.certificate.reason.only_axis_parallel() {
                true => "the graph has no axis-parallel outer-RAC drawing: ",
                false => "the graph has no outer-RAC drawing: ",
            })?;
        }
        f.write_str(&self.cause.explain(&|vertex| self.graph.mention(vertex)))
    }
}

/// `main` and `unwrap` print this, so it names the vertices as the caller does.
impl<N> fmt::Debug for DrawError<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.kind())
    }
}

impl<N> std::error::Error for DrawError<N> {}

impl<N> From<DrawError<N>> for Error {
    fn from(error: DrawError<N>) -> Self {
        Self::new(error.kind(), error)
    }
}
