//! One top-level value, whose keys may come in any order.

use super::{
    Scanner,
    element::Role,
    keep,
    lists::Lists,
    points,
    shapes::{Matrix, lists_its_keys, object_of_lists},
};
use crate::{
    Graph, ReadError,
    error::{Result, malformed, quoted, unsupported},
    read::Context,
    spelling::{JSON_VERSION_WITH_BENDS, LOOPS_KEY, REPEATS_KEY},
};

pub(super) struct Document<'a> {
    lists: Lists<'a>,
    whole: Scanner<'a>,
    has_nodes: bool,
    has_edges: bool,
    /// Lists of edges that are read once the nodes are known.
    waiting: Vec<(Scanner<'a>, Role)>,
    adjacency: Option<Scanner<'a>>,
    /// Drawing JSON's lists of the links that are not edges of the simple graph.
    more_links: Vec<Scanner<'a>>,
    /// The first unknown key whose value is a list, and its place.
    unread: Option<(String, usize)>,
    graph_attributes: Option<Scanner<'a>>,
    directed: bool,
    is_ours: bool,
    version: Option<(u64, usize)>,
    engine: Option<String>,
    pub verdict: Option<String>,
}

impl<'a> Document<'a> {
    pub fn read(context: &'a Context<'a>, scanner: &mut Scanner<'a>) -> Result<Self> {
        let mut document = Self {
            lists: Lists::new(context, scanner.offset()),
            whole: *scanner,
            has_nodes: false,
            has_edges: false,
            waiting: Vec::new(),
            adjacency: None,
            more_links: Vec::new(),
            unread: None,
            graph_attributes: None,
            directed: false,
            is_ours: false,
            version: None,
            engine: None,
            verdict: None,
        };
        match scanner.peek() {
            Some(b'[') => document.field(scanner, "elements")?,
            _ if lists_its_keys(*scanner) => drop(scanner.skip()?),
            _ => document.read_object(scanner)?,
        }
        Ok(document)
    }

    pub fn has_lists(&self) -> bool {
        self.has_nodes || self.has_edges
    }

    fn read_object(&mut self, scanner: &mut Scanner<'a>) -> Result<()> {
        let mut wrapped = None;
        scanner.object(|scanner, key| {
            match (key, scanner.peek()) {
                ("elements", Some(b'{')) => scanner.object(|s, key| self.field(s, key))?,
                ("graph", Some(b'{')) => wrapped = Some(scanner.skip()?),
                ("format", Some(b'"')) => self.is_ours = scanner.scalar()? == "outer-rac",
                ("version", _) => {
                    let at = scanner.offset();
                    self.version = scanner.raw()?.parse().ok().map(|version| (version, at));
                }
                _ => self.field(scanner, key)?,
            }
            self.refuse_versions_from(JSON_VERSION_WITH_BENDS + 1)
        })?;
        // The JSON Graph Format wraps the lists in `graph`, where networkx keeps attributes.
        match wrapped {
            Some(mut inner) if !self.has_lists() => {
                self.whole = inner;
                inner.object(|s, key| self.field(s, key))?;
            }
            _ => self.graph_attributes = wrapped.or(self.graph_attributes),
        }
        Ok(())
    }

    /// Another program's `version` means something else.
    fn refuse_versions_from(&self, first: u32) -> Result<()> {
        let version = self
            .version
            .filter(|_| self.is_ours || self.engine.is_some());
        let Some((version, at)) = version.filter(|version| version.0 >= first.into()) else {
            return Ok(());
        };
        let fault = match version > JSON_VERSION_WITH_BENDS.into() {
            true => format!("; the latest known is {JSON_VERSION_WITH_BENDS}"),
            false => ", but in an unknown form, without lists of nodes or edges".into(),
        };
        let message = format!("this is drawing JSON of version {version}{fault}");
        Err(unsupported(at, message, "read it with a newer release"))
    }

