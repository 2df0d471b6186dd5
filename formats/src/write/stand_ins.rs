//! Ids for formats that cannot spell the true ones; see [`crate::spelling`].

use std::borrow::Cow;

use crate::{Graph, model::natural, spelling};

/// The id under which each vertex is written.
pub(super) struct StandIns<'a> {
    graph: &'a Graph,
    /// Whether vertices go by their indices. It is all or none, so that no two ids collide.
    numbered: bool,
}

impl<'a> StandIns<'a> {
    /// The true ids if the format can spell them all, and otherwise the indices.
    pub fn new(graph: &'a Graph, can_spell: impl Fn(&str) -> bool) -> Self {
        let mut digits = itoa::Buffer::new();
        let numbered = !graph
            .vertices()
            .all(|v| can_spell(graph.id_in(v, &mut digits)));
        Self { graph, numbered }
    }

    /// Stand-ins for a format whose ids are integers below `bound`.
    pub fn integers(graph: &'a Graph, bound: usize) -> Self {
        Self::new(graph, |id| {
            natural(id).is_some_and(|id| (id as usize) < bound)
        })
    }

    pub fn are_numbers(&self) -> bool {
        self.numbered
    }

    pub fn id(&self, vertex: u32) -> Cow<'a, str> {
        match self.numbered {
            true => vertex.to_string().into(),
            false => self.graph.id(vertex),
        }
    }

    /// The escaped true id, if it is not the written one.
    pub fn true_id(&self, vertex: u32) -> Option<String> {
        self.numbered
            .then(|| spelling::escape(&self.graph.id(vertex)))
    }

    /// The text to show, if it is not the written id.
    pub fn label(&self, vertex: u32) -> Option<Cow<'a, str>> {
        match self.numbered {
            true => Some(self.graph.display_name(vertex)),
            false => self.graph.label(vertex).map(Cow::from),
        }
    }
}
