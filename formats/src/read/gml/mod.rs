//! GML, after Michael Himsolt's report, with what igraph, networkx, yEd and Cytoscape add:
//! words as ids, underscores in keys, and comments after a value.

mod items;
mod keep;

use self::{
    items::{Item, Items, Value},
    keep::Pairs,
};
use super::Context;
use crate::{
    Graph,
    advice::or_another_format,
    error::{Result, malformed, within},
    limits,
    model::{Builder, Dialect, Exact},
    spelling,
};

/// Whether `text` opens a `graph` list after a few plain pairs such as `Creator "..."`.
pub(crate) fn starts_a_graph(text: &str) -> bool {
    let mut items = Items::new(text);
    let mut opening = std::iter::from_fn(|| items.next().ok()?).take(50);
    let is_graph = |(item, _)| matches!(item, Item::Open(key) if key.eq_ignore_ascii_case("graph"));
    // `graph [x]` would be a line of an edge list.
    opening.any(is_graph) && (items.at_space() || items.next().is_ok())
}

/// The kinds of list whose content matters.
#[derive(Clone, Copy, PartialEq)]
enum List {
    File,
    Graph,
    Node,
    NodeGraphics,
    NodeLabel,
    Edge,
    EdgeGraphics,
    Route,
    Point,
    /// Any other list in the graph, a node or an edge.
    Attributes,
    Other,
}

