//! How JSON refers to a node.

use std::borrow::Cow;

use super::Scanner;
use crate::error::{Result, malformed};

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
    pub(super) fn read_end(scanner: &mut Scanner<'a>) -> Result<Self> {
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
