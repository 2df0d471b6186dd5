//! The geometry of a picture.

use fixtures::Rng;
use outer_rac_render::{Error, Format, Picture, Warning};
use rac_verify::{Drawing, IBig, verify};

use crate::{
    samples::{AWKWARD, k4_chain, kite, options, with},
    svg::{Point, Svg, distance, numbers},
};

fn cosine([a, b]: [Point; 2], [c, d]: [Point; 2]) -> f64 {
    ((b[0] - a[0]) * (d[0] - c[0]) + (b[1] - a[1]) * (d[1] - c[1]))
        / distance(a, b)
        / distance(c, d)
}

#[test]
fn angles_stay_true_at_every_size() {
    for size in [None, Some(16), Some(333), Some(4_000_000)] {
        let svg = Svg::with(&Picture::new(&kite()), &with(|o| o.size = size));
        let crossed = svg.segments("crossed-edges");
        assert!(cosine(crossed[0], crossed[1]).abs() < 1e-3);
        assert!(!svg.0.contains("preserveAspectRatio"));
        let longer = svg.root("width")[0].max(svg.root("height")[0]);
        assert!(
            size.is_none_or(|size| longer == f64::from(size)),
            "{longer}"
        );
    }
}

#[test]
fn y_points_up() {
    let dots = Svg::of(&Picture::new(&kite())).dots("vertices");
    assert!(dots[3].1[1] < dots[0].1[1] && dots[0].1[0] < dots[4].1[0]);
}

#[test]
fn crossed_edges_are_heavier_and_marked() {
    let svg = Svg::of(&Picture::new(&k4_chain(3)));
    assert_eq!(
        ["edges", "crossed-edges", "right-angles"].map(|class| svg.count(class)),
        [10, 6, 3]
    );
    let width = |class| {
        svg.layer(class, |line| {
            numbers(line.parent().unwrap(), "stroke-width")[0]
        })[0]
    };
    assert!(width("crossed-edges") > 1.8 * width("edges"));
    let unmarked = Svg::with(&Picture::new(&k4_chain(3)), &with(|o| o.marks = false));
    assert_eq!(unmarked.count("right-angles"), 0);
}

#[test]
fn an_angle_that_only_looks_right_gets_no_mark() {
    let far = IBig::from(10).pow(30);
    let marks = |error: i32| {
        let points = [
            [-&far, 0.into()],
            [far.clone(), 0.into()],
            [0.into(), -&far],
            [error.into(), far.clone()],
        ];
        Svg::of(&Picture::new(
            &Drawing::new(points, vec![[0, 1], [2, 3]]).unwrap(),
        ))
        .count("right-angles")
    };
    assert_eq!([marks(0), marks(1)], [1, 0]);
}

#[test]
fn marks_shrink_to_fit_short_arms() {
    let points = [[-500, 0], [500, 0], [0, -5], [0, 5]];
    let svg = Svg::of(&Picture::new(
        &Drawing::new(points, vec![[0, 1], [2, 3]]).unwrap(),
    ));
    let ([a, b], mark) = (
        svg.segments("crossed-edges")[1],
        &svg.polygons("right-angles")[0],
    );
    assert!(distance(mark[0], mark[1]) < distance(a, b) / 4.0);
}

#[test]
fn huge_coordinates_give_the_same_picture() {
    let small = kite();
    let huge = IBig::ONE << 5_000;
    for (factor, offset) in [
        (&huge, &IBig::ZERO),
        (&IBig::ONE, &huge),
        (&huge, &-huge.pow(2)),
        (&IBig::ONE, &(i64::MAX - 7).into()),
    ] {
        let points = small
            .points()
            .map(|point| point.map(|c| c * factor + offset));
        let large = Drawing::new(points, small.edges().to_vec()).unwrap();
        assert_eq!(
            Svg::of(&Picture::new(&large)).0,
            Svg::of(&Picture::new(&small)).0
        );
    }
}