/// What the open node or edge has said so far.
#[derive(Default)]
struct Element<'a> {
    id: Option<Value<'a>>,
    true_id: Option<Value<'a>>,
    /// From the most to the least preferred: yEd's shown text, `label`, igraph's `name`.
    labels: [Option<Value<'a>>; 3],
    /// Under `graphics`, where y points down.
    screen: [Option<Value<'a>>; 2],
    /// Plain attributes `x` and `y`.
    plane: [Option<Value<'a>>; 2],
    ends: [Option<Value<'a>>; 2],
    /// Gephi says this of each edge.
    directed: Option<bool>,
    route: Vec<[Option<Value<'a>>; 2]>,
    pairs: Pairs<'a>,
}

struct Parser<'a> {
    context: &'a Context<'a>,
    builder: Builder<'a>,
    /// The open lists, with their offsets, and their keys.
    open: Vec<(List, usize)>,
    keys: Vec<&'a str>,
    element: Element<'a>,
    of_graph: Pairs<'a>,
    has_graph: bool,
    directed: bool,
    /// Whether each edge is directed, if it says so itself.
    directions: Vec<Option<bool>>,
}

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let mut parser = Parser {
        context,
        builder: Builder::new(context, 0),
        open: Vec::new(),
        keys: Vec::new(),
        element: Element::default(),
        of_graph: Pairs::default(),
        has_graph: false,
        directed: false,
        directions: Vec::new(),
    };
    let mut items = Items::new(context.text);
    while let Some((item, at)) = items.next()? {
        let list = parser.open.last().map_or(List::File, |&(list, _)| list);
        match item {
            Item::Pair(key, value) => parser.pair(list, key, value)?,
            Item::Open(key) => {
                let inner = parser.open(list, key);
                parser.open.push((inner, at));
                parser.keys.push(key);
                within(parser.open.len(), limits::NESTING, "nested brackets", at)?;
            }
            Item::Close => match parser.keys.pop().and(parser.open.pop()) {
                Some((List::Node, start)) => parser.node(start)?,
                Some((List::Edge, start)) => parser.edge(start)?,
                Some(_) => {}
                None => return Err(malformed(at, "this bracket closes nothing", "remove it")),
            },
        }
    }
    if let Some(&(_, at)) = parser.open.last() {
        let remedy = "check that the file is whole, and close every bracket";
        return Err(malformed(at, "this list never ends", remedy));
    }
    if !parser.has_graph {
        let remedy = or_another_format("write graph [ node [ id 1 ] ... ]");
        return Err(malformed(0, "the GML has no graph", remedy));
    }
    let mut builder = parser.builder;
    for (edge, own) in parser.directions.into_iter().enumerate() {
        if own.unwrap_or(parser.directed) {
            builder.direct(edge);
        }
    }
    if let Some(details) = &mut builder.details {
        details.dialect = Dialect::Gml;
        parser.of_graph.give(&mut details.of_graph, 0);
    }
    builder.routes_may_hold_ends();
    builder.finish("give every node graphics [ x .. y .. ]")
}

impl<'a> Parser<'a> {
    fn open(&mut self, parent: List, key: &str) -> List {
        let is = |name: &str| key.eq_ignore_ascii_case(name);
        match parent {
            List::File if is("graph") && !self.has_graph => {
                self.has_graph = true;
                List::Graph
            }
            List::Graph if is("node") => List::Node,
            List::Graph if is("edge") => List::Edge,
            List::Node if is("graphics") => List::NodeGraphics,
            List::Node if is("LabelGraphics") => List::NodeLabel,
            List::NodeGraphics if is("center") => List::NodeGraphics,
            List::Edge if is("graphics") => List::EdgeGraphics,
            List::EdgeGraphics if is("Line") => List::Route,
            List::Route => {
                self.element.route.push([None; 2]);
                List::Point
            }
            _ if is("graph") || is("node") || is("edge") => {
                let note = "only the nodes and edges directly in the first graph were read";
                self.builder.note(note);
                List::Other
            }
            List::File | List::Point | List::Other => List::Other,
            _ => List::Attributes,
        }
    }

    /// Keeps a pair as an attribute of the open node or edge, or else of the graph.
    fn keep(&mut self, key: &'a str, value: Value<'a>) -> Result<()> {
        if self.builder.keeps_attributes() {
            let (pairs, path) = match self.open.get(1) {
                Some((List::Node | List::Edge, _)) => (&mut self.element.pairs, &self.keys[2..]),
                _ => (&mut self.of_graph, &self.keys[1..]),
            };
            let bytes = path.iter().map(|key| key.len()).sum();
            self.context.spend(bytes, value.at)?;
            pairs.push(path, key, value);
        }
        Ok(())
    }

    fn pair(&mut self, list: List, key: &'a str, value: Value<'a>) -> Result<()> {
        let element = &mut self.element;
        let once = |slot: &mut Option<Value<'a>>| match slot.replace(value) {
            None => Ok(()),
            Some(_) => Err(malformed(
                value.at,
                format!("{key} is given twice"),
                "keep one",
            )),
        };
        match (list, key) {
            (List::Graph, "directed") => self.directed = value.raw == "1",
            (List::Node, "id") => once(&mut element.id)?,
            (List::Node, spelling::ID_KEY) => element.true_id = Some(value),
            (List::NodeLabel, "text") => drop(element.labels[0].get_or_insert(value)),
            (List::Node, "label" | "name") => {
                element.labels[1 + usize::from(key == "name")] = Some(value);
                self.keep(key, value)?;
            }
            (List::Node, "x" | "y") => element.plane[usize::from(key == "y")] = Some(value),
            (List::NodeGraphics, "x" | "y") => {
                element.screen[usize::from(key == "y")] = Some(value)
            }
            (List::Edge, "source" | "target") => {
                once(&mut element.ends[usize::from(key == "target")])?
            }
            (List::Edge, "directed") => element.directed = Some(value.raw == "1"),
            (List::Point, "x" | "y") => {
                if let Some(point) = element.route.last_mut() {
                    point[usize::from(key == "y")] = Some(value);
                }
            }
            (List::Graph, "multigraph") | (List::NodeGraphics, "z") => {}
            (List::File | List::Route | List::Point | List::Other, _) => {}
            _ => self.keep(key, value)?,
        }
        Ok(())
    }

    fn node(&mut self, at: usize) -> Result<()> {
        let mut node = std::mem::take(&mut self.element);
        let id = node
            .id
            .ok_or_else(|| malformed(at, "this node has no id", "give it one"))?;
        let vertex = self.builder.declare(&id.id(), id.at)?;
        if let Some(label) = node.labels.into_iter().flatten().next() {
            self.builder.label(vertex, &label.text());
        }
        if let Some(id) = node.true_id {
            self.builder.restore_id(vertex, spelling::unescape(id.raw));
        }
        if let Some(details) = &mut self.builder.details {
            node.pairs.give(&mut details.of_vertices, vertex);
        }
        let point = match (node.screen, node.plane) {
            _ if !self.builder.wants_positions() => return Ok(()),
            ([Some(x), Some(y)], _) => [exact(x)?, exact(y)?.negated()],
            (_, [Some(x), Some(y)]) => [exact(x)?, exact(y)?],
            _ => return Ok(()),
        };
        self.builder.position(vertex, point, at)
    }

    fn edge(&mut self, at: usize) -> Result<()> {
        let mut edge = std::mem::take(&mut self.element);
        let [Some(source), Some(target)] = edge.ends else {
            return Err(malformed(
                at,
                "this edge lacks an end",
                "give it a source and a target",
            ));
        };
        let index = self.directions.len();
        self.directions.push(edge.directed);
        if let Some(details) = &mut self.builder.details {
            edge.pairs.give(&mut details.of_links, index as u32);
        }
        if self.builder.wants_bends() {
            let point = |point: [Option<Value<'_>>; 2]| match point {
                [Some(x), Some(y)] => Ok([exact(x)?, exact(y)?.negated()]),
                _ => Err(malformed(
                    at,
                    "a point of this edge has no position",
                    "give it x and y",
                )),
            };
            let route = edge.route.into_iter().map(point).collect::<Result<_>>()?;
            self.builder.bends(index, route, at)?;
        } else if !edge.route.is_empty() {
            self.builder.note_bends();
        }
        self.builder.edge_by_ids([&source.id(), &target.id()], at)
    }
}

fn exact(value: Value<'_>) -> Result<Exact> {
    Exact::parse(value.raw, value.at)
}
