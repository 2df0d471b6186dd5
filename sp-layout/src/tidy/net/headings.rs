//! Chooses for each crossing block one of the four ways to lie on the slopes ±1.
//!
//! The nearest way for each is not enough: two that share a vertex might need the same ray. So the
//! turns of all links are unknowns, each corner must keep some of its angle, and these difference
//! constraints are relaxed, with the crossing blocks turning in whole right angles.

use std::{
    collections::VecDeque,
    f64::consts::{FRAC_PI_2, FRAC_PI_4, TAU},
};

use rac_plan::Groups;

use super::planarise::Net;
use crate::tidy::{
    energy::{Joints, sector},
    space::{Plane, Point},
};

/// The angles that the corners are asked to keep, as shares of an even split of their point's turn.
const MARGINS: [f64; 6] = [0.49, 0.33, 0.2, 0.1, 0.03, 0.005];
/// A point of a lower degree is asked for no wider angles than one of this degree.
const LEAST_DEGREE: usize = 3;
/// Relaxation gives up after this many updates for each link.
const PATIENCE: usize = 60;

/// Two darts that follow one another anticlockwise round a point.
#[derive(Clone, Copy, Default)]
struct Corner {
    links: [usize; 2],
    angle: f64,
    /// The angle that it would have if its point's turn were split evenly.
    even: f64,
}

/// Links that turn together: a crossing block, or a link that meets no crossing.
struct Bodies {
    of_link: Vec<usize>,
    /// How much further than its body each link must turn, to square the crossings.
    offset: Vec<f64>,
    /// For a crossing block, the least turn that puts it on the slopes.
    nearest: Vec<Option<f64>>,
}

/// For each crossing, the angle by which its first arm must turn, or `None` if no way fits.
pub fn turns(net: &Net, joints: &Joints, points: &[Point]) -> Option<Vec<f64>> {
    let vector = |dart: usize| points[net.tail(dart ^ 1)] - points[net.tail(dart)];
    let mut darts: Vec<_> = (0..2 * net.links.len())
        .map(|dart| (net.tail(dart), vector(dart).bearing(), dart))
        .collect();
    darts.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let (mut square, mut free) = (Vec::new(), Vec::new());
    let mut first_links = vec![0; net.joints.crossings.len()];
    for turn in darts.chunk_by(|a, b| a.0 == b.0).filter(|t| t.len() > 1) {
        let point = turn[0].0;
        let corners = (0..turn.len()).map(|i| {
            let darts = [turn[i].2, turn[(i + 1) % turn.len()].2];
            let degree = match net.is_bend(point) {
                true => 2,
                false => turn.len().max(LEAST_DEGREE),
            };
            Corner {
                links: darts.map(|dart| dart / 2),
                angle: sector(vector(darts[0]), vector(darts[1])),
                even: TAU / degree as f64,
            }
        });
        if net.is_crossing(point) {
            let crossing = point - net.vertices;
            let is_first = |dart: &usize| net.tail(dart ^ 1) == joints.crossings[crossing].arms[0];
            first_links[crossing] = turn.iter().map(|entry| entry.2).find(is_first)? / 2;
            square.extend(corners);
        } else {
            free.extend(corners);
        }
    }

    let bodies = Bodies::new(net.links.len(), &square, |link| vector(2 * link).bearing());
    let turns = MARGINS.iter().find_map(|&margin| {
        let both = [1.0, -1.0].map(|sense| bodies.relax(&free, margin, sense));
        let effort = |turns: &Vec<f64>| -> f64 {
            let turn = |&link: &usize| turns[bodies.of_link[link]].abs();
            first_links.iter().map(turn).sum()
        };
        (both.into_iter().flatten()).min_by(|a, b| effort(a).total_cmp(&effort(b)))
    })?;
    let turn = |&link: &usize| turns[bodies.of_link[link]] + bodies.offset[link];
    Some(first_links.iter().map(turn).collect())
}

impl Bodies {
    fn new(links: usize, square: &[Corner], direction: impl Fn(usize) -> f64) -> Self {
        let steps = square.iter().flat_map(|corner| {
            let ([a, b], lack) = (corner.links, FRAC_PI_2 - corner.angle);
            [(a as u32, (b, lack)), (b as u32, (a, -lack))]
        });
        let steps = Groups::new(links, steps);
        let mut bodies = Self {
            of_link: vec![usize::MAX; links],
            offset: vec![0.0; links],
            nearest: Vec::new(),
        };
        for root in 0..links {
            if bodies.of_link[root] != usize::MAX {
                continue;
            }
            bodies.of_link[root] = bodies.nearest.len();
            let mut members = vec![root];
            let mut done = 0;
            while let Some(&link) = members.get(done) {
                done += 1;
                for &(other, lack) in steps.get(link as u32) {
                    if bodies.of_link[other] == usize::MAX {
                        bodies.of_link[other] = bodies.nearest.len();
                        bodies.offset[other] = bodies.offset[link] + lack;
                        members.push(other);
                    }
                }
            }
            let mean = members.iter().map(|&m| bodies.offset[m]).sum::<f64>() / done as f64;
            members.iter().for_each(|&m| bodies.offset[m] -= mean);
            let astray = FRAC_PI_4 - direction(root) - bodies.offset[root];
            let nearest = astray - (astray / FRAC_PI_2).round() * FRAC_PI_2;
            bodies.nearest.push((done > 1).then_some(nearest));
        }
        bodies
    }

    /// The turn of each body. Where a corner is too narrow, its clockwise side gives way if `sense`
    /// is 1, and the other if it is −1.
    fn relax(&self, corners: &[Corner], margin: f64, sense: f64) -> Option<Vec<f64>> {
        let bounds = corners.iter().map(|corner| {
            let [a, b] = corner.links;
            let slack = corner.angle + self.offset[b] - self.offset[a] - margin * corner.even;
            let (leader, follower) = if sense > 0.0 { (b, a) } else { (a, b) };
            (self.of_link[leader] as u32, (self.of_link[follower], slack))
        });
        let bounds = Groups::new(self.nearest.len(), bounds);
        let start = |nearest: &Option<f64>| nearest.map_or(f64::INFINITY, |turn| sense * turn);
        let mut turns: Vec<f64> = self.nearest.iter().map(start).collect();
        let mut queued: Vec<bool> = self.nearest.iter().map(Option::is_some).collect();
        let mut queue: VecDeque<usize> = (0..queued.len()).filter(|&b| queued[b]).collect();
        for _ in 0..PATIENCE * self.of_link.len() {
            let Some(leader) = queue.pop_front() else {
                return Some(turns.iter().map(|turn| sense * turn).collect());
            };
            queued[leader] = false;
            for &(follower, slack) in bounds.get(leader as u32) {
                let most = turns[leader] + slack;
                if turns[follower] <= most {
                    continue;
                }
                turns[follower] = match self.nearest[follower] {
                    Some(_) => {
                        let quarters = ((turns[follower] - most) / FRAC_PI_2).ceil();
                        turns[follower] - quarters * FRAC_PI_2
                    }
                    None => most,
                };
                if !std::mem::replace(&mut queued[follower], true) {
                    queue.push_back(follower);
                }
            }
        }
        None
    }
}
