//! Integer points in slots, on a grid that is halved only when a crossing needs it.
//!
//! Each vertex has a slot to itself, and its x is within a quarter of a slot of the slot's middle.
//! Halving the grid doubles every coordinate; that is done on reading, so it costs nothing.

use dashu_int::IBig;
use dashu_int::ops::DivEuclid;

use super::thales;
use crate::paper::Point;

pub(super) struct Canvas {
    spots: Vec<Spot>,
    /// A slot is `1 << scale` grid units wide.
    scale: usize,
}

#[derive(Clone, Default)]
struct Spot {
    slot: i64,
    point: Point,
    /// The canvas's scale when the vertex was placed.
    scale: usize,
}

impl Canvas {
    pub fn new(vertex_count: usize) -> Self {
        let spots = vec![Spot::default(); vertex_count];
        Self { spots, scale: 0 }
    }

    /// The points, and the width of a slot.
    pub fn finish(self) -> (Vec<Point>, IBig) {
        let points = (0..self.spots.len() as u32).map(|v| self.point(v));
        (points.collect(), self.units(1))
    }

    /// Puts `s` at the origin and `t` level with it, `width` slots to the right.
    pub fn place_base(&mut self, [s, t]: [u32; 2], width: i64) {
        self.put(s, 0, Point::default());
        self.put(t, width, [self.units(width), IBig::ZERO]);
    }

    /// Puts `vertex` `steps` slots from `s` towards `t`: at the lowest grid point that is not
    /// below the line between them, or if `lifted`, one slot higher.
    pub fn place_over(&mut self, [s, t]: [u32; 2], vertex: u32, steps: i64, lifted: bool) {
        let slot = self.slot_towards([s, t], steps);
        let ([xs, ys], [xt, yt]) = (self.point(s), self.point(t));
        let x = self.units(slot);
        let (rise, run) = ((yt - &ys) * (&x - &xs), xt - xs);
        let y = ys - floor(-rise, run) + self.units(lifted.into());
        self.put(vertex, slot, [x, y]);
    }

    /// Puts `z` and `w` so many `steps` from `u` towards `v` that `uw` crosses `vz` at a right
    /// angle, above `uv` and midway between the two slots.
    pub fn cross(&mut self, [u, z, w, v]: [u32; 4], steps: [i64; 2]) {
        let [z_slot, w_slot] = steps.map(|steps| self.slot_towards([u, v], steps));
        let [left, right] = if z_slot < w_slot { [u, v] } else { [v, u] };
        let ([x0, y0], [x1, y1]) = (self.point(left), self.point(right));
        let [p, q] = thales::direction(&thales::Goal {
            base: [x1 - &x0, y1 - y0],
            twice_x: self.units(z_slot + w_slot) - 2 * x0,
            slot: self.units(1),
        });
        // Rounding to a multiple of `p` or `q` must not move a vertex by over a quarter slot.
        let slot_needed = (&p).max(&q) / 2 * 4;
        while self.units(1) < slot_needed {
            self.scale += 1;
        }
        let (rising, falling) = ([p.clone(), q.clone()], [-q, p]);
        let heading = |from| if from == left { &rising } else { &falling };
        self.shoot(u, heading(u), w, w_slot);
        self.shoot(v, heading(v), z, z_slot);
    }

    /// Puts `vertex` at the multiple of `[dx, dy]` from `origin` that is nearest to `slot`.
    fn shoot(&mut self, origin: u32, [dx, dy]: &Point, vertex: u32, slot: i64) {
        let [x, y] = self.point(origin);
        let count = thales::nearest(self.units(slot) - &x, dx);
        self.put(vertex, slot, [x + &count * dx, y + count * dy]);
    }

    fn slot_towards(&self, ends: [u32; 2], steps: i64) -> i64 {
        let [from, to] = ends.map(|v| self.spots[v as usize].slot);
        from + (to - from).signum() * steps
    }

    fn units(&self, slots: i64) -> IBig {
        IBig::from(slots) << self.scale
    }

    fn point(&self, vertex: u32) -> Point {
        let Spot { point, scale, .. } = &self.spots[vertex as usize];
        point.each_ref().map(|c| c << (self.scale - scale))
    }

    fn put(&mut self, vertex: u32, slot: i64, point: Point) {
        let scale = self.scale;
        self.spots[vertex as usize] = Spot { slot, point, scale };
    }
}

/// `a / b`, rounded down.
fn floor(a: IBig, b: IBig) -> IBig {
    if b < IBig::ZERO {
        (-a).div_euclid(-b)
    } else {
        a.div_euclid(b)
    }
}
