//! GML as a flat series of items: a key with a value, the start of a list, or its end.

use std::borrow::Cow;

use crate::{
    error::{Result, malformed, quoted},
    read::entities,
};

const ENDS_A_WORD: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0u8);
    while byte.is_ascii() {
        table[byte as usize] = byte.is_ascii_whitespace() || matches!(byte, b'[' | b']' | b'"');
        byte += 1;
    }
    table
};

pub(super) enum Item<'a> {
    Pair(&'a str, Value<'a>),
    Open(&'a str),
    Close,
}

/// A string without its quotes, or a bare word or number.
#[derive(Clone, Copy)]
pub(super) struct Value<'a> {
    pub raw: &'a str,
    pub at: usize,
    pub is_string: bool,
}

impl<'a> Value<'a> {
    pub fn text(self) -> Cow<'a, str> {
        entities::decode(self.raw)
    }

    /// The text, with `+7` and `07` spelt as `7`.
    pub fn id(self) -> Cow<'a, str> {
        if !self.is_string
            && self.raw.starts_with(['+', '-', '0'])
            && let Ok(number) = self.raw.parse::<i64>()
        {
            return number.to_string().into();
        }
        self.text()
    }
}

pub(super) struct Items<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Items<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub fn at_space(&self) -> bool {
        self.text[self.at..].starts_with(char::is_whitespace)
    }

    /// The next item and its offset.
    pub fn next(&mut self) -> Result<Option<(Item<'a>, usize)>> {
        let Some(first) = self.peek() else {
            return Ok(None);
        };
        let start = self.at;
        if first == b']' {
            self.at += 1;
            return Ok(Some((Item::Close, start)));
        }
        let key = self.word();
        if !key.starts_with(|c: char| c.is_alphabetic() || c == '_') {
            let message = format!("expected a key, found {}", quoted(&self.text[start..]));
            let remedy = "write keys and values in pairs, and a quote inside a string as &quot;";
            return Err(malformed(start, message, remedy));
        }
        let item = match self.peek() {
            Some(b'[') => {
                self.at += 1;
                Item::Open(key)
            }
            None | Some(b']') => {
                let message = format!("the key {} has no value", quoted(key));
                return Err(malformed(
                    start,
                    message,
                    "add one, and quote text that has spaces",
                ));
            }
            Some(first) => Item::Pair(key, self.value(first == b'"')?),
        };
        Ok(Some((item, start)))
    }

    fn value(&mut self, is_string: bool) -> Result<Value<'a>> {
        let at = self.at;
        let raw = if is_string {
            let open = || malformed(at, "this string never ends", "close its quote");
            let rest = &self.text[at + 1..];
            let content = &rest[..memchr::memchr(b'"', rest.as_bytes()).ok_or_else(open)?];
            self.at += content.len() + 2;
            content
        } else {
            self.word()
        };
        Ok(Value { raw, at, is_string })
    }

    /// The first byte after white space and comments.
    fn peek(&mut self) -> Option<u8> {
        loop {
            let rest = &self.text.as_bytes()[self.at..];
            self.at += match *rest.first()? {
                b'#' => memchr::memchr(b'\n', rest).unwrap_or(rest.len()),
                byte if byte.is_ascii_whitespace() => 1,
                byte => return Some(byte),
            };
        }
    }

    #[inline]
    fn word(&mut self) -> &'a str {
        let rest = &self.text[self.at..];
        let ends = |byte: u8| ENDS_A_WORD[usize::from(byte)];
        let word = &rest[..rest.bytes().position(ends).unwrap_or(rest.len())];
        self.at += word.len();
        word
    }
}
