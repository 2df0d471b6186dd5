//! A simple undirected graph with the names that its file gave it.

use std::{borrow::Cow, hint::black_box};

use rac_verify::{Drawing, IBig};

use super::{
    Details, Dropped,
    names::{Arena, Interner},
    simplify::simplify,
};
use crate::{error::quoted, limits};

/// A simple undirected graph on the vertices `0..vertex_count()`, each with a unique id and
/// perhaps a label.
///
/// Vertices and edges keep the order in which the file first names them. If
/// [`ReadOptions::attributes`](crate::ReadOptions::attributes) asks for it, the graph also keeps
/// its [links](Self::links) and their [attributes](Self::vertex_attributes).
#[derive(Clone, Debug, Default)]
pub struct Graph {
    pub(crate) vertex_count: usize,
    pub(crate) edges: Vec<[u32; 2]>,
    pub(super) ids: Ids,
    /// For each vertex up to the last labelled one, its place in `label_texts`.
    labels: Vec<Option<u32>>,
    label_texts: Arena,
    pub(crate) dropped: Dropped,
    pub(crate) notes: Vec<String>,
    pub(crate) line: u64,
    pub(crate) engine: Option<String>,
    pub(super) placed: Option<Box<(Drawing, IBig)>>,
    /// Absent if the simple graph is all that there is to say.
    pub(crate) details: Option<Box<Details>>,
}

#[derive(Clone, Debug)]
pub(super) enum Ids {
    /// Consecutive numbers, from this one.
    Numbers(u32),
    Names(Arena),
}

impl Default for Ids {
    fn default() -> Self {
        Self::Numbers(0)
    }
}

/// Why vertices and edges do not make a [`Graph`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GraphError {
    /// An edge ends at a vertex that is not there.
    #[error("an edge ends at vertex {0}, which the graph lacks; number the vertices from 0")]
    MissingVertex(u32),
    /// Two vertices have the same id.
    #[error("two vertices have the id {}; give each its own", quoted(.0))]
    RepeatedId(String),
    /// The graph is past the [`limits`].
    #[error(
        "the graph has over {} vertices or {} edges",
        limits::VERTICES,
        limits::EDGES
    )]
    TooLarge,
}

impl Graph {
    /// A graph whose ids are `0`, `1` and so on. Loops and repeated edges are dropped.
    pub fn numbered(vertex_count: usize, edges: Vec<[u32; 2]>) -> Result<Self, GraphError> {
        if vertex_count > limits::VERTICES || edges.len() > limits::EDGES {
            return Err(GraphError::TooLarge);
        }
        let missing = |v: &&u32| **v as usize >= vertex_count;
        if let Some(&vertex) = edges.as_flattened().iter().find(missing) {
            return Err(GraphError::MissingVertex(vertex));
        }
        let mut graph = Self {
            vertex_count,
            edges,
            ..Self::default()
        };
        graph.simplify();
        Ok(graph)
    }

    /// A graph with one vertex for each of `ids`. Loops and repeated edges are dropped.
    pub fn named(
        ids: impl IntoIterator<Item = impl AsRef<str>>,
        edges: Vec<[u32; 2]>,
    ) -> Result<Self, GraphError> {
        let mut interner = Interner::default();
        for (index, id) in ids.into_iter().take(limits::VERTICES + 1).enumerate() {
            if interner.intern(id.as_ref()) as usize != index {
                return Err(GraphError::RepeatedId(id.as_ref().to_owned()));
            }
        }
        let mut graph = Self::numbered(interner.names.len(), edges)?;
        graph.ids = Ids::Names(interner.names);
        Ok(graph)
    }

    /// The number of vertices, isolated ones included.
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// The edges, as pairs of vertices.
    pub fn edges(&self) -> &[[u32; 2]] {
        &self.edges
    }

    /// Moves the edges out without a copy, leaving the vertices and their names.
    #[doc(hidden)]
    pub fn take_edges(&mut self) -> Vec<[u32; 2]> {
        std::mem::take(&mut self.edges)
    }

