//! What every reader of named vertices fills. It enforces the limits and the model's rules.

use super::{Details, Exact, Graph, Interner, Value, graph::Ids, lookalikes, positions::Positions};
use crate::{
    Setting,
    advice::advice,
    context::Context,
    error::{Result, malformed, quoted, within},
    limits,
};

/// A graph under construction. Every `at` is the byte offset to blame for an error.
pub(crate) struct Builder<'c> {
    context: &'c Context<'c>,
    start: usize,
    graph: Graph,
    interner: Interner,
    /// Present if the caller asked for positions.
    positions: Option<Positions>,
    /// Where each vertex is first named; kept only to report a missing position.
    named_at: Vec<u32>,
    /// Edges that name a vertex before it is declared: the edge, its end, the name and its place.
    forward: Vec<(usize, usize, Box<str>, usize)>,
    true_ids: Vec<(u32, String)>,
    /// Present if the caller asked for attributes.
    pub details: Option<Details>,
}

impl<'c> Builder<'c> {
    /// Starts the graph that begins at offset `start`.
    pub fn new(context: &'c Context<'c>, start: usize) -> Self {
        let budget = context.budget.get();
        Self {
            context,
            start,
            graph: Graph::default(),
            interner: Interner::new(context.number_bound.take()),
            positions: context.options.positions.then(|| Positions::new(budget)),
            named_at: Vec::new(),
            forward: Vec::new(),
            true_ids: Vec::new(),
            details: context.options.attributes.then(Details::default),
        }
    }

    pub fn vertex_count(&self) -> usize {
        self.graph.vertex_count
    }

    pub fn edges(&self) -> &[[u32; 2]] {
        &self.graph.edges
    }

    pub fn id(&self, vertex: u32) -> &str {
        self.interner.names.get(vertex)
    }

