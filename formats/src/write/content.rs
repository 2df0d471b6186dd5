//! What a writer is given: a graph, with or without a drawing.

use dashu_int::{UBig, ops::UnsignedAbs};
use foldhash::HashMap;
use rac_verify::{Drawing, IBig};

use crate::{Attributes, Graph, model::Dialect};

/// A link of the graph, and the edge that draws it.
#[derive(Clone, Copy)]
pub(super) struct Line {
    pub ends: [u32; 2],
    pub directed: bool,
    link: Option<u32>,
    /// A loop has none.
    pub edge: Option<u32>,
    /// Whether an earlier link has the same edge.
    pub repeats: bool,
}

impl Line {
    fn plain(edge: u32, ends: [u32; 2]) -> Self {
        Self {
            ends,
            directed: false,
            link: None,
            edge: Some(edge),
            repeats: false,
        }
    }
}

pub(super) struct Content<'a> {
    pub graph: &'a Graph,
    pub drawing: Option<&'a Drawing>,
    pub engine: &'a str,
    /// Absent if the edges say it all.
    lines: Option<Vec<Line>>,
}

impl<'a> Content<'a> {
    pub fn new(graph: &'a Graph, drawing: Option<&'a Drawing>, engine: &'a str) -> Self {
        let edges = drawing.map_or(graph.edges(), Drawing::edges);
        Self {
            graph,
            drawing,
            engine,
            lines: graph.details.is_some().then(|| lines(graph, edges)),
        }
    }

    pub fn edges(&self) -> &'a [[u32; 2]] {
        self.drawing.map_or(self.graph.edges(), Drawing::edges)
    }

    /// Whether there is more to write than a simple graph with labels.
    pub fn has_details(&self) -> bool {
        self.lines.is_some()
    }

    pub fn dialect(&self) -> Dialect {
        let details = self.graph.details.as_ref();
        details.map(|details| details.dialect).unwrap_or_default()
    }

    /// The lines, in the order of the links.
    #[inline]
    pub fn lines(&self) -> impl Iterator<Item = Line> + '_ {
        let plain = if self.has_details() {
            &[]
        } else {
            self.edges()
        };
        let plain = (0..)
            .zip(plain)
            .map(|(edge, &ends)| Line::plain(edge, ends));
        self.lines.iter().flatten().copied().chain(plain)
    }

    /// The first line of each edge, in the order of the edges.
    pub fn first_lines(&self) -> impl Iterator<Item = Line> + '_ {
        let links = self.lines.iter().flatten();
        let mut first = Vec::from_iter(links.filter(|line| line.edge.is_some() && !line.repeats));
        first.sort_by_key(|line| line.edge);
        let plain = self.lines().take_while(|_| !self.has_details());
        first.into_iter().copied().chain(plain)
    }

    pub fn is_directed(&self) -> bool {
        self.lines.iter().flatten().any(|line| line.directed)
    }

    pub fn attributes(&self, line: Line) -> Attributes<'a> {
        line.link
            .map_or_else(Attributes::default, |link| self.graph.link_attributes(link))
    }

    pub fn point(&self, vertex: u32) -> Option<[IBig; 2]> {
        self.drawing.map(|drawing| drawing.point(vertex))
    }

    #[inline]
    pub fn has_bends(&self) -> bool {
        self.drawing.is_some_and(|drawing| drawing.bend_count() > 0)
    }

    /// The bends, from the line's source to its target.
    pub fn bends(&self, line: Line) -> Vec<[IBig; 2]> {
        let Some((drawing, edge)) = self.drawing.zip(line.edge) else {
            return Vec::new();
        };
        let mut bends: Vec<_> = drawing.bends(edge).collect();
        if drawing.edges()[edge as usize] != line.ends {
            bends.reverse();
        }
        bends
    }

    /// The source, the bends and the target.
    pub fn route(&self, line: Line) -> Vec<[IBig; 2]> {
        let [source, target] = line.ends.map(|end| self.point(end));
        source
            .into_iter()
            .chain(self.bends(line))
            .chain(target)
            .collect()
    }

    /// Whether some coordinate is at least `bound` in size.
    pub fn reaches(&self, bound: u64) -> bool {
        let bound = UBig::from(bound);
        let reaches = |drawing: &Drawing| {
            let all = drawing.subdivided();
            let mut coordinates = all.points().flatten();
            coordinates.any(|coordinate| coordinate.unsigned_abs() >= bound)
        };
        self.drawing.is_some_and(reaches)
    }
}

/// The edges are the drawing's, so they may differ from the graph's in order, direction or number.
fn lines(graph: &Graph, edges: &[[u32; 2]]) -> Vec<Line> {
    let sorted = |[a, b]: [u32; 2]| [a.min(b), a.max(b)];
    let edge_at: HashMap<_, u32> = edges.iter().copied().map(sorted).zip(0..).collect();
    let (mut lines, mut is_used) = (Vec::new(), vec![false; edges.len()]);
    for (index, link) in (0..).zip(graph.links()) {
        let edge = edge_at.get(&sorted(link.ends)).copied();
        if edge.is_some() || link.ends[0] == link.ends[1] {
            lines.push(Line {
                ends: link.ends,
                directed: link.directed,
                link: Some(index),
                edge,
                repeats: edge.is_some_and(|e| std::mem::replace(&mut is_used[e as usize], true)),
            });
        }
    }
    let others = (0..)
        .zip(edges)
        .filter(|(edge, _)| !is_used[*edge as usize]);
    lines.extend(others.map(|(edge, &ends)| Line::plain(edge, ends)));
    lines
}
