//! Other programs, run on what we write. Their files stay under `target/tmp` to be looked at.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

/// A new, empty folder.
pub fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"))
        .join("pictures")
        .join(name);
    _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// The standard output of a command line that has to succeed.
pub fn run(folder: &Path, line: &str) -> String {
    let (program, arguments) = line.split_once(' ').unwrap();
    let mut command = Command::new(program);
    command
        .args(arguments.split(' '))
        .current_dir(folder)
        .env("IPELATEXDIR", folder);
    let output = command
        .output()
        .unwrap_or_else(|error| panic!("{program} is needed: {error}"));
    let [out, err] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success(), "{line} failed:\n{out}\n{err}");
    out.into_owned()
}

/// Checks that a PDF file has one page, and returns its text.
pub fn pdf_text(folder: &Path, file: &str) -> String {
    let text = run(folder, &format!("pdftotext -raw {file} -"));
    assert_eq!(text.matches('\u{C}').count(), 1, "pages of {file}");
    text
}
