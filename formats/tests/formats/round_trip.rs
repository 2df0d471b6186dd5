//! Whatever is written is read back the same, by its content alone.

use fixtures::Rng;
use outer_rac_formats::{Format, Graph, WriteError, write_graph};
use rac_verify::{Drawing, IBig};

use crate::support::*;

fn text(rng: &mut Rng) -> String {
    (0..=rng.below(2))
        .map(|_| AWKWARD[rng.below(AWKWARD.len())])
        .collect()
}

fn edges(rng: &mut Rng, n: usize) -> Vec<[u32; 2]> {
    let count = rng.below(3 * n + 1).min(3 * n);
    (0..count)
        .map(|_| [(); 2].map(|()| rng.below(n) as u32))
        .collect()
}

pub fn random_graph(rng: &mut Rng) -> Graph {
    let style = rng.below(4);
    let mut ids: Vec<String> = (0..rng.below(9))
        .map(|index| match style {
            0 => index.to_string(),
            1 => rng.below(12).to_string(),
            2 => {
                ["a", "b", "from", "to", "1", "2", "3", "stop1", "stop2", "-"][rng.below(10)].into()
            }
            _ => text(rng),
        })
        .collect();
    ids.sort();
    ids.dedup();
    rng.shuffle(&mut ids);
    let mut graph = Graph::named(&ids, edges(rng, ids.len())).unwrap();
    for vertex in vertices(&graph) {
        if rng.below(3) == 0 {
            graph.set_label(vertex, &text(rng));
        }
    }
    graph
}

fn random_drawing(rng: &mut Rng, graph: &Graph) -> Drawing {
    let shift = [0usize, 31, 53, 63, 1100][rng.below(5)];
    let mut coordinate = || ((IBig::from(rng.below(5)) - 2) << shift) + rng.below(3) - 1;
    let points: Vec<[IBig; 2]> = vertices(graph)
        .map(|_| [coordinate(), coordinate()])
        .collect();
    Drawing::new(points, graph.edges().to_vec()).unwrap()
}

fn moved_to_origin(drawing: &Drawing) -> Drawing {
    let least = |axis: usize| {
        drawing
            .points()
            .map(|point| point[axis].clone())
            .min()
            .unwrap()
    };
    let points = drawing.points().map(|[x, y]| [x - least(0), y - least(1)]);
    Drawing::new(points, drawing.edges().to_vec()).unwrap()
}

#[test]
fn drawings_keep_ids_labels_and_coordinates() {
    let mut rng = Rng(1);
    for _ in 0..1000 {
        let graph = random_graph(&mut rng);
        let drawing = random_drawing(&mut rng, &graph);
        for format in DRAWING_FORMATS {
            let text = written(format, &graph, Some(&drawing));
            let back = read_with(&text, &placed());
            assert_eq!(
                (ids(&back), shown(&back)),
                (ids(&graph), shown(&graph)),
                "{text}"
            );
            let expected = match format {
                Format::Contest => moved_to_origin(&drawing),
                _ => drawing.clone(),
            };
            assert_eq!(back.drawing(), Some(&expected), "{text}");
            assert!(
                back.notes().is_empty() && back.dropped().is_empty(),
                "{text}"
            );
        }
    }
}

#[test]
fn named_graphs_keep_their_ids_and_isolated_vertices() {
    use Format::*;
    let mut rng = Rng(2);
    for _ in 0..3000 {
        let graph = random_graph(&mut rng);
        for format in [EdgeList, Csv, Tsv, Json, Dot, GraphMl, Gml] {
            let mut out = Vec::new();
            if let Err(WriteError::UnwritableId(id)) = write_graph(&mut out, format, &graph) {
                assert!(out.is_empty() && (id.is_empty() || id.contains(['\r', '\0'])));
                continue;
            }
            let back = read(&out);
            assert_eq!(
                unordered(&back),
                unordered(&graph),
                "{}",
                String::from_utf8_lossy(&out)
            );
        }
    }
}

#[test]
fn nauty_lines_keep_the_graph_at_every_size() {
    let mut rng = Rng(3);
    let sizes = (0..70).cycle().take(1400).chain([127, 128, 129, 500]);
    for n in sizes.chain([2, 4, 8, 16].repeat(200)) {
        let graph = Graph::numbered(n, edges(&mut rng, n)).unwrap();
        for format in [Format::Graph6, Format::Sparse6] {
            let back = read(written(format, &graph, None));
            assert_eq!(unordered(&back), unordered(&graph));
            assert!(back.dropped().is_empty());
        }
    }
    for n in [258_047, 258_048] {
        let graph = Graph::numbered(n, vec![[0, n as u32 - 1]]).unwrap();
        let back = read(written(Format::Sparse6, &graph, None));
        assert_eq!((back.vertex_count(), back.edges()), (n, graph.edges()));
    }
}

#[test]
fn many_names_of_every_length_stay_apart() {
    let mut rng = Rng(4);
    let name = |v: u32| format!("{}{v}", ["", "0", "v", "vertex_", "9999"][v as usize % 5]);
    let graph = Graph::named((0..20_000).map(name), edges(&mut rng, 20_000)).unwrap();
    assert_eq!(
        unordered(&read(written(Format::EdgeList, &graph, None))),
        unordered(&graph)
    );
}

#[test]
fn petgraph_graphs_with_gaps_are_copied() {
    let mut source = petgraph::stable_graph::StableDiGraph::new();
    let [a, gone, b] = ["a", "gone", "b"].map(|name| source.add_node(name));
    source.extend_with_edges([(a, gone, ()), (b, a, ()), (a, b, ())]);
    source.remove_node(gone);
    let graph = Graph::from_petgraph(&source, |(_, name)| name).unwrap();
    assert_eq!((sketch(&graph), graph.dropped().repeats), ("b-a".into(), 1));
    let again = Graph::from_petgraph(&graph.to_petgraph(), |(_, id)| id).unwrap();
    assert_eq!(sketch(&again), "b-a");
    assert!(Graph::from_petgraph(&source, |_| "same").is_err());
}
