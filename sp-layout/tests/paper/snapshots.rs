//! The drawing of each named graph; `fixtures/README.md` says how to review a change.

use fixtures::Named;
use sp_layout::paper;

use crate::{graph, verified};

fn describe(
    Named {
        ids, graph: plain, ..
    }: &Named,
) -> String {
    let graph = graph(plain);
    let drawing = match paper::draw(&graph, false) {
        Ok(drawing) => drawing,
        Err(refusal) => return refusal.explain(&|v| ids[v as usize].clone()),
    };
    let crossings = verified(&graph, &drawing).crossing_count();
    let mut points: Vec<_> = drawing.points().zip(ids).collect();
    points.sort();
    let lines = points
        .iter()
        .map(|([x, y], id)| format!("{id} {x:>4} {y:>4}\n"));
    format!("crossings: {crossings}\n{}", lines.collect::<String>())
}

#[test]
fn drawings() {
    for fixture in fixtures::named() {
        insta::assert_snapshot!(fixture.name.as_str(), describe(&fixture));
    }
}
