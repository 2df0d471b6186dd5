//! Edges with bends: rounded, with their crossings as drawn.

use fixtures::Rng;
use outer_rac_render::{Drawing, Format, Picture, Shape, Style};
use rac_verify::{FaultKind, Options, verify, verify_with};

use crate::{
    samples::{bent_k5, options, text, vertex},
    svg::{Point, Svg, crossings, distance, numbers},
};

fn all_crossings(svg: &Svg) -> Vec<f64> {
    let lines = [svg.lines("edges"), svg.lines("crossed-edges")].concat();
    let pairs = (0..lines.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
    pairs
        .flat_map(|(i, j)| crossings(&lines[i], &lines[j]))
        .collect()
}

#[test]
fn crossings_stay_square_and_are_marked() {
    let drawing = bent_k5();
    assert!(verify(&drawing).is_valid());
    let svg = Svg::of(&Picture::new(&drawing));
    assert!(
        svg.0
            .contains("5 vertices, 10 edges, 5 crossings, 24 bends")
    );
    assert_eq!(svg.0.matches('C').count(), 24, "a curve for each bend");
    assert_eq!([svg.count("vertices"), svg.count("labels")], [5, 5]);
    assert_eq!(svg.count("right-angles"), 5);
    let cosines = all_crossings(&svg);
    assert!(cosines.len() == 5 && cosines.iter().all(|cosine| cosine.abs() < 1e-3));
}

#[test]
fn rounding_neither_adds_nor_removes_a_crossing() {
    let (mut rng, mut tried) = (Rng(12), 0);
    while tried < 60 {
        let mut point = || [rng.below(40), rng.below(40)];
        let points: Vec<_> = (0..8).map(|_| point()).collect();
        let bends: Vec<_> = (0..4).map(|_| [point(), point()]).collect();
        let straight = Drawing::new(points, vec![[0, 1], [2, 3], [4, 5], [6, 7]]).unwrap();
        let drawing = straight.with_bends(bends).unwrap();
        let report = verify_with(&drawing, &Options::default());
        if (report.faults().iter()).all(|fault| fault.kind() != FaultKind::Degenerate) {
            let found = all_crossings(&Svg::of(&Picture::new(&drawing))).len();
            assert_eq!(found as u64, report.crossing_count(), "{drawing:?}");
            tried += 1;
        }
    }
}

#[test]
fn a_corner_is_not_rounded_through_a_shape() {
    let straight = Drawing::new([[0, 9], [9, 0], [2, 1]], vec![[0, 1]]).unwrap();
    let (drawing, mut style) = (straight.with_bends([[[0, 0]]]).unwrap(), Style::default());
    style.set_vertex(2, vertex(|look| look.shape = Some(Shape::Box)));
    let svg = Svg::of(
        &Picture::new(&drawing)
            .style(&style)
            .labels(&["a", "b", "a wide box"]),
    );
    let mut outline = svg.layer("vertices", |shape| {
        shape.attribute("points").map(|_| numbers(shape, "points"))
    });
    let corners = outline.remove(0).unwrap().repeat(2);
    assert!(crossings(&svg.lines("edges")[0], corners.as_chunks().0).is_empty());
}

#[test]
fn faults_are_ringed_where_they_are_and_their_corners_stay_sharp() {
    // The bend at (4, 0) lies on the straight edge, which the last piece crosses at (10, 0).
    let straight = Drawing::new([[0, 0], [12, 0], [2, 4], [12, -2]], vec![[0, 1], [2, 3]]).unwrap();
    let drawing = (straight.with_bends([vec![], vec![[4, 0], [6, 4]]])).unwrap();
    let report = verify(&drawing);
    let svg = Svg::of(&Picture::new(&drawing).report(&report));
    let lines = svg.lines("faulty-edges");
    let ([start, end], bent) = ([lines[0][0], lines[0][1]], &lines[1]);
    assert_eq!(bent.len(), 4);
    let at = |x: f64| -> Point { [start[0] + (end[0] - start[0]) * x / 12.0, start[1]] };
    let rings = svg.dots("faults");
    assert_eq!(rings.len(), 2);
    for x in [4.0, 10.0] {
        assert!(rings.iter().any(|&(_, ring)| distance(ring, at(x)) < 0.05));
    }
}

#[test]
fn tikz_and_ipe_have_a_curve_for_each_bend() {
    let drawing = bent_k5();
    for (format, curve) in [(Format::Tikz, ".. controls"), (Format::Ipe, " c ")] {
        let source = text(&Picture::new(&drawing), format, &options());
        assert_eq!(source.matches(curve).count(), 24, "{format}");
    }
}
