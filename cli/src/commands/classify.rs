//! `outer-rac classify`.

use std::sync::Arc;

use outer_rac::{Classification, Look, Options, ReadOptions, Reason, Target, Verdict, Watch};

use crate::{
    advice, args,
    console::Console,
    input::{Input, Origin},
    problem::{Problem, Stop},
    sweep::{self, Destinations, Entry, Harvest, Pace, Remark, Task},
};

const LONGEST_LIST: usize = 40;

struct Classify {
    args: args::Classify,
    options: Options,
    picture: Option<Target>,
    look: Look,
    console: Arc<Console>,
}

pub fn run(mut args: args::Classify, console: &Arc<Console>) -> Result<(), Stop> {
    let inputs = [args.input.clone()];
    let destinations =
        Destinations::report(args.output.as_deref(), args.to, &mut args.json, &inputs)?;
    let picture = destinations.picture_format();
    let look = args.picture.look(picture.is_some(), console)?;
    let keep = |read: &mut ReadOptions| read.attributes = look.uses_attributes();
    let input = Input::open(&args.input, &args.read, keep, console)?;
    let task = Classify {
        options: Options::default()
            .effort(args.search.effort)
            .axis_parallel(args.axis_parallel),
        args,
        picture,
        look,
        console: Arc::clone(console),
    };
    sweep::run(input, task, destinations, console)
}

impl Task for Classify {
    fn pace(&self) -> Pace {
        Pace::Quick
    }

    fn process(&self, entry: &Entry, harvest: &mut Harvest) -> Result<(), Problem> {
        let classify = |watch: Watch| entry.graph.classify_watched(&self.options, watch);
        let answer = self.console.progress.watch(entry.is_first, classify)?;
        harvest.tally.verdicts.add(answer.verdict());
        let is_meant =
            |&only| only == answer.name() || Some(only) == answer.reason().map(Reason::name);
        if !self.args.only.is_empty() && !self.args.only.iter().any(is_meant) {
            return Ok(());
        }
        if !self.args.count {
            self.write_result(entry, &answer, harvest)?;
        }
        if let (Some(format), Some(_)) = (self.picture, answer.certificate()) {
            harvest.file(entry, answer.export(format, &self.look)?);
        }
        Ok(())
    }

    fn close(&self, _: &Origin, harvest: &mut Harvest) {
        let (tally, mut counts) = (&harvest.tally, harvest.tally.verdicts.clone());
        counts.unreadable = tally.unreadable;
        if self.picture.is_some() && counts.no == 0 {
            let text = "no picture was written, since only the verdict no has an obstruction";
            harvest.remarks.push(Remark::Warning(text.into()));
        }
        match (self.args.count, self.args.json) {
            (true, true) => writeln!(harvest, "{}", counts.to_json()),
            (true, false) => write!(harvest, "{counts}"),
            _ if tally.graphs == 0 && tally.unreadable > 0 => {}
            _ if tally.is_lone() && self.args.only.is_empty() => {}
            _ => harvest.remarks.push(Remark::Summary(counts.to_string())),
        }
    }
}

impl Classify {
    fn write_result(
        &self,
        entry: &Entry,
        answer: &Classification,
        harvest: &mut Harvest,
    ) -> Result<(), Problem> {
        let filtered = !self.args.only.is_empty();
        let line = entry.echo(self.args.echo || filtered)?;
        match (self.args.json, line) {
            (true, line) => answer.write_json(&mut harvest.results, line.as_deref()),
            (false, Some(line)) if !self.args.echo => writeln!(harvest, "{line}"),
            (false, line) => {
                if let Some(line) = line {
                    write!(harvest, "{line}\t");
                }
                writeln!(harvest, "{answer}");
                if entry.is_first {
                    harvest.details = details(answer, self.args.search.effort);
                }
            }
        }
        Ok(())
    }
}

/// The evidence, for a graph that is classified alone.
fn details(answer: &Classification, effort: u32) -> Vec<String> {
    let name = |vertex| answer.graph().mention(vertex);
    let bends = "to see it with a few bends, use draw --bends";
    match answer.verdict() {
        Verdict::Yes(_) => Vec::new(),
        Verdict::No(refutation) => {
            let edges = refutation.certificate.edges.iter();
            let edges = edges.map(|&[a, b]| format!("{}–{}", name(a), name(b)));
            vec![
                format!("  why: {}", answer.explain()),
                format!("  certificate: {}", listed(edges)),
                format!("  next: {bends}"),
            ]
        }
        Verdict::Unknown(obstacle) => vec![
            format!("  why: {}", answer.explain()),
            "  so far: the graph is planar, and neither a drawing nor an obstruction was found"
                .into(),
            format!(
                "  block: {}",
                listed(obstacle.block.iter().map(|&v| name(v)))
            ),
            format!("  next: {}; {bends}", advice::on_unknown(obstacle, effort)),
        ],
    }
}

/// The start of a list, and how much of it is left out.
fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    let hidden = items.len().saturating_sub(LONGEST_LIST);
    let shown = items.take(LONGEST_LIST).collect::<Vec<_>>().join(", ");
    match hidden {
        0 => shown,
        _ => format!("{shown} and {hidden} more (--json has them all)"),
    }
}
