//! From the values of an attribute to colours and sizes.

use std::{cmp::Reverse, collections::BTreeMap};

use super::{Colour, Key, Legend, Sample, hex};

/// The first seven are Okabe and Ito's. All show on both themes.
const CATEGORIES: [u32; 20] = [
    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0xf0e442, 0x7b4fc9, 0x8c5a2b,
    0x9ccc3c, 0xc2185b, 0x00c2c7, 0xffb3a0, 0x556b2f, 0xb9a6f5, 0x3f51e0, 0xa8e6c0, 0xe040fb,
    0xc9b27c, 0x2f6f73,
];
const OTHERS: Colour = hex(0x9aa0a6);
/// Viridis at five even steps: it keeps its order in grey and for colour-blind readers.
const RAMP: [u32; 5] = [0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725];
const RAMP_STEPS: u32 = 32;
/// Whole numbers with no more values than this are taken for the names of groups.
const MOST_NUMBERED_GROUPS: usize = 12;

/// What a scale applies to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Part {
    /// The `fill` and `size` of a [`VertexStyle`](super::VertexStyle).
    Vertices,
    /// The `colour` and `width` of an [`EdgeStyle`](super::EdgeStyle).
    Edges,
}

impl Part {
    fn sample(self, colour: Option<Colour>, size: Option<f64>) -> Sample {
        match self {
            Self::Vertices => Sample::Dot(colour, size),
            Self::Edges => Sample::Line(colour, size),
        }
    }
}

/// A colour for each value of an attribute.
///
/// Numbers go on a ramp, unless they are at most 12 different whole ones. Anything else is a
/// category: the 20 commonest get a colour each, and the rest share grey.
///
/// ```
/// use outer_rac_render::{ColourScale, Part, Style, VertexStyle};
///
/// let clubs = ["chess", "go", "chess"];
/// let scale = ColourScale::new(Part::Vertices, clubs);
/// let mut style = Style::default();
/// for (vertex, club) in (0..).zip(clubs) {
///     let mut look = VertexStyle::default();
///     look.fill = scale.colour(club);
///     style.set_vertex(vertex, look);
/// }
/// style.add_legend(scale.legend("club"));
/// assert_ne!(scale.colour("chess"), scale.colour("go"));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct ColourScale {
    part: Part,
    colours: Colours,
}

#[derive(Clone, Debug, PartialEq)]
enum Colours {
    /// The values with a colour of their own, in order, and how many have none.
    Categories(Vec<String>, usize),
    Ramp(Span),
}

impl ColourScale {
    /// The scale for these values, one for each vertex or edge that has one. Blanks are ignored.
    pub fn new(part: Part, values: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut counts: BTreeMap<String, usize> = BTreeMap::new();
        for value in values {
            *counts.entry(value.as_ref().trim().into()).or_default() += 1;
        }
        counts.remove("");
        let known = counts.keys().filter(|value| !is_missing_number(value));
        let numbers: Vec<f64> = known
            .map(|value| number(value))
            .collect::<Option<_>>()
            .unwrap_or_default();
        let are_groups =
            numbers.len() <= MOST_NUMBERED_GROUPS && numbers.iter().all(|x| x.fract() == 0.0);
        let colours = match Span::of(numbers) {
            Some(span) if !are_groups && span.low < span.high => Colours::Ramp(span),
            _ => {
                let mut named: Vec<String> = counts.keys().cloned().collect();
                named.sort_by_key(|value| Reverse(counts[value]));
                named.truncate(CATEGORIES.len());
                let rank = |value: &str| number(value).unwrap_or(f64::INFINITY);
                named.sort_by(|a, b| rank(a).total_cmp(&rank(b)).then(a.cmp(b)));
                let others = counts.len() - named.len();
                Colours::Categories(named, others)
            }
        };
        Self { part, colours }
    }

    /// The colour of a value; none for a blank, or for what is not a number on a ramp.
    pub fn colour(&self, value: &str) -> Option<Colour> {
        match (&self.colours, value.trim()) {
            (_, "") => None,
            (Colours::Ramp(span), value) => number(value).map(|x| ramp(span.share(x))),
            (Colours::Categories(named, _), value) => {
                let index = named.iter().position(|name| name == value);
                Some(index.map_or(OTHERS, |index| hex(CATEGORIES[index])))
            }
        }
    }

