//! The embedding and the skyline of each named graph.

use std::fmt::Write;

use sp_layout::embed;

use crate::{graph, grid};

#[test]
fn named_graphs() {
    for named in fixtures::named() {
        let (graph, name) = (graph(&named.graph), |v: u32| named.ids[v as usize].clone());
        let mut text = String::new();
        match embed(&graph) {
            Err(obstacle) => text = obstacle.explain(&name),
            Ok(embedding) => {
                let drawing = graph.draw(&grid()).unwrap().into_drawing();
                for &vertex in embedding.order() {
                    let [x, y] = drawing.point(vertex);
                    writeln!(text, "{} at ({x}, {y})", name(vertex)).unwrap();
                }
                for kite in embedding.kites() {
                    let [u, z, w, v] = [kite.u, kite.z, kite.w, kite.v].map(name);
                    writeln!(text, "{u}-{w} crosses {z}-{v}").unwrap();
                }
            }
        }
        insta::assert_snapshot!(named.name.as_str(), text);
    }
}
