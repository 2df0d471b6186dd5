//! The statements of one graph.
//!
//! Subgraphs nest on a stack of scopes. Each scope remembers the unfinished edge statement that
//! the subgraph interrupted, so nothing recurses.

use std::ops::Range;

use super::{
    attributes::{Attributes, Settings},
    edges::Edges,
    groups::{End, Groups, Identity, Inherited},
    keep::{self, Keeper, Owner},
    lexer::{Kind, Lexer, Token},
};
use crate::context::Context;
use crate::{
    Graph,
    error::{Result, malformed, within},
    limits,
    model::{Builder, Cell},
};

pub(super) fn read_graph<'a>(context: &'a Context<'a>, lexer: &mut Lexer<'a>) -> Result<Graph> {
    let start = lexer.next.at;
    let strict = lexer.eat(Kind::Strict)?;
    let directed = lexer.eat(Kind::Digraph)?;
    if !directed && !lexer.eat(Kind::Graph)? {
        return Err(lexer.expected("\"graph\" or \"digraph\""));
    }
    let name = lexer
        .optional_id()?
        .map(|name| name.text)
        .unwrap_or_default();
    lexer.expect(b'{')?;
    let mut builder = Builder::new(context, start);
    let mut parser = Parser {
        context,
        lexer,
        directed,
        edges: Edges::new(directed, strict && builder.keeps_attributes()),
        keeper: Keeper::new(context, &mut builder, &name),
        builder,
        attributes: Attributes::default(),
        groups: Groups::default(),
        scope: Scope::default(),
        outer: Vec::new(),
    };
    while parser.step()? {}
    let mut builder = parser.builder;
    parser.attributes.apply(&mut builder, context, &name)?;
    parser.edges.finish(&mut builder);
    builder.finish("give every node a pos=\"x,y\", for example with neato -Tdot")
}

/// The graph or a subgraph, while it is open.
#[derive(Default)]
struct Scope {
    identity: Identity,
    name: Option<usize>,
    /// The name of the innermost cluster.
    cluster: Option<Cell>,
    first_mention: usize,
    /// What `node [...]` and `edge [...]` have set for new nodes and edges.
    defaults: [Inherited; 2],
    /// The end before an edge operator, and the operator's offset, until the next end is read.
    tail: Option<(End, usize)>,
    /// The edges of the unfinished statement, whose attributes are still to come.
    pending: Vec<Range<usize>>,
}

