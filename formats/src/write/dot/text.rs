//! Names, values and labels in DOT's quotes.

/// Graphviz writes a byte-order mark without quotes, and then skips it as it reads.
pub(super) fn is_unspellable(c: char) -> bool {
    c.is_control() && !matches!(c, '\n' | '\t') || c == '\u{feff}'
}

/// `text` as near as a quoted string can hold it. A backslash cannot be escaped, and one that is
/// left over from the pairs would swallow a quote or a line break after it.
pub(super) fn nearest(text: &str) -> String {
    let (mut held, mut is_unpaired) = (String::new(), false);
    for c in text.chars() {
        held.extend((is_unpaired && matches!(c, '"' | '\n')).then_some('\\'));
        held.push(if is_unspellable(c) { ' ' } else { c });
        is_unpaired = c == '\\' && !is_unpaired;
    }
    held.extend(is_unpaired.then_some('\\'));
    held
}

pub(super) fn can_hold(text: &str) -> bool {
    !text.contains(|c| c == '\\' || is_unspellable(c)) || nearest(text) == text
}

/// A label that shows `text` as it is.
pub(super) fn label(text: &str, is_record: bool) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '\n' => escaped.push_str("\\n"),
            '&' => escaped.push_str("&amp;"),
            '\\' => escaped.push_str("\\\\"),
            '{' | '}' | '<' | '>' | '|' if is_record => escaped.extend(['\\', c]),
            _ if is_unspellable(c) => escaped.push(' '),
            _ => escaped.push(c),
        }
    }
    string(&escaped)
}

/// An attribute's name, in quotes only if it needs them.
pub(super) fn name(text: &str) -> String {
    let keywords = ["node", "edge", "graph", "digraph", "subgraph", "strict"];
    let is_bare = text.starts_with(|c: char| c.is_ascii_alphabetic())
        && text
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && !keywords.iter().any(|word| text.eq_ignore_ascii_case(word));
    if is_bare { text.into() } else { string(text) }
}

/// `text` in quotes, in joined pieces if it is long: Graphviz refuses a string over 16 KB.
pub(super) fn string(text: &str) -> String {
    const PIECE: usize = 4000;
    if text.len() <= PIECE && text.bytes().all(|byte| byte != b'"') {
        return ["\"", text, "\""].concat();
    }
    let (mut quoted, mut length, mut in_escape) = (String::from('"'), 0, false);
    for c in text.chars() {
        if length >= PIECE && !in_escape {
            quoted.push_str("\" + \"");
            length = 0;
        }
        quoted.extend((c == '"').then_some('\\').into_iter().chain([c]));
        in_escape = c == '\\' && !in_escape;
        length += c.len_utf8();
    }
    quoted + "\""
}
