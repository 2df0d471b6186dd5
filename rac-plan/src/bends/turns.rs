//! A direction for each piece of each edge, such that few pieces differ from the next.
//!
//! An edge is cut between every two things that it meets. The pieces at a crossing differ by a
//! right angle, so one unknown serves both. At a vertex the directions must rise in ring order
//! within one full turn. A cut whose sides differ is a bend.
//!
//! ```text
//!   vertex ──cut── crossing ──cut── crossing ──cut── vertex
//!      piece 0       piece 1          piece 2       piece 3
//! ```

use super::{
    arrangement::Arrangement,
    tension::{Hinge, Tension},
};
use crate::{
    groups::Groups,
    random::Random,
    watch::{Cancelled, Watch},
};

/// A right angle. It exceeds any number of edges, so that 1 can stand for "strictly".
pub const RIGHT: i64 = 90 << 22;
const DEGREE: i64 = RIGHT / 90;

/// The slope of a cut that does not bend. The other costs are measured against it.
const BEND: i64 = 64;
const STRAIGHT: i64 = BEND << 10;
const MUST: i64 = 1 << 40;
/// A bend of this angle costs half as much to sharpen as a new one to open.
const SLIGHT: i64 = 12 * DEGREE;
const REWEIGHTINGS: usize = 4;

/// How freely an edge may bend. More bends make a plan easier to draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Slack {
    /// Only if there is no other way, however narrow the angles at its vertices become.
    Straight,
    /// As seldom as leaves fair angles at its vertices.
    Tight,
    /// Often enough for wide angles.
    Roomy,
    /// As `Roomy`, and at least once between every two crossings.
    Loose,
}

/// The direction of a piece: an unknown and a constant to add.
type Piece = (u32, i64);

pub struct Turns<'a> {
    arrangement: &'a Arrangement,
    slack: &'a [Slack],
    /// By rank: the edges there, in ring order of their other ends.
    fans: Groups<u32>,
}

/// The unknowns and costs for one unit of angle.
struct Model {
    right: i64,
    pieces: Groups<Piece>,
    start: Vec<i64>,
    hinges: Vec<Hinge>,
}

impl Model {
    /// Adds a cost on the turn from one piece to the other, less `rest`.
    fn hinge(&mut self, [from, to]: [Piece; 2], rest: i64, slopes: [i64; 2]) {
        let rest = rest + from.1 - to.1;
        self.hinges.push(Hinge {
            from: from.0,
            to: to.0,
            rest,
            slopes,
        });
    }
}

impl<'a> Turns<'a> {
    pub fn new(arrangement: &'a Arrangement, slack: &'a [Slack]) -> Self {
        let spans = &arrangement.spans;
        let ends = spans
            .iter()
            .zip(0..)
            .flat_map(|(&[a, b], edge)| [(a, edge), (b, edge)]);
        let mut fans = Groups::new(arrangement.size, ends);
        for v in 0..arrangement.size as u32 {
            fans.get_mut(v).sort_unstable_by_key(|&edge| {
                let [a, b] = spans[edge as usize];
                (b == v, a + b)
            });
        }
        Self {
            arrangement,
            slack,
            fans,
        }
    }

    /// By edge: the directions of its pieces, from its lower rank on. An uncrossed edge has one.
    ///
    /// With `axes`, the crossed pieces keep those directions. Cuts that bend in `guide` start out
    /// cheap.
    pub fn solve(
        &self,
        axes: Option<&Groups<i64>>,
        guide: Option<&Groups<i64>>,
        watch: Watch,
    ) -> Result<Groups<i64>, Cancelled> {
        let mut model = self.model(RIGHT, axes);
        let cuts = self.add_cuts(&mut model, guide);
        self.add_angles(&mut model);
        let mut tension = Tension::new(model.hinges, model.start);
        tension.minimise(watch)?;
        // The sum of the turns does not care how many there are. Making sharp ones cheaper does.
        for _ in 0..REWEIGHTINGS {
            for &cut in &cuts {
                tension.hinges[cut].slopes = [slope_after(tension.strain(cut)); 2];
            }
            tension.minimise(watch)?;
        }
        Ok(self.directions(&model.pieces, &tension.potentials))
    }

