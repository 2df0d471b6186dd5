//! What each writer keeps, and what it says of the rest.

use fixtures::Rng;
use outer_rac_formats::{Changes, GraphBuilder, Value, Warning, write_drawing, write_positions};
use serde_json::json;

use super::*;

/// Names that some format needs for itself, or cannot spell.
const NAMES: [&str; 30] = [
    "id",
    "x",
    "X",
    "y",
    "pos",
    "position",
    "label",
    "Label",
    "name",
    "source",
    "target",
    "from",
    "directed",
    "bends",
    "data",
    "graphics",
    "graphics.x",
    "node",
    "type",
    "width",
    "color",
    "shape",
    "comment",
    "engine",
    "outerRacId",
    "URL",
    "a b",
    "a_b",
    "",
    "é\\",
];

fn random_value(rng: &mut Rng) -> Value<'static> {
    match rng.below(7) {
        0 => (rng.below(9) as i64 - 4).into(),
        1 => [0.5, -1e300, 2.0][rng.below(3)].into(),
        2 => Value::nested(["[1,\"a\"]", "[2]", "{\"id\":null,\"x\":1,\"y\":1}"][rng.below(3)]),
        3 => ["record", "outer-rac x"][rng.below(2)].into(),
        _ => AWKWARD[1 + rng.below(AWKWARD.len() - 1)].into(),
    }
}

pub fn random_multigraph(rng: &mut Rng) -> Graph {
    let (mut builder, directed) = (GraphBuilder::new(), rng.below(2) == 0);
    let name = |rng: &mut Rng| NAMES[rng.below(NAMES.len())];
    let mut known = Vec::new();
    for _ in 0..=rng.below(5) {
        let vertex = builder.vertex(AWKWARD[rng.below(AWKWARD.len())]).unwrap();
        known.push(vertex);
        (0..rng.below(4))
            .for_each(|_| builder.vertex_attribute(vertex, name(rng), random_value(rng)));
    }
    for _ in 0..rng.below(8) {
        let ends = [(); 2].map(|()| known[rng.below(known.len())]);
        let link = builder.link(ends, directed).unwrap();
        (0..rng.below(3)).for_each(|_| builder.link_attribute(link, name(rng), random_value(rng)));
    }
    (0..rng.below(3)).for_each(|_| builder.graph_attribute(name(rng), random_value(rng)));
    builder.finish()
}

fn write(format: Format, graph: &Graph, drawing: &Drawing) -> (String, Option<Changes>) {
    let mut out = Vec::new();
    let warnings = write_drawing(&mut out, format, graph, drawing, "grid").unwrap();
    let changes = warnings.into_iter().find_map(|warning| match warning {
        Warning::Changed(changes) => Some(changes),
        _ => None,
    });
    (String::from_utf8(out).unwrap(), changes)
}

/// Whether each value is there under its name, or under one that the writer announced.
fn holds(back: Attributes<'_>, given: Attributes<'_>, renamed: &[[String; 2]]) -> bool {
    given.iter().all(|(name, value)| {
        let others = renamed
            .iter()
            .filter(|pair| pair[0] == name)
            .map(|pair| &*pair[1]);
        let mut found = others.chain([name]).filter_map(|name| back.get(name));
        found.any(|v| {
            v.text() == value.text() || v.number().is_some() && v.number() == value.number()
        })
    })
}

#[test]
fn every_link_and_value_comes_back_or_is_announced() {
    let mut rng = Rng(5);
    for _ in 0..400 {
        let graph = random_multigraph(&mut rng);
        let drawing = with_bends(&graph);
        for format in KEEPING_FORMATS {
            let (text, changes) = write(format, &graph, &drawing);
            let back = read_with(&text, &everything());
            assert_eq!(
                (ids(&back), shown(&back)),
                (ids(&graph), shown(&graph)),
                "{text}"
            );
            assert_eq!(
                (back.drawing(), back.dropped()),
                (Some(&drawing), graph.dropped()),
                "{text}"
            );
            if format == Format::Json {
                serde_json::from_str::<serde_json::Value>(&text).unwrap();
            }
            let (lost, renamed) = changes.map_or_else(Default::default, |c| (c.lost, c.renamed));
            if !lost.is_empty() {
                assert!(format != Format::Json && format != Format::Gml);
                continue;
            }
            assert!(
                holds(back.attributes(), graph.attributes(), &renamed),
                "{text}"
            );
            for vertex in vertices(&graph) {
                let [a, b] = [&back, &graph].map(|graph| graph.vertex_attributes(vertex));
                assert!(
                    holds(a, b, &renamed) || b.get("label").is_some(),
                    "{b:?}\n{text}"
                );
            }
            for (index, link) in (0..).zip(graph.links()) {
                let mut twins = (0..).zip(back.links()).filter(|other| other.1 == link);
                let given = graph.link_attributes(index);
                assert!(
                    twins.any(|(twin, _)| holds(back.link_attributes(twin), given, &renamed)),
                    "{text}"
                );
            }
        }
    }
}

