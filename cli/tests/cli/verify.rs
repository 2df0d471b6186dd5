use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::sandbox::{K4, K25, MIXED, Sandbox, run};

/// Vertices are `a`, `b` and so on; `edges` are pairs of letters.
fn drawing(points: &[[i64; 2]], edges: &str) -> String {
    let nodes = ('a'..)
        .zip(points)
        .map(|(id, [x, y])| json!({"id": id, "x": x, "y": y}));
    let edges = edges
        .split(' ')
        .map(|e| json!({"source": e[..1], "target": e[1..]}));
    json!({"nodes": nodes.collect::<Value>(), "edges": edges.collect::<Value>()}).to_string()
}

fn k4(width: i64) -> String {
    drawing(
        &[[0, 0], [width, 0], [width, 2], [0, 2]],
        "ab bc cd da ac bd",
    )
}

#[test]
fn a_sound_drawing_comes_with_its_structure() {
    assert_snapshot!("sound_text", run("verify -", &k4(2)).transcript());
    assert_snapshot!("sound_json", run("verify - --json", &k4(2)).transcript());
    let brief = run("verify - --json --no-structure", &k4(2))
        .exits(0)
        .json();
    assert_eq!(brief.get("structure"), None);
}

#[test]
fn each_kind_of_fault_is_named_with_its_place() {
    let crosses = [
        [0, 0],
        [2, 2],
        [0, 2],
        [2, 0],
        [5, 1],
        [7, 1],
        [6, 0],
        [6, 2],
    ];
    let cases = [
        ("angle", k4(3)),
        ("degenerate", drawing(&[[0, 0], [2, 0], [1, 0]], "ab")),
        (
            "inner",
            drawing(&[[0, 0], [9, 0], [0, 9], [1, 1]], "ab bc ca"),
        ),
        ("slope", drawing(&crosses, "ab cd ef gh")),
    ];
    for (kind, drawing) in &cases {
        let report = run("verify - --json --axis-parallel", drawing)
            .exits(1)
            .json();
        assert_eq!(report["outer_rac"], *kind == "slope");
        assert_eq!(report["faults"][0]["kind"], *kind);
    }
    assert_eq!(
        run("verify - --json", &cases[3].1).exits(0).json()["axis_parallel"],
        false
    );
    assert_snapshot!(
        "faulty_json",
        run("verify - --json", &cases[1].1).transcript()
    );
    assert_snapshot!("faulty_text", run("verify -", &k4(3)).transcript());
}

#[test]
fn a_hopeless_drawing_stops_at_the_limit() {
    let report = run(
        "verify - --json --max-faults 2",
        &drawing(&[[0, 0]; 9], "ab"),
    );
    let report = report.exits(1).json();
    assert_eq!(report["faults"].as_array().unwrap().len(), 2);
    assert_eq!(report["stopped_early"], true);
}

#[test]
fn pictures_are_written_beside_the_report() {
    let sandbox = Sandbox::with(&[("bad.json", &k4(3)), ("good.json", &k4(2))]);
    assert_eq!(
        sandbox
            .run("verify bad.json --json -o bad.svg")
            .exits(1)
            .json()["outer_rac"],
        false
    );
    assert!(sandbox.read("bad.svg").contains("90°"));
    sandbox
        .run("verify bad.json --blocks -o bad.svg")
        .exits(1)
        .says("shows none");
    let picture = |options| {
        sandbox
            .run(&format!("verify good.json --to svg {options}"))
            .exits(0)
            .out
    };
    assert!(
        picture("").trim_end().ends_with("</svg>") && !picture("").contains("edges, 1 crossing\n")
    );
    assert_ne!(picture("--blocks"), picture(""));
    sandbox
        .run("verify good.json --to svg --json")
        .exits(2)
        .says("cannot share");
    sandbox.run("verify good.json -o report.json").exits(0);
    assert!(
        sandbox
            .read("report.json")
            .starts_with("{\"outer_rac\":true")
    );
}

#[test]
fn a_graph_without_positions_is_bad_input() {
    run("verify -", K4).exits(2).says("no positions");
}

#[test]
fn a_saved_certificate_holds_until_it_is_tampered_with() {
    let sandbox = Sandbox::with(&[("g.txt", K25)]);
    let saved = sandbox.run("classify g.txt --json").out;
    let check = |saved: &str| sandbox.pipe("verify g.txt --certificate - --json", saved);
    assert_eq!(check(&saved).exits(0).json()["valid"], true);
    for (from, to) in [
        ("k25", "nonplanar"),
        ("\"e\"", "\"d\""),
        ("\"e\"", "\"stranger\""),
    ] {
        assert_eq!(
            check(&saved.replace(from, to)).exits(1).json()["valid"],
            false,
            "{to}"
        );
    }
    check(&saved.repeat(2))
        .exits(2)
        .says("more verdicts than graphs");
    check(&run("classify - --json", K4).out)
        .exits(2)
        .says("no certificate");
    check("{\"verdict\":").exits(2).says("<stdin>:1:");
    sandbox.write("g.txt", &K25.replace("t e", "a e"));
    check(&saved).exits(1);
}

#[test]
fn a_stream_of_verdicts_is_checked_pair_by_pair() {
    let sandbox = Sandbox::with(&[("g.g6", MIXED)]);
    let saved = sandbox.run("classify g.g6 --json --effort 0").out;
    let checked = sandbox.pipe("verify g.g6 --certificate -", &saved);
    assert_snapshot!("certificates", checked.transcript());
    let short: String = saved.split_inclusive('\n').take(2).collect();
    sandbox
        .pipe("verify g.g6 --certificate -", &short)
        .exits(2)
        .says("the last 2 graphs");
    run("verify -", &saved).exits(2).says("--certificate");
}
