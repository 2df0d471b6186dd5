//! Bends in every format that has positions.

use outer_rac_formats::{ErrorKind::Malformed, Warning, write_drawing};
use rac_verify::IBig;
use serde_json::{Value, json};

use super::*;

fn bends(text: &str, options: &ReadOptions) -> Vec<Vec<[i64; 2]>> {
    let graph = read_with(text, options);
    let small = |point: [IBig; 2]| point.map(|c| c.try_into().unwrap());
    let route = |edge| graph.drawing().unwrap().bends(edge).map(small).collect();
    (0..graph.edges().len() as u32).map(route).collect()
}

fn routed() -> ReadOptions {
    options(|o| (o.positions, o.bends) = (true, true))
}

#[test]
fn bends_come_back_exactly() {
    let graph =
        kept("digraph { a -> b -> c -> d -> a; c -> b; c -> c; a -> c -> e; d -> c [dir=both] }");
    for shift in [0usize, 70, 1100] {
        let small = with_bends(&graph);
        let grown = |[x, y]: [IBig; 2]| [(x << shift) + 1, ((y + 80) << shift) + 1];
        let routes = (0..graph.edges().len() as u32).map(|edge| small.bends(edge).map(grown));
        let drawing = Drawing::new(small.points().map(grown), graph.edges().to_vec());
        let drawing = drawing.unwrap().with_bends(routes).unwrap();
        for format in DRAWING_FORMATS {
            let text = written(format, &graph, Some(&drawing));
            let back = read_with(&text, &routed());
            let offset = u8::from(format == Format::Contest);
            let moved = |drawing: &Drawing, by: u8| {
                Vec::from_iter(drawing.subdivided().points().map(|[x, y]| [x + by, y + by]))
            };
            assert_eq!(
                moved(back.drawing().unwrap(), offset),
                moved(&drawing, 0),
                "{text}"
            );
            assert_eq!(
                back.drawing().unwrap().subdivided().edges(),
                drawing.subdivided().edges()
            );
            assert_eq!(back.notes(), [""; 0], "{text}");

            let unasked = read_with(&text, &placed());
            let is_json = format == Format::Json;
            assert_eq!(unasked.drawing().unwrap().bend_count() > 0, is_json);
            assert_eq!(unasked.notes().concat().contains("straight"), !is_json);
        }
    }
}

#[test]
fn json_is_of_version_2_only_with_bends() {
    let graph = read("graph { a -- b -- c }");
    let json = |drawing| {
        serde_json::from_str::<Value>(&written(Format::Json, &graph, Some(&drawing))).unwrap()
    };
    assert_eq!(json(on_a_parabola(&graph))["version"], 1);
    let bent = json(with_bends(&graph));
    assert_eq!(bent["version"], 2);
    let second = json!({"source": "b", "target": "c", "bends": [{"x": 40, "y": -50}]});
    assert_eq!(
        bent["edges"],
        json!([{"source": "a", "target": "b"}, second])
    );
}

fn with_route(version: u32, bends: &str) -> String {
    format!(
        r#"{{"edges":[{{"bends":{bends},"source":0,"target":1}}],"format":"outer-rac",
            "nodes":[{{"id":0,"x":0,"y":0}},{{"id":1,"x":1,"y":0}}],"version":{version}}}"#
    )
}

#[test]
fn rational_bends_scale_the_whole_drawing() {
    let text = with_route(2, r#"[{"x":0,"y":"7/3"},{"x":0.5,"y":0}]"#);
    assert_eq!(bends(&text, &placed()), [[[0, 70], [15, 0]]]);
    assert_eq!(
        read_with(&text, &placed()).drawing().unwrap().point(1)[0],
        IBig::from(30)
    );
    assert!(bends(&with_route(1, "[[1,2]]"), &placed())[0].is_empty());
    refused_with(
        &with_route(2, r#"[{"x":1}]"#),
        &placed(),
        Malformed,
        (1, 21),
        "no position",
    );
    let later = read_all(with_route(3, "[]"), &placed())
        .remove(0)
        .unwrap_err();
    assert!(later.message().ends_with("the latest known is 2"));
}

#[test]
fn other_programs_routes_are_read() {
    let gml = |points: &str| {
        format!(
            "graph [ edge [ source 1 target 2 graphics [ Line [ {points} ] ] ]
             node [ id 1 graphics [ x 0 y 0 ] ] node [ id 2 graphics [ x 9 y 0 ] ] ]"
        )
    };
    let yed = |bend: &str| {
        let node =
            |id| format!("<node id='{id}'><data key='x'>{id}</data><data key='y'>0</data></node>");
        let edge = format!("<edge source='0' target='9'><data key='g'>{bend}</data></edge>");
        format!(
            "<graphml><graph>{}{}{edge}</graph></graphml>",
            node(0),
            node(9)
        )
    };
    for text in [
        gml("point [ x 4 y 5 ]"),
        gml("point [ x 0.0 y 0 ] point [ x 4 y 5 ] point [ x 9 y 0 ]"),
        yed("<y:Path><y:Point x='4.0' y='5.0'/></y:Path>"),
        yed("<x:List><y:Bend Location='4,5'/></x:List>"),
        r#"digraph { a [pos="0,0"] b [pos="9,0"] a -> b [pos="e,8.5,-.5 1,-1 1,-1 4,-5 4,-5 4,-5 8,-1 8,-1"] }"#.into(),
    ] {
        assert_eq!(bends(&text, &routed()), [[[4, -5]]], "{text}");
        assert!(read_with(&text, &routed()).notes().is_empty());
    }
}

#[test]
fn routes_that_are_no_single_polyline_are_reported() {
    let dot = |edges: &str| format!("graph {{ a [pos=\"0,0\"] b [pos=\"90,0\"] {edges} }}");
    let note = |edges| read_with(dot(edges), &routed()).notes().concat();
    assert!(note("a -- b [pos=\"0,0 30,30 60,30 90,0\"]").contains("curved"));
    assert!(
        note("a -- b; b -- a [pos=\"9,0 9,0 4,4 4,4 4,4 0,0 0,0\"]").contains("different routes")
    );
    refused_with(
        &dot("a -- b [pos=\"0,0 1,1\"]"),
        &routed(),
        Malformed,
        (1, 50),
        "one spline",
    );
}

#[test]
fn a_far_bend_is_warned_of() {
    let graph = read("graph { a -- b }");
    let drawing = on_a_parabola(&graph).with_bends([[[0, 100_000]]]).unwrap();
    let warnings = write_drawing(&mut Vec::new(), Format::Dot, &graph, &drawing, "").unwrap();
    assert_eq!(warnings, [Warning::Rounding(Format::Dot)]);
}
