//! Well-known graphs that are not outer-1-planar.

use rac_verify::verify;
use sp_layout::{Class, DrawError, Engine, Verdict, embed, families, tidy::clearance};

use super::*;

/// Two poles joined by `count` paths of four edges.
fn paths(count: u32) -> Vec<[u32; 2]> {
    let path = |v| [[0, v], [v, v + 1], [v + 1, v + 2], [v + 2, 1]];
    (0..count).flat_map(|i| path(2 + 3 * i)).collect()
}

#[test]
fn each_is_drawn_with_room_and_small_integers() {
    let mut graphs = [
        two_rings(3, 1),
        cube(),
        two_rings(10, 2),
        paths(5),
        paths(6),
    ]
    .map(graph)
    .to_vec();
    graphs.push(families::square_grid(4, 4).unwrap());
    for graph in graphs {
        assert!(embed(&graph).is_err());
        for axis_parallel in [false, true] {
            let drawing = drawn(&graph, axis_parallel);
            assert!(clearance(&drawing).unwrap() > 0.3, "{graph:?}");
            let coordinates = drawing.points_i64().unwrap().as_flattened();
            assert!(coordinates.iter().all(|c| (0..1_000_000).contains(c)));
            let Verdict::Yes(yes) = verdict(&graph, &options(axis_parallel)) else {
                panic!("{graph:?}")
            };
            assert_eq!(yes.class, Class::Drawn);
        }
    }
}

#[test]
fn the_papers_linked_graph_is_drawn_axis_parallel() {
    let linked = families::linked_k23(9).unwrap();
    let unsearched = linked.draw(&options(true).effort(0));
    assert!(matches!(unsearched, Err(DrawError::NotAxisParallel { .. })));
    assert_eq!(verdict(&linked, &options(true).effort(0)).name(), "unknown");
    drawn(&linked, true);
    assert_eq!(verdict(&linked, &options(true)).name(), "yes");
}

#[test]
fn a_wheel_is_refuted_by_its_directions() {
    let wheel = graph((1..=4).flat_map(|v| [[0, v], [v, v % 4 + 1]]).collect());
    let Err(DrawError::Impossible(why)) = wheel.draw(&options(false)) else {
        panic!("the wheel has no drawing")
    };
    assert_eq!(why.certificate.reason.name(), "directions");
}

#[test]
fn blocks_share_cut_vertices_and_components_share_the_page() {
    let mut edges = cube();
    edges.extend(cube().iter().map(|edge| edge.map(|v| v + 7)));
    edges.extend([[7, 15], [15, 16], [17, 18], [18, 19], [19, 17]]);
    edges.extend(two_rings(3, 1).iter().map(|edge| edge.map(|v| v + 21)));
    for axis_parallel in [false, true] {
        assert!(clearance(&drawn(&graph(edges.clone()), axis_parallel)).unwrap() > 0.3);
    }
}

#[test]
fn a_large_grid_is_folded() {
    let grid = families::square_grid(8, 10).unwrap();
    let Verdict::Yes(yes) = verdict(&grid, &options(false)) else {
        panic!("every grid has a drawing")
    };
    assert_eq!((yes.class, yes.axis_parallel), (Class::SquareGrid, true));
    assert_eq!(
        verify(&drawn(&grid, true)).crossing_count(),
        yes.crossings as u64
    );
    assert!(clearance(&drawn(&grid, false)).unwrap() > 0.4);

    let too_crossed_to_polish = families::square_grid(30, 30).unwrap();
    let layout = too_crossed_to_polish.draw(&options(true)).unwrap();
    assert_eq!(
        (layout.engine(), layout.crossings()),
        (Engine::Grid, 12_180)
    );
}
