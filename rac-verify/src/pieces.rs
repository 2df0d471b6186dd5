//! Reads what the plane sweep finds in a subdivided drawing as findings about whole edges.

use std::collections::BTreeSet;

use crate::{Drawing, Edge, Fault, Report};

pub(crate) struct Pieces<'a> {
    drawing: &'a Drawing,
    edge_of_piece: Vec<u32>,
    edge_of_bend: Vec<u32>,
    /// One contact shows in several pieces, and is to be listed once.
    listed: BTreeSet<Fault>,
}

impl<'a> Pieces<'a> {
    pub fn new(drawing: &'a Drawing) -> Self {
        let edges = || 0..drawing.edges().len() as u32;
        let pieces = edges().flat_map(|edge| drawing.piece_range(edge).map(move |_| edge));
        let bends = edges().flat_map(|edge| drawing.bend_range(edge).map(move |_| edge));
        Self {
            drawing,
            edge_of_piece: pieces.collect(),
            edge_of_bend: bends.collect(),
            listed: BTreeSet::new(),
        }
    }

    pub fn whole_edges(&self) -> &'a [[u32; 2]] {
        self.drawing.edges()
    }

    pub fn first_of(&self, edge: u32) -> u32 {
        self.drawing.piece_range(edge).start as u32
    }

    pub fn share_edge(&self, a: u32, b: u32) -> bool {
        self.edge_of_piece[a as usize] == self.edge_of_piece[b as usize]
    }

    /// Whether a fault of the pieces is one of the drawing, and not yet listed.
    pub fn is_news(&mut self, fault: Fault) -> bool {
        self.whole_fault(fault)
            .is_some_and(|whole| matches!(whole, Fault::Angle { .. }) || self.listed.insert(whole))
    }

    pub fn whole_report(&self, mut on_pieces: Report) -> Report {
        on_pieces.bend_count = self.drawing.bend_count();
        let edges = |pair: &[u32; 2]| pair.map(|piece| self.edge_of_piece[piece as usize]);
        let faults = on_pieces.faults.iter().filter_map(|&f| self.whole_fault(f));
        Report {
            outer_rac: on_pieces.outer_rac,
            axis_parallel: on_pieces.axis_parallel,
            stopped_early: on_pieces.stopped_early,
            crossing_count: on_pieces.crossing_count,
            crossings: on_pieces.crossings.iter().map(edges).collect(),
            faults: faults.collect(),
            bend_count: on_pieces.bend_count,
            on_pieces: Some(Box::new(on_pieces)),
        }
    }

    fn edge(&self, index: u32) -> Edge {
        let ends = self.drawing.edges()[index as usize];
        Edge { index, ends }
    }

    fn owner(&self, piece: Edge) -> Edge {
        self.edge(self.edge_of_piece[piece.index as usize])
    }

    /// The edge of a point that is a bend, and which of its bends it is.
    fn bend(&self, point: u32) -> Option<(Edge, u32)> {
        let bend = (point as usize).checked_sub(self.drawing.vertex_count())?;
        let edge = self.edge_of_bend[bend];
        Some((
            self.edge(edge),
            (bend - self.drawing.bend_range(edge).start) as u32,
        ))
    }

    fn whole_fault(&self, fault: Fault) -> Option<Fault> {
        let bend_on = |(edge, bend): (Edge, u32), other: Edge| match edge == other {
            true => Fault::MeetsItself { edge },
            false => Fault::BendOnEdge {
                edges: [edge, other],
                bend,
            },
        };
        let pair = |pieces: [Edge; 2], fault: fn([Edge; 2]) -> Fault| match pieces
            .map(|piece| self.owner(piece))
        {
            [edge, other] if edge == other => Fault::MeetsItself { edge },
            edges => fault(edges),
        };
        Some(match fault {
            // The first is the lowest on its point, and so a vertex if any is.
            Fault::Coincident { vertices } => match vertices.map(|point| self.bend(point)) {
                [_, None] => fault,
                [None, Some((edge, bend))] => Fault::BendOnVertex {
                    edge,
                    bend,
                    vertex: vertices[0],
                },
                [Some((other, _)), Some(bend)] => bend_on(bend, other),
            },
            Fault::VertexInEdge { vertex, edge } => match (self.bend(vertex), self.owner(edge)) {
                (None, edge) => Fault::VertexInEdge { vertex, edge },
                (Some(bend), other) => bend_on(bend, other),
            },
            Fault::Overlap { edges } => pair(edges, |edges| Fault::Overlap { edges }),
            Fault::Angle { edges } => pair(edges, |edges| Fault::Angle { edges }),
            Fault::Loop { edge } => Fault::Loop {
                edge: self.owner(edge),
            },
            Fault::Slope { edge, reference } => Fault::Slope {
                edge: self.owner(edge),
                reference: self.owner(reference),
            },
            Fault::Inner { vertex } if self.bend(vertex).is_some() => return None,
            _ => fault,
        })
    }
}
