//! SteinLib's STP format, which PACE 2018 used too: sections, of which `Graph` has the edges.

use super::{Context, words};
use crate::{
    Graph, Value,
    advice::or_another_format,
    error::{Result, malformed, quoted},
    limits,
    model::Builder,
};

pub(crate) fn starts_a_graph(text: &str) -> bool {
    let Some(mut line) = words::lines(text).find(|line| !line.starts_with(&['#'])) else {
        return false;
    };
    let [first, second] = [line.word(), line.word()].map(str::to_ascii_lowercase);
    first == "33d32945"
        || first == "section" && matches!(&*second, "graph" | "comment" | "comments")
}

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let mut builder = Builder::new(context, 0);
    let (mut section, mut n, mut declared) = (String::new(), None, None);
    for mut line in words::lines(context.text).filter(|line| !line.starts_with(&['#'])) {
        let (at, word) = (line.at, line.word());
        match (&*section, &*word.to_ascii_lowercase(), n) {
            (_, "section", _) => section = line.rest().trim().to_ascii_lowercase(),
            (_, "end", _) => section.clear(),
            ("graph", "nodes", None) => {
                let count = line.count("vertices", limits::VERTICES)?;
                words::number_vertices(context, &mut builder, count, at)?;
                n = Some(count);
            }
            ("graph", "edges" | "arcs", _) => {
                let before = declared.map_or(0, |(count, _)| count);
                declared = Some((before + line.count("edges", limits::EDGES)?, at));
            }
            ("graph", kind @ ("e" | "a"), Some(n)) => {
                builder.edge([line.vertex(n)?, line.vertex(n)?], at)?;
                builder.edge_attribute("weight", Value::guess(line.word()));
                if kind == "a" {
                    builder.direct_last();
                }
            }
            ("graph", "obstacles", _) => {}
            ("graph", ..) => {
                let message = format!("a line cannot start with {} here", quoted(word));
                let remedy = "write \"Nodes N\" once, and then each edge as \"E 1 2 WEIGHT\"";
                return Err(malformed(at, message, remedy));
            }
            ("terminals", "t" | "tp", Some(n)) => {
                builder.vertex_attribute(line.vertex(n)?, "terminal", true.into());
            }
            _ => {}
        }
    }
    let listed = builder.edges().len();
    match (n, declared) {
        (None, _) => {
            let remedy = or_another_format("write \"SECTION Graph\" and \"Nodes N\"");
            Err(malformed(0, "no section gives the number of nodes", remedy))
        }
        (_, Some((declared, at))) if declared != listed => {
            let message = format!("this line declares {declared} edges, but {listed} are listed");
            Err(malformed(
                at,
                message,
                "check that the file is whole, or correct the count",
            ))
        }
        _ => builder.finish(""),
    }
}
