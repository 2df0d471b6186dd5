//! Subgraphs that prove that a graph has no outer-RAC drawing.

mod error;
mod membership;
mod proof;
mod shapes;
mod subdivision;

use std::fmt;

pub use error::CertificateError;
pub use proof::Proof;
pub use subdivision::{Kuratowski, Subdivision};

/// The theorem that a [`Certificate`] appeals to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// A subdivided K5 or K3,3.
    Nonplanar,
    /// A subgraph with more than 2.5n − 4 edges.
    Density,
    /// K2,5 as a subgraph.
    K25,
    /// The octahedron as a subgraph.
    Octahedron,
}

impl Reason {
    /// `nonplanar`, `density`, `k25` or `octahedron`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Nonplanar => "nonplanar",
            Self::Density => "density",
            Self::K25 => "k25",
            Self::Octahedron => "octahedron",
        }
    }

    /// The reason that has this [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        let all = [Self::Nonplanar, Self::Density, Self::K25, Self::Octahedron];
        all.into_iter().find(|reason| reason.name() == name)
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// A claim that some edges of a graph rule out an outer-RAC drawing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Certificate {
    /// What the edges are said to form.
    pub reason: Reason,
    /// The subgraph, as pairs of the graph's vertices.
    pub edges: Vec<[u32; 2]>,
}

impl Certificate {
    /// A claim, not yet checked.
    pub fn new(reason: Reason, edges: Vec<[u32; 2]>) -> Self {
        Self { reason, edges }
    }
}

/// Checks that `certificate` rules out an outer-RAC drawing of the graph with these `edges` on
/// the vertices `0..vertex_count`, and returns what it shows.
///
/// The certificate's edges may come in any order and direction, but must be the claimed subgraph
/// and nothing more. Loops and repeats among `edges` count for nothing. Takes O(n + m log m) time.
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
    let claimed = &certificate.edges;
    let span = membership::vertex_span(vertex_count, claimed)?;
    let subgraph = shapes::Subgraph::new(span, claimed);
    membership::check(edges, claimed, &subgraph)?;
    match certificate.reason {
        Reason::Nonplanar => Subdivision::trace(&subgraph).map(Proof::Kuratowski),
        Reason::Density => subgraph.density(),
        Reason::K25 => subgraph.k25(),
        Reason::Octahedron => subgraph.octahedron(),
    }
}
