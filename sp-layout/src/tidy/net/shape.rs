//! The lengths, gaps and face shapes that a net would like to have.

use super::planarise::Net;
use crate::tidy::{
    energy::{Spring, chords, star_springs},
    plan::{Component, Frame, Lengths, arrange, sorted},
};

const LINK_STIFFNESS: f64 = 4.0;
/// However long, so that a clearing is round.
const SPOKE_STIFFNESS: f64 = 2.0;
/// Between neighbouring arms of a crossing. These springs mostly tell the stress the distance.
const ARM_STIFFNESS: f64 = 0.2;
const CHORD_STIFFNESS: f64 = 1.0;
/// A face of vertices alone, up to this many, is kept as regular as its edges are even.
const SMALL_FACE: usize = 8;

/// What each kind of point adds to the length of its links. Joints stand close, so that an edge
/// with many of them is not long beside the gaps round the vertices.
const VERTEX_SHARE: f64 = 0.5;
const CROSSING_SHARE: f64 = 0.25;
const BEND_SHARE: f64 = 0.15;
/// The room that a joint wants.
const JOINT_GAP: f64 = 0.35;
/// The room that a vertex wants if a joint is next to it.
const NEAR_JOINT_GAP: f64 = 0.75;

impl Net {
    /// The net as a graph of its own, without crossings.
    pub fn component(&self) -> Component {
        let mut edges: Vec<_> = self.links.iter().copied().map(sorted).collect();
        edges.sort_unstable();
        let next_to_joint = |&&[a, b]: &&[usize; 2]| a < self.vertices && b >= self.vertices;
        let vertices = edges.iter().filter(next_to_joint);
        let vertices = vertices.map(|&[v, _]| (v, NEAR_JOINT_GAP));
        let joints = (self.vertices..self.size).map(|joint| (joint, JOINT_GAP));
        Component {
            first_rank: self.first_rank,
            size: self.size,
            narrow: vertices.chain(joints).collect(),
            edges,
            ..Component::default()
        }
    }

    /// With `rearranged`, the blocks at each cut vertex are ordered and flipped for balance.
    pub fn frame(&self, component: &Component, rearranged: bool) -> Frame {
        let mut faces = self.faces();
        let outline = faces.remove(0);
        // Flipping what hangs from a crossing would undo it.
        let mut joints = Vec::from_iter(outline.iter().filter(|&&point| point >= self.vertices));
        joints.sort_unstable();
        let hangs_from_joint = joints.windows(2).any(|pair| pair[0] == pair[1]);
        Frame {
            sides: component.edges.clone(),
            outline: match rearranged && !hangs_from_joint {
                true => arrange(self.size, &outline),
                false => outline,
            },
            lengths: Lengths::new(component, &faces),
            faces,
        }
    }

    /// A spring for each link.
    pub fn link_springs(&self, frame: &Frame) -> Vec<Spring> {
        let spring = |&ends| {
            let rest = self.rest(frame, ends);
            Spring {
                ends,
                rest,
                stiffness: LINK_STIFFNESS / rest,
            }
        };
        let mut springs: Vec<Spring> = self.links.iter().map(spring).collect();
        for spoke in &mut springs[self.links.len() - self.spokes..] {
            spoke.stiffness = SPOKE_STIFFNESS;
        }
        springs
    }

    /// Those, and springs across the corners of crossings and the faces.
    pub fn all_springs(&self, frame: &Frame) -> Vec<Spring> {
        let mut all = self.link_springs(frame);
        all.extend(star_springs(frame));
        let mut add = |ends, rest: f64, weight: f64| {
            all.push(Spring {
                ends,
                rest,
                stiffness: weight / (rest * rest).max(1.0),
            });
        };
        for crossing in &self.joints.crossings {
            for k in 0..4 {
                let ends = [crossing.arms[k], crossing.arms[(k + 1) % 4]];
                let [a, b] = ends.map(|end| self.rest(frame, [end, crossing.centre]));
                add(ends, (a * a + b * b).sqrt(), ARM_STIFFNESS);
            }
        }
        for face in frame.faces.iter().filter(|face| face.len() > 3) {
            let plain = face.len() <= SMALL_FACE && face.iter().all(|&p| p < self.vertices);
            let weight = if plain {
                LINK_STIFFNESS
            } else {
                CHORD_STIFFNESS
            };
            for (ends, rest) in chords(face, |ends| self.rest(frame, ends)) {
                add(ends, rest, weight);
            }
        }
        all
    }

    fn rest(&self, frame: &Frame, ends: [usize; 2]) -> f64 {
        let share = |point| match point {
            _ if point < self.vertices => VERTEX_SHARE,
            _ if self.is_bend(point) => BEND_SHARE,
            _ => CROSSING_SHARE,
        };
        frame.lengths.of(ends, share(ends[0]) + share(ends[1]))
    }
}
