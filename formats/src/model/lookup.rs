//! A graph's links and attributes, one by one or a column at a time.

use super::{Attributes, Details, Graph, Link, Table, Value};
use crate::error::quoted;

/// No vertex, or no link, has an attribute of this name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no {owner} has the attribute {}; {}", quoted(.name), choices(.known))]
#[non_exhaustive]
pub struct UnknownAttribute {
    owner: &'static str,
    /// The name that was asked for.
    pub name: String,
    /// The names that there are.
    pub known: Vec<String>,
}

fn choices(known: &[String]) -> String {
    let shown: Vec<String> = known.iter().take(30).map(|name| quoted(name)).collect();
    match known.len() - shown.len() {
        _ if known.is_empty() => "none has any".into(),
        0 => format!("choose from {}", shown.join(", ")),
        more => format!("choose from {} and {more} more", shown.join(", ")),
    }
}

/// The columns that every graph has for its vertices.
const BUILT_IN: [&str; 3] = ["id", "label", "degree"];

impl Graph {
    /// The edges as they were given, with directions, loops and repeats. Where those were not
    /// kept, these are the [edges](Self::edges).
    pub fn links(&self) -> impl ExactSizeIterator<Item = Link> + Clone + '_ {
        let (links, directed) = match &self.details {
            Some(details) => (&details.links, &details.directed[..]),
            None => (&self.edges, &[][..]),
        };
        links.iter().enumerate().map(|(index, &ends)| Link {
            ends,
            directed: directed.get(index) == Some(&true),
        })
    }

    /// The attributes of `vertex`, defaults included. Its position is not among them.
    pub fn vertex_attributes(&self, vertex: u32) -> Attributes<'_> {
        self.attributes_in(|details| &details.of_vertices, vertex)
    }

    /// The attributes of the link of this index, defaults included.
    pub fn link_attributes(&self, link: u32) -> Attributes<'_> {
        self.attributes_in(|details| &details.of_links, link)
    }

    /// The attributes of the graph as a whole.
    pub fn attributes(&self) -> Attributes<'_> {
        self.attributes_in(|details| &details.of_graph, 0)
    }

    /// The names of the attributes that some vertex has.
    pub fn vertex_attribute_names(&self) -> impl Iterator<Item = &str> {
        let tables = self.details.iter().map(|details| &details.of_vertices);
        tables.flat_map(Table::columns).map(|column| column.0)
    }

    /// The names of the attributes that some link has.
    pub fn link_attribute_names(&self) -> impl Iterator<Item = &str> {
        let tables = self.details.iter().map(|details| &details.of_links);
        tables.flat_map(Table::columns).map(|column| column.0)
    }

    /// Each vertex's value of an attribute. Letter case matters only between two names that
    /// differ in nothing else. Unless the file has its own, there are also `id`, `label` and
    /// `degree`, the number of neighbours.
    pub fn vertex_column(&self, name: &str) -> Result<Vec<Option<Value<'_>>>, UnknownAttribute> {
        let own: Vec<&str> = self.vertex_attribute_names().collect();
        let built_in = BUILT_IN.into_iter().filter(|name| !own.contains(name));
        let name = choose("vertex", name, own.iter().copied().chain(built_in))?;
        let mut degrees = vec![0; self.vertex_count];
        for &end in self.edges.as_flattened() {
            degrees[end as usize] += 1i64;
        }
        let is_own = own.contains(&name);
        let value = |vertex: u32| match name {
            _ if is_own => self.vertex_attributes(vertex).get(name),
            "id" => Some(self.id(vertex).into()),
            "label" => Some(self.display_name(vertex).into()),
            _ => Some(degrees[vertex as usize].into()),
        };
        Ok(self.vertices().map(value).collect())
    }

    /// Each link's value of an attribute, whose name is matched as for [`Self::vertex_column`].
    pub fn link_column(&self, name: &str) -> Result<Vec<Option<Value<'_>>>, UnknownAttribute> {
        let name = choose("edge", name, self.link_attribute_names())?;
        let links = 0..self.links().len() as u32;
        Ok(links.map(|l| self.link_attributes(l).get(name)).collect())
    }

    fn attributes_in(&self, table: fn(&Details) -> &Table, owner: u32) -> Attributes<'_> {
        let details = self.details.as_deref();
        details.map_or_else(Attributes::default, |details| table(details).of(owner))
    }
}

fn choose<'a>(
    owner: &'static str,
    name: &str,
    known: impl Iterator<Item = &'a str>,
) -> Result<&'a str, UnknownAttribute> {
    let (known, folded): (Vec<&str>, _) = (known.collect(), name.to_lowercase());
    let exact = known.iter().find(|known| **known == name);
    let found = exact.or_else(|| known.iter().find(|known| known.to_lowercase() == folded));
    found.copied().ok_or_else(|| UnknownAttribute {
        owner,
        name: name.into(),
        known: known.iter().map(|&name| name.into()).collect(),
    })
}
