//! The exact points for each named graph. They are the same on every machine.

use std::fmt::Write;

use crate::{graph, room, tidy};

#[test]
fn named_graphs() {
    for named in fixtures::named() {
        let graph = graph(named.graph);
        if sp_layout::embed(&graph).is_err() {
            continue;
        }
        let drawing = tidy(&graph);
        let mut text = format!("clearance {:.2}\n", room(&drawing));
        for (id, [x, y]) in named.ids.iter().zip(drawing.points()) {
            writeln!(text, "{id} {x} {y}").unwrap();
        }
        insta::assert_snapshot!(named.name, text);
    }
}
