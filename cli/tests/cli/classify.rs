use insta::assert_snapshot;

use crate::sandbox::{K4, K25, MIXED, Sandbox, WHEEL, run};

#[test]
fn one_graph_gets_its_evidence() {
    for (name, graph) in [("yes", K4), ("no", K25), ("unknown", WHEEL)] {
        let both = ["", "--json"]
            .map(|json| run(&format!("classify - --effort 0 {json}"), graph).transcript());
        assert_snapshot!(name, both.join("\n\n"));
    }
    assert!(run("classify -", "D~{\n").out.contains("subdivided K5"));
}

#[test]
fn a_stream_ends_with_its_counts() {
    assert_snapshot!("stream", run("classify - --echo", MIXED).transcript());
    assert_snapshot!(
        "counts",
        run("classify - --count --json", MIXED).transcript()
    );
    assert_eq!(
        run("classify - --count", MIXED).out,
        run("classify -", MIXED).err
    );
    assert_eq!(
        run("classify - --count --json --from g6", "")
            .exits(0)
            .json()["graphs"],
        0
    );
}

#[test]
fn a_filter_keeps_graph6_lines() {
    let kept = |only, input| {
        run(&format!("classify - --only {only}"), input)
            .exits(0)
            .out
    };
    assert_eq!(kept("yes", MIXED), "Bw\nC~\n");
    assert_eq!(kept("nonplanar,DIRECTIONS", MIXED), "D~{\nD|s\n");
    assert_eq!(kept("unknown --effort 0", MIXED), "D|s\n");
    assert_eq!(kept("k25", MIXED), "");
    assert_eq!(kept("yes", K4), "C~\n");
    assert_eq!(
        run("classify - --only nonplanar --json", MIXED).json()["graph"],
        "D~{"
    );
}

#[test]
fn only_a_no_has_a_picture() {
    let sandbox = Sandbox::with(&[]);
    sandbox
        .pipe("classify - -o why.svg", K4)
        .exits(0)
        .says("no picture was written");
    assert!(
        sandbox
            .pipe("classify - -o why.svg", K25)
            .exits(0)
            .out
            .starts_with("no: k25")
    );
    assert!(sandbox.read("why.svg").contains(">s<"));
    sandbox.pipe("classify - -o why-%d.svg", MIXED).exits(0);
    assert_eq!(sandbox.files(), ["why-2.svg", "why-4.svg", "why.svg"]);
}

#[test]
fn messages_give_labels_with_their_ids() {
    let edges = K25.replace(' ', " -- ");
    let dot = format!("graph {{ s [label=\"San José\"]\n{edges} }}");
    assert!(run("classify -", &dot).out.contains("\"San José\" (s)"));
}
