//! Graphviz's DOT, after the grammar at <https://graphviz.org/doc/info/lang.html>.
//!
//! Subgraphs nest on a stack of scopes. Each scope remembers the unfinished edge statement that
//! the subgraph interrupted, so nothing recurses.

mod attributes;
mod groups;
mod label;
mod lexer;

use self::{
    attributes::{Attributes, Settings},
    groups::{End, Groups, Identity},
    lexer::{Kind, Lexer, Token},
};
use super::Context;
use crate::{
    Graph,
    error::{Result, malformed, within},
    limits,
    model::Builder,
};

/// Whether `text` opens as a DOT graph does. `graph theory` alone is a line of an edge list.
pub(crate) fn starts_a_graph(text: &str) -> bool {
    let check = || {
        let mut lexer = Lexer::new(text)?;
        lexer.eat(Kind::Strict)?;
        let is_graph = lexer.eat(Kind::Graph)? || lexer.eat(Kind::Digraph)?;
        lexer.optional_id()?;
        // A name with a space in it is broken DOT, and is to be reported as that.
        let rest_of_line = text[lexer.next.at..].lines().next().unwrap_or_default();
        let opens = lexer.next.kind == Kind::Mark(b'{') || rest_of_line.trim_end().ends_with('{');
        Ok(is_graph && opens)
    };
    let result: Result<bool> = check();
    result.unwrap_or(false)
}

pub(super) fn read(context: &Context<'_>, graphs: &mut Vec<Result<Graph>>) -> Result<()> {
    let mut lexer = Lexer::new(context.text)?;
    loop {
        graphs.push(Ok(read_graph(context, &mut lexer)?));
        lexer.eat(Kind::Mark(b';'))?;
        if lexer.next.kind == Kind::End {
            return Ok(());
        }
    }
}

fn read_graph<'a>(context: &'a Context<'a>, lexer: &mut Lexer<'a>) -> Result<Graph> {
    let start = lexer.next.at;
    lexer.eat(Kind::Strict)?;
    let directed = lexer.eat(Kind::Digraph)?;
    if !directed && !lexer.eat(Kind::Graph)? {
        return Err(lexer.expected("\"graph\" or \"digraph\""));
    }
    let name = lexer
        .optional_id()?
        .map(|name| name.text)
        .unwrap_or_default();
    lexer.expect(b'{')?;
    let mut parser = Parser {
        context,
        lexer,
        directed,
        builder: Builder::new(context, start),
        attributes: Attributes::default(),
        groups: Groups::default(),
        scope: Scope::default(),
        outer: Vec::new(),
        ends: Default::default(),
    };
    while parser.step()? {}
    let Parser {
        mut builder,
        attributes,
        ..
    } = parser;
    attributes.apply(&mut builder, context, &name)?;
    if directed {
        builder.count_directions(builder.edges().len());
    }
    builder.finish("give every node a pos=\"x,y\", for example with neato -Tdot")
}

/// The graph or a subgraph, while it is open.
#[derive(Default)]
struct Scope {
    identity: Identity,
    name: Option<usize>,
    first_mention: usize,
    /// What `node [...]` has set for new nodes.
    defaults: Settings,
    /// The end before an edge operator, and the operator's offset, until the next end is read.
    tail: Option<(End, usize)>,
}

struct Parser<'a, 'l> {
    context: &'a Context<'a>,
    lexer: &'l mut Lexer<'a>,
    directed: bool,
    builder: Builder<'a>,
    attributes: Attributes<'a>,
    groups: Groups<'a>,
    scope: Scope,
    outer: Vec<Scope>,
    /// Room for the nodes at either end of an edge statement.
    ends: [Vec<u32>; 2],
}

