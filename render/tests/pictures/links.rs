//! Directions, loops, repeated edges and their labels.

use outer_rac_render::{Colour, Drawing, EdgeStyle};

use crate::{
    samples::{arrow, bent_k5, edge, k4_chain, kite, one_edge, star},
    styles::styled,
    svg::{Point, Svg, along, crossings, distance, text_boxes},
};

fn nearest_vertex(svg: &Svg, point: Point) -> String {
    let dots = svg.dots("vertices").into_iter();
    let nearest = dots.min_by(|a, b| distance(a.1, point).total_cmp(&distance(b.1, point)));
    nearest.unwrap().0
}

#[test]
fn arrowheads_point_at_their_vertices() {
    let heads = |drawing: &Drawing, edges: &[[u32; 2]]| {
        let svg = styled(drawing, edges.iter().map(|&ends| (ends, arrow(""))));
        assert_eq!(svg.count("edge-labels"), 0);
        let tips = svg.polygons("arrows").into_iter();
        tips.map(|head| nearest_vertex(&svg, head[0]))
            .collect::<Vec<_>>()
    };
    assert_eq!(heads(&one_edge(), &[[0, 1]]), ["1"]);
    assert_eq!(heads(&one_edge(), &[[1, 0]]), ["0"]);
    assert_eq!(heads(&one_edge(), &[[1, 0], [0, 1]]), ["0", "1"]);
    assert_eq!(heads(&bent_k5(), &[[4, 1]]), ["1"]);
}

#[test]
fn arrowheads_round_a_hub_do_not_overlap() {
    let svg = styled(&star(50), (1..=50).map(|leaf| ([leaf, 0], arrow(""))));
    let heads = svg.polygons("arrows");
    assert_eq!(heads.len(), 50);
    for pair in heads.windows(2) {
        let middles = [&pair[0], &pair[1]].map(|h| [0, 1].map(|k| h[1][k].midpoint(h[2][k])));
        assert!(distance(middles[0], middles[1]) > 0.9 * distance(pair[0][1], pair[0][2]));
    }
}

#[test]
fn repeated_edges_share_a_line() {
    let notes = |edges: &[([u32; 2], &str)]| {
        let svg = styled(
            &one_edge(),
            edges.iter().map(|&(ends, label)| (ends, arrow(label))),
        );
        assert_eq!(svg.count("edges"), 1);
        let place = |text: roxmltree::Node| nearest_vertex(&svg, crate::svg::point(text, "x", "y"));
        (svg.texts("edge-labels"), svg.layer("edge-labels", place))
    };
    assert_eq!(notes(&[([0, 1], ""); 3]).0, ["×3"]);
    assert_eq!(notes(&[([0, 1], "a"), ([0, 1], "b")]).0, ["a, b"]);
    assert_eq!(notes(&[([0, 1], "a"), ([0, 1], "a")]).0, ["a ×2"]);
    assert_eq!(notes(&[([0, 1], "5"), ([1, 0], "5")]).0, ["5"]);
    assert_eq!(notes(&[([0, 0], "a"), ([0, 0], "b")]).0, ["a, b"]);
    let (texts, places) = notes(&[([0, 1], "to 1"), ([1, 0], "to 0")]);
    assert_eq!([texts, places], [["to 0", "to 1"], ["0", "1"]]);
}

#[test]
fn repeated_edges_show_each_of_their_colours() {
    let colours = [[200, 0, 0], [0, 120, 0], [0, 0, 200]];
    let lines = colours.map(|rgb| ([0, 1], edge(|look| look.colour = Some(Colour(rgb)))));
    let svg = styled(&one_edge(), lines);
    assert_eq!(svg.inherited("edges", "stroke"), ["#c80000"]);
    assert_eq!(svg.inherited("stripes", "stroke"), ["#007800", "#0000c8"]);
    let phases = svg.inherited("stripes", "stroke-dashoffset");
    assert_ne!(phases[0], phases[1]);
}

#[test]
fn loops_and_labels_keep_clear_and_add_no_crossing() {
    for drawing in [kite(), k4_chain(4), bent_k5(), star(9)] {
        let n = drawing.vertex_count() as u32;
        let all = drawing
            .edges()
            .iter()
            .copied()
            .chain((0..n).map(|v| [v, v]));
        let svg = styled(
            &drawing,
            (10..)
                .zip(all)
                .map(|(i, ends)| (ends, arrow(&i.to_string()))),
        );
        let loops = svg.lines("loops");
        assert_eq!(loops.len(), n as usize);
        let lines = [loops, svg.lines("edges"), svg.lines("crossed-edges")].concat();
        for (i, line) in lines[..n as usize].iter().enumerate() {
            assert!(
                lines[i + 1..]
                    .iter()
                    .all(|other| crossings(line, other).is_empty())
            );
        }

        // The label of a loop at a hub may find no room.
        let boxes = text_boxes(&svg, "edge-labels");
        assert!(
            boxes.len() + 1 >= lines.len(),
            "{} of {}",
            boxes.len(),
            lines.len()
        );
        for (own, [min, max]) in svg.texts("edge-labels").into_iter().zip(boxes) {
            let is_inside = |p: Point| (0..2).all(|k| min[k] < p[k] && p[k] < max[k]);
            let covers =
                |line: &&Vec<Point>| line.windows(2).any(|s| along([s[0], s[1]]).any(is_inside));
            // It may sit astride its own edge.
            let astride = usize::from(svg.count("label-patches") > 0);
            assert!(lines.iter().filter(covers).count() <= astride, "{own}");
        }
    }
}

#[test]
fn a_loop_fits_between_the_edges_of_any_hub() {
    for degree in [3, 6, 12, 50] {
        let svg = styled(&star(degree), [([0, 0], EdgeStyle::default())]);
        let own = &svg.lines("loops")[0];
        assert!(own.iter().any(|&point| distance(point, own[0]) > 10.0));
        assert!(
            svg.lines("edges")
                .iter()
                .all(|line| crossings(own, line).is_empty())
        );
    }
}
