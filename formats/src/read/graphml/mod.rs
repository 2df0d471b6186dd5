//! GraphML, after the specification at <http://graphml.graphdrawing.org>.
//!
//! Each graph directly under the root is one result, and every node in it, at any depth, is a
//! vertex.

mod node;
pub(crate) mod xml;

use foldhash::HashMap;

use self::{
    node::{Field, Fields},
    xml::{Piece, Tag, Xml},
};
use super::Context;
use crate::{
    Graph,
    error::{Result, malformed, quoted, unsupported},
    model::Builder,
};

/// What an open element is to us.
#[derive(Clone, Copy)]
enum Scope {
    Root,
    /// The declaration of a key for nodes.
    Key(Field),
    Graph {
        directed: bool,
    },
    Node(u32),
    Edge,
    Hyperedge,
    /// Text for a field of the open node, or else for its default.
    Text {
        field: Field,
        is_default: bool,
    },
    /// Anything below a node's `<data>`, where yEd keeps its graphics.
    NodeData,
    EdgeData,
    Other,
}

struct Parser<'a, 'g> {
    context: &'a Context<'a>,
    graphs: &'g mut Vec<Result<Graph>>,
    builder: Option<Builder<'a>>,
    /// The open elements and their offsets.
    scopes: Vec<(Scope, usize)>,
    keys: HashMap<String, Option<Field>>,
    defaults: Fields,
    /// The fields of the open nodes.
    nodes: Vec<Fields>,
    endpoints: Vec<String>,
    text: String,
    /// Whether `text` began on a line of its own, so that the space around it is indentation.
    indented: bool,
}

pub(super) fn read(context: &Context<'_>, graphs: &mut Vec<Result<Graph>>) -> Result<()> {
    let mut parser = Parser {
        context,
        graphs,
        builder: None,
        scopes: Vec::new(),
        keys: HashMap::default(),
        defaults: Fields::default(),
        nodes: Vec::new(),
        endpoints: Vec::new(),
        text: String::new(),
        indented: false,
    };
    let mut xml = Xml::new(context.text);
    while let Some(piece) = xml.next()? {
        let collecting = matches!(parser.scopes.last(), Some((Scope::Text { .. }, _)));
        match piece {
            Piece::Start(tag) => {
                let scope = parser.start(&tag)?;
                parser.scopes.push((scope, tag.at));
            }
            Piece::Text(text) if collecting => {
                parser.indented |= parser.text.is_empty() && text.starts_with('\n');
                parser.text.push_str(&text);
            }
            Piece::Literal(text) if collecting => parser.text.push_str(&text),
            Piece::End => parser.end()?,
            Piece::Text(_) | Piece::Literal(_) => {}
        }
    }
    if graphs.is_empty() {
        let remedy = "put the nodes and edges in <graphml><graph>, or name the format with --from";
        return Err(malformed(0, "the input has no <graph>", remedy));
    }
    Ok(())
}

impl Parser<'_, '_> {
    fn start(&mut self, tag: &Tag<'_>) -> Result<Scope> {
        let Some(&(parent, _)) = self.scopes.last() else {
            return root(tag);
        };
        Ok(match (parent, tag.name()) {
            (Scope::NodeData, _) => self.graphics(tag)?,
            (Scope::EdgeData, name) => {
                if let (Some(builder), "Point" | "Bend") = (&mut self.builder, name) {
                    builder.note_bends();
                }
                Scope::EdgeData
            }
            (Scope::Other | Scope::Text { .. }, _) => Scope::Other,
            _ if !tag.is_native => Scope::Other,
            (Scope::Root | Scope::Graph { .. }, "key") => self.key(tag)?,
            (Scope::Key(field), "default") => Scope::Text {
                field,
                is_default: true,
            },
            (Scope::Root | Scope::Node(_) | Scope::Edge | Scope::Hyperedge, "graph") => {
                self.builder
                    .get_or_insert_with(|| Builder::new(self.context, tag.at));
                let [default] = tag.attributes(["edgedefault"])?;
                Scope::Graph {
                    directed: default.as_deref() == Some("directed"),
                }
            }
            (Scope::Graph { directed }, "node" | "edge" | "hyperedge") => {
                self.member(tag, directed)?
            }
            (Scope::Hyperedge, "endpoint") => {
                let [node] = tag.attributes(["node"])?;
                self.endpoints.push(node.unwrap_or_default().into());
                Scope::Other
            }
            (Scope::Node(_), "data") => {
                let [key] = tag.attributes(["key"])?;
                let key = key.unwrap_or_default();
                let field = self
                    .keys
                    .get(&*key)
                    .copied()
                    .unwrap_or_else(|| Field::of_key(&key));
                field.map_or(Scope::NodeData, |field| Scope::Text {
                    field,
                    is_default: false,
                })
            }
            (Scope::Edge, "data") => Scope::EdgeData,
            (_, "locator") => {
                let message = "this part of the graph lies in another file, which is not opened";
                return Err(unsupported(tag.at, message, "put its content in this file"));
            }
            (_, name @ ("graph" | "node" | "edge")) => {
                let remedy = "put nodes and edges directly in a <graph>, and close each";
                return Err(malformed(
                    tag.at,
                    format!("<{name}> cannot stand here"),
                    remedy,
                ));
            }
            _ => Scope::Other,
        })
    }

