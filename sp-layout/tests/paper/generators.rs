//! The families have the sizes, degrees and structure that they claim.

use sp_layout::Graph;
use sp_layout::families::{self, FamilyError, MAX_VERTICES, Nesting};
use spqr::{Child, Forest, Kind};

use crate::highest_degree;

fn forest(graph: &Graph) -> Forest {
    Forest::from_edges(graph.vertex_count(), graph.edges()).unwrap()
}

fn is_biconnected(graph: &Graph) -> bool {
    forest(graph).blocks().len() == 1 && graph.degrees().iter().all(|&degree| degree >= 2)
}

/// The height of the SPQR-tree, rooted at the first edge.
fn height(graph: &Graph) -> usize {
    let forest = forest(graph);
    let first = vec![forest.rooted_at(0).unwrap()];
    let levels = std::iter::successors(Some(first), |level| {
        let children = level.iter().flat_map(|node| node.children());
        Some(children.filter_map(Child::node).collect()).filter(|next: &Vec<_>| !next.is_empty())
    });
    levels.count()
}

#[test]
fn named_graphs_have_their_vertices_edges_and_nodes() {
    let expected = [
        (families::cycle(7), [7, 7, 1, 0, 0]),
        (families::ladder(5), [10, 13, 4, 3, 0]),
        (families::square_grid(3, 4), [12, 17, 4, 0, 1]),
        (families::square_grid(1, 1), [1, 0, 0, 0, 0]),
        (families::k4_chain(4), [10, 21, 0, 3, 4]),
        (families::linked_k23(9), [45, 63, 28, 9, 0]),
        (families::k2k(5), [7, 10, 5, 1, 0]),
        (Ok(families::octahedron()), [6, 12, 0, 0, 1]),
    ];
    for (graph, expected) in expected {
        let graph = graph.unwrap();
        let [s, p, r] =
            [Kind::Series, Kind::Parallel, Kind::Rigid].map(|k| forest(&graph).count(k));
        assert_eq!(
            [graph.vertex_count(), graph.edges().len(), s, p, r],
            expected
        );
    }
    assert_eq!(families::octahedron().degrees(), [4; 6]);
}

#[test]
fn series_parallel_graphs_have_the_size_and_degree_asked_for() {
    for nesting in [Nesting::Shallow, Nesting::Deep] {
        for n in 3..60 {
            for degree in [2, 3, 4, 5, 9, usize::MAX] {
                let graph = families::series_parallel(n, degree, nesting, n as u64).unwrap();
                assert_eq!(graph.vertex_count(), n);
                assert_eq!(highest_degree(&graph) as usize, degree.min(n - 1));
                assert!(is_biconnected(&graph));
                assert_eq!(forest(&graph).count(Kind::Rigid), 0);
            }
        }
    }
}

#[test]
fn glued_graphs_are_k4s_and_triangles_less_the_edges_removed() {
    for nesting in [Nesting::Shallow, Nesting::Deep] {
        for n in 3..60 {
            let [whole, half, none] = [0, 50, 100]
                .map(|removed| families::outer_1_planar(n, removed, nesting, n as u64).unwrap());
            assert!(is_biconnected(&whole));
            assert_eq!(
                whole.edges().len(),
                2 * n - 3 + forest(&whole).count(Kind::Rigid)
            );
            assert!(half.edges().iter().all(|edge| whole.edges().contains(edge)));
            assert_eq!((none.vertex_count(), none.edges().len()), (n, 0));
        }
    }
}

#[test]
fn deep_graphs_are_deep_and_shallow_ones_are_not() {
    let heights = |nesting| {
        let subcubic = families::series_parallel(3_000, 3, nesting, 1);
        let subquartic = families::series_parallel(3_000, 4, nesting, 1);
        let glued = families::outer_1_planar(3_000, 0, nesting, 1);
        [subcubic, subquartic, glued].map(|graph| height(&graph.unwrap()))
    };
    let (deep, shallow) = (heights(Nesting::Deep), heights(Nesting::Shallow));
    assert!(deep.iter().all(|&height| height > 1_500), "{deep:?}");
    assert!(shallow.iter().all(|&height| height < 100), "{shallow:?}");
}

#[test]
fn a_seed_keeps_its_graph() {
    let lines = [Nesting::Shallow, Nesting::Deep].map(|nesting| {
        let first = families::series_parallel(10, 4, nesting, 1).unwrap();
        let second = families::outer_1_planar(10, 20, nesting, 1).unwrap();
        assert_ne!(families::series_parallel(10, 4, nesting, 2).unwrap(), first);
        format!("{:?}\n{:?}", first.edges(), second.edges())
    });
    insta::assert_snapshot!(lines.join("\n"));
}

#[test]
fn arguments_out_of_range_are_refused() {
    let makers: [fn(usize) -> Result<Graph, FamilyError>; 9] = [
        families::cycle,
        families::ladder,
        families::k4_chain,
        families::linked_k23,
        families::k2k,
        |rows| families::square_grid(rows, 2),
        |columns| families::square_grid(2, columns),
        |n| families::series_parallel(n, 3, Nesting::Deep, 0),
        |n| families::outer_1_planar(n, 0, Nesting::Deep, 0),
    ];
    for make in makers {
        assert!(matches!(make(0), Err(FamilyError::TooSmall { .. })));
        for size in [MAX_VERTICES + 1, usize::MAX] {
            assert!(matches!(make(size), Err(FamilyError::TooLarge { .. })));
        }
    }
    let low = families::series_parallel(9, 1, Nesting::Deep, 0).unwrap_err();
    assert_eq!(
        low.to_string(),
        "the highest degree must be at least 2, but is 1"
    );
    assert!(families::outer_1_planar(9, 101, Nesting::Deep, 0).is_err());
}
