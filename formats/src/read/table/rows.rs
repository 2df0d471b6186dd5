//! Splits an edge list into rows and fields: RFC 4180, with any separator, and comments.

use std::borrow::Cow;

use crate::error::{Result, malformed};

/// The separator that stands for any run of spaces and tabs.
pub(super) const SPACE: u8 = b' ';

/// Starts the comment in which an edge list of ours keeps a vertex without edges.
pub(crate) const ISOLATED: &str = " isolated vertex: ";

/// The comment that heads an edge list of ours. The row after it is an edge, whatever it says.
pub(crate) const OUR_HEADER: &str = " source target";

/// A position in an edge list.
#[derive(Clone, Copy)]
pub(super) struct Rows<'a> {
    pub text: &'a str,
    pub at: usize,
    pub delimiter: u8,
    pub comments: bool,
}

/// One line, or several if a quoted field spans them.
#[derive(Clone, Default)]
pub(crate) struct Row<'a> {
    pub at: usize,
    /// `None` for an empty field, which differs from `""`.
    pub fields: Vec<Option<Cow<'a, str>>>,
    pub comment: Option<&'a str>,
    /// The Python dictionary of attributes with which networkx ends a line.
    pub dictionary: Option<&'a str>,
}

impl Row<'_> {
    #[inline]
    pub fn get(&self, column: usize) -> Option<&str> {
        self.fields.get(column)?.as_deref()
    }

    /// The number of fields up to the last that is not empty.
    pub fn extent(&self) -> usize {
        let last = self.fields.iter().rposition(Option::is_some);
        last.map_or(0, |last| last + 1)
    }

    /// Whether this is the line of dashes under the header of a table in Markdown.
    pub fn is_rule(&self) -> bool {
        let is_dashes =
            |field: &str| field.contains("--") && field.bytes().all(|b| b"-:+".contains(&b));
        self.filled().all(is_dashes)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.fields
            .iter()
            .flatten()
            .map(|field| &**field)
            .filter(|field| !field.is_empty())
    }
}

/// The text of a comment line, after its mark.
#[inline]
pub(crate) fn comment(line: &str) -> Option<&str> {
    line.strip_prefix(['#', '%'])
        .or_else(|| line.strip_prefix("//"))
}

impl<'a> Rows<'a> {
    /// Reads the next line into `row`, and tells whether there was one.
    #[inline(always)]
    pub fn read(&mut self, row: &mut Row<'a>) -> Result<bool> {
        row.fields.clear();
        (row.comment, row.dictionary) = (None, None);
        self.skip_padding();
        row.at = self.at;
        if self.at >= self.text.len() {
            return Ok(false);
        }
        if self.comments && comment(&self.text[self.at..]).is_some() {
            row.comment = comment(self.rest_of_line());
            return Ok(true);
        }
        match self.delimiter {
            SPACE => self.spaced_fields(row)?,
            _ => self.separated_fields(row)?,
        }
        Ok(true)
    }

    #[inline]
    fn byte(&self) -> u8 {
        self.text.as_bytes().get(self.at).copied().unwrap_or(b'\n')
    }

    #[inline]
    fn skip_padding(&mut self) {
        while self.byte() == b' ' || self.byte() == b'\t' && self.delimiter != b'\t' {
            self.at += 1;
        }
    }

    fn skip_line(&mut self) {
        self.rest_of_line();
    }

