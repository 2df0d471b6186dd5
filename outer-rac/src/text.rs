//! Words and names as people should see them.

use std::borrow::Cow;

/// The most characters of a name that a sentence shows.
const LONGEST_NAME: usize = 60;

/// Whether a character could move a terminal's cursor, or reorder the text around it.
fn is_unsafe(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text` on one line, with unsafe characters spelled out.
pub fn safe_line(text: &str) -> Cow<'_, str> {
    spell_out(text, is_unsafe)
}

/// `text` with unsafe characters spelled out, but its lines and tabs kept.
pub fn safe_lines(text: &str) -> Cow<'_, str> {
    spell_out(text, |c| is_unsafe(c) && !matches!(c, '\n' | '\t'))
}

fn spell_out(text: &str, wanted: impl Fn(char) -> bool) -> Cow<'_, str> {
    if !text.contains(&wanted) {
        return text.into();
    }
    let mut safe = String::new();
    for c in text.chars() {
        if wanted(c) {
            safe.extend(c.escape_default());
        } else {
            safe.push(c);
        }
    }
    safe.into()
}

/// A vertex's name for a sentence: quoted if it could pass for none or for several.
pub fn mention(name: &str) -> String {
    let shown = match name.char_indices().nth(LONGEST_NAME) {
        Some((cut, _)) => format!("{}…", &name[..cut]),
        None => name.to_owned(),
    };
    let splits = |c: char| c.is_whitespace() || is_unsafe(c) || matches!(c, ',' | '"' | '–');
    if shown.is_empty() || shown.contains(splits) {
        format!("\"{}\"", safe_line(&shown.replace('"', "\\\"")))
    } else {
        shown
    }
}

/// `1 graph`, `5,935 graphs`.
pub fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    let count = count.try_into().unwrap_or(u64::MAX);
    match (count, noun.strip_suffix("vertex")) {
        (1, _) => format!("1 {noun}"),
        (_, Some(kind)) => format!("{} {kind}vertices", grouped(count)),
        (_, None) => format!("{} {noun}s", grouped(count)),
    }
}

/// `11,716,571`.
pub fn grouped(count: u64) -> String {
    let mut digits = count.to_string();
    for place in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(place, ',');
    }
    digits
}

/// An I/O error without the `(os error N)` that means nothing to most users.
pub fn os_words(error: &std::io::Error) -> String {
    let text = error.to_string();
    let words = text.split(" (os error").next().unwrap_or_default();
    words.to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_quoted_only_where_they_must_be() {
        assert_eq!(mention("東京_1"), "東京_1");
        assert_eq!(mention(""), r#""""#);
        assert_eq!(mention("New York"), r#""New York""#);
        assert_eq!(mention("a\u{1b}[2J\n\u{202e}"), r#""a\u{1b}[2J\n\u{202e}""#);
        assert_eq!(mention(&"é".repeat(99)), "é".repeat(60) + "…");
    }

    #[test]
    fn nouns_agree_with_their_count() {
        assert_eq!(counted(1, "cut vertex"), "1 cut vertex");
        assert_eq!(counted(0, "cut vertex"), "0 cut vertices");
        assert_eq!(counted(5935, "graph"), "5,935 graphs");
        assert_eq!(grouped(999), "999");
        assert_eq!(grouped(111_716_571), "111,716,571");
    }
}
