//! `outer-rac verify --certificate`: saved verdicts against their graphs, pair by pair.

use std::{path::Path, sync::Mutex};

use outer_rac::{
    Look, ReadError, ReadOptions, Reason, SavedCertificate, Target, read_certificates,
    text::{counted, grouped},
};

use crate::{
    args,
    console::Console,
    input::{self, Input, Origin},
    output::is_standard,
    problem::{Exit, Problem, Stop},
    sweep::{self, Destinations, Entry, Harvest, Pace, Remark, Task},
};

const VALID: &str = "valid";
const INVALID: &str = "invalid";
const UNMATCHED: &str = "without a verdict";
const SAME_INPUT: &str = "give the input that `outer-rac classify --json` saved it from";

/// A certificate for each `no`, and `None` for any other verdict.
type Verdicts = Box<dyn Iterator<Item = Result<Option<SavedCertificate>, ReadError>> + Send>;

struct Check {
    name: String,
    verdicts: Mutex<Verdicts>,
    json: bool,
    axis_parallel: bool,
    picture: Option<Target>,
    look: Look,
}

pub fn run(args: &args::Verify, saved: &Path, console: &Console) -> Result<(), Stop> {
    if is_standard(saved) && is_standard(&args.input) {
        let problem = Problem::bad_input("the graph and the certificate cannot both be -");
        return Err(problem.remedy("save one of them to a file").into());
    }
    let (inputs, mut json) = ([args.input.clone(), saved.to_owned()], args.json);
    let destinations = Destinations::report(args.output.as_deref(), args.to, &mut json, &inputs)?;
    let picture = destinations.picture_format();
    let (source, name) = input::open(saved, console)?;
    let verdicts = read_certificates(source).map_err(|e| Problem::unreadable(&name, &e))?;
    let task = Check {
        name,
        verdicts: Mutex::new(Box::new(verdicts)),
        json,
        axis_parallel: args.axis_parallel,
        picture,
        look: args.picture.look(picture.is_some(), console)?,
    };
    let keep = |read: &mut ReadOptions| read.attributes = task.look.uses_attributes();
    let input = Input::open(&args.input, &args.read, keep, console)?;
    sweep::run(input, task, destinations, console)
}

impl Task for Check {
    fn pace(&self) -> Pace {
        Pace::Serial
    }

    fn process(&self, entry: &Entry, harvest: &mut Harvest) -> Result<(), Problem> {
        let saved = match self.next_verdict() {
            Some(saved) => saved.map_err(|error| Problem::unreadable(&self.name, &error))?,
            // Counted, and reported once at the end.
            None => {
                harvest.tally.add(UNMATCHED);
                return Ok(());
            }
        };
        let check = entry.graph.check(saved.as_ref());
        match self.json {
            true => check.write_json(&mut harvest.results),
            false => writeln!(harvest, "{check}"),
        }
        if check.is_valid() {
            harvest.tally.add(VALID);
            if !self.axis_parallel && check.reason().is_some_and(Reason::only_axis_parallel) {
                let scope = "the reason axis_directions rules out only axis-parallel drawings";
                harvest.remarks.push(Remark::Note(scope.into()));
            }
            if let Some(format) = self.picture {
                harvest.file(entry, check.export(format, &self.look)?);
            }
        } else if saved.is_some() {
            harvest.tally.add(INVALID);
            harvest.exit = Exit::ProvenNo;
        }
        Ok(())
    }

    fn close(&self, _: &Origin, harvest: &mut Harvest) {
        let [valid, invalid, unmatched] = [VALID, INVALID, UNMATCHED].map(|o| harvest.tally.of(o));
        let mismatch = if unmatched > 0 {
            Some(format!(
                "the verdicts end before the last {}",
                counted(unmatched, "graph")
            ))
        } else if self.next_verdict().is_some() {
            Some("there are more verdicts than graphs".into())
        } else {
            (valid + invalid == 0)
                .then(|| "no certificate was found; only the verdict no has one".into())
        };
        if let Some(message) = mismatch {
            let problem = Problem::bad_input(message).at(&self.name);
            harvest
                .remarks
                .push(Remark::Problem(problem.remedy(SAME_INPUT)));
        }
        if harvest.tally.graphs > 1 {
            let (checked, invalid) = (counted(valid + invalid, "certificate"), grouped(invalid));
            harvest
                .remarks
                .push(Remark::Summary(format!("{checked}, {invalid} {INVALID}\n")));
        }
    }
}

impl Check {
    fn next_verdict(&self) -> Option<<Verdicts as Iterator>::Item> {
        self.verdicts.lock().expect("one thread checks").next()
    }
}
