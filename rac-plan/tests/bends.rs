//! Plans with bends, held against the definitions.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::ControlFlow,
};

use fixtures::Rng;
use petgraph::unionfind::UnionFind;
use rac_plan::{
    Cancelled, Graph, Plan, Stop, Watch,
    bends::{Ring, RouteOptions, Slack, Symmetry, crossing_blocks, route},
};

fn random_graph(rng: &mut Rng) -> Graph {
    let n = 4 + rng.below(14);
    let edges = (0..n + rng.below(2 * n)).map(|_| [(); 2].map(|()| rng.below(n) as u32));
    Graph::new(n, edges.collect()).unwrap()
}

fn complete(first: u32, n: u32) -> impl Iterator<Item = [u32; 2]> {
    (0..n).flat_map(move |a| (0..a).map(move |b| [first + a, first + b]))
}

fn ring(graph: &Graph) -> Ring {
    Ring::find(graph, &mut |_, _| Ok(None), Watch::NONE).unwrap()
}

fn options(axis_parallel: bool) -> RouteOptions {
    let mut options = RouteOptions::default();
    options.axis_parallel = axis_parallel;
    options
}

fn ranks(order: &[u32]) -> Vec<usize> {
    let rank = |v| order.iter().position(|&w| w == v).unwrap();
    (0..order.len() as u32).map(rank).collect()
}

/// The pairs of edges whose ends alternate, the one with the earliest end first.
fn alternating(graph: &Graph, order: &[u32]) -> BTreeSet<[u32; 2]> {
    let rank = ranks(order);
    let span = |edge: u32| {
        let [a, b] = graph.edges()[edge as usize].map(|v| rank[v as usize]);
        (a.min(b), a.max(b))
    };
    let edges = 0..graph.edges().len() as u32;
    let pairs = edges
        .clone()
        .flat_map(|e| edges.clone().map(move |f| [e, f]));
    let alternate = |pair: &[u32; 2]| {
        let [(a, c), (b, d)] = pair.map(span);
        a < b && b < c && c < d
    };
    pairs.filter(alternate).collect()
}

/// Checks that the directions make right angles, gentle bends and fans within one turn.
fn assert_sound(graph: &Graph, plan: &Plan, axis_parallel: bool) {
    let (rank, n) = (ranks(plan.order()), graph.vertex_count());
    let mut at_crossing = vec![[f64::NAN; 2]; plan.crossings().len()];
    let mut fans = vec![Vec::new(); n];
    for (ends, edge) in graph.edges().iter().zip(0..) {
        let (directions, mut piece) = (plan.directions(edge).unwrap(), 0);
        for &stop in plan.route(edge) {
            if let Stop::Crossing(i) = stop {
                let side = plan.crossings()[i as usize].iter().position(|&e| e == edge);
                at_crossing[i as usize][side.unwrap()] = directions[piece];
            } else {
                piece += 1;
                assert!((directions[piece] - directions[piece - 1]).abs() < 1.0 + 1e-12);
            }
        }
        assert_eq!(directions.len(), piece + 1);
        let [a, b] = ends.map(|v| rank[v as usize]);
        for (from, to, direction) in [(a, b, directions[0]), (b, a, directions[piece])] {
            fans[from].push((
                (to + n - from) % n,
                direction + if to < from { 2.0 } else { 0.0 },
            ));
        }
    }
    for [first, second] in at_crossing {
        assert!((second - first - 1.0).abs() < 1e-12, "{graph:?}");
        assert!(!axis_parallel || first.fract() == 0.0, "{graph:?}");
    }
    for fan in fans.iter_mut().filter(|fan| !fan.is_empty()) {
        fan.sort_by_key(|end| end.0);
        assert!(fan.is_sorted_by(|a, b| a.1 < b.1), "{graph:?}");
        assert!(fan[fan.len() - 1].1 - fan[0].1 < 4.0, "{graph:?}");
    }
}

