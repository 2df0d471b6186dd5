//! Plans that keep a symmetry: whatever is done to one edge is done to its whole orbit.
//!
//! The fewest bends make a symmetric graph lopsided, and its edges hard to follow. Here the order of
//! the crossings starts out symmetric, and is annealed by flipping orbits of triangles. The cuts of
//! one orbit share their cost, and all of them bend if one does.

use std::{collections::BTreeMap, f64::consts::PI};

use super::{
    arrangement::Arrangement,
    route::bends_for,
    symmetry::{Motion, Symmetry},
    turns::{RIGHT, Slack, Turns},
};
use crate::{
    groups::Groups,
    random::Random,
    watch::{Cancelled, Watch},
};

/// The most flips that are tried, and the most crossings in all the arrangements that are priced.
const MOST_FLIPS: usize = 300;
const MOST_PRICED: usize = 40_000;
/// Ties are broken at random, so a state has more than one price.
const PRICES_OF_A_STATE: usize = 4;
/// The temperature at the start, as a share of the least cost so far.
const HEAT: f64 = 0.05;
/// What a right angle of turning costs, in bends.
const TURNING: f64 = 2.0;

/// The directions of the pieces, and by edge the bends that each cut needs to look like its orbit.
pub struct Settled {
    pub pieces: Groups<i64>,
    pub bends: Groups<i64>,
    cost: f64,
}

struct Orbits<'a> {
    symmetry: Symmetry,
    motions: Vec<Motion>,
    slack: &'a [Slack],
    /// By edge: the orbit of each cut, from its lower rank on.
    of_cuts: Groups<u32>,
    count: usize,
}

/// Leaves `arrangement` in the symmetric state with the least bending that was found.
pub fn settle(
    arrangement: &mut Arrangement,
    slack: &[Slack],
    symmetry: Symmetry,
    random: &mut Random,
    watch: Watch,
) -> Result<Settled, Cancelled> {
    let orbits = Orbits::new(arrangement, slack, symmetry);
    while !arrangement.sort(&orbits.ports(arrangement, random)) {}
    let first = orbits.price(arrangement, random, watch)?;
    let mut cost = first.cost;
    let mut best = (first, arrangement.along.clone());
    // A large group leaves few states, which come up again and again.
    let mut prices: BTreeMap<Vec<u32>, Vec<f64>> = BTreeMap::new();
    let mut priced = 0;
    for flip in 0..MOST_FLIPS {
        let done = (flip as f64 / MOST_FLIPS as f64).max(priced as f64 / MOST_PRICED as f64);
        if done >= 1.0 {
            break;
        }
        let before = arrangement.along.clone();
        orbits.flip_any(arrangement, random);
        let state = arrangement.along.clone().into_items();
        let prices = prices.entry(state).or_default();
        if prices.len() < PRICES_OF_A_STATE {
            let settled = orbits.price(arrangement, random, watch.part(done, done))?;
            priced += arrangement.crossings.len();
            prices.push(settled.cost);
            if settled.cost < best.0.cost {
                best = (settled, arrangement.along.clone());
            }
        }
        let tried = prices.iter().copied().fold(f64::INFINITY, f64::min);
        let temperature = HEAT * best.0.cost * (1.0 - done);
        match tried <= cost + temperature * f64::from(random.exponential()) {
            true => cost = tried,
            false => arrangement.along = before,
        }
    }
    arrangement.along = best.1;
    Ok(best.0)
}

impl<'a> Orbits<'a> {
    fn new(arrangement: &Arrangement, slack: &'a [Slack], symmetry: Symmetry) -> Self {
        let motions = symmetry.motions(&arrangement.spans);
        let (mut numbers, mut cuts) = (BTreeMap::new(), Vec::new());
        for edge in 0..slack.len() as u32 {
            let last = arrangement.along.get(edge).len();
            for cut in (0..=last).filter(|_| last > 0) {
                let image = |motion: &Motion| match motion.darts[2 * edge as usize] {
                    dart if dart % 2 == 0 => (dart / 2, cut),
                    dart => (dart / 2, last - cut),
                };
                let next = numbers.len() as u32;
                let first = motions.iter().map(image).min();
                cuts.push((edge, *numbers.entry(first).or_insert(next)));
            }
        }
        Self {
            symmetry,
            motions,
            slack,
            of_cuts: Groups::new(slack.len(), cuts.into_iter()),
            count: numbers.len(),
        }
    }

