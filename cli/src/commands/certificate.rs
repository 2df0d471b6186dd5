//! `outer-rac verify --certificate`: saved verdicts against their graphs, pair by pair.

use std::{path::Path, sync::Mutex};

use formats::{ReadError, SavedCertificate, read_certificates};
use rac_verify::{Certificate, check_certificate};
use render::Picture;

use crate::{
    args,
    console::{
        Console,
        text::{counted, grouped, safe_line},
    },
    input::{self, Input, Origin},
    json,
    output::is_standard,
    problem::{Exit, Problem, Stop},
    sweep::{self, Destinations, Entry, Harvest, Pace, Remark, Task},
    target::Look,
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
    picture: Option<render::Format>,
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
        picture,
        look: args.picture.look(picture.is_some(), console)?,
    };
    let input = Input::graphs(&args.input, &args.read, console)?;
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
        let Some(saved) = saved else {
            self.write(None, None, "the verdict has no certificate", harvest);
            return Ok(());
        };
        let reason = Some(saved.reason.name());
        match check(entry, &saved) {
            Ok((certificate, why)) => {
                harvest.tally.add(VALID);
                self.write(Some(true), reason, &why, harvest);
                if let Some(format) = self.picture {
                    let picture = Picture::obstruction(&certificate);
                    harvest.file(entry, self.look.render(picture, format, entry.graph)?);
                }
            }
            Err(why) => {
                harvest.tally.add(INVALID);
                harvest.exit = Exit::ProvenNo;
                self.write(Some(false), reason, &why, harvest);
            }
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

    fn write(&self, valid: Option<bool>, reason: Option<&str>, why: &str, out: &mut Harvest) {
        if self.json {
            json::line(&mut out.results, |line| {
                line.put("valid", valid)
                    .put("reason", reason)
                    .put("message", why);
            });
        } else {
            let label = valid.map_or("skipped", |valid| if valid { VALID } else { INVALID });
            writeln!(out, "{label}: {}", safe_line(why));
        }
    }
}

/// The certificate and what it proves, or why it proves nothing.
fn check(entry: &Entry, saved: &SavedCertificate) -> Result<(Certificate, String), String> {
    let (graph, name) = (entry.graph, |vertex| entry.name(vertex));
    let certificate = saved.resolve(graph).map_err(|e| e.message().to_owned())?;
    match check_certificate(graph.vertex_count(), graph.edges(), &certificate) {
        Ok(proof) => Ok((certificate, proof.explain(&name))),
        Err(error) => Err(error.explain(&name)),
    }
}
