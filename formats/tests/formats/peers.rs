//! Graphviz, networkx and nauty read what we write, and we read what they write.

use std::{
    io::Write,
    process::{Command, Stdio},
};

use outer_rac_formats::{Format, Graph, ReadOptions};
use rac_verify::Drawing;
use serde_json::{Value, json};

use crate::{dot::GRAMMAR, support::*};

pub fn run(program: &str, arguments: &[&str], input: &str) -> String {
    let mut command = Command::new(program);
    command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped());
    let mut child = command
        .spawn()
        .unwrap_or_else(|error| panic!("{program}: {error}"));
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input.as_bytes()).unwrap());
        child.wait_with_output().unwrap()
    });
    assert!(output.status.success(), "{program} refused\n{input}");
    String::from_utf8(output.stdout).unwrap()
}

/// A star whose ids are awkward for every format.
fn awkward_star() -> (Graph, Drawing) {
    let edges: Vec<_> = (1..AWKWARD.len() as u32).map(|v| [0, v]).collect();
    let points = (0..AWKWARD.len() as i64)
        .map(|v| [v * 70, v * v * 9])
        .collect();
    let graph = Graph::named(AWKWARD, edges.clone()).unwrap();
    (graph, Drawing::from_i64(points, edges).unwrap())
}

fn sorted(edges: &[[u32; 2]]) -> Vec<[u32; 2]> {
    let mut edges: Vec<_> = edges.iter().map(|&[a, b]| [a.min(b), a.max(b)]).collect();
    edges.sort();
    edges
}

#[test]
#[ignore = "needs Graphviz"]
fn neato_reproduces_our_positions() {
    for (graph, drawing) in [example(), awkward_star()] {
        let laid_out = run(
            "neato",
            &["-n", "-Tdot"],
            &written(Format::Dot, &graph, Some(&drawing)),
        );
        let back = read_with(&laid_out, &placed());
        assert_eq!(unordered(&back), unordered(&graph));
        let nodes = |graph: &Graph, drawing: &Drawing| {
            let node = |v| {
                (
                    graph.id(v).into_owned(),
                    graph.display_name(v).into_owned(),
                    drawing.point(v),
                )
            };
            vertices(graph)
                .map(node)
                .collect::<std::collections::BTreeSet<_>>()
        };
        assert_eq!(
            nodes(&back, back.drawing().unwrap()),
            nodes(&graph, &drawing)
        );
    }
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_agrees_on_the_grammar_and_takes_long_names() {
    let long = Graph::named(["é\"".repeat(9000), "b".into()], vec![[0, 1]]).unwrap();
    let long = written(Format::Dot, &long, None);
    let listing = r#"N { printf("%s\t%s\n", $.name, $.name) }
                     E { printf("%s\t%s\n", $.tail.name, $.head.name) }"#;
    let plain_pairs =
        options(|o| (o.format, o.delimiter) = (Some(Format::Tsv), "tab".parse().ok()));
    for text in GRAMMAR.map(|case| case.0).into_iter().chain([&*long]) {
        let theirs = read_with(run("gvpr", &[listing], text), &plain_pairs);
        assert_eq!(unordered(&read(text)), unordered(&theirs), "{text}");
    }
}

fn through_networkx(format: Format, text: &str) -> (Vec<Value>, Vec<[u32; 2]>) {
    let output = run(
        "python3",
        &["-c", include_str!("read_back.py"), format.name()],
        text,
    );
    let mut found: Value = serde_json::from_str(&output).unwrap();
    let edges: Vec<[u32; 2]> = serde_json::from_value(found["edges"].take()).unwrap();
    (
        serde_json::from_value(found["nodes"].take()).unwrap(),
        sorted(&edges),
    )
}

#[test]
#[ignore = "needs Python with networkx"]
fn networkx_reads_our_drawings() {
    let (graph, drawing) = awkward_star();
    for format in [Format::Json, Format::Contest, Format::GraphMl, Format::Gml] {
        let (nodes, edges) = through_networkx(format, &written(format, &graph, Some(&drawing)));
        assert_eq!(
            (nodes.len(), edges),
            (graph.vertex_count(), sorted(graph.edges()))
        );
        for ((node, name), [x, y]) in nodes.iter().zip(AWKWARD).zip(drawing.points_i64().unwrap()) {
            assert_eq!(
                node["point"],
                json!([x, if format == Format::Gml { -y } else { *y }])
            );
            let forbidden_in_xml = name.contains(['\0', '\u{1b}', '\u{ffff}']);
            if format != Format::GraphMl || !forbidden_in_xml {
                assert_eq!(node["shown"], name, "{format}");
            }
        }
    }
}

#[test]
#[ignore = "needs Python with networkx"]
fn networkx_reads_our_plain_graphs() {
    let graph = Graph::numbered(70, (1..70).map(|v| [v / 3, v]).collect()).unwrap();
    for format in [Format::EdgeList, Format::Graph6, Format::Sparse6] {
        let (nodes, edges) = through_networkx(format, &written(format, &graph, None));
        assert_eq!((nodes.len(), edges), (70, sorted(graph.edges())));
    }
}

#[test]
#[ignore = "needs nauty"]
fn our_lines_are_nautys_byte_for_byte() {
    for n in ["1", "2", "4", "7", "8"] {
        let [dense, sparse] = ["-qg", "-qs"].map(|flags| run("nauty-geng", &[flags, n], ""));
        for (from, format, to) in [
            (&dense, Format::Sparse6, &sparse),
            (&sparse, Format::Graph6, &dense),
        ] {
            let graphs = read_all(from, &ReadOptions::default()).into_iter();
            let ours: String = graphs.map(|g| written(format, &g.unwrap(), None)).collect();
            assert!(ours == *to, "{format} on {n} vertices");
        }
    }
}
