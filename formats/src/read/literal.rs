//! Lists, tuples, sets and dictionaries as Python, NumPy, JSON and Mathematica print them.
//!
//! One level is split at a time, so depth costs no stack.

use std::borrow::Cow;

use crate::{
    Value,
    error::{Result, malformed, within},
    limits,
    model::Builder,
};

/// What joins two vertices, longest first, and whether it gives a direction.
pub(super) const ARROWS: [(&str, bool); 10] = [
    ("\\[UndirectedEdge]", false),
    ("\\[DirectedEdge]", true),
    ("<->", false),
    ("-->", true),
    ("---", false),
    ("->", true),
    ("=>", true),
    ("--", false),
    ("→", true),
    ("↔", false),
];

pub(super) fn arrow_at_start(text: &str) -> Option<(&'static str, bool)> {
    ARROWS.into_iter().find(|(mark, _)| text.starts_with(mark))
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Word,
    Quoted,
    /// A bracket, which this is, with all up to its partner.
    Group(u8),
    /// One of `,`, `:`, `=` and `;`.
    Mark(u8),
    Arrow {
        directed: bool,
    },
}

#[derive(Clone, Copy)]
pub(super) struct Item<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub at: usize,
}

impl<'a> Item<'a> {
    pub fn is_group(&self) -> bool {
        matches!(self.kind, Kind::Group(_))
    }

    /// What stands in a group, without the commas. `np.int64(7)` is one item, `7`.
    pub fn inside(&self) -> Result<Vec<Self>> {
        let mut all: Vec<Self> = Vec::new();
        for item in Items::new(&self.text[1..self.text.len() - 1], self.at + 1) {
            let item = item?;
            let is_wrapper = |word: &mut Self| {
                word.text.starts_with("np.") && word.at + word.text.len() == item.at
            };
            if item.is_group() && all.pop_if(is_wrapper).is_some() {
                let inner = Items::new(&item.text[1..item.text.len() - 1], item.at + 1);
                all.extend(inner.take(1).collect::<Result<Vec<_>>>()?);
            } else if item.kind != Kind::Mark(b',') {
                all.push(item);
            }
        }
        Ok(all)
    }

    /// The keys and values of a dictionary, or nothing if this is none.
    pub fn entries(&self) -> Result<Option<Vec<[Self; 2]>>> {
        if self.kind != Kind::Group(b'{') {
            return Ok(None);
        }
        let (inside, mut entries) = (self.inside()?, Vec::new());
        let mut rest = &inside[..];
        while let [key, colon, tail @ ..] = rest
            && colon.kind == Kind::Mark(b':')
        {
            // The name in `set()` or `array([1, 2])` says nothing.
            let is_call = matches!(tail, [name, group, ..]
                if name.kind == Kind::Word && group.at == name.at + name.text.len()
                    && group.is_group());
            let [value, tail @ ..] = &tail[usize::from(is_call)..] else {
                break;
            };
            entries.push([*key, *value]);
            rest = tail;
        }
        match rest.first() {
            None => Ok(Some(entries)),
            Some(_) if entries.is_empty() => Ok(None),
            Some(item) => Err(malformed(
                item.at,
                "expected a key, a colon and a value",
                "correct the dictionary",
            )),
        }
    }

    /// The text of a string, and anything else as it stands.
    pub fn name(&self) -> Cow<'a, str> {
        if self.kind != Kind::Quoted {
            return self.text.into();
        }
        let content = &self.text[1..self.text.len() - 1];
        match content.contains('\\') {
            true => unescaped(content).into(),
            false => content.into(),
        }
    }

    /// Gives the latest edge the entries of this dictionary as attributes.
    pub fn describe_edge(&self, builder: &mut Builder<'_>) {
        if !builder.keeps_attributes() {
            return;
        }
        let Ok(Some(entries)) = self.entries() else {
            return builder.passed_over("unreadable dictionaries of attributes");
        };
        for [key, value] in entries {
            let value = match (value.kind, value.text) {
                (Kind::Word, "None" | "null") => continue,
                (Kind::Word, "True" | "False" | "true" | "false") => {
                    Value::declared(value.text, "boolean")
                }
                (Kind::Word, word) => Value::numeral(word),
                _ => value.name().into(),
            };
            builder.edge_attribute(&key.name(), value);
        }
    }
}

