//! The paper's special drawings are what it says of them.

use rac_verify::{Drawing, Options};
use sp_layout::Graph;
use sp_layout::families::{self, Arrangement, Figure};

use crate::{highest_degree, verified};

/// The pairs of edges that cross, each edge as the names of its ends.
fn crossings(figure: &Figure) -> Vec<[String; 2]> {
    let (drawing, names) = (figure.drawing(), figure.names().collect::<Vec<_>>());
    let options = Options::default().list_crossings(usize::MAX);
    let report = rac_verify::verify_with(drawing, &options);
    let name = |edge: u32| drawing.edges()[edge as usize].map(|v| &*names[v as usize]);
    let pair = |edges: &[u32; 2]| {
        let mut pair = edges.map(|edge| name(edge).concat());
        pair.sort();
        pair
    };
    report.crossings().iter().map(pair).collect()
}

#[test]
fn the_k4_chain_is_outer_ap_rac_at_the_density_bound() {
    for k in 1..30 {
        let chain = families::k4_chain(k).unwrap();
        assert_eq!(2 * chain.edges().len(), 5 * chain.vertex_count() - 8);
        let report = verified(&chain, families::k4_chain_ap_rac(k).unwrap().drawing());
        assert!(report.is_axis_parallel());
        assert_eq!(report.crossing_count(), k as u64);
    }
}

/// The number of crossings of the cycle s1, t1, s2, t2, … in a drawing of L_k.
fn skeleton_crossings(drawing: &Drawing) -> u64 {
    let points = drawing.points().enumerate().filter(|(v, _)| v % 5 < 2);
    let cycle = families::cycle(drawing.vertex_count() / 5 * 2).unwrap();
    let skeleton = Drawing::new(points.map(|(_, point)| point), cycle.edges().to_vec());
    verified(&cycle, &skeleton.unwrap()).crossing_count()
}

#[test]
fn linked_k23s_are_outer_rac_with_an_uncrossed_skeleton() {
    for k in (2..150).chain([1_000, 5_001]) {
        let drawing = families::linked_k23_rac(k).unwrap().into_drawing();
        let report = verified(&families::linked_k23(k).unwrap(), &drawing);
        assert_eq!(report.crossing_count(), 2 * k as u64);
        assert_eq!(skeleton_crossings(&drawing), 0);
    }
}

#[test]
fn linked_k23s_are_outer_ap_rac() {
    for k in (2..150).chain([1_000, 5_001]) {
        let drawing = families::linked_k23_ap_rac(k).unwrap().into_drawing();
        assert!(verified(&families::linked_k23(k).unwrap(), &drawing).is_axis_parallel());
        assert_eq!(
            skeleton_crossings(&drawing),
            (k as u64).saturating_sub(3) / 2
        );
    }
}

#[test]
fn linked_k23s_have_the_papers_names() {
    let names: Vec<String> = families::linked_k23_rac(2).unwrap().names().collect();
    assert_eq!(names.join(" "), "s1 t1 x1 y1 z1 s2 t2 x2 y2 z2");
    assert!(families::linked_k23_rac(1).is_err() && families::linked_k23_ap_rac(1).is_err());
}

#[test]
fn parallel_paths_have_the_order_and_crossing_of_their_label() {
    let expected = [
        (Arrangement::P2_1, "sxty", None),
        (Arrangement::P2_2, "sxyt", Some(["sy", "xt"])),
        (Arrangement::P2_3, "stxy", Some(["sx", "yt"])),
        (Arrangement::P3_1, "sxytz", Some(["sy", "xt"])),
        (Arrangement::P3_2, "sztxy", Some(["sx", "yt"])),
    ];
    for (arrangement, order, crossing) in expected {
        let figure = families::parallel_paths(arrangement);
        let paths = families::k2k(order.len() - 2).unwrap();
        assert!(verified(&paths, figure.drawing()).is_axis_parallel());
        assert_eq!(crossings(&figure), crossing.as_slice());
        // The points are in convex position, so their order is one with only right turns.
        let points = figure.drawing().points_i64().unwrap();
        let at = |i: usize| points["stxyz".find(&order[i % order.len()..][..1]).unwrap()];
        for i in 0..order.len() {
            let [a, b, c] = [i, i + 1, i + 2].map(at);
            assert!((b[0] - a[0]) * (c[1] - a[1]) < (b[1] - a[1]) * (c[0] - a[0]));
        }
    }
}

#[test]
fn the_graph_of_degree_six_is_series_parallel_and_holds_k23() {
    let drawing = families::degree_six().into_drawing();
    let graph = Graph::new(7, drawing.edges().to_vec()).unwrap();
    assert!(verified(&graph, &drawing).is_axis_parallel());
    assert_eq!(highest_degree(&graph), 6);
    let forest = spqr::Forest::from_edges(7, graph.edges()).unwrap();
    assert_eq!(
        (forest.blocks().len(), forest.count(spqr::Kind::Rigid)),
        (1, 0)
    );
    let joined = |a, b| graph.edges().contains(&[a, b]) || graph.edges().contains(&[b, a]);
    assert_eq!((0..7).filter(|&v| joined(0, v) && joined(1, v)).count(), 3);
}
