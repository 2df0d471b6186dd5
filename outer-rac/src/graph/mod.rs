//! A graph with the caller's names.

mod make;

use std::{fmt, sync::Arc};

use formats::{Batch, Format, Graph as Source, GraphBuilder, ReadError};

use crate::{error::Error, text::mention};

/// graph6 takes n²/12 bytes, so larger graphs are written as sparse6.
const LARGEST_GRAPH6: usize = 1000;

/// A graph, with all that its file or its maker said about it. `N` is the caller's name for a vertex.
///
/// Verdicts are about the simple undirected graph. A clone shares its memory with the original.
pub struct Graph<N = String> {
    pub(crate) source: Arc<Source>,
    nodes: Nodes<N>,
}

enum Nodes<N> {
    /// Made from the id on demand, so that a file of millions keeps no second list.
    Derived(fn(&Source, u32) -> N),
    Listed(Arc<[N]>),
}

impl<N> Graph<N> {
    /// The number of vertices, isolated ones included.
    pub fn vertex_count(&self) -> usize {
        self.source.vertex_count()
    }

    /// The number of edges of the simple undirected graph.
    pub fn edge_count(&self) -> usize {
        self.source.edges().len()
    }

    /// Ids, labels, attributes and edges by vertex number, and what the reader assumed.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// A vertex as messages name it: `id` or `label (id)`, short, and safe to print.
    ///
    /// # Panics
    /// If there is no such vertex.
    pub fn mention(&self, vertex: u32) -> String {
        let id = mention(&self.source.id(vertex));
        match self.source.label(vertex) {
            Some(label) if !label.trim().is_empty() => format!("{} ({id})", mention(label)),
            _ => id,
        }
    }

    /// The graph as a line of graph6, or of sparse6 if it is large, without the line break.
    pub fn to_graph6(&self) -> Result<String, Error> {
        let format = match self.vertex_count() {
            ..=LARGEST_GRAPH6 => Format::Graph6,
            _ => Format::Sparse6,
        };
        let mut line = Vec::new();
        formats::write_graph(&mut line, format, &self.source).map_err(Error::invalid)?;
        Ok(String::from_utf8_lossy(line.trim_ascii()).into_owned())
    }

    /// The graph as the engines take it.
    pub(crate) fn bare(&self) -> sp_layout::Graph {
        sp_layout::Graph::new(self.vertex_count(), self.source.edges().to_vec())
            .expect("the limits of a source are within those of the engines")
    }
}

impl<N: Clone> Graph<N> {
    /// The caller's name for the vertex with this number.
    ///
    /// # Panics
    /// If there is no such vertex.
    pub fn node(&self, vertex: u32) -> N {
        match &self.nodes {
            Nodes::Derived(derive) => derive(&self.source, vertex),
            Nodes::Listed(nodes) => nodes[vertex as usize].clone(),
        }
    }

    /// All nodes, in the order of their vertex numbers.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = N> {
        (0..self.vertex_count() as u32).map(|vertex| self.node(vertex))
    }

    /// The edges of the simple undirected graph, in the order in which they were first given.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = [N; 2]> {
        self.source.edges().iter().map(|&ends| self.ends(ends))
    }

    pub(crate) fn ends(&self, ends: [u32; 2]) -> [N; 2] {
        ends.map(|vertex| self.node(vertex))
    }
}

impl Graph {
    /// Becomes the next graph of `batch`, in the same memory. `None` when the batch has no more.
    pub fn read_next(&mut self, batch: &mut Batch) -> Option<Result<(), ReadError>> {
        if !matches!(self.nodes, Nodes::Derived(_)) {
            *self = Self::default();
        }
        batch.read_into(Arc::make_mut(&mut self.source))
    }
}

impl From<Source> for Graph {
    fn from(source: Source) -> Self {
        Self {
            source: Arc::new(source),
            nodes: Nodes::Derived(|source, vertex| source.id(vertex).into_owned()),
        }
    }
}

impl From<GraphBuilder> for Graph {
    fn from(builder: GraphBuilder) -> Self {
        builder.finish().into()
    }
}

impl Default for Graph {
    fn default() -> Self {
        Source::default().into()
    }
}

impl<N> Clone for Graph<N> {
    fn clone(&self) -> Self {
        Self {
            source: Arc::clone(&self.source),
            nodes: match &self.nodes {
                Nodes::Derived(derive) => Nodes::Derived(*derive),
                Nodes::Listed(nodes) => Nodes::Listed(Arc::clone(nodes)),
            },
        }
    }
}

impl<N> fmt::Debug for Graph<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Graph")
            .field("vertices", &self.vertex_count())
            .field("edges", &self.edge_count())
            .finish()
    }
}
