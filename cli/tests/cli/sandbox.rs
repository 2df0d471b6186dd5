//! A scratch folder to run the program in, and a few graphs to give it.

use std::{fs, path::PathBuf, process::Command, time::Duration};

use serde_json::Value;
use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_outer-rac");

pub const K4: &str = "a b\na c\na d\nb c\nb d\nc d\n";
pub const K25: &str = "s a\ns b\ns c\ns d\ns e\nt a\nt b\nt c\nt d\nt e\n";
/// The wheel with four spokes: only the search refutes it.
pub const WHEEL: &str = "h a\nh b\nh c\nh d\na b\nb c\nc d\nd a\n";
/// A triangle, K5, K4 and the wheel: yes, no, yes, and no or, without the search, unknown.
pub const MIXED: &str = "Bw\nD~{\nC~\nD|s\n";

pub struct Sandbox(TempDir);

/// What a run left behind.
#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub bytes: Vec<u8>,
    pub out: String,
    pub err: String,
}

/// Runs the program in an empty folder.
pub fn run(args: &str, stdin: &str) -> Run {
    Sandbox::with(&[]).pipe(args, stdin)
}

impl Sandbox {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let sandbox = Self(TempDir::new().unwrap());
        files
            .iter()
            .for_each(|(name, text)| sandbox.write(name, text));
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.path(name)).unwrap()).into()
    }

    pub fn files(&self) -> Vec<String> {
        let names = fs::read_dir(self.0.path())
            .unwrap()
            .map(|file| file.unwrap().file_name());
        let mut names: Vec<_> = names.map(|name| name.into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// The program with `args`, which are split at spaces.
    pub fn command(&self, args: &str) -> Command {
        let mut command = Command::new(PROGRAM);
        command
            .args(args.split_whitespace())
            .current_dir(self.0.path());
        command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
    }

    pub fn run(&self, args: &str) -> Run {
        self.pipe(args, "")
    }

    pub fn pipe(&self, args: &str, stdin: &str) -> Run {
        Run::of(self.command(args), stdin)
    }

    /// Runs a line of `sh`, in which `outer-rac` is the program under test.
    #[cfg(unix)]
    pub fn shell(&self, line: &str) -> Run {
        let folder = std::path::Path::new(PROGRAM).parent().unwrap().display();
        let path = format!("{folder}:{}", std::env::var("PATH").unwrap());
        let mut command = Command::new("sh");
        command
            .args(["-c", line])
            .env("PATH", path)
            .current_dir(self.0.path());
        Run::of(command, "")
    }
}

impl Run {
    pub fn of(command: Command, stdin: &str) -> Self {
        let mut command = assert_cmd::Command::from_std(command);
        let command = command.write_stdin(stdin).timeout(Duration::from_secs(600));
        let output = command.output().unwrap();
        Self {
            code: output.status.code().expect("no signal ends the program"),
            out: String::from_utf8_lossy(&output.stdout).into(),
            err: String::from_utf8(output.stderr).unwrap(),
            bytes: output.stdout,
        }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "{}", self.err);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(self.err.contains(text), "no {text:?} in:\n{}", self.err);
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }

    pub fn json_lines(&self) -> Vec<Value> {
        self.out
            .lines()
            .map(|line| serde_json::from_str(line).unwrap())
            .collect()
    }

    /// The exit code and both outputs, for a snapshot.
    pub fn transcript(&self) -> String {
        format!("{}--- stderr\n{}--- exit {}", self.out, self.err, self.code)
    }
}
