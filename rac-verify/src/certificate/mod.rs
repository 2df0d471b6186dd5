//! Subgraphs that prove that a graph has no outer-RAC drawing.

mod analysis;
mod case;
mod chord;
mod error;
mod kinds;
mod membership;
mod shapes;
mod subdivision;

use std::sync::Arc;

pub use case::Case;
pub use error::{CaseFault, CertificateError};
use kinds::Check;
pub use kinds::{Proof, Reason};
pub use subdivision::{Kuratowski, Subdivision};

/// A claim that some edges of a graph rule out an outer-RAC drawing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Certificate {
    /// What the edges are said to form.
    pub reason: Reason,
    /// The subgraph, as pairs of the graph's vertices.
    pub edges: Vec<[u32; 2]>,
    /// The case analysis, if the reason [has one](Reason::has_cases). It names edges and vertices
    /// by their places in `edges`, so all copies of one subgraph can share it.
    pub cases: Option<Arc<[Case]>>,
}

impl Certificate {
    /// A claim, not yet checked.
    pub fn new(reason: Reason, edges: Vec<[u32; 2]>) -> Self {
        Self {
            reason,
            edges,
            cases: None,
        }
    }

    /// The same claim with a case analysis.
    #[must_use]
    pub fn with_cases(mut self, cases: impl Into<Arc<[Case]>>) -> Self {
        self.cases = Some(cases.into());
        self
    }

    /// The same claim with other numbers for the vertices.
    #[must_use]
    pub fn renumbered(&self, mut number: impl FnMut(u32) -> u32) -> Self {
        Self {
            reason: self.reason,
            edges: self.edges.iter().map(|e| e.map(&mut number)).collect(),
            cases: self.cases.clone(),
        }
    }
}

/// Checks that `certificate` rules out an outer-RAC drawing of the graph with these `edges` on
/// the vertices `0..vertex_count`, and returns what it shows.
///
/// Without a case analysis, the certificate's edges may come in any order and direction, but must
/// be the claimed subgraph and nothing more. Loops and repeats among `edges` count for nothing.
/// Takes O(n + m log m) time, and one pass over the cases.
///
/// A certificate that holds [only for axis-parallel crossings](Reason::only_axis_parallel) is
/// rejected: give it to [`check_axis_parallel_certificate`].
///
/// ```
/// use rac_verify::{Certificate, Proof, Reason, check_certificate};
///
/// let k25: Vec<[u32; 2]> = (2..7).flat_map(|v| [[0, v], [1, v]]).collect();
/// let proof = check_certificate(7, &k25, &Certificate::new(Reason::K25, k25.clone()))?;
/// assert!(matches!(proof, Proof::K25 { hubs: [0, 1], .. }));
///
/// let false_claim = Certificate::new(Reason::Nonplanar, k25.clone());
/// assert!(check_certificate(7, &k25, &false_claim).is_err());
/// # Ok::<(), rac_verify::CertificateError>(())
/// ```
pub fn check_certificate(
    vertex_count: usize,
    edges: &[[u32; 2]],
    certificate: &Certificate,
) -> Result<Proof, CertificateError> {
    if certificate.reason.only_axis_parallel() {
        return Err(CertificateError::OnlyAxisParallel);
    }
    check_axis_parallel_certificate(vertex_count, edges, certificate)
}

/// Like [`check_certificate`], for the weaker claim that the graph has no outer-RAC drawing whose
/// crossing edges are all parallel to the axes. Every reason can show that.
pub fn check_axis_parallel_certificate(
    vertex_count: usize,
    edges: &[[u32; 2]],
    certificate: &Certificate,
) -> Result<Proof, CertificateError> {
    let claimed = &certificate.edges;
    let span = membership::vertex_span(vertex_count, claimed)?;
    let subgraph = shapes::Subgraph::new(span, claimed);
    membership::check(edges, claimed, &subgraph)?;
    match certificate.reason.kind().check {
        Check::Shape(check) => check(&subgraph)
            .map_err(|misfit| CertificateError::of_misfit(certificate.reason, misfit)),
        Check::Cases { axis_parallel } => {
            let cases = certificate.cases.as_deref().unwrap_or_default();
            let vertices = analysis::check(span, claimed, cases, axis_parallel)?;
            Ok(Proof::Directions {
                vertices,
                edges: claimed.len(),
                cases: cases.len(),
                axis_parallel,
            })
        }
    }
}
