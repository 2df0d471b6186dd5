//! GraphML, after the specification at <http://graphml.graphdrawing.org>.
//!
//! Each graph directly under the root is one result, and every node in it, at any depth, is a
//! vertex.

mod data;
mod graphics;
mod keys;
mod node;
pub(crate) mod xml;

use self::{
    data::{Data, Owner, Purpose},
    keys::Domain,
    node::Fields,
    xml::{Piece, Tag, Xml},
};
use super::Context;
use crate::{
    Graph,
    advice::or_another_format,
    error::{Result, malformed, quoted, unsupported},
    model::Builder,
};

/// What an open element is to us.
#[derive(Clone, Copy)]
enum Scope {
    Root,
    /// The declaration of a key, with the purpose of its default.
    Key(Purpose),
    Graph {
        directed: bool,
    },
    Member(Owner),
    Hyperedge,
    Text(Purpose),
    /// An element below a `<data>`, where yEd keeps its graphics.
    Graphics(Owner),
    Other,
}

struct Parser<'a, 'g> {
    context: &'a Context<'a>,
    graphs: &'g mut Vec<Result<Graph>>,
    builder: Option<Builder<'a>>,
    /// The open elements and their offsets.
    scopes: Vec<(Scope, usize)>,
    data: Data,
    endpoints: Vec<String>,
}

pub(super) fn read(context: &Context<'_>, graphs: &mut Vec<Result<Graph>>) -> Result<()> {
    let mut parser = Parser {
        context,
        graphs,
        builder: None,
        scopes: Vec::new(),
        data: Data::default(),
        endpoints: Vec::new(),
    };
    let mut xml = Xml::new(context.text);
    while let Some(piece) = xml.next()? {
        let collecting = matches!(parser.scopes.last(), Some((Scope::Text(_), _)));
        match piece {
            Piece::Start(tag) => {
                let scope = parser.start(&tag)?;
                parser.scopes.push((scope, tag.at));
            }
            Piece::Text(text) if collecting => parser.data.push(&text, false),
            Piece::Literal(text) if collecting => parser.data.push(&text, true),
            Piece::End => parser.end()?,
            Piece::Text(_) | Piece::Literal(_) => {}
        }
    }
    if graphs.is_empty() {
        let remedy = or_another_format("put the nodes and edges in <graphml><graph>");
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
            (Scope::Graphics(owner), _) => self.graphics(tag, owner)?,
            (Scope::Text(Purpose::Value { key, owner }), _) if self.may_be_graphics(key, owner) => {
                self.graphics(tag, owner)?
            }
            (Scope::Other | Scope::Text(_), _) => Scope::Other,
            _ if !tag.is_native => Scope::Other,
            (Scope::Root | Scope::Graph { .. }, "key") => match self.data.keys.declare(tag)? {
                Some((key, for_nodes)) => Scope::Key(Purpose::Default { key, for_nodes }),
                None => Scope::Other,
            },
            (Scope::Key(purpose), "default") => Scope::Text(purpose),
            (Scope::Root | Scope::Member(_) | Scope::Hyperedge, "graph") => {
                match &mut self.builder {
                    Some(builder) => builder.passed_over("groups of nodes"),
                    None => self.builder = Some(Builder::new(self.context, tag.at)),
                }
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
            (Scope::Member(owner), "data") => self.value(tag, owner)?,
            (Scope::Graph { .. }, "data") if self.scopes.len() == 2 => {
                self.value(tag, Owner(Domain::Graph, 0))?
            }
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

    fn value(&mut self, tag: &Tag<'_>, owner: Owner) -> Result<Scope> {
        let [id] = tag.attributes(["key"])?;
        let key = self.data.keys.find(owner.0, &id.unwrap_or_default());
        Ok(Scope::Text(Purpose::Value { key, owner }))
    }

    fn may_be_graphics(&self, key: usize, Owner(domain, _): Owner) -> bool {
        domain == Domain::Edge || domain == Domain::Node && self.data.keys.all[key].field.is_none()
    }

    fn graphics(&mut self, tag: &Tag<'_>, owner: Owner) -> Result<Scope> {
        let Some(builder) = &mut self.builder else {
            return Ok(Scope::Other);
        };
        let purpose = self.data.graphics(tag, owner, builder)?;
        Ok(purpose.map_or(Scope::Graphics(owner), Scope::Text))
    }

    /// A node, edge or hyperedge of a graph.
    fn member(&mut self, tag: &Tag<'_>, directed_by_default: bool) -> Result<Scope> {
        let attributes = tag.attributes(["id", "source", "target", "directed"])?;
        match (tag.name(), attributes, &mut self.builder) {
            ("node", [Some(id), ..], Some(builder)) => {
                self.data.nodes.push(Fields::default());
                let vertex = builder.declare(&id, tag.at)?;
                Ok(Scope::Member(Owner(Domain::Node, vertex)))
            }
            ("edge", [_, Some(source), Some(target), directed], Some(builder)) => {
                let edge = builder.edges().len() as u32;
                builder.edge_by_ids([&source, &target], tag.at)?;
                if directed.map_or(directed_by_default, |d| d == "true" || d == "1") {
                    builder.direct_last();
                }
                if builder.keeps_attributes() {
                    let names = ["id", "sourceport", "targetport"];
                    for (name, value) in names.into_iter().zip(tag.attributes(names)?) {
                        value
                            .into_iter()
                            .for_each(|v| builder.edge_attribute(name, v.into()));
                    }
                }
                Ok(Scope::Member(Owner(Domain::Edge, edge)))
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

    fn end(&mut self) -> Result<()> {
        let Some((scope, at)) = self.scopes.pop() else {
            return Ok(());
        };
        match (scope, &mut self.builder) {
            (Scope::Text(purpose), builder) => self.data.store(purpose, builder.as_mut(), at)?,
            (Scope::Member(Owner(Domain::Node, vertex)), Some(builder)) => {
                self.context.spend(self.data.defaults.bytes(), at)?;
                let node = self.data.nodes.pop().unwrap_or_default();
                node.apply(&self.data.defaults, builder, vertex, at)?;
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
                if let Some(mut builder) = builder.take() {
                    self.data
                        .keys
                        .give_defaults(self.context, &mut builder, at)?;
                    let graph = builder.finish("give every node data for keys named x and y")?;
                    self.graphs.push(Ok(graph));
                }
            }
            _ => {}
        }
        Ok(())
    }
}

fn root(tag: &Tag<'_>) -> Result<Scope> {
    if tag.name() == "graphml" {
        return Ok(Scope::Root);
    }
    let message = format!("the XML's root is {}, not \"graphml\"", quoted(tag.name()));
    Err(unsupported(tag.at, message, "export the graph as GraphML"))
}
