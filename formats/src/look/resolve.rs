//! From attributes to the look of each vertex and link.

use super::{
    Colour, Label, LinkLook, Script, Shape, VertexLook,
    values::{Interpreter, Owner, Roles, roles},
    vocabulary::{self, OF_BOTH, OF_GRAPHS, OF_LINKS, OF_VERTICES, Role},
};
use crate::{
    Attributes, Graph, Link,
    model::Details,
    read::dot::label::{self, SUBSCRIPT, SUPERSCRIPT},
};

/// Graphviz's fill for a node that names no colour.
const LIGHT_GREY: Colour = Colour([0xd3; 3]);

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
        let mut interpreter = Interpreter::new(details);
        let of_vertices = roles(&details.of_vertices, &[OF_VERTICES, OF_BOTH]);
        let of_links = roles(&details.of_links, &[OF_LINKS, OF_BOTH]);
        if interpreter.is_dot {
            let (attributes, roles) = (graph.attributes(), &roles(&details.of_graph, &[OF_GRAPHS]));
            interpreter.pass_over(Owner { attributes, roles });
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
        interpreter.pass_over(owner);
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
        interpreter.pass_over(owner);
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
        self.interpreter.unshown()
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
