//! The plane sweep against the oracle.

use std::collections::BTreeSet;

use fixtures::Rng;
use rac_verify::{Drawing, Fault, IBig, Options, verify_with};

use crate::{
    oracle::{Truth, truth},
    sketch::Sketch,
};

fn assert_agrees(drawing: &Drawing, truth: &Truth) {
    let everything = Options::default()
        .fault_limit(usize::MAX)
        .list_crossings(usize::MAX);
    let report = verify_with(drawing, &everything);
    let mut found = Truth::default();
    for &fault in report.faults() {
        let is_new = match fault {
            Fault::Coincident { vertices } => found.coincident.insert(vertices),
            Fault::VertexInEdge { vertex, edge } => found.pierced.insert([vertex, edge.index]),
            Fault::Overlap { edges } => found.overlaps.insert(edges.map(|e| e.index)),
            Fault::Loop { edge } => found.loops.insert(edge.index),
            Fault::Angle { edges } => found.skew.insert(edges.map(|e| e.index)),
            Fault::Inner { vertex } => found.inner.insert(vertex),
            _ => panic!("{fault} was not asked for"),
        };
        assert!(is_new, "{fault} twice in {drawing:?}");
    }
    found.crossings = report.crossings().iter().copied().collect();
    found.axis_parallel = report.is_axis_parallel();

    // Not every overlapping pair is listed, but every overlapping edge is in some pair.
    let edges =
        |truth: &Truth| -> BTreeSet<u32> { truth.overlaps.iter().flatten().copied().collect() };
    assert!(found.overlaps.is_subset(&truth.overlaps), "{drawing:?}");
    assert_eq!(edges(&found), edges(truth), "{drawing:?}");
    found.overlaps.clone_from(&truth.overlaps);

    assert_eq!(&found, truth, "{drawing:?}");
    assert_eq!(report.crossing_count(), truth.crossings.len() as u64);
    assert_eq!(report.is_outer_rac(), report.faults().is_empty());
    assert!(!report.stopped_early());
}

#[test]
fn tiny_grids_full_of_degeneracies() {
    let mut rng = Rng(1);
    let mut with_inner = 0;
    for _ in 0..12_000 {
        let sketch = Sketch::random(&mut rng);
        let truth = truth(&sketch);
        assert_agrees(&sketch.drawing(), &truth);
        with_inner += usize::from(!truth.inner.is_empty());
    }
    assert!(with_inner > 1000, "only {with_inner} had an inner vertex");
}

#[test]
fn mazes_of_short_edges_and_many_components() {
    let mut rng = Rng(2);
    for _ in 0..150 {
        let mut sketch = Sketch::default();
        for _ in 0..rng.below(120) {
            let from = [(); 2].map(|()| rng.below(24) as i64);
            sketch.join(from, from.map(|c| c + rng.below(13) as i64 - 6));
        }
        assert_agrees(&sketch.drawing(), &truth(&sketch));
    }
}

#[test]
fn turned_scaled_and_moved_to_every_width_of_integer() {
    let mut rng = Rng(3);
    let widths = [
        1, 30, 57, 58, 59, 60, 62, 64, 80, 121, 122, 123, 124, 127, 400,
    ];
    for _ in 0..500 {
        let sketch = Sketch::random(&mut rng);
        let truth = truth(&sketch);
        for bits in widths {
            let mut number = || ((IBig::ONE << bits) + rng.below(999)) * [-1, 1][rng.below(2)];
            let (mut factor, shift) = ([number(), number()], [number(), number()]);
            if let Some(part) = factor.get_mut(rng.below(4)) {
                *part = IBig::ZERO;
            }
            assert_agrees(&sketch.similar(&factor, &shift), &truth);
        }
    }
}

#[test]
fn corners_of_each_integer_type_do_not_overflow() {
    let mut rng = Rng(4);
    for bits in [62, 63, 126, 127] {
        for far in [(IBig::ONE << bits) - 1, IBig::ONE << bits] {
            for _ in 0..100 {
                let mut sketch = Sketch::random(&mut rng);
                let coordinates = sketch.points.as_flattened_mut();
                coordinates.iter_mut().for_each(|c| *c = *c % 3 - 1);
                let drawing = sketch.similar(&[far.clone(), IBig::ZERO], &[IBig::ZERO; 2]);
                assert_agrees(&drawing, &truth(&sketch));
            }
        }
    }
}

#[test]
fn a_fault_limit_cuts_the_list_and_keeps_the_verdict() {
    let mut rng = Rng(5);
    let strict = Options::default().require_axis_parallel(true);
    for _ in 0..2000 {
        let drawing = Sketch::random(&mut rng).drawing();
        let all = verify_with(&drawing, &strict.clone().fault_limit(usize::MAX));
        let limit = 1 + rng.below(6);
        let some = verify_with(&drawing, &strict.clone().fault_limit(limit));
        assert_eq!(
            some.faults(),
            &all.faults()[..limit.min(all.faults().len())]
        );
        assert_eq!(some.stopped_early(), all.faults().len() > limit);
        assert_eq!(some.is_outer_rac(), all.is_outer_rac());
        assert_eq!(all.is_valid(), all.is_outer_rac() && all.is_axis_parallel());
    }
}