pub const MACHINE: &str = r#"digraph machine { rankdir=LR; node [shape=circle]
    done [shape=doublecircle, label=<q<sub>1</sub>>]
    idle -> busy [label=start, weight=2]; busy -> idle [label=stop, color=red]
    busy -> busy [label=tick]; busy -> done; idle -> done [dir=none]; busy -> done }"#;

#[test]
fn each_format_keeps_a_state_machine() {
    let graph = kept(MACHINE);
    for format in KEEPING_FORMATS {
        let (text, changes) = write(format, &graph, &with_bends(&graph));
        insta::assert_snapshot!(format!("machine_{format}"), text);
        assert_eq!(changes, None);
    }
}

#[test]
fn json_edges_stay_the_simple_graph() {
    let graph = kept("digraph { a -> a [w=1]; b -> a; a -> b [w=2] }");
    let text = written(Format::Json, &graph, None);
    let file: serde_json::Value = serde_json::from_str(&text).unwrap();
    assert_eq!(
        (&file["directed"], &file["multigraph"]),
        (&json!(false), &json!(false))
    );
    assert_eq!(
        file["edges"],
        json!([{"source": "b", "target": "a", "directed": true}])
    );
    assert_eq!(
        file["loops"],
        json!([{"source": "a", "target": "a", "directed": true, "w": 1}])
    );
    assert_eq!(
        file["repeats"],
        json!([{"source": "a", "target": "b", "directed": true, "w": 2}])
    );
}

#[test]
fn a_drawing_may_order_and_turn_the_edges_as_it_likes() {
    let graph = kept("digraph { a -> b [w=1]; b -> c [w=2] }");
    let drawing = Drawing::new([[0, 0], [9, 0], [9, 9]], vec![[2, 1], [0, 1]]).unwrap();
    let drawing = drawing.with_bends([vec![[1, 2], [3, 4]], vec![]]).unwrap();
    let back = read_with(written(Format::Json, &graph, Some(&drawing)), &everything());
    assert_eq!(links(&back), ["b>c w=2", "a>b w=1"]);
    assert_eq!(
        back.drawing().unwrap().bends(0).next(),
        Some([3.into(), 4.into()])
    );
}

