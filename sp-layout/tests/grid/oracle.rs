//! Outer-1-planarity by trying every order of the vertices.

use sp_layout::{Embedding, Graph, Kite};

type Pair = [[u32; 2]; 2];

/// The pairs of edges that cross when the vertices stand on a circle with these ranks.
fn crossing_pairs(graph: &Graph, rank: &[u32]) -> Vec<Pair> {
    let chord = |&[a, b]: &[u32; 2]| {
        if rank[a as usize] < rank[b as usize] {
            [a, b]
        } else {
            [b, a]
        }
    };
    let chords: Vec<_> = graph.edges().iter().map(chord).collect();
    let pairs = chords
        .iter()
        .flat_map(|&e| chords.iter().map(move |&f| [e, f]));
    pairs
        .filter(|&[[u, w], [z, v]]| {
            [u, z, w, v].is_sorted_by(|&a, &b| rank[a as usize] < rank[b as usize])
        })
        .collect()
}

fn crossed_once(pairs: &[Pair]) -> bool {
    let edges = pairs.as_flattened();
    (1..edges.len()).all(|i| !edges[..i].contains(&edges[i]))
}

/// The fewest crossings of any order in which no edge is crossed twice.
pub fn fewest_crossings(graph: &Graph) -> Option<usize> {
    fn search(graph: &Graph, rank: &mut [u32], fixed: usize) -> Option<usize> {
        if fixed >= rank.len() {
            return Some(crossing_pairs(graph, rank))
                .filter(|p| crossed_once(p))
                .map(|p| p.len());
        }
        let options = (fixed..rank.len()).filter_map(|i| {
            rank.swap(fixed, i);
            let best = search(graph, rank, fixed + 1);
            rank.swap(fixed, i);
            best
        });
        options.min()
    }
    search(
        graph,
        &mut (0..graph.vertex_count() as u32).collect::<Vec<_>>(),
        1,
    )
}

/// The order holds each vertex once, and the kites are exactly its crossings, outer before inner.
pub fn assert_consistent(graph: &Graph, embedding: &Embedding) {
    let mut vertices = embedding.order().to_vec();
    vertices.sort_unstable();
    assert!(vertices.into_iter().eq(0..graph.vertex_count() as u32));

    let rank = embedding.ranks();
    let mut actual = crossing_pairs(graph, &rank);
    let mut claimed: Vec<Pair> = embedding
        .kites()
        .iter()
        .map(|k| [[k.u, k.w], [k.z, k.v]])
        .collect();
    actual.sort_unstable();
    claimed.sort_unstable();
    assert_eq!(claimed, actual, "{graph:?}");
    assert!(crossed_once(&actual), "{graph:?}");

    let base = |kite: &Kite| [kite.u, kite.v].map(|end| rank[end as usize]);
    for (i, later) in embedding.kites().iter().map(base).enumerate() {
        let mut earlier = embedding.kites()[..i].iter().map(base);
        assert!(!earlier.any(|inner| later[0] <= inner[0] && inner[1] <= later[1]));
    }
}
