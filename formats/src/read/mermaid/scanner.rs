//! The pieces of a flowchart's statements: ids, shapes with their text, and links.

use crate::{
    ReadError,
    error::{Result, malformed, quoted},
    read::entities,
};

/// What opens a node's text, longest first, what may close it, and the shape.
const SHAPES: [(&str, &[&str], &str); 14] = [
    ("(((", &[")))"], "doublecircle"),
    ("((", &["))"], "circle"),
    ("([", &["])"], "stadium"),
    ("(-", &["-)"], "ellipse"),
    ("[[", &["]]"], "box"),
    ("[(", &[")]"], "cylinder"),
    ("[/", &["/]", "\\]"], "parallelogram"),
    ("[\\", &["\\]", "/]"], "parallelogram"),
    ("{{", &["}}"], "hexagon"),
    ("(", &[")"], "rounded"),
    ("[", &["]"], "box"),
    ("{", &["}"], "diamond"),
    (">", &["]"], "box"),
    ("@{", &["}"], ""),
];

pub(super) struct Link<'a> {
    /// `-`, `=`, `.` or `~`.
    pub stroke: u8,
    /// The marks at the start and at the end: `<`, `>`, `o` or `x`.
    pub tips: [Option<u8>; 2],
    pub text: Option<&'a str>,
}

#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    /// The file's text, up to the end of the chart.
    pub text: &'a str,
    pub at: usize,
}

impl<'a> Scanner<'a> {
    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn take(&mut self, length: usize) -> &'a str {
        self.at += length;
        &self.text[self.at - length..self.at]
    }

    pub fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest().find(|c| !test(c)).unwrap_or(self.rest().len()))
    }

    pub fn eat(&mut self, mark: &str) -> bool {
        let found = self.rest().starts_with(mark);
        self.at += if found { mark.len() } else { 0 };
        found
    }

    pub fn skip_spaces(&mut self) {
        self.take_while(|c| c != '\n' && c.is_whitespace());
    }

    /// Passes over empty lines, comments and directives.
    pub fn skip_filler(&mut self) {
        loop {
            self.take_while(|c| c.is_whitespace() || c == ';');
            let closer = match self.rest() {
                rest if rest.starts_with("%%{") => "}%%",
                rest if rest.starts_with("%%") => "\n",
                _ => return,
            };
            let end = self.rest().find(closer).map(|end| end + closer.len());
            self.take(end.unwrap_or(self.rest().len()));
        }
    }

    pub fn statement(&mut self) -> &'a str {
        self.take_while(|c| c != '\n' && c != ';')
    }

    pub fn unexpected(&self, wanted: &str) -> ReadError {
        let found = match self.rest().lines().next().unwrap_or_default() {
            "" => "the end of the line".into(),
            rest => quoted(rest),
        };
        let remedy =
            "write statements such as a[Text] --> b, with quotes around text that has brackets";
        malformed(self.at, format!("expected {wanted}, found {found}"), remedy)
    }

    pub fn id(&mut self) -> &'a str {
        let rest = self.rest();
        let ends = |&(i, c): &(usize, char)| {
            let starts = |marks: &[&str]| marks.iter().any(|mark| rest[i..].starts_with(mark));
            c.is_whitespace()
                || "[](){}<>|;&@\"~".contains(c)
                || !c.is_alphanumeric() && starts(&["--", "-.", "->", "==", ":::", "%%"])
        };
        self.take(
            rest.char_indices()
                .find(ends)
                .map_or(rest.len(), |(i, _)| i),
        )
    }

    /// The text up to one of `closers` that is not in quotes.
    pub fn enclosed(&mut self, closers: &[&str]) -> Result<&'a str> {
        let (rest, mut is_quoted) = (self.rest(), false);
        for (index, c) in rest.char_indices() {
            is_quoted ^= c == '"';
            let closer = closers
                .iter()
                .find(|mark| rest[index..].starts_with(**mark));
            if let (false, Some(closer)) = (is_quoted, closer) {
                self.at += index + closer.len();
                return Ok(&rest[..index]);
            } else if !is_quoted && closers[0] != "|" && "[{".contains(c) {
                break;
            }
        }
        let message = format!("this text is not closed by {}", closers[0]);
        Err(malformed(
            self.at,
            message,
            "close it, and put text that has brackets in quotes",
        ))
    }

    /// A node's shape and text. An empty shape means that the text is a list of properties.
    pub fn shape(&mut self) -> Result<Option<(&'static str, &'a str)>> {
        let Some((_, closers, shape)) = SHAPES.iter().find(|shape| self.eat(shape.0)) else {
            return Ok(None);
        };
        let text = self.enclosed(closers)?;
        let is_trapezium = closers.len() > 1 && self.text[..self.at].ends_with(closers[1]);
        Ok(Some((if is_trapezium { "trapezium" } else { shape }, text)))
    }

    fn tip(&mut self, tips: &[u8]) -> Option<u8> {
        let tip = self
            .rest()
            .bytes()
            .next()
            .filter(|byte| tips.contains(byte))?;
        self.at += 1;
        Some(tip)
    }

    /// The line of a link, and its tip. It is not complete if it only opens the link's text.
    fn line(&mut self) -> Option<(u8, Option<u8>, bool)> {
        let (stroke, is_complete) = match self.rest().as_bytes() {
            [b'-', b'.', ..] | [b'.', ..] => {
                let is_opened = self.eat("-");
                self.take_while(|c| c == '.');
                match self.eat("-") {
                    true => (b'.', true),
                    false => return is_opened.then_some((b'.', None, false)),
                }
            }
            &[stroke @ (b'-' | b'=' | b'~'), second, ..] if stroke == second => (
                stroke,
                self.take_while(|c| c == char::from(stroke)).len() > 2,
            ),
            _ => return None,
        };
        let tip = self.tip(if stroke == b'~' { b"" } else { b">ox" });
        Some((stroke, tip, is_complete || tip.is_some()))
    }

    /// The link that comes next, if any. It may stand on the next line.
    pub fn link(&mut self) -> Result<Option<Link<'a>>> {
        let mut ahead = *self;
        ahead.take_while(char::is_whitespace);
        let mut named = ahead;
        if !named.id().is_empty() && named.eat("@") {
            ahead = named;
        }
        let tail = ahead.tip(b"<ox");
        let Some((stroke, mut head, is_complete)) = ahead.line() else {
            return Ok(None);
        };
        // At the start of a line, `x-->y` is a statement of its own.
        if matches!(tail, Some(b'o' | b'x')) && self.text[self.at..ahead.at].contains('\n') {
            return Ok(None);
        }
        *self = ahead;
        let mut text = None;
        if !is_complete {
            let closer = match stroke {
                b'-' => "--",
                b'=' => "==",
                _ => ".-",
            };
            let (start, mut is_quoted) = (*self, false);
            let end = self.rest().char_indices().find(|&(index, c)| {
                is_quoted ^= c == '"';
                !is_quoted && (c == '\n' || self.rest()[index..].starts_with(closer))
            });
            text = Some(
                self.take(end.map_or(0, |(index, _)| index))
                    .trim_end_matches('.'),
            );
            let Some((_, tip, true)) = self.line() else {
                return Err(start.unexpected("a link such as --> or ---"));
            };
            head = tip;
        }
        self.take_while(char::is_whitespace);
        if self.eat("|") {
            text = Some(self.enclosed(&["|"])?);
        }
        let tips = [tail, head];
        Ok(Some(Link { stroke, tips, text }))
    }
}