    pub fn rest_of_line(&mut self) -> &'a str {
        let rest = self.text.get(self.at..).unwrap_or_default();
        let line = &rest[..rest.find('\n').unwrap_or(rest.len())];
        self.at += line.len() + 1;
        line
    }

    #[inline]
    fn until(&mut self, stops: impl Fn(u8) -> bool) -> &'a str {
        let rest = &self.text[self.at..];
        let field = &rest[..rest.bytes().position(stops).unwrap_or(rest.len())];
        self.at += field.len();
        field
    }

    #[inline(always)]
    fn spaced_fields(&mut self, row: &mut Row<'a>) -> Result<()> {
        loop {
            let has_ends = row.fields.len() >= 2;
            let field = match self.byte() {
                b'\n' => break self.at += 1,
                b'{' if has_ends => break row.dictionary = Some(self.rest_of_line()),
                b'#' if self.comments && (has_ends || self.text[self.at..].starts_with("# ")) => {
                    break self.skip_line();
                }
                b'"' => self.quoted()?,
                b'(' => self.enclosed(')'),
                b'\'' => self.enclosed('\''),
                _ => self.word().into(),
            };
            row.fields.push(Some(field));
            self.skip_padding();
        }
        Ok(())
    }

    #[inline]
    fn word(&mut self) -> &'a str {
        // Nearly all bytes pass the first test, which takes one comparison.
        let (rest, mut length) = (&self.text[self.at..], 0);
        loop {
            let tail = &rest.as_bytes()[length..];
            length += tail
                .iter()
                .position(|&byte| byte <= b' ')
                .unwrap_or(tail.len());
            if matches!(
                rest.as_bytes().get(length),
                None | Some(b' ' | b'\t' | b'\n')
            ) {
                self.at += length;
                return &rest[..length];
            }
            length += 1;
        }
    }

    /// A Python tuple such as `(0, 1)`, a name in single quotes, or else a plain word.
    fn enclosed(&mut self, closer: char) -> Cow<'a, str> {
        /// Bounds the search, which would otherwise be quadratic on a line of openers.
        const LONGEST: usize = 200;
        let rest = &self.text[self.at..];
        let line = rest
            .char_indices()
            .take(LONGEST)
            .take_while(|&(_, c)| c != '\n');
        let ends_field = |i: usize| {
            rest.as_bytes()
                .get(i + 1)
                .is_none_or(u8::is_ascii_whitespace)
        };
        let Some((end, _)) = line.skip(1).find(|&(i, c)| c == closer && ends_field(i)) else {
            return self.word().into();
        };
        self.at += end + 1;
        if closer == ')' {
            &rest[..=end]
        } else {
            &rest[1..end]
        }
        .into()
    }

    #[inline]
    fn separated_fields(&mut self, row: &mut Row<'a>) -> Result<()> {
        let delimiter = self.delimiter;
        loop {
            row.fields.push(if self.byte() == b'"' {
                Some(self.quoted_cell()?)
            } else {
                let field = self.until(|byte| byte == delimiter || byte == b'\n').trim();
                (!field.is_empty()).then_some(field.into())
            });
            let last = self.byte() == b'\n';
            self.at += 1;
            if last {
                return Ok(());
            }
            self.skip_padding();
        }
    }

    /// TSV has no rule for quotes, so there a field that breaks CSV's is taken as it stands.
    fn quoted_cell(&mut self) -> Result<Cow<'a, str>> {
        let start = self.at;
        if self.delimiter != b'\t' {
            return self.quoted();
        }
        let plain = self.until(|byte| byte == b'\t' || byte == b'\n').trim();
        let end = std::mem::replace(&mut self.at, start);
        self.quoted().or_else(|error| {
            // With its partner further along the line, the quote belongs to a name with a tab in it.
            let has_partner = || {
                let mut rest = Self { at: end, ..*self };
                rest.rest_of_line().matches('"').count() % 2 == 1
            };
            if plain.matches('"').count() % 2 == 1 && has_partner() {
                return Err(error);
            }
            self.at = end;
            Ok(plain.into())
        })
    }

    /// A field in double quotes, within which a quote is doubled.
    fn quoted(&mut self) -> Result<Cow<'a, str>> {
        let start = self.at;
        let remedy = "put a name that holds a quote in quotes, and double that quote";
        loop {
            let Some(length) = self.text[self.at + 1..].find('"') else {
                return Err(malformed(start, "this quote is never closed", remedy));
            };
            self.at += length + 2;
            if self.byte() != b'"' {
                break;
            }
        }
        let (content, end) = (&self.text[start + 1..self.at - 1], self.at);
        self.skip_padding();
        let spaced = self.delimiter == SPACE && self.at > end;
        if !spaced && self.byte() != self.delimiter && self.byte() != b'\n' {
            return Err(malformed(
                start,
                "text follows this field's closing quote",
                remedy,
            ));
        }
        Ok(match content.contains('"') {
            true => content.replace("\"\"", "\"").into(),
            false => content.into(),
        })
    }
}

/// Whether `field` is a number, with a decimal point or comma.
pub(crate) fn is_number(field: &str) -> bool {
    field.contains(|c: char| c.is_ascii_digit())
        && (field.parse::<f64>().is_ok() || field.replacen(',', ".", 1).parse::<f64>().is_ok())
}