    fn field(&mut self, scanner: &mut Scanner<'a>, key: &str) -> Result<()> {
        let (at, first) = (scanner.offset(), scanner.peek());
        let is_count = matches!(first, Some(b'0'..=b'9'));
        let mut inside = *scanner;
        let first_item = inside.mark().and_then(|_| inside.peek());
        let once = |seen: &mut bool| match std::mem::replace(seen, true) {
            false => Ok(()),
            true => {
                let message = format!("{} is a second list of its kind", quoted(key));
                let remedy = "keep one list of nodes and one of edges";
                Err(malformed(at, message, remedy))
            }
        };
        match key {
            "nodes" | "vertices" if !is_count => {
                once(&mut self.has_nodes)?;
                self.lists.nodes(scanner, Role::Node)?;
            }
            "edges" | "links" if !is_count => {
                once(&mut self.has_edges)?;
                match self.has_nodes && first_item == Some(b'{') {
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
            "matrix" | "adjacency_matrix" | "adjacencyMatrix" if first_item == Some(b'[') => {
                self.adjacency.get_or_insert(scanner.skip()?);
                self.unread.get_or_insert((key.into(), at));
            }
            LOOPS_KEY | REPEATS_KEY if first == Some(b'[') => self.more_links.push(scanner.skip()?),
            "directed" => {
                self.directed = scanner.raw()? == "true";
                self.lists.prefers_values = true;
            }
            // graphology's edges are directed unless they, or its options, say otherwise.
            "options" if first == Some(b'{') => scanner.object(|scanner, key| {
                let value = scanner.raw()?;
                self.directed |= key == "type" && matches!(value, "\"directed\"" | "\"mixed\"");
                Ok(())
            })?,
            "attributes" | "metadata" | "data" if first == Some(b'{') => {
                self.graph_attributes = Some(scanner.skip()?);
            }
            "engine" if first == Some(b'"') => self.engine = Some(scanner.scalar()?.into()),
            "verdict" if first == Some(b'"') => self.verdict = Some(scanner.scalar()?.into()),
            _ => {
                scanner.skip()?;
                if first == Some(b'[') && first_item != Some(b']') {
                    self.unread.get_or_insert((key.into(), at));
                }
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Graph> {
        let start = self.whole.offset();
        let is_flat = self.waiting.iter().any(|list| list.1 == Role::Either);
        self.lists.ends_declare =
            self.lists.builder.vertex_count() == 0 && (!self.has_nodes || is_flat);
        self.read_edges()?;
        let builder = &mut self.lists.builder;
        if !self.has_edges && builder.edges().is_empty() && builder.vertex_count() > 0 {
            if let Some(error) = unknown_edges(self.lists.odd_node, &self.unread) {
                return Err(error);
            }
            if builder.vertex_count() > 1 {
                builder.note("the JSON has no \"edges\" or \"links\", so the graph has no edges");
            }
        }
        let mut own = self.lists.directions.iter().peekable();
        if self.directed || own.peek().is_some() {
            for edge in 0..builder.edges().len() {
                if own
                    .next_if(|own| own.0 == edge)
                    .map_or(self.directed, |own| own.1)
                {
                    builder.direct(edge);
                }
            }
        }
        let has_bends = self
            .version
            .is_some_and(|v| v.0 == JSON_VERSION_WITH_BENDS.into());
        for &(edge, route) in &self.lists.routes {
            match builder.wants_bends() || builder.wants_positions() && has_bends {
                true => builder.bends(edge, points::bends(route)?, start)?,
                false => builder.note_bends(),
            }
        }
        if let (Some(details), Some(mut scanner)) = (&mut builder.details, self.graph_attributes) {
            keep::fields(&mut scanner, &mut details.of_graph, 0, |_, _| false)?;
        }
        let hint = "give every node an \"x\" and a \"y\"";
        let mut graph = self.lists.builder.finish(hint)?;
        graph.engine = self.engine;
        Ok(graph)
    }

    fn read_edges(&mut self) -> Result<()> {
        let (lists, directed) = (&mut self.lists, self.directed);
        let is_elsewhere = !self.waiting.is_empty() || !lists.builder.edges().is_empty();
        for &(mut scanner, role) in &self.waiting {
            if let Some(matrix) = lists.matrix(scanner) {
                matrix.add(&mut lists.builder, directed)?;
            } else if scanner.peek() != Some(b'{')
                || !object_of_lists(&mut lists.builder, scanner, directed)?
            {
                lists.edges(&mut scanner, role)?;
            }
        }
        if let Some(mut scanner) = self.adjacency.filter(|_| !is_elsewhere) {
            // As lists of neighbours, a square of numbers would be a complete graph with loops.
            if let Some(matrix) = Matrix::of(scanner) {
                self.has_edges = true;
                matrix.add(&mut lists.builder, directed)?;
            } else if self.has_edges && !object_of_lists(&mut lists.builder, scanner, directed)? {
                lists.adjacency(&mut scanner, directed)?;
            }
        }
        for scanner in self.more_links.iter_mut().filter(|_| self.is_ours) {
            lists.edges(scanner, Role::Edge)?;
        }
        if self.has_lists() {
            return Ok(());
        }
        self.refuse_versions_from(JSON_VERSION_WITH_BENDS)?;
        self.has_edges = object_of_lists(&mut self.lists.builder, self.whole, directed)?;
        self.graph_attributes = None;
        let remedy = "give {\"nodes\":[{\"id\":..}],\"edges\":[{\"source\":..,\"target\":..}]}, or \
                      each name with a list of its neighbours";
        let message = "this JSON has no \"nodes\" or \"edges\"";
        match self.has_edges {
            true => Ok(()),
            false => Err(malformed(self.whole.offset(), message, remedy)),
        }
    }
}

/// The refusal of a file that has no list of edges, yet seems to give edges in some other way.
fn unknown_edges(odd_node: Option<usize>, unread: &Option<(String, usize)>) -> Option<ReadError> {
    let (at, what) = match (odd_node, unread) {
        (Some(at), _) => (at, "this object".into()),
        (_, Some((key, at))) => (*at, quoted(key)),
        _ => return None,
    };
    let message = format!("the JSON has no \"edges\", and {what} may hold them in an unknown form");
    let remedy =
        "give \"edges\":[{\"source\":..,\"target\":..}], or \"edges\":[] if there are none";
    Some(unsupported(at, message, remedy))
}