    fn key(&mut self, tag: &Tag<'_>) -> Result<Scope> {
        let [id, domain, name] = tag.attributes(["id", "for", "attr.name"])?;
        let (Some(id), None | Some("node" | "all")) = (id, domain.as_deref()) else {
            return Ok(Scope::Other);
        };
        let field = Field::of_key(name.as_ref().unwrap_or(&id));
        self.keys.insert(id.into(), field);
        Ok(field.map_or(Scope::Other, Scope::Key))
    }

    /// A node, edge or hyperedge of a graph.
    fn member(&mut self, tag: &Tag<'_>, directed_by_default: bool) -> Result<Scope> {
        let attributes = tag.attributes(["id", "source", "target", "directed"])?;
        match (tag.name(), attributes, &mut self.builder) {
            ("node", [Some(id), ..], Some(builder)) => {
                self.nodes.push(Fields::default());
                builder.declare(&id, tag.at).map(Scope::Node)
            }
            ("edge", [_, Some(source), Some(target), directed], Some(builder)) => {
                let directed = directed.map_or(directed_by_default, |d| d == "true" || d == "1");
                builder.count_directions(directed.into());
                builder
                    .edge_by_ids([&source, &target], tag.at)
                    .map(|()| Scope::Edge)
            }
            ("node", ..) => Err(malformed(tag.at, "this node has no id", "give it one")),
            ("edge", ..) => Err(malformed(
                tag.at,
                "this edge lacks an end",
                "give it a source and a target",
            )),
            _ => Ok(Scope::Hyperedge),
        }
    }

    /// An element of yEd's or yEd Live's node graphics.
    fn graphics(&mut self, tag: &Tag<'_>) -> Result<Scope> {
        let Some(node) = self.nodes.last_mut() else {
            return Ok(Scope::Other);
        };
        let (field, positions) = (Field::ShownLabel, self.context.options.positions);
        match tag.name() {
            "NodeLabel" | "Label.Text" => {
                return Ok(Scope::Text {
                    field,
                    is_default: false,
                });
            }
            "Label" => {
                let [text] = tag.attributes(["Text"])?;
                node.set(field, text.unwrap_or_default().into(), tag.at);
            }
            "Geometry" if positions => node.set_box(tag, ["x", "y", "width", "height"])?,
            "RectD" if positions => node.set_box(tag, ["X", "Y", "Width", "Height"])?,
            _ => {}
        }
        Ok(Scope::NodeData)
    }

    fn end(&mut self) -> Result<()> {
        let Some((scope, at)) = self.scopes.pop() else {
            return Ok(());
        };
        match (scope, &mut self.builder) {
            (Scope::Text { field, is_default }, _) => self.store_text(field, is_default, at),
            (Scope::Node(vertex), Some(builder)) => {
                self.context.spend(self.defaults.bytes(), at)?;
                let node = self.nodes.pop().unwrap_or_default();
                node.apply(&self.defaults, builder, vertex, at)?;
            }
            (Scope::Hyperedge, Some(builder)) => match &std::mem::take(&mut self.endpoints)[..] {
                [a, b] => builder.edge_by_ids([a, b], at)?,
                _ => {
                    let remedy = "replace it by edges, for example to a new vertex";
                    return Err(unsupported(
                        at,
                        "this hyperedge does not have two ends",
                        remedy,
                    ));
                }
            },
            (Scope::Graph { .. }, builder) if self.scopes.len() == 1 => {
                let hint = "give every node data for keys named x and y";
                let graph = builder
                    .take()
                    .map(|builder| builder.finish(hint))
                    .transpose()?;
                self.graphs.extend(graph.map(Ok));
            }
            _ => {}
        }
        Ok(())
    }

    fn store_text(&mut self, field: Field, is_default: bool, at: usize) {
        let mut text = std::mem::take(&mut self.text);
        if std::mem::take(&mut self.indented) || field == Field::ShownLabel {
            text = text.trim().to_owned();
        }
        match self.nodes.last_mut() {
            Some(node) if !is_default => node.set(field, text, at),
            _ => self.defaults.set(field, text, at),
        }
    }
}

fn root(tag: &Tag<'_>) -> Result<Scope> {
    if tag.name() == "graphml" {
        return Ok(Scope::Root);
    }
    let message = format!("the XML's root is {}, not \"graphml\"", quoted(tag.name()));
    Err(unsupported(tag.at, message, "export the graph as GraphML"))
}
