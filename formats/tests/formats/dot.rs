//! DOT.

use outer_rac_formats::ErrorKind::{Ambiguous, Malformed};

use crate::support::*;

/// Graphs and their edges. `peers` checks the same against Graphviz.
pub const GRAMMAR: [(&str, &str); 14] = [
    ("graph{a--b--c}", "a-b b-c"),
    ("STRICT DiGraph \"g\" { a -> b; b -> a; c }", "a-b c"),
    ("graph { {a b} -- {c; d} }", "a-c a-d b-c b-d"),
    ("graph { a -- {b -- {c}} -- d }", "b-c a-b a-c b-d c-d"),
    (
        "graph { subgraph s {a} subgraph s {b} c -- subgraph s {} }",
        "c-a c-b",
    ),
    (
        "graph { subgraph t { subgraph s {a} } c -- subgraph s {b} }",
        "c-b a",
    ),
    ("graph { a, b -- c }", "a-c b-c"),
    ("graph { a -- {} -- b }", "a b"),
    ("graph { a:p:ne -- b:\"q r\" [w=1, x=2; y=3][z=4] }", "a-b"),
    (
        "graph { \"a\" + /* c */ \"b\" -- \"c\\\nd\" -- \"e\\\"f\" }",
        "ab-cd cd-e\"f",
    ),
    (
        "graph { <a<b>c</b>> -- \"node\" -- -.5 -- 1. -- é_1 }",
        "a<b>c</b>-node node--.5 -.5-1. 1.-é_1",
    ),
    (
        "# 1 \"x\"\n/* graph { */ graph { // a -- c\n a -- b }",
        "a-b",
    ),
    (
        "graph { x = y; graph [a=b] node [c=d] edge [e=f] \"a\" -- a -- b }",
        "a-b",
    ),
    ("graph { \"a\\\\\" -- \"{\" }", "a\\\\-{"),
];

#[test]
fn the_whole_grammar_is_read() {
    for (text, expected) in GRAMMAR {
        assert_eq!(sketch(&read(text)), expected, "{text}");
    }
}

#[test]
fn labels_become_plain_text() {
    let graph = read(
        r#"graph G {
            a; node [label="\G:\N"]; b; { node [label=inner]; c; a }; d
            e [label="one\ltwo\l"]; f [label="&auml;&Omega;&#8364; & \\n"]
            g [label="<p> x|{y|\|}"]; g [shape=Mrecord]
            h [label=<<table><tr><td>1</td><td><b>2</b>3</td></tr><tr><td>&lt;</td></tr></table>>]
            i [label=""]; a -- b [label=road]
        }"#,
    );
    let expected = [
        "a",
        "G:b",
        "inner",
        "G:d",
        "one\ntwo",
        "äΩ€ & \\n",
        "x | y | |",
        "1 23\n<",
        "",
    ];
    assert_eq!(shown(&graph), expected);
}

#[test]
fn positions_are_exact_with_y_up() {
    assert_eq!(
        points("graph { a [pos=\"1.5,2!\"] b [pos=\"-1e1, 0\"] }"),
        [[15, 20], [-100, 0]]
    );
    let routed = "graph { node [pos=\"0,0\"] a -- b [pos=\"0,0 1,1 2,2 3,3\"] }";
    assert!(read_with(routed, &placed()).notes()[0].contains("straight"));
    refused_with(
        "graph {\na [pos=\"0,0\"]\n b }",
        &placed(),
        Malformed,
        (3, 2),
        "no position",
    );
    refused_with(
        "graph { a [pos=\"1,2,3\"] }",
        &placed(),
        Malformed,
        (1, 16),
        "plane",
    );
}

#[test]
fn graphs_before_a_broken_one_are_kept() {
    let results = read_all("graph {a}\n\ndigraph {b->c}\ngraph {", &options(|_| {}));
    let [Ok(first), Ok(second), Err(error)] = &results[..] else {
        panic!("{results:?}");
    };
    assert_eq!(
        (sketch(first), sketch(second), second.line()),
        ("a".into(), "b-c".into(), 3)
    );
    assert_eq!(
        (second.dropped().directions, error.location().unwrap().line),
        (1, 4)
    );
}

#[test]
fn faults_are_placed() {
    refused("graph {\n a -> b }", Malformed, (2, 4), "-> in a digraph");
    refused("graph { a -- ; }", Malformed, (1, 14), "end the edge");
    refused("graph { a -- \"b }", Malformed, (1, 14), "never ends");
    refused("graph { a /* b }", Malformed, (1, 11), "never ends");
    refused("graph { a [b] }", Malformed, (1, 13), "\"=\"");
    refused("graph { a -- 2b }", Ambiguous, (1, 14), "double quotes");
    refused("graph { a-b }", Malformed, (1, 10), "double quotes");
    refused("graph { a } }", Malformed, (1, 13), "\"graph\"");
    refused("graph my graph {\na -- b\n}", Malformed, (1, 10), "\"{\"");
}
