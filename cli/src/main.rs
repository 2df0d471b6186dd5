//! The `outer-rac` program: arguments, files, progress and exit codes around the library.
//!
//! | module | job |
//! | --- | --- |
//! | `args` | what the user can ask for |
//! | `commands` | one graph to its result, for each command |
//! | `sweep` | a command over all graphs of the input, in parallel and in order |
//! | `input`, `output`, `target` | opening files, writing them whole, choosing their format |
//! | `advice` | the flag that goes with each of the library's messages |
//! | `console`, `problem` | messages, progress and exit codes |

mod advice;
mod args;
mod commands;
mod console;
mod input;
mod output;
mod problem;
mod sweep;
mod target;

use std::{process::ExitCode, sync::Arc};

use clap::Parser;

use args::{Cli, Command};
use console::Console;
use problem::Stop;

fn main() -> ExitCode {
    let cli = Cli::parse();
    let console = Arc::new(Console::new(cli.quiet));
    let outcome = run(cli, &console);
    console.progress.clear();
    if let Err(Stop::Failed(problem)) = outcome {
        console.report(&problem);
    }
    console.exit_code()
}

fn run(cli: Cli, console: &Arc<Console>) -> Result<(), Stop> {
    if cli.jobs.is_some() {
        sweep::start_threads(cli.jobs)?;
    }
    match cli.command {
        Command::Draw(args) => commands::draw::run(args, console),
        Command::Verify(args) => match &args.certificate {
            Some(saved) => commands::certificate::run(&args, saved, console),
            None => commands::verify::run(args, console),
        },
        Command::Classify(args) => commands::classify::run(args, console),
        Command::Spqr(args) => commands::spqr::run(args, console),
        Command::Generate(args) => commands::generate::run(&args, console),
        Command::Completions { shell } => commands::manual::completions(shell),
        Command::Man => commands::manual::man_page(),
    }
}
