//! Standard error: messages, progress, and the exit code that they add up to.

mod progress;

use std::{
    fmt::Display,
    io::Write,
    process::ExitCode,
    sync::atomic::{AtomicU8, Ordering},
};

use anstyle::{AnsiColor, Style};
use outer_rac::{Location, text};
use unicode_width::UnicodeWidthStr;

use crate::problem::{Exit, Problem};
pub use progress::Progress;

/// Where everything but results goes.
pub struct Console {
    quiet: bool,
    highest_exit: AtomicU8,
    pub progress: Progress,
}

impl Console {
    pub fn new(quiet: bool) -> Self {
        Self {
            quiet,
            highest_exit: AtomicU8::new(Exit::Done as u8),
            progress: Progress::new(quiet),
        }
    }

    /// Makes the run end with `exit` or a higher code.
    pub fn raise(&self, exit: Exit) {
        self.highest_exit.fetch_max(exit as u8, Ordering::Relaxed);
    }

    pub fn exit_code(&self) -> ExitCode {
        self.highest_exit.load(Ordering::Relaxed).into()
    }

    /// Shows a problem, and raises the exit code to its own.
    pub fn report(&self, problem: &Problem) {
        self.raise(problem.exit);
        let (label, colour) = match problem.exit {
            Exit::ProvenNo => ("impossible", AnsiColor::Red),
            Exit::NotCovered => ("not covered", AnsiColor::Yellow),
            Exit::Done | Exit::BadInput => ("error", AnsiColor::Red),
        };
        let mut lines = match &problem.place {
            Some(place) => line(label, colour, format_args!("{place}: {}", problem.message)),
            None => line(label, colour, &problem.message),
        };
        if let Some(location) = &problem.excerpt {
            lines += &excerpt(location);
        }
        if let Some(remedy) = &problem.remedy {
            lines += &line("  help", AnsiColor::Cyan, remedy);
        }
        self.print(&lines);
    }

    /// The output lacks something that the user may expect. Even `--quiet` shows this.
    pub fn warn(&self, message: impl Display) {
        self.print(&line("warning", AnsiColor::Yellow, message));
    }

    pub fn note(&self, message: impl Display) {
        if !self.quiet {
            self.print(&line("note", AnsiColor::Cyan, message));
        }
    }

    /// Lines that hold nothing from the input, such as the counts that end a stream.
    pub fn summary(&self, lines: &str) {
        if !self.quiet {
            self.print(lines);
        }
    }

    fn print(&self, lines: &str) {
        // `anstream` drops the colours off a terminal and under NO_COLOR. If standard error is
        // closed, there is nobody left to tell.
        let write = || anstream::stderr().write_all(lines.as_bytes());
        let _ = self.progress.suspend(write);
    }
}

fn line(label: &str, colour: AnsiColor, message: impl Display) -> String {
    let style = Style::new().bold().fg_color(Some(colour.into()));
    let message = message.to_string();
    format!("{style}{label}:{style:#} {}\n", text::safe_line(&message))
}

/// The line at fault, and a caret under the place.
fn excerpt(location: &Location) -> String {
    if location.excerpt.trim().is_empty() {
        return String::new();
    }
    let before = location.excerpt.chars().take(location.excerpt_column - 1);
    let indent = text::safe_line(&before.collect::<String>()).width();
    let number = format!("  line {}", location.line);
    let style = Style::new().bold().fg_color(Some(AnsiColor::Red.into()));
    format!(
        "{number} | {}\n{:gutter$} | {:indent$}{style}^{style:#}\n",
        text::safe_line(&location.excerpt),
        "",
        "",
        gutter = number.len(),
    )
}
