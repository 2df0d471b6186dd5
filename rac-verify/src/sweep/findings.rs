//! Collects faults and crossings into a [`Report`], and says when to stop.

use super::scene::{Scene, Segment};
use crate::{Edge, Fault, Options, Report, geometry::Coordinate, pieces::Pieces};

/// There are more faults than the caller wants to hear of.
pub(super) struct Hopeless;

pub(super) struct Findings<'a> {
    edges: &'a [[u32; 2]],
    /// Present if `edges` are the pieces of a drawing with bends.
    pieces: Option<Pieces<'a>>,
    options: &'a Options,
    report: Report,
    /// By edge.
    is_crossed: Vec<bool>,
    crossed: Vec<Segment>,
}

impl<'a> Findings<'a> {
    pub fn new(edges: &'a [[u32; 2]], pieces: Option<Pieces<'a>>, options: &'a Options) -> Self {
        let report = Report {
            outer_rac: false,
            axis_parallel: false,
            stopped_early: false,
            crossing_count: 0,
            crossings: Vec::new(),
            faults: Vec::new(),
            bend_count: 0,
            on_pieces: None,
        };
        Self {
            edges,
            pieces,
            options,
            report,
            is_crossed: Vec::new(),
            crossed: Vec::new(),
        }
    }

    pub fn edge(&self, index: u32) -> Edge {
        let ends = self.edges[index as usize];
        Edge { index, ends }
    }

    pub fn pair(&self, a: Segment, b: Segment) -> [Edge; 2] {
        [a.edge.min(b.edge), a.edge.max(b.edge)].map(|index| self.edge(index))
    }

    pub fn fault(&mut self, fault: Fault) -> Result<(), Hopeless> {
        if self
            .pieces
            .as_mut()
            .is_some_and(|pieces| !pieces.is_news(fault))
        {
            return Ok(());
        }
        if self.report.faults.len() == self.options.fault_limit {
            return Err(Hopeless);
        }
        self.report.faults.push(fault);
        Ok(())
    }

    pub fn is_faultless(&self) -> bool {
        self.report.faults.is_empty()
    }

    pub fn loops(&mut self) -> Result<(), Hopeless> {
        let whole = self.pieces.as_ref().map_or(self.edges, Pieces::whole_edges);
        for (&ends, index) in whole.iter().zip(0..) {
            if ends[0] == ends[1] {
                let index = self.pieces.as_ref().map_or(index, |p| p.first_of(index));
                let edge = Edge { index, ends };
                self.fault(Fault::Loop { edge })?;
            }
        }
        Ok(())
    }

    pub fn crossing<C: Coordinate>(
        &mut self,
        scene: &Scene<C>,
        [a, b]: [Segment; 2],
    ) -> Result<(), Hopeless> {
        if self
            .pieces
            .as_ref()
            .is_some_and(|p| p.share_edge(a.edge, b.edge))
        {
            let edges = self.pair(a, b);
            return self.fault(Fault::Angle { edges });
        }
        self.report.crossing_count += 1;
        if self.report.crossings.len() < self.options.listed_crossings {
            let pair = [a.edge.min(b.edge), a.edge.max(b.edge)];
            self.report.crossings.push(pair);
        }
        self.is_crossed.resize(self.edges.len(), false);
        for segment in [a, b] {
            if !std::mem::replace(&mut self.is_crossed[segment.edge as usize], true) {
                self.crossed.push(segment);
            }
        }
        if scene.direction(a).is_perpendicular_to(&scene.direction(b)) {
            return Ok(());
        }
        let edges = self.pair(a, b);
        self.fault(Fault::Angle { edges })
    }

    /// Judges the slopes, once every crossing is known.
    pub fn slopes<C: Coordinate>(&mut self, scene: &Scene<C>) -> Result<(), Hopeless> {
        let share_axes = |a: Segment, b: Segment| {
            let (a, b) = (scene.direction(a), scene.direction(b));
            a.turn_to(&b).is_eq() || a.is_perpendicular_to(&b)
        };
        let crossed = std::mem::take(&mut self.crossed);
        self.report.axis_parallel = crossed.iter().all(|&s| share_axes(crossed[0], s));
        if self.report.axis_parallel || !self.options.require_axis_parallel {
            return Ok(());
        }
        let reference = majority(&crossed, share_axes);
        for &segment in crossed.iter().filter(|&&s| !share_axes(reference, s)) {
            let [edge, reference] = [segment, reference].map(|s| self.edge(s.edge));
            self.fault(Fault::Slope { edge, reference })?;
        }
        Ok(())
    }

    /// Settles the main verdict: to be called after every check but that of the slopes.
    pub fn conclude(&mut self) {
        self.report.outer_rac = self.is_faultless();
    }

    pub fn into_report(mut self, outcome: Result<(), Hopeless>) -> Report {
        self.report.stopped_early = outcome.is_err();
        match self.pieces {
            Some(pieces) => pieces.whole_report(self.report),
            None => self.report,
        }
    }
}

/// A member of the class that holds most of `items`, if there is one (Boyer and Moore's vote).
fn majority<T: Copy>(items: &[T], same_class: impl Fn(T, T) -> bool) -> T {
    let (mut leader, mut lead) = (items[0], 0usize);
    for &item in items {
        if lead == 0 {
            leader = item;
        }
        if same_class(leader, item) {
            lead += 1;
        } else {
            lead -= 1;
        }
    }
    leader
}
