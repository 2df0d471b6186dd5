//! Finds names that look alike and are probably one.

use foldhash::HashMap;
use unicode_normalization::{UnicodeNormalization, char::decompose_compatible, is_nfc};

use super::Interner;
use crate::error::quoted;

fn is_odd_space(c: char) -> bool {
    matches!(
        c,
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{205f}' | '\u{3000}'
    )
}

/// The soft hyphen, the space and the joiner without width, and the marks of direction.
fn is_invisible(c: char) -> bool {
    matches!(
        c,
        '\u{ad}' | '\u{200b}' | '\u{2060}' | '\u{200e}' | '\u{200f}'
    )
}

fn is_width_form(c: char) -> bool {
    matches!(c, '\u{ff01}'..='\u{ffee}')
}

/// The usual spelling of `name` and what sets the two apart, if they differ. This is less than
/// NFKC, which would also take `x²` for `x2`.
fn usual_spelling(name: &str) -> Option<(String, &'static str)> {
    let difference = match name {
        _ if name.is_ascii() => return None,
        _ if name.contains(is_odd_space) => "a no-break or other unusual space",
        _ if name.contains(is_invisible) => "an invisible character",
        _ if name.contains(is_width_form) => "full-width or half-width forms",
        _ if !is_nfc(name) => "how accents are encoded",
        _ => return None,
    };
    let mut usual = String::new();
    for c in name.chars().filter(|&c| !is_invisible(c)) {
        match is_odd_space(c) || is_width_form(c) {
            true => decompose_compatible(c, |part| usual.push(part)),
            false => usual.push(c),
        }
    }
    Some((usual.trim_matches(' ').nfc().collect(), difference))
}

/// A note on the first such pair, which counts the others.
pub(super) fn note(interner: &Interner) -> Option<String> {
    let names = &interner.names;
    if names.is_ascii() {
        return None;
    }
    let mut unusual = HashMap::default();
    let mut pairs = (0..names.len() as u32).filter_map(|vertex| {
        let (usual, difference) = usual_spelling(names.get(vertex))?;
        let twin = interner.find(&usual);
        let twin = twin.unwrap_or_else(|| *unusual.entry(usual).or_insert(vertex));
        (twin != vertex).then_some((twin, vertex, difference))
    });
    let (twin, vertex, difference) = pairs.next()?;
    let others = match pairs.count() {
        0 => String::new(),
        1 => ", as was 1 more such pair".into(),
        more => format!(", as were {more} more such pairs"),
    };
    Some(format!(
        "{} and {} differ only in {difference}, but were read as two vertices{others}",
        quoted(names.get(twin)),
        quoted(names.get(vertex))
    ))
}
