//! The crate as a program that depends on it sees it.

use std::{cell::Cell, fs, ops::ControlFlow};

use outer_rac::{
    Coordinate, Counts, DataFormat, Decomposer, ErrorKind, Family, FaultKind, Graph, GraphBuilder,
    Look, Member, Nesting, Options, ReadOptions, Reason, SpqrKind, Target, VerifyOptions, Watch,
};
use petgraph::stable_graph::{NodeIndex, StableDiGraph};
use serde_json::{Value, json};

fn routes(stops: &str) -> Graph<char> {
    Graph::from_pairs(stops.chars().flat_map(|stop| [('s', stop), (stop, 't')])).unwrap()
}

fn member(family: &str, numbers: &[usize]) -> Member {
    let family = Family::named(family).unwrap();
    family.member(numbers, 0, Nesting::Shallow).unwrap()
}

fn parsed(json: &str) -> Value {
    serde_json::from_str(json).unwrap()
}

/// Two hubs that share `stops` neighbours, behind a removed node.
fn with_a_hole(stops: usize) -> (StableDiGraph<String, ()>, [NodeIndex; 2]) {
    let mut graph = StableDiGraph::default();
    let [gone, north, south] = ["gone", "North", "South"].map(|name| graph.add_node(name.into()));
    for stop in 0..stops {
        let stop = graph.add_node(format!("stop{stop}"));
        graph.extend_with_edges([(north, stop), (stop, south)]);
    }
    graph.remove_node(gone);
    (graph, [north, south])
}

#[test]
fn a_stable_graph_keeps_its_ids_and_labels() {
    let (stable, _) = with_a_hole(3);
    let graph = Graph::from_petgraph(&stable, |node| &stable[node]).unwrap();
    let drawing = graph.draw(&Options::default()).unwrap();
    assert!(
        drawing
            .positions()
            .map(|(node, _)| node)
            .eq(stable.node_indices())
    );
    let svg = drawing.to_svg().unwrap();
    assert!(
        stable
            .node_weights()
            .all(|name| svg.contains(&format!(">{name}<")))
    );
    assert_eq!(parsed(&drawing.to_json())["nodes"][0]["id"], "1");
}

#[test]
fn a_refusal_names_the_callers_nodes() {
    let (stable, hubs) = with_a_hole(5);
    let graph = Graph::from_petgraph(&stable, |node| &stable[node]).unwrap();
    let error = graph.draw(&Options::default()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Impossible);
    assert!(
        error.to_string().contains("North (1) and South (2)"),
        "{error}"
    );
    let answer = error.classification().unwrap();
    assert_eq!(answer.obstruction().len(), 10);
    for [a, b] in answer.obstruction() {
        assert!(stable.find_edge_undirected(a, b).is_some());
        assert!(hubs.contains(&a) != hubs.contains(&b));
    }
}

#[test]
fn float_positions_fill_the_square_and_keep_right_angles() {
    let k4 = Graph::from_pairs([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)]).unwrap();
    let drawing = k4.draw(&Options::default()).unwrap();
    let reach = drawing
        .float_points()
        .flatten()
        .map(f64::abs)
        .reduce(f64::max);
    assert_eq!(reach, Some(1.0));

    let options = VerifyOptions::default().list_crossings(true);
    let report = k4.verify_at(drawing.exact().points(), &options).unwrap();
    let routes: Vec<_> = drawing.float_routes().collect();
    let [u, v] = report.report().crossings()[0].map(|edge| {
        let route = &routes[edge as usize];
        [0, 1].map(|axis| route[1][axis] - route[0][axis])
    });
    assert!((u[0] * v[0] + u[1] * v[1]).abs() < 1e-12);
}

