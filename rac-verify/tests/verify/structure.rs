//! The structure of outer-RAC drawings, held to the definitions and to the paper's statements.

use std::collections::{BTreeMap, BTreeSet};

use fixtures::Rng;
use petgraph::algo::kosaraju_scc;
use rac_verify::{Block, Corner, Fault, IBig, Structure, StructureError, verify};

use crate::{oracle::truth, sketch::Sketch};

/// Adds random edges for as long as the drawing stays outer-RAC. Most lie along one of two pairs
/// of perpendicular directions, so that they cross often.
fn grow(rng: &mut Rng) -> Sketch {
    let side = 4 + rng.below(24);
    let directions = [[1, 0], [0, 1], [1, 1], [1, -1]];
    let kinds = [2, 2, 4][rng.below(3)];
    let mut sketch = Sketch::default();
    for attempt in 0..rng.below(300) {
        let mut larger = sketch.clone();
        let fresh = [(); 2].map(|()| rng.below(side) as i64);
        let known = |rng: &mut Rng| {
            *sketch
                .points
                .get(rng.below(sketch.points.len().max(1)))
                .unwrap_or(&fresh)
        };
        let from = if rng.below(3) == 0 { known(rng) } else { fresh };
        let ([dx, dy], reach) = (
            directions[rng.below(kinds)],
            rng.below(2 * side) as i64 - side as i64,
        );
        match rng.below(40) {
            0 => larger.points.push(fresh),
            choice if choice < attempt / 8 => larger.join(known(rng), known(rng)),
            _ => larger.join(from, [from[0] + reach * dx, from[1] + reach * dy]),
        }
        if verify(&larger.drawing()).is_outer_rac() {
            sketch = larger;
        }
    }
    sketch
}

fn check_outer_order(sketch: &Sketch, structure: &Structure) {
    let order = structure.outer_order();
    assert_eq!(order.len(), sketch.points.len());
    let place: BTreeMap<u32, usize> = order.iter().copied().zip(0..).collect();
    assert_eq!(place.len(), order.len());
    let chords = sketch.edges.iter().map(|ends| ends.map(|v| place[&v]));
    let chords: Vec<_> = chords
        .map(|[a, b]| [a.min(b), a.max(b)])
        .zip(0u32..)
        .collect();
    let mut alternating = BTreeSet::new();
    for &([a, b], e) in &chords {
        let others = chords
            .iter()
            .filter(|&&([c, d], _)| a < c && c < b && b < d);
        alternating.extend(others.map(|&(_, f)| [e.min(f), e.max(f)]));
    }
    assert_eq!(alternating, truth(sketch).crossings);
    assert_eq!(alternating, structure.crossings().iter().copied().collect());
    for block in structure.blocks() {
        let places: Vec<usize> = block.vertices().iter().map(|v| place[v]).collect();
        assert!(places.array_windows().filter(|[a, b]| a > b).count() <= 1);
    }
}

fn check_blocks(sketch: &Sketch, structure: &Structure) {
    let components = kosaraju_scc(&structure.crossing_graph()).into_iter();
    let as_set =
        |nodes: Vec<petgraph::graph::NodeIndex>| nodes.iter().map(|e| e.index() as u32).collect();
    let mut expected: BTreeSet<BTreeSet<u32>> =
        components.filter(|c| c.len() > 1).map(as_set).collect();
    for block in structure.blocks() {
        let edges: BTreeSet<u32> = block.slope_sets().concat().into_iter().collect();
        assert!(expected.remove(&edges));
        let ends = edges.iter().flat_map(|&e| sketch.edges[e as usize]);
        let ends: BTreeSet<u32> = ends.collect();
        assert_eq!(ends, block.vertices().iter().copied().collect());
        assert_eq!(
            (ends.len(), edges.len()),
            (block.vertices().len(), block.edge_count())
        );
        let direction = |e: u32| {
            let [p, q] = sketch.edges[e as usize].map(|v| sketch.points[v as usize]);
            [q[0] - p[0], q[1] - p[1]]
        };
        let [first, second] = block.slope_sets();
        for (&e, &f) in first
            .iter()
            .flat_map(|e| second.iter().map(move |f| (e, f)))
        {
            let (u, v) = (direction(e), direction(f));
            assert_eq!(u[0] * v[0] + u[1] * v[1], 0);
        }
        assert!(
            block.bounded_edge_count() <= block.edge_bound(),
            "{sketch:?}"
        );
        check_outline(sketch, block, &edges);
    }
    assert!(expected.is_empty());
}

