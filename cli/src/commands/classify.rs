//! `outer-rac classify`.

use render::Picture;
use sp_layout::Verdict;

use crate::{
    args,
    console::{Console, text::grouped},
    input::{Input, Origin},
    json,
    problem::{Problem, Stop},
    sweep::{self, Destinations, Entry, Harvest, Pace, Remark, Tally, Task},
    target::Look,
    verdict::{self, REASONS, VERDICTS},
};

struct Classify {
    args: args::Classify,
    picture: Option<render::Format>,
    look: Look,
}

pub fn run(mut args: args::Classify, console: &Console) -> Result<(), Stop> {
    let inputs = [args.input.clone()];
    let destinations =
        Destinations::report(args.output.as_deref(), args.to, &mut args.json, &inputs)?;
    let picture = destinations.picture_format();
    let look = args.picture.look(picture.is_some(), console)?;
    let input = Input::graphs(&args.input, &args.read, console)?;
    sweep::run(
        input,
        Classify {
            args,
            picture,
            look,
        },
        destinations,
        console,
    )
}

impl Task for Classify {
    fn pace(&self) -> Pace {
        Pace::Quick
    }

    fn process(&self, entry: &Entry, harvest: &mut Harvest) -> Result<(), Problem> {
        let verdict = verdict::classify(entry)?;
        let mut wanted = self.args.only.is_empty();
        for outcome in std::iter::once(verdict.name()).chain(verdict::reason(&verdict)) {
            harvest.tally.add(outcome);
            wanted |= self.args.only.contains(&outcome);
        }
        if wanted && !self.args.count {
            self.write_result(entry, &verdict, harvest)?;
        }
        if let (true, Some(format), Verdict::No(refutation)) = (wanted, self.picture, &verdict) {
            let picture = Picture::obstruction(&refutation.certificate);
            harvest.file(entry, self.look.render(picture, format, entry.graph)?);
        }
        Ok(())
    }

    fn close(&self, _: &Origin, harvest: &mut Harvest) {
        let tally = &harvest.tally;
        if self.picture.is_some() && tally.of("no") == 0 {
            let text = "no picture was written, since only the verdict no has an obstruction";
            harvest.remarks.push(Remark::Warning(text.into()));
        }
        match (self.args.count, self.args.json) {
            (true, true) => write_counts_json(tally, &mut harvest.results),
            (true, false) => harvest.results.extend(counts_table(tally).bytes()),
            _ if tally.graphs == 0 && tally.unreadable > 0 => {}
            _ if tally.is_lone() && self.args.only.is_empty() => {}
            _ => harvest.remarks.push(Remark::Summary(counts_table(tally))),
        }
    }
}

impl Classify {
    fn write_result(
        &self,
        entry: &Entry,
        verdict: &Verdict,
        harvest: &mut Harvest,
    ) -> Result<(), Problem> {
        let filtered = !self.args.only.is_empty();
        let line = entry.echo(self.args.echo || filtered)?;
        match (self.args.json, line) {
            (true, line) => {
                verdict::write_json(entry, verdict, line.as_deref(), &mut harvest.results)
            }
            (false, Some(line)) if !self.args.echo => writeln!(harvest, "{line}"),
            (false, line) => {
                if let Some(line) = line {
                    write!(harvest, "{line}\t");
                }
                verdict::write_headline(verdict, harvest);
                if entry.is_first {
                    harvest.details = verdict::details(entry, verdict);
                }
            }
        }
        Ok(())
    }
}

fn write_counts_json(tally: &Tally, out: &mut Vec<u8>) {
    json::line(out, |line| {
        line.put("graphs", tally.graphs);
        for outcome in VERDICTS.into_iter().chain(REASONS) {
            line.put(outcome, tally.of(outcome));
        }
        line.put("unreadable", tally.unreadable);
    });
}

fn counts_table(tally: &Tally) -> String {
    let width = grouped(tally.graphs.max(tally.unreadable)).len();
    let row = |label: &str, count| format!("{label:<13} {:>width$}\n", grouped(count));
    let mut table = row("graphs", tally.graphs);
    for verdict in VERDICTS {
        table += &row(verdict, tally.of(verdict));
        if verdict == "no" {
            table.extend(REASONS.map(|reason| row(&format!("  {reason}"), tally.of(reason))));
        }
    }
    if tally.unreadable > 0 {
        table += &row("unreadable", tally.unreadable);
    }
    table
}
