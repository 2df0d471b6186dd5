//! What the names of columns say.

use super::rows::Row;

/// Names for an edge's ends that are a header wherever they stand. All names here are in lower
/// case, without spaces or punctuation.
const END_NAMES: [[&str; 2]; 9] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["src", "dest"],
    ["src", "tgt"],
    ["src", "trg"],
    ["source", "destination"],
    ["origin", "destination"],
    ["parent", "child"],
];

/// What may follow both names, as in `FromNodeId` and `ToNodeId`.
const SUFFIXES: [&str; 6] = ["", "id", "node", "nodeid", "name", "vertex"];

/// Names for the ends that could also be those of two vertices.
const LIKELY_END_NAMES: [[&str; 2]; 18] = [
    ["subject", "object"],
    ["subj", "obj"],
    ["head", "tail"],
    ["start", "end"],
    ["origin", "dest"],
    ["sender", "receiver"],
    ["sender", "recipient"],
    ["caller", "callee"],
    ["citing", "cited"],
    ["ego", "alter"],
    ["row", "col"],
    ["row", "column"],
    ["von", "nach"],
    ["quelle", "ziel"],
    ["source", "cible"],
    ["origen", "destino"],
    ["origem", "destino"],
    ["node", "neighbor"],
];

const LETTERS: [[&str; 2]; 5] = [["u", "v"], ["i", "j"], ["s", "t"], ["s", "o"], ["h", "t"]];

/// What a column holds, where its name tells.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// The row's number.
    Index,
    /// The id of an edge, or in a table of nodes that of a node.
    Id,
    Name,
    /// In a table of nodes, another node.
    Parent,
    Neighbours,
    /// A thing that is numbered apart from those that it is joined to.
    Item,
    Attribute,
    Unknown,
}

const ROLES: [(Role, &str); 7] = [
    (
        Role::Index,
        " unnamed0 index idx rowid rownames rownumber no nr",
    ),
    (Role::Id, "id key edge edgeid linkid nodeid suid"),
    (Role::Name, "name label title"),
    (
        Role::Parent,
        "parent parentid manager managerid boss reportsto",
    ),
    (
        Role::Neighbours,
        "neighbors neighbours adjacent adjacency adj targets successors children friends \
         connections links dependencies",
    ),
    (
        Role::Item,
        "item itemid movie movieid product productid book bookid song songid event eventid \
         course courseid paperid groupid tagid artistid",
    ),
    (
        Role::Attribute,
        "weight value type kind relation relationship rel predicate interaction edgetype cost \
         distance length capacity count score rating sign time timestamp date year color colour \
         style width directed description comment lat lon lng latitude longitude size",
    ),
];

pub(super) fn key(field: &str) -> String {
    let letters = field.chars().take(40).filter(|c| c.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}

fn keys(row: &Row<'_>) -> Vec<String> {
    let columns = 0..row.fields.len().min(100);
    columns
        .map(|column| key(row.get(column).unwrap_or_default()))
        .collect()
}

pub(super) fn role(header: &Row<'_>, column: usize) -> Role {
    let key = key(header.get(column).unwrap_or_default());
    let has_key = |(_, names): &&(Role, &str)| names.split(' ').any(|name| name == key);
    ROLES.iter().find(has_key).map_or(Role::Unknown, |r| r.0)
}

/// The columns that `row` calls source and target.
pub(super) fn named_ends(row: &Row<'_>) -> Option<[usize; 2]> {
    row.filled()
        .filter(|name| name.contains(char::is_alphabetic))
        .nth(1)?;
    let keys = keys(row);
    let find = |name: &str, suffix: &str| {
        keys.iter()
            .position(|key| key.strip_prefix(name) == Some(suffix))
    };
    let pair = |[a, b]: [&str; 2], suffix| Some([find(a, suffix)?, find(b, suffix)?]);
    SUFFIXES
        .iter()
        .find_map(|suffix| END_NAMES.iter().find_map(|&names| pair(names, suffix)))
}

/// Columns such as `stop1` and `stop2`, `from_city` and `to_city`, or `head` and `tail`, unless
/// the rows below have such names too.
pub(super) fn paired_ends(row: &Row<'_>, below: &[Row<'_>]) -> Option<[usize; 2]> {
    let keys = keys(row);
    let place = |name: &str| keys.iter().position(|key| key == name);
    let occurs = |test: &dyn Fn(&str) -> bool| {
        (below.iter().flat_map(|row| row.filled().take(100))).any(|field| test(&key(field)))
    };
    let by_words = |(first, name): (usize, &String)| {
        END_NAMES
            .iter()
            .chain(&LIKELY_END_NAMES)
            .find_map(|[a, b]| {
                let before = name.strip_prefix(a).and_then(|r| place(&format!("{b}{r}")));
                let second = before.or_else(|| place(&format!("{}{b}", name.strip_suffix(a)?)))?;
                let recurs = occurs(&|key| key == name || key == keys[second]);
                (!recurs).then_some([first, second])
            })
    };
    let by_stem = |(first, name): (usize, &String)| {
        let (stem, mate) = match name.strip_suffix('1') {
            Some(stem) => (stem, '2'),
            None => (name.strip_suffix('a').filter(|stem| stem.len() > 2)?, 'b'),
        };
        let second = place(&format!("{stem}{mate}"))?;
        let is_word = stem.len() > 2 || matches!(stem, "v" | "x" | "n" | "id");
        let is_word = is_word && stem.chars().all(char::is_alphabetic);
        let is_alike = |key: &str| match key.strip_prefix(stem) {
            Some(rest) => stem.len() > 2 || rest.bytes().all(|byte| byte.is_ascii_digit()),
            None => stem.len() <= 2 && is_numbered_letter(key),
        };
        (is_word && !occurs(&is_alike)).then_some([first, second])
    };
    let by_letters = || {
        let pair = |[a, b]: &[&str; 2]| Some([place(a)?, place(b)?]);
        let is_letter = |key: &str| matches!(key.as_bytes(), [b'a'..=b'z']);
        (LETTERS.iter().find_map(pair)).filter(|_| !occurs(&is_letter))
    };
    let named = || keys.iter().enumerate();
    let found = named()
        .find_map(by_stem)
        .or_else(|| named().find_map(by_words));
    found
        .or_else(by_letters)
        .filter(|[a, b]| a != b && !below.is_empty())
}

/// Whether the two columns are only the first of a series, such as `V1`, `V2` and `V3`, or hold
/// the targets of another.
pub(super) fn starts_a_series(header: &Row<'_>, [first, _]: [usize; 2]) -> bool {
    let keys = keys(header);
    keys[first].strip_suffix('1').is_some_and(|stem| {
        keys.contains(&format!("{stem}3"))
            || first > 0
                && (matches!(stem, "target" | "friend" | "child") || stem.starts_with("neighbo"))
    })
}

/// `V1` or `x12`, as R names columns.
pub(super) fn is_numbered_letter(name: &str) -> bool {
    matches!(name.as_bytes(), [letter, digits @ ..] if letter.is_ascii_alphabetic()
        && !digits.is_empty()
        && digits.iter().all(u8::is_ascii_digit))
}
