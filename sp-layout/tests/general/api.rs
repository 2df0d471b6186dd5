//! Effort, progress, cancellation and the caller's ids.

use std::{
    cell::{Cell, RefCell},
    ops::ControlFlow,
};

use petgraph::stable_graph::StableUnGraph;
use sp_layout::{ClassifyError, DrawError, Engine, ObstacleKind, Stage, families};

use super::*;

#[test]
fn no_effort_is_no_search() {
    let cube = graph(cube());
    let Verdict::Unknown(obstacle) = verdict(&cube, &options(false).effort(0)) else {
        panic!("only the search settles the cube")
    };
    assert_eq!(obstacle.kind, ObstacleKind::LargeRigidPart);
    let refusal = Err(DrawError::NotOuter1Planar(obstacle));
    assert_eq!(cube.draw(&options(false).effort(0)), refusal);
    assert_eq!(cube.draw(&options(false).engine(Engine::Grid)), refusal);
}

#[test]
fn a_spent_effort_names_the_block_that_resisted() {
    // A honeycomb, with a tail that is no part of its block.
    let (side, n) = (24, 24 * 24);
    let across = (0..n).filter(|v| v % side + 1 < side).map(|v| [v, v + 1]);
    let down = (0..n - side).filter(|v| (v % side + v / side) % 2 == 0);
    let edges = across.chain(down.map(|v| [v, v + side])).chain([[1, n]]);
    let Verdict::Unknown(obstacle) = verdict(&graph(edges.collect()), &options(false).effort(1))
    else {
        panic!("so little effort decides nothing here")
    };
    assert_eq!(obstacle.kind, ObstacleKind::EffortSpent);
    assert!(obstacle.block.contains(&1) && !obstacle.block.contains(&n));
}

#[test]
fn placing_stops_when_the_observer_says_so() {
    let calls_after = Cell::new(0);
    let stop = |stage, _| {
        if stage != Stage::Placing {
            return ControlFlow::Continue(());
        }
        calls_after.set(calls_after.get() + 1);
        ControlFlow::Break(())
    };
    let (watch, options) = (Watch::new(&stop), options(false));
    let cube = graph(cube());
    assert_eq!(
        cube.classify_with(&options, watch),
        Err(ClassifyError::Cancelled)
    );
    for graph in [cube, families::k4_chain(5).unwrap()] {
        calls_after.set(0);
        assert_eq!(
            graph.draw_watched(&options, watch),
            Err(DrawError::Cancelled)
        );
        assert_eq!(calls_after.get(), 1);
    }
}

#[test]
fn progress_rises_to_the_end_and_changes_nothing() {
    let dodecahedron = graph(two_rings(10, 2));
    let shares = RefCell::new(Vec::new());
    let note = |share| shares.borrow_mut().push(share);
    let watched = dodecahedron.draw_with_progress(&options(false), &note);
    assert_eq!(watched, dodecahedron.draw(&options(false)));
    let shares = shares.into_inner();
    assert!(shares.is_sorted() && shares[0] < 0.6);
    assert_eq!(shares.last(), Some(&1.0));
}

#[test]
fn results_and_errors_keep_the_ids_of_a_graph_with_holes() {
    let mut stable = StableUnGraph::<char, ()>::default();
    let [gone, s, t] = ['x', 'S', 'T'].map(|name| stable.add_node(name));
    for name in "abcd".chars() {
        let stop = stable.add_node(name);
        stable.extend_with_edges([(s, stop), (stop, t)]);
    }
    let fifth = stable.add_node('e');
    stable.remove_node(gone);
    let layout = sp_layout::draw(&stable, &options(false)).unwrap();
    let (nodes, points): (Vec<_>, Vec<_>) = layout.float_positions().unzip();
    assert_eq!(nodes, Vec::from_iter(stable.node_indices()));
    assert!(
        points
            .as_flattened()
            .iter()
            .all(|c| (0.0..=1.0).contains(c))
    );
    assert!(points.as_flattened().contains(&1.0));

    stable.extend_with_edges([(s, fifth), (fifth, t)]);
    let error = sp_layout::draw(&stable, &options(false)).unwrap_err();
    let words = error.explain_in(&stable, |node| stable[node].to_string());
    assert!(words.contains("S and T"), "{words}");
}
