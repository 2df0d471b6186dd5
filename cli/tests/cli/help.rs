//! What the program says about itself.

use crate::sandbox::{K4, K25, Run, Sandbox, run};

const COMMANDS: [&str; 7] = [
    "draw",
    "verify",
    "classify",
    "spqr",
    "generate",
    "completions",
    "man",
];

fn help(command: &str) -> String {
    run(&format!("{command} --help"), "").exits(0).out
}

fn flags(help: &str) -> impl Iterator<Item = &str> {
    let words = help.split(|c: char| !c.is_ascii_alphanumeric() && c != '-');
    words.filter(|word| word.len() > 2 && word.starts_with("--"))
}

#[cfg(unix)]
#[test]
fn every_example_runs() {
    let sandbox = Sandbox::with(&[
        ("graph.dot", "graph { {s t} -- {a b c} }"),
        ("many.g6", "Bw\nC~\n"),
        ("k25.txt", K25),
        ("drawing.json", &run("draw - --to json", K4).out),
    ]);
    for command in COMMANDS.into_iter().chain([""]) {
        let help = help(command);
        let examples: Vec<_> = help
            .lines()
            .filter(|line| line.starts_with("  outer-rac "))
            .collect();
        assert!(!examples.is_empty(), "{command}");
        for example in examples {
            let ran = sandbox.shell(example);
            assert_eq!(ran.code, 0, "{example}: {}", ran.err);
        }
    }
}

#[test]
fn the_man_page_and_the_completions_have_every_flag() {
    let page = run("man", "").exits(0).out.replace("\\-", "-");
    assert!(page.contains(".TH OUTER-RAC 1") && page.contains("EXIT CODES"));
    let script = run("completions bash", "").exits(0).out;
    for command in COMMANDS {
        for flag in flags(&help(command)).filter(|&flag| flag != "--version") {
            assert!(page.contains(flag) && script.contains(flag), "{flag}");
        }
    }
    assert!(run("completions zsh", "").out.contains("k4-chain"));
}

#[test]
#[ignore = "needs the checkout's docs folder"]
fn the_manual_has_every_flag() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/commands.md");
    let manual = std::fs::read_to_string(path).unwrap();
    for command in COMMANDS {
        flags(&help(command)).for_each(|flag| assert!(manual.contains(flag), "{flag}"));
    }
}

#[test]
fn version_and_bad_usage() {
    let version = concat!("outer-rac ", env!("CARGO_PKG_VERSION"), "\n");
    assert_eq!(run("--version", "").exits(0).out, version);
    for args in [
        "",
        "draw",
        "draw - --engine best",
        "draw - --to g6",
        "classify - --jobs 0",
    ] {
        assert_eq!(run(args, K4).exits(2).out, "");
    }
}

#[test]
fn no_color_outranks_forced_colour() {
    let sandbox = Sandbox::with(&[]);
    for (no_color, coloured) in [("", true), ("1", false)] {
        let mut command = sandbox.command("draw absent");
        command.env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color);
        assert_eq!(Run::of(command, "").err.contains('\u{1b}'), coloured);
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs util-linux's script, for a terminal"]
fn a_terminal_gets_no_binary_data_and_no_raw_names() {
    let sandbox = Sandbox::with(&[("g.txt", "a\u{9b}2J b\n")]);
    let on_terminal = |args| {
        sandbox.shell(&format!(
            "NO_COLOR=1 script -qec 'outer-rac {args}' /dev/null"
        ))
    };
    assert!(
        on_terminal("draw g.txt --to png")
            .exits(2)
            .out
            .contains("not for a terminal")
    );
    assert!(
        !on_terminal("draw g.txt --to dot")
            .exits(0)
            .out
            .contains('\u{9b}')
    );
}
