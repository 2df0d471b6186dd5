//! Drawings with bends: each fault by example, and random polylines against the oracle.

use std::collections::BTreeSet;

use fixtures::Rng;
use rac_verify::{
    Drawing, DrawingError, Fault, IBig, Options, Structure, StructureError, verify, verify_with,
};

use crate::{oracle::truth, sketch::Sketch};

/// Each polyline is an edge between two vertices of its own.
fn polylines(lines: &[&[[i64; 2]]]) -> Drawing {
    let points = lines
        .iter()
        .flat_map(|line| [line[0], line[line.len() - 1]]);
    let edges = (0..lines.len() as u32)
        .map(|e| [2 * e, 2 * e + 1])
        .collect();
    let bends = lines.iter().map(|line| line[1..line.len() - 1].to_vec());
    Drawing::new(points, edges)
        .unwrap()
        .with_bends(bends)
        .unwrap()
}

fn complaints(lines: &[&[[i64; 2]]]) -> Vec<String> {
    let report = verify(&polylines(lines));
    report.faults().iter().map(Fault::to_string).collect()
}

#[test]
fn each_way_of_touching_is_named() {
    let roof: &[[i64; 2]] = &[[0, 0], [2, 2], [4, 0]];
    assert_eq!(
        complaints(&[roof, &[[0, 2], [4, 2]]]),
        ["bend 1 of edge 0–1 lies on edge 2–3"]
    );
    assert_eq!(
        complaints(&[roof, &[[2, 0], [2, 4]]]),
        ["bend 1 of edge 0–1 lies on edge 2–3"]
    );
    assert_eq!(
        complaints(&[roof, &[[2, 2], [2, 4]]]),
        ["bend 1 of edge 0–1 lies on vertex 2"]
    );
    assert_eq!(
        complaints(&[roof, &[[0, 4], [2, 2], [4, 4]]]),
        ["bend 1 of edge 2–3 lies on edge 0–1"]
    );
    assert_eq!(
        complaints(&[roof, &[[1, 1], [0, 4]]]),
        ["vertex 2 lies inside edge 0–1"]
    );
    assert_eq!(
        complaints(&[&[[0, 0], [0, 0], [4, 0]]]),
        ["bend 1 of edge 0–1 lies on vertex 0"]
    );
    let along = complaints(&[roof, &[[0, 3], [1, 1], [3, 3], [3, 9]]]);
    assert!(
        along.contains(&"edges 0–1 and 2–3 overlap".to_owned()),
        "{along:?}"
    );
}

#[test]
fn an_edge_may_not_meet_itself_in_any_way() {
    let squarely: &[[i64; 2]] = &[[0, 1], [3, 1], [3, 3], [1, 3], [1, 0]];
    let touching = &[[0, 0], [4, 0], [4, 2], [2, 0], [0, 2]];
    let doubling_back = &[[0, 0], [4, 0], [2, 0], [2, 2]];
    let stuttering = &[[0, 0], [2, 2], [2, 2], [4, 0]];
    for line in [squarely, touching, doubling_back, stuttering] {
        assert_eq!(complaints(&[line]), ["edge 0–1 meets itself"]);
    }
}

#[test]
fn bends_may_be_inside_but_can_enclose_a_vertex() {
    let cup: &[[i64; 2]] = &[[0, 9], [0, 0], [9, 0], [9, 9]];
    let lid: &[[i64; 2]] = &[[-1, 8], [10, 8]];
    let dipping = polylines(&[cup, lid, &[[3, 9], [3, 4], [6, 4], [6, 9]]]);
    let report = verify_with(&dipping, &Options::default().list_crossings(9));
    assert!(report.is_valid() && report.is_outer_rac_but_for_bends() && report.is_axis_parallel());
    assert!(!report.is_outer_rac());
    assert_eq!((report.bend_count(), report.crossing_count()), (4, 4));
    assert_eq!(report.crossings(), [[0, 1], [1, 2], [1, 2], [0, 1]]);
    assert_eq!(
        report.on_pieces().crossings(),
        [[0, 3], [3, 4], [3, 6], [2, 3]]
    );
    assert_eq!(Structure::of(&dipping), Err(StructureError::Bends(4)));
    assert_eq!(
        complaints(&[cup, lid, &[[3, 9], [3, 4]]]),
        ["vertex 5 is not on the outer cell"]
    );
}

#[test]
fn only_crossed_pieces_need_the_axes() {
    let strict = Options::default().require_axis_parallel(true);
    let cross: [&[[i64; 2]]; 2] = [&[[0, 0], [2, 0], [3, 5]], &[[1, -1], [1, 1]]];
    assert!(verify_with(&polylines(&cross), &strict).is_valid());
    let both = polylines(&[
        cross[0],
        cross[1],
        &[[7, 0], [9, 2], [9, 9]],
        &[[7, 2], [9, 0]],
    ]);
    let report = verify_with(&both, &strict);
    assert!(report.is_outer_rac_but_for_bends() && !report.is_valid());
    let blamed: Vec<u32> = report.faults().iter().map(|f| f.edges()[0].index).collect();
    assert_eq!(blamed, [2, 3]);
}

#[test]
fn bends_are_kept_as_given() {
    let straight = Sketch::new(&[[0, 0], [4, 0]], &[[0, 1], [1, 0]]).drawing();
    let with = |lists: &[&[[i64; 2]]]| {
        straight
            .clone()
            .with_bends(lists.iter().map(|l| l.to_vec()))
    };
    assert_eq!(with(&[&[], &[]]), Ok(straight.clone()));
    assert_eq!(
        with(&[&[]]),
        Err(DrawingError::BendLists { edges: 2, lists: 1 })
    );
    let bent = with(&[&[], &[[3, 1], [1, 1]]]).unwrap();
    assert!(
        bent.bends(1)
            .eq([[3, 1], [1, 1]].map(|p| p.map(IBig::from)))
    );
    assert_eq!(bent.subdivided().edges(), [[0, 1], [1, 2], [2, 3], [3, 0]]);
    assert_eq!((bent.bend_range(1), bent.piece_range(1)), (0..2, 1..4));
}

