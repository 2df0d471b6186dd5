//! What the writers put out, and what they say about it.

use outer_rac_formats::{Format, Graph, Warning, WriteError, write_drawing, write_graph};
use rac_verify::Drawing;
use serde_json::{Value, json};

use crate::support::*;

#[test]
fn each_format_keeps_its_look() {
    let (graph, drawing) = example();
    for format in DRAWING_FORMATS {
        insta::assert_snapshot!(format.name(), written(format, &graph, Some(&drawing)));
    }
    for format in [Format::EdgeList, Format::Csv] {
        insta::assert_snapshot!(format.name(), written(format, &graph, None));
    }
}

#[test]
fn json_switches_to_strings_where_doubles_would_round() {
    let (graph, edge) = (Graph::named(AWKWARD, vec![]).unwrap(), 1 << 53);
    let drawing = Drawing::from_i64(vec![[edge - 1, -edge]; AWKWARD.len()], vec![]).unwrap();
    let text = written(Format::Json, &graph, Some(&drawing));
    let nodes = AWKWARD.map(|id| json!({"id": id, "x": edge - 1, "y": (-edge).to_string()}));
    assert_eq!(
        serde_json::from_str::<Value>(&text).unwrap()["nodes"],
        json!(nodes[..])
    );
    assert_eq!(read(text).engine(), Some("grid"));
}

#[test]
fn rounding_is_announced_from_where_it_begins() {
    let graph = Graph::numbered(2, vec![]).unwrap();
    let warnings = |format, y| {
        let drawing = Drawing::from_i64(vec![[0, 0], [0, y]], vec![]).unwrap();
        write_drawing(&mut Vec::new(), format, &graph, &drawing, "").unwrap()
    };
    for format in [Format::Dot, Format::GraphMl, Format::Gml, Format::Contest] {
        let first = if format == Format::Dot {
            100_000
        } else {
            1 << 53
        };
        assert_eq!(warnings(format, first - 1), []);
        assert_eq!(warnings(format, -first), [Warning::Rounding(format)]);
    }
    assert_eq!(warnings(Format::Json, i64::MAX), []);
}

#[test]
fn losses_are_announced() {
    let (graph, _) = example();
    let warnings = |format| write_graph(&mut Vec::new(), format, &graph).unwrap();
    assert_eq!(
        warnings(Format::Csv),
        [
            Warning::NamesLost(Format::Csv),
            Warning::IsolatedVertices(1)
        ]
    );
    assert_eq!(
        warnings(Format::Graph6),
        [Warning::NamesLost(Format::Graph6)]
    );
    assert_eq!(warnings(Format::Gml), []);
}

#[test]
fn a_refusal_writes_nothing() {
    let ((graph, drawing), mut out) = (example(), Vec::new());
    for &format in Format::ALL {
        let as_graph = write_graph(&mut out, format, &graph).is_ok();
        assert_eq!(
            (as_graph, !std::mem::take(&mut out).is_empty()),
            (format.holds_graphs(), as_graph)
        );
        let as_drawing = write_drawing(&mut out, format, &graph, &drawing, "").is_ok();
        assert_eq!(
            (as_drawing, !std::mem::take(&mut out).is_empty()),
            (format.holds_drawings(), as_drawing)
        );
    }
    let large = Graph::numbered(1_000_000, vec![]).unwrap();
    let mismatch = write_drawing(&mut out, Format::Json, &large, &drawing, "");
    assert!(matches!(mismatch, Err(WriteError::Mismatch { .. })));
    let dense = write_graph(&mut out, Format::Graph6, &large);
    assert!(matches!(dense, Err(WriteError::TooLargeForGraph6(_))) && out.is_empty());
}
