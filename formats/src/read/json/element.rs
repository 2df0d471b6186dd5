//! One node or edge, in whichever dialect.

use std::borrow::Cow;

use super::Scanner;
use crate::{
    error::{Result, malformed},
    model::Exact,
};

/// A value that names a node.
pub(crate) struct Name<'a> {
    pub text: Cow<'a, str>,
    pub is_number: bool,
    pub at: usize,
}

impl<'a> Name<'a> {
    /// Reads a string, a number, or an array, which is how networkx writes a tuple.
    #[inline]
    pub fn read(scanner: &mut Scanner<'a>) -> Result<Self> {
        let (first, at) = (scanner.peek(), scanner.offset());
        let text = match first {
            Some(b'[') => without_spacing(scanner.raw()?).into(),
            Some(b'n') => return Err(scanner.expected("a node's id")),
            _ => scanner.scalar()?,
        };
        let is_number = matches!(first, Some(b'0'..=b'9' | b'-'));
        Ok(Self {
            text,
            is_number,
            at,
        })
    }

    /// Reads a link's end. D3 replaces these by the nodes themselves as it runs.
    #[inline]
    fn read_end(scanner: &mut Scanner<'a>) -> Result<Self> {
        if scanner.peek() != Some(b'{') {
            return Self::read(scanner);
        }
        let at = scanner.offset();
        let mut names = [None, None, None];
        scanner.object(|scanner, key| {
            match ["id", "index", "name"]
                .iter()
                .position(|&known| known == key)
            {
                Some(rank) => names[rank] = Some(Self::read(scanner)?),
                None => drop(scanner.skip()?),
            }
            Ok(())
        })?;
        let name = names.into_iter().flatten().next();
        name.ok_or_else(|| malformed(at, "this end of a link has no id", "give it an \"id\""))
    }
}

/// JSON text without the white space between its tokens.
fn without_spacing(json: &str) -> String {
    let (mut in_string, mut escaped) = (false, false);
    let keep = |&c: &char| {
        in_string ^= c == '"' && !escaped;
        escaped = c == '\\' && !escaped;
        in_string || !c.is_whitespace()
    };
    json.chars().filter(keep).collect()
}

/// The fields that matter of a node or an edge.
#[derive(Default)]
pub(super) struct Element<'a> {
    pub at: usize,
    pub id: Option<Name<'a>>,
    pub name: Option<Cow<'a, str>>,
    pub label: Option<Cow<'a, str>>,
    pub true_id: Option<Cow<'a, str>>,
    pub ends: [Option<Name<'a>>; 2],
    pub group: Option<Cow<'a, str>>,
    pub has_bends: bool,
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

impl<'a> Element<'a> {
    /// Fills an empty element from an object, a node's bare id or an edge's `[source, target]`.
    #[inline]
    pub fn read(&mut self, scanner: &mut Scanner<'a>, role: Role) -> Result<()> {
        self.at = scanner.offset();
        match scanner.peek() {
            Some(b'{') => scanner.object(|scanner, key| match key {
                "data" if scanner.peek() == Some(b'{') => self.read_data(scanner, role),
                _ => self.field(scanner, key, role),
            }),
            Some(b'[') if role != Role::Node => {
                let mut ends = self.ends.iter_mut();
                scanner.array(|scanner| match ends.next() {
                    Some(end) => Name::read(scanner).map(|name| *end = Some(name)),
                    None => scanner.skip().map(drop),
                })
            }
            _ => Name::read(scanner).map(|id| self.id = Some(id)),
        }
    }

    /// Cytoscape keeps ids and ends under `data`. Elsewhere that is an attribute like any other,
    /// so the fields beside it win.
    fn read_data(&mut self, scanner: &mut Scanner<'a>, role: Role) -> Result<()> {
        let mut data = Self::default();
        scanner.object(|scanner, key| data.field(scanner, key, role))?;
        self.id = self.id.take().or(data.id);
        self.name = self.name.take().or(data.name);
        self.label = self.label.take().or(data.label);
        self.other_position = self.other_position.or(data.other_position);
        if self.ends.iter().all(Option::is_none) {
            self.ends = data.ends;
        }
        if self.coordinates.iter().all(Option::is_none) {
            self.coordinates = data.coordinates;
        }
        Ok(())
    }

    #[inline]
    fn field(&mut self, scanner: &mut Scanner<'a>, key: &str, role: Role) -> Result<()> {
        let (node, edge) = (role != Role::Edge, role != Role::Node);
        let is_null = scanner.peek() == Some(b'n');
        let is_plain = !is_null && !matches!(scanner.peek(), Some(b'{' | b'['));
        match key {
            "id" if node => self.id = Some(Name::read(scanner)?),
            "source" if edge => self.ends[0] = Some(Name::read_end(scanner)?),
            "target" if edge => self.ends[1] = Some(Name::read_end(scanner)?),
            "from" | "to" if edge && is_plain => {
                let name = Name::read(scanner)?;
                self.ends[usize::from(key == "to")].get_or_insert(name);
            }
            "x" | "y" if node && is_plain => {
                let at = scanner.offset();
                self.coordinates[usize::from(key == "y")] = Some((scanner.scalar()?, at));
            }
            "name" if is_plain => self.name = Some(scanner.scalar()?),
            "label" if is_plain => self.label = Some(scanner.scalar()?),
            "group" if is_plain => self.group = Some(scanner.scalar()?),
            crate::spelling::ID_KEY if is_plain => self.true_id = Some(scanner.scalar()?),
            "position" => self.position = Some(scanner.skip()?),
            "pos" | "metadata" => self.other_position = Some(scanner.skip()?),
            "bends" => self.has_bends = scanner.raw()?.contains(|c: char| c.is_ascii_digit()),
            _ => drop(scanner.skip()?),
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

/// Reads `{"x": 1, "y": 2}` or `[1, 2]`.
fn nested_point(mut scanner: Scanner<'_>) -> Result<Option<[Exact; 2]>> {
    let mut point = [None, None];
    let mut read = |scanner: &mut Scanner<'_>, axis: usize| {
        let at = scanner.offset();
        let Some(coordinate) = point.get_mut(axis) else {
            let message = "this position has more than two coordinates";
            return Err(malformed(at, message, "give x and y only"));
        };
        *coordinate = Some(Exact::parse(&scanner.scalar()?, at)?);
        Ok(())
    };
    let mut axes = 0..;
    match scanner.peek() {
        Some(b'[') => scanner.array(|scanner| read(scanner, axes.next().unwrap_or(0)))?,
        Some(b'{') => scanner.object(|scanner, key| match key {
            "x" | "y" => read(scanner, usize::from(key == "y")),
            _ => scanner.skip().map(drop),
        })?,
        _ => {}
    }
    let [x, y] = point;
    Ok(x.zip(y).map(Into::into))
}