#[test]
fn a_squashed_drawing_is_reported() {
    let points = [[0, 0], [1, 0], [i64::MAX, 1], [i64::MIN, 1]];
    let drawing = Drawing::new(points, vec![[0, 1], [1, 2], [0, 3]]).unwrap();
    let rendered = Picture::new(&drawing)
        .render(Format::Svg, &options())
        .unwrap();
    assert_eq!(rendered.warnings, [Warning::EdgesTooShort(1)]);
}

#[test]
fn the_picture_grows_with_the_graph() {
    let width = |k| Svg::of(&Picture::new(&k4_chain(k))).root("width")[0];
    assert!(width(40) > 2.0 * width(8));
}

#[test]
fn large_drawings_take_few_elements_and_lose_no_edge() {
    let drawing = k4_chain(11_000);
    let rendered = Picture::new(&drawing)
        .render(Format::Svg, &options())
        .unwrap();
    assert!(rendered.warnings.contains(&Warning::LabelsLeftOut(22_002)));
    let svg = Svg(String::from_utf8(rendered.bytes).unwrap());
    let pieces = |class| {
        svg.layer(class, |path| {
            path.attribute("d").unwrap().matches('M').count()
        })
        .iter()
        .sum::<usize>()
    };
    assert_eq!(
        ["edges", "crossed-edges", "vertices"].map(pieces),
        [33_001, 22_000, 22_002]
    );
    assert!(svg.0.matches('<').count() < 100);
}

/// Tiny grids give the empty graph, lone and coincident vertices, loops and overlaps.
#[test]
fn any_drawing_gets_a_picture_in_every_format() {
    let mut rng = Rng(7);
    for round in 0..120 {
        let (n, side) = (round % 10, 1 + rng.below(6));
        let points: Vec<[usize; 2]> = (0..n)
            .map(|_| [side; 2].map(|side| rng.below(side)))
            .collect();
        let edges = (0..n * rng.below(3))
            .map(|_| [n; 2].map(|n| rng.below(n) as u32))
            .collect();
        let drawing = Drawing::new(points, edges).unwrap();
        let report = verify(&drawing);
        let picture = Picture::new(&drawing)
            .labels(&AWKWARD[rng.below(10)..])
            .report(&report);
        let options = with(|o| o.size = [None, Some(16)][rng.below(2)]);
        let svg = Svg::with(&picture, &options);
        assert_eq!(svg.count("vertices") + svg.count("faulty-vertices"), n);
        assert!(svg.root("viewBox").iter().all(|number| number.abs() < 1e4));
        for &format in Format::ALL
            .iter()
            .filter(|format| round < 10 || !format.is_binary())
        {
            match picture.render(format, &options) {
                Ok(rendered) => assert!(!rendered.bytes.is_empty()),
                Err(error) => assert_eq!(error, Error::Disabled(format)),
            }
        }
    }
}

#[test]
fn bad_options_are_refused() {
    let drawing = kite();
    let error = |format, options| {
        Picture::new(&drawing)
            .render(format, &options)
            .unwrap_err()
            .to_string()
    };
    assert_eq!(
        error(Format::Svg, with(|o| o.size = Some(0))),
        "a size of 0 pixels is too small; give at least 16"
    );
    assert_eq!(
        error(Format::Svg, with(|o| o.label_size = f64::NAN)),
        "a label size of NaN is out of range; give 4 to 96"
    );
    for format in [Format::Tikz, Format::Ipe] {
        assert!(
            error(format, with(|o| o.size = Some(19_201))).contains("give a size of at most 19200")
        );
    }
}

#[test]
fn formats_are_found_by_name_and_extension() {
    assert!(
        Format::ALL
            .iter()
            .all(|&format| Format::from_name(format.name()) == Some(format))
    );
    assert_eq!(
        ["TeX", "htm", "jpg"].map(Format::from_name),
        [Some(Format::Tikz), Some(Format::Html), None]
    );
}
