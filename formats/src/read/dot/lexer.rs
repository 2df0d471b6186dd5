//! The tokens of DOT.

use std::borrow::Cow;

use crate::{
    ReadError,
    error::{Result, ambiguous, malformed, quoted, within},
    limits,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    /// A bare word, a numeral or a quoted string.
    Id,
    Html,
    Strict,
    Graph,
    Digraph,
    Subgraph,
    Node,
    Edge,
    /// `--`
    Line,
    /// `->`
    Arrow,
    Mark(u8),
    End,
}

#[derive(Clone)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: Cow<'a, str>,
    pub at: usize,
}

impl Token<'_> {
    pub fn is_id(&self) -> bool {
        matches!(self.kind, Kind::Id | Kind::Html)
    }
}

/// A position in DOT text, with one token of lookahead.
pub(super) struct Lexer<'a> {
    text: &'a str,
    at: usize,
    pub next: Token<'a>,
}

const KEYWORDS: [(&str, Kind); 6] = [
    ("strict", Kind::Strict),
    ("graph", Kind::Graph),
    ("digraph", Kind::Digraph),
    ("subgraph", Kind::Subgraph),
    ("node", Kind::Node),
    ("edge", Kind::Edge),
];

fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_' || !byte.is_ascii()
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let (kind, at) = (Kind::End, 0);
        let next = Token {
            kind,
            text: "".into(),
            at,
        };
        let mut lexer = Self { text, at, next };
        lexer.take()?;
        Ok(lexer)
    }

    pub fn take(&mut self) -> Result<Token<'a>> {
        let following = self.scan()?;
        Ok(std::mem::replace(&mut self.next, following))
    }

    pub fn eat(&mut self, kind: Kind) -> Result<bool> {
        let found = self.next.kind == kind;
        if found {
            self.take()?;
        }
        Ok(found)
    }

    pub fn expect(&mut self, mark: u8) -> Result<()> {
        match self.eat(Kind::Mark(mark))? {
            true => Ok(()),
            false => Err(self.expected(&format!("\"{}\"", char::from(mark)))),
        }
    }

    pub fn id(&mut self, what: &str) -> Result<Token<'a>> {
        if self.next.is_id() {
            self.take()
        } else {
            Err(self.expected(what))
        }
    }

    pub fn optional_id(&mut self) -> Result<Option<Token<'a>>> {
        self.next.is_id().then(|| self.take()).transpose()
    }

    #[cold]
    pub fn expected(&self, what: &str) -> ReadError {
        let Token { kind, text, at } = &self.next;
        if *kind == Kind::End {
            let message = format!("the file ends where {what} should follow");
            return malformed(
                *at,
                message,
                "check that it is whole, and close every brace",
            );
        }
        let remedy = "correct the DOT; a name with punctuation, or a keyword, needs double quotes";
        malformed(
            *at,
            format!("expected {what}, found {}", quoted(text)),
            remedy,
        )
    }

    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }

    fn run(&self, from: usize, belongs: impl Fn(u8) -> bool) -> usize {
        from + self.rest()[from..]
            .iter()
            .take_while(|&&byte| belongs(byte))
            .count()
    }

    #[inline]
    fn skip_space(&mut self) -> Result<()> {
        loop {
            match self.text.as_bytes().get(self.at) {
                Some(b' ' | b'\n') => self.at += 1,
                Some(..b' ' | b'#' | b'/' | 0xef) => return self.skip_comments(),
                _ => return Ok(()),
            }
        }
    }

    fn skip_comments(&mut self) -> Result<()> {
        loop {
            self.at += match self.rest() {
                [byte, ..] if byte.is_ascii_whitespace() => 1,
                // Files joined end to end bring their byte-order marks along.
                [0xef, 0xbb, 0xbf, ..] => 3,
                [b'#', ..] | [b'/', b'/', ..] => self.run(0, |byte| byte != b'\n'),
                [b'/', b'*', ..] => {
                    let open = || malformed(self.at, "this comment never ends", "close it with */");
                    self.text[self.at + 2..].find("*/").ok_or_else(open)? + 4
                }
                _ => return Ok(()),
            };
        }
    }

    fn scan(&mut self) -> Result<Token<'a>> {
        self.skip_space()?;
        let at = self.at;
        let (kind, length) = match *self.rest() {
            [] => (Kind::End, 0),
            [b'"', ..] => return self.joined_strings(),
            [b'<', ..] => return self.html(),
            [b'-', b'-', ..] => (Kind::Line, 2),
            [b'-', b'>', ..] => (Kind::Arrow, 2),
            [b'0'..=b'9', ..] | [b'-' | b'.', b'0'..=b'9', ..] | [b'-', b'.', b'0'..=b'9', ..] => {
                (Kind::Id, self.numeral()?)
            }
            [first, ..] if is_letter(first) => {
                let length = self.run(0, |byte| is_letter(byte) || byte.is_ascii_digit());
                let word = &self.text[at..at + length];
                let keyword = KEYWORDS
                    .iter()
                    .find(|known| known.0.eq_ignore_ascii_case(word));
                (keyword.map_or(Kind::Id, |known| known.1), length)
            }
            [mark, ..] => (Kind::Mark(mark), 1),
        };
        self.at += length;
        let text = self.text[at..self.at].into();
        Ok(Token { kind, text, at })
    }

    fn numeral(&self) -> Result<usize> {
        let rest = self.rest();
        let mut length = self.run(usize::from(rest[0] == b'-'), |byte| byte.is_ascii_digit());
        if rest.get(length) == Some(&b'.') {
            length = self.run(length + 1, |byte| byte.is_ascii_digit());
        }
        if rest
            .get(length)
            .is_some_and(|&byte| is_letter(byte) || byte == b'.')
        {
            let message = "this starts as a number and goes on as a name; Graphviz would split it";
            return Err(ambiguous(self.at, message, "put it in double quotes"));
        }
        Ok(length)
    }

    fn joined_strings(&mut self) -> Result<Token<'a>> {
        let at = self.at;
        let mut text = self.string()?;
        loop {
            self.skip_space()?;
            if !self.rest().starts_with(b"+") {
                return Ok(Token {
                    kind: Kind::Id,
                    text,
                    at,
                });
            }
            self.at += 1;
            self.skip_space()?;
            if !self.rest().starts_with(b"\"") {
                return Err(malformed(
                    self.at,
                    "+ joins quoted strings only",
                    "add the quotes",
                ));
            }
            text.to_mut().push_str(&self.string()?);
        }
    }

    /// `\"` is a quote and a backslash joins two lines; every other backslash stays.
    fn string(&mut self) -> Result<Cow<'a, str>> {
        let start = self.at;
        let (mut content, mut copied) = (String::new(), start + 1);
        self.at += 1;
        loop {
            self.at += self.run(0, |byte| byte != b'"' && byte != b'\\');
            match self.rest() {
                [b'"', ..] => break,
                [_, escaped @ (b'"' | b'\n'), ..] => {
                    content.push_str(&self.text[copied..self.at]);
                    copied = self.at + if *escaped == b'"' { 1 } else { 2 };
                    self.at += 2;
                }
                [_, _, ..] => self.at += 2,
                _ => {
                    return Err(malformed(
                        start,
                        "this string never ends",
                        "close its quote",
                    ));
                }
            }
        }
        let tail = &self.text[copied..self.at];
        self.at += 1;
        Ok(if content.is_empty() {
            tail.into()
        } else {
            (content + tail).into()
        })
    }

    fn html(&mut self) -> Result<Token<'a>> {
        let (at, mut depth) = (self.at, 0);
        for place in memchr::memchr2_iter(b'<', b'>', self.rest()) {
            depth = if self.rest()[place] == b'<' {
                depth + 1
            } else {
                depth - 1
            };
            within(depth, limits::NESTING, "nested brackets", at + place)?;
            if depth == 0 {
                self.at += place + 1;
                let text = self.text[at + 1..at + place].into();
                return Ok(Token {
                    kind: Kind::Html,
                    text,
                    at,
                });
            }
        }
        Err(malformed(
            at,
            "this HTML string never ends",
            "match every < with a >",
        ))
    }
}
