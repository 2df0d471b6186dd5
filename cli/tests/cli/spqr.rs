use insta::assert_snapshot;
use serde_json::json;

use crate::sandbox::{K4, run};

/// K4 with a path beside one edge, a triangle hung on it, and a bridge.
fn sample() -> String {
    format!("{K4}a x\nx b\nd p\np q\nq d\nq leaf\n")
}

#[test]
fn counts_cover_blocks_of_three_or_more_vertices() {
    let expected = json!({"blocks": 2, "s": 2, "p": 1, "r": 1, "n": 8, "m": 12});
    assert_eq!(run("spqr - --json", &sample()).exits(0).json(), expected);
    assert_eq!(run("spqr - --json", "a b\n").json()["blocks"], 0);
}

#[test]
fn the_whole_tree_is_listed_parents_first() {
    assert_snapshot!("tree_text", run("spqr - --tree", &sample()).transcript());
    let listed = run("spqr - --tree --json", &sample());
    assert_snapshot!("tree_json", listed.transcript());
    for tree in listed.json()["trees"].as_array().unwrap() {
        let (root, others) = tree["nodes"].as_array().unwrap().split_first().unwrap();
        assert!(root["parent"].is_null());
        assert!(
            others
                .iter()
                .all(|node| node["parent"].as_u64().unwrap() < node["id"].as_u64().unwrap())
        );
    }
}