    /// For each end of each edge, the stereographic image of a point of its own on the circle.
    ///
    /// Chords of a regular polygon often meet three in a point. Moving the ends, alike in each
    /// orbit, parts them symmetrically; the last bits part those that no symmetric move can.
    fn ports(&self, arrangement: &Arrangement, random: &mut Random) -> Vec<[i128; 2]> {
        let (size, ranks) = (arrangement.size as u32, arrangement.spans.as_flattened());
        let mut shifts = vec![0; ranks.len()];
        for dart in 0..ranks.len() {
            let images = || self.motions.iter().map(|motion| motion.darts[dart]);
            if images().all(|image| image as usize >= dart) {
                let shift = random.below(1 << 20) as i64 - (1 << 19);
                for (image, motion) in images().zip(&self.motions) {
                    shifts[image as usize] += if motion.is_mirror { -shift } else { shift };
                }
            }
        }
        let port = |(&rank, shift): (&u32, i64)| {
            let place = f64::from(rank) + 0.5 + shift as f64 / f64::from(1 << 21);
            let x = libm::tan(PI * (place / f64::from(size) - 0.5));
            (x * f64::from(1 << 30)) as i128 + random.below(256) as i128
        };
        let mut xs: Vec<i128> = ranks.iter().zip(shifts).map(port).collect();
        xs.sort_unstable();
        // The edges of one vertex take its ports in the order in which they do not cross.
        let mut darts: Vec<usize> = (0..ranks.len()).collect();
        darts.sort_by_key(|&dart| (ranks[dart], (ranks[dart] + size - ranks[dart ^ 1]) % size));
        let mut ports = vec![[0; 2]; ranks.len() / 2];
        for (dart, x) in darts.into_iter().zip(xs) {
            ports[dart / 2][dart % 2] = x;
        }
        ports
    }

    fn price(
        &self,
        arrangement: &Arrangement,
        random: &mut Random,
        watch: Watch,
    ) -> Result<Settled, Cancelled> {
        let turns = Turns::new(arrangement, self.slack);
        let pieces = turns.solve_in_orbits(&self.of_cuts, random, watch)?;
        let cuts = || {
            (0..self.slack.len() as u32).flat_map(|edge| {
                let turns = pieces.get(edge).array_windows().map(|&[a, b]| b - a);
                let orbits = self.of_cuts.get(edge).iter();
                (orbits.zip(turns)).map(move |(&orbit, turn)| (edge, orbit as usize, turn))
            })
        };
        let mut most = vec![0; self.count];
        cuts().for_each(|(_, orbit, turn)| most[orbit] = bends_for(turn).max(most[orbit]));
        let cost = |(_, orbit, turn): (u32, usize, i64)| {
            most[orbit] as f64 + TURNING * turn.abs() as f64 / RIGHT as f64
        };
        let bends = cuts().map(|(edge, orbit, _)| (edge, most[orbit]));
        Ok(Settled {
            bends: Groups::new(self.slack.len(), bends),
            cost: cuts().map(cost).sum(),
            pieces,
        })
    }

    /// Flips a random orbit of triangles, if there is one that can be.
    fn flip_any(&self, arrangement: &mut Arrangement, random: &mut Random) {
        let mut triangles = arrangement.triangles();
        let before = arrangement.along.clone();
        while !triangles.is_empty() {
            let triangle = triangles.swap_remove(random.below(triangles.len()));
            let mut orbit = vec![triangle];
            // Where three edges should run through the centre, there is no symmetry to keep.
            let is_centred = |edge: u32| self.symmetry.centres(arrangement.spans[edge as usize]);
            if !triangle.into_iter().all(is_centred) {
                let image = |motion: &Motion| triangle.map(|e| motion.darts[2 * e as usize] / 2);
                orbit = self.motions.iter().map(image).collect();
                orbit.iter_mut().for_each(|edges| edges.sort_unstable());
                orbit.sort_unstable();
                orbit.dedup();
            }
            if orbit.into_iter().all(|edges| arrangement.flip(edges)) {
                return;
            }
            arrangement.along.clone_from(&before);
        }
    }
}
