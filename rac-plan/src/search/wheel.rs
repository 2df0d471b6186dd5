//! The commonest obstruction: a cycle, and a hub that is joined to four of its vertices in a row.
//!
//! ```text
//!     b───c
//!    ╱ ╲ ╱ ╲
//!   a──hub──d
//!    ╲_____╱     an edge, or a path of any length
//! ```
//!
//! Every wheel holds one. Its case analysis does not depend on the path, and is searched for once.

use std::sync::{Arc, OnceLock};

use rac_verify::{Case, Certificate, Reason};
use smallvec::SmallVec;

use super::{
    budget::Budget,
    certify::renumber,
    exact::{Answer, Excerpt, decide},
    paths::Paths,
};
use crate::{
    adjacency::Adjacency,
    random::Random,
    watch::{Cancelled, Watch},
};

/// The edges among `[hub, a, b, c, d]`, and last the ends of the path.
const EDGES: [[u32; 2]; 8] = [
    [0, 1],
    [0, 2],
    [0, 3],
    [0, 4],
    [1, 2],
    [2, 3],
    [3, 4],
    [1, 4],
];

/// The steps that a search for the path may take in the first pass, so that small ones come first.
const SHORT_PATH: u64 = 64;

/// `paths` must walk ascending lists of neighbours.
pub(super) fn find(
    paths: &mut Paths<'_>,
    budget: &mut Budget<'_>,
) -> Result<Option<Certificate>, Cancelled> {
    let graph = paths.graph;
    let size = 2 * graph.edge_count() as u64;
    let (mut allowed, deadline) = (SHORT_PATH, budget.spent() + budget.left() / 4);
    while budget.spent() < deadline {
        // Later passes leave steps for the next: in a large wheel, every search is cut short.
        let (mut is_cut_short, enough) = (false, paths.steps + 8 * size);
        for [b, c] in graph.edges() {
            let before = paths.steps;
            for hub in shared(graph, b, c) {
                for (a, d) in wings(graph, [hub, b, c]) {
                    let start = paths.steps;
                    let path = match graph.neighbours(a).binary_search(&d) {
                        Ok(_) => Some(vec![[a, d]]),
                        Err(_) => paths.detour([a, d], &[hub, b, c], allowed),
                    };
                    if let Some(path) = path {
                        return Ok(certificate([hub, a, b, c, d], path));
                    }
                    is_cut_short |= paths.steps - start > allowed;
                }
            }
            budget.spend(8 + paths.steps - before)?;
            if budget.spent() > deadline {
                return Ok(None);
            } else if is_cut_short && allowed > SHORT_PATH && paths.steps > enough {
                break;
            }
        }
        if !is_cut_short || allowed > size {
            break;
        }
        allowed *= 32;
    }
    Ok(None)
}

/// Common neighbours. A fifth would make a K2,5, which has a theorem of its own.
fn shared(graph: &Adjacency, u: u32, v: u32) -> SmallVec<[u32; 4]> {
    let mut lists = [u, v].map(|vertex| graph.neighbours(vertex));
    lists.sort_by_key(|list| list.len());
    let is_shared = |vertex: &u32| lists[1].binary_search(vertex).is_ok();
    lists[0].iter().copied().filter(is_shared).take(4).collect()
}

/// The pairs `(a, d)` that make a triangle the middle one of three round its hub.
fn wings(graph: &Adjacency, [hub, b, c]: [u32; 3]) -> SmallVec<[(u32, u32); 4]> {
    let mut pairs = SmallVec::new();
    if graph.degree(hub) >= 4 {
        for a in shared(graph, hub, b).into_iter().filter(|&a| a != c) {
            let others = shared(graph, hub, c).into_iter();
            pairs.extend(others.filter(|&d| d != b && d != a).map(|d| (a, d)));
        }
    }
    pairs
}

fn certificate(vertices: [u32; 5], path: Vec<[u32; 2]>) -> Option<Certificate> {
    static CASES: [OnceLock<Option<Arc<[Case]>>>; 2] = [const { OnceLock::new() }; 2];
    let is_edge = path.len() == 1;
    let cases = CASES[usize::from(is_edge)].get_or_init(|| analyse(is_edge));
    let core = EDGES[..7].iter().map(|e| e.map(|v| vertices[v as usize]));
    let edges = core.chain(path).collect();
    Some(Certificate::new(Reason::Directions, edges).with_cases(cases.clone()?))
}

fn analyse(is_edge: bool) -> Option<Arc<[Case]>> {
    let (edges, links) = EDGES.split_at(7 + usize::from(is_edge));
    let whole = Excerpt {
        edges: edges.to_vec(),
        links: links.to_vec(),
    };
    let (mut random, mut budget) = (Random::new(0), Budget::new(u64::MAX, Watch::NONE));
    match decide(&whole, false, u64::MAX, &mut random, &mut budget) {
        Ok(Answer::Refuted(mut analysis)) if analysis.excerpt.edges == edges => {
            renumber(&mut analysis.cases, edges, &[0, 1, 2, 3, 4]);
            Some(analysis.cases.into())
        }
        _ => None,
    }
}
