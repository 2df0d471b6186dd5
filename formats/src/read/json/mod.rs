//! Drawing JSON, and the node-link JSON of networkx, D3, Cytoscape.js and the Graph Drawing
//! Contest. They differ so little that one reader takes them all.

mod element;
mod lists;
mod scanner;

pub(crate) use element::Name;
pub(crate) use scanner::Scanner;

use self::{element::Role, lists::Lists};
use super::Context;
use crate::{
    ErrorKind, Graph, JSON_VERSION, ReadError,
    error::{Result, malformed, quoted, unsupported},
};

pub(crate) fn is_one_value(text: &str) -> bool {
    let mut scanner = Scanner::new(text);
    scanner.skip().is_ok() && scanner.peek().is_none()
}

/// Reads each of the values that follow one another in the text.
pub(super) fn read(context: &Context<'_>, graphs: &mut Vec<Result<Graph>>) -> Result<()> {
    let mut scanner = Scanner::new(context.text);
    while scanner.peek().is_some() {
        let start = scanner.offset();
        let mut document = Document::new(context, start);
        document.read(&mut scanner)?;
        graphs.push(match document.verdict {
            Some(verdict) if !document.has_lists => {
                let message = format!("this is the verdict {}, not a graph", quoted(&verdict));
                let error = ReadError::new(ErrorKind::Verdict, message, "give the graph itself");
                let line = &context.text.as_bytes()[start..];
                Err(error.at(0).locate(line, context.line_of(start)))
            }
            _ => Ok(document.finish(start)?),
        });
    }
    Ok(())
}

/// One top-level value.
struct Document<'a> {
    lists: Lists<'a>,
    has_lists: bool,
    has_nodes: bool,
    has_edges: bool,
    /// Lists of edges that came before the nodes.
    waiting: Vec<(Scanner<'a>, Role)>,
    adjacency: Option<Scanner<'a>>,
    directed: bool,
    engine: Option<String>,
    verdict: Option<String>,
}

impl<'a> Document<'a> {
    fn new(context: &'a Context<'a>, start: usize) -> Self {
        Self {
            lists: Lists::new(context, start),
            has_lists: false,
            has_nodes: false,
            has_edges: false,
            waiting: Vec::new(),
            adjacency: None,
            directed: false,
            engine: None,
            verdict: None,
        }
    }

    fn read(&mut self, scanner: &mut Scanner<'a>) -> Result<()> {
        if scanner.peek() == Some(b'[') {
            return self.field(scanner, "elements");
        }
        let mut wrapped = None;
        let (mut version, mut is_ours) = (None, false);
        scanner.object(|scanner, key| {
            match (key, scanner.peek()) {
                ("elements", Some(b'{')) => scanner.object(|s, key| self.field(s, key))?,
                ("graph", Some(b'{')) => wrapped = Some(scanner.skip()?),
                ("format", Some(b'"')) => is_ours = scanner.scalar()? == "outer-rac",
                ("version", _) => version = Some((scanner.offset(), scanner.raw()?)),
                _ => self.field(scanner, key)?,
            }
            // Another program's `version` means something else.
            let checked = version.filter(|_| is_ours || self.engine.is_some());
            checked.map_or(Ok(()), |(at, version)| check_version(version, at))
        })?;
        // The JSON Graph Format wraps the lists in `graph`, where networkx keeps attributes.
        match wrapped {
            Some(mut inner) if !self.has_lists => inner.object(|s, key| self.field(s, key)),
            _ => Ok(()),
        }
    }

    fn field(&mut self, scanner: &mut Scanner<'a>, key: &str) -> Result<()> {
        let (at, first) = (scanner.offset(), scanner.peek());
        let is_count = matches!(first, Some(b'0'..=b'9'));
        let once = |seen: &mut bool| match std::mem::replace(seen, true) {
            false => Ok(()),
            true => {
                let message = format!("{} is a second list of its kind", quoted(key));
                Err(malformed(
                    at,
                    message,
                    "keep one list of nodes and one of edges",
                ))
            }
        };
        match key {
            "nodes" | "vertices" if !is_count => {
                once(&mut self.has_nodes)?;
                self.lists.nodes(scanner, Role::Node)?;
            }
            "edges" | "links" if !is_count => {
                once(&mut self.has_edges)?;
                match self.has_nodes {
                    true => self.lists.edges(scanner, Role::Edge)?,
                    false => self.waiting.push((scanner.skip()?, Role::Edge)),
                }
            }
            "elements" => {
                once(&mut self.has_nodes)?;
                self.waiting.push((*scanner, Role::Either));
                self.lists.nodes(scanner, Role::Either)?;
            }
            "adjacency" => {
                once(&mut self.has_edges)?;
                self.adjacency = Some(scanner.skip()?);
            }
            "directed" => self.directed = scanner.raw()? == "true",
            "engine" if first == Some(b'"') => self.engine = Some(scanner.scalar()?.into()),
            "verdict" if first == Some(b'"') => self.verdict = Some(scanner.scalar()?.into()),
            _ => drop(scanner.skip()?),
        }
        self.has_lists = self.has_nodes || self.has_edges;
        Ok(())
    }

    fn finish(mut self, start: usize) -> Result<Graph> {
        if !self.has_lists {
            let remedy = "give {\"nodes\":[{\"id\":..}],\"edges\":[{\"source\":..,\"target\":..}]}";
            return Err(malformed(
                start,
                "this JSON has no \"nodes\" or \"edges\"",
                remedy,
            ));
        }
        if !self.has_edges && self.waiting.is_empty() && self.lists.builder.vertex_count() > 1 {
            let note = "the JSON has no \"edges\" or \"links\", so the graph has no edges";
            self.lists.builder.note(note);
        }
        self.lists.ends_declare = self.lists.builder.vertex_count() == 0
            && (!self.has_nodes || self.waiting.iter().any(|list| list.1 == Role::Either));
        for (mut scanner, role) in self.waiting {
            self.lists.edges(&mut scanner, role)?;
        }
        if let Some(mut scanner) = self.adjacency {
            self.lists.adjacency(&mut scanner, self.directed)?;
        }
        let mut builder = self.lists.builder;
        if self.directed {
            builder.count_directions(builder.edges().len());
        }
        let mut graph = builder.finish("give every node an \"x\" and a \"y\"")?;
        graph.engine = self.engine;
        Ok(graph)
    }
}

fn check_version(version: &str, at: usize) -> Result<()> {
    match version.parse::<u64>() {
        Ok(version) if version > JSON_VERSION.into() => Err(unsupported(
            at,
            format!(
                "this is drawing JSON of version {version}; the latest known is {JSON_VERSION}"
            ),
            "read it with a newer release",
        )),
        _ => Ok(()),
    }
}
