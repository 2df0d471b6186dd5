//! The plane sweep's step over a site: a point that holds one vertex or, by a fault, several.
//!
//! ```text
//!   ─────────────────────────
//!            ceiling
//!   arriving ╲     ╱ leaving
//!         ──── site ────
//!            ╱     ╲
//!             floor
//!   ───────────────────────── base
//! ```

use super::{Cell, Hopeless, Lane, Observer, RIM, Rank, Segment, Slot, Sweep};
use crate::{Fault, geometry::Coordinate};

impl<C: Coordinate, O: Observer> Sweep<'_, C, O> {
    /// Moves the scan line over `site`, and returns the rank of the next site.
    pub(super) fn pass_site(&mut self, site: Rank, starting: &[Segment]) -> Result<Rank, Hopeless> {
        let ranks = self.scene.site(site);
        let next = ranks.end as Rank;
        let vertices = &self.scene.vertices[ranks];
        for &other in &vertices[1..] {
            let vertices = [vertices[0], other];
            self.findings.fault(Fault::Coincident { vertices })?;
        }

        let base = self.base(site);
        let top = self.gather_arriving(site, base);
        self.gather_passing(site, vertices)?;
        self.add_starting(site, starting)?;
        if self.findings.is_faultless() {
            self.observer
                .vertex(vertices[0], &self.arriving, &self.leaving);
        }

        let is_outer = self.touch_arriving_gaps(site, base, top);
        let floor = self.cells.label(&mut self.status[base].gap);
        let ceiling = self.cells.label(&mut self.status[top].gap);
        let top = self.exchange_lanes(base, (!is_outer).then_some(site));
        if top == base {
            self.cells.merge(floor, ceiling);
        } else {
            self.status[top].gap = ceiling;
            self.look_ahead(top, next);
        }
        self.look_ahead(base, next);
        Ok(next)
    }

    fn touches(&self, slot: Slot, site: Rank) -> bool {
        let segment = self.status[slot].segment;
        slot != RIM && (segment.end == site || self.scene.side(segment, site).is_eq())
    }

    /// The highest slot that passes strictly below `site`.
    fn base(&mut self, site: Rank) -> Slot {
        let mut slot = self.entrance[site as usize];
        if slot == RIM {
            let scene = self.scene;
            let is_below = |lane: &Lane| scene.side(lane.segment, site).is_gt();
            return self.status.highest(is_below);
        }
        while self.touches(slot, site) {
            slot = self.status.below(slot);
        }
        slot
    }

    /// Fills `arriving`, and returns the highest of their slots, or `base` if there is none.
    fn gather_arriving(&mut self, site: Rank, base: Slot) -> Slot {
        self.arriving.clear();
        let mut top = base;
        while self.touches(self.status.above(top), site) {
            top = self.status.above(top);
            self.arriving.push(self.status[top].segment);
        }
        top
    }

    /// Starts `leaving` with the segments that run through the site, each of which is a fault.
    fn gather_passing(&mut self, site: Rank, vertices: &[u32]) -> Result<(), Hopeless> {
        self.leaving.clear();
        for &segment in self.arriving.iter().filter(|s| s.end != site) {
            let edge = self.findings.edge(segment.edge);
            for &vertex in vertices {
                self.findings.fault(Fault::VertexInEdge { vertex, edge })?;
            }
            // An insertion sort, since each inversion is a crossing on the site itself.
            let mut place = self.leaving.len();
            while let Some(&other) = self.leaving[..place].last()
                && self.scene.compare_slopes(other, segment).is_gt()
            {
                self.findings.crossing(self.scene, [other, segment])?;
                place -= 1;
            }
            self.leaving.insert(place, segment);
        }
        Ok(())
    }

    /// Completes and sorts `leaving`. A segment that starts along others is reported with one.
    fn add_starting(&mut self, site: Rank, starting: &[Segment]) -> Result<(), Hopeless> {
        let scene = self.scene;
        self.leaving.extend_from_slice(starting);
        self.leaving.sort_unstable_by(|&a, &b| {
            let by_age = || (a.start, a.edge).cmp(&(b.start, b.edge));
            scene.compare_slopes(a, b).then_with(by_age)
        });
        for &[a, b] in self.leaving.array_windows() {
            if b.start == site && scene.compare_slopes(a, b).is_eq() {
                let edges = self.findings.pair(a, b);
                self.findings.fault(Fault::Overlap { edges })?;
            }
        }
        Ok(())
    }

    /// Whether a gap from floor to ceiling is known to be outer. If not, notes them all.
    fn touch_arriving_gaps(&mut self, site: Rank, base: Slot, top: Slot) -> bool {
        let mut slot = top;
        while !self.cells.is_outer(self.status[slot].gap) {
            if slot == base {
                for _ in 0..=self.arriving.len() {
                    self.cells.touch(site, &mut self.status[slot].gap);
                    slot = self.status.above(slot);
                }
                return false;
            }
            slot = self.status.below(slot);
        }
        true
    }

    /// Replaces the arriving segments above `base` by the leaving ones, and returns the new top.
    /// The gaps between the latter are noted as touching `undecided`.
    fn exchange_lanes(&mut self, base: Slot, undecided: Option<Rank>) -> Slot {
        for _ in 0..self.arriving.len() {
            let slot = self.status.above(base);
            self.agenda.cancel(slot);
            self.status.remove(slot);
        }
        let mut top = base;
        for &segment in &self.leaving {
            if let Some(site) = undecided.filter(|_| top != base) {
                self.cells.touch(site, &mut self.status[top].gap);
            }
            let gap = Cell::UNLABELLED;
            top = self.status.insert_above(top, Lane { segment, gap });
            self.entrance[segment.end as usize] = top;
        }
        top
    }
}
