//! Plans that no search would choose: random orders, with as many edges as they can take.

use fixtures::Rng;
use rac_plan::{Graph, Plan, Watch, directions};
use rac_verify::verify_with;

use super::{Goal, draw_plan};

/// A graph whose order `0..n` passes the direction test: a random tree, and up to `more` edges.
fn passing(rng: &mut Rng, n: u32, more: usize, axis_parallel: bool) -> Option<(Graph, Plan)> {
    let mut order = Vec::from_iter(0..n);
    rng.shuffle(&mut order);
    let passes = |edges: &[[u32; 2]]| {
        let graph = Graph::new(n as usize, edges.to_vec()).unwrap();
        directions(&graph, &order, axis_parallel).map(|_| graph)
    };
    let mut edges = Vec::from_iter((1..n).map(|v| [rng.below(v as usize) as u32, v]));
    passes(&edges)?;
    for _ in 0..more {
        edges.push([0; 2].map(|_| rng.below(n as usize) as u32));
        if passes(&edges).is_none() {
            edges.pop();
        }
    }
    let graph = passes(&edges)?;
    let plan = Plan::straight(&graph, order);
    Some((graph, plan))
}

#[test]
fn random_passing_orders_are_drawn_with_just_their_crossings() {
    let (mut rng, mut drawn) = (Rng(11), 0);
    for round in 0..600 {
        let goal = Goal {
            axis_parallel: round % 2 == 0,
            polish: round % 4 < 2,
        };
        let (n, more) = (5 + rng.below(8) as u32, rng.below(60));
        let Some((graph, plan)) = passing(&mut rng, n, more, goal.axis_parallel) else {
            continue;
        };
        let drawing = draw_plan(&graph, &plan, goal, Watch::NONE).unwrap();
        let drawing = drawing.unwrap_or_else(|| panic!("{graph:?} in {:?}", plan.order()));
        let demands = rac_verify::Options::default().require_axis_parallel(goal.axis_parallel);
        let report = verify_with(&drawing, &demands.list_crossings(usize::MAX));
        assert!(report.is_valid());
        let sorted = |pairs: &[[u32; 2]]| {
            let mut pairs = Vec::from_iter(pairs.iter().map(|&[e, f]| [e.min(f), e.max(f)]));
            pairs.sort_unstable();
            pairs
        };
        assert_eq!(sorted(report.crossings()), sorted(plan.crossings()));
        drawn += 1;
    }
    assert!(drawn > 100, "{drawn}");
}

#[test]
fn an_order_that_fails_the_test_gives_no_drawing() {
    let wheel = (1..=4).flat_map(|v| [[0, v], [v, v % 4 + 1]]).collect();
    let wheel = Graph::new(5, wheel).unwrap();
    let plan = Plan::straight(&wheel, (0..5).collect());
    for (axis_parallel, polish) in [(false, false), (false, true), (true, true)] {
        let goal = Goal {
            axis_parallel,
            polish,
        };
        assert_eq!(draw_plan(&wheel, &plan, goal, Watch::NONE), Ok(None));
    }
}
