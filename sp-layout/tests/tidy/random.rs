//! Seeded random graphs, renamed and shuffled.

use std::{cell::RefCell, thread};

use fixtures::{Plain, Rng};
use sp_layout::{
    DrawError, Engine, Graph, Options,
    families::{Nesting, k2k, outer_1_planar, series_parallel},
    tidy::{AUTO_MAX_VERTICES, MAX_VERTICES},
};

use crate::{graph, room, tidy, tidy_with};

const NESTINGS: [Nesting; 2] = [Nesting::Shallow, Nesting::Deep];

fn scrambled(source: Graph, seed: u64) -> Graph {
    let (n, edges) = (source.vertex_count(), source.edges().to_vec());
    graph(Rng(seed).scramble(&Plain { n, edges }))
}

#[test]
fn glued_k4s_and_triangles_have_room() {
    for seed in 0..60 {
        let (n, removed) = (5 + seed, [0, 15, 40][seed % 3]);
        let source = outer_1_planar(n, removed, NESTINGS[seed % 2], seed as u64).unwrap();
        assert!(room(&tidy(&scrambled(source, 1))) > 0.3, "seed {seed}");
    }
}

#[test]
fn deeply_nested_series_parallel_graphs_have_room() {
    for seed in 0..20 {
        let source = series_parallel(60, 3 + seed as usize % 2, Nesting::Deep, seed).unwrap();
        assert!(room(&tidy(&scrambled(source, seed))) > 0.55, "seed {seed}");
    }
}

#[test]
fn slopes_are_diagonal_on_demand() {
    for seed in 0..30 {
        let source = series_parallel(5 + 2 * seed, 3, NESTINGS[seed % 2], seed as u64).unwrap();
        assert!(
            room(&tidy_with(&scrambled(source, 2), true)) > 0.55,
            "seed {seed}"
        );
    }
}

#[test]
fn diagonal_slopes_are_found_beyond_those_of_the_grid_engine() {
    let k24 = k2k(4).unwrap();
    let on_grid = Options::default().engine(Engine::Grid).axis_parallel(true);
    assert!(matches!(
        k24.draw(&on_grid),
        Err(DrawError::NotAxisParallel { .. })
    ));
    assert!(room(&tidy_with(&k24, true)) > 0.4);
}

#[test]
fn a_demand_for_diagonal_slopes_is_met_or_refused() {
    let (options, mut refused) = (Options::default().axis_parallel(true), 0);
    for seed in 0..30 {
        match outer_1_planar(25, 10, NESTINGS[seed % 2], seed as u64)
            .unwrap()
            .draw(&options)
        {
            Ok(layout) => assert!(rac_verify::verify(layout.drawing()).is_axis_parallel()),
            Err(DrawError::NotAxisParallel { .. }) => refused += 1,
            Err(other) => panic!("seed {seed}: {other}"),
        }
    }
    assert!((1..30).contains(&refused));
}

#[test]
fn graphs_large_enough_for_sparse_stress_have_room() {
    for nesting in NESTINGS {
        assert!(room(&tidy(&outer_1_planar(400, 0, nesting, 1).unwrap())) > 0.3);
    }
}

#[test]
fn large_graphs_have_room() {
    assert!(
        room(&tidy(
            &outer_1_planar(1500, 0, Nesting::Shallow, 2).unwrap()
        )) > 0.3
    );
    assert!(
        room(&tidy(
            &series_parallel(1500, 4, Nesting::Shallow, 2).unwrap()
        )) > 0.55
    );
    let cubic = series_parallel(1200, 3, Nesting::Shallow, 2).unwrap();
    assert!(room(&tidy_with(&cubic, true)) > 0.4);
}

#[test]
fn every_thread_makes_the_same_drawing() {
    let graph = outer_1_planar(80, 15, Nesting::Shallow, 3).unwrap();
    let here = tidy(&graph);
    thread::scope(|scope| {
        for _ in 0..2 {
            scope.spawn(|| assert_eq!(tidy(&graph), here));
        }
    });
}

#[test]
fn progress_rises_to_one() {
    let graph = outer_1_planar(60, 40, Nesting::Deep, 4).unwrap();
    let shares = RefCell::new(Vec::new());
    let record = |share| shares.borrow_mut().push(share);
    graph
        .draw_with_progress(&Options::default(), &record)
        .unwrap();
    let shares = shares.into_inner();
    assert!(shares.len() > 10 && shares.is_sorted() && shares[0] >= 0.0);
    assert_eq!(shares.last(), Some(&1.0));
}

#[test]
fn size_limits_hold() {
    let draw = |n, engine| {
        let layout = Graph::new(n, Vec::new())
            .unwrap()
            .draw(&Options::default().engine(engine));
        layout.map(|layout| layout.engine())
    };
    assert!(matches!(
        draw(AUTO_MAX_VERTICES, Engine::Auto),
        Ok(Engine::Tidy)
    ));
    assert!(matches!(
        draw(AUTO_MAX_VERTICES + 1, Engine::Auto),
        Ok(Engine::Grid)
    ));
    assert!(matches!(draw(MAX_VERTICES, Engine::Tidy), Ok(Engine::Tidy)));
    assert!(matches!(
        draw(MAX_VERTICES + 1, Engine::Tidy),
        Err(DrawError::TooLarge { .. })
    ));
}
