//! One destination: standard output, a device or pipe, or a file that appears whole.

use std::{
    fs::{self, File, OpenOptions},
    io::{self, IsTerminal, Write},
    path::{Path, PathBuf},
};

use outer_rac::{
    StagedFile,
    text::{os_words, safe_lines},
};
use same_file::Handle;

use crate::problem::{Problem, Stop};

/// One destination. A file that is not [finished](Self::finish) stays as it was.
pub struct Output {
    name: String,
    sink: Sink,
    terminal: bool,
}

enum Sink {
    Stdout,
    /// What cannot be replaced by renaming: a pipe, a device, a descriptor of this process.
    Direct(File),
    Staged(StagedFile),
}

impl Output {
    /// Opens `path`, or standard output for `None` and `-`, unless it is one of `inputs`.
    pub fn open(path: Option<&Path>, inputs: &[PathBuf]) -> Result<Self, Problem> {
        let Some(path) = path.filter(|path| !is_standard(path)) else {
            return Ok(Self::new("standard output".into(), Sink::Stdout));
        };
        let name = path.display().to_string();
        if path.is_file() && inputs.iter().any(|input| is_same_file(path, input)) {
            let problem = Problem::bad_input("the output would overwrite the input");
            return Err(problem.at(name).remedy("give -o another name"));
        }
        match Sink::open(path) {
            Ok(sink) => Ok(Self::new(name, sink)),
            Err(error) => Err(unwritable(&name, &error)),
        }
    }

    fn new(name: String, sink: Sink) -> Self {
        let terminal = match &sink {
            Sink::Stdout => io::stdout().is_terminal(),
            Sink::Direct(file) => file.is_terminal(),
            Sink::Staged(_) => false,
        };
        Self {
            name,
            sink,
            terminal,
        }
    }

    pub fn is_stdout(&self) -> bool {
        matches!(self.sink, Sink::Stdout)
    }

    pub fn is_terminal(&self) -> bool {
        self.terminal
    }

    /// Passes `bytes` on at once. On a terminal, control characters are spelled out.
    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Stop> {
        let written = if self.terminal {
            let text = String::from_utf8_lossy(bytes);
            self.sink.write(safe_lines(&text).as_bytes())
        } else {
            self.sink.write(bytes)
        };
        written.map_err(|error| match error.kind() {
            io::ErrorKind::BrokenPipe => Stop::PipeClosed,
            _ => unwritable(&self.name, &error).into(),
        })
    }

    /// Puts the file in its place.
    pub fn finish(self) -> Result<(), Stop> {
        if let Sink::Staged(file) = self.sink {
            file.commit().map_err(|e| unwritable(&self.name, &e))?;
        }
        Ok(())
    }

    /// Writes `bytes` as the whole output.
    pub fn finish_with(mut self, bytes: &[u8]) -> Result<(), Stop> {
        self.write(bytes)?;
        self.finish()
    }

    /// Ends output whose input was partly unreadable. Results are not lost, but they replace no
    /// file: if one is in the way, they stay beside it under the name returned.
    pub fn finish_partial(self) -> Result<Option<PathBuf>, Stop> {
        match self.sink {
            Sink::Staged(file) => Ok(file.salvage().map_err(|e| unwritable(&self.name, &e))?),
            Sink::Stdout | Sink::Direct(_) => Ok(None),
        }
    }
}

impl Sink {
    fn open(path: &Path) -> io::Result<Self> {
        let existing = fs::metadata(path).ok();
        if existing.is_some() && is_stdout(path) {
            return Ok(Self::Stdout);
        }
        let special = existing.is_some_and(|found| !found.is_file());
        if special || path.starts_with("/dev/fd") || path == Path::new("/dev/stderr") {
            OpenOptions::new().append(true).open(path).map(Self::Direct)
        } else {
            StagedFile::new(path).map(Self::Staged)
        }
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        match self {
            Self::Stdout => {
                let mut stdout = io::stdout().lock();
                stdout.write_all(bytes).and_then(|()| stdout.flush())
            }
            Self::Direct(file) => file.write_all(bytes),
            Self::Staged(file) => file.write(bytes),
        }
    }
}

/// Whether `path` is `-`, which stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// A file that the shell has opened as standard output must be written through, not replaced.
/// Only regular files are opened to compare them, since opening a named pipe blocks.
fn is_stdout(path: &Path) -> bool {
    path == Path::new("/dev/stdout") || (path.is_file() && is_open_as(path, Handle::stdout()))
}

fn is_same_file(output: &Path, input: &Path) -> bool {
    if is_standard(input) {
        is_open_as(output, Handle::stdin())
    } else {
        input.is_file() && is_open_as(output, Handle::from_path(input))
    }
}

fn is_open_as(path: &Path, handle: io::Result<Handle>) -> bool {
    matches!((Handle::from_path(path), handle), (Ok(a), Ok(b)) if a == b)
}

fn unwritable(name: &str, error: &io::Error) -> Problem {
    let remedy = match error.kind() {
        io::ErrorKind::NotFound => "create its folder first",
        io::ErrorKind::IsADirectory => "give -o the name of a file in that folder",
        io::ErrorKind::StorageFull => "free some space, or write elsewhere",
        _ => "give -o a place that you may write to",
    };
    let problem = Problem::bad_input(format_args!("cannot write: {}", os_words(error)));
    problem.at(name).remedy(remedy)
}