struct Parser<'a, 'l> {
    context: &'a Context<'a>,
    lexer: &'l mut Lexer<'a>,
    directed: bool,
    builder: Builder<'a>,
    attributes: Attributes<'a>,
    keeper: Keeper<'a>,
    edges: Edges,
    groups: Groups<'a>,
    scope: Scope,
    outer: Vec<Scope>,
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
                self.after_end(end, 0..0)?;
            }
            _ => return Err(self.lexer.expected("a statement or \"}\"")),
        }
        Ok(true)
    }

    fn defaults(&mut self) -> Result<()> {
        let Token { kind, at, .. } = self.lexer.take()?;
        if self.lexer.next.kind != Kind::Mark(b'[') {
            return Err(self.lexer.expected("\"[\" after this keyword"));
        }
        let settings = self.attributes.read(self.lexer, &mut self.keeper)?;
        let owner = match kind {
            Kind::Node => Owner::Node,
            Kind::Edge => Owner::Edge,
            _ => {
                self.keeper
                    .give_to_graph(&mut self.builder, self.outer.is_empty());
                return Ok(());
            }
        };
        let cells = self.keeper.defaults(&mut self.builder, owner);
        let named = self.scope.name.map(|name| &mut self.groups.named[name]);
        let named = named.map(|named| &mut named.defaults);
        for defaults in named.into_iter().chain([&mut self.scope.defaults]) {
            let defaults = &mut defaults[owner as usize];
            defaults.settings.update(settings);
            let (builder, kept) = (&mut self.builder, &mut defaults.kept);
            self.keeper.extend(builder, owner, kept, &cells, at)?;
        }
        Ok(())
    }

    fn open_subgraph(&mut self) -> Result<()> {
        let at = self.lexer.next.at;
        within(self.outer.len() + 2, limits::NESTING, "nested braces", at)?;
        let mut inner = Scope {
            identity: at,
            cluster: self.scope.cluster,
            first_mention: self.groups.mentions.len(),
            defaults: self.scope.defaults,
            ..Scope::default()
        };
        if self.lexer.eat(Kind::Subgraph)?
            && let Some(name) = self.lexer.optional_id()?
        {
            inner.cluster = keep::cluster(&mut self.builder, &name.text).or(inner.cluster);
            let index = self.groups.open(self.scope.identity, name.text, at);
            inner.name = Some(index);
            inner.identity = self.groups.named[index].identity;
            for owner in [Owner::Node, Owner::Edge] {
                let own = self.groups.named[index].defaults[owner as usize];
                let defaults = &mut inner.defaults[owner as usize];
                defaults.settings.update(own.settings);
                let (builder, kept) = (&mut self.builder, &mut defaults.kept);
                let cells = keep::cells_of(builder, owner, own.kept);
                self.keeper.extend(builder, owner, kept, &cells, at)?;
            }
            // Older files refer to a subgraph by its name alone.
            if self.lexer.next.kind != Kind::Mark(b'{') {
                return self.after_end(End::Named(index), 0..0);
            }
        }
        self.outer.push(std::mem::replace(&mut self.scope, inner));
        self.lexer.expect(b'{')
    }

    fn nodes_or_assignment(&mut self) -> Result<()> {
        let name = self.lexer.take()?;
        if self.scope.tail.is_none() && self.lexer.eat(Kind::Mark(b'='))? {
            let value = self.lexer.id("the attribute's value")?;
            self.keeper.offer(&name, &value);
            self.keeper
                .give_to_graph(&mut self.builder, self.outer.is_empty());
            return Ok(());
        }
        let first = self.groups.mentions.len();
        self.node(&name)?;
        while self.lexer.eat(Kind::Mark(b','))? {
            let name = self.lexer.id("a node")?;
            self.node(&name)?;
        }
        let mentions = first..self.groups.mentions.len();
        self.after_end(End::Stretch(mentions.clone()), mentions)
    }

    fn node(&mut self, name: &Token<'a>) -> Result<()> {
        let known = self.builder.vertex_count();
        let vertex = self.builder.vertex(&name.text, name.at)?;
        let (builder, owners) = (&mut self.builder, vertex as usize..vertex as usize + 1);
        if vertex as usize == known {
            let Inherited { settings, kept } = self.scope.defaults[Owner::Node as usize];
            self.attributes.set(vertex, settings);
            self.keeper
                .inherit(builder, Owner::Node, owners.clone(), kept, name.at)?;
        }
        let cluster = self.scope.cluster.as_slice();
        self.keeper
            .give(builder, Owner::Node, owners, cluster, name.at)?;
        for part in ["a port", "a compass point"] {
            if self.lexer.eat(Kind::Mark(b':'))? {
                let port = self.lexer.id(part)?;
                if builder.keeps_attributes() {
                    self.groups.add_port(&port.text);
                }
            }
        }
        self.groups.mentions.push(vertex);
        Ok(())
    }

    /// Joins `end` to the one before it and goes on with the statement. If that turns out to
    /// have no edge, its attributes go to the nodes at `mentions`.
    fn after_end(&mut self, end: End, mentions: Range<usize>) -> Result<()> {
        let tail = self.scope.tail.take();
        let defaults = self.scope.defaults[Owner::Edge as usize];
        if let Some((tail, at)) = &tail {
            let (builder, pending) = (&mut self.builder, &mut self.scope.pending);
            let first = builder.edges().len();
            let ends = [tail, &end];
            self.edges
                .join(self.context, builder, &mut self.groups, ends, pending, *at)?;
            let new = first..builder.edges().len();
            self.keeper
                .inherit(builder, Owner::Edge, new, defaults.kept, *at)?;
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
            return Ok(());
        }
        if self.lexer.next.kind != Kind::Mark(b'[') && defaults.settings == Settings::default() {
            self.scope.pending.clear();
            return Ok(());
        }
        let (at, builder) = (self.lexer.next.at, &mut self.builder);
        let own = self.attributes.read(self.lexer, &mut self.keeper)?;
        if tail.is_none() {
            let cells = self.keeper.cells(builder, Owner::Node);
            for &vertex in &self.groups.mentions[mentions] {
                self.attributes.set(vertex, own);
                let owners = vertex as usize..vertex as usize + 1;
                self.keeper.give(builder, Owner::Node, owners, &cells, at)?;
            }
            return Ok(());
        }
        let (cells, mut settings) = (self.keeper.cells(builder, Owner::Edge), defaults.settings);
        settings.update(own);
        for edges in self.scope.pending.drain(..) {
            self.keeper
                .give(builder, Owner::Edge, edges.clone(), &cells, at)?;
            if settings != Settings::default() {
                let values = self.attributes.values(settings);
                self.edges.apply(&self.keeper, builder, edges, values)?;
            }
        }
        Ok(())
    }
}
