//! Gephi's GEXF, versions 1.1 to 1.3. Every node, at any depth and at any time, is a vertex.

use foldhash::HashMap;

use super::{
    Context,
    graphml::xml::{Piece, Tag, Xml},
};
use crate::{
    Graph, Value,
    error::{Result, malformed, quoted, unsupported},
    model::{Builder, Exact},
};

/// What an open element is to us.
#[derive(Clone, Copy, PartialEq)]
enum Scope {
    Node(u32),
    Edge,
    /// The declarations for edges, or else for nodes.
    Declarations {
        of_edges: bool,
    },
    Default,
    /// Anything else, whose children belong to its owner.
    Other,
}

struct Declaration {
    title: String,
    kind: String,
    of_edges: bool,
    default: String,
}

struct Parser<'a> {
    context: &'a Context<'a>,
    builder: Builder<'a>,
    has_graph: bool,
    default_type: String,
    declarations: Vec<Declaration>,
    /// The places in `declarations`, by id, for nodes and for edges.
    places: [HashMap<String, usize>; 2],
    with_default: Vec<usize>,
}

pub(crate) fn is_the_root(text: &str) -> bool {
    let mut xml = Xml::new(text);
    let mut pieces = std::iter::from_fn(|| xml.next().ok()?);
    let root = pieces.find(|piece| matches!(piece, Piece::Start(_)));
    matches!(root, Some(Piece::Start(tag)) if tag.name() == "gexf")
}

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let mut parser = Parser {
        context,
        builder: Builder::new(context, 0),
        has_graph: false,
        default_type: String::new(),
        declarations: Vec::new(),
        places: Default::default(),
        with_default: Vec::new(),
    };
    // Each open element has the scope of the nearest one that matters.
    let (mut xml, mut scopes, mut root_at) = (Xml::new(context.text), Vec::new(), 0);
    while let Some(piece) = xml.next()? {
        match (piece, scopes.last()) {
            (Piece::Start(tag), None) if tag.name() != "gexf" => {
                let message = format!("the XML's root is {}, not \"gexf\"", quoted(tag.name()));
                return Err(unsupported(
                    tag.at,
                    message,
                    "export the graph as GEXF or GraphML",
                ));
            }
            (Piece::Start(tag), None) => {
                root_at = tag.at;
                scopes.push(Scope::Other);
            }
            (Piece::Start(tag), Some(&owner)) => scopes.push(parser.start(&tag, owner)?),
            (Piece::End, _) => drop(scopes.pop()),
            (Piece::Text(text) | Piece::Literal(text), Some(Scope::Default)) => {
                if let Some(declaration) = parser.declarations.last_mut() {
                    declaration.default += &text;
                }
            }
            _ => {}
        }
    }
    if !parser.has_graph {
        let message = "the \"gexf\" element holds no graph";
        return Err(unsupported(root_at, message, "export the graph again"));
    }
    parser
        .builder
        .finish("give each node a <viz:position> with x and y")
}

