//! A graph outside the class is refused with its cause.

use sp_layout::paper::{self, MAX_VERTICES, Refusal};
use sp_layout::{Graph, families};

fn refusal(graph: &Graph) -> Refusal {
    paper::draw(graph, false).unwrap_err()
}

fn refusal_of(n: usize, edges: &[[u32; 2]]) -> Refusal {
    refusal(&Graph::new(n, edges.to_vec()).unwrap())
}

#[test]
fn each_cause_is_told_with_the_callers_names() {
    let refusals = [
        refusal_of(0, &[]),
        refusal_of(2, &[[0, 1]]),
        refusal(&families::cycle(MAX_VERTICES + 1).unwrap()),
        refusal(&families::k2k(5).unwrap()),
        refusal_of(4, &[[0, 1], [1, 3], [3, 0]]),
        refusal_of(4, &[[0, 1], [1, 2], [2, 0], [2, 3]]),
        refusal(&families::k4_chain(1).unwrap()),
        refusal(&families::square_grid(5, 5).unwrap()),
        paper::draw(&families::k2k(4).unwrap(), true).unwrap_err(),
    ];
    let lines = refusals.map(|refusal| refusal.explain(&|v| format!("v{v}")));
    insta::assert_snapshot!(lines.join("\n"));
}

#[test]
fn an_r_node_is_named_without_the_vertices_that_subdivide_it() {
    let k4 = [[0, 1], [0, 3], [0, 4], [1, 3], [1, 4], [3, 2], [2, 4]];
    let refusal = refusal_of(5, &k4);
    assert!(refusal.to_string().starts_with("the vertices 0, 1, 3, 4 "));
    let vertices = vec![0, 1, 3, 4];
    assert_eq!(refusal, Refusal::Rigid { vertices });
}
