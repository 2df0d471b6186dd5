//! The verifier's report: typed, in words, as JSON and as a picture.

use std::fmt;

use rac_verify::{
    Drawing as ExactDrawing, Fault, Report, Structure, StructureError, verify_with,
    verify_with_structure,
};
use render::Picture;

use super::{options::VerifyOptions, structure::Names};
use crate::{
    error::Error,
    graph::Graph,
    json::{self, Value},
    look::Look,
    output::{Document, Target, saves},
    text::counted,
};

/// The verdict on a drawing. It displays as a line, and one more for each fault.
#[derive(Clone, Debug)]
pub struct Verification<N = String> {
    graph: Graph<N>,
    /// None for the drawing that the graph's file holds.
    given: Option<ExactDrawing>,
    report: Report,
    structure: Option<Result<Structure, StructureError>>,
}

fn drawing_of<'a, N>(graph: &'a Graph<N>, given: Option<&'a ExactDrawing>) -> &'a ExactDrawing {
    let drawing = given.or(graph.source().drawing());
    drawing.expect("the caller has one or the other")
}

impl<N> Verification<N> {
    pub(super) fn new(
        graph: Graph<N>,
        given: Option<ExactDrawing>,
        options: &VerifyOptions,
    ) -> Self {
        let drawing = drawing_of(&graph, given.as_ref());
        let (report, structure) = if options.structure {
            let (report, structure) = verify_with_structure(drawing, &options.demands);
            let structure = report.is_outer_rac().then_some(structure);
            (report, structure)
        } else {
            (verify_with(drawing, &options.demands), None)
        };
        Self {
            graph,
            given,
            report,
            structure,
        }
    }

    /// The graph, whose [`node`](Graph::node) translates the numbers in the faults.
    pub fn graph(&self) -> &Graph<N> {
        &self.graph
    }

    /// The drawing that was checked, scaled to integer coordinates.
    pub fn drawing(&self) -> &ExactDrawing {
        drawing_of(&self.graph, self.given.as_ref())
    }

    /// All that the verifier found.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// Whether the drawing has no fault.
    pub fn is_valid(&self) -> bool {
        self.report.is_valid()
    }

    /// Whether the edges are straight, nothing is degenerate, every crossing is a right angle and
    /// every vertex is on the outer cell.
    pub fn is_outer_rac(&self) -> bool {
        self.report.is_outer_rac()
    }

    /// The faults, by vertex numbers.
    pub fn faults(&self) -> &[Fault] {
        self.report.faults()
    }

    /// One of the faults in words, with the caller's names.
    pub fn explain(&self, fault: &Fault) -> String {
        fault.explain(&|vertex| self.graph.mention(vertex))
    }

    /// The crossing blocks and the embedding, if they were asked for and the drawing is outer-RAC.
    /// Even then, a drawing can have too many crossings for them.
    pub fn structure(&self) -> Option<Result<&Structure, &StructureError>> {
        self.structure.as_ref().map(Result::as_ref)
    }

    /// The report as one JSON object.
    pub fn to_json(&self) -> String {
        json::string(|out| self.write_json(out))
    }

    /// Appends that object and a line break.
    pub fn write_json(&self, out: &mut Vec<u8>) {
        let (report, graph, drawing) = (&self.report, self.graph.source(), self.drawing());
        let faults = report.faults().iter().map(|fault| self.fault_json(fault));
        json::line(out, |line| {
            line.put("outer_rac", report.is_outer_rac())
                .put("axis_parallel", report.is_axis_parallel())
                .put("crossings", report.crossing_count())
                .put("bends", report.bend_count())
                .put("faults", json::array(faults))
                .put("stopped_early", report.stopped_early())
                .put("n", drawing.vertex_count())
                .put("m", drawing.edges().len());
            if let Some(Ok(structure)) = &self.structure {
                line.put("structure", Names { graph, drawing }.structure(structure));
            }
        });
    }

    fn fault_json(&self, fault: &Fault) -> impl Value {
        let (graph, edges) = (self.graph.source(), fault.edges().iter());
        json::object(move |o| {
            o.put("kind", fault.kind().name())
                .put("vertices", json::ids(graph, fault.vertices()))
                .put("edges", json::pairs(graph, edges.map(|edge| edge.ends)))
                .put("message", self.explain(fault));
        })
    }

    /// The report as JSON, or a picture with the faults marked.
    pub fn export(&self, target: Target, look: &Look) -> Result<Document, Error> {
        let Target::Picture(format) = target else {
            return Document::of_json("a report", target, |out| self.write_json(out));
        };
        let picture = Picture::new(self.drawing()).report(&self.report);
        look.with_blocks(picture, self.is_outer_rac(), |picture| {
            look.render_marked(picture, format, self.graph.source())
        })
    }

    saves!();
}

impl<N> fmt::Display for Verification<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let report = &self.report;
        let verdict = match (report.is_outer_rac_but_for_bends(), report.bend_count()) {
            (false, _) => "not outer-RAC",
            (true, 0) => "outer-RAC",
            (true, _) => "outer-RAC with bends",
        };
        let slopes = match (
            report.is_outer_rac_but_for_bends(),
            report.is_axis_parallel(),
        ) {
            (false, _) => "",
            (true, false) => ", not axis-parallel",
            (true, true) => ", axis-parallel",
        };
        let bound = if report.stopped_early() {
            "at least "
        } else {
            ""
        };
        write!(
            f,
            "{verdict}{slopes}: {}, {}, {bound}{}",
            counted(self.graph.vertex_count(), "vertex"),
            counted(self.graph.edge_count(), "edge"),
            counted(report.crossing_count(), "crossing"),
        )?;
        if report.bend_count() > 0 {
            write!(f, ", {}", counted(report.bend_count(), "bend"))?;
        }
        for fault in report.faults() {
            write!(f, "\n  {}: {}", fault.kind(), self.explain(fault))?;
        }
        if report.stopped_early() {
            let faults = counted(report.faults().len(), "fault");
            write!(f, "\n  stopped after {faults}")?;
        }
        Ok(())
    }
}