    /// As [`solve`](Self::solve), but the cuts of one orbit always cost the same. `orbits` has an
    /// entry for each cut of each edge.
    pub fn solve_in_orbits(
        &self,
        orbits: &Groups<u32>,
        random: &mut Random,
        watch: Watch,
    ) -> Result<Groups<i64>, Cancelled> {
        let mut model = self.model(RIGHT, None);
        let cuts = self.add_cuts(&mut model, None);
        self.add_angles(&mut model);
        let edges = self.slack.iter().zip(0..);
        let edges = edges.filter(|&(&slack, _)| slack != Slack::Straight);
        let members = edges.flat_map(|(_, edge)| orbits.get(edge).iter().copied());
        let members = Groups::new(orbits.item_count(), members.zip(cuts));
        let mut tension = Tension::new(model.hinges, model.start);
        // Orbits differ a little, or a tie would be settled one way here and another way there.
        let biased = |orbit| (members.get(orbit), 64 + random.below(16) as i64);
        let biased: Vec<_> = (0..members.len() as u32).map(biased).collect();
        for round in 0..=REWEIGHTINGS {
            for &(cuts, bias) in biased.iter().filter(|(cuts, _)| !cuts.is_empty()) {
                let turned = cuts.iter().filter(|_| round > 0);
                let turned: i64 = turned.map(|&cut| tension.strain(cut).abs()).sum();
                let slope = slope_after(turned / cuts.len() as i64) * bias / 64;
                (cuts.iter()).for_each(|&cut| tension.hinges[cut].slopes = [slope; 2]);
            }
            tension.minimise(watch)?;
        }
        Ok(self.directions(&model.pieces, &tension.potentials))
    }

    fn directions(&self, pieces: &Groups<Piece>, at: &[i64]) -> Groups<i64> {
        let of_edge = |edge| {
            pieces
                .get(edge)
                .iter()
                .map(move |p| (edge, at[p.0 as usize] - at[0] + p.1))
        };
        Groups::new(
            self.slack.len(),
            (0..self.slack.len() as u32).flat_map(of_edge),
        )
    }

    /// As [`solve`](Self::solve), but in whole right angles.
    ///
    /// An uncrossed edge stands for its direction rounded down. It lies strictly between the axes,
    /// so it may equal the edge before it in a fan, whereas a crossed edge must exceed that.
    pub fn choose_axes(&self, watch: Watch) -> Result<Groups<i64>, Cancelled> {
        let mut model = self.model(1, None);
        self.add_cuts(&mut model, None);
        for corner in self.corners(&model) {
            model.hinge(corner.sides, 0, [MUST, 0]);
            let edge = corner.edges[1];
            if !self.arrangement.along.get(edge).is_empty() {
                let slope = match self.slack[edge as usize] {
                    Slack::Straight => STRAIGHT,
                    _ => BEND * 3 / 4,
                };
                model.hinge(corner.sides, 1, [slope, 0]);
                model.hinge(corner.sides, 2, [i64::from(corner.is_outer) * BEND / 16, 0]);
            }
        }
        let mut tension = Tension::new(model.hinges, model.start);
        tension.minimise(watch)?;
        Ok(self.directions(&model.pieces, &tension.potentials))
    }