#[test]
fn every_format_is_saved_by_its_extension() {
    let folder = tempfile::tempdir().unwrap();
    let drawing = routes("abc").draw(&Options::default()).unwrap();
    for extension in ["json", "gv", "graphml", "GML"] {
        let path = folder.path().join("g").with_extension(extension);
        drawing.save(&path).unwrap();
        let report = Graph::read_drawing(&path)
            .unwrap()
            .verify(&Default::default());
        assert!(report.unwrap().is_outer_rac(), "{extension}");
    }
    for (name, mark) in [
        ("g.svg", "<svg"),
        ("g.tex", "tikzpicture"),
        ("g.csv", "id,"),
    ] {
        drawing.save(folder.path().join(name)).unwrap();
        assert!(
            fs::read_to_string(folder.path().join(name))
                .unwrap()
                .contains(mark)
        );
    }
}

#[test]
fn a_failed_save_leaves_the_folder_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name);
    fs::write(path("old.svg"), "old").unwrap();
    let drawing = routes("ab").draw(&Options::default()).unwrap();
    let mut look = Look::default();
    look.color_by.push("club".into());

    let error = drawing.save_with(path("old.svg"), &look).unwrap_err();
    assert!(error.to_string().contains("no attribute club"), "{error}");
    for (name, kind) in [
        ("a.jpg", ErrorKind::Invalid),
        ("a.svg.gz", ErrorKind::Invalid),
        ("a.g6", ErrorKind::Invalid),
        ("absent/a.svg", ErrorKind::Unwritable),
    ] {
        assert_eq!(drawing.save(path(name)).unwrap_err().kind(), kind, "{name}");
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    assert_eq!(fs::read_to_string(path("old.svg")).unwrap(), "old");
}

#[test]
fn an_unreadable_file_has_its_place_and_names_no_flag() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("g.txt");
    let absent = Graph::read(&path).unwrap_err();
    assert_eq!(
        absent.io_error().unwrap().kind(),
        std::io::ErrorKind::NotFound
    );

    fs::write(&path, "a b\nc\n").unwrap();
    let error = Graph::read(&path).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unreadable);
    assert!(error.to_string().contains("g.txt:2:"), "{error}");
    assert!(!error.to_string().contains("--"), "{error}");

    let mut options = ReadOptions::default();
    options.lone_vertices = true;
    assert!(
        Graph::read_with(&path, &options)
            .unwrap()
            .nodes()
            .eq(["a", "b", "c"])
    );
}

#[test]
fn different_nodes_with_one_text_are_refused() {
    #[derive(PartialEq)]
    struct Twin(u8);
    impl std::fmt::Display for Twin {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("twin")
        }
    }
    assert!(Graph::from_pairs([(Twin(1), Twin(2))]).is_err());
    assert!(Graph::from_pairs([(Twin(1), Twin(1))]).is_ok());
}

#[test]
fn fractions_and_floats_are_checked_exactly() {
    let cross = Graph::from_pairs([("a", "b"), ("c", "d")]).unwrap();
    let with_top = |x: Coordinate| {
        let third = Coordinate::ratio(-1, -3).unwrap();
        let points = [
            [0.into(), 0.into()],
            [1.into(), 0.into()],
            [third, (-1).into()],
            [x, 1.into()],
        ];
        cross.verify_at(points, &Default::default()).unwrap()
    };
    assert!(with_top(Coordinate::ratio(2, 6).unwrap()).is_outer_rac());
    let rounded = with_top(Coordinate::from_f64(1.0 / 3.0).unwrap());
    assert_eq!(rounded.faults()[0].kind(), FaultKind::Angle);
    assert!(cross.verify_at([[0, 0]], &Default::default()).is_err());
    assert!(cross.verify(&Default::default()).is_err());

    let points = [[0, 0], [4, 2], [2, -1], [2, 3]];
    let bent = |edge| cross.verify_bent(points, [(edge, vec![[4, 0]])], &Default::default());
    let report = parsed(&bent(0).unwrap().to_json());
    assert_eq!(
        [&report["bends"], &report["faults"], &report["outer_rac"]],
        [&json!(1), &json!([]), &json!(false)]
    );
    assert!(bent(2).is_err());
}

