//! The plane sweep that finds every crossing, degeneracy and inner vertex.
//!
//! It follows Bentley and Ottmann, in O((n + m + k) log(n + m)) steps, and departs from them in
//! two ways:
//!
//! - Points are ordered by x, then y, as if the scan line were slightly tilted. Vertical edges
//!   are then no special case.
//! - Crossings are not ordered among themselves. Between two vertices, neighbours that have
//!   crossed are swapped in any order until none are left. Each pair swaps once, and a gap
//!   survives exactly if no segment passes over it, so crossings and cells come out the same.

mod agenda;
mod cells;
mod findings;
mod scene;
mod site;
mod status;

use agenda::Agenda;
use cells::{Cell, Cells};
use findings::{Findings, Hopeless};
pub(crate) use scene::Segment;
use scene::{Rank, Scene};
use status::{RIM, Slot, Status};

use crate::{
    Fault, Options, Report,
    geometry::{Coordinate, Point},
    pieces::Pieces,
};

/// Is told the topology of a drawing, up to the first fault.
pub(crate) trait Observer {
    /// A vertex with the edges that end and start there, each from the bottom up.
    fn vertex(&mut self, _vertex: u32, _ending: &[Segment], _starting: &[Segment]) {}
    /// A crossing, with the edges as they lie before it. Those on one edge arrive in order.
    fn crossing(&mut self, _lower: Segment, _upper: Segment) {}
}

impl Observer for () {}

/// A segment on the scan line, and the gap above it.
#[derive(Clone, Copy, Default)]
struct Lane {
    segment: Segment,
    gap: Cell,
}

struct Sweep<'a, C, O> {
    scene: &'a Scene<C>,
    status: Status<Lane>,
    agenda: Agenda,
    cells: Cells,
    /// By rank: the slot of some segment that ends there, which saves a search; else [`RIM`].
    entrance: Vec<Slot>,
    findings: Findings<'a>,
    observer: &'a mut O,
    /// The segments that reach the current site from the left, from the bottom up.
    arriving: Vec<Segment>,
    /// Those that leave it to the right.
    leaving: Vec<Segment>,
}

pub(crate) fn sweep<C: Coordinate>(
    points: Vec<Point<C>>,
    edges: &[[u32; 2]],
    pieces: Option<Pieces>,
    options: &Options,
    observer: &mut impl Observer,
) -> Report {
    let scene = Scene::new(points);
    let segments = scene.segments(edges);
    let mut sweep = Sweep {
        scene: &scene,
        status: Status::new(Lane {
            gap: Cell::OUTER,
            ..Lane::default()
        }),
        agenda: Agenda::default(),
        cells: Cells::new(),
        entrance: vec![RIM; scene.points.len()],
        findings: Findings::new(edges, pieces, options),
        observer,
        arriving: Vec::with_capacity(8),
        leaving: Vec::with_capacity(8),
    };
    let outcome = sweep.run(&segments);
    sweep.findings.into_report(outcome)
}

impl<C: Coordinate, O: Observer> Sweep<'_, C, O> {
    fn run(&mut self, mut segments: &[Segment]) -> Result<(), Hopeless> {
        self.findings.loops()?;
        let mut now = 0;
        while (now as usize) < self.scene.points.len() {
            while let Some(slot) = self.agenda.due(now) {
                self.cross(slot, now)?;
            }
            let count = segments.iter().take_while(|s| s.start == now).count();
            let (starting, later) = segments.split_at(count);
            segments = later;
            now = self.pass_site(now, starting)?;
        }
        let inner = self.report_inner_vertices();
        self.findings.conclude();
        inner.and(self.findings.slopes(self.scene))
    }

    /// Swaps the segment in `lower` with the one above it.
    fn cross(&mut self, lower: Slot, now: Rank) -> Result<(), Hopeless> {
        let upper = self.status.above(lower);
        let [rising, falling] = [lower, upper].map(|slot| self.status[slot].segment);
        self.findings.crossing(self.scene, [rising, falling])?;
        if self.findings.is_faultless() {
            self.observer.crossing(rising, falling);
        }
        for (slot, segment) in [(lower, falling), (upper, rising)] {
            self.status[slot].segment = segment;
            self.entrance[segment.end as usize] = slot;
        }
        self.status[lower].gap = Cell::UNLABELLED;
        self.agenda.cancel(lower);
        self.look_ahead(self.status.below(lower), now);
        self.look_ahead(upper, now);
        Ok(())
    }

    /// Files the crossing of `lower` with its new upper neighbour, if they have one.
    fn look_ahead(&mut self, lower: Slot, now: Rank) {
        self.agenda.cancel(lower);
        let upper = self.status.above(lower);
        if lower == RIM || upper == RIM {
            return;
        }
        let [a, b] = [lower, upper].map(|slot| self.status[slot].segment);
        if let Some(due) = self.scene.crossing_rank(a, b, now) {
            self.agenda.add(lower, due);
        }
    }

    fn report_inner_vertices(&mut self) -> Result<(), Hopeless> {
        for site in self.cells.inner_sites() {
            for &vertex in &self.scene.vertices[self.scene.site(site)] {
                self.findings.fault(Fault::Inner { vertex })?;
            }
        }
        Ok(())
    }
}
