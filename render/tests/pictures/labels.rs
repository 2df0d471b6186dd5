//! Where labels go, and that they stay text.

use fixtures::Rng;
use outer_rac_render::{Error, Format, Labels, Picture, Warning};
use rac_verify::Drawing;

use crate::{
    samples::{AWKWARD, k4_chain, kite, options, ring, with},
    svg::{Point, Svg, along, point},
};

/// The ink of each label, if all are digits: in common sans-serif fonts each is 0.56 by 0.72 em.
fn digit_boxes(svg: &Svg) -> Vec<[Point; 2]> {
    svg.layer("labels", |text| {
        let ([x, y], width) = (
            point(text, "x", "y"),
            12.0 * 0.56 * text.text().unwrap().len() as f64,
        );
        let left = match text.attribute("text-anchor") {
            Some("end") => x - width,
            Some(_) => x - width / 2.0,
            None => x,
        };
        [[left, y - 12.0 * 0.72], [left + width, y]]
    })
}

fn overlap(a: [Point; 2], b: [Point; 2]) -> bool {
    (0..2).all(|axis| a[0][axis] <= b[1][axis] && b[0][axis] <= a[1][axis])
}

fn assert_apart_and_in_view(svg: &Svg) {
    let (boxes, view, dots) = (digit_boxes(svg), svg.root("viewBox"), svg.dots("vertices"));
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
        let boxes = digit_boxes(&svg);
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