/// The number of faces of the plane graph that the routes make with a ring through all vertices.
fn faces(graph: &Graph, plan: &Plan) -> usize {
    let (rank, n) = (ranks(plan.order()), graph.vertex_count());
    // Round each node: a key that sorts anticlockwise, and a dart. Darts 2i and 2i + 1 are twins.
    let mut around = vec![Vec::new(); n + plan.crossings().len()];
    let mut darts = 0..;
    let mut join = |ends: [(usize, usize); 2]| {
        ends.iter()
            .for_each(|&(node, key)| around[node].push((key, darts.next().unwrap())));
    };
    (0..n).for_each(|v| join([(v, 0), ((v + 1) % n, n)]));
    for (ends, edge) in graph.edges().iter().zip(0..) {
        let [a, b] = ends.map(|v| rank[v as usize]);
        let mut from = (a, (b + n - a) % n);
        for stop in plan.route(edge) {
            if let &Stop::Crossing(i) = stop {
                join([from, (n + i as usize, a)]);
                from = (n + i as usize, b);
            }
        }
        join([from, (b, (a + n - b) % n)]);
    }
    let mut faces = UnionFind::<usize>::new(darts.start);
    for list in &mut around {
        list.sort_unstable();
        (0..list.len()).for_each(|i| _ = faces.union(list[i].1 ^ 1, list[(i + 1) % list.len()].1));
    }
    faces
        .into_labeling()
        .into_iter()
        .collect::<BTreeSet<_>>()
        .len()
}

#[test]
fn every_plan_is_planar_and_square() {
    let mut rng = Rng(1);
    for round in 0..80 {
        let graph = random_graph(&mut rng);
        let (order, m) = (ring(&graph).order().to_vec(), graph.edges().len());
        let slack = [Slack::Straight, Slack::Tight, Slack::Roomy, Slack::Loose][round % 4];
        for axis_parallel in [false, true] {
            let plan = route(
                &graph,
                &order,
                &vec![slack; m],
                options(axis_parallel),
                Watch::NONE,
            )
            .unwrap();
            let crossings: BTreeSet<_> = plan.crossings().iter().copied().collect();
            assert_eq!(crossings, alternating(&graph, &order));
            assert_eq!(
                faces(&graph, &plan),
                2 + m + crossings.len(),
                "Euler: {graph:?}"
            );
            assert_sound(&graph, &plan, axis_parallel);
        }
    }
}

/// A ring with random chords, and all their images under one turn and perhaps a mirror.
fn symmetric_graph(rng: &mut Rng) -> Graph {
    let (step, turns) = (1 + rng.below(3), 2 + rng.below(4));
    let n = (step * turns).max(4 * step);
    let mirror = (rng.below(2) == 0).then(|| rng.below(n));
    let mut edges = Vec::from_iter((0..n).map(|v| [v, v + 1]));
    for _ in 0..1 + rng.below(3) {
        let ends = [rng.below(n), rng.below(n)];
        for turn in (0..n).step_by(step) {
            edges.push(ends.map(|v| turn + v));
            edges.extend(mirror.map(|sum| ends.map(|v| turn + sum + n - v)));
        }
    }
    let edges = edges.iter().map(|ends| ends.map(|v| (v % n) as u32));
    Graph::new(n, edges.collect()).unwrap()
}

#[test]
fn a_symmetric_plan_is_planar_and_square_and_repeats_its_edges() {
    let mut rng = Rng(4);
    for _ in 0..25 {
        let graph = symmetric_graph(&mut rng);
        let (n, m) = (graph.vertex_count() as u32, graph.edges().len());
        let order = Vec::from_iter(0..n);
        let groups = Symmetry::of(&graph, &order);
        assert!(!groups.is_empty(), "{graph:?}");
        for group in groups.into_iter().take(2) {
            let mut options = RouteOptions::default();
            options.symmetry = Some(group);
            let plan = route(&graph, &order, &vec![Slack::Tight; m], options, Watch::NONE).unwrap();
            let euler = 2 + m + alternating(&graph, &order).len();
            assert_eq!(faces(&graph, &plan), euler, "{graph:?}");
            assert_sound(&graph, &plan, false);

            let mut bends = BTreeMap::new();
            for (&[a, b], edge) in graph.edges().iter().zip(0..) {
                let stops = plan.route(edge).iter().map(|&stop| stop == Stop::Bend);
                bends.insert([a, b], Vec::from_iter(stops.clone()));
                bends.insert([b, a], stops.rev().collect());
            }
            let keeps = |&(shift, sense): &(u32, u32)| {
                let image = |ends: &[u32; 2]| ends.map(|v| (shift + sense * v) % n);
                (bends.iter()).all(|(ends, stops)| bends.get(&image(ends)) == Some(stops))
            };
            let motions = (0..n).flat_map(|shift| [(shift, 1), (shift, n - 1)]);
            assert!(motions.filter(keeps).count() as u32 >= group.order());
        }
    }
}

