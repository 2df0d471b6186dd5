//! Each kind of input, the degenerate and the wrong included.

use fixtures::Rng;
use petgraph::{
    Graph,
    graphmap::UnGraphMap,
    stable_graph::StableUnGraph,
    visit::{EdgeRef, IntoEdgeReferences, NodeIndexable},
};
use spqr::{Blocks, Error, Forest, Link, MAX_SIZE};

use crate::{counts, graphs};

/// Each edge of the graph is found again under its own id and between its own ends.
fn assert_answers_in_own_ids<G>(graph: G) -> [usize; 3]
where
    G: IntoEdgeReferences<EdgeId: Eq + std::hash::Hash> + NodeIndexable,
{
    let forest = Forest::from_graph(graph).unwrap();
    let blocks = Blocks::from_graph(graph).unwrap();
    assert!(blocks.cut_vertices().eq(forest.blocks().cut_vertices()));
    for edge in graph.edge_references() {
        let (id, a, b) = (edge.id(), edge.source(), edge.target());
        if let Some(real) = forest.locate(id) {
            assert!(forest.link(real) == Link::Real(id));
            assert!([[a, b], [b, a]].contains(&forest.ends(real)));
            let block = blocks.block_of(id).unwrap();
            assert_eq!(
                blocks.vertices(block).filter(|&v| v == a || v == b).count(),
                2
            );
        } else if a == b {
            assert!(blocks.loops().any(|other| other == id));
        } else {
            assert!(blocks.bridges().any(|other| other == id));
        }
    }
    counts(&forest)
}

#[test]
fn petgraph_graphs_of_every_kind() {
    for seed in 0..300 {
        let mut rng = Rng(seed);
        let plain = graphs::multigraph(&mut rng, 10);
        let edges = || plain.edges.iter().map(|&[a, b]| (a, b));
        let expected = counts(&Forest::from_edges(plain.n, &plain.edges).unwrap());
        let directed = Graph::<(), ()>::from_edges(edges());
        assert_eq!(assert_answers_in_own_ids(&directed), expected);

        // The odd vertices come with edges of their own, and leave holes among both.
        let spread = edges().flat_map(|(a, b)| [(2 * a + 1, 2 * b), (2 * a, 2 * b)]);
        let mut stable = StableUnGraph::<(), ()>::from_edges(spread);
        stable.retain_nodes(|_, v| v.index() % 2 == 0);
        assert_eq!(assert_answers_in_own_ids(&stable), expected);

        let map = UnGraphMap::<i64, ()>::from_edges(
            edges().map(|(a, b)| (-7 * i64::from(a), -7 * i64::from(b))),
        );
        let simple = map.clone().into_graph::<u32>();
        assert_eq!(
            assert_answers_in_own_ids(&map),
            assert_answers_in_own_ids(&simple)
        );
    }
}

#[test]
fn graphs_without_a_cycle_have_no_nodes() {
    let empty = Forest::from_edges(0, &[]).unwrap();
    assert!(empty.blocks().is_empty() && empty.rooted_at(0).is_none());

    let forest = Forest::from_edges(5, &[[0, 1], [1, 1], [1, 2], [3, 3]]).unwrap();
    assert_eq!((forest.blocks().len(), forest.nodes().len()), (2, 0));
    assert!(forest.blocks().loops().eq([1, 3]));
    assert!(forest.blocks().cut_vertices().eq([1]));
    assert!((0..6).all(|edge| forest.rooted_at(edge).is_none()));
}

#[test]
fn two_parallel_edges_are_one_p_node() {
    let forest = Forest::from_edges(2, &[[0, 1], [1, 0]]).unwrap();
    assert_eq!(counts(&forest), [0, 1, 0]);
    assert_eq!(forest.blocks().bridges().count(), 0);
}

#[test]
fn bad_input_is_refused() {
    let (edge, vertex) = (1, 3);
    let missing = Error::MissingVertex { edge, vertex };
    assert_eq!(
        Forest::from_edges(3, &[[0, 1], [2, 3]]).unwrap_err(),
        missing
    );
    assert_eq!(
        Blocks::from_edges(3, &[[0, 1], [3, 2]]).unwrap_err(),
        missing
    );

    let (vertices, edges) = (MAX_SIZE + 1, 0);
    let refusal = Forest::from_edges(vertices, &[]).unwrap_err();
    assert_eq!(refusal, Error::TooLarge { vertices, edges });
}