    /// The name by which the file refers to `vertex`.
    ///
    /// # Panics
    /// If there is no such vertex, as indexing a slice does.
    pub fn id(&self, vertex: u32) -> Cow<'_, str> {
        assert!((vertex as usize) < self.vertex_count, "no vertex {vertex}");
        match &self.ids {
            Ids::Numbers(first) => (first + vertex).to_string().into(),
            Ids::Names(names) => names.get(vertex).into(),
        }
    }

    /// The text to show for `vertex`, where that differs from its id.
    pub fn label(&self, vertex: u32) -> Option<&str> {
        let place = (*self.labels.get(vertex as usize)?)?;
        let label = self.label_texts.get(place);
        (label != self.id_in(vertex, &mut itoa::Buffer::new())).then_some(label)
    }

    /// The label of `vertex`, or else its id.
    ///
    /// # Panics
    /// If there is no such vertex.
    pub fn display_name(&self, vertex: u32) -> Cow<'_, str> {
        self.label(vertex)
            .map_or_else(|| self.id(vertex), Cow::from)
    }

    /// Sets the text to show for `vertex`.
    ///
    /// # Panics
    /// If there is no such vertex.
    pub fn set_label(&mut self, vertex: u32, label: &str) {
        let index = vertex as usize;
        assert!(index < self.vertex_count, "no vertex {vertex}");
        if index >= self.labels.len() {
            self.labels.resize(index + 1, None);
        }
        self.labels[index] = Some(self.label_texts.push(label));
    }

    /// Loads the ids of a few dozen `vertices` into the cache, all at once. Writing the ids of a
    /// large graph in scattered order is several times as fast after this.
    ///
    /// # Panics
    /// May panic if there is no such vertex.
    #[doc(hidden)]
    #[inline]
    pub fn warm_ids(&self, vertices: impl IntoIterator<Item = u32>) {
        if let Ids::Names(names) = &self.ids {
            // Slicing reads the first byte, to check that a character starts there.
            vertices
                .into_iter()
                .for_each(|v| _ = black_box(names.get(v)));
        }
    }

    /// What was left out to make the graph simple and undirected.
    pub fn dropped(&self) -> Dropped {
        self.dropped
    }

    /// What the reader assumed or passed over, in sentences to show to the user.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The line of the input on which the graph starts, from 1; 0 if it was not read.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// The drawing, if [`ReadOptions::positions`](crate::ReadOptions::positions) asked for it.
    pub fn drawing(&self) -> Option<&Drawing> {
        self.placed.as_ref().map(|placed| &placed.0)
    }

    /// The common denominator by which the file's coordinates were multiplied for the drawing.
    pub fn scale(&self) -> IBig {
        self.placed.as_ref().map_or(IBig::ONE, |p| p.1.clone())
    }

    /// The engine that drawing JSON names as its maker.
    pub fn engine(&self) -> Option<&str> {
        self.engine.as_deref()
    }

    /// The id, without the allocation that [`Self::id`] makes for a number.
    #[inline]
    pub(crate) fn id_in<'a>(&'a self, vertex: u32, digits: &'a mut itoa::Buffer) -> &'a str {
        match &self.ids {
            Ids::Numbers(first) => digits.format(first + vertex),
            Ids::Names(names) => names.get(vertex),
        }
    }

    pub(crate) fn vertices(&self) -> std::ops::Range<u32> {
        0..self.vertex_count as u32
    }

    /// Makes this an edgeless graph with ids from `first_id` on, keeping the edges' buffer.
    #[inline]
    pub(crate) fn reset(&mut self, vertex_count: usize, first_id: u32) {
        self.vertex_count = vertex_count;
        self.edges.clear();
        self.ids = Ids::Numbers(first_id);
        if !self.labels.is_empty() {
            (self.labels, self.label_texts) = Default::default();
        }
        self.dropped = Dropped::default();
        self.notes.clear();
        (self.engine, self.placed, self.details) = (None, None, None);
    }

    pub(crate) fn simplify(&mut self) {
        simplify(self.vertex_count, &mut self.edges, &mut self.dropped);
    }

    /// Simplifies a graph that was filled directly, and keeps its links if `keep` says so.
    pub(crate) fn simplify_keeping(&mut self, keep: bool, directed: bool) {
        let details = keep.then(|| Details {
            directed: vec![directed; self.edges.len()],
            ..Details::default()
        });
        self.simplify_with(details);
    }

    /// Simplifies the edges, which become the links of `details`.
    pub(super) fn simplify_with(&mut self, details: Option<Details>) {
        let Some(mut details) = details else {
            return self.simplify();
        };
        details.finish(self.edges.clone());
        self.simplify();
        self.details = (!details.is_plain(self.edges.len())).then(|| details.into());
    }
}
