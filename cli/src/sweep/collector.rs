//! Passes harvests on to the outputs and the console, and ends the run.

use std::collections::BTreeSet;

use outer_rac::Dropped;

use super::{
    destinations::Destinations,
    harvest::{Harvest, Remark},
    tally::Tally,
};
use crate::{
    console::Console,
    problem::{Exit, Stop},
};

/// Graphs of a stream whose refusal is explained.
const EXPLAINED_REFUSALS: u64 = 10;

pub struct Collector<'a> {
    to: Destinations,
    console: &'a Console,
    tally: Tally,
    dropped: Dropped,
    details: Vec<String>,
    stand_in: Vec<u8>,
    notes: BTreeSet<String>,
    refusals: u64,
    /// Whether some input has no result.
    incomplete: bool,
}

impl<'a> Collector<'a> {
    pub fn new(to: Destinations, console: &'a Console) -> Self {
        Self {
            to,
            console,
            tally: Tally::default(),
            dropped: Dropped::default(),
            details: Vec::new(),
            stand_in: Vec::new(),
            notes: BTreeSet::new(),
            refusals: 0,
            incomplete: false,
        }
    }

    pub fn take_all(&mut self, mut harvests: impl Iterator<Item = Harvest>) -> Result<(), Stop> {
        harvests.try_for_each(|harvest| {
            self.take(harvest)?;
            if self.tally.graphs > 1 {
                self.console.progress.graphs(self.tally.graphs);
            }
            Ok(())
        })
    }

    pub fn take(&mut self, harvest: Harvest) -> Result<(), Stop> {
        self.console.raise(harvest.exit);
        self.tally += harvest.tally;
        self.dropped += harvest.dropped;
        self.details.extend(harvest.details);
        let waiting = std::mem::replace(&mut self.stand_in, harvest.stand_in);
        if !self.tally.is_lone() {
            self.write(&waiting, (0, None))?;
        }
        // Results come first, but a closed pipe must not hide an error or its exit code.
        let written = self.write(&harvest.results, harvest.file);
        harvest.remarks.into_iter().for_each(|r| self.remark(r));
        written
    }

    fn write(&mut self, results: &[u8], file: (u64, Option<Vec<u8>>)) -> Result<(), Stop> {
        let progress = &self.console.progress;
        match &mut self.to.results {
            Some(_) if results.is_empty() => {}
            Some(output) if output.is_terminal() => progress.suspend(|| output.write(results))?,
            Some(output) => output.write(results)?,
            None => {}
        }
        if let (Some(files), (number, Some(bytes))) = (&mut self.to.files, file) {
            if !files.takes_many() {
                progress.clear();
            }
            files.write(number, &bytes)?;
        }
        Ok(())
    }

    fn remark(&mut self, remark: Remark) {
        match remark {
            Remark::Problem(problem) => {
                self.incomplete |= problem.exit == Exit::BadInput;
                self.console.report(&problem);
            }
            Remark::Refusal(problem) => {
                self.refusals += 1;
                self.console.raise(problem.exit);
                if self.refusals <= EXPLAINED_REFUSALS {
                    self.console.report(&problem);
                } else if self.refusals == EXPLAINED_REFUSALS + 1 {
                    self.console
                        .note("further graphs that are not drawn are only counted");
                }
            }
            Remark::Warning(text) => self.console.warn(text),
            Remark::Note(text) if self.notes.contains(&text) => {}
            Remark::Note(text) => {
                self.console.note(&text);
                self.notes.insert(text);
            }
            Remark::Summary(text) => self.console.summary(&text),
        }
    }

    /// `close` adds the last results and remarks, given the counts of the whole run.
    pub fn finish(mut self, close: impl FnOnce(&mut Harvest)) -> Result<(), Stop> {
        self.console.progress.clear();
        let mut last = Harvest {
            tally: std::mem::take(&mut self.tally),
            ..Harvest::default()
        };
        if last.tally.is_lone() {
            self.details
                .iter()
                .for_each(|line| writeln!(last, "{line}"));
        }
        if !self.dropped.is_empty() {
            last.remarks.push(Remark::Note(self.dropped.to_string()));
        }
        close(&mut last);
        self.take(last)?;

        let Some(output) = self.to.results else {
            return Ok(());
        };
        if self.tally.is_lone() && self.refusals > 0 {
            // The one graph was not drawn, so no file may pass for its drawing.
            Ok(())
        } else if self.incomplete {
            if let Some(beside) = output.finish_partial()? {
                self.console.warn(format_args!(
                    "the existing output file is untouched; the results of the other lines are in {}",
                    beside.display()
                ));
            }
            Ok(())
        } else {
            output.finish()
        }
    }
}
