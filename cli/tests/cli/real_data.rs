//! Real graphs and files against their tables of expected answers.

use std::fs;

use fixtures::{Row, collections, data_dir};
use serde_json::json;

use crate::sandbox::{Run, Sandbox, run};

fn stream<'a>(rows: impl IntoIterator<Item = &'a Row>) -> String {
    rows.into_iter()
        .map(|row| format!("{}\n", row.line))
        .collect()
}

#[test]
#[ignore = "needs the shared data"]
fn the_papers_class_is_drawn_by_the_papers_engine() {
    let rows = collections();
    let input = stream(rows.iter().filter(|row| row.paper));
    let drawn = run("draw - --engine paper --to json", &input).exits(0);
    assert!(
        drawn
            .json_lines()
            .iter()
            .all(|line| line["engine"] == "paper")
    );
    run("verify -", &drawn.out)
        .exits(0)
        .says("21 drawings, 0 faulty\n");
}

#[test]
#[ignore = "needs the shared data"]
fn outer_1_planar_graphs_are_drawn_with_the_fewest_crossings() {
    let rows = collections();
    let drawn = run("draw - --engine grid --to json", &stream(&rows)).exits(3);
    let is_drawn = drawn.out.lines().map(|line| line.contains("\"nodes\""));
    assert!(is_drawn.eq(rows.iter().map(|row| row.crossings.is_some())));

    let reports = run("verify - --json", &drawn.out).exits(0).json_lines();
    assert_eq!(reports.len(), 3478);
    for (row, report) in rows
        .iter()
        .filter(|row| row.crossings.is_some())
        .zip(reports)
    {
        let found = json!([report["n"], report["m"], report["crossings"]]);
        let expected = json!([row.graph.n, row.graph.edges.len(), row.crossings]);
        assert_eq!(found, expected, "{}", row.name);
        assert_eq!(report["structure"]["embedding"]["satisfies_euler"], true);
    }
}

#[test]
#[ignore = "needs the shared data"]
fn every_graph_gets_the_verdict_of_its_class() {
    let rows = collections();
    let sandbox = Sandbox::with(&[("all.s6", &stream(&rows))]);
    let classified = sandbox.run("classify all.s6 --json --effort 0").exits(0);
    let lines = classified.json_lines();
    assert_eq!(lines.len(), 5935);
    for (row, line) in rows.iter().zip(&lines) {
        let fits = match row.class.as_str() {
            "outer-1-planar" => {
                line["verdict"] == "yes" && line["crossings"] == json!(row.crossings)
            }
            "nonplanar" => line["reason"] == "nonplanar",
            "k25" => line["verdict"] == "no" && line["reason"] != "nonplanar",
            _ => {
                line["verdict"] != "yes" && line["reason"] != "nonplanar" && line["reason"] != "k25"
            }
        };
        assert!(fits, "{}: {line}", row.name);
    }
    sandbox
        .pipe("verify all.s6 --certificate -", &classified.out)
        .exits(0)
        .says(", 0 invalid");
}

#[test]
#[ignore = "needs the shared data"]
fn a_sample_of_the_other_graphs_is_drawn_and_verified() {
    let rows = collections();
    let others = rows
        .iter()
        .filter(|row| row.crossings.is_none() && row.graph.edges.len() <= 40);
    let sample: Vec<_> = others.step_by(25).collect();
    let drawn = run(
        "draw - --bends --effort 2 --to json",
        &stream(sample.iter().copied()),
    )
    .exits(0);
    let reports = run("verify - --json", &drawn.out).exits(0).json_lines();
    assert_eq!(reports.len(), sample.len());
    for (row, report) in sample.iter().zip(&reports) {
        assert!(row.class == "open" || report["bends"] != 0, "{}", row.name);
    }
    assert!(reports.iter().any(|report| report["outer_rac"] == true));
}

#[test]
#[ignore = "needs the shared data"]
fn spqr_counts_equal_the_tables() {
    let rows = collections();
    let lines = run("spqr - --json", &stream(&rows)).exits(0).json_lines();
    assert_eq!(lines.len(), 5935);
    for (row, line) in rows.iter().zip(lines) {
        assert_eq!(
            json!([line["s"], line["p"], line["r"]]),
            json!(row.spr),
            "{}",
            row.name
        );
    }
}

#[test]
#[ignore = "needs the shared data"]
fn every_file_is_read_by_its_name_and_by_its_content() {
    let (folder, sandbox) = (data_dir().join("formats"), Sandbox::with(&[]));
    let table = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    assert_eq!(table.lines().count(), 1 + 73);
    for row in table.lines().skip(1) {
        let cells: Vec<&str> = row.split('\t').collect();
        fs::copy(folder.join(cells[0]), sandbox.path("nameless")).unwrap();
        for path in [folder.join(cells[0]), sandbox.path("nameless")] {
            let mut command = sandbox.command("classify --json");
            command.arg(path);
            let lines = Run::of(command, "").exits(0).json_lines();
            let found = format!("{} {} {}", lines.len(), lines[0]["n"], lines[0]["m"]);
            assert_eq!(found, cells[1..4].join(" "), "{}", cells[0]);
        }
    }
}

#[cfg(unix)]
#[test]
#[ignore = "needs nauty"]
fn shards_add_up_to_the_single_run() {
    let sandbox = Sandbox::with(&[]);
    let counts = |shard: &str| {
        let line = format!("nauty-geng -qc 8 {shard} | outer-rac classify - --count --json");
        sandbox.shell(&line).exits(0).json()
    };
    let (whole, shards) = (counts(""), ["0/3", "1/3", "2/3"].map(counts));
    assert_eq!(
        [&whole["graphs"], &whole["yes"], &whole["nonplanar"]],
        [11_117, 2639, 11_117 - 5974]
    );
    for (key, total) in whole.as_object().unwrap() {
        assert_eq!(
            *total,
            shards
                .iter()
                .map(|shard| shard[key].as_u64().unwrap())
                .sum::<u64>()
        );
    }
}
