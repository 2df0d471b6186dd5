use crate::sandbox::run;

#[test]
fn each_graph_has_its_size_and_verdict() {
    let cases = [
        ("k4-chain 3", 8, 16, "yes"),
        ("L_k 3", 15, 21, "yes"),
        ("K2,k 4", 6, 8, "yes"),
        ("k2k 5", 7, 10, "no"),
        ("octahedron", 6, 12, "no"),
        ("ladder 4", 8, 10, "yes"),
        ("cycle 5", 5, 5, "yes"),
        ("grid 3 3", 9, 12, "yes"),
        ("series_parallel 9 2", 9, 9, "yes"),
        ("outer1planar 20 100", 20, 0, "yes"),
    ];
    for (args, n, m, verdict) in cases {
        let graph = run(&format!("generate {args}"), "").exits(0).out;
        let line = run("classify - --json", &graph).exits(0).json();
        assert_eq!(
            (&line["n"], &line["m"], &line["verdict"]),
            (&n.into(), &m.into(), &verdict.into()),
            "{args}"
        );
    }
}

#[test]
fn each_drawing_passes_verify() {
    let cases = [
        ("k4-chain-aprac 3", 16),
        ("lk-aprac 2", 14),
        ("lk-aprac 7", 49),
        ("lk-rac 5", 35),
        ("two-paths 1", 4),
        ("two-paths", 4),
        ("two-paths 3", 4),
        ("three-paths", 6),
        ("three-paths 2", 6),
        ("degree-6", 11),
    ];
    for (args, m) in cases {
        let drawing = run(&format!("generate {args} --to json"), "").exits(0).out;
        let report = run("verify - --json", &drawing).exits(0).json();
        assert_eq!(report["m"], m, "{args}");
        assert_eq!(report["crossings"] == 0, args == "two-paths 1", "{args}");
        assert!(
            report["axis_parallel"] == true || args.starts_with("lk-rac"),
            "{args}"
        );
    }
}

#[test]
fn the_format_decides_between_graph_and_drawing() {
    let made = |args: &str| run(&format!("generate {args}"), "");
    assert_eq!(made("k4-chain 1 --to graph6").out, "C~\n");
    assert_eq!(made("k4-chain-aprac 1 --to g6").out, "C~\n");
    assert!(made("degree-6").out.contains("<svg"));
    assert!(made("ladder 3 --to svg").out.contains("<svg"));
    made("octahedron --to svg").exits(1).says("octahedron");
}

#[test]
fn the_seed_and_the_nesting_choose_the_graph() {
    for family in ["series-parallel", "outer-1-planar"] {
        let made = |options| {
            run(&format!("generate {family} 30 {options}"), "")
                .exits(0)
                .out
        };
        assert_eq!(made("--seed 1"), made("--seed 1"));
        assert_ne!(made("--seed 1"), made("--seed 2"));
        assert_ne!(made("--seed 1"), made("--seed 1 --deep"));
    }
}

#[test]
fn wrong_arguments_show_the_right_ones() {
    let refused = |args: &str| run(&format!("generate {args}"), "").exits(2);
    refused("ladder")
        .says("needs RUNGS")
        .says("outer-rac generate ladder RUNGS");
    refused("octahedron 3").says("too many");
    refused("lk 1").says("at least 2");
    refused("two-paths 4").says("at most 3");
    refused("cycle 1000000000000").says("at most");
    refused("cycle -3").says("-3");
    refused("lader 3").says("similar value exists: 'ladder'");
}