/// The block's edges are in the polygon or on it, and no other edge is strictly inside.
fn check_outline(sketch: &Sketch, block: Block, own: &BTreeSet<u32>) {
    let drawing = sketch.drawing();
    let corners: Vec<_> = block.outline().iter().map(|c| c.point(&drawing)).collect();
    let vertices = block
        .outline()
        .iter()
        .filter(|c| matches!(c, Corner::Vertex(_)));
    assert!(
        vertices
            .copied()
            .eq(block.vertices().iter().map(|&v| Corner::Vertex(v)))
    );
    for (ends, edge) in sketch.edges.iter().zip(0..) {
        let [p, q] = ends.map(|v| sketch.points[v as usize]);
        for eighths in [1, 4, 7] {
            let probe = [0, 1].map(|i| eighths * p[i] + (8 - eighths) * q[i]);
            let seen_from_probe = corners.iter().map(|corner| {
                [0, 1].map(|i| &corner.numerators[i] * 8 - &corner.denominator * probe[i])
            });
            let expected = if own.contains(&edge) { -1 } else { 0 };
            let found = winding_around_origin(&seen_from_probe.collect::<Vec<_>>());
            assert_eq!(found.unwrap_or(expected), expected, "{sketch:?}");
        }
    }
}

/// `None` if the origin is on the polygon.
fn winding_around_origin(polygon: &[[IBig; 2]]) -> Option<i32> {
    let mut winding = 0;
    for (u, v) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let turn = (&u[0] * &v[1]).cmp(&(&u[1] * &v[0]));
        if turn.is_eq() && &u[0] * &v[0] + &u[1] * &v[1] <= IBig::ZERO {
            return None;
        }
        if (v[1] > IBig::ZERO).cmp(&(u[1] > IBig::ZERO)) == turn {
            winding += turn as i32;
        }
    }
    Some(winding)
}

/// Walks the faces again, from the public rotations alone.
fn check_embedding(sketch: &Sketch, structure: &Structure) {
    let embedding = structure.embedding();
    let vertices = || 0..sketch.points.len() as u32;
    let darts = vertices().flat_map(|u| embedding.neighbours(u).iter().map(move |&v| [u, v]));
    let mut unseen: BTreeSet<[u32; 2]> = sketch
        .edges
        .iter()
        .flat_map(|&[u, v]| [[u, v], [v, u]])
        .collect();
    assert_eq!(darts.clone().count(), unseen.len());
    assert_eq!(darts.collect::<BTreeSet<_>>(), unseen);
    let mut walks = vertices()
        .filter(|&v| embedding.neighbours(v).is_empty())
        .count();
    while let Some(&[mut u, mut v]) = unseen.first() {
        walks += 1;
        while unseen.remove(&[u, v]) {
            let around = embedding.neighbours(v);
            let back = around.iter().position(|&w| w == u).unwrap();
            (u, v) = (v, around[(back + 1) % around.len()]);
        }
    }
    let mut graph = petgraph::graphmap::UnGraphMap::<u32, ()>::new();
    graph.extend(sketch.edges.iter().map(|&[u, v]| (u, v)));
    let isolated = sketch.points.len() - graph.node_count();
    let components = kosaraju_scc(&graph).len() + isolated;
    assert_eq!(
        sketch.points.len() + walks,
        sketch.edges.len() + 2 * components
    );
    assert_eq!(embedding.component_count(), components);
    assert_eq!(embedding.face_count(), walks + 1 - components);
    assert!(embedding.satisfies_euler());
}

fn checked(sketch: &Sketch) -> Structure {
    let structure = Structure::of(&sketch.drawing()).unwrap();
    check_outer_order(sketch, &structure);
    check_blocks(sketch, &structure);
    check_embedding(sketch, &structure);
    assert!(structure.edge_count() <= structure.edge_bound());
    structure
}

