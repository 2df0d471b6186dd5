//! Where labels go, and that they stay text.

use fixtures::Rng;
use outer_rac_render::{Error, Format, Labels, Picture, Warning};
use rac_verify::Drawing;

use crate::{
    samples::{AWKWARD, k4_chain, kite, options, ring, star, with},
    svg::{Point, Svg, along, text_boxes},
};

fn overlap(a: [Point; 2], b: [Point; 2]) -> bool {
    (0..2).all(|axis| a[0][axis] <= b[1][axis] && b[0][axis] <= a[1][axis])
}

fn assert_apart_and_in_view(svg: &Svg) {
    let (boxes, view, dots) = (
        text_boxes(svg, "labels"),
        svg.root("viewBox"),
        svg.dots("vertices"),
    );
    for (i, &label) in boxes.iter().enumerate() {
        assert!((0..2).all(
            |axis| view[axis] < label[0][axis] && label[1][axis] < view[axis] + view[axis + 2]
        ));
        assert!(boxes[..i].iter().all(|&other| !overlap(label, other)));
        assert!(dots.iter().all(|&(_, dot)| !overlap(label, [dot; 2])));
    }
}

#[test]
fn with_room_labels_touch_nothing() {
    for (drawing, digits) in [
        (k4_chain(12), 2),
        (k4_chain(12), 14),
        (ring(), 9),
        (kite(), 20),
    ] {
        let svg = Svg::of(&Picture::new(&drawing).labels_with(|v| format!("{v:0digits$}")));
        let boxes = text_boxes(&svg, "labels");
        assert_eq!(boxes.len(), drawing.vertex_count());
        assert_apart_and_in_view(&svg);
        let edges = [svg.segments("edges"), svg.segments("crossed-edges")].concat();
        assert!(
            edges
                .into_iter()
                .flat_map(along)
                .all(|p| boxes.iter().all(|&label| !overlap(label, [p; 2])))
        );
    }
}

#[test]
fn without_room_labels_are_left_out_and_counted() {
    let mut rng = Rng(3);
    let mut cloud: Vec<[usize; 2]> = (0..150)
        .map(|_| [rng.below(1_000), rng.below(1_000)])
        .collect();
    cloud.push([5_000, 0]);
    let drawing = Drawing::new(cloud, vec![]).unwrap();
    let picture = Picture::new(&drawing);
    let small = |labels| with(|o| (o.size, o.labels) = (Some(400), labels));

    let svg = Svg::with(&picture, &small(Labels::Auto));
    assert_apart_and_in_view(&svg);
    assert!(svg.count("leaders") > 0);
    let warnings = picture
        .render(Format::Svg, &small(Labels::Auto))
        .unwrap()
        .warnings;
    assert_eq!(
        warnings,
        [Warning::LabelsLeftOut(151 - svg.count("labels"))]
    );

    assert_eq!(
        [Labels::All, Labels::None].map(|l| Svg::with(&picture, &small(l)).count("labels")),
        [151, 0]
    );
}

#[test]
fn markup_in_labels_stays_text() {
    let svg = Svg::of(
        &Picture::new(&ring())
            .labels(&AWKWARD)
            .engine("<a>\n")
            .caption("<b> & \0"),
    );
    let lines = svg.texts("labels");
    for label in
        AWKWARD[..5]
            .iter()
            .chain(&AWKWARD[6..13])
            .chain(&[r"bell\x07 nul\x00", "two", "lines"])
    {
        assert!(
            lines.iter().any(|line| line == label),
            "{label} is not in {lines:?}"
        );
    }
    assert_eq!(svg.texts("caption"), [r"<b> & \x00"]);
    assert!(!svg.0.contains("<script") && !svg.0.contains("<a>"));
}

#[test]
fn a_shortened_label_is_whole_in_its_tooltip() {
    let (drawing, long) = (kite(), "word ".repeat(500) + "end");
    let labels = [&long, "", "c", "d", "e"];
    let picture = Picture::new(&drawing).labels(&labels);
    assert_eq!(
        picture.render(Format::Svg, &options()).unwrap().warnings,
        [Warning::LabelsShortened(1)]
    );
    let svg = Svg::of(&picture);
    assert_eq!(svg.count("labels"), 8 + 3);
    assert_eq!(svg.dots("vertices")[0].0, long);
}

#[test]
fn too_few_labels_are_an_error() {
    let result = Picture::new(&kite())
        .labels(&["a", "b"])
        .render(Format::Svg, &options());
    assert_eq!(result, Err(Error::MissingLabel(2)));
}

#[test]
fn all_leaves_of_a_hub_are_labelled() {
    for digits in [2, 8, 16] {
        let svg = Svg::of(&Picture::new(&star(50)).labels_with(|v| format!("{v:0digits$}")));
        assert_eq!(svg.count("labels"), 51);
        assert!(
            svg.count("label-patches") <= 1,
            "only the hub's lies on edges"
        );
        assert_apart_and_in_view(&svg);
    }
}

#[test]
fn a_large_tree_is_not_swamped() {
    // A comb: a spine of 100 junctions, each with a path of 12 vertices.
    let points = (0..1_300).map(|v| [4 * (v / 13), v % 13]);
    let edges = (1..1_300).map(|v| [v, if v % 13 == 0 { v - 13 } else { v - 1 }]);
    let comb = Drawing::new(points, edges.collect()).unwrap();
    let picture = Picture::new(&comb).labels_with(|v| format!("{v:04}"));
    let svg = Svg::of(&picture);
    let shown: Vec<u32> = svg
        .texts("labels")
        .iter()
        .map(|text| text.parse().unwrap())
        .collect();
    assert!((1..99).all(|junction| shown.contains(&(13 * junction))));
    assert!((200..650).contains(&shown.len()), "{}", shown.len());
    assert_eq!(svg.count("label-patches"), 0);
    assert_ne!(
        svg.inherited("labels", "fill")[0],
        svg.inherited("vertices", "fill")[0]
    );
    let warnings = picture.render(Format::Svg, &options()).unwrap().warnings;
    assert_eq!(warnings, [Warning::LabelsLeftOut(1_300 - shown.len())]);
}
