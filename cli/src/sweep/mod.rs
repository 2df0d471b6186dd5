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
mod task;
mod worker;

use std::{iter::once, sync::Arc};

use crate::{
    console::Console,
    input::{self, Input},
    problem::Stop,
};
use collector::Collector;
pub use destinations::Destinations;
pub use entry::Entry;
pub use harvest::{Harvest, Remark};
use pipeline::map_in_order;
pub use pipeline::start_threads;
pub use task::{Pace, Task};
use worker::Worker;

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
            for (harvest, rest) in map_in_order(batches, BATCH_BACKLOG, on_batch)? {
                collector.take_all(once(harvest))?;
                if let Some(rest) = rest {
                    // Without a file for each graph, a number only tells the first from the others.
                    let items = input::items(once(Ok(rest)), 1);
                    collector.take_all(map_in_order(items, GRAPH_BACKLOG, on_item.clone())?)?;
                }
            }
        }
    }
    collector.finish(|harvest| worker.task.close(&worker.origin, harvest))
}
