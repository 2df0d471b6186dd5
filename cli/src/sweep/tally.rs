//! Counts of what became of the graphs.

use std::ops::AddAssign;

use outer_rac::Counts;

#[derive(Default)]
pub struct Tally {
    /// Graphs that were read.
    pub graphs: u64,
    /// Bad lines.
    pub unreadable: u64,
    /// Verdicts that stood in place of drawings.
    pub skipped: u64,
    /// For `classify`.
    pub verdicts: Counts,
    /// A command has a handful of outcomes, for which a scan beats a map.
    outcomes: Vec<(&'static str, u64)>,
}

impl Tally {
    pub fn add(&mut self, outcome: &'static str) {
        *self.count_mut(outcome) += 1;
    }

    pub fn of(&self, outcome: &str) -> u64 {
        let found = self.outcomes.iter().find(|(name, _)| *name == outcome);
        found.map_or(0, |&(_, count)| count)
    }

    /// Whether the input was one graph and nothing else.
    pub fn is_lone(&self) -> bool {
        self.graphs == 1 && self.unreadable + self.skipped == 0
    }

    fn count_mut(&mut self, outcome: &'static str) -> &mut u64 {
        let known = self.outcomes.iter().position(|(name, _)| *name == outcome);
        let index = known.unwrap_or_else(|| {
            self.outcomes.push((outcome, 0));
            self.outcomes.len() - 1
        });
        &mut self.outcomes[index].1
    }
}

impl AddAssign for Tally {
    fn add_assign(&mut self, other: Self) {
        self.graphs += other.graphs;
        self.unreadable += other.unreadable;
        self.skipped += other.skipped;
        self.verdicts += other.verdicts;
        for (outcome, count) in other.outcomes {
            *self.count_mut(outcome) += count;
        }
    }
}
