//! Input that holds many graphs.

use std::{
    io::{BufRead, BufReader, Write},
    process::Stdio,
    sync::mpsc::channel,
    thread,
    time::Duration,
};

use fixtures::Rng;

use crate::sandbox::{MIXED, Sandbox, run};

/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(120);

/// graph6 lines of random graphs on 9 vertices, which fill their 36 bits exactly.
fn random_graphs(count: usize) -> String {
    let mut rng = Rng(7);
    let mut sparse = || char::from(63 + (rng.below(64) & rng.below(64)) as u8);
    let mut line = |_| format!("H{}\n", (0..6).map(|_| sparse()).collect::<String>());
    (0..count).map(&mut line).collect()
}

#[test]
fn order_and_messages_are_the_same_on_any_number_of_threads() {
    let graphs = random_graphs(30_000);
    let input = format!("{graphs}!\n");
    let ran = |jobs| {
        run(
            &format!("classify - --json --echo --effort 0 --jobs {jobs}"),
            &input,
        )
        .exits(2)
    };
    let (one, many) = (ran(1), ran(5));
    assert!(one.out == many.out && one.err == many.err);
    assert!(
        many.json_lines()
            .iter()
            .map(|line| &line["graph"])
            .eq(graphs.lines())
    );
    many.says("<stdin>:30001:");

    let searched = |jobs| run(&format!("classify - --json -j {jobs}"), &graphs[..8 * 300]).out;
    assert_eq!(searched(1), searched(5));
    let drawn = |jobs| run(&format!("draw - --to json -j {jobs}"), &graphs[..8 * 40]).transcript();
    assert_eq!(drawn(1), drawn(5));
}

#[test]
fn a_graph_that_is_not_drawn_gets_its_classify_line() {
    let drawn = run("draw - --to json --effort 0", MIXED)
        .exits(3)
        .says("<stdin>:2: ")
        .says("<stdin>:4: ");
    let (lines, verdicts) = (
        drawn.json_lines(),
        run("classify - --json --effort 0", MIXED).json_lines(),
    );
    assert_eq!(lines.len(), 4);
    assert_eq!(lines[2]["nodes"][3]["id"], "3");
    assert_eq!([&lines[1], &lines[3]], [&verdicts[1], &verdicts[3]]);
    run("verify -", &drawn.out)
        .exits(0)
        .says("2 drawings, 0 faulty; passed over 2");
    drawn.says("4 graphs: 2 drawn, 1 impossible, 1 not covered");
}

#[test]
fn so_does_a_graph_in_a_file_with_several() {
    let two = "graph { {s t} -- {a b c d e} } graph { a -- b }";
    let lines = run("draw - --to json", two).exits(1).json_lines();
    assert_eq!((lines.len(), &lines[0]["reason"]), (2, &"k25".into()));
}

#[test]
fn the_highest_exit_code_wins() {
    let cases = [
        ("Bw\nC~\n", 0),
        ("D~{\nBw\n", 1),
        ("D~{\nC!\nBw\n", 2),
        ("D|s\nC!\nD~{\n", 3),
    ];
    for (stream, code) in cases {
        let drawn = run("draw - --to json --effort 0", stream).exits(code);
        assert_eq!(drawn.json_lines().len(), 2);
    }
}

#[test]
fn a_long_stream_explains_only_its_first_refusals() {
    let drawn = run("draw - --to json", &"D~{\n".repeat(50)).exits(1);
    assert_eq!(drawn.err.matches("impossible: ").count(), 10);
    drawn.says("50 impossible");
}

#[test]
fn many_pictures_need_a_file_each() {
    let sandbox = Sandbox::with(&[("g.g6", MIXED)]);
    sandbox.run("draw g.g6 -o all.svg").exits(2).says("%d");
    assert_eq!(sandbox.run("draw g.g6").exits(2).out, "");
    sandbox
        .run("draw g.g6 -o %02d.svg")
        .exits(1)
        .says("g.g6:2: ")
        .says("g.g6:4: ");
    assert_eq!(sandbox.files(), ["01.svg", "03.svg", "g.g6"]);
    assert_eq!(
        sandbox.run("draw g.g6 --nth 3").exits(0).out,
        sandbox.read("03.svg")
    );
    sandbox
        .run("draw g.g6 --nth 5")
        .exits(2)
        .says("from 1 to 4");
}

#[test]
fn a_result_does_not_wait_for_the_next_graph() {
    for args in ["classify -", "spqr - --json", "draw - --to json"] {
        let sandbox = Sandbox::with(&[]);
        let mut command = sandbox.command(args);
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null());
        let mut child = command.spawn().unwrap();
        let (lines, received) = channel();
        let stdout = BufReader::new(child.stdout.take().unwrap());
        thread::spawn(move || {
            stdout
                .lines()
                .try_for_each(|line| lines.send(line.unwrap()))
        });
        for graph in ["Bw\n", "C~\n"] {
            child
                .stdin
                .as_ref()
                .unwrap()
                .write_all(graph.as_bytes())
                .unwrap();
            received.recv_timeout(PATIENCE).expect(args);
        }
        assert!(child.wait().unwrap().success());
    }
}

#[cfg(unix)]
#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    for source in [
        "yes Bw | outer-rac classify -",
        "outer-rac generate cycle 99999",
    ] {
        let line = format!("{{ {source} 2> messages; echo $? > code; }} | head -n 1");
        let sandbox = Sandbox::with(&[]);
        assert_eq!(sandbox.shell(&line).out.lines().count(), 1);
        assert_eq!(
            [sandbox.read("messages"), sandbox.read("code")],
            ["", "0\n"]
        );
    }
}
