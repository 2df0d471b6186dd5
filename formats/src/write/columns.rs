//! The names under which attributes are written.
//!
//! A name that the format cannot spell, or needs for itself, is changed, so that no value is lost
//! and none is taken for an id or a position.

use foldhash::{HashMap, HashSet};

use super::Changes;
use crate::{Attributes, Graph, Value, ValueKind};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Domain {
    Vertex,
    Link,
    Graph,
}

/// What a format allows in names.
pub(super) trait Rules {
    /// `name` without what the format cannot spell.
    fn spell(&self, name: &str) -> String {
        name.into()
    }

    /// Whether an attribute of this kind may not have this name. Some number of underscores at
    /// the end must make any name free.
    fn reserves(&self, domain: Domain, name: &str, kind: ValueKind) -> bool;

    /// Whether the writer deals with the attribute itself.
    fn skips(&self, _: Domain, _: &str) -> bool {
        false
    }
}

pub(super) struct Column<'a> {
    pub original: &'a str,
    pub name: String,
    pub kind: ValueKind,
}

#[derive(Default)]
pub(super) struct Columns<'a> {
    pub all: Vec<Column<'a>>,
    places: HashMap<&'a str, usize>,
}

impl<'a> Columns<'a> {
    /// The columns of vertices, of links and of the graph.
    pub fn of(graph: &'a Graph, rules: &impl Rules, changes: &mut Changes) -> [Self; 3] {
        [Domain::Vertex, Domain::Link, Domain::Graph]
            .map(|domain| Self::new(graph, domain, rules, changes))
    }

    pub fn new(
        graph: &'a Graph,
        domain: Domain,
        rules: &impl Rules,
        changes: &mut Changes,
    ) -> Self {
        let tables = graph.details.iter().map(|details| match domain {
            Domain::Vertex => &details.of_vertices,
            Domain::Link => &details.of_links,
            Domain::Graph => &details.of_graph,
        });
        let mut given: Vec<_> = tables.flat_map(|table| table.columns()).collect();
        given.retain(|&(name, _)| {
            let is_shown = domain == Domain::Vertex && name == "label" && labels_are_known(graph);
            !is_shown && !rules.skips(domain, name)
        });
        let mut taken: HashSet<String> = given.iter().map(|column| column.0.into()).collect();
        let mut columns = Self::default();
        for (original, kind) in given {
            let mut name = rules.spell(original);
            if name != original || rules.reserves(domain, &name, kind) {
                if taken.contains(&name) && name != original {
                    name += &format!("_{}", columns.all.len());
                }
                while rules.reserves(domain, &name, kind) || !taken.insert(name.clone()) {
                    name.push('_');
                }
                changes.rename(original, &name);
            }
            columns.places.insert(original, columns.all.len());
            columns.all.push(Column {
                original,
                name,
                kind,
            });
        }
        columns
    }

    /// The values to write, each with its column and that column's place.
    pub fn values(
        &self,
        attributes: Attributes<'a>,
    ) -> impl Iterator<Item = (usize, &Column<'a>, Value<'a>)> {
        attributes.iter().filter_map(|(name, value)| {
            let place = *self.places.get(name)?;
            Some((place, &self.all[place], value))
        })
    }

    /// Whether a reader could take some attribute for the label of a vertex that has none.
    pub fn may_pass_for_labels(&self) -> bool {
        let is_known = |name: &str| {
            ["name", "label", "data", "attributes"]
                .iter()
                .any(|known| name.eq_ignore_ascii_case(known))
        };
        self.all.iter().any(|column| is_known(&column.name))
    }
}

/// Whether the attribute `label` says nothing that ids and labels do not.
fn labels_are_known(graph: &Graph) -> bool {
    graph.vertices().all(|vertex| {
        let label = graph.vertex_attributes(vertex).get("label");
        label.is_none_or(|l| l.text() == graph.display_name(vertex) || l.text() == graph.id(vertex))
    })
}
