//! Mermaid's flowcharts, alone or in the fenced blocks of a Markdown file.

mod scanner;
mod styles;

use foldhash::HashSet;

use self::{
    scanner::{Link, Scanner, plain},
    styles::Styles,
};
use super::Context;
use crate::{
    Graph,
    advice::or_another_format,
    error::{Result, malformed, quoted, unsupported, within},
    limits,
    model::Builder,
};

const OTHER_DIAGRAMS: &str = "sequenceDiagram classDiagram stateDiagram stateDiagram-v2 erDiagram \
    gitGraph mindmap requirementDiagram C4Context sankey-beta block-beta architecture-beta";

/// The start of each chart, with the text up to its end.
fn charts(text: &str) -> Vec<Scanner<'_>> {
    let mut charts = Vec::new();
    let mut from = 0;
    for start in memchr::memmem::find_iter(text.as_bytes(), "```mermaid") {
        if start >= from {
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

/// Passes over the direction after a flowchart's first word, and tells whether there is one.
fn direction(scanner: &mut Scanner<'_>) -> bool {
    scanner.skip_spaces();
    let mut ahead = *scanner;
    let word = ahead.take_while(|c| !c.is_whitespace() && c != ';');
    let found = matches!(
        word,
        "TB" | "TD" | "BT" | "RL" | "LR" | "BR" | "<" | ">" | "^" | "v"
    );
    if found {
        *scanner = ahead;
    }
    found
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
    is_fenced
        || is_flowchart(kind)
            && !opens
            && (has_direction || is_alone)
            && (kind != "graph"
                || has_links() && (is_alone || !text.contains('{') || text.contains("-->")))
        || is_alone && OTHER_DIAGRAMS.split(' ').any(|other| other == kind)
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
        direction(&mut scanner);
        let chart = Chart {
            context,
            scanner,
            builder: Builder::new(context, start),
            styles: Styles::default(),
            links: Vec::new(),
            subgraphs: Vec::new(),
            link_ids: HashSet::default(),
        };
        graphs.push(Ok(chart.read()?));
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

struct Chart<'a> {
    context: &'a Context<'a>,
    scanner: Scanner<'a>,
    builder: Builder<'a>,
    styles: Styles<'a>,
    /// Each link with its sources and targets. They wait for the `linkStyle`s at the end.
    links: Vec<(Link<'a>, [Vec<u32>; 2])>,
    subgraphs: Vec<&'a str>,
    link_ids: HashSet<&'a str>,
}

impl<'a> Chart<'a> {
    fn read(mut self) -> Result<Graph> {
        let mut open = Vec::new();
        loop {
            self.scanner.skip_filler();
            let (at, mut ahead) = (self.scanner.at, self.scanner);
            let word = ahead.id();
            let is_keyword = ahead
                .rest()
                .chars()
                .next()
                .is_none_or(|c| c.is_whitespace() || c == ';');
            match word {
                _ if self.scanner.rest().is_empty() => break,
                "subgraph" if is_keyword => {
                    ahead.skip_spaces();
                    self.subgraphs.push(ahead.id());
                    ahead.statement();
                    open.push(at);
                    within(open.len(), limits::NESTING, "nested subgraphs", at)?;
                    self.builder.passed_over("subgraphs");
                }
                "end" if is_keyword => {
                    let message = "this \"end\" closes no subgraph";
                    open.pop()
                        .ok_or_else(|| malformed(at, message, "remove it, or rename the node"))?;
                }
                "style" | "classDef" | "class" | "linkStyle" if is_keyword => {
                    self.styles.add(word, ahead.statement());
                }
                "direction" if is_keyword && direction(&mut ahead) => {}
                "click" if is_keyword => _ = ahead.take_while(|c| c != '\n'),
                _ if word.starts_with("accTitle") || word.starts_with("accDescr") => {
                    if ahead
                        .take_while(|c| c != '\n' && c != '{')
                        .trim()
                        .is_empty()
                        && ahead.eat("{")
                    {
                        ahead.enclosed(&["}"])?;
                    }
                    ahead.take_while(|c| c != '\n');
                }
                _ if self.link_ids.contains(word) && ahead.eat("@{") => {
                    _ = ahead.enclosed(&["}"])?
                }
                _ => {
                    self.chain()?;
                    continue;
                }
            }
            self.scanner = ahead;
        }
        match open.pop() {
            Some(at) => Err(malformed(
                at,
                "this subgraph never ends",
                "close it with \"end\"",
            )),
            None => self.finish(),
        }
    }

    /// A statement such as `a & b --> c -.-> d`.
    fn chain(&mut self) -> Result<()> {
        let mut sources = self.nodes()?;
        loop {
            let mut named = self.scanner;
            let Some(link) = self.scanner.link()? else {
                break;
            };
            let id = named.id();
            self.link_ids.extend(named.eat("@").then_some(id));
            let targets = self.nodes()?;
            self.context
                .spend(sources.len().saturating_mul(targets.len()), named.at)?;
            self.links.push((link, [sources, targets.clone()]));
            sources = targets;
        }
        let rest = self.scanner.rest();
        match rest.is_empty() || rest.starts_with(['\n', ';']) || rest.starts_with("%%") {
            true => Ok(()),
            false => Err(self
                .scanner
                .unexpected("a link or the end of the statement")),
        }
    }

    fn nodes(&mut self) -> Result<Vec<u32>> {
        let mut nodes = Vec::new();
        while nodes.is_empty() || self.scanner.eat("&") {
            self.scanner.skip_spaces();
            let (at, id) = (self.scanner.at, self.scanner.id());
            if id.is_empty() {
                return Err(self.scanner.unexpected("a node"));
            }
            let vertex = self.builder.vertex(id, at)?;
            match self.scanner.shape()? {
                Some(("", properties)) => self.properties(vertex, properties),
                Some((shape, text)) => {
                    self.builder.label(vertex, &plain(text));
                    self.builder.vertex_attribute(vertex, "shape", shape.into());
                }
                None => {}
            }
            if self.scanner.eat(":::") {
                self.styles.members.push((id, self.scanner.id()));
            }
            self.scanner.skip_spaces();
            nodes.push(vertex);
        }
        Ok(nodes)
    }

    /// The inside of `@{ shape: circle, label: "Text" }`.
    fn properties(&mut self, vertex: u32, text: &str) {
        let mut is_quoted = false;
        let parts = text.split(|c| {
            is_quoted ^= c == '"';
            !is_quoted && (c == ',' || c == '\n')
        });
        for (name, value) in parts.filter_map(|part| part.split_once(':')) {
            match name.trim() {
                "label" => self.builder.label(vertex, &plain(value)),
                name => self
                    .builder
                    .vertex_attribute(vertex, name, plain(value).into()),
            }
        }
    }

    fn finish(mut self) -> Result<Graph> {
        let (builder, mut invisible) = (&mut self.builder, 0);
        for (link, [sources, targets]) in &self.links {
            let label = link.text.map(plain).filter(|_| builder.keeps_attributes());
            for (&source, &target) in sources
                .iter()
                .flat_map(|s| targets.iter().map(move |t| (s, t)))
            {
                builder.edge([source, target], 0)?;
                invisible += usize::from(link.stroke == b'~');
                if link.tips != [None; 2] {
                    builder.direct_last();
                }
                if builder.keeps_attributes() {
                    self.context
                        .spend(label.as_ref().map_or(0, String::len), 0)?;
                    describe(builder, link, label.as_deref());
                    self.styles
                        .apply_to_link(self.context, builder, builder.edges().len() - 1)?;
                }
            }
        }
        if invisible > 0 {
            builder.note(&format!(
                "invisible links (~~~) were kept as edges: {invisible}"
            ));
        }
        if let Some(id) = self.subgraphs.iter().find(|id| builder.find(id).is_some()) {
            builder.note(&format!(
                "the subgraph {} is the end of a link, and was read as a vertex of its own",
                quoted(id)
            ));
        }
        if builder.keeps_attributes() {
            self.styles.apply_to_vertices(self.context, builder)?;
        }
        self.builder.finish("")
    }
}

fn describe(builder: &mut Builder<'_>, link: &Link<'_>, label: Option<&str>) {
    let style = match link.stroke {
        b'=' => Some("bold"),
        b'.' => Some("dotted"),
        b'~' => Some("invis"),
        _ => None,
    };
    let direction = link.tips[0].map(|_| link.tips[1].map_or("back", |_| "both"));
    let head = match link.tips[1] {
        Some(b'o') => Some("dot"),
        Some(b'x') => Some("tee"),
        _ => None,
    };
    for (name, value) in [
        ("label", label),
        ("style", style),
        ("dir", direction),
        ("arrowhead", head),
    ] {
        if let Some(value) = value {
            builder.edge_attribute(name, value.into());
        }
    }
}
