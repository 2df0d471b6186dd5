//! Input errors, and output that is whole or absent.

use insta::assert_snapshot;

use crate::sandbox::{K4, K25, Sandbox, WHEEL};

#[test]
fn a_broken_file_gets_its_place_and_a_remedy() {
    let sandbox = Sandbox::with(&[("g.dot", "graph {\n  東京 -- ;\n}\n")]);
    assert_snapshot!("broken", sandbox.run("draw g.dot").transcript());
    sandbox
        .run("spqr absent.txt")
        .exits(2)
        .says("absent.txt: cannot read")
        .says("help: ");
    sandbox.run("spqr .").exits(2).says("directory");
}

#[test]
fn each_reading_flag_reaches_the_reader() {
    let sandbox = Sandbox::with(&[]);
    let cases = [
        ("--header no", "source target\n", 2),
        ("--delimiter |", "a,b|c\nc|d,e\n", 3),
        ("--columns 2,3", "1 a b\n2 a c\n", 3),
        ("--skip-lines 1", "x y\na b\n", 2),
        ("--lone-vertices", "a b\nc\n", 3),
        ("--no-comments", "a b\n#c #d\n", 4),
        ("--from edgelist", "graph x\n", 2),
        ("--encoding utf-16le", "a\0 \0b\0\n\0", 2),
        (
            "--link-ends index",
            r#"{"nodes":[{"id":7},{"id":8}],"links":[{"source":0,"target":1}]}"#,
            2,
        ),
    ];
    for (flag, text, n) in cases {
        let read = sandbox
            .pipe(&format!("spqr - --json {flag}"), text)
            .exits(0);
        assert_eq!(read.json()["n"], n, "{flag}");
    }
}

#[test]
fn a_failure_leaves_the_output_as_it_was() {
    for (input, code) in [
        ("graph { a -- ", 2),
        (K25, 1),
        (WHEEL, 3),
        ("D~{\n", 1),
        ("C~~\n", 2),
    ] {
        for name in ["out.svg", "out.json"] {
            let sandbox = Sandbox::with(&[]);
            sandbox
                .pipe(&format!("draw - --effort 0 -o {name}"), input)
                .exits(code);
            assert_eq!(sandbox.files(), [""; 0]);
            sandbox.write(name, "precious");
            sandbox
                .pipe(&format!("draw - --effort 0 -o {name}"), input)
                .exits(code);
            assert_eq!(sandbox.read(name), "precious");
            assert_eq!(sandbox.files(), [name]);
        }
    }
}

#[test]
fn a_bad_line_loses_neither_results_nor_an_older_file() {
    let (sandbox, stream) = (Sandbox::with(&[]), "Bw\nC!\nC~\n");
    sandbox.pipe("classify - -o out.json", stream).exits(2);
    let results = sandbox.read("out.json");
    assert_eq!(results.lines().count(), 2);
    sandbox.write("out.json", "precious");
    let again = sandbox.pipe("classify - -o out.json", stream).exits(2);
    assert_eq!(sandbox.read("out.json"), "precious");
    let beside = &sandbox.files()[1];
    again.says(beside);
    assert_eq!(sandbox.read(beside), results);
}

#[test]
fn an_unwritable_place_is_named() {
    let sandbox = Sandbox::with(&[("g.txt", K4)]);
    sandbox
        .run("draw g.txt -o absent/g.svg")
        .exits(2)
        .says("create its folder");
    sandbox.run("draw g.txt -o .").exits(2).says("cannot write");
    sandbox
        .run("draw g.txt -o new/")
        .exits(2)
        .says("cannot write");
}

#[cfg(unix)]
mod unix {
    use super::*;

    #[test]
    fn the_input_is_not_overwritten_under_any_name() {
        let graph = "graph { a -- b }";
        let sandbox = Sandbox::with(&[("g1.dot", graph)]);
        sandbox
            .shell("ln -s g1.dot soft.dot && ln g1.dot hard.dot")
            .exits(0);
        for args in [
            "g1.dot -o ./g1.dot",
            "g1.dot -o soft.dot",
            "g1.dot -o hard.dot",
            "g1.dot -o g%d.dot",
            "- -o g1.dot < g1.dot",
        ] {
            sandbox
                .shell(&format!("outer-rac draw {args}"))
                .exits(2)
                .says("overwrite the input");
            assert_eq!(sandbox.read("g1.dot"), graph);
        }
    }

    #[test]
    fn links_pipes_and_descriptors_are_written_through() {
        let sandbox = Sandbox::with(&[("g.txt", K4)]);
        let expected = sandbox.run("spqr g.txt").out;
        let lines = [
            "RUN -o -",
            "RUN -o /dev/stdout",
            "RUN -o /dev/stdout > redirected; cat redirected",
            "echo first > log; RUN -o /dev/stdout >> log; sed 1d log",
            "RUN -o /dev/fd/3 3> third; cat third",
            "mkfifo pipe; RUN -o pipe & cat pipe; wait; test -p pipe",
            "mkdir d; ln -s ../new d/link; RUN -o d/link; test -L d/link && cat new",
        ];
        for line in lines {
            let ran = sandbox.shell(&line.replace("RUN", "outer-rac spqr g.txt"));
            assert_eq!(ran.exits(0).out, expected, "{line}");
        }
    }

    #[test]
    fn permissions_are_kept_or_follow_the_umask() {
        let line = "umask 022; touch old; chmod 640 old; \
            for f in old new; do outer-rac generate cycle 3 -o $f; ls -l $f | cut -c 1-10; done";
        assert_eq!(
            Sandbox::with(&[]).shell(line).out,
            "-rw-r-----\n-rw-r--r--\n"
        );
    }

    #[test]
    fn a_write_that_fails_halfway_leaves_nothing() {
        let sandbox = Sandbox::with(&[("out.txt", "precious")]);
        let line = "trap '' XFSZ; ulimit -f 1; outer-rac generate cycle 9999 -o out.txt";
        sandbox.shell(line).exits(2).says("out.txt: cannot write");
        assert_eq!(sandbox.read("out.txt"), "precious");
        assert_eq!(sandbox.files(), ["out.txt"]);
    }
}
