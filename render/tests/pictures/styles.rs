//! Colours, widths and shapes.

use fixtures::Rng;
use outer_rac_render::{
    Colour, Dash, Drawing, EdgeStyle, Error, Format, Picture, Shape, Style, Theme, VertexStyle,
};
use rac_verify::verify;

use crate::{
    samples::{arrow, broken, edge, k4_chain, kite, one_edge, options, text, vertex, with},
    svg::{Point, Svg, along, distance, numbers, text_boxes},
};

pub fn styled(drawing: &Drawing, edges: impl IntoIterator<Item = ([u32; 2], EdgeStyle)>) -> Svg {
    let mut style = Style::default();
    for (ends, look) in edges {
        style.add_edge(ends, look);
    }
    Svg::of(&Picture::new(drawing).style(&style))
}

#[test]
fn plain_styles_change_nothing() {
    let (drawing, mut style) = (kite(), Style::default());
    style.set_vertex(2, VertexStyle::default());
    for &[a, b] in drawing.edges() {
        style.add_edge([b, a], EdgeStyle::default());
    }
    for format in [Format::Svg, Format::Html, Format::Tikz, Format::Ipe] {
        let plain = text(&Picture::new(&drawing), format, &options());
        assert_eq!(
            text(&Picture::new(&drawing).style(&style), format, &options()),
            plain
        );
    }
}

fn brightness(css: &str) -> f64 {
    let channel = |i: usize| f64::from(u8::from_str_radix(&css[i..i + 2], 16).unwrap());
    0.3 * channel(1) + 0.6 * channel(3) + 0.1 * channel(5)
}

#[test]
fn black_and_white_show_in_both_themes() {
    for (theme, paper) in [(Theme::Light, 255.0), (Theme::Dark, 24.0)] {
        for level in [0, 255] {
            let (colour, mut style) = (Some(Colour([level; 3])), Style::default());
            let mut line = arrow("go");
            (line.colour, line.label_colour) = (colour, colour);
            style.add_edge([0, 1], line);
            style.set_vertex(0, vertex(|v| (v.fill, v.colour) = (colour, colour)));
            style.set_vertex(
                1,
                vertex(|v| (v.fill, v.shape) = (colour, Some(Shape::Box))),
            );
            let svg = Svg::with(
                &Picture::new(&one_edge()).style(&style),
                &with(|o| o.theme = theme),
            );
            let differs = |css: &String, ground: f64| (brightness(css) - ground).abs() > 100.0;
            for (class, paint) in [
                ("edges", "stroke"),
                ("arrows", "fill"),
                ("edge-labels", "fill"),
                ("vertices", "stroke"),
            ] {
                let all = svg.inherited(class, paint);
                assert!(
                    !all.is_empty() && all.iter().all(|css| differs(css, paper)),
                    "{class}"
                );
            }
            let inside = svg.texts("labels").iter().position(|text| text == "1");
            assert!(differs(
                &svg.inherited("labels", "fill")[inside.unwrap()],
                level.into()
            ));
        }
    }
}

#[test]
fn colours_widths_and_dashes_are_the_users() {
    let red = edge(|e| {
        (e.colour, e.width, e.dash) = (Some(Colour([255, 0, 0])), Some(3.0), Dash::Dashed)
    });
    let svg = styled(&kite(), [([2, 4], red)]);
    let last = |attribute| svg.inherited("edges", attribute).pop().unwrap();
    assert_eq!([last("stroke"), last("stroke-width")], ["#ff0000", "3.45"]);
    assert!(!last("stroke-dasharray").is_empty());
    // Blue or heavy crossed edges would read as the user's too.
    for attribute in ["stroke", "stroke-width"] {
        assert_eq!(
            svg.inherited("crossed-edges", attribute)[0],
            svg.inherited("edges", attribute)[0]
        );
    }
}

