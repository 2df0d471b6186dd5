//! The value of an attribute.

use std::{
    borrow::Cow,
    fmt,
    io::{self, Write},
};

use crate::spelling::write_json_string;

/// What a [`Value`] holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ValueKind {
    /// Text, in which no character has a special meaning.
    Text,
    /// An integer of any size.
    Integer,
    /// A number as JSON spells it, or `NaN`, `Infinity` or `-Infinity`.
    Real,
    /// `true` or `false`.
    Boolean,
    /// A list or a mapping, as JSON text.
    Nested,
}

impl ValueKind {
    /// The narrowest kind that holds the values of both.
    pub(super) fn widened(self, other: Self) -> Self {
        match (self, other) {
            _ if self == other => self,
            (Self::Integer, Self::Real) | (Self::Real, Self::Integer) => Self::Real,
            _ => Self::Text,
        }
    }
}

/// The value of an attribute. Numbers keep the digits with which they were typed.
///
/// ```
/// use outer_rac_formats::{Value, ValueKind};
///
/// assert_eq!(Value::from(2.0).text(), "2.0");
/// assert_eq!(Value::from("7").kind(), ValueKind::Text);
/// assert_eq!(Value::from("7").number(), Some(7.0));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Value<'a> {
    pub(super) text: Cow<'a, str>,
    /// `None` until the other values of the attribute show what it is; see [`Value::guess`].
    pub(super) kind: Option<ValueKind>,
}

impl<'a> Value<'a> {
    /// The value as text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The value as text, without a copy.
    pub fn into_text(self) -> Cow<'a, str> {
        self.text
    }

    /// The type that the file gives it.
    pub fn kind(&self) -> ValueKind {
        self.kind.unwrap_or(ValueKind::Text)
    }

    /// The nearest float, if the value is a finite number or text that spells one.
    pub fn number(&self) -> Option<f64> {
        let number: f64 = self.text.trim().parse().ok()?;
        number.is_finite().then_some(number)
    }

    /// A list of values.
    pub fn list<'i>(items: impl IntoIterator<Item = &'i Value<'i>>) -> Self {
        let mut json = vec![b'['];
        for item in items {
            json.extend((json.len() > 1).then_some(b','));
            _ = item.write_json(&mut json);
        }
        json.push(b']');
        Self::of(
            ValueKind::Nested,
            String::from_utf8_lossy(&json).into_owned(),
        )
    }

    /// Whether this is `NaN` or infinite, which few formats have a number for.
    pub(crate) fn is_beyond_numbers(&self) -> bool {
        self.kind() == ValueKind::Real && !self.text.ends_with(|c: char| c.is_ascii_digit())
    }

    pub(crate) fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        match self.kind() == ValueKind::Text || self.is_beyond_numbers() {
            true => write_json_string(out, &self.text),
            false => out.write_all(self.text.as_bytes()),
        }
    }

    /// A value from a format without types. It is a number if all values of its attribute are,
    /// so that `12` stays text beside `007`. An empty one is no value.
    pub(crate) fn guess(text: impl Into<Cow<'a, str>>) -> Self {
        Self {
            text: text.into(),
            kind: None,
        }
    }

    /// A value whose type has a name of GraphML or GEXF. What does not fit the type is text.
    pub(crate) fn declared(text: &'a str, kind: &str) -> Self {
        let word = text.trim();
        let is = |names: [&str; 2]| names.iter().any(|name| word.eq_ignore_ascii_case(name));
        match kind {
            "boolean" if is(["true", "1"]) => true.into(),
            "boolean" if is(["false", "0"]) => false.into(),
            "int" | "integer" | "long" | "short" | "byte" => Self::numeral(word),
            "float" | "double" => match Self::numeral(word) {
                number if number.kind() == ValueKind::Text => number,
                number => Self::of(ValueKind::Real, number.text),
            },
            _ => text.into(),
        }
    }

    /// A number in any usual spelling, such as `+7`, `.5` or `INF`, or else text.
    pub fn numeral(word: &'a str) -> Self {
        match (kind_of_number(word), word.parse::<i128>(), word.parse()) {
            (Some(kind), ..) => Self::of(kind, word),
            (_, Ok(integer), _) => Self::of(ValueKind::Integer, integer.to_string()),
            (_, _, Ok::<f64, _>(real)) => real.into(),
            _ => word.into(),
        }
    }

    /// `text` must be spelt as `kind` says.
    pub(crate) fn of(kind: ValueKind, text: impl Into<Cow<'a, str>>) -> Self {
        Self {
            text: text.into(),
            kind: Some(kind),
        }
    }
}

/// Whether `text` is an integer or a real as JSON spells them.
pub(super) fn kind_of_number(text: &str) -> Option<ValueKind> {
    let digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    let exponent = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    let is_padded = whole.len() > 1 && whole.starts_with('0');
    let kind = match whole == unsigned {
        true => ValueKind::Integer,
        false => ValueKind::Real,
    };
    (digits(whole) && digits(fraction) && digits(exponent) && !is_padded).then_some(kind)
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

impl<'a> From<Cow<'a, str>> for Value<'a> {
    fn from(text: Cow<'a, str>) -> Self {
        Self::of(ValueKind::Text, text)
    }
}

impl<'a> From<&'a str> for Value<'a> {
    fn from(text: &'a str) -> Self {
        Self::of(ValueKind::Text, text)
    }
}

impl From<String> for Value<'_> {
    fn from(text: String) -> Self {
        Self::of(ValueKind::Text, text)
    }
}

impl From<i64> for Value<'_> {
    fn from(integer: i64) -> Self {
        Self::of(ValueKind::Integer, integer.to_string())
    }
}

impl From<f64> for Value<'_> {
    fn from(real: f64) -> Self {
        let text = format!("{real:?}").replace("inf", "Infinity");
        Self::of(ValueKind::Real, text)
    }
}

impl From<bool> for Value<'_> {
    fn from(truth: bool) -> Self {
        Self::of(ValueKind::Boolean, if truth { "true" } else { "false" })
    }
}
