//! The lists of nodes and edges, and how an edge finds its nodes.

use std::borrow::Cow;

use super::{
    Scanner,
    element::{Element, Name, Role},
};
use crate::{
    LinkEnds, ReadError,
    error::{Result, ambiguous, malformed, quoted},
    model::{Builder, Interner, LOOKAHEAD, natural},
    read::Context,
    spelling,
};

pub(super) struct Lists<'a> {
    pub builder: Builder<'a>,
    /// Whether there is no list of nodes, so that edges bring their own.
    pub ends_declare: bool,
    link_ends: Option<LinkEnds>,
    /// Whether some node's own `id` is a number, so that a number in a link may be an id.
    numeric_ids: bool,
    /// For nodes without ids: whether their names tell them apart.
    names_are_ids: Option<bool>,
}

impl<'a> Lists<'a> {
    pub fn new(context: &'a Context<'a>, start: usize) -> Self {
        Self {
            builder: Builder::new(context, start),
            ends_declare: false,
            link_ends: context.options.link_ends,
            numeric_ids: false,
            names_are_ids: None,
        }
    }

    /// Reads an array of nodes, or an object that has them under their ids.
    pub fn nodes(&mut self, scanner: &mut Scanner<'a>, role: Role) -> Result<()> {
        let list = *scanner;
        if scanner.peek() == Some(b'{') {
            return scanner.object(|scanner, id| {
                let mut node = Element::default();
                node.read(scanner, Role::Node)?;
                self.numeric_ids |= natural(id).is_some();
                self.add_node(id, &node)
            });
        }
        in_batches(scanner, role, |nodes| {
            let ids = nodes.iter().flat_map(|node| &node.id);
            self.builder.expect(ids.map(|id| &*id.text));
            let is_node = |node: &&Element<'_>| role != Role::Either || !node.is_edge();
            let mut nodes = nodes.iter().filter(is_node);
            nodes.try_for_each(|node| self.listed_node(node, list, role))
        })
    }

    fn listed_node(&mut self, node: &Element<'_>, list: Scanner<'_>, role: Role) -> Result<()> {
        if let Some(id) = &node.id {
            self.numeric_ids = self.numeric_ids || id.is_number || natural(&id.text).is_some();
            return self.add_node(&id.text, node);
        }
        let by_name = *self
            .names_are_ids
            .get_or_insert_with(|| names_differ(list, role));
        let index = || Cow::Owned(self.builder.vertex_count().to_string());
        let id = node.name.clone().filter(|_| by_name).unwrap_or_else(index);
        self.add_node(&id, node)
    }

    fn add_node(&mut self, id: &str, node: &Element<'_>) -> Result<()> {
        let vertex = self.builder.declare(id, node.at)?;
        if let Some(label) = node.label.as_ref().or(node.name.as_ref()) {
            self.builder.label(vertex, label);
        }
        if let Some(id) = &node.true_id {
            self.builder.restore_id(vertex, spelling::unescape(id));
        }
        if self.builder.wants_positions()
            && let Some(point) = node.point()?
        {
            self.builder.position(vertex, point, node.at)?;
        }
        Ok(())
    }

    pub fn edges(&mut self, scanner: &mut Scanner<'a>, role: Role) -> Result<()> {
        in_batches(scanner, role, |edges| {
            let ends = edges.iter().flat_map(|edge| &edge.ends).flatten();
            self.builder.expect(ends.map(|end| &*end.text));
            let is_edge = |edge: &&Element<'_>| role != Role::Either || edge.is_edge();
            let mut edges = edges.iter().filter(is_edge);
            edges.try_for_each(|edge| self.add_edge(edge))
        })
    }

    #[inline]
    fn add_edge(&mut self, edge: &Element<'_>) -> Result<()> {
        let [Some(source), Some(target)] = &edge.ends else {
            let remedy = "give every edge a \"source\" and a \"target\"";
            return Err(malformed(edge.at, "this edge lacks an end", remedy));
        };
        if edge.has_bends {
            self.builder.note_bends();
        }
        let ends = [self.resolve(source)?, self.resolve(target)?];
        self.builder.edge(ends, edge.at)
    }

