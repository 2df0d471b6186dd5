//! Turns and mirrors of a ring order that map the graph to itself.

use std::{cmp::Reverse, collections::BTreeMap};

use super::chords::spans;
use crate::graph::Graph;

/// The eye sees no symmetry among more vertices, and their ports would not fit the integers.
const MOST_VERTICES: usize = 256;

/// A group of turns and mirrors that a drawing in one ring order can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Symmetry {
    size: u32,
    /// The least turn, in ranks. It divides `size`.
    step: u32,
    /// The sum of the ranks that one of the mirrors swaps.
    mirror: Option<u32>,
}

/// What one turn or mirror does.
pub(super) struct Motion {
    /// The image of each dart. Dart `2i` is edge `i` from its lower rank, and `2i + 1` from the other.
    pub darts: Vec<u32>,
    pub is_mirror: bool,
}

impl Symmetry {
    /// The largest groups that this order of all vertices allows, the most promising first.
    ///
    /// Three edges may not meet in a point. So a mirror is left out if two edges would cross on a
    /// third that lies along it, and a half turn that fixes three edges comes last: it holds
    /// everywhere but at the centre.
    pub fn of(graph: &Graph, order: &[u32]) -> Vec<Self> {
        if order.len() > MOST_VERTICES || graph.edges().is_empty() {
            return Vec::new();
        }
        let (size, mut spans) = (order.len() as u32, spans(graph.edges(), order));
        spans.sort_unstable();
        let keeps = |image: &dyn Fn(u32) -> u32| {
            let mut images = spans.iter().map(|span| span.map(image));
            images.all(|[a, b]| spans.binary_search(&[a.min(b), a.max(b)]).is_ok())
        };
        let step = (1..size).find(|&step| keeps(&|v| (v + step) % size));
        let step = step.unwrap_or(size);
        let mirror = (0..step).find(|&sum| keeps(&|v| (sum + size - v) % size));
        let mut mirrors = vec![None];
        mirrors.extend(mirror.iter().flat_map(|&sum| [Some(sum), Some(sum + step)]));

        let mut groups = Vec::new();
        for step in [step, 2 * step].into_iter().filter(|step| size % step == 0) {
            for mirror in &mirrors {
                let mirror = mirror.map(|sum| sum % step);
                let group = Self { size, step, mirror };
                if group.order() > 1 && !group.crowds_an_axis(&spans) && !groups.contains(&group) {
                    groups.push(group);
                }
            }
        }
        groups.sort_by_key(|group| {
            let diameters = spans.iter().filter(|&&span| group.centres(span));
            (diameters.count() > 2, Reverse(group.order()))
        });
        groups
    }

    /// The number of turns and mirrors, with the turn that moves nothing.
    pub fn order(self) -> u32 {
        self.size / self.step * (1 + u32::from(self.mirror.is_some()))
    }

    /// Whether a half turn of the group makes this edge run through the centre.
    pub(super) fn centres(self, [a, b]: [u32; 2]) -> bool {
        2 * (b - a) == self.size && (b - a) % self.step == 0
    }

    fn turns(self) -> impl Iterator<Item = u32> {
        (0..self.size).step_by(self.step as usize)
    }

    fn mirrors(self) -> impl Iterator<Item = u32> {
        (self.turns()).filter_map(move |turn| Some((self.mirror? + turn) % self.size))
    }

    fn crowds_an_axis(self, spans: &[[u32; 2]]) -> bool {
        self.mirrors().any(|sum| {
            let swaps = |a: u32, b: u32| (a + b) % self.size == sum;
            let mut axes = spans.iter().filter(|&&[a, b]| swaps(a, a) && swaps(b, b));
            axes.any(|&[a, b]| {
                let crosses = |c, d| a < c && c < b && b < d || c < a && a < d && d < b;
                spans.iter().any(|&[c, d]| crosses(c, d) && !swaps(c, d))
            })
        })
    }

    /// Every member of the group, on the edges that it was found for.
    pub(super) fn motions(self, spans: &[[u32; 2]]) -> Vec<Motion> {
        let ends = || spans.iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
        let darts: BTreeMap<[u32; 2], u32> = ends().zip(0..).collect();
        let motion = |shift: u32, is_mirror| {
            let image = |v| (shift + if is_mirror { self.size - v } else { v }) % self.size;
            Motion {
                darts: ends().map(|ends| darts[&ends.map(image)]).collect(),
                is_mirror,
            }
        };
        let turns = self.turns().map(|turn| motion(turn, false));
        turns
            .chain(self.mirrors().map(|sum| motion(sum, true)))
            .collect()
    }
}
