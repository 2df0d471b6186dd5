//! Drawings that are right, and drawings broken on purpose.

use petgraph::stable_graph::StableUnGraph;
use rac_verify::{Drawing, DrawingError, FaultKind, IBig, Options, verify, verify_with};

use crate::sketch::Sketch;

const SQUARE: [[i64; 2]; 4] = [[0, 0], [6, 0], [6, 6], [0, 6]];
const RING: [[u32; 2]; 4] = [[0, 1], [1, 2], [2, 3], [3, 0]];

fn faults(points: &[[i64; 2]], edges: &[[u32; 2]]) -> Vec<String> {
    let report = verify(&Sketch::new(points, edges).drawing());
    assert_eq!(report.is_outer_rac(), report.faults().is_empty());
    let lines = report.faults().iter();
    lines.map(|f| format!("{}: {f}", f.kind())).collect()
}

#[test]
fn empty_and_edgeless_drawings_pass() {
    for points in [&[][..], &SQUARE] {
        let report = verify(&Sketch::new(points, &[]).drawing());
        assert!(report.is_outer_rac() && report.is_axis_parallel());
    }
}

#[test]
fn each_degeneracy_is_named() {
    let line = [[0, 0], [0, 1], [0, 2]];
    assert_eq!(
        faults(&[[1, 1], [1, 1]], &[[0, 1]]),
        ["degenerate: vertices 0 and 1 are on one point"]
    );
    assert_eq!(
        faults(&line, &[[0, 2]]),
        ["degenerate: vertex 1 lies inside edge 0–2"]
    );
    assert_eq!(
        faults(&line, &[[0, 1], [1, 0]]),
        ["degenerate: edges 0–1 and 1–0 overlap"]
    );
    assert_eq!(
        faults(&line, &[[2, 2]]),
        ["degenerate: edge 2–2 is a loop, which no segment can show"]
    );
    assert_eq!(faults(&line, &[[0, 1], [1, 2]]), [""; 0]);
}

#[test]
fn an_angle_off_by_one_unit_in_ten_to_the_thirty() {
    for digits in [15, 30, 300] {
        let far = IBig::from(10).pow(digits);
        let square = |error: i32| {
            let mut points = SQUARE.map(|p| p.map(|c| &far * (c / 6)));
            points[2][1] += error;
            verify(&Drawing::new(points, vec![[0, 2], [1, 3]]).unwrap())
        };
        assert!(square(0).is_outer_rac());
        for report in [square(1), square(-1)] {
            let [fault] = report.faults() else {
                panic!("{report:?}")
            };
            assert_eq!(fault.kind(), FaultKind::Angle);
            let letter = |v: u32| char::from(b'a' + v as u8).to_string();
            assert_eq!(
                fault.explain(&letter),
                "edges a–c and b–d cross, but not at 90°"
            );
        }
    }
}

#[test]
fn nested_components_and_isolated_vertices_are_inner() {
    let points = [&SQUARE[..], &[[1, 1], [2, 2], [4, 1]]].concat();
    let edges = [&[[4, 5]], &RING[..]].concat();
    let expected = [4, 5, 6].map(|v| format!("inner: vertex {v} is not on the outer cell"));
    assert_eq!(faults(&points, &edges), expected);
    for open_side in 1..=4 {
        let mut edges = edges.clone();
        edges.remove(open_side);
        assert_eq!(faults(&points, &edges), [""; 0]);
    }
}

#[test]
fn crossing_edges_enclose_a_vertex_without_any_cycle() {
    let mut hash = Sketch::grid(2);
    hash.points.iter_mut().for_each(|p| *p = p.map(|c| 2 * c));
    hash.points.push([3, 3]);
    let expected = ["inner: vertex 8 is not on the outer cell"];
    assert_eq!(faults(&hash.points, &hash.edges), expected);
}

#[test]
fn slope_faults_blame_the_minority_and_only_on_request() {
    let mut sketch = Sketch::grid(2);
    sketch.join([-9, 0], [-7, 2]);
    sketch.join([-9, 2], [-7, 0]);
    let lenient = verify(&sketch.drawing());
    assert!(lenient.is_valid() && !lenient.is_axis_parallel());

    let strict = Options::default().require_axis_parallel(true);
    let strict = verify_with(&sketch.drawing(), &strict);
    assert!(strict.is_outer_rac() && !strict.is_valid());
    let blamed = strict
        .faults()
        .iter()
        .map(|f| (f.kind(), f.edges()[0].index));
    assert!(blamed.eq([(FaultKind::Slope, 4), (FaultKind::Slope, 5)]));
}

#[test]
fn a_grid_is_counted_without_being_listed() {
    let report = verify(&Sketch::grid(300).drawing());
    assert!(report.is_outer_rac() && report.is_axis_parallel());
    assert_eq!(
        (report.crossing_count(), report.crossings().len()),
        (90_000, 0)
    );
}

#[test]
fn a_hopeless_drawing_stops_at_the_limit() {
    // All five billion pairs of these edges cross.
    let m = 100_000;
    let points = (0..i64::from(m)).flat_map(|i| [[0, i], [1 << 20, -i * i]]);
    let edges = (0..m).map(|e| [2 * e, 2 * e + 1]).collect();
    let report = verify(&Drawing::from_i64(points.collect(), edges).unwrap());
    assert!(report.stopped_early() && !report.is_outer_rac());
    assert_eq!(report.faults().len(), Options::DEFAULT_FAULT_LIMIT);
}

#[test]
fn a_hub_with_a_vertex_between_every_two_spokes() {
    let m = 100_000;
    let tips = (0..i64::from(m)).flat_map(|i| [[4, 4 * i], [2, 2 * i + 1]]);
    let points = [[0, 0]].into_iter().chain(tips).collect();
    let edges = (0..m).map(|e| [0, 2 * e + 1]).collect();
    assert!(verify(&Drawing::from_i64(points, edges).unwrap()).is_outer_rac());
}

#[test]
fn a_stable_graph_is_renumbered_around_its_holes() {
    let mut graph = StableUnGraph::<[i64; 2], ()>::default();
    let nodes = SQUARE.map(|point| graph.add_node(point));
    graph.extend_with_edges(RING.map(|[u, v]| (nodes[u as usize], nodes[v as usize])));
    graph.remove_node(nodes[0]);
    let drawing = Drawing::from_graph(&graph, |node| graph[node]).unwrap();
    assert_eq!(drawing, Sketch::new(&SQUARE[1..], &RING[..2]).drawing());
}

#[test]
fn an_edge_needs_points_at_both_ends() {
    let error = Drawing::from_i64(vec![[0, 0]], vec![[0, 1]]).unwrap_err();
    assert_eq!(error, DrawingError::MissingPoint { edge: 0, vertex: 1 });
}
