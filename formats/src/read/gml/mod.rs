//! GML, after Michael Himsolt's report, with what igraph, networkx, yEd and Cytoscape add:
//! words as ids, underscores in keys, and comments after a value.

mod items;

use self::items::{Item, Items, Value};
use super::Context;
use crate::{
    Graph,
    error::{Result, malformed, within},
    limits,
    model::{Builder, Exact},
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
    route_points: usize,
}

struct Parser<'a> {
    builder: Builder<'a>,
    element: Element<'a>,
    has_graph: bool,
    directed: bool,
}

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let mut parser = Parser {
        builder: Builder::new(context, 0),
        element: Element::default(),
        has_graph: false,
        directed: false,
    };
    let (mut items, mut open) = (Items::new(context.text), Vec::new());
    while let Some((item, at)) = items.next()? {
        let list = open.last().map_or(List::File, |&(list, _)| list);
        match item {
            Item::Pair(key, value) => parser.pair(list, key, value)?,
            Item::Open(key) => {
                open.push((parser.open(list, key), at));
                within(open.len(), limits::NESTING, "nested brackets", at)?;
            }
            Item::Close => match open.pop() {
                Some((List::Node, start)) => parser.node(start)?,
                Some((List::Edge, start)) => parser.edge(start)?,
                Some(_) => {}
                None => return Err(malformed(at, "this bracket closes nothing", "remove it")),
            },
        }
    }
    if let Some(&(_, at)) = open.last() {
        let remedy = "check that the file is whole, and close every bracket";
        return Err(malformed(at, "this list never ends", remedy));
    }
    if !parser.has_graph {
        let remedy = "write graph [ node [ id 1 ] ... ], or name another format with --from";
        return Err(malformed(0, "the GML has no graph", remedy));
    }
    if parser.directed {
        parser
            .builder
            .count_directions(parser.builder.edges().len());
    }
    parser
        .builder
        .finish("give every node graphics [ x .. y .. ]")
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
            _ => {
                self.element.route_points += usize::from(parent == List::Route);
                if is("graph") || is("node") || is("edge") {
                    let note = "only the nodes and edges directly in the first graph were read";
                    self.builder.note(note);
                }
                List::Other
            }
        }
    }

    fn pair(&mut self, list: List, key: &str, value: Value<'a>) -> Result<()> {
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
            (List::Node, "label") => element.labels[1] = Some(value),
            (List::Node, "name") => element.labels[2] = Some(value),
            (List::Node, "x" | "y") => element.plane[usize::from(key == "y")] = Some(value),
            (List::NodeGraphics, "x" | "y") => {
                element.screen[usize::from(key == "y")] = Some(value)
            }
            (List::Edge, "source" | "target") => {
                once(&mut element.ends[usize::from(key == "target")])?
            }
            _ => {}
        }
        Ok(())
    }

    fn node(&mut self, at: usize) -> Result<()> {
        let node = std::mem::take(&mut self.element);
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
        let exact = |value: Value<'_>| Exact::parse(value.raw, value.at);
        let point = match (node.screen, node.plane) {
            _ if !self.builder.wants_positions() => return Ok(()),
            ([Some(x), Some(y)], _) => [exact(x)?, exact(y)?.negated()],
            (_, [Some(x), Some(y)]) => [exact(x)?, exact(y)?],
            _ => return Ok(()),
        };
        self.builder.position(vertex, point, at)
    }

    fn edge(&mut self, at: usize) -> Result<()> {
        let edge = std::mem::take(&mut self.element);
        let [Some(source), Some(target)] = edge.ends else {
            return Err(malformed(
                at,
                "this edge lacks an end",
                "give it a source and a target",
            ));
        };
        if edge.route_points > 0 {
            self.builder.note_bends();
        }
        self.builder.edge_by_ids([&source.id(), &target.id()], at)
    }
}
