//! JSON without an object for each edge: lists of neighbours, columns and matrices.
//!
//! These look alike, so each is read only on evidence that rules the others out.

use foldhash::HashSet;

use super::{Name, Scanner, element::END_KEYS, keep};
use crate::{
    Value,
    error::{Result, ambiguous, malformed, quoted},
    model::Builder,
};

/// An edge as one of its ends lists it.
pub(super) struct Listed<'a> {
    pub ends: [u32; 2],
    pub at: usize,
    /// A weight, or an object of attributes.
    pub attributes: Option<Scanner<'a>>,
}

/// Adds the edges. An undirected one is taken once, though both its ends may list it.
pub(super) fn add_listed(
    builder: &mut Builder<'_>,
    listed: Vec<Listed<'_>>,
    directed: bool,
) -> Result<()> {
    let all: HashSet<[u32; 2]> = listed.iter().map(|entry| entry.ends).collect();
    for Listed {
        ends: [a, b],
        at,
        attributes,
    } in listed
    {
        if !directed && a > b && all.contains(&[b, a]) {
            continue;
        }
        let edge = builder.edges().len() as u32;
        builder.edge([a, b], at)?;
        if let (Some(details), Some(mut scanner)) = (&mut builder.details, attributes) {
            if scanner.peek() == Some(b'{') {
                keep::fields(&mut scanner, &mut details.of_links, edge, |key, _| {
                    key == "id"
                })?;
            } else if let Some(weight) = keep::value(&mut scanner)? {
                details.of_links.set(edge, "weight", &weight);
            }
        }
    }
    Ok(())
}

fn is_zero(mut entry: Scanner<'_>) -> bool {
    let is_zero =
        |word| matches!(word, "false" | "null") || Value::from(word).number() == Some(0.0);
    entry.raw().is_ok_and(is_zero)
}

/// A square array of arrays of numbers.
pub(super) struct Matrix<'a> {
    pub size: usize,
    /// The entries that are not zero.
    entries: Vec<Listed<'a>>,
    at: usize,
}

impl<'a> Matrix<'a> {
    pub fn of(mut scanner: Scanner<'a>) -> Option<Self> {
        let (at, mut entries, mut widths) = (scanner.offset(), Vec::new(), Vec::new());
        let mut read_row = |scanner: &mut Scanner<'a>| {
            let (row, mut column) = (widths.len() as u32, 0);
            scanner.array(|scanner| {
                if matches!(scanner.peek(), Some(b'"' | b'[' | b'{')) {
                    return Err(scanner.expected("a number"));
                }
                let (ends, at, entry) = ([row, column], scanner.offset(), scanner.skip()?);
                let attributes =
                    Some(entry).filter(|&(mut e)| !matches!(e.raw(), Ok("1" | "true")));
                entries.extend((!is_zero(entry)).then_some(Listed {
                    ends,
                    at,
                    attributes,
                }));
                column += 1;
                Ok(())
            })?;
            widths.push(column as usize);
            match widths[0] == column as usize && row < column {
                true => Ok(()),
                false => Err(scanner.expected("a square")),
            }
        };
        scanner.array(&mut read_row).ok()?;
        let size = widths.len();
        (widths.first() == Some(&size)).then_some(Self { size, entries, at })
    }

    fn is_symmetric(&self) -> bool {
        let all: HashSet<[u32; 2]> = self.entries.iter().map(|entry| entry.ends).collect();
        all.iter().all(|&[a, b]| all.contains(&[b, a]))
    }

    /// Whether the rows make no sense as edges with weights, which would be mostly loops and
    /// repeats, or else would mirror their zeros by chance.
    pub fn is_no_edge_list(&self) -> bool {
        let is_binary = self.entries.iter().all(|entry| entry.attributes.is_none());
        let is_hollow = self
            .entries
            .iter()
            .all(|entry| entry.ends[0] != entry.ends[1]);
        self.size > 2 && (is_binary || is_hollow && (self.size > 3 || self.is_symmetric()))
    }

    /// Adds the edges, and the vertices unless they are there.
    pub fn add(self, builder: &mut Builder<'_>, directed: bool) -> Result<()> {
        if builder.vertex_count() == 0 {
            for vertex in 0..self.size {
                builder.vertex(&vertex.to_string(), self.at)?;
            }
        }
        let (size, nodes) = (self.size, builder.vertex_count());
        if size != nodes {
            let message = format!("the matrix has {size} rows, but there are {nodes} nodes");
            return Err(malformed(self.at, message, "give one row for each node"));
        }
        builder.note("the square array of numbers was read as an adjacency matrix");
        add_listed(builder, self.entries, directed)
    }
}

/// A key of an object, and the names in its array or the keys of its object.
struct Row<'a> {
    key: String,
    at: usize,
    items: Vec<(Name<'a>, Option<Scanner<'a>>)>,
    is_object: bool,
}

impl<'a> Row<'a> {
    fn read(scanner: &mut Scanner<'a>, key: &str) -> Result<Self> {
        let (at, mut items) = (scanner.offset(), Vec::new());
        let is_object = scanner.peek() == Some(b'{');
        if is_object {
            scanner.object(|scanner, key| {
                let (text, at) = (key.to_owned().into(), scanner.offset());
                items.push((
                    Name {
                        text,
                        is_number: false,
                        at,
                    },
                    Some(scanner.skip()?),
                ));
                Ok(())
            })?;
        } else {
            scanner.array(|scanner| match scanner.peek() {
                Some(b'[' | b'{') => Err(scanner.expected("a name")),
                _ => Name::read(scanner).map(|name| items.push((name, None))),
            })?;
        }
        Ok(Self {
            key: key.into(),
            at,
            items,
            is_object,
        })
    }