    /// Unknown 0 is the direction 0. The others start as the chords of a circle have them.
    fn model(&self, right: i64, axes: Option<&Groups<i64>>) -> Model {
        let Arrangement {
            size,
            spans,
            crossings,
            along,
        } = self.arrangement;
        let chord = |edge: u32| {
            let [a, b] = spans[edge as usize];
            2 * right * i64::from(a + b) / *size as i64
        };
        let mut start = vec![0];
        start.extend(
            crossings
                .iter()
                .map(|&[e, f]| (chord(e) + chord(f) - right) / 2),
        );
        let mut pieces = Vec::new();
        for edge in 0..spans.len() as u32 {
            let mut free = || {
                start.push(chord(edge));
                (edge, (start.len() as u32 - 1, 0))
            };
            pieces.push(free());
            pieces.extend(along.get(edge).iter().zip(1..).map(|(&i, piece)| {
                let turn = if crossings[i as usize][0] == edge {
                    0
                } else {
                    right
                };
                (
                    edge,
                    axes.map_or((i + 1, turn), |axes| (0, axes.get(edge)[piece] * right)),
                )
            }));
            pieces.extend((!along.get(edge).is_empty()).then(free));
        }
        let pieces = Groups::new(spans.len(), pieces.into_iter());
        Model {
            right,
            pieces,
            start,
            hinges: Vec::new(),
        }
    }

    /// Returns the hinges of the cuts that are free to bend.
    fn add_cuts(&self, model: &mut Model, guide: Option<&Groups<i64>>) -> Vec<usize> {
        let mut cuts = Vec::new();
        for (&slack, edge) in self.slack.iter().zip(0..) {
            for cut in 1..model.pieces.get(edge).len() {
                let sides = [cut - 1, cut].map(|piece| model.pieces.get(edge)[piece]);
                if slack == Slack::Straight {
                    model.hinge(sides, 0, [STRAIGHT; 2]);
                    continue;
                }
                cuts.push(model.hinges.len());
                let turn = guide.map_or(0, |guide| guide.get(edge)[cut] - guide.get(edge)[cut - 1]);
                model.hinge(sides, 0, [slope_after(turn); 2]);
                // Past a right angle it takes a second bend.
                model.hinge(sides, model.right, [0, BEND]);
                model.hinge(sides, -model.right, [BEND, 0]);
            }
        }
        cuts
    }

    fn add_angles(&self, model: &mut Model) {
        for corner in self.corners(model) {
            model.hinge(corner.sides, 1, [MUST, 0]);
            let slack = corner.edges.map(|edge| self.slack[edge as usize]);
            let (fair, share) = match slack[0].max(slack[1]) {
                Slack::Straight | Slack::Tight => (24 * DEGREE, 200 * DEGREE),
                Slack::Roomy | Slack::Loose => (44 * DEGREE, 300 * DEGREE),
            };
            let fair = match corner.is_outer {
                true => 3 * fair,
                false => fair.min(share / corner.degree as i64),
            };
            // Worth a bend of its own; worth sharpening one; and worth having if it is free.
            for (angle, slope) in [(fair / 2, 4 * BEND), (fair, BEND / 3), (2 * fair, 1)] {
                model.hinge(corner.sides, angle, [slope, 0]);
            }
        }
    }

    fn corners(&self, model: &Model) -> Vec<Corner> {
        let mut corners = Vec::new();
        for v in 0..self.arrangement.size as u32 {
            let fan = self.fans.get(v);
            let outward = |edge: u32, turns: i64| {
                let pieces = model.pieces.get(edge);
                let (piece, back) = match self.arrangement.spans[edge as usize][0] == v {
                    true => (pieces[0], 0),
                    false => (pieces[pieces.len() - 1], 2),
                };
                (piece.0, piece.1 + (back + 4 * turns) * model.right)
            };
            for i in (0..fan.len()).filter(|_| fan.len() > 1) {
                let (edges, is_outer) = ([fan[i], fan[(i + 1) % fan.len()]], i + 1 == fan.len());
                let sides = [outward(edges[0], 0), outward(edges[1], is_outer.into())];
                corners.push(Corner {
                    edges,
                    sides,
                    is_outer,
                    degree: fan.len(),
                });
            }
        }
        corners
    }
}

/// The slope of a cut that turns so much already.
fn slope_after(turn: i64) -> i64 {
    (BEND * SLIGHT / (SLIGHT + turn.abs())).max(1)
}

/// The angle between two neighbouring edges at a vertex.
struct Corner {
    edges: [u32; 2],
    /// Their directions away from the vertex.
    sides: [Piece; 2],
    /// Whether it is the one that faces out of the ring.
    is_outer: bool,
    degree: usize,
}
