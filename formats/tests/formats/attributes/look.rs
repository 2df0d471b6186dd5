//! From attributes to a look.

use outer_rac_formats::look::{Colour, Dash, Look, Script, Shape};

use super::*;

const RED: Option<Colour> = Some(Colour([255, 0, 0]));
const BLUE: Option<Colour> = Some(Colour([0, 0, 255]));

fn look(text: &str) -> Look {
    kept(text).look()
}

fn arrows(text: &str) -> Vec<[bool; 2]> {
    look(text).links.iter().map(|l| [l.tail, l.head]).collect()
}

#[test]
fn a_simple_graph_has_no_look() {
    assert_eq!(look("graph { a -- b }"), Look::default());
}

#[test]
fn every_format_can_say_the_same() {
    for text in [
        r#"digraph { a [shape=diamond, style=filled, fillcolor=red, color=blue]
            a -> b [label=go, color="0.667 1 1", penwidth=3, style=dashed] }"#,
        r##"{"directed":true,"nodes":[{"id":"a","Shape":"Diamond","fill":"#f00","color":"blue"},"b"],
            "links":[{"source":"a","target":"b","label":"go","color":"rgb(0,0,255)","width":3,"style":"--"}]}"##,
        r##"graph [ directed 1 node [ id 1 graphics [ type "diamond" fill "#FF0000" outline "#0000FF" ] ]
            node [ id 2 ] edge [ source 1 target 2 label "go"
            graphics [ fill "#0000FF" width 3 style "dashed" targetArrow "standard" ] ] ]"##,
        r##"<graphml><graph edgedefault="directed"><node id="a"><data key="n"><y:ShapeNode>
            <y:Fill color="#FF0000" transparent="false"/><y:BorderStyle color="#0000FF" type="line"/>
            <y:Shape type="diamond"/></y:ShapeNode></data></node><node id="b"/>
            <edge source="a" target="b"><data key="e"><y:PolyLineEdge>
            <y:LineStyle color="#0000FF" type="dashed" width="3.0"/><y:Arrows source="none" target="standard"/>
            <y:EdgeLabel>go<y:LabelModel/></y:EdgeLabel></y:PolyLineEdge></data></edge></graph></graphml>"##,
    ] {
        let graph = kept(text);
        let rewritten = KEEPING_FORMATS.map(|f| written(f, &graph, Some(&on_a_parabola(&graph))));
        for text in rewritten.iter().map(String::as_str).chain([text]) {
            let look = look(text);
            let (a, link) = (&look.vertices[0], &look.links[0]);
            assert_eq!(
                (a.shape, a.fill, a.colour),
                (Some(Shape::Diamond), RED, BLUE),
                "{text}"
            );
            assert_eq!(look.vertices[1], Default::default(), "{text}");
            assert_eq!(
                (link.colour, link.width, link.dash),
                (BLUE, Some(3.0), Dash::Dashed),
                "{text}"
            );
            assert_eq!(
                (link.tail, link.head, &*link.label[0].0),
                (false, true, "go"),
                "{text}"
            );
            assert_eq!(look.note(), None, "{text}");
        }
    }
}

#[test]
fn a_node_colour_is_the_outline_in_dot_and_else_the_fill() {
    let dot = look("graph { a [color=red, fillcolor=blue]; b [color=red, style=filled] }").vertices;
    assert_eq!([dot[0].fill, dot[0].colour, dot[1].fill], [None, RED, RED]);
    let json = look(r#"{"nodes":[{"id":1,"color":"red"},{"id":2,"r":0,"g":0,"b":255}]}"#).vertices;
    assert_eq!(
        [json[0].fill, json[0].colour, json[1].fill],
        [RED, None, BLUE]
    );
}

#[test]
fn colour_names_are_those_of_the_file_s_program() {
    let in_dot = |name: &str| look(&format!("graph {{ a [color=\"{name}\"] }}")).vertices[0].colour;
    for (name, rgb) in [
        ("green", [0, 255, 0]),
        ("/svg/green", [0, 128, 0]),
        ("Light Goldenrod 2", [0xee, 0xdc, 0x82]),
        ("gray50", [127; 3]),
        ("#10203080", [16, 32, 48]),
        ("red;0.3:blue", [255, 0, 0]),
    ] {
        assert_eq!(in_dot(name), Some(Colour(rgb)), "{name}");
    }
    for name in ["transparent", "red5", "red0", "gray101", "2 0 0", "é1"] {
        assert_eq!(in_dot(name), None, "{name}");
    }
    let css = look(r#"{"nodes":[{"id":1,"color":"green"}]}"#);
    assert_eq!(css.vertices[0].fill, Some(Colour([0, 128, 0])));
}

#[test]
fn arrowheads_follow_dir_and_graphics() {
    let dot = "digraph { a -> b; a -> b [dir=back]; a -> a [dir=both, arrowhead=none]
               a -> b [dir=none]; a -> b [arrowtail=dot] }";
    let (t, f) = (true, false);
    assert_eq!(arrows(dot), [[f, t], [t, f], [t, f], [f, f], [f, t]]);
    assert_eq!(
        arrows("graph { a -- b [dir=forward]; b -- c }"),
        [[f, t], [f, f]]
    );
    let yed = r#"graph [ directed 1 node [ id 1 ] edge [ source 1 target 1 ]
                 edge [ source 1 target 1 graphics [ sourceArrow "delta" ] ] ]"#;
    assert_eq!(arrows(yed), [[f, f], [t, f]]);
}

#[test]
fn html_labels_keep_their_scripts() {
    let graph = kept(
        "graph { a [label=<q<SUB>0</SUB>&prime;>]; b [label=<<b>b</b>>]; a -- b [label=<x<sup>2</sup>>] }",
    );
    let look = graph.look();
    let stretches = [
        ("q", Script::Normal),
        ("0", Script::Sub),
        ("′", Script::Normal),
    ];
    assert_eq!(
        look.vertices[0].label,
        Some(stretches.map(|(t, s)| (t.into(), s)).into())
    );
    assert_eq!(
        (graph.label(0), &look.vertices[1].label),
        (Some("q0′"), &None)
    );
    assert_eq!(look.links[0].label[1], ("2".into(), Script::Super));
    assert_eq!(kept(&written(Format::Dot, &graph, None)).look(), look);
}

#[test]
fn a_list_of_both_directions_has_no_repeats_to_show() {
    let count = |edges: &str| look(&format!("{{\"edges\":[{edges}]}}")).links.len();
    assert_eq!(count("[1,2],[2,1],[3,2],[2,3]"), 2);
    assert_eq!(count("[1,2],[1,2],[3,2],[2,3]"), 4);
    assert_eq!(count("[1,2,5],[2,1,6],[3,2,1],[2,3,1]"), 4);
    assert_eq!(count("[1,2],[2,1],[3,2]"), 3);
}

#[test]
fn one_note_names_all_that_is_not_shown() {
    let look = look(
        "digraph { label=T; subgraph cluster0 { a [shape=cylinder, color=nope, fontsize=9] }
         b [color=nor]; a -> b [headlabel=1, penwidth=-1] }",
    );
    assert_eq!(
        look.note().unwrap(),
        "the picture does not show the file's frames around clusters, title, fonts, shapes such as \
         \"cylinder\", colours such as \"nope\", labels at the ends of edges and line widths such \
         as \"-1\""
    );
}
