//! Real graphs, and all small ones.

use sp_layout::{Engine, Options, embed};

use crate::{graph, room, tidy, tidy_with};

#[test]
#[ignore = "needs the shared data"]
fn every_real_graph_is_drawn_and_the_clearance_targets_hold() {
    let (mut drawn, mut figures) = (0, Vec::new());
    for row in fixtures::collections() {
        let Some(crossings) = row.crossings else {
            continue;
        };
        let measured = crossings > 0 && (8..=150).contains(&row.graph.n);
        let drawing = tidy(&graph(row.graph));
        drawn += 1;
        figures.extend(measured.then(|| room(&drawing)));
    }
    figures.sort_by(f64::total_cmp);
    assert_eq!((drawn, figures.len()), (3478, 662));
    let [least, tenth, median] = [0, 66, 330].map(|rank| figures[rank]);
    assert!(
        least >= 0.15 && tenth >= 0.6 && median >= 0.75,
        "{least} {tenth} {median}"
    );
}

#[test]
#[ignore = "needs the shared data"]
fn real_graphs_get_diagonal_slopes_wherever_the_grid_engine_gives_them() {
    let on_grid = Options::default().engine(Engine::Grid).axis_parallel(true);
    let crossed = fixtures::collections()
        .into_iter()
        .filter(|row| row.crossings > Some(0));
    let graphs = crossed
        .map(|row| graph(row.graph))
        .filter(|g| g.draw(&on_grid).is_ok());
    let mut figures: Vec<f64> = graphs.map(|graph| room(&tidy_with(&graph, true))).collect();
    figures.sort_by(f64::total_cmp);
    assert!(figures.len() >= 500);
    assert!(figures[0] >= 0.1 && figures[figures.len() / 2] >= 0.7);
}

#[test]
#[ignore = "needs nauty"]
fn every_small_graph_is_drawn() {
    let graphs = fixtures::geng("-c 8")
        .map(graph)
        .filter(|graph| embed(graph).is_ok());
    let figures: Vec<f64> = graphs.map(|graph| room(&tidy(&graph))).collect();
    assert_eq!(figures.len(), 2484);
    assert!(figures.iter().all(|&figure| figure > 0.4));
}
