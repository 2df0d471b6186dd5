//! Any string made into printable lines of a known size.

#[cfg(any(feature = "png", feature = "pdf"))]
pub(crate) mod art;
#[cfg(feature = "system-fonts")]
pub(crate) mod fallback;
pub(crate) mod font;
mod math;
pub(crate) mod outline;
mod paragraph;
#[cfg(feature = "system-fonts")]
pub(crate) mod typeset;

use std::fmt::Write;

pub(crate) use paragraph::{ASCENT, LEADING, Paragraph, Run};

/// `text` with line ends as `\n`, tabs as spaces, and escapes for characters that XML forbids or
/// that would change how their neighbours are shown.
pub(crate) fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    let mut characters = text.chars().peekable();
    while let Some(c) = characters.next() {
        match c {
            '\r' if characters.peek() == Some(&'\n') => {}
            '\r' | '\n' | '\u{2028}' | '\u{2029}' => shown.push('\n'),
            '\t' => shown.push(' '),
            '\u{202A}'..='\u{202E}'
            | '\u{2066}'..='\u{2069}'
            | '\u{FEFF}'
            | '\u{FFFE}'
            | '\u{FFFF}' => {
                _ = write!(shown, "\\u{:04X}", u32::from(c));
            }
            _ if c.is_control() => _ = write!(shown, "\\x{:02X}", u32::from(c)),
            _ => shown.push(c),
        }
    }
    shown
}

/// A label as it is mentioned in a sentence: printable, on one line, and short.
pub(crate) fn one_line(text: &str) -> String {
    const MOST_CHARACTERS: usize = 60;
    let text = printable(text).replace('\n', " ");
    match text.char_indices().nth(MOST_CHARACTERS) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_characters_become_escapes() {
        assert_eq!(
            printable("a\0\x1b\u{85}\u{202E}\u{FFFF}\tb"),
            r"a\x00\x1B\x85\u202E\uFFFF b"
        );
    }
}