/// What is wrong with a drawing, in terms that do not depend on how a contact is listed.
#[derive(Debug, Default, PartialEq)]
struct Verdict {
    degenerate: bool,
    crossings: Vec<[u32; 2]>,
    skew: Vec<[u32; 2]>,
    inner: BTreeSet<u32>,
    /// Pairs of a vertex and an edge.
    pierced: BTreeSet<[u32; 2]>,
}

/// The oracle's verdict on the pieces, and the edges that it sees meet themselves.
fn expected(sketch: &Sketch, bends: &[Vec<[i64; 2]>]) -> (Verdict, BTreeSet<u32>) {
    let (mut pieces, mut owner) = (Sketch::new(&sketch.points, &[]), Vec::new());
    for ((&[mut from, to], list), edge) in sketch.edges.iter().zip(bends).zip(0u32..) {
        for &bend in list {
            pieces.edges.push([from, pieces.points.len() as u32]);
            from = pieces.points.len() as u32;
            pieces.points.push(bend);
        }
        pieces.edges.push([from, to]);
        owner.resize(pieces.edges.len(), edge);
    }
    let (truth, n) = (truth(&pieces), sketch.points.len() as u32);
    let owners = |pairs: &BTreeSet<[u32; 2]>, same: bool| {
        let pairs = pairs
            .iter()
            .map(|pair| pair.map(|piece| owner[piece as usize]));
        let mut pairs: Vec<_> = pairs.filter(|[e, f]| (e == f) == same).collect();
        pairs.sort_unstable();
        pairs
    };
    let knots: BTreeSet<u32> = owners(&truth.crossings, true)
        .iter()
        .map(|pair| pair[0])
        .collect();
    let contacts = truth.coincident.len() + truth.pierced.len() + truth.overlaps.len();
    let pierced = truth.pierced.iter().filter(|pair| pair[0] < n);
    let verdict = Verdict {
        degenerate: contacts + knots.len() > 0 || sketch.edges.iter().any(|[a, b]| a == b),
        crossings: owners(&truth.crossings, false),
        skew: owners(&truth.skew, false),
        inner: truth.inner.range(..n).copied().collect(),
        pierced: pierced
            .map(|&[v, piece]| [v, owner[piece as usize]])
            .collect(),
    };
    (verdict, knots)
}

#[test]
fn random_polylines_agree_with_the_oracle() {
    let mut rng = Rng(6);
    let everything = Options::default()
        .fault_limit(usize::MAX)
        .list_crossings(usize::MAX);
    let (mut valid, mut knotted) = (0, 0);
    for round in 0..6000 {
        let (side, n) = (3 + rng.below(12), 2 + rng.below(5));
        let point = |rng: &mut Rng| [(); 2].map(|()| rng.below(side) as i64);
        let points: Vec<_> = (0..n).map(|_| point(&mut rng)).collect();
        let edges: Vec<_> = (0..=rng.below(4))
            .map(|_| [(); 2].map(|()| rng.below(n) as u32))
            .collect();
        let list = |_| {
            (0..rng.below(4))
                .map(|_| point(&mut rng))
                .collect::<Vec<_>>()
        };
        let (sketch, bends): (_, Vec<_>) = (
            Sketch::new(&points, &edges),
            edges.iter().map(list).collect(),
        );
        let (truth, knots) = expected(&sketch, &bends);

        let factor = IBig::ONE << [0, 61, 130][round % 3];
        let scaled = bends
            .iter()
            .map(|list| list.iter().map(|p| p.map(|c| c * &factor)));
        let drawing = sketch.similar(&[factor.clone(), IBig::ZERO], &[IBig::ZERO; 2]);
        let drawing = drawing.with_bends(scaled).unwrap();
        let report = verify_with(&drawing, &everything);
        let mut found = Verdict {
            crossings: report.crossings().to_vec(),
            ..Verdict::default()
        };
        let mut meet_themselves = BTreeSet::new();
        for &fault in report.faults() {
            found.degenerate |= fault.kind() == rac_verify::FaultKind::Degenerate;
            match fault {
                Fault::Angle { edges } => found.skew.push(edges.map(|edge| edge.index)),
                Fault::Inner { vertex } => assert!(found.inner.insert(vertex)),
                Fault::VertexInEdge { vertex, edge } => {
                    assert!(found.pierced.insert([vertex, edge.index]))
                }
                Fault::MeetsItself { edge } => assert!(meet_themselves.insert(edge.index)),
                Fault::BendOnVertex { edge, bend, vertex } => {
                    assert_eq!(
                        bends[edge.index as usize][bend as usize],
                        points[vertex as usize]
                    );
                }
                _ => {}
            }
        }
        found.crossings.sort_unstable();
        found.skew.sort_unstable();
        assert_eq!(found, truth, "{sketch:?} {bends:?}");
        assert!(knots.is_subset(&meet_themselves), "{sketch:?} {bends:?}");
        assert_eq!(report.on_pieces().faults().len(), report.faults().len());
        assert_eq!(
            report.is_outer_rac(),
            report.is_valid() && drawing.bend_count() == 0
        );
        valid += usize::from(report.is_valid());
        knotted += knots.len();
    }
    assert!(
        valid > 300 && knotted > 300,
        "{valid} valid, {knotted} knotted"
    );
}
