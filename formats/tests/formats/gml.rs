//! GML.

use outer_rac_formats::ErrorKind::Malformed;

use crate::support::*;

#[test]
fn ids_and_labels_are_apart() {
    let graph = read(
        "Creator \"x [\" # comment\ngraph[directed 1 edge[source +1 target B]
         node[id 01 label \"K&ouml;ln &#38; &x\"] node[id B name \"n\" extra[id 3 label \"no\"]]
         node[id -2 label \"l\" LabelGraphics[text \"two\nlines\"]]]",
    );
    assert_eq!(sketch(&graph), "1-B -2");
    assert_eq!(shown(&graph), ["Köln & &x", "n", "two\nlines"]);
    assert_eq!(graph.dropped().directions, 1);
}

#[test]
fn y_points_down_in_graphics() {
    let text = "graph [ node [ id 1 graphics [ x 1.0 y 2E1 ] ] node [ id 2 x 3 y 4 ] ]";
    assert_eq!(points(text), [[1, -20], [3, 4]]);
}

#[test]
fn a_second_graph_leaves_a_note() {
    let graph = read("graph [ node [ id 1 ] ] graph [ node [ id 2 ] ]");
    assert_eq!((sketch(&graph).as_str(), graph.notes().len()), ("1", 1));
}

#[test]
fn faults_are_placed() {
    refused(
        "graph [\n node [ id 1 ]\n node [ id 1 ] ]",
        Malformed,
        (3, 12),
        "two nodes",
    );
    refused(
        "graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]",
        Malformed,
        (2, 1),
        "\"2\"",
    );
    refused(
        "graph [ node [ id 1 ] edge [ source 1 ] ]",
        Malformed,
        (1, 23),
        "lacks an end",
    );
    refused("graph [ node [ id 1 id 2 ] ]", Malformed, (1, 24), "twice");
    refused("graph [ node [ id ] ]", Malformed, (1, 16), "no value");
    refused("graph [ node [ id 1 ]", Malformed, (1, 1), "never ends");
    refused("graph [ ] ]", Malformed, (1, 11), "closes nothing");
    refused("graph [\n 1 2\n]", Malformed, (2, 2), "expected a key");
}
