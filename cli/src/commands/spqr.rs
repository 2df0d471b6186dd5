//! `outer-rac spqr`.

use std::{cell::RefCell, fmt::Display};

use outer_rac::{Decomposer, Target};

use crate::{
    args,
    console::Console,
    input::Input,
    problem::{Problem, Stop},
    sweep::{self, Destinations, Entry, Harvest, Pace, Task},
    target,
};

thread_local! {
    /// Keeps its memory from one graph of a stream to the next.
    static DECOMPOSER: RefCell<Decomposer> = RefCell::default();
}

pub fn run(mut args: args::Spqr, console: &Console) -> Result<(), Stop> {
    let path = args.output.as_deref();
    match target::named(None, path)? {
        Some(Target::Picture(_)) => {
            let problem = Problem::bad_input("spqr writes no pictures");
            return Err(problem.remedy("end the name in .txt or .json").into());
        }
        named => args.json |= named == Some(Target::JSON),
    }
    let destinations = Destinations::results(path, &[args.input.clone()])?;
    let input = Input::open(&args.input, &args.read, |_| {}, console)?;
    sweep::run(input, args, destinations, console)
}

impl Task for args::Spqr {
    fn pace(&self) -> Pace {
        Pace::Quick
    }

    fn process(&self, entry: &Entry, harvest: &mut Harvest) -> Result<(), Problem> {
        let (graph, echo) = (entry.graph, entry.echo(self.echo)?);
        let echo = echo.as_deref();
        match (entry.origin.is_stream, self.json) {
            (true, true) => DECOMPOSER.with_borrow_mut(|reused| {
                reused.write_json(graph, &mut harvest.results, echo, self.tree)
            })?,
            (true, false) => DECOMPOSER.with_borrow_mut(|reused| {
                let spqr = reused.describe(graph);
                spqr.map(|spqr| write_text(&spqr, echo, self.tree, harvest))
            })?,
            (false, true) => (graph.spqr()?).write_json(&mut harvest.results, echo, self.tree),
            (false, false) => write_text(&graph.spqr()?, echo, self.tree, harvest),
        }
        Ok(())
    }
}

fn write_text(spqr: &dyn Display, echo: Option<&str>, tree: bool, out: &mut Harvest) {
    if let Some(echo) = echo {
        write!(out, "{echo}\t");
    }
    match tree {
        true => writeln!(out, "{spqr:#}"),
        false => writeln!(out, "{spqr}"),
    }
}
