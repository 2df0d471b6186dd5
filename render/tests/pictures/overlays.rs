//! Faults and crossing blocks.

use outer_rac_render::{Error, Format, Picture};
use rac_verify::{verify, verify_with};

use crate::{
    samples::{broken, k4_chain, kite, options, two_blocks},
    svg::{Point, Svg, along},
};

#[test]
fn faults_are_marked_and_explained() {
    let drawing = broken();
    let report = verify(&drawing);
    let svg = Svg::of(
        &Picture::new(&drawing)
            .labels(&["a", "b", "c", "d", "e", "f", "g", "h"])
            .report(&report),
    );
    let names: Vec<String> = svg
        .dots("faulty-vertices")
        .into_iter()
        .map(|dot| dot.0)
        .collect();
    assert_eq!(names, ["f", "g"]);
    assert_eq!(
        ["faulty-edges", "faults", "right-angles"].map(|class| svg.count(class)),
        [3, 3, 0]
    );
    let caption = svg.texts("caption").join(" ");
    assert!(
        caption.contains("3 faults") && caption.contains("a–c and b–d"),
        "{caption}"
    );
}

#[test]
fn a_clean_report_changes_nothing() {
    let drawing = kite();
    for listed in [0, 1] {
        let report = verify_with(
            &drawing,
            &rac_verify::Options::default().list_crossings(listed),
        );
        assert_eq!(
            Svg::of(&Picture::new(&drawing).report(&report)).0,
            Svg::of(&Picture::new(&drawing)).0
        );
    }
}

#[test]
fn another_drawings_report_is_refused() {
    let listing = rac_verify::Options::default().list_crossings(9);
    for report in [verify(&broken()), verify_with(&k4_chain(9), &listing)] {
        assert_eq!(
            Picture::new(&kite())
                .report(&report)
                .render(Format::Svg, &options()),
            Err(Error::ForeignReport)
        );
    }
}

fn encloses(polygon: &[Point], [x, y]: Point) -> bool {
    let sides = polygon.iter().zip(polygon.iter().cycle().skip(1));
    let to_the_right = sides.filter(|(a, b)| {
        (a[1] > y) != (b[1] > y) && x < a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1])
    });
    to_the_right.count() % 2 == 1
}

#[test]
fn outlines_hold_their_crossings_and_no_other_edge() {
    for (drawing, blocks, crossed) in [(two_blocks(), 2, 6), (k4_chain(7), 7, 14)] {
        let svg = Svg::of(&Picture::new(&drawing).blocks());
        let outlines = svg.polygons("outlines");
        assert_eq!(outlines.len(), blocks);
        assert_eq!(
            [svg.count("first-slopes"), svg.count("second-slopes")],
            [crossed / 2; 2]
        );
        // An uncrossed edge may be part of an outline, so a point counts only if it is well inside.
        let around = |[x, y]: Point| {
            let nudged = [[x - 0.1, y], [x + 0.1, y], [x, y - 0.1], [x, y + 0.1]];
            outlines
                .iter()
                .filter(|outline| nudged.iter().all(|&p| encloses(outline, p)))
                .count()
        };
        assert!(
            svg.polygons("right-angles")
                .iter()
                .all(|mark| around(mark[0]) == 1)
        );
        assert!(
            svg.segments("edges")
                .into_iter()
                .flat_map(along)
                .all(|point| around(point) == 0)
        );
    }
}

#[test]
fn blocks_that_touch_differ_in_colour() {
    let svg = Svg::of(&Picture::new(&k4_chain(12)).blocks());
    let mut fills = svg.layer("outlines", |outline| {
        let xs = crate::svg::numbers(outline, "points")
            .into_iter()
            .step_by(2);
        (
            xs.fold(0.0, f64::max) as u32,
            outline
                .parent()
                .unwrap()
                .attribute("fill")
                .unwrap()
                .to_owned(),
        )
    });
    fills.sort();
    assert!(fills.len() == 12 && fills.windows(2).all(|pair| pair[0].1 != pair[1].1));
}

#[test]
fn a_faulty_drawing_has_no_blocks() {
    let result = Picture::new(&broken())
        .blocks()
        .render(Format::Svg, &options());
    assert!(matches!(result, Err(Error::Blocks(_))));
}
