//! What the values in the first rows say about their columns.

use foldhash::HashSet;

use super::rows::{Row, is_number};

const RELATIONS: &str = "to is has knows likes follows friend cites calls uses owns links connects \
    contains depends imports binds activates inhibits regulates interacts pp pd directed undirected";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Empty,
    Whole,
    /// Numbers, some with a fraction.
    Real,
    /// Dates, times, truth values, colours, or numbers with a unit's sign.
    Quality,
    Text,
}

pub(super) fn is_missing(field: &str) -> bool {
    let words = [
        "", "na", "n/a", "nan", "none", "null", "inf", "infinity", "#n/a", "-", "?", ".",
    ];
    words.iter().any(|word| word.eq_ignore_ascii_case(field))
}

/// The value of `7`, `7.0` or `7.00e+00`.
pub(super) fn whole(field: &str) -> Option<i64> {
    field.parse().ok().or_else(|| {
        let value = field.parse::<f64>().ok()?;
        (value.fract() == 0.0 && value.abs() < 1e15).then_some(value as i64)
    })
}

fn kind_of(field: &str) -> Kind {
    let groups = |marks: &[char]| {
        let starts_with_digit = |part: &&str| part.starts_with(|c: char| c.is_ascii_digit());
        field.split(marks).take_while(starts_with_digit).count()
    };
    let is_date = groups(&['-', '/']) >= 3 || groups(&['.']) == 3 || groups(&[':']) >= 2;
    let is_truth = ["true", "false"]
        .iter()
        .any(|t| t.eq_ignore_ascii_case(field));
    let is_colour = field.len() == 7
        && field
            .strip_prefix('#')
            .is_some_and(|hex| u32::from_str_radix(hex, 16).is_ok());
    let bare = || {
        field.replace(
            [
                '%', '$', '€', '£', ',', '\'', ' ', '\u{a0}', '\u{202f}', '−',
            ],
            "",
        )
    };
    match field {
        _ if field.bytes().all(|b| b.is_ascii_digit()) || whole(field).is_some() => Kind::Whole,
        _ if is_number(field) => Kind::Real,
        _ if is_date || is_truth || is_colour || field.starts_with('{') => Kind::Quality,
        _ if !field.starts_with(char::is_alphabetic) && is_number(&bare()) => Kind::Quality,
        _ => Kind::Text,
    }
}