    /// The legend, for [`Style::add_legend`](super::Style::add_legend).
    pub fn legend(&self, title: &str) -> Legend {
        let key = match &self.colours {
            Colours::Categories(named, others) => {
                let rows = CATEGORIES.map(hex).into_iter().zip(named.iter().cloned());
                let rest = (*others > 0).then(|| (OTHERS, format!("{others} more")));
                let row = |(colour, text)| (self.part.sample(Some(colour), None), text);
                Key::Rows(rows.chain(rest).map(row).collect())
            }
            Colours::Ramp(span) => {
                let step = |i| ramp(f64::from(i) / f64::from(RAMP_STEPS - 1));
                Key::Ramp(
                    (0..RAMP_STEPS).rev().map(step).collect(),
                    [span.high, span.middle(), span.low]
                        .map(|x| span.short(x))
                        .into(),
                )
            }
        };
        let title = title.into();
        Legend { title, key }
    }
}

/// A size for each value of a numeric attribute: the area of a vertex, or the width of an edge,
/// grows evenly from the least value to the greatest.
#[derive(Clone, Debug, PartialEq)]
pub struct SizeScale {
    part: Part,
    span: Span,
    whole: bool,
}

impl SizeScale {
    /// The scale for those of the values that are numbers; none if there are none.
    pub fn new(part: Part, values: impl IntoIterator<Item = impl AsRef<str>>) -> Option<Self> {
        let numbers = values.into_iter().filter_map(|v| number(v.as_ref()));
        let numbers: Vec<f64> = numbers.collect();
        let whole = numbers.iter().all(|x| x.fract() == 0.0);
        Span::of(numbers).map(|span| Self { part, span, whole })
    }

    /// The factor for a value, if it is a number.
    pub fn size(&self, value: &str) -> Option<f64> {
        number(value).map(|x| self.factor(x))
    }

    fn factor(&self, value: f64) -> f64 {
        let share = self.span.share(value);
        match self.part {
            Part::Vertices => (0.5 + 8.5 * share).sqrt(),
            Part::Edges => 0.7 + 4.3 * share,
        }
    }

    /// The legend, for [`Style::add_legend`](super::Style::add_legend).
    pub fn legend(&self, title: &str) -> Legend {
        let middle = match self.whole {
            true => self.span.middle().round(),
            false => self.span.middle(),
        };
        let mut values = vec![self.span.high, middle, self.span.low];
        values.dedup();
        let row = |x| {
            (
                self.part.sample(None, Some(self.factor(x))),
                self.span.short(x),
            )
        };
        Legend {
            title: title.into(),
            key: Key::Rows(values.into_iter().map(row).collect()),
        }
    }
}

/// The least and the greatest of some finite numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Span {
    low: f64,
    high: f64,
}

impl Span {
    fn of(numbers: Vec<f64>) -> Option<Self> {
        let high = numbers.iter().copied().reduce(f64::max)?;
        let low = numbers.into_iter().fold(high, f64::min);
        Some(Self { low, high })
    }

    fn middle(self) -> f64 {
        self.low.midpoint(self.high)
    }

    /// A value to about a thousandth of the span, but a whole number in full while it is short.
    fn short(self, value: f64) -> String {
        let finer = libm::log10(value.abs() / (self.high - self.low));
        let decimals = 3 + finer.clamp(0.0, 12.0) as usize;
        let rounded: f64 = format!("{value:.decimals$e}").parse().unwrap_or(value);
        match value.abs() {
            size if size < 1e12 && value.fract() == 0.0 => (value + 0.0).to_string(),
            size if (1e-4..1e12).contains(&size) => rounded.to_string(),
            _ => format!("{rounded:e}"),
        }
    }

    fn share(self, value: f64) -> f64 {
        // Halves, since the difference of two finite numbers may overflow.
        let share = (value / 2.0 - self.low / 2.0) / (self.high / 2.0 - self.low / 2.0);
        if share.is_nan() {
            0.2
        } else {
            share.clamp(0.0, 1.0)
        }
    }
}

fn number(value: &str) -> Option<f64> {
    value.trim().parse().ok().filter(|x: &f64| x.is_finite())
}

/// How tables mark a gap in a column of numbers.
fn is_missing_number(value: &str) -> bool {
    let marks = ["na", "n/a", "nan", "null", "inf", "-inf"];
    marks.iter().any(|mark| value.eq_ignore_ascii_case(mark))
}

fn ramp(share: f64) -> Colour {
    let along = share * (RAMP.len() - 1) as f64;
    let below = (along as usize).min(RAMP.len() - 2);
    hex(RAMP[below + 1]).tint(hex(RAMP[below]), along - below as f64)
}
