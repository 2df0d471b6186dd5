//! Any string made into printable lines of a known size.

#[cfg(feature = "system-fonts")]
pub(crate) mod fallback;
pub(crate) mod font;

use std::fmt::Write;

use crate::geometry::Point;

/// From one baseline to the next, in ems.
pub(crate) const LEADING: f64 = 1.2;
/// From the top of a paragraph to its first baseline, in ems. Digits sit in the middle.
pub(crate) const ASCENT: f64 = 0.85;

const LABEL_WIDTH: f64 = 13.0;
const LABEL_LINES: usize = 8;
/// A word stays whole up to this many times the width of its paragraph.
const OVERHANG: f64 = 1.5;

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

/// Printable lines without space at their ends.
#[derive(Clone, Debug, Default)]
pub(crate) struct Paragraph {
    pub lines: Vec<String>,
    /// Of the longest line, in ems.
    width: f64,
    pub shortened: bool,
}

impl Paragraph {
    pub fn label(text: &str) -> Self {
        Self::wrapped(text, LABEL_WIDTH, LABEL_WIDTH * OVERHANG, LABEL_LINES)
    }

    /// No line is wider than `width` ems.
    pub fn caption(text: &str, width: f64) -> Self {
        Self::wrapped(text, width, width, usize::MAX)
    }

    fn wrapped(text: &str, width: f64, word_width: f64, most_lines: usize) -> Self {
        let text = printable(text);
        let mut rest = text.trim();
        let mut lines = Vec::new();
        while !rest.is_empty() && lines.len() < most_lines {
            let (line, after) = rest.split_at(line_end(rest, width, word_width));
            lines.push(line.trim().to_owned());
            rest = after.trim_start_matches(' ');
            rest = rest.strip_prefix('\n').unwrap_or(rest);
        }
        let shortened = !rest.is_empty();
        if let Some(last) = lines.last_mut().filter(|_| shortened) {
            last.push('…');
        }
        let width = lines
            .iter()
            .map(|line| font::width(line))
            .fold(0.0, f64::max);
        Self {
            lines,
            width,
            shortened,
        }
    }

    pub fn size(&self, font_size: f64) -> Point {
        let height = 1.0 + LEADING * self.lines.len().saturating_sub(1) as f64;
        Point::new(self.width, height) * font_size
    }
}

/// The length in bytes of the first line. Breaks at a space, else after punctuation, else anywhere.
fn line_end(text: &str, width: f64, word_width: f64) -> usize {
    let (mut used, mut space, mut joint) = (0.0, None, None);
    for (at, c) in text.char_indices() {
        match c {
            '\n' => return at,
            ' ' if at > 0 => space = Some(at),
            _ => {}
        }
        // The floor bounds the length of a line of combining marks.
        used += font::advance(c).max(0.1);
        match space {
            Some(space) if used > width => return space,
            None if used > word_width && at > 0 => return joint.unwrap_or(at),
            _ if "/_-.,:;".contains(c) && used > width / 2.0 => joint = Some(at + 1),
            _ => {}
        }
    }
    text.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_break_at_line_ends_then_spaces_then_punctuation() {
        let lines = |text| Paragraph::label(text).lines;
        assert_eq!(lines("a\r\n\rb\n"), ["a", "", "b"]);
        assert_eq!(
            lines("Kansas City International Airport"),
            ["Kansas City International", "Airport"]
        );
        assert_eq!(
            lines("a_name_that_is_rather_long_stays"),
            ["a_name_that_is_rather_long_stays"]
        );
        assert_eq!(
            lines("org.example.product.internal.module.ClassName"),
            ["org.example.product.internal.module.", "ClassName"]
        );
        assert!(lines(" \t\n").is_empty());
    }

    #[test]
    fn endless_labels_are_cut() {
        for c in ["x", "\u{301}", "x\n"] {
            let label = Paragraph::label(&c.repeat(100_000));
            assert!(label.shortened && label.lines.concat().len() < 4_000);
            assert!(label.lines[LABEL_LINES - 1].ends_with('…'));
        }
    }

    #[test]
    fn control_characters_become_escapes() {
        assert_eq!(
            printable("a\0\x1b\u{85}\u{202E}\u{FFFF}\tb"),
            r"a\x00\x1B\x85\u202E\uFFFF b"
        );
    }
}