/// The rows below the header.
#[derive(Clone, Copy)]
pub(super) struct Body<'a>(pub &'a [Row<'a>]);

impl<'a> Body<'a> {
    pub fn values(self, column: usize) -> impl Iterator<Item = &'a str> {
        let all = self.0.iter().filter_map(move |row| row.get(column));
        all.filter(|field| !field.is_empty())
    }

    fn pairs(self, [a, b]: [usize; 2]) -> impl Iterator<Item = (&'a str, &'a str)> {
        self.0.iter().filter_map(move |r| r.get(a).zip(r.get(b)))
    }

    pub fn kind(self, column: usize) -> Kind {
        let known = self.values(column).filter(|field| !is_missing(field));
        let widest = known.map(kind_of).max_by_key(|&kind| kind as u8);
        widest.unwrap_or(match self.values(column).next() {
            Some(_) => Kind::Quality,
            None => Kind::Empty,
        })
    }

    /// The most fields that a row fills.
    pub fn width(self) -> usize {
        self.0.iter().map(Row::extent).max().unwrap_or(0)
    }

    pub fn is_ragged(self) -> bool {
        self.0.iter().any(|row| row.extent() != self.0[0].extent())
    }

    pub fn distinct(self, column: usize) -> usize {
        self.values(column).collect::<HashSet<_>>().len()
    }

    pub fn is_unique(self, column: usize) -> bool {
        self.distinct(column) == self.0.len()
    }

    pub fn is_constant(self, column: usize) -> bool {
        self.distinct(column) == 1 && self.values(column).count() >= self.0.len().max(3)
    }

    /// Whether the column's words are those for relations, or spelt as `WORKS_AT` or `rdf:type`
    /// where the first column's are not.
    pub fn is_relation(self, column: usize) -> bool {
        let is_marked = |word: &str| {
            word.contains(['_', ':', '/'])
                || word.len() > 2 && word.bytes().all(|b| b.is_ascii_uppercase())
        };
        let is_usual = |word: &str| {
            RELATIONS
                .split(' ')
                .any(|known| known.eq_ignore_ascii_case(word))
        };
        let stands_out = !self.values(0).any(is_marked);
        // N-Triples end in a full stop.
        let is_predicate = column == 1 && self.0.iter().all(|row| row.get(3) == Some("."));
        is_predicate
            || self
                .values(column)
                .all(|word| is_usual(word) || stands_out && is_marked(word))
    }

    /// Whether the column counts up by one.
    pub fn counts(self, column: usize) -> bool {
        counts_up(self.0.iter().map(|row| row.get(column).unwrap_or_default()))
    }

    pub fn contains(self, name: &str) -> bool {
        self.0.iter().any(|row| row.filled().any(|f| f == name))
    }

    /// Whether some value is in both columns.
    pub fn share(self, [a, b]: [usize; 2]) -> bool {
        let first: HashSet<_> = self.values(a).collect();
        self.values(b).any(|value| first.contains(value))
    }

    pub fn loops(self, columns: [usize; 2]) -> usize {
        self.pairs(columns).filter(|(a, b)| a == b).count()
    }

    /// Whether the columns, as ends, give no loop and no edge twice in the same direction.
    pub fn is_simple(self, columns: [usize; 2]) -> bool {
        let mut seen = HashSet::default();
        (self.pairs(columns)).all(|(a, b)| a != b && seen.insert((a, b)))
    }

    /// Whether each edge starts where the one before it ended, or ends where that started.
    pub fn is_walk(self, [a, b]: [usize; 2]) -> bool {
        let follows = |a, b| self.0.windows(2).all(|two| two[0].get(b) == two[1].get(a));
        follows(a, b) || follows(b, a)
    }

    /// Whether the first two columns make a walk without loops, and the last two do not.
    pub fn starts_with_walk(self, [a, b, c]: [usize; 3]) -> bool {
        self.is_walk([a, b]) && self.loops([a, b]) == 0 && !self.is_walk([b, c])
    }

    pub fn is_sorted(self, columns: [usize; 2]) -> bool {
        self.pairs(columns)
            .is_sorted_by_key(|(a, b)| (whole(a), whole(b)))
    }

    /// Whether these columns hold the numbers from 0 or 1 on, without a gap.
    pub fn is_gapless(self, columns: std::ops::Range<usize>) -> bool {
        let in_row = |row: &'a Row<'a>| {
            columns
                .clone()
                .take(row.extent())
                .filter_map(|c| row.get(c))
        };
        let numbers: Option<Vec<_>> = self.0.iter().flat_map(in_row).map(whole).collect();
        let mut numbers = numbers.unwrap_or_default();
        numbers.sort_unstable();
        numbers.dedup();
        matches!(numbers[..], [first @ (0 | 1), .., last] if last - first == numbers.len() as i64 - 1)
    }
}

pub(super) fn counts_up<'a>(fields: impl Iterator<Item = &'a str>) -> bool {
    let mut next = None;
    fields.map(whole).all(|number| {
        let expected = std::mem::replace(&mut next, number.and_then(|n| n.checked_add(1)));
        number.is_some() && expected.is_none_or(|expected| Some(expected) == number)
    })
}

/// Whether the row is `0,1,2` and so on, as pandas calls the columns that have no names.
pub(super) fn numbers_columns(row: &Row<'_>) -> bool {
    row.get(0) == Some("0") && counts_up(row.filled())
}

pub(super) fn has_no_repeat<'a>(mut fields: impl Iterator<Item = &'a str>) -> bool {
    let mut seen = HashSet::default();
    fields.all(|field| seen.insert(field))
}