    /// Announces the names that are about to be looked up; see [`Interner::warm`].
    #[inline]
    pub fn expect<'a>(&self, ids: impl Iterator<Item = &'a str>) {
        self.interner.warm(ids);
    }

    #[inline]
    pub fn find(&self, id: &str) -> Option<u32> {
        self.interner.find(id)
    }

    /// The vertex called `id`, which is added if it is new.
    #[inline]
    pub fn vertex(&mut self, id: &str, at: usize) -> Result<u32> {
        let vertex = self.interner.intern(id);
        self.graph.vertex_count = self.interner.names.len();
        within(self.graph.vertex_count, limits::VERTICES, "vertices", at)?;
        if self.positions.is_some() && self.named_at.len() == vertex as usize {
            self.named_at.push(at as u32);
        }
        Ok(vertex)
    }

    /// Adds a vertex that must be new.
    pub fn declare(&mut self, id: &str, at: usize) -> Result<u32> {
        let before = self.vertex_count();
        let vertex = self.vertex(id, at)?;
        if self.vertex_count() == before {
            let message = format!("two nodes have the id {}", quoted(id));
            return Err(malformed(at, message, "give each node its own id"));
        }
        Ok(vertex)
    }

    #[inline]
    pub fn edge(&mut self, ends: [u32; 2], at: usize) -> Result<()> {
        self.graph.edges.push(ends);
        within(self.graph.edges.len(), limits::EDGES, "edges", at)
    }

    /// Adds an edge whose ends must be declared, now or later.
    pub fn edge_by_ids(&mut self, ids: [&str; 2], at: usize) -> Result<()> {
        let ends = [0, 1].map(|end| {
            self.find(ids[end]).unwrap_or_else(|| {
                let edge = self.graph.edges.len();
                self.forward.push((edge, end, ids[end].into(), at));
                0
            })
        });
        self.edge(ends, at)
    }

    /// Makes the edge of this index a directed one.
    pub fn direct(&mut self, edge: usize) {
        self.graph.dropped.directions += 1;
        if let Some(details) = &mut self.details {
            details.direct(edge);
        }
    }

    /// Makes the latest edge a directed one.
    pub fn direct_last(&mut self) {
        self.direct(self.graph.edges.len() - 1);
    }

    /// Makes all edges so far directed ones.
    pub fn direct_all(&mut self) {
        self.graph.dropped.directions = self.graph.edges.len() as u64;
        if let Some(details) = &mut self.details {
            details.directed = vec![true; self.graph.edges.len()];
        }
    }

    /// Whether attributes are kept. If not, the methods that take one do nothing.
    #[inline]
    pub fn keeps_attributes(&self) -> bool {
        self.details.is_some()
    }

    pub fn vertex_attribute(&mut self, vertex: u32, name: &str, value: Value<'_>) {
        if let Some(details) = &mut self.details {
            details.of_vertices.set(vertex, name, &value);
        }
    }

    /// Gives the latest edge an attribute.
    pub fn edge_attribute(&mut self, name: &str, value: Value<'_>) {
        if let Some(details) = &mut self.details {
            let link = self.graph.edges.len() as u32 - 1;
            details.of_links.set(link, name, &value);
        }
    }

    /// Records that the file has `what`, a plural such as `clusters`, and the model has no place
    /// for it.
    pub fn passed_over(&mut self, what: &'static str) {
        if let Some(details) = &mut self.details
            && !details.passed_over.contains(&what)
        {
            details.passed_over.push(what);
        }
    }

    pub fn label(&mut self, vertex: u32, label: &str) {
        self.graph.set_label(vertex, label);
    }

    /// Gives `vertex` the id that a writer could not spell in this format.
    pub fn restore_id(&mut self, vertex: u32, id: String) {
        self.true_ids.push((vertex, id));
    }

    pub fn wants_positions(&self) -> bool {
        self.positions.is_some()
    }

    pub fn position(&mut self, vertex: u32, point: [Exact; 2], at: usize) -> Result<()> {
        let positions = self.positions.as_mut();
        positions.map_or(Ok(()), |positions| positions.set(vertex, point, at))
    }

    /// Whether routes are read as bends in every format, and not in drawing JSON alone.
    pub fn wants_bends(&self) -> bool {
        self.wants_positions() && self.context.options.bends
    }

    /// Gives the edge of this index its bends, from source to target.
    pub fn bends(&mut self, edge: usize, bends: Vec<[Exact; 2]>, at: usize) -> Result<()> {
        let positions = self.positions.as_mut();
        positions.map_or(Ok(()), |positions| positions.bend(edge, bends, at))
    }

    /// Says that a route may start and end with the positions of its edge's ends.
    pub fn routes_may_hold_ends(&mut self) {
        if let Some(positions) = &mut self.positions {
            positions.routes_may_hold_ends = true;
        }
    }

    /// Records that some edge has a route of its own, which is not read.
    pub fn note_bends(&mut self) {
        if self.wants_positions() {
            let note = "the file gives routes for edges; each is read as a straight segment, unless you give ";
            self.note(&self.context.say(&advice![note, Setting::Bends]));
        }
    }

    pub fn note(&mut self, note: &str) {
        if !self.graph.notes.iter().any(|earlier| earlier == note) {
            self.graph.notes.push(note.to_owned());
        }
    }

    /// The finished graph. `position_hint` says how this format gives a position.
    pub fn finish(mut self, position_hint: &str) -> Result<Graph> {
        for (edge, end, id, at) in &self.forward {
            self.graph.edges[*edge][*end] = self.interner.find(id).ok_or_else(|| {
                let message = format!("an edge ends at {}, but no node has that id", quoted(id));
                malformed(*at, message, "declare the node, or correct the edge")
            })?;
        }
        self.restore_ids()?;
        let mut graph = self.graph;
        graph.notes.extend(lookalikes::note(&self.interner));
        if let Some(positions) = &mut self.positions {
            graph.notes.extend(positions.simplify(&graph.edges));
        }
        graph.ids = Ids::Names(std::mem::take(&mut self.interner).names);
        graph.line = self.context.line_of(self.start);
        graph.simplify_with(self.details);
        if let Some(positions) = self.positions {
            if let Some(vertex) = positions.first_missing(graph.vertex_count) {
                let message = format!("node {} has no position", quoted(&graph.id(vertex)));
                let at = self.named_at[vertex as usize] as usize;
                return Err(malformed(at, message, position_hint));
            }
            let budget = &self.context.budget;
            budget.set(budget.get().saturating_sub(positions.bytes_when_scaled()));
            let placed = positions.finish(graph.edges.clone());
            let placed = placed.map_err(|e| malformed(self.start, e.to_string(), position_hint))?;
            graph.placed = Some(Box::new(placed));
        }
        Ok(graph)
    }

    fn restore_ids(&mut self) -> Result<()> {
        if self.true_ids.is_empty() {
            return Ok(());
        }
        let mut true_ids = vec![None; self.vertex_count()];
        for (vertex, id) in &self.true_ids {
            true_ids[*vertex as usize] = Some(id.as_str());
        }
        let mut restored = Interner::default();
        for (vertex, id) in (0..).zip(true_ids) {
            let id = id.unwrap_or(self.id(vertex));
            if restored.intern(id) != vertex {
                let message = format!("two nodes stand for the id {}", quoted(id));
                let remedy = "remove the outerRacId attribute from the copied node";
                return Err(malformed(self.start, message, remedy));
            }
        }
        self.interner = restored;
        Ok(())
    }
}
