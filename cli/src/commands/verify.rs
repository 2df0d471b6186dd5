//! `outer-rac verify` on drawings.

use outer_rac::{
    Look, ReadOptions, Target, VerifyOptions,
    text::{counted, grouped},
};

use crate::{
    args,
    console::Console,
    input::{Input, Origin},
    problem::{Exit, Problem, Stop},
    sweep::{self, Destinations, Entry, Harvest, Pace, Remark, Task},
};

const FAULTY: &str = "faulty";

struct Verify {
    json: bool,
    options: VerifyOptions,
    picture: Option<Target>,
    look: Look,
}

pub fn run(mut args: args::Verify, console: &Console) -> Result<(), Stop> {
    let inputs = [args.input.clone()];
    let destinations =
        Destinations::report(args.output.as_deref(), args.to, &mut args.json, &inputs)?;
    let picture = destinations.picture_format();
    let look = args.picture.look(picture.is_some(), console)?;
    let options = VerifyOptions::default()
        .axis_parallel(args.axis_parallel)
        .max_faults(args.max_faults.get())
        .structure(args.json && !args.no_structure)
        .list_crossings(picture.is_some());
    let keep = |read: &mut ReadOptions| {
        (read.positions, read.bends) = (true, args.bends);
        read.attributes = look.uses_attributes();
    };
    let input = Input::open(&args.input, &args.read, keep, console)?;
    let task = Verify {
        json: args.json,
        options,
        picture,
        look,
    };
    sweep::run(input, task, destinations, console)
}

impl Task for Verify {
    const SKIPS_VERDICTS: bool = true;

    fn pace(&self) -> Pace {
        Pace::Quick
    }

    fn process(&self, entry: &Entry, harvest: &mut Harvest) -> Result<(), Problem> {
        let report = entry.graph.verify(&self.options)?;
        if let Some(Err(error)) = report.structure() {
            harvest.warn(entry, error);
        }
        if !report.is_valid() {
            harvest.exit = Exit::ProvenNo;
            harvest.tally.add(FAULTY);
        }
        match (self.json, report.report().stopped_early()) {
            (true, _) => report.write_json(&mut harvest.results),
            (false, true) => writeln!(harvest, "{report}; --max-faults lists more"),
            (false, false) => writeln!(harvest, "{report}"),
        }
        if let Some(format) = self.picture {
            harvest.file(entry, report.export(format, &self.look)?);
        }
        Ok(())
    }

    fn close(&self, origin: &Origin, harvest: &mut Harvest) {
        let tally = &harvest.tally;
        if tally.graphs + tally.unreadable == 0 {
            let problem = Problem::bad_input("the input holds no drawing").at(&origin.name);
            let remedy =
                "to check a saved verdict, run `outer-rac verify GRAPH --certificate FILE`";
            harvest
                .remarks
                .push(Remark::Problem(problem.remedy(remedy)));
        } else if tally.graphs > 0 && !tally.is_lone() {
            let (drawings, faulty) = (counted(tally.graphs, "drawing"), grouped(tally.of(FAULTY)));
            let skipped = match tally.skipped {
                0 => String::new(),
                count => format!("; passed over {} without one", counted(count, "verdict")),
            };
            let summary = format!("{drawings}, {faulty} {FAULTY}{skipped}\n");
            harvest.remarks.push(Remark::Summary(summary));
        }
    }
}
