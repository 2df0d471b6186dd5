//! JSON in all its dialects.

use outer_rac_formats::{
    ErrorKind::{Ambiguous, Malformed, Unsupported},
    LinkEnds,
};
use rac_verify::IBig;

use crate::support::*;

#[test]
fn the_dialects_give_the_same_graph() {
    for text in [
        r#"{"nodes":[{"id":"a"},{"id":"b"}],"edges":[{"source":"a","target":"b"}]}"#,
        r#"{"links":[{"source":"a","target":"b","w":NaN}],"nodes":[{"id":"a"},{"id":"b"}]}"#,
        r#"{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":0,"target":1}]}"#,
        r#"{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"a","target":"b"}]}"#,
        r#"{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":0,"target":1}]}"#,
        r#"{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":{"id":"a"},"target":{"index":1}}]}"#,
        r#"{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b"}],[{"id":"a"}]]}"#,
        r#"{"nodes":["a","b"],"edges":[["a","b",1.5]]}"#,
        r#"{"nodes":[{"id":"a","source":null,"data":{"id":1}},{"id":"b"}],"edges":[{"from":"a","to":"b"}]}"#,
        r#"{"graph":{"nodes":{"a":{},"b":{}},"edges":[{"source":"a","target":"b"}]}}"#,
        r#"[{"source":"a","target":"b"}]"#,
        r#"[{"data":{"source":"a","target":"b"}},{"data":{"id":"a"}},{"data":{"id":"b"}}]"#,
        r#"{"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"\u0062"}}],
            "edges":[{"data":{"id":"e","source":"a","target":"b"}}]}}"#,
    ] {
        let graph = read(text);
        assert_eq!(sketch(&graph), "a-b", "{text}");
        assert!(
            graph.dropped().is_empty() && graph.notes().is_empty(),
            "{text}"
        );
    }
}

#[test]
fn ids_may_be_numbers_tuples_or_missing() {
    let numbers = r#"{"nodes":[{"id":1},{"id":0},{"id":2}],"links":[{"source":0,"target":"2"}]}"#;
    assert_eq!(sketch(&read(numbers)), "0-2 1");
    let tuples =
        r#"{"nodes":[{"id":[0, "a b"]},{"id":[1]}],"links":[{"source":[0,"a b"],"target":[ 1 ]}]}"#;
    assert_eq!(sketch(&read(tuples)), "[0,\"a b\"]-[1]");
    let twins = read(r#"{"nodes":[{"name":"\ud83d\ude00"},{"name":"😀"}],"links":[[0,1]]}"#);
    assert_eq!(
        (sketch(&twins), shown(&twins)),
        ("0-1".into(), vec!["😀".into(); 2])
    );
}

#[test]
fn links_that_may_be_indices_name_the_flag() {
    let text = r#"{"nodes":[{"id":1},{"id":2}],"links":[{"source":0,"target":1}]}"#;
    refused(text, Ambiguous, (1, 49), "--link-ends index");
    let by_index = options(|o| o.link_ends = Some(LinkEnds::Index));
    assert_eq!(sketch(&read_with(text, &by_index)), "1-2");
}

fn node(x: &str, y: &str) -> String {
    format!("{{\"nodes\":[{{\"id\":0,\"x\":{x},\"y\":{y}}}],\"edges\":[]}}")
}

#[test]
fn coordinates_are_read_exactly_as_typed() {
    for (x, y, expected, scale) in [
        ("0.1", "\"1/3\"", [3, 10], 30),
        ("-2.50", "1E+2", [-25, 1000], 10),
        ("1.0", "\"-0\"", [1, 0], 1),
        ("\"1/-2\"", "125e-2", [-50, 125], 100),
        (
            "0.30000000000000004",
            "0",
            [30_000_000_000_000_004, 0],
            10i64.pow(17),
        ),
        (
            "-9223372036854775808",
            "9007199254740993",
            [i64::MIN, (1 << 53) + 1],
            1,
        ),
    ] {
        assert_eq!(points(&node(x, y)), [expected]);
        assert_eq!(read_with(node(x, y), &placed()).scale(), IBig::from(scale));
    }
    for bad in [
        "\"1/0\"", "\"\"", "\"1_0\"", "\"0x1\"", "\"1e\"", "\"--1\"", "NaN", "true",
    ] {
        refused_with(
            &node(bad, "0"),
            &placed(),
            Malformed,
            (1, 23),
            "not a finite number",
        );
        assert_eq!(read(node(bad, "0")).drawing(), None);
    }
}

#[test]
fn cytoscape_has_y_down_and_networkx_up() {
    let text = r#"[{"data":{"id":"a"},"position":{"x":1,"y":2}},{"id":"b","pos":[3,4]}]"#;
    assert_eq!(points(text), [[1, -2], [3, 4]]);
}

#[test]
fn only_our_own_version_is_checked() {
    refused(
        r#"{"format":"outer-rac","version":2,"nodes":7}"#,
        Unsupported,
        (1, 33),
        "newer",
    );
    assert_eq!(sketch(&read(r#"{"version":7,"nodes":["a"]}"#)), "a");
}

#[test]
fn faults_are_placed() {
    refused("{\"nodes\":[\n\"a\",]}", Malformed, (2, 5), "found \"]\"");
    refused("{\"nodes\":[\"a\"", Malformed, (1, 14), "ends where");
    refused("{nodes: []}", Malformed, (1, 2), "double quotes");
    refused(r#"{"nodes":["\ud83d"]}"#, Malformed, (1, 12), "escape");
    refused(r#"{"nodes":["a","a"]}"#, Malformed, (1, 15), "two nodes");
    refused(
        r#"{"nodes":["a"],"edges":[["a","b"]]}"#,
        Malformed,
        (1, 30),
        "\"b\"",
    );
    refused(
        r#"{"nodes":["a"],"edges":[{"source":"a"}]}"#,
        Malformed,
        (1, 25),
        "lacks an end",
    );
    refused(
        r#"{"edges":[],"links":[]}"#,
        Malformed,
        (1, 21),
        "second list",
    );
    refused(r#"{"name":"package"}"#, Malformed, (1, 1), "no \"nodes\"");
    refused_with(
        r#"{"nodes":[{"id":"a","x":1}]}"#,
        &placed(),
        Malformed,
        (1, 11),
        "no position",
    );
}
