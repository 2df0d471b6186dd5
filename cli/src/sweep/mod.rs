//! Runs a command's work on every graph of the input, be it one or millions.
//!
//! Workers print nothing. They fill a [`Harvest`], and one collector passes the harvests on in
//! input order, so output and messages are the same on any number of threads.

mod collector;
mod destinations;
mod entry;
mod harvest;
mod pipeline;
mod tally;

use std::sync::Arc;

use outer_rac::{Batch, Graph, ReadError, parts::formats::ErrorKind};

use crate::{
    console::Console,
    input::{Input, Item, Origin},
    problem::{Problem, Stop},
};
use collector::Collector;
pub use destinations::Destinations;
pub use entry::Entry;
pub use harvest::{Harvest, Remark};
use pipeline::map_in_order;
pub use pipeline::start_threads;

/// A command's work on one graph.
pub trait Task: Send + Sync + 'static {
    /// Whether a `classify` line in place of a graph is passed over rather than refused.
    const SKIPS_VERDICTS: bool = false;

    fn pace(&self) -> Pace;

    /// Whether the output has directions, loops and repeated edges, which then need no note.
    fn keeps_links(&self) -> bool {
        false
    }

    /// A problem is reported at the graph's place, and the run goes on.
    fn process(&self, entry: &Entry, harvest: &mut Harvest) -> Result<(), Problem>;

    /// Adds what follows the last graph. `harvest.tally` then holds the counts of the whole run.
    fn close(&self, _origin: &Origin, _harvest: &mut Harvest) {}
}

/// How a stream is shared among threads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    /// Microseconds a graph: a thread takes thousands of lines at a time.
    Quick,
    /// A thread takes one graph at a time, so that each result comes as soon as it can.
    Slow,
    /// One graph after the other.
    Serial,
}

/// Batches that each thread may be ahead. The results of one take about a megabyte.
const BATCH_BACKLOG: usize = 4;

/// Single graphs that each thread may be ahead, so that one large graph idles no other thread.
const GRAPH_BACKLOG: usize = 32;

const ONE_FILE_EACH: &str = "add -o graph-%d.EXTENSION for one file a graph, \
    --nth N for one of them, or ask for JSON, which has one line a graph";

pub fn run<T: Task>(
    input: Input,
    task: T,
    destinations: Destinations,
    console: &Console,
) -> Result<(), Stop> {
    let origin = input.origin.clone();
    let worker = Arc::new(Worker { task, origin });
    let files = destinations.files.as_ref();
    let only_one = input.nth.is_some() || files.is_some_and(|files| !files.takes_many());
    let pace = match worker.task.pace() {
        _ if !worker.origin.is_stream => Pace::Serial,
        Pace::Quick if files.is_some() => Pace::Slow,
        pace => pace,
    };
    let shared = Arc::clone(&worker);
    let on_item = move |item| shared.item(item, only_one);
    let mut collector = Collector::new(destinations, console);
    match pace {
        _ if only_one => collector.take(on_item(input.single(ONE_FILE_EACH)?))?,
        Pace::Serial => collector.take_all(input.items().map(on_item))?,
        Pace::Slow => collector.take_all(map_in_order(input.items(), GRAPH_BACKLOG, on_item)?)?,
        Pace::Quick => {
            let shared = Arc::clone(&worker);
            let on_batch = move |(index, batch)| shared.batch(index == 0, batch);
            let batches = input.batches().enumerate();
            collector.take_all(map_in_order(batches, BATCH_BACKLOG, on_batch)?)?;
        }
    }
    collector.finish(|harvest| worker.task.close(&worker.origin, harvest))
}

struct Worker<T> {
    task: T,
    origin: Origin,
}

impl<T: Task> Worker<T> {
    fn item(&self, item: Item, only_one: bool) -> Harvest {
        let mut harvest = Harvest::numbered(item.number);
        let is_first = only_one || item.number == 1;
        match &item.graph {
            Ok(graph) => self.graph(graph, item.line.as_deref(), is_first, &mut harvest),
            Err(error) => self.bad_line(error, &mut harvest),
        }
        harvest
    }

    fn batch(&self, mut is_first: bool, batch: Result<Batch, ReadError>) -> Harvest {
        let (mut harvest, mut graph) = (Harvest::default(), Graph::default());
        match batch {
            Err(error) => self.bad_line(&error, &mut harvest),
            Ok(mut batch) => {
                while let Some(read) = graph.read_next(&mut batch) {
                    let is_first = std::mem::take(&mut is_first);
                    match read {
                        Ok(()) => self.graph(&graph, batch.last_line(), is_first, &mut harvest),
                        Err(error) => self.bad_line(&error, &mut harvest),
                    }
                }
            }
        }
        harvest
    }

    fn graph(&self, graph: &Graph, line: Option<&[u8]>, is_first: bool, harvest: &mut Harvest) {
        let entry = Entry {
            graph,
            origin: &self.origin,
            line: line.filter(|_| self.origin.is_nauty),
            is_first,
        };
        harvest.count(graph);
        if !self.task.keeps_links() {
            harvest.dropped += graph.source().dropped();
        }
        if let Err(problem) = self.task.process(&entry, harvest) {
            harvest
                .remarks
                .push(Remark::Problem(problem.at(entry.place())));
        }
    }

    fn bad_line(&self, error: &ReadError, harvest: &mut Harvest) {
        if T::SKIPS_VERDICTS && self.origin.is_stream && error.kind() == ErrorKind::Verdict {
            harvest.tally.skipped += 1;
        } else {
            harvest.tally.unreadable += 1;
            let problem = Problem::unreadable(&self.origin.name, error);
            harvest.remarks.push(Remark::Problem(problem));
        }
    }
}