#[test]
fn shapes_hold_their_labels_where_there_is_room() {
    let (drawing, mut style) = (k4_chain(3), Style::default());
    (0..8).for_each(|v| style.set_vertex(v, vertex(|look| look.shape = Some(Shape::Box))));
    let picture = Picture::new(&drawing)
        .style(&style)
        .labels_with(|v| format!("{v:012}"));

    let svg = Svg::of(&picture);
    let boxes = svg.polygons("vertices");
    assert_eq!(boxes.len(), 8);
    for (corners, [min, max]) in boxes.iter().zip(text_boxes(&svg, "labels")) {
        assert!((0..2).all(|k| corners[0][k] < min[k] && max[k] < corners[2][k]));
        let is_inside =
            |p: Point| (0..2).all(|k| corners[0][k] + 0.1 < p[k] && p[k] < corners[2][k] - 0.1);
        let edges = [svg.segments("edges"), svg.segments("crossed-edges")].concat();
        assert!(!edges.into_iter().flat_map(along).any(is_inside));
    }

    let small = Svg::with(&picture, &with(|o| o.size = Some(200))).polygons("vertices");
    assert!(small.len() == 8 && small.iter().all(|c| distance(c[0], c[2]) < 16.0));
}

#[test]
fn faults_show_over_styles() {
    let (drawing, mut style) = (broken(), Style::default());
    (0..8).for_each(|v| style.set_vertex(v, vertex(|look| look.shape = Some(Shape::Star))));
    for &ends in drawing.edges() {
        style.add_edge(ends, edge(|look| look.colour = Some(Colour([0, 128, 0]))));
    }
    let report = verify(&drawing);
    let plain = Svg::of(&Picture::new(&drawing).report(&report));
    let styled = Svg::of(&Picture::new(&drawing).report(&report).style(&style));
    for (class, paint) in [
        ("faulty-edges", "stroke"),
        ("faulty-vertices", "fill"),
        ("faults", "stroke"),
    ] {
        assert_eq!(
            styled.inherited(class, paint),
            plain.inherited(class, paint)
        );
    }
}

#[test]
fn a_style_of_another_graph_is_refused() {
    for (ends, error) in [
        ([4, 0], Error::StyledEdge([4, 0])),
        ([5, 5], Error::StyledVertex(5)),
    ] {
        let mut style = Style::default();
        style.add_edge(ends, EdgeStyle::default());
        assert_eq!(
            Picture::new(&kite())
                .style(&style)
                .render(Format::Svg, &options()),
            Err(error)
        );
    }
}

/// Vertices coincide, bends lie on them, and sizes are no numbers.
#[test]
fn any_style_on_any_drawing_gets_a_picture() {
    let mut rng = Rng(8);
    let sizes = [
        None,
        Some(f64::NAN),
        Some(f64::INFINITY),
        Some(-1.0),
        Some(2.0),
    ];
    let shapes = [
        Shape::Star,
        Shape::Ellipse,
        Shape::RoundedBox,
        Shape::Text,
        Shape::DoubleCircle,
    ];
    for _ in 0..30 {
        let (n, mut style) = (1 + rng.below(5), Style::default());
        let points: Vec<_> = (0..n).map(|_| [rng.below(3), rng.below(3)]).collect();
        let edges: Vec<_> = (0..rng.below(7))
            .map(|_| [0; 2].map(|_| rng.below(n) as u32))
            .collect();
        let mut bends = Vec::new();
        for &ends in &edges {
            bends.push(Vec::from_iter(
                (0..rng.below(3)).map(|_| [rng.below(3), rng.below(3)]),
            ));
            let mut look = arrow(["", "x"][rng.below(2)]);
            (look.tail, look.width, look.dash) =
                (rng.below(2) == 0, sizes[rng.below(5)], Dash::Dotted);
            style.add_edge(ends, look);
            let (shape, size) = (Some(shapes[rng.below(5)]), sizes[rng.below(5)]);
            style.set_vertex(
                ends[0],
                vertex(|v| (v.shape, v.size, v.width) = (shape, size, size)),
            );
        }
        let drawing = Drawing::new(points, edges)
            .unwrap()
            .with_bends(bends)
            .unwrap();
        let picture = Picture::new(&drawing).style(&style);
        let svg = Svg::of(&picture);
        assert!(
            svg.root("viewBox").iter().all(|c| c.abs() < 5_000.0),
            "{}",
            svg.0
        );
        let sized = |dot: roxmltree::Node| !dot.has_attribute("r") || numbers(dot, "r")[0] > 0.0;
        assert_eq!(svg.layer("vertices", sized), vec![true; n]);
        for &format in Format::ALL {
            let result = picture.render(format, &with(|o| o.size = Some(100)));
            assert!(
                matches!(result, Ok(_) | Err(Error::Disabled(_))),
                "{format}"
            );
        }
    }
}
