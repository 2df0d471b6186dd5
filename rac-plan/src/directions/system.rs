//! Bounds on differences, solved by Bellman and Ford's relaxation.

use std::collections::VecDeque;

use crate::groups::Groups;

const NONE: u32 = u32::MAX;

/// The unknown `to` exceeds `from` by `most` at most.
#[derive(Clone, Copy)]
pub(super) struct Bound {
    pub from: u32,
    pub to: u32,
    pub most: i64,
}

impl Bound {
    pub fn exactly(from: u32, to: u32, difference: i64) -> [Self; 2] {
        [(from, to, difference), (to, from, -difference)].map(|(from, to, most)| Self {
            from,
            to,
            most,
        })
    }
}

pub(super) struct System {
    leaving: Groups<(u32, i64)>,
    /// The unknown whose bound last lowered each one.
    causes: Vec<u32>,
    pub values: Vec<i64>,
    pub steps: u64,
}

impl System {
    pub fn new(bounds: &[Bound], start: Vec<i64>) -> Self {
        let by_origin = bounds.iter().map(|b| (b.from, (b.to, b.most)));
        Self {
            leaving: Groups::new(start.len(), by_origin),
            causes: vec![NONE; start.len()],
            values: start,
            steps: 0,
        }
    }

    /// Lowers the values until all bounds hold, or a negative cycle shows, or the steps are spent.
    pub fn settle(&mut self, allowed: u64) -> Option<Result<(), Vec<u32>>> {
        let count = self.values.len();
        let mut queue: VecDeque<u32> = (0..count as u32).collect();
        let mut queued = vec![true; count];
        let mut lowered = 0;
        while let Some(from) = queue.pop_front() {
            queued[from as usize] = false;
            for &(to, most) in self.leaving.get(from) {
                self.steps += 2;
                let limit = self.values[from as usize] + most;
                if limit < self.values[to as usize] {
                    self.values[to as usize] = limit;
                    self.causes[to as usize] = from;
                    lowered += 1;
                    if !std::mem::replace(&mut queued[to as usize], true) {
                        queue.push_back(to);
                    }
                }
            }
            if lowered > count {
                lowered = 0;
                if let Some(cycle) = self.cycle_of_causes() {
                    return Some(Err(cycle));
                }
                if self.steps > allowed {
                    return None;
                }
            }
        }
        Some(Ok(()))
    }

    /// Such a cycle is always negative, and one forms if any cycle is.
    fn cycle_of_causes(&self) -> Option<Vec<u32>> {
        let mut reached_from = vec![NONE; self.causes.len()];
        for start in 0..self.causes.len() as u32 {
            let mut at = start;
            while at != NONE && reached_from[at as usize] == NONE {
                reached_from[at as usize] = start;
                at = self.causes[at as usize];
            }
            if at != NONE && reached_from[at as usize] == start {
                let next = |&x: &u32| Some(self.causes[x as usize]).filter(|&cause| cause != at);
                return Some(std::iter::successors(Some(at), next).collect());
            }
        }
        None
    }
}
