//! The attributes of all vertices, or of all links, in a few flat buffers.
//!
//! Readers append values in any order, and [`Table::finish`] sorts them. A set of defaults is
//! stored once, however many owners inherit it.

use foldhash::HashMap;

use super::{Value, ValueKind, names::Arena, value::kind_of_number};

/// A name with its value, which any number of owners may have.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Cell {
    key: u32,
    /// The value's place in `Table::texts`. Its spelling in DOT, if that is kept, comes next.
    text: u32,
    kind: Option<ValueKind>,
    is_html: Option<bool>,
}

/// A value as a DOT file gave it, with escapes or markup that its plain text has lost.
#[derive(Clone, Copy)]
pub(crate) struct Spelling<'a> {
    pub text: &'a str,
    pub is_html: bool,
}

/// A set of defaults in a table. The default one is empty.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Defaults(u32);

#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    names: Arena,
    keys: HashMap<Box<str>, u32>,
    /// For each key, the kind that holds all its values, if it has any.
    kinds: Vec<Option<ValueKind>>,
    texts: Arena,
    owners: Vec<u32>,
    cells: Vec<Cell>,
    /// Each is sorted by key.
    defaults: Vec<Vec<Cell>>,
    inherited: Vec<Defaults>,
}

impl Table {
    pub fn cell(&mut self, name: &str, value: &Value<'_>, spelling: Option<Spelling<'_>>) -> Cell {
        let key = self.keys.get(name).copied().unwrap_or_else(|| {
            let key = self.names.push(name);
            self.keys.insert(name.into(), key);
            key
        });
        let text = self.texts.push(value.text());
        let is_html = spelling.map(|spelling| {
            self.texts.push(spelling.text);
            spelling.is_html
        });
        Cell {
            key,
            text,
            kind: value.kind,
            is_html,
        }
    }

    /// Gives `owner` the cell, in place of an earlier one of that name.
    pub fn put(&mut self, owner: u32, cell: Cell) {
        self.owners.push(owner);
        self.cells.push(cell);
    }

    pub fn set(&mut self, owner: u32, name: &str, value: &Value<'_>) {
        let cell = self.cell(name, value, None);
        self.put(owner, cell);
    }

    /// The defaults that `older` become once `newer` are set.
    pub fn extend(&mut self, older: Defaults, newer: &[Cell]) -> Defaults {
        if newer.is_empty() {
            return older;
        }
        let mut cells = [self.cells_of(older), newer].concat();
        cells.reverse();
        cells.sort_by_key(|cell| cell.key);
        cells.dedup_by_key(|cell| cell.key);
        self.defaults.push(cells);
        Defaults(self.defaults.len() as u32)
    }

    pub fn cells_of(&self, Defaults(place): Defaults) -> &[Cell] {
        let index = place.checked_sub(1);
        index.map_or(&[], |index| &self.defaults[index as usize])
    }

    /// What writing `cells` out for one more owner counts against the limit on expansion.
    pub fn cost(&self, cells: &[Cell]) -> usize {
        let bytes = |cell: &Cell| self.names.get(cell.key).len() + self.texts.get(cell.text).len();
        cells.iter().map(|cell| 1 + bytes(cell) / 16).sum()
    }

    pub fn inherit(&mut self, owner: u32, defaults: Defaults) {
        if defaults != Defaults::default() {
            let length = self.inherited.len().max(owner as usize + 1);
            self.inherited.resize(length, Defaults::default());
            self.inherited[owner as usize] = defaults;
        }
    }

    /// Makes the table ready to be read.
    pub fn finish(&mut self) {
        let place = |index: usize| (self.owners[index], self.cells[index].key);
        if !(0..self.cells.len()).is_sorted_by(|&a, &b| place(a) < place(b)) {
            let mut all: Vec<_> = self.owners.drain(..).zip(self.cells.drain(..)).collect();
            all.reverse();
            all.sort_by_key(|(owner, cell)| (*owner, cell.key));
            all.dedup_by_key(|(owner, cell)| (*owner, cell.key));
            (self.owners, self.cells) = all.into_iter().unzip();
        }
        self.settle_kinds();
    }

