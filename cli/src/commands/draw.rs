//! `outer-rac draw`.

use std::sync::Arc;

use outer_rac::{
    DataFormat, DrawError, Drawing, Engine, ErrorKind, Look, Options, ReadOptions, Target, Watch,
    text::{counted, grouped},
};

use crate::{
    args,
    console::Console,
    input::{Input, Origin},
    output::{Files, Numbered},
    problem::{Problem, Stop},
    sweep::{self, Destinations, Entry, Harvest, Pace, Remark, Task},
    target,
};

const DRAWN: &str = "drawn";
const IMPOSSIBLE: &str = "impossible";
const NOT_COVERED: &str = "not covered";

struct Draw {
    engine: Engine,
    effort: u32,
    bends: bool,
    options: Options,
    target: Target,
    /// Whether the drawings are lines of one output, rather than a file each.
    as_lines: bool,
    look: Look,
    console: Arc<Console>,
}

pub fn run(args: args::Draw, console: &Arc<Console>) -> Result<(), Stop> {
    let (path, inputs) = (args.output.as_deref(), [args.input.clone()]);
    let target = target::named_or(Target::SVG, args.to, path, console)?;
    if !target.holds_positions() {
        let problem = Problem::bad_input(format_args!("{target} has no place for positions"));
        let remedy = "end the name in .svg, .png, .pdf, .tex, .ipe, .html, .json, .dot, .graphml, .gml or .csv";
        return Err(problem.remedy(remedy).into());
    }
    let as_lines = target == Target::JSON && path.and_then(Numbered::parse).is_none();
    let task = Draw {
        engine: args.engine,
        effort: args.search.effort,
        bends: args.bends,
        options: Options::default()
            .engine(args.engine)
            .axis_parallel(args.axis_parallel)
            .effort(args.search.effort)
            .bends(args.bends),
        target,
        as_lines,
        look: args.picture.look(target.is_picture(), console)?,
        console: Arc::clone(console),
    };
    let destinations = match as_lines {
        true => Destinations::results(path, &inputs)?,
        false => Destinations::files(Files::open(path, target, &inputs)?),
    };
    let keep = |read: &mut ReadOptions| {
        read.attributes = task.keeps_links() || task.look.uses_attributes();
    };
    let input = Input::open(&args.input, &args.read, keep, console)?;
    sweep::run(input, task, destinations, console)
}

impl Task for Draw {
    fn pace(&self) -> Pace {
        match self.engine {
            Engine::Grid if !self.bends => Pace::Quick,
            _ => Pace::Slow,
        }
    }

    fn keeps_links(&self) -> bool {
        use DataFormat::{Dot, Gml, GraphMl, Json};
        let has_room = matches!(
            self.target,
            Target::Picture(_) | Target::Data(Dot | Gml | GraphMl | Json)
        );
        has_room && !self.look.plain
    }

    fn process(&self, entry: &Entry, harvest: &mut Harvest) -> Result<(), Problem> {
        if self.target.is_picture() {
            self.look.check_for(entry.graph)?;
        }
        let draw = |watch: Watch| entry.graph.draw_watched(&self.options, watch);
        match self.console.progress.watch(entry.is_first, draw) {
            Ok(drawing) => self.drawn(entry, &drawing, harvest),
            Err(error) => self.refused(entry, &error, harvest),
        }
    }

    fn close(&self, _: &Origin, harvest: &mut Harvest) {
        let tally = &harvest.tally;
        if tally.graphs > 1 {
            let [drawn, impossible, not_covered] =
                [DRAWN, IMPOSSIBLE, NOT_COVERED].map(|outcome| grouped(tally.of(outcome)));
            harvest.remarks.push(Remark::Summary(format!(
                "{}: {drawn} {DRAWN}, {impossible} {IMPOSSIBLE}, {not_covered} {NOT_COVERED}\n",
                counted(tally.graphs, "graph")
            )));
            if !self.bends && tally.of(IMPOSSIBLE) + tally.of(NOT_COVERED) > 0 {
                let advice = "to draw every graph, use --bends";
                harvest.remarks.push(Remark::Note(advice.into()));
            }
        }
    }
}

impl Draw {
    fn drawn(
        &self,
        entry: &Entry,
        drawing: &Drawing,
        harvest: &mut Harvest,
    ) -> Result<(), Problem> {
        let document = drawing.export(self.target, &self.look)?;
        let chosen = self.engine != Engine::Auto || self.target.is_picture();
        if drawing.engine() == Some(Engine::Grid) && self.engine != Engine::Grid && chosen {
            harvest.remarks.push(Remark::Note(
                "the engine grid stood in for tidy, so a drawing is exact but may be hard to read"
                    .into(),
            ));
        }
        let constructed = drawing.constructed_blocks().len();
        if constructed > 0 {
            harvest.remarks.push(Remark::Note(format!(
                "{}: the fallback construction drew {}, with more bends than usual",
                entry.place(),
                counted(constructed, "block")
            )));
        }
        match self.as_lines {
            true => harvest.line(entry, document),
            false => harvest.file(entry, document),
        }
        harvest.tally.add(DRAWN);
        Ok(())
    }

    fn refused(
        &self,
        entry: &Entry,
        error: &DrawError,
        harvest: &mut Harvest,
    ) -> Result<(), Problem> {
        let problem = Problem::refusal(error, Some(self.effort));
        let impossible = error.kind() == ErrorKind::Impossible;
        harvest
            .tally
            .add(if impossible { IMPOSSIBLE } else { NOT_COVERED });
        if !self.as_lines {
            return Err(problem);
        }
        harvest
            .remarks
            .push(Remark::Refusal(problem.at(entry.place())));
        let verdict_line = match entry.origin.is_stream || !entry.is_first {
            true => &mut harvest.results,
            false => &mut harvest.stand_in,
        };
        let answer = match error.classification() {
            Some(answer) => answer,
            None => entry.graph.classify(&self.options)?,
        };
        answer.write_json(verdict_line, None);
        Ok(())
    }
}
