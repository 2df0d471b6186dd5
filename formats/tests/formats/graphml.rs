//! GraphML.

use outer_rac_formats::ErrorKind::{Malformed, Unsupported};

use crate::support::*;

fn in_graph(content: &str) -> String {
    format!("<graphml><graph>\n{content}</graph></graphml>")
}

#[test]
fn namespaces_and_nesting_are_followed() {
    let graph = read(
        r#"<g:graphml xmlns:g="http://graphml.graphdrawing.org/xmlns" xmlns:o="urn:other">
          <g:graph edgedefault="directed">
            <g:edge source="a&amp;b" target="inner"/><o:node id="foreign"/>
            <g:node id="a&amp;b"><g:data key="d"><g:node id="payload"/></g:data></g:node>
            <g:node id="group"><g:graph><g:node id="inner"/></g:graph></g:node>
            <g:hyperedge><g:endpoint node="group"/><g:endpoint node="inner"/></g:hyperedge>
          </g:graph></g:graphml>"#,
    );
    assert_eq!(sketch(&graph), "a&b-inner group-inner");
    assert_eq!(graph.dropped().directions, 1);
}

#[test]
fn labels_come_from_keys_and_from_yed() {
    let graph = read(
        r#"<graphml><key id="n" for="node" attr.name="name"/>
          <key id="l" attr.name="Label"><default>none</default></key><graph>
          <node id="a"><data key="n">name</data><data key="l">x &lt; <![CDATA[<y>]]></data></node>
          <node id="b"><data key="n">
             indented
          </data></node>
          <node id="c"><data key="g"><y:ShapeNode><y:NodeLabel/>
            <y:NodeLabel>shown<y:LabelModel>no</y:LabelModel></y:NodeLabel></y:ShapeNode></data></node>
          <node id="d"/></graph></graphml>"#,
    );
    assert_eq!(shown(&graph), ["x < <y>", "indented", "shown", "none"]);
}

#[test]
fn yed_boxes_give_their_centres_with_y_down() {
    let text = in_graph(
        r#"<node id="a"><data key="g"><y:Geometry x="0.5" y="10" width="31" height="20"/></data></node>
           <node id="b"><data key="x">1</data><data key="y"> 2 </data></node>"#,
    );
    assert_eq!(points(&text), [[16, -20], [1, 2]]);
}

#[test]
fn each_top_graph_is_a_result() {
    let text = in_graph("<node id='a'/></graph><graph><node id='a'/><node id='b'/>");
    let all = read_all(text, &options(|_| {}));
    let sketches: Vec<String> = all.iter().flatten().map(sketch).collect();
    assert_eq!(sketches, ["a", "a b"]);
}

#[test]
fn faults_are_placed() {
    for (content, kind, column, words) in [
        ("<node id='a'/><node id='a'/>", Malformed, 15, "two nodes"),
        ("<node/>", Malformed, 1, "no id"),
        ("<node id=a/>", Malformed, 1, "not well formed"),
        ("<node id='a'>", Malformed, 14, "not well formed"),
        (
            "<node id='a'><node id='b'/></node>",
            Malformed,
            14,
            "cannot stand here",
        ),
        ("<edge source='a' target='b'/>", Malformed, 1, "\"a\""),
        ("<desc>&secret;</desc>", Malformed, 7, "\"secret\""),
        ("<hyperedge/>", Unsupported, 1, "hyperedge"),
        (
            "<locator href='other.graphml'/>",
            Unsupported,
            1,
            "not opened",
        ),
    ] {
        refused(&in_graph(content), kind, (2, column), words);
    }
    refused(
        "<graphml>\n<graph><node id='a'/>",
        Malformed,
        (2, 1),
        "never ends",
    );
    refused(
        "<?xml version='1.0'?>\n<gexf/>",
        Unsupported,
        (2, 1),
        "gexf",
    );
}
