//! JSON of other shapes is read on evidence, or refused.

use outer_rac_formats::{
    ErrorKind::{self, Ambiguous, Malformed, Unsupported},
    read_graph,
};

use super::*;

fn refusal(text: &str) -> ErrorKind {
    read_graph(text.as_bytes(), &keeping())
        .map(|graph| sketch(&graph))
        .unwrap_err()
        .kind()
}

#[test]
fn other_shapes_give_the_same_path() {
    for text in [
        r#"{"a":["b"],"b":["a","c"],"c":["b"]}"#,
        r#"{"a":["b"],"b":["c"]}"#,
        r#"{"graph":{"a":["b"],"b":["c"],"c":[]}}"#,
        r#"{"adjacency":{"a":["b"],"b":["c"]}}"#,
        r#"{"nodes":["a","b","c"],"edges":{"a":["b"],"b":["c"]}}"#,
        r#"{"a":{"b":{"w":1}},"b":{"a":{"w":1},"c":{}},"c":{"b":{}}}"#,
        r#"{"a":{"a":0,"b":2,"c":0.0},"b":{"a":2,"c":1},"c":{"b":1}}"#,
        r#"{"source":["a","b"],"target":["b","c"],"weight":[1,1]}"#,
        r#"{"from":{"0":"a","1":"b"},"to":{"0":"b","1":"c"}}"#,
        r#"{"nodes":["a","b","c"],"matrix":[[0,1,0],[1,0,2],[0,2,0]]}"#,
        r#"{"nodes":["a","b","c"],"adjacency":[[0,1,0],[1,0,1],[0,1,0]]}"#,
        r#"{"nodes":["a","b","c"],"links":[[0,1,0],[1,0,1],[0,1,0]]}"#,
        r#"{"nodes":["a","b","c"],"edges":[["a","b","road"],["b","c","rail"]]}"#,
        r#"[{"src":"a","dst":"b"},{"src":"b","dst":"c"}]"#,
        r#"{"nodes":[{"key":"a"},{"key":"b"},{"key":"c"}],"edges":[{"key":"e","source":"a","target":"b"},{"source":"b","target":"c"}]}"#,
    ] {
        let graph = read(text);
        assert_eq!(sketch(&graph), "a-b b-c", "{text}");
        assert!(graph.dropped().is_empty(), "{text}");
    }
    let triangle = read(r#"{"edges":[[0,1,5],[1,2,1],[2,0,1]]}"#);
    assert_eq!(sketch(&triangle), "0-1 1-2 2-0");
}

#[test]
fn a_vertex_may_have_the_name_of_a_list() {
    let graph = read(r#"{"home":["links","nodes"],"links":["home"],"nodes":[],"edges":[]}"#);
    assert_eq!(sketch(&graph), "home-links home-nodes edges");
}

#[test]
fn lists_that_name_no_key_leave_a_note() {
    let graph = read(r#"{"a":["x","y"],"b":["x","y"]}"#);
    assert_eq!((graph.edges().len(), graph.notes().len()), (4, 1));
}

#[test]
fn doubtful_shapes_are_refused() {
    for (text, kind) in [
        (r#"{"u":["a","a","b"],"v":["x","y","x"]}"#, Ambiguous),
        (r#"{"0":[0,1,1],"1":[1,0,1],"2":[1,1,0]}"#, Ambiguous),
        (r#"{"a":[0,1,1],"b":[1,0,1],"c":[1,1,0]}"#, Ambiguous),
        (
            r#"{"e1":["a","b"],"e2":["b","c"],"e3":["c","a"]}"#,
            Ambiguous,
        ),
        (r#"{"nodes":["a"],"a2":["b"]}"#, Unsupported),
        (r#"{"a":[["b",1]],"b":[]}"#, Malformed),
        (r#"{"columns":["s","t"],"data":[["a","b"]]}"#, Malformed),
        (r#"{"scripts":{"test":"x"},"files":["a"]}"#, Malformed),
        (
            r#"{"nodes":["a","b"],"matrix":[[0,1,0],[1,0,1],[0,1,0]]}"#,
            Malformed,
        ),
        (r#"{"nodes":["a","b"],"arcs":[["a","b"]]}"#, Unsupported),
        (
            r#"{"nodes":[{"id":"a","children":["b"]},{"id":"b"}]}"#,
            Unsupported,
        ),
        (
            r#"[{"subject":"a","object":"b"},{"subject":"b","object":"c"}]"#,
            Unsupported,
        ),
        (
            r#"{"nodes":["a","b","c"],"edges":[["a","b","c"]]}"#,
            Ambiguous,
        ),
    ] {
        assert_eq!(refusal(text), kind, "{text}");
    }
}

#[test]
fn each_reading_of_triples_leads_to_its_graph() {
    let text = r#"{"edges":[["a","knows","b"]]}"#;
    let error = read_graph(text.as_bytes(), &keeping()).unwrap_err();
    let found = error.readings().iter().map(|reading| {
        let mut options = keeping();
        reading.settings.iter().for_each(|s| s.apply(&mut options));
        links(&read_with(text, &options)).concat()
    });
    assert_eq!(
        Vec::from_iter(found),
        ["a-b label=knows", "a-knows label=b"]
    );
}

#[test]
fn ends_in_networkx_cytoscape_data_are_values() {
    let graph = read(
        r#"{"data":[],"directed":false,"multigraph":false,"elements":{"nodes":[
            {"data":{"id":"(0, 1)","value":[0,1],"name":"(0, 1)"}},
            {"data":{"id":"-1","value":-1,"name":"-1"}},{"data":{"id":"5","value":4,"name":"4"}},
            {"data":{"id":"6","value":5,"name":"5"}}],"edges":[{"data":{"source":[0, 1],"target":-1}},
            {"data":{"source":4,"target":5}}]}}"#,
    );
    assert_eq!(sketch(&graph), "(0, 1)--1 5-6");
}

#[test]
fn an_attribute_named_data_may_hold_anything() {
    for data in [
        r#"{"id":null}"#,
        r#"{"source":{"x":1},"id":{}}"#,
        r#"{"target":"b"}"#,
        "[1]",
    ] {
        let graph = kept(&format!(
            r#"{{"nodes":[{{"data":{data},"id":"a"}},{{"id":"b"}}],
                "links":[{{"data":{data},"source":"b","target":"a"}}]}}"#
        ));
        assert_eq!(nodes(&graph)[0], format!("a data={data}"));
        assert_eq!(links(&graph), [format!("b-a data={data}")]);
    }
}