/// The escapes of Python and JSON. The latter writes characters past U+FFFF as two.
fn unescaped(text: &str) -> String {
    let (mut units, mut rest) = (Vec::new(), text);
    while let Some((plain, escape)) = rest.split_once('\\') {
        units.extend(plain.encode_utf16());
        let letter = escape.chars().next().unwrap_or('\\');
        rest = escape.get(letter.len_utf8()..).unwrap_or_default();
        let digits = match letter {
            'x' => 2,
            'u' => 4,
            'U' => 8,
            _ => 0,
        };
        let hex = rest.get(..digits);
        let code = hex.and_then(|hex| u32::from_str_radix(hex, 16).ok());
        rest = &rest[code.map_or(0, |_| digits)..];
        let character = match (code, letter) {
            (Some(surrogate @ 0xd800..0xe000), _) => {
                units.push(surrogate as u16);
                continue;
            }
            (Some(code), _) => char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER),
            (_, 'n') => '\n',
            (_, 'r') => '\r',
            (_, 't') => '\t',
            (_, '\\' | '\'' | '"' | '/') => letter,
            _ => {
                units.push(b'\\'.into());
                letter
            }
        };
        units.extend_from_slice(character.encode_utf16(&mut [0; 2]));
    }
    units.extend(rest.encode_utf16());
    String::from_utf16_lossy(&units)
}

/// The items of a text, at its top level.
pub(super) struct Items<'a> {
    rest: &'a str,
    at: usize,
}

impl<'a> Items<'a> {
    pub fn new(rest: &'a str, at: usize) -> Self {
        Self { rest, at }
    }

    fn take_bytes(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        self.at += length;
        taken
    }

    /// The next item, with a bracket as a group of its own.
    pub fn token(&mut self) -> Option<Result<Item<'a>>> {
        loop {
            self.take_bytes(self.rest.len() - self.rest.trim_start().len());
            if !self.rest.starts_with('#') {
                break;
            }
            self.take_bytes(self.rest.find('\n').unwrap_or(self.rest.len()));
        }
        let (at, first) = (self.at, *self.rest.as_bytes().first()?);
        let (kind, length) = match (first, arrow_at_start(self.rest)) {
            (_, Some((mark, directed))) => (Kind::Arrow { directed }, mark.len()),
            (b',' | b':' | b'=' | b';', _) => (Kind::Mark(first), 1),
            (b'(' | b'[' | b'{' | b')' | b']' | b'}', _) => (Kind::Group(first), 1),
            (b'"' | b'\'', _) => {
                let mut escaped = false;
                let end = self.rest.bytes().skip(1).position(|byte| {
                    let closes = byte == first && !escaped;
                    escaped = byte == b'\\' && !escaped;
                    closes
                });
                let Some(end) = end else {
                    self.rest = "";
                    return Some(Err(malformed(at, "this quote is never closed", "close it")));
                };
                (Kind::Quoted, end + 2)
            }
            _ => {
                let ends = |&(i, c): &(usize, char)| {
                    let may_point = !c.is_ascii_alphanumeric();
                    c.is_whitespace()
                        || ",:=;()[]{}".contains(c)
                        || may_point && arrow_at_start(&self.rest[i..]).is_some()
                };
                let end = self.rest.char_indices().find(ends);
                (Kind::Word, end.map_or(self.rest.len(), |(i, _)| i))
            }
        };
        let text = self.take_bytes(length);
        Some(Ok(Item { kind, text, at }))
    }

    fn item(&mut self, first: Item<'a>, from: &'a str, from_at: usize) -> Result<Item<'a>> {
        let (mut open, mut token) = (Vec::new(), first);
        loop {
            match token.kind {
                Kind::Group(bracket @ (b'(' | b'[' | b'{')) => {
                    open.push((bracket, token.at));
                    within(open.len(), limits::NESTING, "nested brackets", token.at)?;
                }
                Kind::Group(closer) => {
                    let pair = [open.pop().map_or(0, |(bracket, _)| bracket), closer];
                    if !matches!(&pair, b"()" | b"[]" | b"{}") {
                        let message = "this bracket closes none of its kind";
                        return Err(malformed(token.at, message, "correct the brackets"));
                    }
                }
                _ => {}
            }
            let Some(&(_, at)) = open.last() else {
                let text = &from[first.at - from_at..self.at - from_at];
                return Ok(Item { text, ..first });
            };
            let unclosed = || malformed(at, "this bracket is never closed", "give the whole list");
            token = self.token().ok_or_else(unclosed)??;
        }
    }
}

impl<'a> Iterator for Items<'a> {
    type Item = Result<Item<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        let (from, from_at) = (self.rest, self.at);
        let first = self.token()?;
        Some(first.and_then(|first| self.item(first, from, from_at)))
    }
}
