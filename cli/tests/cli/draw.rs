use insta::assert_snapshot;
use serde_json::json;

use crate::sandbox::{K4, K25, Sandbox, WHEEL, run};

const K23: &str = "s a\ns b\ns c\nt a\nt b\nt c\n";

#[test]
fn every_engine_names_itself_and_passes_verify() {
    for (asked, made) in [
        ("auto", "tidy"),
        ("tidy", "tidy"),
        ("GRID", "grid"),
        ("paper", "paper"),
    ] {
        let drawn = run(
            &format!("draw - --to json --axis-parallel --engine {asked}"),
            K23,
        )
        .exits(0);
        assert_eq!(drawn.json()["engine"], made);
        assert_eq!(
            drawn.json()["edges"][0],
            json!({"source": "s", "target": "a"})
        );
        assert_eq!(drawn.err, "");
        let report = run("verify - --json --axis-parallel", &drawn.out).exits(0);
        assert_eq!(report.json()["crossings"], 1);
    }
}

#[test]
fn the_format_comes_from_the_flag_then_the_extension_then_is_svg() {
    let sandbox = Sandbox::with(&[("k4.txt", K4)]);
    let marks = [
        ("a.SVG", "<svg"),
        ("a.png", "PNG"),
        ("a.pdf", "%PDF"),
        ("a.tex", "\\begin{tikzpicture}"),
        ("a.ipe", "<ipe "),
        ("a.html", "</html>"),
        ("a.json", "\"engine\":\"grid\""),
        ("a.gv", "pos="),
        ("a.graphml", "<graphml"),
        ("a.gml", "graph ["),
        ("b.json --to contest", "\"width\""),
        ("plain", "<svg"),
    ];
    for (output, mark) in marks {
        sandbox
            .run(&format!("draw k4.txt --engine grid -o {output}"))
            .exits(0);
        let file = sandbox.read(output.split(' ').next().unwrap());
        assert!(file.contains(mark), "{output}");
    }
    assert!(sandbox.run("draw k4.txt").out.contains("<svg"));
    assert!(
        sandbox
            .run("draw k4.txt --to png")
            .bytes
            .starts_with(b"\x89PNG")
    );
    sandbox
        .run("draw k4.txt -o a.jpg")
        .exits(0)
        .says(".jpg names no format");
    sandbox
        .run("draw k4.txt -o a.g6")
        .exits(2)
        .says("no place for positions");
    sandbox
        .run("draw k4.txt -o a.json.gz")
        .exits(2)
        .says("gzip");
}

#[test]
fn verify_reads_every_position_format_that_draw_writes() {
    for format in ["json", "contest", "dot", "graphml", "gml"] {
        let drawn = run(&format!("draw - --to {format}"), K4).exits(0);
        let report = run("verify - --json", &drawn.out).exits(0);
        assert_eq!(report.json()["crossings"], 1, "{format}");
    }
}

#[test]
fn each_picture_option_changes_the_picture() {
    let plain = run("draw -", K4).out;
    let options =
        "--size=900 --labels=none --label-size=20 --theme=dark --blocks --no-marks --transparent";
    for option in options.split(' ') {
        assert_ne!(
            run(&format!("draw - {option}"), K4).exits(0).out,
            plain,
            "{option}"
        );
    }
    run("draw - --size 3", K4).exits(2).says("too small");
    run("draw - --size 1000000 --to png", K4)
        .exits(2)
        .says("too large");
    run("draw - --theme dark --to json", K4)
        .exits(0)
        .says("do nothing");
}

#[test]
fn refusals_say_how_much_they_prove() {
    assert_snapshot!("impossible", run("draw - --to json", K25).transcript());
    assert_snapshot!("not_covered", run("draw - --effort 0", WHEEL).transcript());
    let paper = run("draw - --engine paper", "a b\nb c\nc a\nc tail\n");
    assert_snapshot!("outside_the_papers_class", paper.transcript());
}

#[test]
fn isolated_vertices_and_labels_reach_the_output() {
    let dot = "graph { a [label=\"Zürich\"]; a -- b; alone }";
    assert_eq!(
        run("draw - --to json", dot).json()["nodes"][2]["id"],
        "alone"
    );
    assert!(run("draw -", dot).out.contains(">Zürich<"));
}

#[test]
fn one_note_covers_all_that_is_dropped() {
    let graph = "digraph { a -> b; b -> a; a -> a; b -> c }";
    let drawn = run("draw - --to json --plain", graph).exits(0);
    assert_eq!(drawn.json()["edges"].as_array().unwrap().len(), 2);
    assert_eq!(drawn.err.lines().count(), 1);
    drawn
        .says("note: ")
        .says("direction")
        .says("loop")
        .says("repeat");
    assert_eq!(run("draw - --plain --quiet", graph).err, "");
}

#[test]
fn names_cannot_steer_a_terminal() {
    let hostile = K25.replace('s', "s\u{1b}[2J\u{202e}");
    for command in ["draw -", "classify -", "spqr - --tree"] {
        let ran = run(command, &hostile);
        let shown = ran.out + &ran.err;
        assert!(shown.contains(r"s\u{1b}[2J\u{202e}"), "{shown}");
        assert!(!shown.contains(['\u{1b}', '\u{202e}']));
    }
}

#[cfg(unix)]
#[test]
fn deep_graphs_need_only_a_small_stack() {
    let line = "ulimit -s 2048 && outer-rac generate ladder 30000 > l.txt \
        && outer-rac spqr l.txt --tree --json > /dev/null \
        && outer-rac draw l.txt --engine grid --to json | outer-rac verify - --json";
    assert_eq!(Sandbox::with(&[]).shell(line).exits(0).json()["n"], 60_000);
}
