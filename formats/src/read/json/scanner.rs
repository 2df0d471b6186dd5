//! A pull parser for JSON (RFC 8259).
//!
//! Unlike general JSON libraries it hands over numbers as typed, knows the offset of every
//! value, and accepts the `NaN` and `Infinity` that Python writes into networkx's files.

use std::borrow::Cow;

use crate::{
    ReadError,
    advice::or_another_format,
    error::{Result, malformed, quoted, within},
    limits,
};

/// A position in JSON text. Copies are cheap, and serve to come back to a value.
#[derive(Clone, Copy)]
pub(crate) struct Scanner<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub fn at(text: &'a str, at: usize) -> Self {
        Self { text, at }
    }

    /// The first byte of the next token.
    #[inline]
    pub fn peek(&mut self) -> Option<u8> {
        loop {
            match self.text.as_bytes().get(self.at) {
                Some(b' ' | b'\n' | b'\t') => self.at += 1,
                byte => return byte.copied(),
            }
        }
    }

    /// The offset of the next token.
    #[inline]
    pub fn offset(&mut self) -> usize {
        self.peek();
        self.at
    }

    #[inline]
    fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.at += usize::from(found);
        found
    }

    #[inline]
    fn expect(&mut self, byte: u8, what: &str) -> Result<()> {
        if self.eat(byte) {
            Ok(())
        } else {
            Err(self.expected(what))
        }
    }

    #[cold]
    pub fn expected(&mut self, what: &str) -> ReadError {
        let at = self.offset();
        let Some(found) = self.text[at..].chars().next() else {
            let message = format!("the JSON ends where {what} should follow");
            return malformed(at, message, "check that the file is whole");
        };
        let message = format!("expected {what}, found {}", quoted(&found.to_string()));
        malformed(at, message, or_another_format("correct the JSON"))
    }

    /// Calls `field` with each key of an object. It must consume the value.
    #[inline]
    pub fn object(&mut self, mut field: impl FnMut(&mut Self, &str) -> Result<()>) -> Result<()> {
        self.expect(b'{', "an object")?;
        if self.eat(b'}') {
            return Ok(());
        }
        loop {
            let key = self.key()?;
            field(self, &key)?;
            if !self.eat(b',') {
                return self.expect(b'}', "a comma or }");
            }
        }
    }

    /// Calls `item` at each item of an array. It must consume the item.
    #[inline]
    pub fn array(&mut self, mut item: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        self.expect(b'[', "an array")?;
        if self.eat(b']') {
            return Ok(());
        }
        loop {
            item(self)?;
            if !self.eat(b',') {
                return self.expect(b']', "a comma or ]");
            }
        }
    }

    #[inline(always)]
    fn key(&mut self) -> Result<Cow<'a, str>> {
        let key = self.string()?;
        self.expect(b':', "a colon")?;
        Ok(key)
    }

    /// Checks and passes over one value, and returns a scanner at its start.
    pub fn skip(&mut self) -> Result<Self> {
        self.peek();
        let start = *self;
        let mut closers = Vec::new();
        loop {
            if let Some(opener @ (b'{' | b'[')) = self.peek() {
                within(
                    closers.len() + 1,
                    limits::NESTING,
                    "nested brackets",
                    self.at,
                )?;
                let closer = if opener == b'{' { b'}' } else { b']' };
                self.at += 1;
                if !self.eat(closer) {
                    closers.push(closer);
                    if closer == b'}' {
                        self.key()?;
                    }
                    continue;
                }
            } else {
                self.scalar()?;
            }
            loop {
                let Some(&closer) = closers.last() else {
                    return Ok(start);
                };
                if self.eat(b',') {
                    if closer == b'}' {
                        self.key()?;
                    }
                    break;
                }
                self.expect(closer, "a comma or a closing bracket")?;
                closers.pop();
            }
        }
    }

    /// The text of the next value, as it stands.
    pub fn raw(&mut self) -> Result<&'a str> {
        let start = self.skip()?.at;
        Ok(&self.text[start..self.at])
    }

    /// Takes the next token if it is a bracket, a comma or a colon.
    pub fn mark(&mut self) -> Option<u8> {
        let mark = self.peek().filter(|byte| b"{}[],:".contains(byte))?;
        self.at += 1;
        Some(mark)
    }

    /// A string's content, or the text of a number, `true`, `false` or `null`.
    #[inline(always)]
    pub fn scalar(&mut self) -> Result<Cow<'a, str>> {
        if self.peek() == Some(b'"') {
            return self.string();
        }
        let rest = &self.text[self.at..];
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || b"+-.".contains(byte);
        let word = &rest[..digits + rest.bytes().skip(digits).take_while(in_word).count()];
        let is_integer = digits > 0 && digits == word.len();
        if !is_integer && !is_literal(word) {
            return Err(self.expected("a string or a number"));
        }
        self.at += word.len();
        Ok(word.into())
    }

    #[inline(always)]
    fn string(&mut self) -> Result<Cow<'a, str>> {
        self.expect(b'"', "a string in double quotes")?;
        let plain = self.unescaped_run();
        if self.text.as_bytes().get(self.at) == Some(&b'"') {
            self.at += 1;
            return Ok(plain.into());
        }
        self.escaped_string(plain).map(Cow::Owned)
    }

    #[inline]
    fn unescaped_run(&mut self) -> &'a str {
        let rest = &self.text[self.at..];
        let length = rest
            .bytes()
            .position(|byte| matches!(byte, b'"' | b'\\' | b'\n'));
        let run = &rest[..length.unwrap_or(rest.len())];
        self.at += run.len();
        run
    }

    #[cold]
    fn escaped_string(&mut self, plain: &str) -> Result<String> {
        let start = self.at - plain.len() - 1;
        let mut content = plain.to_owned();
        loop {
            match self.text.as_bytes().get(self.at) {
                Some(b'"') => break self.at += 1,
                Some(b'\\') => {
                    let at = self.at;
                    let remedy = "write a backslash as \\\\, and \\u with four hexadecimal digits";
                    let invalid = || malformed(at, "this escape is not valid JSON", remedy);
                    content.push(self.escape().ok_or_else(invalid)?);
                }
                _ => {
                    let message = "this string is not closed on its line";
                    return Err(malformed(start, message, "add the closing quote"));
                }
            }
            content.push_str(self.unescaped_run());
        }
        Ok(content)
    }

    fn escape(&mut self) -> Option<char> {
        let character = match *self.text.as_bytes().get(self.at + 1)? {
            b'u' => {
                return char::decode_utf16(std::iter::from_fn(|| self.code_unit()))
                    .next()?
                    .ok();
            }
            b'b' => '\u{8}',
            b'f' => '\u{c}',
            b'n' => '\n',
            b'r' => '\r',
            b't' => '\t',
            byte @ (b'"' | b'\\' | b'/') => byte.into(),
            _ => return None,
        };
        self.at += 2;
        Some(character)
    }

    fn code_unit(&mut self) -> Option<u16> {
        let digits = self.text.get(self.at..self.at + 6)?.strip_prefix("\\u")?;
        self.at += 6;
        u16::from_str_radix(digits, 16)
            .ok()
            .filter(|_| !digits.starts_with('+'))
    }
}

fn is_literal(word: &str) -> bool {
    let unsigned = word.strip_prefix('-').unwrap_or(word);
    let digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    if digits(unsigned) || matches!(word, "true" | "false" | "null" | "NaN") {
        return true;
    }
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let exponent = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    unsigned == "Infinity" || mantissa.splitn(2, '.').all(digits) && digits(exponent)
}
