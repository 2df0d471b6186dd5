//! Graphs with names, and the options.

use std::{cell::Cell, ops::ControlFlow};

use fixtures::{Plain, Rng, collections};
use rac_plan::{Cancelled, Outcome, Plan, SearchOptions, Watch, directions, embed, search};
use rac_verify::Reason;

use crate::{checked, graph, graphs::*, options, oracle, passes, refuted};

fn planned(plain: &Plain, options: &SearchOptions) -> Plan {
    match checked(plain, options) {
        Outcome::Planned(plan) => plan,
        other => panic!("{other:?}"),
    }
}

#[test]
fn every_wheel_is_refuted_by_its_rim_and_four_spokes() {
    for rim in [4, 5, 6, 7, 63, 64, 200] {
        let certificate = refuted(&Rng(rim.into()).scramble(&wheel(rim)));
        assert_eq!(certificate.reason, Reason::Directions);
        assert_eq!(certificate.edges.len(), rim as usize + 4);
    }
}

#[test]
fn the_length_of_paths_between_two_poles_matters() {
    assert!(passes(&theta(4, 2), false) && passes(&theta(6, 4), false));
    assert!(!passes(&theta(5, 2), false) && !passes(&theta(5, 3), false));
    assert!(passes(&theta(5, 300), false));
}

#[test]
fn l9_passes_along_the_axes_but_not_in_its_outer_1_planar_order() {
    let plain = linked_k23(9);
    let (graph, embedding) = (graph(&plain), embed(&graph(&plain)).unwrap());
    for axis_parallel in [false, true] {
        let found = directions(&graph, embedding.order(), axis_parallel).is_some();
        assert_eq!(found, !axis_parallel);
        assert_eq!(
            found,
            oracle::order_passes(&graph, embedding.order(), axis_parallel)
        );
    }
    assert!(passes(&plain, true) && passes(&linked_k23(16), true));
}

#[test]
fn a_proof_for_all_slopes_is_preferred() {
    let Outcome::Refuted(certificate) = checked(&theta(5, 3), &options(true)) else {
        panic!("not refuted")
    };
    assert_eq!(certificate.reason, Reason::Directions);
}

#[test]
fn blocks_share_the_full_turn_at_a_cut_vertex() {
    let mut rng = Rng(4);
    let mut tally = [0; 2];
    for _ in 0..40 {
        let block = loop {
            let block = ears(&mut rng, 4, 2);
            if embed(&graph(&block)).is_err() && passes(&block, false) {
                break block;
            }
        };
        let mut whole = block.clone();
        for _ in 0..5 {
            whole = glued(&glued(&whole, &block, &[0]), &of([[0, 1]]), &[0]);
        }
        tally[usize::from(passes(&whole, false))] += 1;
    }
    assert!(tally.iter().all(|&count| count > 0), "{tally:?}");
}

#[test]
fn polishing_finds_the_fewest_crossings_and_variants_differ() {
    let mut options = SearchOptions::default();
    for (plain, fewest) in [(prism(3), 2), (prism(4), 4)] {
        assert_eq!(planned(&plain, &options).crossings().len(), fewest);
    }
    let first = planned(&prism(6), &options);
    assert_eq!(first, planned(&prism(6), &options));
    options.variant = 1;
    assert_ne!(first.order(), planned(&prism(6), &options).order());
}

#[test]
fn a_graph_may_be_empty_or_in_pieces() {
    assert!(passes(&Plain::default(), false));
    let mut apart = glued(&prism(3), &prism(4), &[]);
    apart.n += 2;
    assert!(passes(&apart, true));
    assert!(!passes(&glued(&apart, &theta(5, 3), &[]), false));
}

#[test]
fn a_spent_budget_names_the_block_and_a_watch_can_stop_the_search() {
    let hard = theta(9, 5);
    let plain = glued(&hard, &prism(3), &[0]);
    let mut options = options(false);
    options.effort = 2;
    let block = (0..hard.n as u32).collect();
    assert_eq!(checked(&plain, &options), Outcome::Open { block });
    options.effort = 0;
    assert!(matches!(checked(&wheel(4), &options), Outcome::Open { .. }));

    options.effort = 10;
    let last = Cell::new(0.0);
    let until_half = |_, share| {
        assert!(share >= last.replace(share));
        match share < 0.5 {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break(()),
        }
    };
    let stopped = search(&graph(&plain), &options, Watch::new(&until_half));
    assert_eq!(stopped, Err(Cancelled));
    assert!(last.get() < 0.7);
}

#[test]
#[ignore = "needs the shared data"]
fn a_tenth_of_the_effort_leaves_under_half_a_percent_of_the_real_graphs_open() {
    let mut options = options(false);
    options.effort /= 10;
    let rows = collections();
    let open = rows.iter().filter(|row| row.class == "open");
    let open = open.filter(|row| matches!(checked(&row.graph, &options), Outcome::Open { .. }));
    assert!(open.count() * 200 < rows.len());
}
