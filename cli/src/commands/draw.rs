//! `outer-rac draw`.

use std::sync::Arc;

use sp_layout::{DrawError, Engine, Layout, Options};

use crate::{
    args,
    console::{
        Console,
        text::{counted, grouped},
    },
    input::{Input, Origin},
    output::{Files, Numbered},
    problem::{Exit, Problem, Stop},
    sweep::{self, Destinations, Entry, Harvest, Pace, Remark, Task},
    target::{Look, Target},
    verdict,
};

const DRAWN: &str = "drawn";
const IMPOSSIBLE: &str = "impossible";
const NOT_COVERED: &str = "not covered";

struct Draw {
    engine: Engine,
    options: Options,
    target: Target,
    /// Whether the drawings are lines of one output, rather than a file each.
    as_lines: bool,
    look: Look,
    console: Arc<Console>,
}

pub fn run(args: args::Draw, console: &Arc<Console>) -> Result<(), Stop> {
    let (path, inputs) = (args.output.as_deref(), [args.input.clone()]);
    let target = Target::SVG.unless_named(args.to, path, console)?;
    if !target.holds_drawings() {
        let problem = Problem::bad_input(format_args!("{target} has no place for positions"));
        let remedy =
            "end the name in .svg, .png, .pdf, .tex, .ipe, .html, .json, .dot, .graphml or .gml";
        return Err(problem.remedy(remedy).into());
    }
    let as_lines = target == Target::JSON && path.and_then(Numbered::parse).is_none();
    let task = Draw {
        engine: args.engine,
        options: Options::default()
            .engine(args.engine)
            .axis_parallel(args.axis_parallel),
        target,
        as_lines,
        look: args.picture.look(target.is_picture(), console)?,
        console: Arc::clone(console),
    };
    let destinations = match as_lines {
        true => Destinations::results(path, &inputs)?,
        false => Destinations::files(Files::open(path, target, &inputs)?),
    };
    let input = Input::graphs(&args.input, &args.read, console)?;
    sweep::run(input, task, destinations, console)
}

impl Task for Draw {
    fn pace(&self) -> Pace {
        match self.engine {
            Engine::Grid => Pace::Quick,
            _ => Pace::Slow,
        }
    }

    fn process(&self, entry: &Entry, harvest: &mut Harvest) -> Result<(), Problem> {
        let progress = |done| {
            if entry.is_first {
                self.console.progress.fraction(done);
            }
        };
        match entry
            .layout_graph()?
            .draw_with_progress(&self.options, &progress)
        {
            Ok(layout) => self.drawn(entry, &layout, harvest),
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
        }
    }
}

impl Draw {
    fn drawn(&self, entry: &Entry, layout: &Layout, harvest: &mut Harvest) -> Result<(), Problem> {
        let (drawing, engine) = (layout.drawing(), layout.engine());
        let document = self
            .look
            .drawing(self.target, entry.graph, drawing, engine.name())?;
        let chosen = self.engine != Engine::Auto || self.target.is_picture();
        if engine == Engine::Grid && self.engine != engine && chosen {
            harvest.remarks.push(Remark::Note(
                "the engine grid stood in for tidy, so a drawing is exact but may be hard to read"
                    .into(),
            ));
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
        let problem = refusal(error, &|vertex| entry.name(vertex));
        let impossible = problem.exit == Exit::ProvenNo;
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
        verdict::write_json(entry, &verdict::classify(entry)?, None, verdict_line);
        Ok(())
    }
}

/// Why there is no drawing, with the exit code that says how much this proves.
pub fn refusal(error: &DrawError, name: &dyn Fn(u32) -> String) -> Problem {
    let why = error.explain(name);
    let (exit, message, remedy) = match error {
        DrawError::Impossible(_) => (
            Exit::ProvenNo,
            format!("the graph has no outer-RAC drawing: {why}"),
            Some("`outer-rac classify INPUT -o why.svg` draws the obstruction"),
        ),
        DrawError::NotOuter1Planar(_) => (
            Exit::NotCovered,
            why,
            Some("no engine draws such graphs, but this one may still have an outer-RAC drawing"),
        ),
        DrawError::Paper(_) => (
            Exit::NotCovered,
            why,
            Some("--engine auto covers more graphs"),
        ),
        DrawError::NotAxisParallel { .. } => {
            (Exit::NotCovered, why, Some("leave out --axis-parallel"))
        }
        DrawError::Graph(_) => (Exit::BadInput, why, None),
        _ => (Exit::NotCovered, why, None),
    };
    Problem {
        remedy: remedy.map(Into::into),
        ..Problem::new(exit, message)
    }
}
