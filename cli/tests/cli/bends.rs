//! `draw --bends`, and `verify` on polylines.

use serde_json::json;

use crate::sandbox::{K4, K25, MIXED, Sandbox, WHEEL, run};

const K5: &str = "D~{\n";

#[test]
fn a_nonplanar_graph_is_drawn_with_bends() {
    for slopes in ["", "--axis-parallel"] {
        let drawn = run(&format!("draw - --bends --to json {slopes}"), K5).exits(0);
        let drawing = drawn.json();
        assert_eq!(drawing["version"], 2);
        let edges = drawing["edges"].as_array().unwrap().iter();
        let bends: usize = edges
            .filter_map(|e| Some(e["bends"].as_array()?.len()))
            .sum();

        let report = run(&format!("verify - --json {slopes}"), &drawn.out).exits(0);
        assert_eq!(report.err, "");
        let report = report.json();
        assert!(bends > 0 && report["bends"] == bends);
        assert_eq!(
            [&report["outer_rac"], &report["faults"]],
            [&json!(false), &json!([])]
        );
        assert!(
            run("verify -", &drawn.out)
                .out
                .starts_with("outer-RAC with bends")
        );
    }
}

#[test]
fn what_can_be_straight_stays_as_it_is() {
    assert_eq!(
        run("draw - --bends --to json", K4).out,
        run("draw - --to json", K4).out
    );
}

#[test]
fn every_graph_of_a_stream_is_drawn() {
    let drawn = run("draw - --bends --to json", MIXED)
        .exits(0)
        .says("4 drawn");
    run("verify -", &drawn.out)
        .exits(0)
        .says("4 drawings, 0 faulty");
}

#[test]
fn other_formats_give_their_bends_when_asked() {
    for format in ["contest", "dot", "graphml", "gml"] {
        let drawn = run(&format!("draw - --bends --to {format}"), K5).exits(0);
        let report = run("verify - --bends --json", &drawn.out).exits(0).json();
        assert!(report["bends"].as_u64() > Some(0), "{format}");
        run("verify -", &drawn.out).exits(1).says("--bends");
    }
}

#[test]
fn pictures_take_bends_but_have_no_blocks_for_them() {
    let sandbox = Sandbox::with(&[("k5.g6", K5)]);
    sandbox
        .run("draw k5.g6 --bends --blocks -o a.svg")
        .exits(0)
        .says("has blocks");
    sandbox.run("draw k5.g6 --bends -o a.json").exits(0);
    sandbox.run("verify a.json -o b.svg").exits(0);
    assert_eq!(sandbox.files(), ["a.json", "a.svg", "b.svg", "k5.g6"]);
}

#[test]
fn every_refusal_ends_by_naming_the_flag() {
    let tailed = "a b\nb c\nc a\nc tail\n";
    for (args, graph) in [
        ("draw -", K25),
        ("draw -", WHEEL),
        ("draw - --effort 0", WHEEL),
        ("draw - --engine grid", WHEEL),
        ("draw - --engine paper", tailed),
        ("draw - --to json", MIXED),
        ("classify -", K25),
        ("classify - --effort 0", WHEEL),
        ("generate octahedron --to svg", ""),
    ] {
        let ran = run(args, graph);
        let said = if ran.code == 0 { ran.out } else { ran.err };
        assert!(
            said.lines().last().unwrap().contains("--bends"),
            "{args}: {said}"
        );
    }
    run("generate octahedron --bends --to svg", "").exits(0);
}

#[test]
fn a_graph_past_the_limits_is_refused() {
    let pairs = (0..330).flat_map(|a| (0..a).map(move |b| format!("{a} {b}\n")));
    let refused = run("draw - --bends", &pairs.collect::<String>()).exits(3);
    assert!(!refused.err.contains("--bends"), "{}", refused.err);
}
