//! Where documents go that hold one graph each, as pictures do.

use std::path::{Path, PathBuf};

use outer_rac::Target;

use super::{numbered::Numbered, sink::Output};
use crate::problem::{Problem, Stop};

pub struct Files {
    target: Target,
    place: Place,
}

enum Place {
    /// Empty once it has been written.
    One(Option<Output>),
    Numbered(Numbered, Vec<PathBuf>),
}

impl Files {
    /// Opens `path`, or standard output. None of `inputs` will be overwritten.
    pub fn open(path: Option<&Path>, target: Target, inputs: &[PathBuf]) -> Result<Self, Problem> {
        let place = match path.and_then(Numbered::parse) {
            Some(names) => Place::Numbered(names, inputs.to_vec()),
            None => Place::One(Some(Self::single(path, target, inputs)?)),
        };
        Ok(Self { target, place })
    }

    /// The output for one document, unless that would put binary data on a terminal.
    pub fn single(
        path: Option<&Path>,
        target: Target,
        inputs: &[PathBuf],
    ) -> Result<Output, Problem> {
        let output = Output::open(path, inputs)?;
        if output.is_terminal() && target.is_binary() {
            let problem = Problem::bad_input(format_args!("{target} is not for a terminal"));
            return Err(problem.remedy(format_args!("add -o FILE.{target}, or pipe the output")));
        }
        Ok(output)
    }

    pub fn target(&self) -> Target {
        self.target
    }

    pub fn takes_many(&self) -> bool {
        matches!(self.place, Place::Numbered(..))
    }

    pub fn is_stdout(&self) -> bool {
        matches!(&self.place, Place::One(Some(output)) if output.is_stdout())
    }

    /// Writes the whole document for the graph with this number.
    pub fn write(&mut self, number: u64, bytes: &[u8]) -> Result<(), Stop> {
        let output = match &mut self.place {
            Place::One(output) => output.take().expect("a second graph was refused earlier"),
            Place::Numbered(names, inputs) => Output::open(Some(&names.path(number)), inputs)?,
        };
        output.finish_with(bytes)
    }
}
