//! Mermaid's flowcharts, alone or in the fenced blocks of a Markdown file.

mod chart;
mod scanner;
mod styles;

use self::{chart::direction, scanner::Scanner};
use super::{Context, dot};
use crate::{
    Graph,
    advice::or_another_format,
    error::{Result, quoted, unsupported},
};

const OTHER_DIAGRAMS: &str = "sequenceDiagram classDiagram stateDiagram stateDiagram-v2 erDiagram \
    gitGraph mindmap requirementDiagram C4Context sankey-beta block-beta architecture-beta";

/// The start of each chart, with the text up to its end.
fn charts(text: &str) -> Vec<Scanner<'_>> {
    let mut charts = Vec::new();
    let mut from = 0;
    for start in memchr::memchr_iter(b'`', text.as_bytes()) {
        let starts_line = || {
            matches!(
                text[..start].trim_end_matches(' ').bytes().last(),
                None | Some(b'\n')
            )
        };
        if start >= from && text[start..].starts_with("```mermaid") && starts_line() {
            let at = text[start..]
                .find('\n')
                .map_or(text.len(), |end| start + end);
            from = text[at..].find("```").map_or(text.len(), |end| at + end);
            charts.push(Scanner {
                text: &text[..from],
                at,
            });
        }
    }
    if charts.is_empty() {
        charts.push(Scanner { text, at: 0 });
    }
    charts
}

/// Passes over the front matter, and returns the word that names the kind of diagram.
fn kind<'a>(scanner: &mut Scanner<'a>) -> &'a str {
    scanner.skip_filler();
    if let Some(end) = scanner
        .rest()
        .strip_prefix("---")
        .and_then(|rest| rest.find("\n---"))
    {
        scanner.at += end + 7;
        scanner.skip_filler();
    }
    scanner.take_while(|c| c.is_alphanumeric() || c == '-')
}

fn is_flowchart(kind: &str) -> bool {
    matches!(kind, "graph" | "flowchart" | "flowchart-elk")
}

/// Whether the text is Mermaid, of any kind.
pub(crate) fn is_diagram(text: &str) -> bool {
    let mut scanner = charts(text)[0];
    let (is_fenced, kind) = (scanner.at > 0, kind(&mut scanner));
    let has_direction = direction(&mut scanner);
    let is_alone = scanner.statement().trim().is_empty();
    // `graph LR` could be an edge, and `graph` the start of DOT or GML.
    let has_links = || {
        ["--", "==", "-.", "~~~"]
            .iter()
            .any(|link| text.contains(link))
    };
    let opens = scanner.rest().trim_start().starts_with(['{', '[']);
    let is_dot = || dot::starts_a_graph(text) && !text.contains("-->");
    match kind {
        _ if is_fenced => true,
        "graph" => (has_direction || is_alone) && !opens && has_links() && !is_dot(),
        _ if is_flowchart(kind) => has_direction || is_alone,
        _ => is_alone && OTHER_DIAGRAMS.split(' ').any(|other| other == kind),
    }
}

pub(super) fn read(context: &Context<'_>, graphs: &mut Vec<Result<Graph>>) -> Result<()> {
    let (mut other, mut skipped) = (None, 0);
    for mut scanner in charts(context.text) {
        let kind = kind(&mut scanner);
        let start = scanner.at - kind.len();
        if !is_flowchart(kind) {
            (other, skipped) = (other.or(Some((start, kind))), skipped + 1);
            continue;
        }
        graphs.push(Ok(chart::read(context, scanner, start)?));
    }
    match (graphs.first_mut(), other) {
        (Some(Ok(first)), Some(_)) => {
            first.notes.push(format!(
                "Mermaid diagrams that are no flowcharts were skipped: {skipped}"
            ));
        }
        (None, Some((at, kind))) => {
            let message = format!(
                "of Mermaid only flowcharts are read, and this starts with {}",
                quoted(kind)
            );
            let remedy =
                or_another_format("start with \"flowchart LR\", and write links as a --> b");
            return Err(unsupported(at, message, remedy));
        }
        _ => {}
    }
    Ok(())
}
