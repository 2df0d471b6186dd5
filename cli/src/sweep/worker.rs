//! One thread's share of a sweep.

use std::time::{Duration, Instant};

use outer_rac::{Batch, Graph, ReadError, ReadErrorKind};

use super::{
    entry::Entry,
    harvest::{Harvest, Remark},
    task::Task,
};
use crate::{
    input::{Item, Origin},
    problem::Problem,
};

/// How long a batch may hold back its results before it is split.
const PATIENCE: Duration = Duration::from_millis(200);

/// From this time a graph on, handing graphs out one by one costs next to nothing.
const SLOW_GRAPH: Duration = Duration::from_micros(500);

/// Reading the clock after every graph would slow a quick sweep down.
const CLOCK_STRIDE: u32 = 32;

pub struct Worker<T> {
    pub task: T,
    pub origin: Origin,
}

impl<T: Task> Worker<T> {
    pub fn item(&self, item: Item, only_one: bool) -> Harvest {
        let mut harvest = Harvest::numbered(item.number);
        let is_first = only_one || item.number == 1;
        match &item.graph {
            Ok(graph) => self.graph(graph, item.line.as_deref(), is_first, &mut harvest),
            Err(error) => self.bad_line(error, &mut harvest),
        }
        harvest
    }

    /// Works through `batch`, but hands back the rest of one whose graphs prove slow, for all threads
    /// to share. The clock decides only who does the work, never a result.
    pub fn batch(
        &self,
        is_first: bool,
        batch: Result<Batch, ReadError>,
    ) -> (Harvest, Option<Batch>) {
        let (mut harvest, mut graph) = (Harvest::default(), Graph::default());
        let mut batch = match batch {
            Ok(batch) => batch,
            Err(error) => {
                self.bad_line(&error, &mut harvest);
                return (harvest, None);
            }
        };
        let (start, mut done) = (Instant::now(), 0);
        while let Some(read) = graph.read_next(&mut batch) {
            match read {
                Ok(()) => self.graph(
                    &graph,
                    batch.last_line(),
                    is_first && done == 0,
                    &mut harvest,
                ),
                Err(error) => self.bad_line(&error, &mut harvest),
            }
            done += 1;
            let looks = done < CLOCK_STRIDE || done % CLOCK_STRIDE == 0;
            if looks && start.elapsed() > PATIENCE.max(SLOW_GRAPH * done) {
                return (harvest, Some(batch));
            }
        }
        (harvest, None)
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
        if T::SKIPS_VERDICTS && self.origin.is_stream && error.kind() == ReadErrorKind::Verdict {
            harvest.tally.skipped += 1;
        } else {
            harvest.tally.unreadable += 1;
            let problem = Problem::unreadable(&self.origin.name, error);
            harvest.remarks.push(Remark::Problem(problem));
        }
    }
}

#[cfg(test)]
mod tests {
    use outer_rac::Reader;

    use super::*;
    use crate::sweep::task::Pace;

    struct Sleeper;

    impl Task for Sleeper {
        fn pace(&self) -> Pace {
            Pace::Quick
        }

        fn process(&self, _: &Entry, _: &mut Harvest) -> Result<(), Problem> {
            std::thread::sleep(PATIENCE + SLOW_GRAPH);
            Ok(())
        }
    }

    #[test]
    fn a_slow_batch_is_handed_back_with_no_graph_lost() {
        let origin = Origin {
            name: String::new(),
            is_stream: true,
            is_nauty: true,
        };
        let mut reader = Reader::new(&b"Bw\nC~\nD~{\n"[..], &Default::default()).unwrap();
        let (harvest, rest) = Worker {
            task: Sleeper,
            origin,
        }
        .batch(true, reader.next_batch().unwrap());
        assert_eq!(harvest.tally.graphs, 1);
        let rest = crate::input::items(rest.map(Ok).into_iter(), 1);
        assert!(
            rest.map(|item| item.graph.unwrap().vertex_count())
                .eq([4, 5])
        );
    }
}