/// The text as it shows: without quotes and tags, and with `#35;` and `#amp;` decoded.
pub(super) fn plain(text: &str) -> String {
    let within =
        |text: &'_ str, mark| Some(text.strip_prefix(mark)?.strip_suffix(mark)?.to_owned());
    let text = within(text.trim(), '"').unwrap_or_else(|| text.trim().into());
    let text = within(&text, '`').map_or(text, |markdown| markdown.replace("**", ""));
    let (mut shown, mut rest) = (String::new(), &text[..]);
    while let Some(start) = rest.find(['<', '#']) {
        shown += &rest[..start];
        let (mark, tail) = rest[start..].split_at(1);
        let closer = if mark == "<" { '>' } else { ';' };
        let near = &tail[..tail.floor_char_boundary(100)];
        let name = near.split_once(closer).map_or("", |parts| parts.0);
        let is_tag = name
            .trim_start_matches('/')
            .starts_with(|c: char| c.is_ascii_alphabetic());
        let character =
            || entities::character(&format!("#{name}")).or_else(|| entities::character(name));
        rest = tail;
        match (mark, is_tag) {
            ("<", true) => shown.extend(name.starts_with("br").then_some('\n')),
            ("#", _) if !shown.ends_with('&') && character().is_some() => shown.extend(character()),
            _ => {
                shown += mark;
                continue;
            }
        }
        rest = &tail[name.len() + 1..];
    }
    entities::decode(&(shown + rest)).into_owned()
}
