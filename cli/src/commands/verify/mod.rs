//! `outer-rac verify` on drawings.

mod report;

use rac_verify::{Options, Report, verify_with, verify_with_structure};
use render::Picture;

use crate::{
    args,
    console::{
        Console,
        text::{counted, grouped},
    },
    input::{Input, Origin},
    problem::{Exit, Problem, Stop},
    sweep::{self, Destinations, Entry, Harvest, Pace, Remark, Task},
    target::Look,
};

const FAULTY: &str = "faulty";

struct Verify {
    args: args::Verify,
    options: Options,
    picture: Option<render::Format>,
    look: Look,
}

pub fn run(mut args: args::Verify, console: &Console) -> Result<(), Stop> {
    let inputs = [args.input.clone()];
    let destinations =
        Destinations::report(args.output.as_deref(), args.to, &mut args.json, &inputs)?;
    let picture = destinations.picture_format();
    let look = args.picture.look(picture.is_some(), console)?;
    let options = Options::default()
        .require_axis_parallel(args.axis_parallel)
        .fault_limit(args.max_faults.get())
        .list_crossings(picture.map_or(0, |_| render::MOST_CROSSINGS));
    let input = Input::drawings(&args.input, &args.read, console)?;
    let task = Verify {
        args,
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
        let drawing = entry.graph.drawing().expect("positions were asked for");
        let (report, structure) = if self.args.json && !self.args.no_structure {
            let (report, structure) = verify_with_structure(drawing, &self.options);
            (report, Some(structure))
        } else {
            (verify_with(drawing, &self.options), None)
        };
        if let (true, Some(Err(error))) = (report.is_outer_rac(), &structure) {
            harvest.warn(entry, error);
        }
        if !report.is_valid() {
            harvest.exit = Exit::ProvenNo;
            harvest.tally.add(FAULTY);
        }
        if self.args.json {
            let structure = structure.and_then(Result::ok);
            report::write_json(
                entry,
                drawing,
                &report,
                structure.as_ref(),
                &mut harvest.results,
            );
        } else {
            report::write_text(entry, &report, harvest);
        }
        self.draw(entry, Picture::new(drawing), &report, harvest)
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

impl Verify {
    fn draw<'a>(
        &self,
        entry: &Entry<'a>,
        picture: Picture<'a>,
        report: &'a Report,
        harvest: &mut Harvest,
    ) -> Result<(), Problem> {
        let Some(format) = self.picture else {
            return Ok(());
        };
        let mut picture = picture.report(report);
        match (self.look.blocks, report.is_outer_rac()) {
            (true, true) => picture = picture.blocks(),
            (true, false) => harvest.warn(
                entry,
                "only an outer-RAC drawing has blocks; the picture shows the faults",
            ),
            (false, _) => {}
        }
        harvest.file(entry, self.look.render(picture, format, entry.graph)?);
        Ok(())
    }
}
