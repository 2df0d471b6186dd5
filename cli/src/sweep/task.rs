//! What a command does with each graph.

use super::{entry::Entry, harvest::Harvest};
use crate::{input::Origin, problem::Problem};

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
    /// Microseconds a graph: a thread takes thousands of lines at a time. A batch that proves slow
    /// is finished at the next pace.
    Quick,
    /// A thread takes one graph at a time, so that each result comes as soon as it can.
    Slow,
    /// One graph after the other.
    Serial,
}
