//! The construction that always works: three bends an edge, and all crossings at slopes ±1.
//!
//! A convex curve lies inside the crossing block's outline. Each end of an edge runs from its vertex
//! to a *port* of its own on that curve. Inside, the edge is an L along the axes u = x + y and
//! v = y − x. No two ports share a u or a v, so two Ls can only cross, and do so squarely.
//!
//! ```text
//!   vertex ●── port     port ──● vertex
//!                 ╲     ╱
//!                  ╲   ╱
//!                  corner
//! ```
//!
//! `docs/bends.md` has the proof.

use std::{
    collections::BTreeMap,
    f64::consts::{SQRT_2, TAU},
};

use rac_plan::bends::CrossingBlock;
use rac_verify::{Drawing, IBig};

use super::face::{Face, cross};

/// The band between the curve and the outline, as a share of the face's radius: at most this, and
/// at most `BAND_IN_SIDES` times a side of the outline.
const BAND: f64 = 0.15;
const BAND_IN_SIDES: f64 = 2.5;
/// The least number of grid units to one step of the curve's coordinates. The rounding of that
/// number shrinks the curve.
const LEAST_UNIT: f64 = 256.0;
/// The most slots on a quarter of the curve, as a power of two, at which a float still
/// tells neighbouring slots apart.
const FINEST: u32 = 40;

/// `frame`, enlarged, with the edges of `blocks` drawn inside their outlines. `None` if an outline
/// has no point that sees all of it.
pub fn fill(frame: &Drawing, blocks: &[&CrossingBlock]) -> Option<Drawing> {
    let weaves = blocks.iter().map(|block| Weave::new(frame, block));
    let weaves: Vec<Weave> = weaves.collect::<Option<_>>()?;
    let least_scale = weaves.iter().map(|weave| LEAST_UNIT / weave.unit());
    let scale = least_scale.fold(1.0, f64::max).ceil();
    let factor = IBig::try_from(scale).ok()?;
    let enlarged = |point: [IBig; 2]| point.map(|c| c * &factor);
    let edges = 0..frame.edges().len() as u32;
    let mut bends: Vec<Vec<_>> = edges
        .map(|edge| frame.bends(edge).map(enlarged).collect())
        .collect();
    for (weave, block) in weaves.iter().zip(blocks) {
        let centre = enlarged(weave.face.centre.clone());
        let unit = IBig::try_from((weave.unit() * scale).floor()).ok()?;
        let place =
            |[u, v]: [i128; 2]| [&centre[0] + &unit * (u - v), &centre[1] + &unit * (u + v)];
        for (&edge, slots) in block.edges.iter().zip(&weave.slots) {
            let [p, q] = slots.map(|slot| weave.curve.port(slot));
            // Of the two corners that an L can have, the one nearer to both axes is inside.
            let corner = if p[0].abs() < q[0].abs() {
                [p[0], q[1]]
            } else {
                [q[0], p[1]]
            };
            bends[edge as usize] = [p, corner, q].map(place).into();
        }
    }
    let drawing = Drawing::new(frame.points().map(enlarged), frame.edges().to_vec());
    drawing.and_then(|drawing| drawing.with_bends(bends)).ok()
}

/// The square |u| + |v| = 4·`quarter`, with both coordinates stretched so that it bulges. Its
/// slots are numbered anticlockwise from the u-axis, and no two are mirror images.
#[derive(Clone, Copy)]
struct Curve {
    quarter: i64,
}

impl Curve {
    fn port(self, slot: i64) -> [i128; 2] {
        let (side, t) = (4 * self.quarter, 4 * slot.rem_euclid(self.quarter) + 1);
        let [a, b] = [side - t, t].map(|c| i128::from(c) * i128::from(7 * side - 3 * c));
        [[a, b], [-b, a], [-a, -b], [b, -a]][slot.div_euclid(self.quarter).rem_euclid(4) as usize]
    }

    /// The greatest distance of a port from the centre.
    fn radius(self) -> f64 {
        64.0 * self.quarter as f64 * self.quarter as f64
    }

