//! The declarations of GraphML's attributes.

use foldhash::HashMap;

use super::{node::Field, xml::Tag};
use crate::{
    Value,
    error::Result,
    model::{Builder, Details, Table},
    read::Context,
    spelling::BENDS_KEY,
};

/// Whose attribute a key declares.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Domain {
    Node,
    Edge,
    Graph,
}

impl Domain {
    const ALL: [(Self, &str); 3] = [
        (Self::Node, "node"),
        (Self::Edge, "edge"),
        (Self::Graph, "graph"),
    ];

    pub fn table(self, details: &mut Details) -> &mut Table {
        match self {
            Self::Node => &mut details.of_vertices,
            Self::Edge => &mut details.of_links,
            Self::Graph => &mut details.of_graph,
        }
    }
}

pub(super) struct Key {
    pub name: String,
    /// What the key means for a node.
    pub field: Option<Field>,
    /// The declared type, unless the key is used without a declaration.
    kind: Option<String>,
    domains: [bool; 3],
    pub default: Option<String>,
}

impl Key {
    pub fn value<'t>(&self, text: &'t str) -> Value<'t> {
        match self.kind.as_deref() {
            Some(kind) if kind == "string" || !text.trim().is_empty() => {
                Value::declared(text, kind)
            }
            Some(_) => Value::guess(""),
            None => Value::guess(text),
        }
    }

    /// Whether this is the user's attribute, and no part of an earlier drawing.
    pub fn is_kept(&self, domain: Domain) -> bool {
        match domain {
            Domain::Node => matches!(self.field, None | Some(Field::Label | Field::Name)),
            Domain::Edge => self.name != BENDS_KEY,
            Domain::Graph => self.name != "engine",
        }
    }
}

#[derive(Default)]
pub(super) struct Keys {
    pub all: Vec<Key>,
    /// For each domain, the keys' places by their ids. Some files use one id in two domains.
    places: [HashMap<String, usize>; 3],
}

impl Keys {
    /// Reads a `<key>`, and tells its place and whether it is for nodes.
    pub fn declare(&mut self, tag: &Tag<'_>) -> Result<Option<(usize, bool)>> {
        let [id, domain, name, kind] = tag.attributes(["id", "for", "attr.name", "attr.type"])?;
        let domains =
            Domain::ALL.map(|(_, word)| domain.as_deref().is_none_or(|d| d == word || d == "all"));
        let kind = Some(kind.as_deref().unwrap_or("string"));
        let place = id.map(|id| self.add(&id, name.as_ref().unwrap_or(&id), kind, domains));
        Ok(place.map(|place| (place, domains[Domain::Node as usize])))
    }

    /// The place of the key with this id, which is made up if it was not declared.
    pub fn find(&mut self, domain: Domain, id: &str) -> usize {
        let known = self.places[domain as usize].get(id).copied();
        known.unwrap_or_else(|| self.add(id, id, None, Domain::ALL.map(|(d, _)| d == domain)))
    }

    fn add(&mut self, id: &str, name: &str, kind: Option<&str>, domains: [bool; 3]) -> usize {
        for (places, _) in self.places.iter_mut().zip(domains).filter(|pair| pair.1) {
            places.insert(id.into(), self.all.len());
        }
        self.all.push(Key {
            name: name.into(),
            field: Field::of_key(name),
            kind: kind.map(str::to_owned),
            domains,
            default: None,
        });
        self.all.len() - 1
    }

    /// Lets all nodes and edges of a finished graph, and the graph, inherit the keys' defaults.
    pub fn give_defaults(
        &self,
        context: &Context<'_>,
        builder: &mut Builder<'_>,
        at: usize,
    ) -> Result<()> {
        let counts = [builder.vertex_count(), builder.edges().len(), 1];
        let Some(details) = &mut builder.details else {
            return Ok(());
        };
        context.spend(self.all.len(), at)?;
        for ((domain, _), count) in Domain::ALL.into_iter().zip(counts) {
            let table = domain.table(details);
            let keys = self
                .all
                .iter()
                .filter(|key| key.domains[domain as usize] && key.is_kept(domain));
            let cell =
                |key: &Key| Some(table.cell(&key.name, &key.value(key.default.as_ref()?), None));
            let cells: Vec<_> = keys.filter_map(cell).collect();
            context.spend(table.cost(&cells).saturating_mul(count.max(16)), at)?;
            let defaults = table.extend(Default::default(), &cells);
            (0..count as u32).for_each(|owner| table.inherit(owner, defaults));
        }
        Ok(())
    }
}
