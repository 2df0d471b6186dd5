//! What each reader keeps.

use outer_rac_formats::{ErrorKind, GraphBuilder, GraphError, Value, ValueKind, read_graph};

use super::*;

#[test]
fn nothing_is_kept_unasked() {
    let text = "digraph { a [color=red]; a -> b -> a -> a }";
    assert_eq!(
        (nodes(&read(text)), links(&read(text))),
        (vec!["a".into(), "b".into()], vec!["a-b".into()])
    );
    assert_eq!(links(&kept(text)), ["a>b", "b>a", "a>a"]);
    assert_eq!(
        (kept(text).edges(), kept(text).dropped()),
        (read(text).edges(), read(text).dropped())
    );
}

#[test]
fn dot_defaults_follow_their_scopes() {
    let graph = kept(
        r#"digraph G { rankdir=LR; a; node [color=red]; edge [w=1]; b
            subgraph s { node [shape=box]; edge [w=2]; label=inner; c -> a }
            node [color=blue]; subgraph s { d }; e [color=""]
            a -> { edge [w=3]; b -> d } -> e [k="v w"]; a [pos="1,2", z=9]
            subgraph cluster_x { f } }"#,
    );
    assert_eq!(
        nodes(&graph),
        [
            "a z=9",
            "b color=red",
            "c color=red shape=box",
            "d color=blue shape=box",
            "e",
            "f cluster=cluster_x color=blue"
        ]
    );
    assert_eq!(
        links(&graph),
        [
            "c>a w=2",
            "b>d w=3",
            "a>b k=v w w=1",
            "a>d k=v w w=1",
            "b>e k=v w w=1",
            "d>e k=v w w=1"
        ]
    );
    assert_eq!(pairs(graph.attributes()), " name=G rankdir=LR");
}

