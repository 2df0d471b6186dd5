//! The files that each release wrote still open whole, with the results that the release gave.

use std::{
    fs,
    path::{Path, PathBuf},
};

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::Value;

fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder)
        .unwrap()
        .map(|file| file.unwrap().path())
}

/// The files of this kind from all releases, less the reports on them.
fn released(kind: &str) -> Vec<PathBuf> {
    let releases = Path::new(env!("CARGO_MANIFEST_DIR")).join("../fixtures/released");
    let files = files_in(&releases).flat_map(|release| files_in(&release.join(kind)));
    let files: Vec<_> = files
        .filter(|f| f.extension().unwrap() != "report")
        .collect();
    assert!(!files.is_empty());
    files
}

fn verify(file: &Path, arguments: &[&str]) -> String {
    let mut command = cargo_bin_cmd!("outer-rac");
    let run = command
        .arg("verify")
        .arg(file)
        .args(arguments)
        .assert()
        .success();
    String::from_utf8_lossy(&run.get_output().stdout).into_owned()
}

/// Objects may have gained keys, and messages may have been reworded.
fn keeps(old: &Value, new: &Value) -> bool {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => old.iter().all(|(key, old)| {
            let kept = |new| key == "message" || keeps(old, new);
            new.get(key).is_some_and(kept)
        }),
        (Value::Array(old), Value::Array(new)) => {
            old.len() == new.len() && old.iter().zip(new).all(|(old, new)| keeps(old, new))
        }
        _ => old == new,
    }
}

fn assert_same_report(file: &Path, report: &str) {
    let lines = |text: &str| {
        text.lines()
            .map(|line| line.parse::<Value>().unwrap())
            .collect()
    };
    let old = fs::read_to_string(file.with_added_extension("report")).unwrap();
    assert!(keeps(&lines(&old), &lines(report)), "{file:?}: {report}");
}

#[test]
fn drawings_get_the_same_report() {
    for file in released("drawings") {
        assert_same_report(&file, &verify(&file, &["--json"]));
    }
}

#[test]
fn drawings_keep_their_labels() {
    let mut files = released("drawings");
    files.retain(|file| file.file_stem().unwrap() == "labelled");
    assert!(files.len() >= 4);
    for file in files {
        let picture = verify(&file, &["--to", "svg", "--labels", "all"]);
        for label in ["Älv &amp; ", "&lt;b&gt;x", "two words", "lone"] {
            assert!(picture.contains(label), "{file:?} lost {label}");
        }
    }
}

#[test]
fn certificates_are_still_valid() {
    let mut graphs = released("certificates");
    graphs.retain(|file| file.extension().unwrap() != "json");
    assert!(graphs.len() >= 5);
    for graph in graphs {
        let saved = graph.with_extension("json");
        let report = verify(
            &graph,
            &["--json", "--certificate", saved.to_str().unwrap()],
        );
        assert_same_report(&saved, &report);
    }
}
