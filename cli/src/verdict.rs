//! A verdict as JSON and in words. `classify` prints it, and so does `draw` in a stream.

use sp_layout::Verdict;

use crate::{
    console::text::{counted, listed},
    json,
    problem::{Exit, Problem},
    sweep::{Entry, Harvest},
};

pub const VERDICTS: [&str; 3] = ["yes", "no", "unknown"];
pub const REASONS: [&str; 4] = ["nonplanar", "density", "k25", "octahedron"];

/// What `unknown` has been through: the class that gives `yes`, then the reasons for `no`.
const TRIED: [&str; 5] = [
    "outer-1-planar",
    REASONS[0],
    REASONS[1],
    REASONS[2],
    REASONS[3],
];

pub fn classify(entry: &Entry) -> Result<Verdict, Problem> {
    // A withheld result proves nothing, either way.
    let verdict = entry.layout_graph()?.classify();
    verdict.map_err(|error| Problem::new(Exit::NotCovered, error))
}

pub fn reason(verdict: &Verdict) -> Option<&'static str> {
    match verdict {
        Verdict::No(refutation) => Some(refutation.certificate.reason.name()),
        Verdict::Yes(_) | Verdict::Unknown(_) => None,
    }
}

pub fn write_json(entry: &Entry, verdict: &Verdict, echo: Option<&str>, out: &mut Vec<u8>) {
    let graph = entry.graph;
    json::line(out, |line| {
        if let Some(echo) = echo {
            line.put("graph", echo);
        }
        line.put("n", graph.vertex_count())
            .put("m", graph.edges().len())
            .put("verdict", verdict.name());
        match verdict {
            Verdict::Yes(drawable) => line
                .put("class", drawable.class.name())
                .put("crossings", drawable.crossings)
                .put("axis_parallel", drawable.axis_parallel),
            Verdict::No(refutation) => {
                let certificate = &refutation.certificate;
                let edges = json::pairs(graph, &certificate.edges);
                line.put("reason", certificate.reason.name())
                    .put("certificate", json::object(|o| _ = o.put("edges", edges)))
            }
            Verdict::Unknown(obstacle) => line
                .put("tried", json::array(TRIED))
                .put("cause", obstacle.kind.name())
                .put("cause_vertices", json::ids(graph, &obstacle.vertices))
                .put("block", json::ids(graph, &obstacle.block)),
        };
    });
}

/// One short line, as a stream has for each graph.
pub fn write_headline(verdict: &Verdict, out: &mut Harvest) {
    match verdict {
        Verdict::Yes(drawable) => {
            let (class, crossings) = (
                drawable.class.name(),
                counted(drawable.crossings, "crossing"),
            );
            let slopes = match drawable.axis_parallel {
                true => "axis-parallel",
                false => "no axis-parallel drawing known",
            };
            writeln!(out, "yes: {class}, {crossings}, {slopes}");
        }
        Verdict::No(refutation) => writeln!(out, "no: {}", refutation.certificate.reason.name()),
        Verdict::Unknown(obstacle) => {
            let size = obstacle.block.len();
            writeln!(
                out,
                "unknown: a block of {size} vertices is not outer-1-planar"
            );
        }
    }
}

/// The evidence, for a graph that is classified alone.
pub fn details(entry: &Entry, verdict: &Verdict) -> Vec<String> {
    let name = |vertex| entry.name(vertex);
    match verdict {
        Verdict::Yes(_) => Vec::new(),
        Verdict::No(refutation) => {
            let edges = refutation.certificate.edges.iter();
            let edges = edges.map(|&[a, b]| format!("{}–{}", name(a), name(b)));
            vec![
                format!("  why: {}", refutation.proof.explain(&name)),
                format!("  certificate: {}", listed(edges)),
            ]
        }
        Verdict::Unknown(obstacle) => {
            vec![
            format!("  no drawing: {}", obstacle.explain(&name)),
            "  no proof: the graph is planar, and no K2,5, octahedron or subgraph above 2.5n − 4 \
             edges was found"
                .into(),
            format!("  block: {}", listed(obstacle.block.iter().map(|&v| name(v)))),
        ]
        }
    }
}