    /// Reads networkx's adjacency lists, which give an undirected edge at both its ends.
    pub fn adjacency(&mut self, scanner: &mut Scanner<'a>, directed: bool) -> Result<()> {
        let mut listed = Vec::new();
        let mut vertex = 0;
        scanner.array(|scanner| {
            if vertex as usize >= self.builder.vertex_count() {
                let message = "there are more adjacency lists than nodes";
                return Err(malformed(
                    scanner.offset(),
                    message,
                    "give one list for each node",
                ));
            }
            scanner.array(|scanner| {
                let mut neighbour = Element::default();
                neighbour.read(scanner, Role::Node)?;
                let no_id = || malformed(neighbour.at, "this neighbour has no id", "give it one");
                let other = self.resolve(neighbour.id.as_ref().ok_or_else(no_id)?)?;
                listed.push(([vertex, other], neighbour.at));
                Ok(())
            })?;
            vertex += 1;
            Ok(())
        })?;
        let all: foldhash::HashSet<[u32; 2]> = listed.iter().map(|entry| entry.0).collect();
        listed.retain(|&([a, b], _)| directed || a <= b || !all.contains(&[b, a]));
        listed
            .into_iter()
            .try_for_each(|(ends, at)| self.builder.edge(ends, at))
    }

    #[inline]
    fn resolve(&mut self, end: &Name<'_>) -> Result<u32> {
        if self.ends_declare {
            return self.builder.vertex(&end.text, end.at);
        }
        let by_index = match self.link_ends {
            Some(choice) => choice == LinkEnds::Index,
            None => end.is_number && !self.numeric_ids,
        };
        let vertex = match by_index {
            true => self.index(end),
            false => self.builder.find(&end.text),
        };
        vertex.ok_or_else(|| self.missing(end, by_index))
    }

    fn index(&self, end: &Name<'_>) -> Option<u32> {
        natural(&end.text).filter(|&index| (index as usize) < self.builder.vertex_count())
    }

    #[cold]
    fn missing(&self, end: &Name<'_>, by_index: bool) -> ReadError {
        let what = if by_index { "place in the list" } else { "id" };
        let message = format!(
            "an edge ends at {}, but no node has that {what}",
            quoted(&end.text)
        );
        if !by_index && end.is_number && self.index(end).is_some() {
            let remedy = "add the node, or give --link-ends index if links count nodes from 0";
            return ambiguous(end.at, message, remedy);
        }
        malformed(end.at, message, "add the node, or correct the edge")
    }
}

/// Reads an array of elements and hands them on a few at a time, so that their names can be
/// looked up together.
fn in_batches<'a>(
    scanner: &mut Scanner<'a>,
    role: Role,
    mut take: impl FnMut(&[Element<'a>]) -> Result<()>,
) -> Result<()> {
    let mut batch = Vec::with_capacity(LOOKAHEAD);
    scanner.array(|scanner| {
        if batch.len() == LOOKAHEAD {
            take(&batch)?;
            batch.clear();
        }
        batch.push_mut(Element::default()).read(scanner, role)
    })?;
    take(&batch)
}

/// Whether every node of the list has a name, and no two have the same.
fn names_differ(mut list: Scanner<'_>, role: Role) -> bool {
    let (mut names, mut count) = (Interner::default(), 0);
    let scanned = list.array(|scanner| {
        let mut node = Element::default();
        node.read(scanner, role)?;
        if role == Role::Node || !node.is_edge() {
            count += 1;
            if let Some(name) = node.id.map(|id| id.text).or(node.name) {
                names.intern(&name);
            }
        }
        Ok(())
    });
    scanned.is_ok() && names.names.len() == count
}
