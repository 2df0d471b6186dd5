//! Whole collections of graphs.

use sp_layout::tidy::clearance;

use super::*;

#[test]
#[ignore = "needs nauty"]
fn every_subcubic_planar_graph_on_ten_vertices_is_drawn_axis_parallel() {
    let mut count = 0;
    for plain in fixtures::geng("-c -D3 10") {
        let graph = Graph::new(plain.n, plain.edges).unwrap();
        if verdict(&graph, &options(true)).name() == "yes" {
            drawn(&graph, true);
            count += 1;
        }
    }
    assert_eq!(count, 1650);
}

#[test]
#[ignore = "needs the shared data"]
fn real_graphs_that_the_search_settles_are_drawn_with_room() {
    let open = fixtures::collections()
        .into_iter()
        .filter(|row| row.class == "open");
    let options = options(false).effort(5);
    let mut figures = Vec::new();
    for row in open.step_by(6) {
        let graph = Graph::new(row.graph.n, row.graph.edges).unwrap();
        if verdict(&graph, &options).name() == "yes" {
            figures.push(clearance(graph.draw(&options).unwrap().drawing()).unwrap());
        }
    }
    figures.sort_by(f64::total_cmp);
    let count = figures.len();
    assert!(count >= 60, "{count}");
    assert!(
        figures[count / 2] >= 0.55 && figures[count / 10] >= 0.4,
        "{figures:?}"
    );
}
