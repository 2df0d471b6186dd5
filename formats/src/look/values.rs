//! Finds the attribute that plays a role, and reads its value.

use foldhash::HashMap;

use super::{
    Colour, Dash, Shape,
    vocabulary::{self, Entry, Role, folded},
};
use crate::{
    Attributes, Value,
    error::quoted,
    model::{Details, Dialect, Table},
};

/// The attributes of a table that have a role, the preferred ones first.
pub(super) type Roles<'a> = Vec<(Role, &'a str)>;

pub(super) fn roles<'a>(table: &'a Table, vocabularies: &[&[Entry]]) -> Roles<'a> {
    let columns: Vec<_> = table.columns().map(|(n, _)| (n, folded(n))).collect();
    let mut roles = Vec::new();
    for &(role, names) in vocabularies.iter().copied().flatten() {
        for known in names.split(' ') {
            let found = columns.iter().filter(|column| column.1 == known);
            roles.extend(found.map(|column| (role, column.0)));
        }
    }
    roles
}

/// A vertex, a link or the graph.
#[derive(Clone, Copy)]
pub(super) struct Owner<'a, 'r> {
    pub attributes: Attributes<'a>,
    pub roles: &'r [(Role, &'a str)],
}

impl<'a> Owner<'a, '_> {
    pub fn named(self, role: Role) -> Option<(&'a str, Value<'a>)> {
        let names = self.roles.iter().filter(|entry| entry.0 == role);
        let mut values = names.filter_map(|&(_, name)| Some((name, self.attributes.get(name)?)));
        values.find(|(_, value)| !value.text().is_empty())
    }

    pub fn get(self, role: Role) -> Option<Value<'a>> {
        self.named(role).map(|(_, value)| value)
    }

    pub fn word(self, role: Role) -> Option<String> {
        self.get(role).map(|value| folded(value.text()))
    }
}

/// What the words of a `style` say.
#[derive(Default)]
pub(super) struct Style {
    pub dash: Dash,
    pub width: Option<f64>,
    pub filled: bool,
    pub rounded: bool,
    pub invisible: bool,
}

/// Reads values, and remembers those that it cannot use.
pub(super) struct Interpreter {
    pub is_dot: bool,
    colours: HashMap<(String, bool), Option<Colour>>,
    /// Each kind of thing, with the first example of it.
    unshown: Vec<(&'static str, Option<String>)>,
}

impl Interpreter {
    pub fn new(details: &Details) -> Self {
        Self {
            is_dot: details.dialect == Dialect::Dot,
            colours: HashMap::default(),
            unshown: Vec::from_iter(details.passed_over.iter().map(|&what| (what, None))),
        }
    }

    pub fn unshown(self) -> Vec<String> {
        let phrase = |(what, example): (&str, Option<String>)| match example {
            Some(example) => format!("{what} such as {example}"),
            None => what.into(),
        };
        self.unshown.into_iter().map(phrase).collect()
    }

    /// Remembers what `owner` asks for in vain.
    pub fn pass_over(&mut self, owner: Owner<'_, '_>) {
        for &(role, _) in owner.roles {
            if let Role::Unshown(what) = role
                && !self.has_skipped(what)
                && owner.get(role).is_some()
            {
                self.skip(what, None);
            }
        }
    }

    fn has_skipped(&self, what: &str) -> bool {
        self.unshown.iter().any(|earlier| earlier.0 == what)
    }

    pub fn skip(&mut self, what: &'static str, example: Option<&str>) {
        if !self.has_skipped(what) {
            self.unshown.push((what, example.map(quoted)));
        }
    }

    pub fn colour(&mut self, owner: Owner<'_, '_>, role: Role) -> Option<Colour> {
        let value = owner.get(role)?;
        let prefers_x11 = self.is_dot && owner.word(Role::Scheme).is_none_or(|s| s != "svg");
        let key = (value.text().to_owned(), prefers_x11);
        if let Some(&known) = self.colours.get(&key) {
            return known;
        }
        // Graphviz lists the colours of stripes and gradients as `red;0.3:blue`.
        let first = value.text().split([':', ';']).next().unwrap_or_default();
        let colour = Colour::parse(first, prefers_x11).unwrap_or_else(|_| {
            self.skip("colours", Some(value.text()));
            None
        });
        if colour.is_some() && value.text().contains(':') {
            self.skip("stripes and gradients", None);
        }
        self.colours.insert(key, colour);
        colour
    }

    pub fn shape(&mut self, owner: Owner<'_, '_>) -> Option<Shape> {
        let value = owner.get(Role::Shape)?;
        let shape = vocabulary::shape(&folded(value.text()));
        if shape.is_none_or(|(_, is_same)| !is_same) {
            self.skip("shapes", Some(value.text()));
        }
        shape.map(|(shape, _)| shape)
    }

    pub fn width(&mut self, owner: Owner<'_, '_>) -> Option<f64> {
        let value = owner.get(Role::Width)?;
        let digits = value.text().trim_end_matches("px").trim_end_matches("pt");
        let width = Value::from(digits).number().filter(|&width| width > 0.0);
        if width.is_none() {
            self.skip("line widths", Some(value.text()));
        }
        width
    }

    pub fn style(&mut self, owner: Owner<'_, '_>) -> Style {
        let (mut style, value) = (Style::default(), owner.get(Role::Style));
        let text = value.as_ref().map_or("", Value::text);
        let mut words = text.split([',', ' ', '(', ')']).filter(|w| !w.is_empty());
        while let Some(word) = words.next() {
            let plain = folded(word);
            style.invisible |= plain.starts_with("invis");
            match (&*plain, word) {
                ("filled", _) => style.filled = true,
                ("rounded", _) => style.rounded = true,
                ("bold", _) => style.width = Some(2.0),
                ("setlinewidth", _) => {
                    let width = words.next().and_then(|word| Value::from(word).number());
                    style.width = width.filter(|&width| width > 0.0);
                }
                // As matplotlib spells them.
                (_, "-") => style.dash = Dash::Solid,
                (_, "--" | "-.") => style.dash = Dash::Dashed,
                (_, ":") => style.dash = Dash::Dotted,
                _ => match vocabulary::dash(&plain) {
                    Some(dash) => style.dash = dash,
                    None => self.skip("styles", Some(word)),
                },
            }
        }
        style
    }
}
