//! The lists of nodes and edges, and how an edge finds its nodes.

use std::borrow::Cow;

use foldhash::HashMap;

use super::{
    Name, Scanner,
    element::{Element, FIRST_TWO, Role, in_batches, is_filled, names_differ},
    keep,
    shapes::{Listed, Matrix, add_listed},
};
use crate::{
    Columns, LinkEnds, ReadError, Reading, Setting,
    advice::advice,
    error::{Result, ambiguous, malformed, quoted, undecided},
    model::{Builder, natural},
    read::Context,
    spelling,
};

pub(super) struct Lists<'a> {
    pub builder: Builder<'a>,
    context: &'a Context<'a>,
    /// Whether there is no list of nodes, so that edges bring their own.
    pub ends_declare: bool,
    /// Whether some node's own `id` is a number, so that a number in a link may be an id.
    numeric_ids: bool,
    /// For nodes without ids: whether their names tell them apart.
    names_are_ids: Option<bool>,
    /// The nodes by their `value` and whether that is a number; see [`Element::value`].
    by_value: HashMap<(Cow<'a, str>, bool), u32>,
    /// Whether networkx wrote the file, so that an end is a value even if it is also an id.
    pub prefers_values: bool,
    /// The places of the ends in an edge that is an array, if the caller gave them.
    columns: Option<[usize; 2]>,
    /// The edges that say whether they are directed.
    pub directions: Vec<(usize, bool)>,
    pub routes: Vec<(usize, Scanner<'a>)>,
    /// The first node that suggests that the edges are given in some unknown way.
    pub odd_node: Option<usize>,
}

impl<'a> Lists<'a> {
    pub fn new(context: &'a Context<'a>, start: usize) -> Self {
        let place = |number: &str| (natural(number)? as usize).checked_sub(1);
        let columns = context.options.columns.as_ref();
        Self {
            builder: Builder::new(context, start),
            context,
            ends_declare: false,
            numeric_ids: false,
            names_are_ids: None,
            by_value: HashMap::default(),
            prefers_values: false,
            columns: columns.and_then(|Columns([a, b])| Some([place(a)?, place(b)?])),
            directions: Vec::new(),
            routes: Vec::new(),
            odd_node: None,
        }
    }

    fn text_of(&self, element: &Element<'_>) -> Scanner<'a> {
        Scanner::at(self.context.text, element.at)
    }

    /// Reads an array of nodes, or an object that has them under their ids.
    pub fn nodes(&mut self, scanner: &mut Scanner<'a>, role: Role) -> Result<()> {
        let list = *scanner;
        if scanner.peek() == Some(b'{') {
            return scanner.object(|scanner, id| {
                let mut node = Element::default();
                node.read(scanner, Role::Node, FIRST_TWO)?;
                node.has_neighbours |= self.text_of(&node).peek() == Some(b'[');
                self.numeric_ids |= natural(id).is_some();
                self.add_node(id, &node)
            });
        }
        in_batches(scanner, role, FIRST_TWO, |nodes| {
            let ids = nodes.iter().flat_map(|node| &node.id);
            self.builder.expect(ids.map(|id| &*id.text));
            let is_node = |node: &&Element<'_>| role != Role::Either || !node.is_edge();
            let mut nodes = nodes.iter().filter(is_node);
            nodes.try_for_each(|node| self.listed_node(node, list, role))
        })
    }

    fn listed_node(&mut self, node: &Element<'a>, list: Scanner<'_>, role: Role) -> Result<()> {
        if let Some(id) = &node.id {
            self.numeric_ids = self.numeric_ids || id.is_number || natural(&id.text).is_some();
            return self.add_node(&id.text, node);
        }
        if role == Role::Either && node.handle().is_none() {
            self.odd_node.get_or_insert(node.at);
        }
        let by_name = *self
            .names_are_ids
            .get_or_insert_with(|| names_differ(list, role));
        let is_keyed = by_name && node.name.is_none();
        self.numeric_ids |= is_keyed && node.handle().and_then(natural).is_some();
        match node.handle().filter(|_| by_name) {
            Some(id) => self.add_node(id, node),
            None => self.add_node(&self.builder.vertex_count().to_string(), node),
        }
    }

    fn add_node(&mut self, id: &str, node: &Element<'a>) -> Result<()> {
        let vertex = self.builder.declare(id, node.at)?;
        if let Some(label) = node.label.as_ref().or(node.name.as_ref()) {
            self.builder.label(vertex, label);
        }
        if let Some(id) = &node.true_id {
            self.builder.restore_id(vertex, spelling::unescape(id));
        }
        if let Some(mut value) = node.value.filter(|_| node.is_wrapped)
            && let Ok(value) = Name::read(&mut value)
        {
            self.by_value.insert((value.text, value.is_number), vertex);
        }
        if node.has_neighbours {
            self.odd_node.get_or_insert(node.at);
        }
        let text = self.text_of(node);
        if let Some(details) = &mut self.builder.details {
            let is_keyed = node.key.as_ref().is_some_and(|key| key.text == id);
            keep::element(text, node, true, is_keyed, &mut details.of_vertices, vertex)?;
        }
        if self.builder.wants_positions()
            && let Some(point) = node.point()?
        {
            self.builder.position(vertex, point, node.at)?;
        }
        Ok(())
    }

    pub fn edges(&mut self, scanner: &mut Scanner<'a>, role: Role) -> Result<()> {
        in_batches(scanner, role, self.columns.unwrap_or(FIRST_TWO), |edges| {
            let ends = edges.iter().flat_map(|edge| &edge.ends).flatten();
            self.builder.expect(ends.map(|end| &*end.text));
            let is_edge = |edge: &&Element<'_>| role != Role::Either || edge.is_edge();
            let mut edges = edges.iter().filter(is_edge);
            edges.try_for_each(|edge| self.add_edge(edge))
        })
    }

    #[inline]
    fn add_edge(&mut self, edge: &Element<'a>) -> Result<()> {
        let [Some(source), Some(target)] = &edge.ends else {
            let remedy = "give every edge a \"source\" and a \"target\"";
            return Err(malformed(edge.at, "this edge lacks an end", remedy));
        };
        let (index, mut text) = (self.builder.edges().len(), self.text_of(edge));
        let is_row = text.peek() == Some(b'[');
        if is_row && self.columns.is_none() {
            self.check_row(text)?;
        }
        self.directions.extend(edge.directed.map(|d| (index, d)));
        let route = edge.bends.filter(|&bends| is_filled(bends));
        self.routes.extend(route.map(|route| (index, route)));
        if let Some(details) = &mut self.builder.details {
            let (table, owner) = (&mut details.of_links, index as u32);
            match is_row {
                true => keep::row(text, self.columns.unwrap_or(FIRST_TWO), table, owner)?,
                false => keep::element(text, edge, false, false, table, owner)?,
            }
        }
        let ends = [self.resolve(source)?, self.resolve(target)?];
        self.builder.edge(ends, edge.at)
    }

    /// Refuses an array whose third item could as well be an end.
    fn check_row(&self, mut row: Scanner<'_>) -> Result<()> {
        let (at, mut items, mut is_doubtful) = (row.offset(), 0, false);
        row.array(|scanner| {
            items += 1;
            if items != 3 || scanner.peek() != Some(b'"') {
                return scanner.skip().map(drop);
            }
            let third = scanner.scalar()?;
            is_doubtful = match self.ends_declare {
                true => third.parse::<f64>().is_err(),
                false => self.builder.find(&third).is_some(),
            };
            Ok(())
        })?;
        if !is_doubtful {
            return Ok(());
        }
        let reading = |meaning: &str, last: &str| {
            let columns = Columns(["1".into(), last.into()]);
            Reading::new(meaning, [Setting::Columns(Some(columns))])
        };
        let readings = vec![
            reading("a relation between the two ends", "3"),
            reading("two ends and a label", "2"),
        ];
        Err(undecided(at, "this edge has three names", readings))
    }

    /// The matrix that stands where a list of edges should, if it is no such list.
    pub fn matrix(&self, scanner: Scanner<'a>) -> Option<Matrix<'a>> {
        Matrix::of(scanner).filter(|matrix| self.columns.is_none() && matrix.is_no_edge_list())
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
                let attributes = (scanner.peek() == Some(b'{')).then_some(*scanner);
                let mut neighbour = Element::default();
                neighbour.read(scanner, Role::Node, FIRST_TWO)?;
                let at = neighbour.at;
                let no_id = || malformed(at, "this neighbour has no id", "give it one");
                let ends = [
                    vertex,
                    self.resolve(neighbour.id.as_ref().ok_or_else(no_id)?)?,
                ];
                listed.push(Listed {
                    ends,
                    at,
                    attributes,
                });
                Ok(())
            })?;
            vertex += 1;
            Ok(())
        })?;
        add_listed(&mut self.builder, listed, directed)
    }

    #[inline]
    fn resolve(&mut self, end: &Name<'a>) -> Result<u32> {
        if self.ends_declare {
            return self.builder.vertex(&end.text, end.at);
        }
        let link_ends = self.context.options.link_ends;
        if !self.by_value.is_empty()
            && link_ends.is_none()
            && (self.prefers_values || self.builder.find(&end.text).is_none())
            && let Some(&vertex) = self.by_value.get(&(end.text.clone(), end.is_number))
        {
            return Ok(vertex);
        }
        let by_index = match link_ends {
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
            let setting = Setting::LinkEnds(LinkEnds::Index);
            let remedy = advice![
                "add the node, or give ",
                setting,
                " if links count nodes from 0"
            ];
            return ambiguous(end.at, message, remedy);
        }
        malformed(end.at, message, "add the node, or correct the edge")
    }
}