#[test]
fn dot_edges_have_ports_and_labels_with_names() {
    let graph =
        kept(r#"digraph { edge [label="\E:\T\n&rarr;"]; a:p:ne -> b:s; b -> c [label=""] }"#);
    assert_eq!(
        links(&graph),
        ["a>b headport=s label=a->b:a\n→ tailport=p:ne", "b>c"]
    );
}

#[test]
fn a_strict_graph_merges_its_repeats() {
    let graph = kept("strict graph { a -- b [x=1, y=1]; b -- a [y=2] }");
    assert_eq!(links(&graph), ["a-b x=1 y=2"]);
}

#[test]
fn a_bare_dot_name_is_shown_as_graphviz_shows_it() {
    let graph = read(r#"graph { "Load\ndata"; "5 &euro;"; "x\ly" [label="<\N>"]; "a\\b" }"#);
    assert_eq!(shown(&graph), ["Load\ndata", "5 €", "<x\ny>", "a\\b"]);
    assert_eq!(graph.id(0), "Load\\ndata");
}

#[test]
fn entities_are_those_of_html_4() {
    let text = "&rarr;&euro;&ndash;&OElig;&thetasym;&Omega;&hArr;&diams;&yuml;&Sigmaf;&ALPHA;";
    let expected = ["→€–ŒϑΩ⇔♦ÿ&Sigmaf;&ALPHA;"];
    assert_eq!(
        shown(&read(format!("graph {{ a [label=\"{text}\"] }}"))),
        expected
    );
    assert_eq!(
        shown(&read(format!("graph [ node [ id 1 label \"{text}\" ] ]"))),
        expected
    );
}

#[test]
fn invisible_edges_count_and_leave_a_note() {
    let graph = read("graph { a -- b; edge [style=invis]; b -- c -- d; d -- e [style=bold] }");
    assert_eq!(graph.edges().len(), 4);
    assert!(graph.notes()[0].starts_with("2 edges have style=invis"));
    assert!(read("graph { a [style=invis]; a -- b }").notes().is_empty());
}

#[test]
fn untyped_values_are_numbers_only_if_all_of_them_are() {
    let graph = kept("graph { a [zip=12, n=1, label=7]; b [zip=\"007\", n=2.5] }");
    let kinds =
        ["zip", "n", "label"].map(|name| graph.vertex_attributes(0).get(name).unwrap().kind());
    assert_eq!(
        kinds,
        [ValueKind::Text, ValueKind::Integer, ValueKind::Text]
    );
}

#[test]
fn graphml_has_types_defaults_and_directions_for_each_edge() {
    let graph = kept(
        r#"<graphml><key id="c" for="node" attr.name="color"><default>red</default></key>
          <key id="c" for="edge" attr.name="w" attr.type="double"><default>1</default></key>
          <key id="ok" attr.type="boolean"/><key id="x" for="node"/>
          <graph edgedefault="directed"><data key="ok">1</data>
          <node id="a"><data key="x">3</data></node><node id="b"><data key="c">tan</data></node>
          <edge id="e" source="a" target="b"><data key="c"> +.5 </data></edge>
          <edge source="b" target="a" directed="false"><data key="free">x</data></edge>
          </graph></graphml>"#,
    );
    assert_eq!(nodes(&graph), ["a color=red", "b color=tan"]);
    assert_eq!(links(&graph), ["a>b id=e w=0.5", "b-a free=x w=1"]);
    assert_eq!(graph.attributes().get("ok"), Some(true.into()));
    assert_eq!(
        graph.link_attributes(1).get("w").unwrap().kind(),
        ValueKind::Real
    );
}

#[test]
fn gml_lists_give_dotted_names_and_repeated_keys_a_list() {
    let graph = kept(
        r##"Creator "x" graph [ directed 1 year 1999 node [ id 1 tag "a" tag 2 geo [ lat 5.E1 ]
            graphics [ x 1 y 2 fill "#FF0000" ] ] edge [ source 1 target 1 directed 0 label "l" ] ]"##,
    );
    assert_eq!(
        nodes(&graph),
        [r#"1 geo.lat=50.0 graphics.fill=#FF0000 tag=["a",2]"#]
    );
    assert_eq!(links(&graph), ["1-1 label=l"]);
    assert_eq!(pairs(graph.attributes()), " year=1999");
}

#[test]
fn the_json_dialects_give_the_same_attributes() {
    for text in [
        r#"{"graph":{"g":1},"nodes":[{"id":"a","c":"red","x":1,"y":2},{"id":"b","c":null}],
            "links":[{"source":"a","target":"b","w":[1, NaN]}],"directed":true}"#,
        r#"{"data":{"g":1},"directed":true,"elements":{"nodes":[{"data":{"id":"a","c":"red"},
            "selected":false},{"data":{"id":"b"}}],"edges":[{"data":{"source":"a","target":"b","w":[1,NaN]}}]}}"#,
        r#"{"attributes":{"g":1},"options":{"type":"mixed"},"nodes":[{"key":"a","attributes":
            {"c":"red","x":0,"y":0}},{"key":"b"}],"edges":[{"source":"a","target":"b","attributes":{"w":[1,NaN]}}]}"#,
        r#"{"graph":{"metadata":{"g":1},"nodes":{"a":{"metadata":{"c":"red"}},"b":{}},
            "edges":[{"source":"a","target":"b","directed":true,"metadata":{"w":[1,NaN]}}]}}"#,
        r#"{"directed":true,"graph":{"g":1},"nodes":[{"id":"a","c":"red"},{"id":"b"}],
            "adjacency":[[{"id":"b","w":[1,NaN]}],[]]}"#,
        r#"{"directed":true,"graph":{"g":1},"nodes":[{"id":"a","c":"red"},"b"],"edges":[["a","b",{"w":[1,NaN]}]]}"#,
    ] {
        let graph = kept(text);
        assert_eq!(nodes(&graph), ["a c=red", "b"], "{text}");
        assert_eq!(links(&graph), ["a>b w=[1,\"NaN\"]"], "{text}");
        assert_eq!(pairs(graph.attributes()), " g=1", "{text}");
    }
}