#[test]
fn typed_trees_equal_their_json() {
    let graph = member("outer-1-planar", &[30, 20]).graph().clone();
    let spqr = graph.spqr().unwrap();
    let trees = spqr.trees().map(|tree| {
        let nodes = tree.nodes.iter().map(|node| {
            let edges = node
                .edges
                .iter()
                .map(|e| json!({"ends": e.ends, "twin_in": e.twin_in}));
            let (kind, edges) = (node.kind.to_string(), Vec::from_iter(edges));
            json!({"id": node.id, "kind": kind, "parent": node.parent, "edges": edges})
        });
        json!({"vertices": tree.vertices, "nodes": Vec::from_iter(nodes)})
    });
    assert!(spqr.count(SpqrKind::Parallel) > 0);
    assert_eq!(parsed(&spqr.to_json())["trees"], Value::from_iter(trees));
    let described = format!("{:#}", Decomposer::default().describe(&graph).unwrap());
    assert_eq!(described, format!("{spqr:#}"));
}

#[test]
fn every_family_has_a_member_in_every_kind_of_format() {
    for family in Family::all() {
        let required = family
            .parameters()
            .iter()
            .filter(|(_, default)| default.is_none());
        let member = member(&family.name().to_uppercase(), &vec![4; required.count()]);
        assert_eq!(matches!(member, Member::Drawing(_)), family.is_drawn());
        let list = member
            .export(DataFormat::Graph6.into(), &Look::default())
            .unwrap();
        let again = Graph::parse(&list.bytes[..], &Default::default()).unwrap();
        assert_eq!(again.edge_count(), member.graph().edge_count());
    }
    assert!(
        Family::named("moebius")
            .unwrap_err()
            .to_string()
            .contains("k4-chain")
    );
}

#[test]
fn counts_keep_their_zeros() {
    let mut counts = Counts::default();
    for stops in ["ab", "abcde", "abcdef"] {
        counts.add(
            routes(stops)
                .classify(&Options::default())
                .unwrap()
                .verdict(),
        );
    }
    assert_eq!((counts.graphs(), counts.because(Reason::K25)), (3, 2));
    assert_eq!(parsed(&counts.to_json())["unknown"], 0);
}

#[test]
fn a_watch_sees_progress_and_can_stop_the_work() {
    let graph = member("outer-1-planar", &[60]).graph().clone();
    let calls = Cell::new(0);
    let count = |_, share: f64| {
        assert!((0.0..=1.0).contains(&share));
        calls.set(calls.get() + 1);
        ControlFlow::Continue(())
    };
    let watched = graph
        .draw_watched(&Options::default(), Watch::new(&count))
        .unwrap();
    assert!(calls.get() > 1);
    assert_eq!(
        watched.exact(),
        graph.draw(&Options::default()).unwrap().exact()
    );

    let stopped = graph.draw_watched(
        &Options::default(),
        Watch::new(&|_, _| ControlFlow::Break(())),
    );
    assert_eq!(stopped.unwrap_err().kind(), ErrorKind::Cancelled);
}

#[test]
fn attributes_given_in_memory_reach_the_picture_and_the_file() {
    let mut builder = GraphBuilder::new();
    let ends = ["idle", "busy"].map(|id| builder.vertex(id).unwrap());
    builder.vertex_attribute(ends[0], "load", 0.25);
    let link = builder.link(ends, true).unwrap();
    builder.link_attribute(link, "label", "start");
    let drawing = Graph::from(builder).draw(&Options::default()).unwrap();

    let svg = drawing.to_svg().unwrap();
    assert!(svg.contains(">start<") && svg.contains("\"arrows\""));
    let mut look = Look::default();
    look.plain = true;
    look.label_by.push("load".into());
    let plain = String::from_utf8(drawing.export(Target::SVG, &look).unwrap().bytes).unwrap();
    assert!(plain.contains(">0.25<") && plain.contains(">busy<"));
    assert!(!plain.contains(">start<") && !plain.contains("\"arrows\""));
    assert!(drawing.to_json().contains("0.25"));
}
