//! From attributes to the look of each vertex and link.

use foldhash::HashMap;

use super::{
    Colour, Dash, Label, LinkLook, Script, Shape, VertexLook,
    vocabulary::{self, Entry, OF_BOTH, OF_GRAPHS, OF_LINKS, OF_VERTICES, Role, folded},
};
use crate::{
    Attributes, Graph, Link, Value,
    error::quoted,
    model::{Details, Dialect, Table},
    read::dot::label::{self, SUBSCRIPT, SUPERSCRIPT},
};

/// Graphviz's fill for a node that names no colour.
const LIGHT_GREY: Colour = Colour([0xd3; 3]);

/// The attributes of a table that have a role, the preferred ones first.
type Roles<'a> = Vec<(Role, &'a str)>;

/// A vertex or a link.
#[derive(Clone, Copy)]
struct Owner<'a, 'r> {
    attributes: Attributes<'a>,
    roles: &'r [(Role, &'a str)],
}

impl<'a> Owner<'a, '_> {
    fn named(self, role: Role) -> Option<(&'a str, Value<'a>)> {
        let names = self.roles.iter().filter(|entry| entry.0 == role);
        let mut values = names.filter_map(|&(_, name)| Some((name, self.attributes.get(name)?)));
        values.find(|(_, value)| !value.text().is_empty())
    }

    fn get(self, role: Role) -> Option<Value<'a>> {
        self.named(role).map(|(_, value)| value)
    }

    fn word(self, role: Role) -> Option<String> {
        self.get(role).map(|value| folded(value.text()))
    }
}

/// What the words of a `style` say.
#[derive(Default)]
struct Style {
    dash: Dash,
    width: Option<f64>,
    filled: bool,
    rounded: bool,
    invisible: bool,
}

/// Reads values, and remembers those that it cannot use.
struct Interpreter {
    is_dot: bool,
    colours: HashMap<(String, bool), Option<Colour>>,
    /// Each kind of thing, with the first example of it.
    unshown: Vec<(&'static str, Option<String>)>,
}

pub(super) struct Resolver<'a> {
    graph: &'a Graph,
    of_vertices: Roles<'a>,
    of_links: Roles<'a>,
    /// yEd and Cytoscape call every edge directed, and give the arrowheads as graphics.
    arrows_are_graphics: bool,
    interpreter: Interpreter,
}

impl<'a> Resolver<'a> {
    pub fn new(graph: &'a Graph, details: &'a Details) -> Self {
        let mut interpreter = Interpreter {
            is_dot: details.dialect == Dialect::Dot,
            colours: HashMap::default(),
            unshown: Vec::from_iter(details.passed_over.iter().map(|&what| (what, None))),
        };
        let of_vertices = interpreter.roles(&details.of_vertices, &[OF_VERTICES, OF_BOTH]);
        let of_links = interpreter.roles(&details.of_links, &[OF_LINKS, OF_BOTH]);
        if interpreter.is_dot {
            interpreter.roles(&details.of_graph, &[OF_GRAPHS]);
        }
        let is_graphic = |&(role, name): &(Role, &str)| {
            matches!(role, Role::Head | Role::Tail) && name.contains('.')
        };
        Self {
            graph,
            arrows_are_graphics: of_links.iter().any(is_graphic),
            of_vertices,
            of_links,
            interpreter,
        }
    }

    pub fn vertex(&mut self, vertex: u32) -> VertexLook {
        let (attributes, roles) = (self.graph.vertex_attributes(vertex), &self.of_vertices);
        let (owner, interpreter) = (Owner { attributes, roles }, &mut self.interpreter);
        let style = interpreter.style(owner);
        if style.invisible {
            interpreter.skip("hiding of nodes", None);
        }
        let rings = owner.get(Role::Rings).and_then(|value| value.number());
        let shape = match interpreter.shape(owner) {
            None | Some(Shape::Circle | Shape::Ellipse) if rings >= Some(2.0) => {
                Some(Shape::DoubleCircle)
            }
            Some(Shape::Box | Shape::Square) if style.rounded => Some(Shape::RoundedBox),
            shape => shape,
        };
        let [fill, stroke, colour] =
            [Role::Fill, Role::Stroke, Role::Colour].map(|role| interpreter.colour(owner, role));
        let is_hollow = interpreter.is_dot && !style.filled && shape != Some(Shape::Point);
        let (fill, colour) = match owner.named(Role::Fill) {
            None | Some(("fillcolor", _)) if is_hollow => (channels(owner), stroke.or(colour)),
            Some(_) => (fill, stroke.or(colour)),
            None if style.filled => (colour.or(Some(LIGHT_GREY)), colour),
            _ => (colour.or_else(|| channels(owner)), stroke),
        };
        let shown = self.graph.display_name(vertex);
        let is_current = attributes.get("label").is_some_and(|l| l.text() == shown);
        VertexLook {
            shape,
            fill,
            colour,
            width: interpreter.width(owner).or(style.width),
            dash: style.dash,
            label: scripts(attributes, "label", &self.graph.id(vertex)).filter(|_| is_current),
            label_colour: interpreter.colour(owner, Role::LabelColour),
        }
    }

