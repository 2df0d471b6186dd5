//! Files that can be read in several ways: no guess in silence, and every suggested flag works.

#![cfg(unix)]

use std::fs;

use fixtures::data_dir;

use crate::sandbox::{Run, Sandbox};

/// The flags in `give FLAGS for this, FLAGS for that`, as a user would paste them.
fn suggestions(err: &str) -> Vec<&str> {
    let help = err.split_once("help:").map_or("", |(_, help)| help);
    let clauses = help.split(", ").flat_map(|clause| clause.split("; "));
    let choices = clauses.filter_map(|clause| Some(clause.split_once(" for ")?.0));
    choices
        .filter_map(|choice| Some(&choice[choice.find("--")?..]))
        .collect()
}

fn size(ran: &Run) -> String {
    format!("{} {}", ran.json()["n"], ran.json()["m"])
}

/// The sizes of the graphs that the suggested flags give. Each must give one.
fn readings(sandbox: &Sandbox, file: &str, refusal: &Run) -> Vec<String> {
    let follow = |flags| {
        let ran = sandbox.shell(&format!("outer-rac classify '{file}' --json {flags}"));
        assert_eq!(ran.code, 0, "{file} {flags}: {}", ran.err);
        size(&ran)
    };
    suggestions(&refusal.err).into_iter().map(follow).collect()
}

#[test]
fn an_ambiguous_file_stops_with_a_flag_for_each_reading() {
    let sandbox = Sandbox::with(&[("g.txt", "a x y z\nb x y z\nc x y z\n")]);
    let refusal = sandbox.run("classify g.txt").exits(2);
    assert_eq!(refusal.out, "");
    let sizes = readings(&sandbox, "g.txt", &refusal);
    assert!(
        sizes.contains(&"6 9".into()) && sizes.contains(&"4 3".into()),
        "{}",
        refusal.err
    );
}

#[test]
fn one_note_names_the_columns_that_were_used() {
    let sandbox = Sandbox::with(&[("g.csv", "weight,from,to\n1,a,b\n2,b,c\n")]);
    let ran = sandbox
        .run("classify g.csv")
        .exits(0)
        .says("from")
        .says("to");
    assert_eq!(ran.err.lines().count(), 1);
}

#[test]
fn each_column_can_have_its_own_names() {
    let sandbox = Sandbox::with(&[("g.txt", "1 1\n1 2\n2 1\n")]);
    assert_eq!(
        size(&sandbox.run("classify g.txt --json --two-sided")),
        "4 3"
    );
}

#[test]
#[ignore = "needs the shared data"]
fn every_shape_is_read_or_leads_to_its_graph() {
    let (folder, sandbox) = (data_dir().join("shapes"), Sandbox::with(&[]));
    let table = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    assert_eq!(table.lines().count(), 1 + 24);
    for row in table.lines().skip(1) {
        let cells: Vec<&str> = row.split('\t').collect();
        let (file, expected, must) = (cells[0], cells[1..3].join(" "), cells[3]);
        fs::copy(folder.join(file), sandbox.path(file)).unwrap();
        let ran = sandbox.run(&format!("classify {file} --json"));
        let fits = match (must, ran.code) {
            ("read or refuse", 2) => {
                let sizes = readings(&sandbox, file, &ran);
                // No flag can say where a name with a space in it ends.
                sizes.contains(&expected) || file == "two_word_names.txt"
            }
            ("read or note", 0) if size(&ran) != expected => ran.err.contains("note:"),
            ("note", 0) => size(&ran) == expected && ran.err.contains("note:"),
            (_, code) => code == 0 && size(&ran) == expected,
        };
        assert!(fits, "{file}: {}{}", ran.out, ran.err);
    }
}
