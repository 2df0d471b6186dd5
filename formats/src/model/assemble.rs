//! A graph with directions and attributes, from a program and not from a file.

use super::{Details, Graph, GraphError, Interner, Value, graph::Ids};
use crate::limits;

/// Builds a [`Graph`] that keeps its directions, loops, repeated edges and attributes.
///
/// ```
/// use outer_rac_formats::GraphBuilder;
///
/// let mut builder = GraphBuilder::new();
/// let (idle, busy) = (builder.vertex("idle")?, builder.vertex("busy")?);
/// builder.vertex_attribute(busy, "color", "orange");
/// for (ends, event) in [([idle, busy], "start"), ([busy, idle], "stop"), ([busy, busy], "tick")] {
///     let link = builder.link(ends, true)?;
///     builder.link_attribute(link, "label", event);
/// }
/// let graph = builder.finish();
/// assert_eq!((graph.edges().len(), graph.links().len()), (1, 3));
/// assert_eq!(graph.link_attributes(2).get("label"), Some("tick".into()));
/// # Ok::<(), outer_rac_formats::GraphError>(())
/// ```
#[derive(Default)]
pub struct GraphBuilder {
    graph: Graph,
    interner: Interner,
    details: Details,
}

impl GraphBuilder {
    /// Starts an empty graph.
    pub fn new() -> Self {
        Self::default()
    }

    /// As [`new`](Self::new), but quicker for ids that are numbers below `bound`.
    #[doc(hidden)]
    pub fn for_numbers_below(bound: usize) -> Self {
        Self {
            interner: Interner::new(bound),
            ..Self::default()
        }
    }

    /// Lets the cache misses of the next few calls of [`vertex`](Self::vertex) overlap.
    #[doc(hidden)]
    pub fn warm_ids<'a>(&self, ids: impl Iterator<Item = &'a str>) {
        self.interner.warm(ids);
    }

    /// The simple graph with `edges` in place of any links, and without attributes.
    #[doc(hidden)]
    pub fn finish_with(self, edges: Vec<[u32; 2]>) -> Result<Graph, GraphError> {
        let mut graph = Graph::numbered(self.graph.vertex_count, edges)?;
        graph.ids = Ids::Names(self.interner.names);
        Ok(graph)
    }

    /// The vertex with this id, which is added if it is new. Vertices are numbered from 0.
    pub fn vertex(&mut self, id: &str) -> Result<u32, GraphError> {
        if self.graph.vertex_count == limits::VERTICES {
            return self.interner.find(id).ok_or(GraphError::TooLarge);
        }
        let vertex = self.interner.intern(id);
        self.graph.vertex_count = self.interner.names.len();
        Ok(vertex)
    }

    /// Adds an edge from the first of `ends` to the second, and returns its index among the links.
    pub fn link(&mut self, ends: [u32; 2], directed: bool) -> Result<u32, GraphError> {
        let missing = |end: &u32| *end as usize >= self.graph.vertex_count;
        if let Some(vertex) = ends.into_iter().find(missing) {
            return Err(GraphError::MissingVertex(vertex));
        }
        let link = self.graph.edges.len();
        if link == limits::EDGES {
            return Err(GraphError::TooLarge);
        }
        self.graph.edges.push(ends);
        if directed {
            self.details.direct(link);
            self.graph.dropped.directions += 1;
        }
        Ok(link as u32)
    }

    /// Sets an attribute of `vertex`. The one named `label` is also the text to show.
    ///
    /// # Panics
    /// If there is no such vertex.
    pub fn vertex_attribute<'a>(&mut self, vertex: u32, name: &str, value: impl Into<Value<'a>>) {
        let value = value.into();
        assert!(
            self.graph.vertices().contains(&vertex),
            "no vertex {vertex}"
        );
        if name == "label" {
            self.graph.set_label(vertex, value.text());
        }
        self.details.of_vertices.set(vertex, name, &value);
    }

    /// Sets an attribute of a link.
    ///
    /// # Panics
    /// If there is no such link.
    pub fn link_attribute<'a>(&mut self, link: u32, name: &str, value: impl Into<Value<'a>>) {
        assert!((link as usize) < self.graph.edges.len(), "no link {link}");
        self.details.of_links.set(link, name, &value.into());
    }

    /// Sets an attribute of the graph as a whole.
    pub fn graph_attribute<'a>(&mut self, name: &str, value: impl Into<Value<'a>>) {
        self.details.of_graph.set(0, name, &value.into());
    }

    /// The graph.
    pub fn finish(self) -> Graph {
        let mut graph = self.graph;
        graph.ids = Ids::Names(self.interner.names);
        graph.simplify_with(Some(self.details));
        graph
    }
}

impl std::fmt::Debug for GraphBuilder {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("GraphBuilder")
            .field("vertices", &self.graph.vertex_count)
            .field("links", &self.graph.edges.len())
            .finish_non_exhaustive()
    }
}