#[test]
fn a_complete_graph_keeps_the_symmetries_that_need_no_three_edges_in_a_point() {
    let largest = |n| {
        let graph = Graph::new(n as usize, complete(0, n).collect()).unwrap();
        Symmetry::of(&graph, &Vec::from_iter(0..n))[0].order()
    };
    // An even ring loses the mirrors along its diameters. With 8 it keeps the half turn, flawed.
    assert_eq!([5, 6, 7, 8, 10].map(largest), [10, 6, 14, 8, 10]);
    let lopsided = Graph::new(6, vec![[0, 1], [0, 2], [0, 4]]).unwrap();
    assert_eq!(Symmetry::of(&lopsided, &[0, 1, 2, 3, 4, 5]), []);
}

#[test]
fn crossing_blocks_are_the_components_of_the_crossing_graph() {
    let mut rng = Rng(2);
    for _ in 0..1000 {
        let n = 4 + rng.below(30);
        let near = |_| {
            let (from, reach) = (rng.below(n), 1 + rng.below(n));
            [from, from + rng.below(reach)].map(|v| (v % n) as u32)
        };
        let graph = Graph::new(n, (0..n * 2 / 3).map(near).collect()).unwrap();
        let order: Vec<u32> = (0..n as u32).rev().collect();
        let pairs = alternating(&graph, &order);
        let mut joined = UnionFind::new(graph.edges().len());
        pairs.iter().for_each(|&[e, f]| _ = joined.union(e, f));
        let blocks = crossing_blocks(&graph, &order);
        for block in &blocks {
            let is_in = |edge: &u32| joined.equiv(*edge, block.edges[0]);
            assert!(
                (0..graph.edges().len() as u32)
                    .filter(is_in)
                    .eq(block.edges.iter().copied())
            );
            assert_eq!(
                pairs.iter().filter(|pair| is_in(&pair[0])).count() as u64,
                block.crossings
            );
            let ends = block
                .edges
                .iter()
                .flat_map(|&edge| graph.edges()[edge as usize]);
            assert!(
                ends.collect::<BTreeSet<_>>()
                    .iter()
                    .rev()
                    .eq(&block.vertices)
            );
        }
        assert_eq!(
            blocks.iter().map(|block| block.crossings).sum::<u64>(),
            pairs.len() as u64
        );
    }
}

#[test]
fn annealing_spreads_the_two_sides_of_a_complete_bipartite_graph_evenly() {
    for (m, n) in [(3, 3), (2, 6), (3, 6), (4, 8)] {
        let edges = (0..m).flat_map(|a| (0..n).map(move |b| [a, m + b]));
        let graph = Graph::new((m + n) as usize, edges.collect()).unwrap();
        let even = (0..m).flat_map(|a| (m + a * n / m..m + (a + 1) * n / m).chain([a]));
        let orders = [ring(&graph).order().to_vec(), even.collect()];
        let [found, even] = orders.map(|order| alternating(&graph, &order).len());
        assert_eq!(found, even);
    }
}

#[test]
fn a_long_chain_of_tangles_is_ordered_from_coarse_to_fine() {
    // Thirty K5s in a row, each sharing an edge with the next, need five crossings each.
    let edges = (0..30).flat_map(|i| complete(3 * i, 5)).collect();
    let chain = Rng(3).scramble(&fixtures::Plain { n: 92, edges });
    let graph = Graph::new(chain.n, chain.edges).unwrap();
    let crossings = alternating(&graph, ring(&graph).order()).len();
    assert!((150..=180).contains(&crossings), "{crossings}");
}

#[test]
fn a_block_that_can_be_straight_gets_no_bend() {
    let graph = Graph::new(9, complete(0, 4).chain(complete(3, 6)).collect()).unwrap();
    let ring = ring(&graph);
    assert!((0..21).all(|edge| ring.is_straight(edge) == (edge < 6)));
    let slack = [&[Slack::Straight; 6][..], &[Slack::Tight; 15]].concat();
    for axis_parallel in [false, true] {
        let plan = route(
            &graph,
            ring.order(),
            &slack,
            options(axis_parallel),
            Watch::NONE,
        )
        .unwrap();
        assert_eq!(plan.crossings().len(), 1 + 15);
        assert!((0..6).all(|edge| !plan.route(edge).contains(&Stop::Bend)));
    }
    let stop = |_, _| ControlFlow::Break(());
    assert_eq!(
        Ring::find(&graph, &mut |_, _| Ok(None), Watch::new(&stop)),
        Err(Cancelled)
    );
}