impl Parser<'_> {
    fn start(&mut self, tag: &Tag<'_>, owner: Scope) -> Result<Scope> {
        match (tag.name(), owner) {
            ("graph", _) if self.has_graph => {
                let remedy = "give each graph a file of its own";
                return Err(malformed(
                    tag.at,
                    "GEXF holds one graph, and this is a second",
                    remedy,
                ));
            }
            ("graph", _) => {
                let [kind, mode] = tag.attributes(["defaultedgetype", "mode"])?;
                (self.has_graph, self.default_type) = (true, kind.unwrap_or_default().into());
                if mode.is_some_and(|mode| mode == "dynamic") {
                    self.builder
                        .note("the graph changes over time; all its states were merged");
                }
            }
            ("attributes", _) => {
                let [class] = tag.attributes(["class"])?;
                let of_edges = class.is_some_and(|class| class == "edge");
                return Ok(Scope::Declarations { of_edges });
            }
            ("attribute", Scope::Declarations { of_edges }) => self.declare(tag, of_edges)?,
            ("default", Scope::Declarations { .. }) => {
                self.with_default
                    .extend(self.declarations.len().checked_sub(1));
                return Ok(Scope::Default);
            }
            ("node", _) => return self.node(tag, owner),
            ("edge", _) => return self.edge(tag),
            ("position", Scope::Node(vertex)) if self.builder.wants_positions() => {
                if let [Some(x), Some(y)] = tag.attributes(["x", "y"])? {
                    let point = [Exact::parse(&x, tag.at)?, Exact::parse(&y, tag.at)?];
                    self.builder.position(vertex, point, tag.at)?;
                }
            }
            (_, Scope::Node(_) | Scope::Edge) if self.builder.keeps_attributes() => {
                self.detail(tag, owner)?;
            }
            _ => {}
        }
        Ok(owner)
    }

    fn declare(&mut self, tag: &Tag<'_>, of_edges: bool) -> Result<()> {
        let [id, title, kind] = tag.attributes(["id", "title", "type"])?;
        let id = id.unwrap_or_default();
        self.places[usize::from(of_edges)].insert(id.to_string(), self.declarations.len());
        self.declarations.push(Declaration {
            title: title.unwrap_or(id).into(),
            kind: kind.unwrap_or_default().into(),
            of_edges,
            default: String::new(),
        });
        Ok(())
    }

    fn node(&mut self, tag: &Tag<'_>, owner: Scope) -> Result<Scope> {
        let [id, label, parent] = tag.attributes(["id", "label", "pid"])?;
        let id = id.ok_or_else(|| malformed(tag.at, "this node has no id", "give it one"))?;
        let vertex = self.builder.declare(&id, tag.at)?;
        if let Some(label) = label {
            self.builder.label(vertex, &label);
        }
        if parent.is_some() || matches!(owner, Scope::Node(_)) {
            self.builder.passed_over("nesting of nodes");
        }
        self.set_defaults(Scope::Node(vertex), tag.at)
    }

    fn edge(&mut self, tag: &Tag<'_>) -> Result<Scope> {
        let names = ["source", "target", "type", "label", "weight", "kind"];
        let [Some(source), Some(target), direction, label, weight, kind] = tag.attributes(names)?
        else {
            let remedy = "give it a source and a target";
            return Err(malformed(tag.at, "this edge lacks an end", remedy));
        };
        self.builder.edge_by_ids([&source, &target], tag.at)?;
        let direction = direction.as_deref().unwrap_or(&self.default_type);
        if matches!(direction, "directed" | "mutual") {
            self.builder.direct_last();
        }
        if direction == "mutual" {
            self.builder.edge_attribute("dir", "both".into());
        }
        self.set_defaults(Scope::Edge, tag.at)?;
        for (name, value, kind) in [
            ("label", label, ""),
            ("weight", weight, "double"),
            ("kind", kind, ""),
        ] {
            if let Some(value) = value.filter(|value| !value.is_empty()) {
                self.builder
                    .edge_attribute(name, Value::declared(&value, kind));
            }
        }
        Ok(Scope::Edge)
    }

    fn set_defaults(&mut self, owner: Scope, at: usize) -> Result<Scope> {
        if self.builder.keeps_attributes() {
            for declared in self
                .with_default
                .iter()
                .map(|&place| &self.declarations[place])
            {
                self.context
                    .spend(8 + declared.title.len() + declared.default.len(), at)?;
                if declared.of_edges == (owner == Scope::Edge) {
                    let value = Value::declared(declared.default.trim(), &declared.kind);
                    set(&mut self.builder, owner, &declared.title, value);
                }
            }
        }
        Ok(owner)
    }

    /// An attribute's value, or an element of the `viz` module.
    fn detail(&mut self, tag: &Tag<'_>, owner: Scope) -> Result<()> {
        let [value, key, id, hex, r, g, b] =
            tag.attributes(["value", "for", "id", "hex", "r", "g", "b"])?;
        let (builder, value) = (&mut self.builder, value.unwrap_or_default());
        match tag.name() {
            "attvalue" => {
                let key = key.or(id).unwrap_or_default();
                let place = self.places[usize::from(owner == Scope::Edge)].get(&*key);
                match place.map(|&place| &self.declarations[place]) {
                    Some(known) => {
                        self.context.spend(known.title.len() / 16, tag.at)?;
                        set(
                            builder,
                            owner,
                            &known.title,
                            Value::declared(&value, &known.kind),
                        );
                    }
                    None => set(builder, owner, &key, Value::guess(value)),
                }
            }
            "color" => {
                let channels = [r, g, b].map(|channel| channel?.trim().parse::<u8>().ok());
                let colour = match channels {
                    [Some(r), Some(g), Some(b)] => Some(format!("#{r:02x}{g:02x}{b:02x}").into()),
                    _ => hex,
                };
                let name = if owner == Scope::Edge {
                    "color"
                } else {
                    "fill"
                };
                colour
                    .into_iter()
                    .for_each(|colour| set(builder, owner, name, colour.into()));
            }
            "shape" if owner == Scope::Edge => set(builder, owner, "style", value.into()),
            "shape" => set(builder, owner, "shape", value.into()),
            name @ ("size" | "thickness") => {
                set(builder, owner, name, Value::declared(&value, "double"))
            }
            "spell" | "slice" => builder.passed_over("times"),
            _ => {}
        }
        Ok(())
    }
}

fn set(builder: &mut Builder<'_>, owner: Scope, name: &str, value: Value<'_>) {
    match owner {
        Scope::Node(vertex) => builder.vertex_attribute(vertex, name, value),
        _ => builder.edge_attribute(name, value),
    }
}