    /// Whether the segment from (x, y) to this port stays outside the curve of radius 1, as it
    /// does if that point is beyond the lines through the port and each of its neighbours.
    fn sees(self, [x, y]: [f64; 2], slot: i64) -> bool {
        let port = self.port(slot);
        let point = [x + y, y - x].map(|c| c * self.radius() / SQRT_2);
        let outward = [0, 1].map(|i| point[i] - port[i] as f64);
        [-1, 1].into_iter().all(|step| {
            let next = self.port(slot + step);
            cross(
                outward,
                [0, 1].map(|i| (i128::from(step) * (next[i] - port[i])) as f64),
            ) > 0.0
        })
    }

    /// The first slot past the ray through the point (x, y).
    fn slot_towards(self, [x, y]: [f64; 2]) -> i64 {
        let (mut ray, mut first) = ([x + y, y - x], 0);
        while first < 3 * self.quarter && !(ray[0] > 0.0 && ray[1] >= 0.0) {
            (ray, first) = ([ray[1], -ray[0]], first + self.quarter);
        }
        let (mut low, mut high) = (0, self.quarter);
        while low < high {
            let middle = low.midpoint(high);
            match cross(ray, self.port(middle).map(|c| c as f64)) > 0.0 {
                true => high = middle,
                false => low = middle + 1,
            }
        }
        first + low
    }
}

struct Weave {
    face: Face,
    curve: Curve,
    /// The curve's radius in the frame.
    radius: f64,
    /// For each edge of the block, the slot of each end.
    slots: Vec<[i64; 2]>,
}

impl Weave {
    fn new(frame: &Drawing, block: &CrossingBlock) -> Option<Self> {
        let face = Face::new(frame, &block.vertices)?;
        let size = face.vertices.len();
        let corner: BTreeMap<u32, usize> = face.vertices.iter().copied().zip(0..).collect();
        // Edges at one vertex do not cross if their ports come in the reverse order of their ends.
        let mut fans = vec![Vec::new(); size];
        for (i, &edge) in block.edges.iter().enumerate() {
            let [a, b] = frame.edges()[edge as usize].map(|v| corner[&v]);
            fans[a].push(((a + size - b) % size, i, 0));
            fans[b].push(((b + size - a) % size, i, 1));
        }
        fans.iter_mut().for_each(|fan| fan.sort_unstable());
        let radius = face.radius * (1.0 - BAND.min(BAND_IN_SIDES * TAU / size as f64));
        let (curve, slots) = (4..=FINEST).find_map(|power| {
            let curve = Curve {
                quarter: 1 << power,
            };
            let homes: Vec<i64> = face
                .corners
                .iter()
                .map(|&p| curve.slot_towards(p))
                .collect();
            let gap = |from: usize| {
                (homes[(from + 1) % size] - homes[from]).rem_euclid(4 * curve.quarter)
            };
            let mut slots = vec![[0; 2]; block.edges.len()];
            for (i, fan) in fans.iter().enumerate() {
                // Half the way to each neighbour, but no further than the vertex can see.
                let mut width = gap(i).min(gap((i + size - 1) % size));
                let (count, point) = (fan.len() as i64, face.corners[i].map(|c| c / radius));
                let in_sight = |reach: i64| {
                    [-reach, reach]
                        .iter()
                        .all(|r| curve.sees(point, homes[i] + r))
                };
                while width > 0 && !in_sight(width) {
                    width = width * 3 / 4;
                }
                if width < 4 * count {
                    return None;
                }
                for (&(_, edge, end), place) in fan.iter().zip(0..) {
                    slots[edge][end] = homes[i] + (2 * place + 1 - count) * width / (2 * count);
                }
            }
            Some((curve, slots))
        })?;
        Some(Self {
            face,
            curve,
            radius,
            slots,
        })
    }

    /// The length in the frame's grid of one step of u or v along x.
    fn unit(&self) -> f64 {
        self.radius / (self.curve.radius() * SQRT_2)
    }
}
