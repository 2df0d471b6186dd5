//! One node or edge, in whichever dialect.

use std::borrow::Cow;

use super::{Name, Scanner, points::nested_point};
use crate::{
    error::Result,
    model::{Exact, Interner, LOOKAHEAD},
    spelling::{BENDS_KEY, ID_KEY},
};

/// The fields that matter of a node or an edge.
#[derive(Default)]
pub(super) struct Element<'a> {
    pub at: usize,
    pub id: Option<Name<'a>>,
    /// The `key` of graphology and GoJS, which is an id where there is no other.
    pub key: Option<Name<'a>>,
    pub name: Option<Cow<'a, str>>,
    pub label: Option<Cow<'a, str>>,
    pub true_id: Option<Cow<'a, str>>,
    pub ends: [Option<Name<'a>>; 2],
    /// The keys that the ends were found under.
    pub end_keys: [&'static str; 2],
    pub group: Option<Cow<'a, str>>,
    pub directed: Option<bool>,
    pub bends: Option<Scanner<'a>>,
    /// Whether the id or the ends lie under `data`, as Cytoscape has them.
    pub is_wrapped: bool,
    /// What networkx's edges call a node in Cytoscape's format.
    pub value: Option<Scanner<'a>>,
    /// Whether a node lists other nodes.
    pub has_neighbours: bool,
    /// The texts of `x` and `y`, with their offsets.
    coordinates: [Option<(Cow<'a, str>, usize)>; 2],
    /// Cytoscape's `position`, whose y points down.
    position: Option<Scanner<'a>>,
    /// networkx's customary `pos`, or the `metadata` of the JSON Graph Format.
    other_position: Option<Scanner<'a>>,
}

/// What an element is known to be. A node's `source` is then just an attribute.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Node,
    Edge,
    Either,
}

/// Other names for `source` and `target`.
pub(super) const END_KEYS: [[&str; 2]; 4] = [
    ["from", "to"],
    ["Source", "Target"],
    ["From", "To"],
    ["src", "dst"],
];

const NEIGHBOUR_KEYS: [&str; 9] = [
    "neighbors",
    "neighbours",
    "adjacent",
    "adjacencies",
    "children",
    "connections",
    "dependencies",
    "edges",
    "links",
];

impl<'a> Element<'a> {
    /// Fills an empty element from an object, a node's bare id or an edge's array, in which the
    /// ends stand at `columns`.
    #[inline]
    pub fn read(
        &mut self,
        scanner: &mut Scanner<'a>,
        role: Role,
        columns: [usize; 2],
    ) -> Result<()> {
        self.at = scanner.offset();
        match scanner.peek() {
            Some(b'{') => self.read_object(scanner, role),
            Some(b'[') if role != Role::Node => {
                let mut places = 0..;
                scanner.array(|scanner| {
                    let place = places.next();
                    match columns.iter().position(|&column| Some(column) == place) {
                        Some(end) => Name::read(scanner).map(|name| self.ends[end] = Some(name)),
                        None => scanner.skip().map(drop),
                    }
                })
            }
            _ => Name::read(scanner).map(|id| self.id = Some(id)),
        }
    }

    /// Cytoscape keeps ids and ends under `data`. Elsewhere that is an attribute like any other,
    /// so the fields beside it win, and what it holds need not make sense.
    #[inline]
    fn read_object(&mut self, scanner: &mut Scanner<'a>, role: Role) -> Result<()> {
        let mut inner = None;
        scanner.object(|scanner, key| match key {
            "data" | "attributes" if scanner.peek() == Some(b'{') => {
                let (mut fields, mut ahead) = (Box::<Self>::default(), *scanner);
                let result = ahead.object(|scanner, key| fields.field(scanner, key, role));
                match result {
                    Ok(()) => *scanner = ahead,
                    Err(_) => drop(scanner.skip()?),
                }
                if key == "data" || inner.is_none() {
                    inner = Some((key == "data", result.map(|()| fields)));
                }
                Ok(())
            }
            _ => self.field(scanner, key, role),
        })?;
        let Some((is_data, inner)) = inner else {
            return Ok(());
        };
        let is_named = role != Role::Edge && self.id.is_some();
        self.is_wrapped = is_data && !is_named && self.ends.iter().all(Option::is_none);
        match inner {
            Ok(inner) => self.merge(*inner),
            Err(error) if self.is_wrapped => return Err(error),
            Err(_) => {}
        }
        Ok(())
    }

    fn merge(&mut self, inner: Self) {
        if self.is_wrapped {
            (self.id, self.ends, self.end_keys) = (inner.id, inner.ends, inner.end_keys);
            self.value = inner.value.filter(|_| inner.name.is_some());
            self.directed = self.directed.or(inner.directed);
            self.name = self.name.take().or(inner.name);
            self.label = self.label.take().or(inner.label);
        } else if self.label.is_none() {
            self.label = inner.label.or(inner.name.filter(|_| self.name.is_none()));
        }
        self.other_position = self.other_position.or(inner.other_position);
        if self.coordinates.iter().all(Option::is_none) {
            self.coordinates = inner.coordinates;
        }
    }

    #[inline(always)]
    fn field(&mut self, scanner: &mut Scanner<'a>, key: &str, role: Role) -> Result<()> {
        let (node, edge, first) = (role != Role::Edge, role != Role::Node, scanner.peek());
        let is_plain = !matches!(first, Some(b'n' | b'{' | b'['));
        match key {
            "id" if node => self.id = Some(Name::read(scanner)?),
            "source" | "target" if edge => {
                let end = usize::from(key == "target");
                self.ends[end] = Some(Name::read_end(scanner)?);
                self.end_keys[end] = ["source", "target"][end];
            }
            "x" | "y" if node && is_plain => {
                let at = scanner.offset();
                self.coordinates[usize::from(key == "y")] = Some((scanner.scalar()?, at));
            }
            "key" if node && is_plain => self.key = Some(Name::read(scanner)?),
            "name" if is_plain => self.name = Some(scanner.scalar()?),
            "label" if is_plain => self.label = Some(scanner.scalar()?),
            "group" if is_plain => self.group = Some(scanner.scalar()?),
            ID_KEY if is_plain => self.true_id = Some(scanner.scalar()?),
            "directed" | "undirected" if matches!(first, Some(b't' | b'f')) => {
                self.directed = Some((scanner.scalar()? == "true") == (key == "directed"));
            }
            "position" => self.position = Some(scanner.skip()?),
            "pos" | "metadata" => self.other_position = Some(scanner.skip()?),
            BENDS_KEY if first == Some(b'[') => self.bends = Some(scanner.skip()?),
            "value" => self.value = Some(scanner.skip()?),
            _ => self.other_field(scanner, key, edge && is_plain)?,
        }
        Ok(())
    }

    fn other_field(
        &mut self,
        scanner: &mut Scanner<'a>,
        key: &str,
        may_be_end: bool,
    ) -> Result<()> {
        let mut known = END_KEYS.as_flattened().iter().enumerate();
        match known.find(|known| may_be_end && *known.1 == key) {
            Some((place, key)) if self.ends[place % 2].is_none() => {
                self.ends[place % 2] = Some(Name::read(scanner)?);
                self.end_keys[place % 2] = key;
            }
            _ => self.has_neighbours |= is_filled(scanner.skip()?) && NEIGHBOUR_KEYS.contains(&key),
        }
        Ok(())
    }

    pub fn is_edge(&self) -> bool {
        match self.group.as_deref() {
            Some("nodes") => false,
            Some("edges") => true,
            _ => {
                self.ends.iter().all(Option::is_some) || self.id.is_none() && self.ends[0].is_some()
            }
        }
    }

    /// What may tell a node without an id from the others.
    pub fn handle(&self) -> Option<&str> {
        let key = self.key.as_ref().map(|key| &*key.text);
        self.name.as_deref().or(key)
    }

    pub fn has_coordinates(&self) -> bool {
        self.coordinates.iter().all(Option::is_some)
    }

    /// The node's position, with y pointing up.
    pub fn point(&self) -> Result<Option<[Exact; 2]>> {
        if let Some([x, y]) = self.position.map(nested_point).transpose()?.flatten() {
            return Ok(Some([x, y.negated()]));
        }
        match &self.coordinates {
            [Some(x), Some(y)] => Ok(Some([Exact::parse(&x.0, x.1)?, Exact::parse(&y.0, y.1)?])),
            _ => self.other_position.map_or(Ok(None), nested_point),
        }
    }
}

/// Whether the value is an array or an object with something in it.
pub(super) fn is_filled(mut value: Scanner<'_>) -> bool {
    value.mark().is_some() && !matches!(value.peek(), Some(b']' | b'}'))
}

/// Where an edge's array has its ends, unless the caller knows better.
pub(super) const FIRST_TWO: [usize; 2] = [0, 1];

/// Reads an array of elements and hands them on a few at a time, so that their names can be
/// looked up together.
pub(super) fn in_batches<'a>(
    scanner: &mut Scanner<'a>,
    role: Role,
    columns: [usize; 2],
    mut take: impl FnMut(&[Element<'a>]) -> Result<()>,
) -> Result<()> {
    let mut batch = Vec::with_capacity(LOOKAHEAD);
    scanner.array(|scanner| {
        if batch.len() == LOOKAHEAD {
            take(&batch)?;
            batch.clear();
        }
        batch
            .push_mut(Element::default())
            .read(scanner, role, columns)
    })?;
    take(&batch)
}

/// Whether every node of the list has a name, and no two have the same.
pub(super) fn names_differ(mut list: Scanner<'_>, role: Role) -> bool {
    let (mut names, mut count) = (Interner::default(), 0);
    let scanned = list.array(|scanner| {
        let mut node = Element::default();
        node.read(scanner, role, FIRST_TWO)?;
        if role == Role::Node || !node.is_edge() {
            count += 1;
            if let Some(name) = node.id.as_ref().map(|id| &*id.text).or(node.handle()) {
                names.intern(name);
            }
        }
        Ok(())
    });
    scanned.is_ok() && names.names.len() == count
}
