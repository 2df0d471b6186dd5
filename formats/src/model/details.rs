//! What a file says beyond its simple undirected graph.

use super::Table;

/// An edge as the file gives it, which may be a loop or repeat another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Link {
    /// The source and the target.
    pub ends: [u32; 2],
    /// Whether it points from the source to the target.
    pub directed: bool,
}

/// Whose conventions the attributes follow.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Dialect {
    /// Names mean what they say.
    #[default]
    Plain,
    /// Graphviz's: a node's `color` is its outline, and `green` is X11's.
    Dot,
    /// A dot in a name stands for a nested list.
    Gml,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Details {
    pub dialect: Dialect,
    pub links: Vec<[u32; 2]>,
    /// Whether each link is directed.
    pub directed: Vec<bool>,
    pub of_vertices: Table,
    pub of_links: Table,
    /// The one owner is 0.
    pub of_graph: Table,
    /// What the file has and the model has no place for, as plurals.
    pub passed_over: Vec<&'static str>,
}

impl Details {
    pub fn direct(&mut self, link: usize) {
        self.directed
            .resize(self.directed.len().max(link + 1), false);
        self.directed[link] = true;
    }

    pub(super) fn finish(&mut self, links: Vec<[u32; 2]>) {
        self.directed.resize(links.len(), false);
        self.links = links;
        self.of_vertices.finish();
        self.of_links.finish();
        self.of_graph.finish();
    }

    /// Whether a simple graph of so many edges says the same.
    pub(super) fn is_plain(&self, edge_count: usize) -> bool {
        let tables = [&self.of_vertices, &self.of_links, &self.of_graph];
        self.links.len() == edge_count
            && !self.directed.contains(&true)
            && self.passed_over.is_empty()
            && tables.into_iter().all(Table::is_empty)
    }
}
