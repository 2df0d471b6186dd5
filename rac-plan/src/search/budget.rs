//! The count of steps, which alone limits a search.

use crate::watch::{Cancelled, Stage, Watch};

/// The steps between two reports to the observer.
const REPORT_EVERY: u64 = 1 << 20;

pub(super) struct Budget<'a> {
    spent: u64,
    total: u64,
    next_report: u64,
    watch: Watch<'a>,
}

impl<'a> Budget<'a> {
    pub fn new(total: u64, watch: Watch<'a>) -> Self {
        Self {
            spent: 0,
            total,
            next_report: 0,
            watch,
        }
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    pub fn total(&self) -> u64 {
        self.total
    }

    pub fn left(&self) -> u64 {
        self.total.saturating_sub(self.spent)
    }

    pub fn spend(&mut self, steps: u64) -> Result<(), Cancelled> {
        self.spent += steps;
        if self.spent >= self.next_report {
            self.next_report = self.spent + REPORT_EVERY;
            let share = self.spent as f64 / self.total.max(1) as f64;
            self.watch.report(Stage::Searching, share)?;
        }
        Ok(())
    }
}