#[test]
fn names_that_look_alike_leave_one_note() {
    let note = |names: &str| read(format!("graph {{ {names} }}")).notes().join("|");
    for (names, words) in [
        ("gas \"gas\u{a0}\"", "no-break"),
        ("\"a b\" \"a\u{202f}b\"", "no-break"),
        ("ＡＢ１ AB1", "full-width"),
        ("ｶﾞ ガ", "full-width"),
        ("e\u{301} é", "accents"),
        ("ab a\u{200b}b", "invisible"),
        ("Ａb Aｂ 1 １", "1 more such pair"),
    ] {
        assert!(
            note(names).contains(words) && !note(names).contains('|'),
            "{names}"
        );
    }
    assert_eq!(note("x² x2 é e \"a\u{a0}b\" ab Ａ"), "");
}

#[test]
fn columns_are_found_in_any_letter_case() {
    let graph = kept("graph { a [Team=x, team=y, Age=3]; a -- b [w=2]; a -- c; c [label=C] }");
    let column = |name| -> Vec<_> {
        let values = graph.vertex_column(name).unwrap().into_iter();
        values
            .map(|v| v.map_or("-".into(), |v| v.to_string()))
            .collect()
    };
    assert_eq!(column("team"), ["y", "-", "-"]);
    assert_eq!(column("age"), ["3", "-", "-"]);
    assert_eq!(column("degree"), ["2", "1", "1"]);
    assert_eq!(column("id"), ["a", "b", "c"]);
    assert_eq!(graph.link_column("W").unwrap(), [Some(2.into()), None]);
    let error = graph.link_column("weight").unwrap_err().to_string();
    assert_eq!(
        error,
        "no edge has the attribute \"weight\"; choose from \"w\""
    );
}

#[test]
fn a_graph_is_built_in_memory() {
    let mut builder = GraphBuilder::new();
    let [a, b, again] = ["a", "b", "a"].map(|id| builder.vertex(id).unwrap());
    assert_eq!(
        builder.link([a, 2], true),
        Err(GraphError::MissingVertex(2))
    );
    let link = builder.link([b, again], true).unwrap();
    builder.link([a, b], false).unwrap();
    builder.link_attribute(link, "w", 1);
    builder.link_attribute(link, "w", f64::NEG_INFINITY);
    builder.vertex_attribute(b, "label", "B");
    builder.vertex_attribute(a, "tags", Value::nested("[ 1, \"x\" ]"));
    let graph = builder.finish();
    assert_eq!(links(&graph), ["b>a w=-Infinity", "a-b"]);
    assert_eq!(
        (sketch(&graph), shown(&graph).concat()),
        ("b-a".into(), "aB".into())
    );
    assert_eq!(nodes(&graph)[0], "a tags=[1,\"x\"]");
    assert_eq!(Value::nested("[1] x").kind(), ValueKind::Text);
}

#[test]
fn a_petgraph_graph_with_gaps_keeps_its_links() {
    let mut source = petgraph::stable_graph::StableDiGraph::new();
    let [gone, a, b] = ["gone", "a", "b"].map(|name| source.add_node(name));
    source.extend_with_edges([(gone, a, ()), (b, a, ()), (b, b, ())]);
    source.remove_node(gone);
    let graph = Graph::from_petgraph(&source, |(_, name)| name).unwrap();
    assert_eq!(links(&graph), ["b>a", "b>b"]);
}

#[test]
fn defaults_cannot_expand_without_limit() {
    let many = |each: fn(u32) -> String| String::from_iter((0..10_000).map(each));
    let (keys, ids) = (many(|k| format!("k{k}=1 ")), many(|v| format!("{v} ")));
    let declarations = many(|k| format!("<key id='k{k}'><default>1</default></key>"));
    let members = many(|v| format!("<node id='{v}'/>"));
    for text in [
        format!("graph {{ node [{keys}] {ids} }}"),
        format!("graph {{ a -- {{{ids}}} [{keys}] }}"),
        format!("<graphml>{declarations}<graph>{members}</graph></graphml>"),
    ] {
        let error = read_graph(text.as_bytes(), &keeping()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
    }
}
