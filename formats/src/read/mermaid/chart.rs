//! The statements of one flowchart.

use foldhash::HashSet;

use super::{
    scanner::{Link, Scanner, plain},
    styles::Styles,
};
use crate::{
    Graph,
    error::{Result, malformed, quoted, within},
    limits,
    model::Builder,
    read::Context,
};

/// Passes over the direction after a flowchart's first word, and tells whether there is one.
pub(super) fn direction(scanner: &mut Scanner<'_>) -> bool {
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

/// Reads the chart that starts at `start`, with `scanner` past its first word.
pub(super) fn read(context: &Context<'_>, mut scanner: Scanner<'_>, start: usize) -> Result<Graph> {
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
    chart.read()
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
