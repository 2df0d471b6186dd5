//! Ids for formats that cannot spell the true ones; see [`crate::spelling`].

use std::borrow::Cow;

use foldhash::{HashMap, HashSet};

use crate::{Graph, model::natural, spelling};

/// The id under which each vertex is written.
pub(super) struct StandIns<'a> {
    graph: &'a Graph,
    /// Whether all vertices go by their indices.
    numbered: bool,
    replaced: HashMap<u32, String>,
}

impl<'a> StandIns<'a> {
    /// The true ids where the format can spell them, and else plain words that no vertex has.
    pub fn new(graph: &'a Graph, can_spell: impl Fn(&str) -> bool) -> Self {
        let (mut digits, mut replaced) = (itoa::Buffer::new(), HashMap::default());
        let mut taken: Option<HashSet<Cow<'_, str>>> = None;
        for vertex in graph.vertices() {
            if !can_spell(graph.id_in(vertex, &mut digits)) {
                let taken =
                    taken.get_or_insert_with(|| graph.vertices().map(|v| graph.id(v)).collect());
                let mut word = format!("v{vertex}");
                while taken.contains(&*word) {
                    word.push('_');
                }
                replaced.insert(vertex, word);
            }
        }
        Self {
            graph,
            numbered: false,
            replaced,
        }
    }

    /// Stand-ins for a format whose ids are integers below `bound`: all or none, so that no two
    /// collide.
    pub fn integers(graph: &'a Graph, bound: usize) -> Self {
        let mut digits = itoa::Buffer::new();
        let fits = |v| natural(graph.id_in(v, &mut digits)).is_some_and(|id| (id as usize) < bound);
        Self {
            graph,
            numbered: !graph.vertices().all(fits),
            replaced: HashMap::default(),
        }
    }

    /// How many vertices go by a word.
    pub fn words(&self) -> usize {
        self.replaced.len()
    }

    pub fn stands_in(&self, vertex: u32) -> bool {
        self.numbered || self.replaced.contains_key(&vertex)
    }

    #[inline]
    pub fn id(&self, vertex: u32) -> Cow<'_, str> {
        match self.replaced.get(&vertex) {
            Some(word) => word.into(),
            None if self.numbered => vertex.to_string().into(),
            None => self.graph.id(vertex),
        }
    }

    /// The escaped true id, if it is not the written one.
    pub fn true_id(&self, vertex: u32) -> Option<String> {
        self.stands_in(vertex)
            .then(|| spelling::escape(&self.graph.id(vertex)))
    }

    /// The text to show, if it is not the written id or is `always` wanted.
    pub fn label(&self, vertex: u32, always: bool) -> Option<Cow<'a, str>> {
        match always || self.stands_in(vertex) {
            true => Some(self.graph.display_name(vertex)),
            false => self.graph.label(vertex).map(Cow::from),
        }
    }
}
