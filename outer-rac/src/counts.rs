//! How many graphs of a sweep got each verdict.

use std::{fmt, ops::AddAssign};

use rac_verify::Reason;
use sp_layout::Verdict;

use crate::{json, text::grouped};

/// The verdicts of many graphs, counted. It displays as a table.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// Graphs with a drawing.
    pub yes: u64,
    /// Graphs that are proven to have none.
    pub no: u64,
    /// Graphs that were left undecided.
    pub unknown: u64,
    /// Lines that held no graph.
    pub unreadable: u64,
    reasons: [u64; Reason::ALL.len()],
}

impl Counts {
    /// Counts one more graph.
    pub fn add(&mut self, verdict: &Verdict) {
        match verdict {
            Verdict::Yes(_) => self.yes += 1,
            Verdict::Unknown(_) => self.unknown += 1,
            Verdict::No(refutation) => {
                self.no += 1;
                if let Some(place) = place_of(refutation.certificate.reason) {
                    self.reasons[place] += 1;
                }
            }
        }
    }

    /// The graphs with any verdict.
    pub fn graphs(&self) -> u64 {
        self.yes + self.no + self.unknown
    }

    /// The graphs with a `no` for this reason.
    pub fn because(&self, reason: Reason) -> u64 {
        place_of(reason).map_or(0, |place| self.reasons[place])
    }

    /// The counts as one JSON object, zeros included.
    pub fn to_json(&self) -> String {
        json::string(|out| {
            json::line(out, |line| {
                line.put("graphs", self.graphs())
                    .put("yes", self.yes)
                    .put("no", self.no)
                    .put("unknown", self.unknown);
                for (reason, count) in Reason::ALL.iter().zip(self.reasons) {
                    line.put(reason.name(), count);
                }
                line.put("unreadable", self.unreadable);
            });
        })
    }
}

fn place_of(reason: Reason) -> Option<usize> {
    Reason::ALL.iter().position(|&listed| listed == reason)
}

impl AddAssign for Counts {
    fn add_assign(&mut self, other: Self) {
        self.yes += other.yes;
        self.no += other.no;
        self.unknown += other.unknown;
        self.unreadable += other.unreadable;
        for (sum, count) in self.reasons.iter_mut().zip(other.reasons) {
            *sum += count;
        }
    }
}

impl fmt::Display for Counts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reasons = Reason::ALL.iter().zip(self.reasons);
        let reasons = reasons.filter(|&(reason, count)| count > 0 || !reason.only_axis_parallel());
        let mut rows = vec![
            ("graphs".into(), self.graphs()),
            ("yes".into(), self.yes),
            ("no".into(), self.no),
        ];
        rows.extend(reasons.map(|(reason, count)| (format!("  {reason}"), count)));
        rows.push(("unknown".into(), self.unknown));
        rows.extend((self.unreadable > 0).then(|| ("unreadable".into(), self.unreadable)));

        let left = 1 + rows.iter().map(|(label, _)| label.len()).max().unwrap_or(0);
        let right = grouped(self.graphs().max(self.unreadable)).len();
        rows.iter().try_for_each(|(label, count)| {
            writeln!(f, "{label:<left$} {:>right$}", grouped(*count))
        })
    }
}