impl<'a> Parser<'a, '_> {
    /// Reads a statement, or one end of an edge statement. Returns false after the last brace.
    fn step(&mut self) -> Result<bool> {
        match self.lexer.next.kind {
            Kind::Id | Kind::Html => self.nodes_or_assignment()?,
            Kind::Subgraph | Kind::Mark(b'{') => self.open_subgraph()?,
            _ if self.scope.tail.is_some() => {
                return Err(self.lexer.expected("a node or a subgraph to end the edge"));
            }
            Kind::Mark(b';') => drop(self.lexer.take()?),
            Kind::Graph | Kind::Node | Kind::Edge => self.defaults()?,
            Kind::Mark(b'}') => {
                self.lexer.take()?;
                let Some(outer) = self.outer.pop() else {
                    return Ok(false);
                };
                let inner = std::mem::replace(&mut self.scope, outer);
                let end = self.groups.close(inner.name, inner.first_mention);
                self.after_end(end)?;
            }
            _ => return Err(self.lexer.expected("a statement or \"}\"")),
        }
        Ok(true)
    }

    fn defaults(&mut self) -> Result<()> {
        let for_nodes = self.lexer.take()?.kind == Kind::Node;
        if self.lexer.next.kind != Kind::Mark(b'[') {
            return Err(self.lexer.expected("\"[\" after this keyword"));
        }
        let settings = self.attributes.read(self.lexer)?;
        if for_nodes {
            self.scope.defaults.update(settings);
            if let Some(name) = self.scope.name {
                self.groups.named[name].defaults.update(settings);
            }
        }
        Ok(())
    }

    fn open_subgraph(&mut self) -> Result<()> {
        let at = self.lexer.next.at;
        within(self.outer.len() + 2, limits::NESTING, "nested braces", at)?;
        let mut inner = Scope {
            identity: at,
            first_mention: self.groups.mentions.len(),
            defaults: self.scope.defaults,
            ..Scope::default()
        };
        if self.lexer.eat(Kind::Subgraph)?
            && let Some(name) = self.lexer.optional_id()?
        {
            let index = self.groups.open(self.scope.identity, name.text, at);
            inner.name = Some(index);
            inner.identity = self.groups.named[index].identity;
            inner.defaults.update(self.groups.named[index].defaults);
            // Older files refer to a subgraph by its name alone.
            if self.lexer.next.kind != Kind::Mark(b'{') {
                return self.after_end(End::Named(index)).map(drop);
            }
        }
        self.outer.push(std::mem::replace(&mut self.scope, inner));
        self.lexer.expect(b'{')
    }

    fn nodes_or_assignment(&mut self) -> Result<()> {
        let name = self.lexer.take()?;
        if self.scope.tail.is_none() && self.lexer.eat(Kind::Mark(b'='))? {
            return self.lexer.id("the attribute's value").map(drop);
        }
        let first = self.groups.mentions.len();
        self.node(&name)?;
        while self.lexer.eat(Kind::Mark(b','))? {
            let name = self.lexer.id("a node")?;
            self.node(&name)?;
        }
        let settings = self.after_end(End::Stretch(first..self.groups.mentions.len()))?;
        for &vertex in &self.groups.mentions[first..] {
            self.attributes.set(vertex, settings);
        }
        Ok(())
    }

    fn node(&mut self, name: &Token<'a>) -> Result<()> {
        let known = self.builder.vertex_count();
        let vertex = self.builder.vertex(&name.text, name.at)?;
        if vertex as usize == known {
            self.attributes.set(vertex, self.scope.defaults);
        }
        self.groups.mentions.push(vertex);
        for part in ["a port", "a compass point"] {
            if self.lexer.eat(Kind::Mark(b':'))? {
                self.lexer.id(part)?;
            }
        }
        Ok(())
    }

    /// Joins `end` to the one before it and goes on with the statement. Returns the attributes
    /// if the statement turns out to have no edge.
    fn after_end(&mut self, end: End) -> Result<Settings> {
        let tail = self.scope.tail.take();
        if let Some((tail, at)) = &tail {
            self.join([tail, &end], *at)?;
        }
        if matches!(self.lexer.next.kind, Kind::Line | Kind::Arrow) {
            let Token { kind, at, .. } = self.lexer.take()?;
            if (kind == Kind::Arrow) != self.directed {
                let remedy = "write -- in a graph and -> in a digraph";
                return Err(malformed(
                    at,
                    "this edge does not suit the kind of graph",
                    remedy,
                ));
            }
            self.scope.tail = Some((end, at));
            return Ok(Settings::default());
        }
        let settings = self.attributes.read(self.lexer)?;
        if tail.is_some() && settings.has_position() {
            self.builder.note_bends();
        }
        Ok(if tail.is_some() {
            Settings::default()
        } else {
            settings
        })
    }

    fn join(&mut self, ends: [&End; 2], at: usize) -> Result<()> {
        for (end, nodes) in ends.into_iter().zip(&mut self.ends) {
            self.context.spend(self.groups.cost(end), at)?;
            self.groups.members(end, self.builder.vertex_count(), nodes);
        }
        let [tails, heads] = &self.ends;
        let edges = tails.len().saturating_mul(heads.len());
        within(
            edges.saturating_add(self.builder.edges().len()),
            limits::EDGES,
            "edges",
            at,
        )?;
        // Many statements could each stay small and together reach the limit from a tiny file.
        self.context.spend(edges, at)?;
        for &tail in tails {
            heads
                .iter()
                .try_for_each(|&head| self.builder.edge([tail, head], at))?;
        }
        Ok(())
    }
}
