//! Checks that a certificate's edges are distinct edges of the graph.

use super::{error::CertificateError, shapes::Subgraph};

type Edges = [[u32; 2]];

/// One more than the highest vertex of `claimed`, which must be a loopless, non-empty list of
/// pairs below `vertex_count`.
pub(super) fn vertex_span(vertex_count: usize, claimed: &Edges) -> Result<usize, CertificateError> {
    let highest = claimed.as_flattened().iter().copied().max();
    let vertex = highest.ok_or(CertificateError::Empty)?;
    if vertex as usize >= vertex_count {
        return Err(CertificateError::UnknownVertex { vertex });
    }
    match claimed.iter().find(|[u, v]| u == v) {
        Some(&[vertex, _]) => Err(CertificateError::Loop { vertex }),
        None => Ok(vertex as usize + 1),
    }
}

pub(super) fn check(
    graph: &Edges,
    claimed: &Edges,
    subgraph: &Subgraph,
) -> Result<(), CertificateError> {
    let unmatched = if subgraph.span() <= MATRIX_SIDE {
        unmatched_by_matrix(graph, claimed)
    } else {
        unmatched_by_sorting(graph, claimed, subgraph)
    };
    match unmatched {
        None => Ok(()),
        Some(edge) if graph.iter().any(|&other| sorted(other) == sorted(edge)) => {
            Err(CertificateError::RepeatedEdge { edge })
        }
        Some(edge) => Err(CertificateError::MissingEdge { edge }),
    }
}

const MATRIX_SIDE: usize = u32::BITS as usize;

fn sorted([u, v]: [u32; 2]) -> [u32; 2] {
    [u.min(v), u.max(v)]
}

/// The first claimed edge that is absent or used up. Sweeps check millions of small graphs, and
/// a bit matrix spares them all sorting and allocation.
fn unmatched_by_matrix(graph: &Edges, claimed: &Edges) -> Option<[u32; 2]> {
    let mut unused = [0u32; MATRIX_SIDE];
    for [low, high] in graph.iter().copied().map(sorted) {
        if let Some(row) = unused.get_mut(high as usize) {
            *row |= 1 << low;
        }
    }
    claimed.iter().copied().find(|&edge| {
        let [low, high] = sorted(edge);
        unused[high as usize] ^= 1 << low;
        unused[high as usize] & (1 << low) != 0
    })
}

/// Some claimed edge that is absent or used up.
fn unmatched_by_sorting(graph: &Edges, claimed: &Edges, subgraph: &Subgraph) -> Option<[u32; 2]> {
    let key = |edge: &[u32; 2]| {
        let [low, high] = sorted(*edge);
        u64::from(low) << 32 | u64::from(high)
    };
    let is_near = |edge: &&[u32; 2]| edge.iter().all(|&v| subgraph.degree(v) > 0);
    let mut present: Vec<u64> = graph.iter().filter(is_near).map(key).collect();
    present.sort_unstable();
    present.dedup();
    let mut wanted = claimed.to_vec();
    wanted.sort_unstable_by_key(key);
    let mut unused = present.into_iter();
    wanted
        .into_iter()
        .find(|edge| !unused.any(|other| other == key(edge)))
}