#[test]
fn random_drawings_with_many_crossings_on_an_edge() {
    let mut rng = Rng(1);
    let (mut several_blocks, mut often_crossed) = (0, 0);
    for _ in 0..400 {
        let structure = checked(&grow(&mut rng));
        let graph = structure.crossing_graph();
        several_blocks += usize::from(structure.blocks().len() > 1);
        often_crossed += usize::from(graph.node_indices().any(|e| graph.edges(e).count() > 3));
    }
    assert!(
        several_blocks > 100 && often_crossed > 100,
        "{several_blocks}, {often_crossed}"
    );
}

#[test]
fn an_outline_turns_at_crossings_and_takes_real_edges() {
    let mut hash = Sketch::grid(2);
    hash.join([0, 1], [0, 2]);
    let structure = checked(&hash);
    let [block] = structure.blocks().collect::<Vec<_>>()[..] else {
        panic!("one block")
    };
    assert_eq!(block.slope_sets(), [[0, 2], [1, 3]]);
    assert_eq!(block.vertices(), [0, 4, 3, 7, 5, 1, 6, 2]);
    let (v, x) = (Corner::Vertex, Corner::Crossing);
    assert_eq!(
        block.outline()[..6],
        [v(0), v(4), x([1, 2]), v(3), x([1, 2]), x([2, 3])]
    );
}

/// The proof of the bound 2n − 2 gives each face of one slope set two sides on the outline. Here
/// the face between the three horizontal edges has three, and the bound holds all the same.
#[test]
fn a_face_of_one_slope_set_can_meet_the_outline_three_times() {
    let mut pi = Sketch::default();
    pi.join([0, 1], [7, 1]);
    for x in [2, 5] {
        pi.join([x - 1, 2], [x + 1, 2]);
        pi.join([x, 0], [x, 3]);
    }
    let structure = checked(&pi);
    assert_eq!(structure.outer_order(), [0, 2, 5, 3, 6, 9, 7, 1, 8, 4]);
    assert_eq!(structure.blocks().len(), 1);
}

#[test]
fn a_frame_meets_the_bound_for_a_block() {
    let mut frame = Sketch::grid(1);
    frame.points.iter_mut().for_each(|p| *p = p.map(|c| 2 * c));
    for &[a, b] in [[1, 1], [1, 3], [3, 3], [3, 1], [1, 1]].array_windows() {
        frame.join(a, b);
    }
    frame.join([1, 1], [0, 2]);
    let sizes = |block: Block| [block.bounded_edge_count(), block.edge_bound()];
    // The frame's sides are crossed by one edge each, which cross one another.
    assert!(checked(&frame).blocks().map(sizes).eq([[14, 14]]));
}

#[test]
fn a_hub_shared_by_many_blocks() {
    let mut hub = Sketch::new(&[[0, 0]], &[]);
    let k = 50_000;
    for i in 0..k {
        let [x, y] = [k, 4 * i];
        let far = 1 << 24;
        let v = hub.points.len() as u32;
        let middle = [far * x, far * y];
        hub.points.extend([
            [2 * far * x, 2 * far * y],
            [middle[0] - y, middle[1] + x],
            [middle[0] + y, middle[1] - x],
        ]);
        hub.edges.extend([[0, v], [v + 1, v + 2]]);
    }
    let structure = Structure::of(&hub.drawing()).unwrap();
    assert_eq!(structure.blocks().len(), k as usize);
    assert!(structure.embedding().satisfies_euler());
}

#[test]
fn only_an_outer_rac_drawing_has_a_structure() {
    let mut rng = Rng(2);
    for _ in 0..3000 {
        let sketch = Sketch::random(&mut rng);
        let first: Option<Fault> = verify(&sketch.drawing()).faults().first().copied();
        let error = Structure::of(&sketch.drawing()).err();
        assert_eq!(error, first.map(StructureError::NotOuterRac));
    }
}

#[test]
#[ignore = "needs 300 MB and some seconds"]
fn too_many_crossings_are_counted_but_not_held() {
    let error = Structure::of(&Sketch::grid(3200).drawing()).err();
    assert_eq!(error, Some(StructureError::TooManyCrossings(3200 * 3200)));
}
