//! Graphviz and networkx read the attributes and bends that we write.

use fixtures::Rng;
use outer_rac_formats::look::Colour;
use serde_json::{Value, json};

use super::{
    writing::{MACHINE, random_multigraph},
    *,
};
use crate::peers::run;

#[test]
#[ignore = "needs Graphviz"]
fn neato_keeps_our_bends_and_draws_the_arrowheads() {
    let graph = kept(MACHINE);
    let drawing = with_bends(&graph);
    let text = written(Format::Dot, &graph, Some(&drawing));
    let back = read_with(run("neato", &["-n2", "-Tdot"], &text), &everything());
    let points = |drawing: &Drawing| {
        let mut points = Vec::from_iter(drawing.subdivided().points());
        points.sort();
        points
    };
    assert_eq!(points(back.drawing().unwrap()), points(&drawing));
    // The background, and a head for each link but the one with dir=none.
    let svg = run("neato", &["-n2", "-Tsvg"], &text);
    assert_eq!(svg.matches("<polygon").count(), graph.links().len());
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_opens_our_gml_and_dot_whatever_the_attributes() {
    let mut rng = Rng(7);
    for _ in 0..150 {
        let graph = random_multigraph(&mut rng);
        let drawing = with_bends(&graph);
        let converted = run("gml2gv", &[], &written(Format::Gml, &graph, Some(&drawing)));
        assert!(converted.contains("0.0,0.0"), "{converted}");
        let dot = written(Format::Dot, &graph, Some(&drawing));
        let counts = run(
            "gvpr",
            &[r#"BEG_G { printf("%d %d", nNodes($G), nEdges($G)) }"#],
            &dot,
        );
        assert_eq!(
            counts,
            format!("{} {}", graph.vertex_count(), graph.links().len()),
            "{dot}"
        );
    }
}

#[test]
#[ignore = "needs Graphviz"]
fn our_colours_are_those_of_graphviz() {
    let shades = include_str!("../../../src/look/x11_shades.txt").lines();
    let stems = shades.filter_map(|line| line.split(' ').next());
    let shades = stems.flat_map(|stem| ["", "1", "2", "3", "4"].map(|n| format!("{stem}{n}")));
    let greys = (0..=100).map(|n| format!("gray{n}"));
    let others = [
        "grey",
        "navyblue",
        "lightslateblue",
        "crimson",
        "0.3 0.6 0.9",
        ".9,1,.5",
    ];
    let names: Vec<String> = shades
        .chain(greys)
        .chain(others.map(String::from))
        .collect();
    let nodes = names
        .iter()
        .map(|name| format!("\"{name}\" [color=\"{name}\"]"));
    let text = format!("graph {{ {} }}", String::from_iter(nodes));
    let drawn: Value = serde_json::from_str(&run("dot", &["-Tjson"], &text)).unwrap();
    for (index, vertex) in kept(&text).look().vertices.iter().enumerate() {
        let Colour([r, g, b]) = vertex.colour.unwrap();
        let theirs = &drawn["objects"][index]["_draw_"][0]["color"];
        assert_eq!(
            theirs,
            &format!("#{r:02x}{g:02x}{b:02x}"),
            "{}",
            names[index]
        );
    }
}

#[test]
#[ignore = "needs Python with networkx"]
fn networkx_reads_the_same_multigraph() {
    let graph = kept(MACHINE);
    let script = "import json, sys, networkx as nx
g = getattr(nx, 'read_' + sys.argv[1])(sys.stdin.buffer)
edges = [d for *_, d in g.edges(data=True)]
print(json.dumps([g.is_directed(), len(edges), nx.number_of_selfloops(g),
    sorted(d['label'] for d in edges if 'label' in d), sum(d.get('weight', 0) for d in edges)]))";
    for format in [Format::GraphMl, Format::Gml] {
        let text = written(format, &graph, Some(&with_bends(&graph)));
        let found = run("python3", &["-c", script, format.name()], &text);
        let found: Value = serde_json::from_str(&found).unwrap();
        assert_eq!(found, json!([true, 6, 1, ["start", "stop", "tick"], 2]));
    }
}

#[test]
#[ignore = "needs the shared data, Graphviz"]
fn real_files_keep_their_links_in_every_format() {
    let folder = fixtures::data_dir().join("formats");
    let kinds = ["dot", "gml", "graphml", "json"].map(|kind| folder.join(kind).read_dir().unwrap());
    let paths: Vec<_> = kinds
        .into_iter()
        .flatten()
        .map(|entry| entry.unwrap().path())
        .collect();
    assert!(paths.len() > 30);
    for path in paths {
        let graph = read_all(std::fs::read(&path).unwrap(), &keeping())
            .remove(0)
            .unwrap();
        let drawing = on_a_parabola(&graph);
        for format in KEEPING_FORMATS {
            let text = written(format, &graph, Some(&drawing));
            let back = read_with(&text, &everything());
            let summary = |graph: &Graph| {
                let links = graph.look().links.into_iter();
                let links = links.filter(|l| l.head || l.tail || !l.label.is_empty());
                let mut links =
                    Vec::from_iter(links.map(|l| (l.ends, l.head, l.tail, l.label.len())));
                links.sort();
                (
                    shown(graph),
                    graph.dropped().loops,
                    graph.dropped().repeats,
                    links,
                )
            };
            assert_eq!(summary(&back), summary(&graph), "{path:?} as {format}");
            assert_eq!(back.drawing(), Some(&drawing), "{path:?} as {format}");
            match format {
                Format::Gml => drop(run("gml2gv", &[], &text)),
                Format::Dot => drop(run("nop", &[], &text)),
                _ => {}
            }
        }
    }
}