    fn repeats_an_item(&self) -> bool {
        let mut seen = HashSet::default();
        !self.items.iter().all(|item| seen.insert(&item.0.text))
    }
}

/// Whether all values of the object are lists of names, and some name is a key. Then a key such as
/// `links` is one more vertex.
pub(super) fn lists_its_keys(mut scanner: Scanner<'_>) -> bool {
    let mut rows = Vec::new();
    let read = scanner.object(|scanner, key| match scanner.peek() {
        Some(b'[') => Row::read(scanner, key).map(|row| rows.push(row)),
        _ => Err(scanner.expected("a list")),
    });
    let keys: HashSet<&str> = rows.iter().map(|row| &*row.key).collect();
    let mut items = rows.iter().flat_map(|row| &row.items);
    read.is_ok() && items.any(|item| keys.contains(&*item.0.text))
}

/// Reads an object that maps each name to its neighbours, or that holds a table's columns.
/// Returns false, having added nothing, if it is neither.
pub(super) fn object_of_lists(
    builder: &mut Builder<'_>,
    mut scanner: Scanner<'_>,
    directed: bool,
) -> Result<bool> {
    let (start, mut rows) = (scanner.offset(), Vec::new());
    let read = scanner.object(|scanner, key| Row::read(scanner, key).map(|row| rows.push(row)));
    if read.is_err() || rows.is_empty() {
        return Ok(false);
    }
    let keys: HashSet<&str> = rows.iter().map(|row| &*row.key).collect();
    let items = || rows.iter().flat_map(|row| &row.items).map(|item| &item.0);
    let is_key = |name: &Name<'_>| keys.contains(&*name.text);
    let (some_are_keys, length) = (items().any(is_key), rows[0].items.len());
    let is_even = rows.len() > 1 && rows.iter().all(|row| row.items.len() == length);
    let column = |name: &str| rows.iter().find(|row| row.key == name);
    let mut pairs = [["source", "target"]].into_iter().chain(END_KEYS);
    if let Some(ends) = pairs.find_map(|[from, to]| Some([column(from)?, column(to)?]))
        && is_even
        && !some_are_keys
    {
        return columns(builder, &rows, ends).map(|()| true);
    }
    if rows
        .iter()
        .any(|row| row.is_object && !row.items.is_empty())
        && !items().all(is_key)
    {
        return Ok(false);
    }
    let is_square = length == rows.len() && items().all(|name| name.is_number);
    if is_even && (is_square || !some_are_keys) && rows.iter().any(Row::repeats_an_item) {
        let message = "these lists are of one length and repeat their items, as the columns of a \
                       table or the rows of a matrix do";
        let remedy = "name the two columns \"source\" and \"target\", or list each neighbour once";
        return Err(ambiguous(start, message, remedy));
    }
    let are_pairs = is_even && length == 2 && rows.len() > 2 && !some_are_keys;
    if are_pairs && HashSet::from_iter(items().map(|name| &name.text)).len() > 2 {
        let message = "each key has two names, which may be its neighbours or the ends of an edge";
        let remedy = "give the neighbours keys of their own, or give \"edges\" as a list of pairs";
        return Err(ambiguous(start, message, remedy));
    }
    if !some_are_keys {
        builder.note("each key was read as a vertex, and its list as the neighbours");
    }
    for row in &rows {
        builder.vertex(&row.key, row.at)?;
    }
    let mut listed = Vec::new();
    for row in &rows {
        let vertex = builder.vertex(&row.key, row.at)?;
        for &(ref name, attributes) in &row.items {
            if !attributes.is_some_and(is_zero) {
                let ends = [vertex, builder.vertex(&name.text, name.at)?];
                listed.push(Listed {
                    ends,
                    at: name.at,
                    attributes,
                });
            }
        }
    }
    add_listed(builder, listed, directed).map(|()| true)
}

/// Reads a data frame, whose columns are arrays, or objects with the row labels as keys.
fn columns(builder: &mut Builder<'_>, all: &[Row<'_>], ends: [&Row<'_>; 2]) -> Result<()> {
    for (place, (label, _)) in ends[0].items.iter().enumerate() {
        let mut edge = [0; 2];
        for (end, column) in edge.iter_mut().zip(ends) {
            *end = match &column.items[place] {
                (name, None) => builder.vertex(&name.text, name.at)?,
                (row, Some(_)) if row.text != label.text => {
                    let message = format!("the row {} is out of step", quoted(&row.text));
                    return Err(malformed(row.at, message, "give both columns one order"));
                }
                &(_, Some(mut cell)) => builder.vertex(&Name::read(&mut cell)?.text, label.at)?,
            };
        }
        builder.edge(edge, label.at)?;
        for column in all
            .iter()
            .filter(|column| ends.iter().all(|end| end.key != column.key))
        {
            let value = match column.items[place] {
                (ref name, None) if name.is_number => Some(Value::numeral(&name.text)),
                (ref name, None) => Some(Value::from(&*name.text)),
                (_, Some(mut cell)) => keep::value(&mut cell)?,
            };
            value
                .into_iter()
                .for_each(|value| builder.edge_attribute(&column.key, value));
        }
    }
    Ok(())
}