    pub fn link(&mut self, index: u32, link: Link) -> LinkLook {
        let (attributes, roles) = (self.graph.link_attributes(index), &self.of_links);
        let (owner, interpreter) = (Owner { attributes, roles }, &mut self.interpreter);
        let style = interpreter.style(owner);
        let given = owner.word(Role::Direction);
        let given = given.and_then(|word| vocabulary::arrows(&word));
        let by_graphics = self.arrows_are_graphics && given.is_none();
        let [tail, head] = given.unwrap_or([false, link.directed]);
        let [tail, head] = [(Role::Tail, tail), (Role::Head, head)].map(|(role, is_due)| {
            let (is_there, is_plain) = match owner.word(role) {
                Some(word) if is_due || by_graphics => vocabulary::arrowhead(&word),
                _ => (is_due && !by_graphics, true),
            };
            if !is_plain {
                interpreter.skip("kinds of arrowhead", None);
            }
            is_there && !style.invisible
        });
        let label = owner.named(Role::Label).map(|(name, value)| {
            let plain = || vec![(value.text().into(), Script::Normal)];
            scripts(attributes, name, "").unwrap_or_else(plain)
        });
        let colour = interpreter.colour(owner, Role::Colour);
        LinkLook {
            link: index,
            ends: link.ends,
            head,
            tail,
            colour: colour.or_else(|| channels(owner)),
            width: interpreter.width(owner).or(style.width),
            dash: style.dash,
            label: label.unwrap_or_default(),
            label_colour: interpreter.colour(owner, Role::LabelColour),
        }
    }

    pub fn unshown(self) -> Vec<String> {
        let phrase = |(what, example): (&str, Option<String>)| match example {
            Some(example) => format!("{what} such as {example}"),
            None => what.into(),
        };
        self.interpreter.unshown.into_iter().map(phrase).collect()
    }
}

impl Interpreter {
    fn roles<'a>(&mut self, table: &'a Table, vocabularies: &[&[Entry]]) -> Roles<'a> {
        let columns: Vec<_> = table.columns().map(|(n, _)| (n, folded(n))).collect();
        let mut roles = Vec::new();
        for &(role, names) in vocabularies.iter().copied().flatten() {
            for known in names.split(' ') {
                let found = columns.iter().filter(|column| column.1 == known);
                roles.extend(found.map(|column| (role, column.0)));
            }
        }
        for (role, _) in &roles {
            if let Role::Unshown(what) = role {
                self.skip(what, None);
            }
        }
        roles
    }

    fn skip(&mut self, what: &'static str, example: Option<&str>) {
        if self.unshown.iter().all(|earlier| earlier.0 != what) {
            self.unshown.push((what, example.map(quoted)));
        }
    }

    fn colour(&mut self, owner: Owner<'_, '_>, role: Role) -> Option<Colour> {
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

    fn shape(&mut self, owner: Owner<'_, '_>) -> Option<Shape> {
        let value = owner.get(Role::Shape)?;
        let shape = vocabulary::shape(&folded(value.text()));
        if shape.is_none_or(|(_, is_same)| !is_same) {
            self.skip("shapes", Some(value.text()));
        }
        shape.map(|(shape, _)| shape)
    }

    fn width(&mut self, owner: Owner<'_, '_>) -> Option<f64> {
        let value = owner.get(Role::Width)?;
        let digits = value.text().trim_end_matches("px").trim_end_matches("pt");
        let width = Value::from(digits).number().filter(|&width| width > 0.0);
        if width.is_none() {
            self.skip("line widths", Some(value.text()));
        }
        width
    }

    fn style(&mut self, owner: Owner<'_, '_>) -> Style {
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

fn channels(owner: Owner<'_, '_>) -> Option<Colour> {
    let channel = |index| owner.get(Role::Channel(index))?.text().parse().ok();
    Some(Colour([channel(0)?, channel(1)?, channel(2)?]))
}

/// The stretches of an HTML-like label, if some are subscripts or superscripts.
fn scripts(attributes: Attributes<'_>, name: &str, node: &str) -> Option<Label> {
    let markup = attributes.spelling(name).filter(|s| s.is_html)?;
    let stretches = label::stretches(markup.text, node).into_iter();
    let label = Label::from_iter(stretches.map(|(text, mark)| match mark {
        SUBSCRIPT => (text, Script::Sub),
        SUPERSCRIPT => (text, Script::Super),
        _ => (text, Script::Normal),
    }));
    let has_scripts = label.iter().any(|stretch| stretch.1 != Script::Normal);
    has_scripts.then_some(label)
}
