//! A verified drawing, under the caller's names.

use std::iter::once;

use rac_verify::{Drawing as ExactDrawing, IBig};
use render::Picture;
use sp_layout::{Engine, Layout};

use crate::{
    error::{Error, ErrorKind},
    graph::Graph,
    look::Look,
    output::{Document, Target, saves},
    points::Frame,
};

/// A drawing that has passed the exact verifier. y points up.
#[derive(Clone, Debug)]
pub struct Drawing<N = String> {
    graph: Graph<N>,
    exact: ExactDrawing,
    engine: Option<Engine>,
    crossings: usize,
    axis_parallel: bool,
    constructed: Vec<Vec<u32>>,
}

impl<N> Drawing<N> {
    pub(super) fn of_layout(graph: Graph<N>, layout: Layout) -> Self {
        Self {
            graph,
            engine: Some(layout.engine()),
            crossings: layout.crossings(),
            axis_parallel: layout.is_axis_parallel(),
            constructed: layout.constructed_blocks().to_vec(),
            exact: layout.into_drawing(),
        }
    }

    /// One of the paper's drawings, which no engine has checked.
    pub(crate) fn of_figure(graph: Graph<N>, exact: ExactDrawing) -> Result<Self, Error> {
        let report = rac_verify::verify(&exact);
        if let Some(fault) = report.faults().first() {
            let message = format!("internal error: the drawing failed its exact check ({fault})");
            return Err(Error::new(ErrorKind::Internal, message).with_remedy("please report this"));
        }
        Ok(Self {
            graph,
            exact,
            engine: None,
            constructed: Vec::new(),
            crossings: report.crossing_count() as usize,
            axis_parallel: report.is_axis_parallel(),
        })
    }

    /// The graph that is drawn.
    pub fn graph(&self) -> &Graph<N> {
        &self.graph
    }

    /// Points and edges by vertex number, with integer coordinates.
    pub fn exact(&self) -> &ExactDrawing {
        &self.exact
    }

    /// The engine that really made it, never [`Engine::Auto`]; none for a drawing from the paper.
    pub fn engine(&self) -> Option<Engine> {
        self.engine
    }

    /// The maker that files name: the engine, with `+construction` if there are
    /// [`constructed_blocks`](Self::constructed_blocks), or `figure` for a drawing from the paper.
    pub fn maker(&self) -> String {
        let name = self.engine.map_or("figure", Engine::name);
        match self.constructed.len() {
            0 => name.into(),
            _ => format!("{name}+construction"),
        }
    }

    /// The number of crossings.
    pub fn crossings(&self) -> usize {
        self.crossings
    }

    /// The number of bends, which is 0 unless [`Options::bends`](crate::Options::bends) allowed them.
    pub fn bend_count(&self) -> usize {
        self.exact.bend_count()
    }

    /// Whether all crossed edges have one of two perpendicular slopes.
    pub fn is_axis_parallel(&self) -> bool {
        self.axis_parallel
    }

    /// Each vertex's point for plotting, in order: centred, and scaled so that the longer side runs
    /// from −1 to 1. Angles are true up to rounding if both axes get one scale.
    pub fn float_points(&self) -> impl ExactSizeIterator<Item = [f64; 2]> {
        let frame = Frame::of(&self.exact);
        self.exact.points().map(move |point| frame.place(point))
    }

    /// Each edge's polyline in that same frame, from its first end through any bends to its second.
    pub fn float_routes(&self) -> impl ExactSizeIterator<Item = Vec<[f64; 2]>> {
        let (frame, exact) = (Frame::of(&self.exact), &self.exact);
        exact
            .edges()
            .iter()
            .enumerate()
            .map(move |(edge, &[a, b])| {
                let route = once(exact.point(a)).chain(exact.bends(edge as u32));
                let route = route.chain([exact.point(b)]);
                route.map(|point| frame.place(point)).collect()
            })
    }

    /// The drawing as a picture, or with exact positions for programs. CSV and TSV get a row for
    /// each vertex.
    pub fn export(&self, target: Target, look: &Look) -> Result<Document, Error> {
        let (graph, maker) = (self.graph.source(), &self.maker());
        match target {
            Target::Picture(format) => {
                let picture = Picture::new(&self.exact).engine(maker);
                let possible = self.bend_count() == 0;
                look.with_blocks(picture, possible, |picture| {
                    look.render(picture, format, graph)
                })
            }
            Target::Data(format) if target.holds_positions() && !target.holds_drawings() => {
                Document::of_data(|out| formats::write_positions(out, format, graph, &self.exact))
            }
            Target::Data(format) => Document::of_data(|out| {
                formats::write_drawing(out, format, graph, &self.exact, maker)
            }),
        }
    }

    saves!();

    /// The default picture, as SVG.
    pub fn to_svg(&self) -> Result<String, Error> {
        Ok(self.export(Target::SVG, &Look::default())?.into_text())
    }

    /// The drawing as one JSON object, with exact coordinates.
    pub fn to_json(&self) -> String {
        let document = self.export(Target::JSON, &Look::default());
        let mut json = document.expect("JSON holds any drawing").into_text();
        json.truncate(json.trim_end().len());
        json
    }
}

impl<N: Clone> Drawing<N> {
    /// Each node with its point for plotting; see [`float_points`](Self::float_points).
    pub fn positions(&self) -> impl ExactSizeIterator<Item = (N, [f64; 2])> {
        self.graph.nodes().zip(self.float_points())
    }

    /// Each edge with its polyline for plotting; see [`float_routes`](Self::float_routes).
    pub fn routes(&self) -> impl ExactSizeIterator<Item = ([N; 2], Vec<[f64; 2]>)> {
        let edges = self.exact.edges().iter().map(|&ends| self.graph.ends(ends));
        edges.zip(self.float_routes())
    }

    /// The nodes of each block that got no drawing with few bends, so that the construction which
    /// always works took over.
    pub fn constructed_blocks(&self) -> impl ExactSizeIterator<Item = Vec<N>> {
        let named = |block: &Vec<u32>| block.iter().map(|&v| self.graph.node(v)).collect();
        self.constructed.iter().map(named)
    }

    /// Each node with its exact point.
    pub fn exact_positions(&self) -> impl ExactSizeIterator<Item = (N, [IBig; 2])> {
        self.graph.nodes().zip(self.exact.points())
    }
}
