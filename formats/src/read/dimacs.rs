//! The DIMACS challenges' graph files, and PACE's, whose edges have no letter before them.

use super::{Context, words};
use crate::{
    Graph,
    advice::or_another_format,
    error::{Result, malformed, quoted, within},
    limits,
};

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let is_comment = |line: &words::Words<'_>| line.starts_with(&['c', 'C', '%', '#']);
    let mut lines = words::lines(context.text).filter(|line| !is_comment(line));
    let Some(mut header) = lines.next().filter(|line| line.starts_with(&['p', 'P'])) else {
        let at = words::lines(context.text)
            .find(|line| !is_comment(line))
            .map_or(0, |line| line.at);
        let remedy = or_another_format("start with \"p edge VERTICES EDGES\"");
        return Err(malformed(at, "the problem line is missing", remedy));
    };
    let header_at = header.at;
    let (_, problem) = (header.word(), header.word());
    if matches!(problem, "cnf" | "wcnf" | "hs" | "htd") {
        let message = format!("a problem of the kind {} is not a graph", quoted(problem));
        return Err(malformed(
            header_at,
            message,
            "give a file that lists edges",
        ));
    }
    let mut n = header.count("vertices", limits::VERTICES)?;
    // One-sided crossing minimisation counts its two layers apart.
    if problem == "ocr" {
        n += header.count("vertices", limits::VERTICES)?;
        within(n, limits::VERTICES, "vertices", header_at)?;
    }
    let declared = header.count("edges", limits::EDGES)?;
    let ordering_lines = if problem == "ocr" && !header.is_empty() {
        n
    } else {
        0
    };

    let mut graph = Graph::default();
    graph.reset(n, 1);
    for mut line in lines.skip(ordering_lines) {
        let at = line.at;
        if !line.starts_with(&['0', '1', '2', '3', '4', '5', '6', '7', '8', '9']) {
            match line.word() {
                "e" | "E" => {}
                "a" | "A" => graph.dropped.directions += 1,
                // Weights, coordinates and parameters.
                "n" | "N" | "v" | "V" | "d" | "D" | "x" | "X" => continue,
                other => {
                    let message = format!("a line cannot start with {} here", quoted(other));
                    return Err(malformed(
                        at,
                        message,
                        "write an edge as \"e 1 2\" or \"1 2\"",
                    ));
                }
            }
        }
        graph.edges.push([line.vertex(n)?, line.vertex(n)?]);
        within(graph.edges.len(), limits::EDGES, "edges", at)?;
    }
    let listed = graph.edges.len();
    graph.line = context.line_of(header_at);
    let are_arcs = graph.dropped.directions == listed as u64;
    graph.simplify_keeping(context.options.attributes, are_arcs);
    // Published files count an edge once or twice, and list it once or twice.
    let message = format!("the problem line declares {declared} edges, but {listed} are listed");
    if listed < declared && 2 * listed != declared {
        let remedy = "check that the file is whole, or correct the count";
        return Err(malformed(header_at, message, remedy));
    } else if declared != listed && declared != graph.edges.len() {
        graph.notes.push(message);
    }
    Ok(graph)
}
