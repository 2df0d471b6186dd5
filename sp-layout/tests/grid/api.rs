//! What a caller of the library sees.

use petgraph::stable_graph::StableDiGraph;
use sp_layout::{
    DrawError, Engine, Graph, GraphError, ObstacleKind, Options, draw, embed, families, tidy,
};

use crate::grid;

#[test]
fn petgraph_ids_survive_holes_directions_loops_and_repeats() {
    let mut graph = StableDiGraph::<(), ()>::new();
    let [gone, a, b, c, alone] = [(); 5].map(|()| graph.add_node(()));
    graph.extend_with_edges([(gone, a), (a, b), (b, a), (b, c), (c, c)]);
    graph.remove_node(gone);
    let layout = draw(&graph, &grid()).unwrap();
    assert_eq!(layout.nodes(), [a, b, c, alone]);
    assert_eq!(layout.drawing().edges(), [[0, 1], [1, 2]]);
}

#[test]
fn the_first_of_parallel_edges_stays_at_any_size() {
    for n in [4, 32, 33, 1000] {
        let last = n - 1;
        let edges = vec![[last, 1], [2, 2], [0, 1], [1, last], [1, 0], [0, last]];
        assert_eq!(
            Graph::new(n as usize, edges).unwrap().edges(),
            [[last, 1], [0, 1], [0, last]]
        );
    }
}

#[test]
fn bad_graphs_are_errors() {
    let missing = GraphError::MissingVertex { edge: 1, vertex: 2 };
    assert_eq!(Graph::new(2, vec![[0, 1], [0, 2]]), Err(missing));
    assert_eq!(
        Graph::new(usize::MAX, Vec::new()),
        Err(GraphError::TooLarge)
    );
}

/// K4 on 0..4 with the given edges subdivided.
fn k4_with_paths_for(subdivided: &[[u32; 2]]) -> Graph {
    let mut edges = vec![[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]];
    edges.retain(|edge| !subdivided.contains(edge));
    edges.extend(
        subdivided
            .iter()
            .zip(4..)
            .flat_map(|(&[a, b], middle)| [[a, middle], [middle, b]]),
    );
    Graph::new(4 + subdivided.len(), edges).unwrap()
}

#[test]
fn each_obstacle_names_its_vertices() {
    let grid_3_by_3 = families::square_grid(3, 3).unwrap();
    let cases = [
        (
            grid_3_by_3,
            ObstacleKind::LargeRigidPart,
            vec![1, 3, 4, 5, 7],
        ),
        (
            k4_with_paths_for(&[[0, 1], [0, 2], [0, 3]]),
            ObstacleKind::K4WithoutDiagonals,
            vec![0, 1, 2, 3],
        ),
        (
            families::k2k(5).unwrap(),
            ObstacleKind::TooManyBranches,
            vec![0, 1],
        ),
        (
            k4_with_paths_for(&[[0, 1]; 3]),
            ObstacleKind::NoEdgesToCross,
            vec![0, 1],
        ),
    ];
    for (graph, kind, vertices) in cases {
        let obstacle = embed(&graph).unwrap_err();
        assert_eq!((obstacle.kind, obstacle.vertices), (kind, vertices));
        assert_eq!(obstacle.block.len(), graph.vertex_count());
    }
}

#[test]
fn not_covered_is_never_reported_as_impossible() {
    let graph = families::square_grid(3, 3).unwrap();
    assert!(matches!(
        graph.draw(&grid()),
        Err(DrawError::NotOuter1Planar(_))
    ));
    assert!(matches!(
        graph.draw(&grid().engine(Engine::Paper)),
        Err(DrawError::Paper(_))
    ));
}

#[test]
fn every_engine_gives_the_proof_when_there_is_one() {
    for engine in [Engine::Auto, Engine::Paper, Engine::Grid, Engine::Tidy] {
        let result = families::k2k(5)
            .unwrap()
            .draw(&Options::default().engine(engine));
        assert!(matches!(result, Err(DrawError::Impossible(_))), "{engine}");
    }
}

#[test]
fn the_layout_names_the_engine_that_made_it() {
    let engine_for = |n, engine| {
        let layout = families::cycle(n)
            .unwrap()
            .draw(&Options::default().engine(engine));
        layout.map(|layout| layout.engine())
    };
    assert_eq!(engine_for(5, Engine::Auto), Ok(Engine::Tidy));
    assert_eq!(
        engine_for(tidy::AUTO_MAX_VERTICES + 1, Engine::Auto),
        Ok(Engine::Grid)
    );
    let (engine, limit) = (Engine::Tidy, tidy::MAX_VERTICES);
    assert_eq!(
        engine_for(limit + 1, engine),
        Err(DrawError::TooLarge { engine, limit })
    );
}

#[test]
fn the_k4_chain_gets_two_slopes_despite_its_degree() {
    let layout = families::k4_chain(30)
        .unwrap()
        .draw(&grid().axis_parallel(true))
        .unwrap();
    assert_eq!((layout.crossings(), layout.is_axis_parallel()), (30, true));
}
