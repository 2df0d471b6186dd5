//! When a layout counts as large, and when its phases have done enough.
//!
//! One collision cuts a step short everywhere, and a large layout always has one ahead. So it
//! starts with wider gaps and moves more stiffly. It also leaves out the last refinements, which
//! take as long as all before them and which nobody sees in so large a picture.

use super::{descent::Descent, energy::Weights};

/// The fall in energy for each vertex and step below which a phase idles. It holds in full from
/// `FULL_FROM` vertices, and shrinks with the size below that.
const SLOW: f64 = 0.004;
const FULL_FROM: f64 = 5000.0;
/// The share by which the least room may change and still be steady.
const STEADY: f64 = 0.04;
/// The weights that a large layout reaches as it unfolds, and the steps that its angles take to.
const ROOM: f64 = 15.0;
const RIGHT_ANGLES: f64 = 20.0;
const RAMP: f64 = 25.0;

pub fn is_large(size: usize) -> bool {
    size >= 1000
}

/// The weights for one step of unfolding. The kites on which much hangs must square up while the
/// layout is still loose: once it is packed, each turn of theirs runs branches into each other.
pub fn stiffen(descent: &mut Descent, soft: Weights, step: usize) -> Weights {
    if step.is_multiple_of(4) {
        descent.stiffen_large_kites();
    }
    let share = ((step + 1) as f64 / RAMP).min(1.0);
    Weights {
        room: ROOM,
        right_angles: RIGHT_ANGLES * share * share * share,
        ..soft
    }
}

/// What the steps of a phase have achieved.
#[derive(Default)]
pub struct Pace {
    falls: Vec<f64>,
    rooms: Vec<f64>,
}

impl Pace {
    /// Notes a step's fall in energy, and the least room after it.
    pub fn record(&mut self, fall: f64, room: f64) {
        self.falls.push(fall);
        self.rooms.push(room);
    }

    /// Whether the last three steps achieved little. A phase's first steps are always short.
    pub fn idles(&self, size: f64) -> bool {
        let slow = SLOW * size * (size / FULL_FROM).min(1.0);
        let last = self.falls.last_chunk::<4>();
        last.is_some_and(|last| last[1..].iter().sum::<f64>() < 3.0 * slow)
    }

    /// Whether the least room has held for four steps. One cramped vertex hardly shows in the
    /// energy, but it does in the picture.
    pub fn is_steady(&self) -> bool {
        let last = self.rooms.last_chunk::<4>();
        last.is_some_and(|last| {
            last.iter()
                .all(|room| (room / last[0] - 1.0).abs() < STEADY)
        })
    }
}