    fn settle_kinds(&mut self) {
        let mut in_use = vec![false; self.defaults.len() + 1];
        for defaults in &self.inherited {
            in_use[defaults.0 as usize] = true;
        }
        let shared = self.defaults.iter_mut().zip(&in_use[1..]);
        let shared = shared.filter(|set| *set.1).map(|set| set.0);
        let mut lists: Vec<_> = shared.chain([&mut self.cells]).collect();
        // Many owners may hold one long cell, and a number is told from text by reading all of it.
        let guess = |text: &str| (text.len() <= 400).then(|| kind_of_number(text)).flatten();
        let mut is_text = vec![false; self.names.len()];
        if let Some(&label) = self.keys.get("label") {
            is_text[label as usize] = true;
        }
        for cell in lists.iter().flat_map(|list| list.iter()) {
            let text = self.texts.get(cell.text);
            is_text[cell.key as usize] |=
                cell.kind.is_none() && !text.is_empty() && guess(text).is_none();
        }
        self.kinds = vec![None; self.names.len()];
        for cell in lists.iter_mut().flat_map(|list| list.iter_mut()) {
            let (key, text) = (cell.key as usize, self.texts.get(cell.text));
            if cell.kind.is_none() && !text.is_empty() {
                let number = guess(text).filter(|_| !is_text[key]);
                cell.kind = number.or(Some(ValueKind::Text));
            }
            if let Some(kind) = cell.kind {
                self.kinds[key] = Some(self.kinds[key].map_or(kind, |all| all.widened(kind)));
            }
        }
    }

    /// The attributes that have a value somewhere, each with the kind that holds all its values.
    pub fn columns(&self) -> impl Iterator<Item = (&str, ValueKind)> {
        let kinds = (0..).zip(&self.kinds);
        kinds.filter_map(|(key, kind)| Some((self.names.get(key), (*kind)?)))
    }

    pub fn is_empty(&self) -> bool {
        self.columns().next().is_none()
    }

    pub fn of(&self, owner: u32) -> Attributes<'_> {
        let start = self.owners.partition_point(|&other| other < owner);
        let count = self.owners[start..].iter().take_while(|&&o| o == owner);
        let defaults = self.inherited.get(owner as usize).copied();
        Attributes {
            table: Some(self),
            own: &self.cells[start..start + count.count()],
            inherited: self.cells_of(defaults.unwrap_or_default()),
        }
    }
}

/// The attributes of one vertex, one link or the graph.
#[derive(Clone, Copy, Default)]
pub struct Attributes<'a> {
    table: Option<&'a Table>,
    own: &'a [Cell],
    inherited: &'a [Cell],
}

impl<'a> Attributes<'a> {
    /// The value of the attribute with exactly this name.
    pub fn get(&self, name: &str) -> Option<Value<'a>> {
        self.entry(self.find(name)?).map(|(_, value)| value)
    }

    /// The names and values, in the order in which the file first uses each name.
    pub fn iter(&self) -> impl Iterator<Item = (&'a str, Value<'a>)> + use<'a> {
        let (all, mut own, mut inherited) = (*self, self.own, self.inherited);
        let merged = std::iter::from_fn(move || {
            let key = own.first().into_iter().chain(inherited.first());
            let key = key.map(|cell| cell.key).min()?;
            let take = |cells: &mut &'a [Cell]| match cells.first() {
                Some(cell) if cell.key == key => cells.split_off_first(),
                _ => None,
            };
            take(&mut own).or(take(&mut inherited))
        });
        merged.filter_map(move |cell| all.entry(cell))
    }

    /// How a DOT file spelt the value, where that is not its text.
    pub(crate) fn spelling(&self, name: &str) -> Option<Spelling<'a>> {
        let cell = self.find(name)?;
        let is_html = cell.is_html?;
        let text = self.table?.texts.get(cell.text + 1);
        Some(Spelling { text, is_html })
    }

    fn find(&self, name: &str) -> Option<&'a Cell> {
        let key = self.table?.keys.get(name)?;
        [self.own, self.inherited].into_iter().find_map(|cells| {
            let index = cells.binary_search_by_key(key, |cell| cell.key);
            index.ok().map(|index| &cells[index])
        })
    }

    fn entry(&self, cell: &Cell) -> Option<(&'a str, Value<'a>)> {
        let table = self.table?;
        let value = Value::of(cell.kind?, table.texts.get(cell.text));
        Some((table.names.get(cell.key), value))
    }
}

impl std::fmt::Debug for Attributes<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}