#[test]
fn mixed_graphs_keep_their_arrowheads() {
    let graph =
        kept(r#"{"edges":[{"source":1,"target":2,"directed":true},{"source":2,"target":3}]}"#);
    for format in KEEPING_FORMATS {
        assert_eq!(
            kept(&written(format, &graph, None)).look().links,
            graph.look().links
        );
    }
}

#[test]
fn graphml_edges_keep_their_ids_if_these_differ() {
    let has_ids = |ids: [&str; 2]| {
        let graph = kept(&format!(
            "graph {{ a -- b [id={}]; b -- c [id={}] }}",
            ids[0], ids[1]
        ));
        written(Format::GraphMl, &graph, None).contains("target=\"b\" id=\"e\"")
    };
    assert!(has_ids(["e", "f"]) && !has_ids(["e", "e"]));
}

#[test]
fn values_from_other_formats_are_only_text_to_graphviz() {
    let graph = kept(
        r#"{"edges":[{"source":1,"target":2,"label":"<<b>\\E&lt;</b>>","URL":"x:y","headhref":"z"}]}"#,
    );
    let (text, changes) = write(Format::Dot, &graph, &on_a_parabola(&graph));
    assert!(
        text.contains(r#"[label="<<b>\\E&amp;lt;</b>>", URL_="x:y", headhref_="z"]"#),
        "{text}"
    );
    assert_eq!(
        changes.unwrap().to_string(),
        r#"the dot file renames attributes whose names it cannot use: "URL" to "URL_" and "headhref" to "headhref_""#
    );
}

#[test]
fn the_sizes_that_we_give_graphviz_are_not_read_back() {
    let graph = kept("digraph { a -> b -> b }");
    let drawing = Drawing::new([[0, 0], [5000, 0]], vec![[0, 1]]).unwrap();
    let text = written(Format::Dot, &graph, Some(&drawing));
    assert!(text.contains("arrowhead=vee"));
    let back = kept(&text);
    let all = [nodes(&back), links(&back), vec![pairs(back.attributes())]];
    assert_eq!(all.concat(), ["a", "b", "a>b", "b>b", ""]);
}

#[test]
fn dot_keeps_every_name_that_it_can_hold() {
    let graph = Graph::named(["C:\\x", "b", "end\\", "v2"], vec![]).unwrap();
    let (text, changes) = write(Format::Dot, &graph, &on_a_parabola(&graph));
    let plain = read(text.replace("outerRacId", "other"));
    assert_eq!(ids(&plain), ["C:\\x", "b", "v2_", "v2"]);
    assert_eq!((shown(&plain), changes.unwrap().ids), (ids(&graph), 1));
}

#[test]
fn a_first_edge_is_not_taken_for_the_size() {
    let graph = Graph::numbered(4, vec![[3, 2], [0, 1], [1, 2]]).unwrap();
    assert_eq!(
        sketch(&read(written(Format::EdgeList, &graph, None))),
        "3-2 0-1 1-2"
    );
}

#[test]
fn one_warning_names_all_that_is_lost() {
    let graph = kept("digraph { subgraph cluster { a -> a -> b -> a } }");
    assert_eq!(
        write(Format::Contest, &graph, &on_a_parabola(&graph))
            .1
            .unwrap()
            .to_string(),
        "the contest file leaves out the directions, loops, repeated edges, attributes and frames \
         around clusters"
    );
}

#[test]
fn no_cell_of_the_positions_is_a_formula() {
    let graph = kept(
        r#"{"nodes":[{"id":"=1+1","@k":" +x"},{"id":-5,"@k":"-a","label":"\"L\""},{"id":"c","n":-2.5}],"edges":[]}"#,
    );
    let mut out = Vec::new();
    let warnings = write_positions(&mut out, Format::Csv, &graph, &on_a_parabola(&graph)).unwrap();
    let expected = "id,x,y,label,\"'@k\",n\n\"'=1+1\",0,0,\"'=1+1\",\"' +x\",\n\
                    -5,70,9,\"\"\"L\"\"\",\"'-a\",\nc,140,36,c,,-2.5\n";
    assert_eq!(
        (String::from_utf8(out).unwrap(), warnings),
        (expected.into(), vec![])
    );

    let path = read("graph { a -- b -- c }");
    let warnings = write_positions(&mut Vec::new(), Format::Tsv, &path, &with_bends(&path));
    assert_eq!(
        warnings.unwrap()[0].to_string(),
        "the tsv file leaves out the bends"
    );
}

#[test]
fn damaged_files_never_panic_and_can_be_written() {
    let (graph, mut rng) = (kept(MACHINE), Rng(6));
    let seeds = KEEPING_FORMATS.map(|format| written(format, &graph, Some(&with_bends(&graph))));
    let rounds = std::env::var("OUTER_RAC_FUZZ_ROUNDS").map_or(1000, |n| n.parse().unwrap());
    let mut readable = 0;
    for _ in 0..rounds {
        let mut bytes = seeds[rng.below(seeds.len())].clone().into_bytes();
        for _ in 0..=rng.below(2) {
            let [from, to] = [(); 2].map(|()| rng.below(bytes.len() - 20));
            let piece = bytes[from..from + rng.below(12)].to_vec();
            bytes.splice(to..to + rng.below(6), piece);
        }
        for graph in read_all(&bytes, &everything()).into_iter().flatten() {
            assert!(graph.look().links.len() <= graph.links().len());
            let text = written(KEEPING_FORMATS[rng.below(4)], &graph, graph.drawing());
            assert_eq!(
                read_with(&text, &everything()).drawing(),
                graph.drawing(),
                "{text}"
            );
            readable += 1;
        }
    }
    assert!(readable * 20 > rounds);
}
