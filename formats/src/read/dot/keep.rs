//! Moves attributes into the model. All of this does nothing unless the caller keeps them.

use std::ops::Range;

use super::{
    label::{self, Names},
    lexer::{Kind, Token},
};
use crate::{
    Value,
    error::Result,
    model::{Builder, Cell, Defaults, Dialect, Spelling, Table},
    read::Context,
    spelling::{GEOMETRY, ID_KEY, LABEL_KEY, MAKER, PAGE},
};

#[derive(Clone, Copy)]
pub(super) enum Owner {
    Node,
    Edge,
}

/// What our writer sets for the graph and as defaults, to suit its coordinates.
const OUR_SETTINGS: [&str; 4] = ["comment", "nodesep", "notranslate", "splines"];
const OUR_DEFAULTS: [&str; 9] = [
    "shape",
    "fixedsize",
    "width",
    "height",
    "fontsize",
    "penwidth",
    "arrowsize",
    "arrowhead",
    "arrowtail",
];

pub(super) struct Keeper<'a> {
    pub context: &'a Context<'a>,
    is_on: bool,
    graph: String,
    /// The attributes of the latest statement.
    pairs: Vec<[Token<'a>; 2]>,
    /// Whether the next defaults for nodes, and those for edges, are our writer's.
    are_ours: [bool; 2],
}

fn table<'b>(builder: &'b mut Builder<'_>, owner: Owner) -> Option<&'b mut Table> {
    builder.details.as_mut().map(|details| match owner {
        Owner::Node => &mut details.of_vertices,
        Owner::Edge => &mut details.of_links,
    })
}

/// A value that is shown as `text`.
fn shown(table: &mut Table, name: &str, value: &Token<'_>, text: &str) -> Cell {
    let spelling = Spelling {
        text: &value.text,
        is_html: value.kind == Kind::Html,
    };
    let differs = spelling.is_html || spelling.text != text;
    table.cell(name, &Value::guess(text), differs.then_some(spelling))
}

fn cell(table: &mut Table, name: &str, value: &Token<'_>) -> Cell {
    if value.kind != Kind::Html && !label::is_shown(name) {
        return table.cell(name, &Value::guess(&*value.text), None);
    }
    let text = label::resolve(value, false, Names::default());
    shown(table, name, value, &text)
}

pub(super) fn node_label(builder: &mut Builder<'_>, vertex: u32, label: &Token<'_>, text: &str) {
    if let Some(table) = table(builder, Owner::Node) {
        let cell = shown(table, "label", label, text);
        table.put(vertex, cell);
    }
}

/// The attribute that stands in for a subgraph of this name, if that is a cluster.
pub(super) fn cluster(builder: &mut Builder<'_>, name: &str) -> Option<Cell> {
    name.starts_with("cluster").then_some(())?;
    builder.passed_over("frames around clusters");
    Some(table(builder, Owner::Node)?.cell("cluster", &name.into(), None))
}

pub(super) fn cells_of(builder: &mut Builder<'_>, owner: Owner, defaults: Defaults) -> Vec<Cell> {
    table(builder, owner).map_or_else(Vec::new, |table| table.cells_of(defaults).to_vec())
}

impl<'a> Keeper<'a> {
    pub fn new(context: &'a Context<'a>, builder: &mut Builder<'_>, graph: &str) -> Self {
        if let Some(details) = &mut builder.details {
            details.dialect = Dialect::Dot;
            details.of_graph.set(0, "name", &Value::guess(graph));
        }
        Self {
            context,
            is_on: builder.keeps_attributes(),
            graph: graph.into(),
            pairs: Vec::new(),
            are_ours: [false; 2],
        }
    }

    /// Holds an attribute until it is known whose it is.
    #[inline]
    pub fn offer(&mut self, name: &Token<'a>, value: &Token<'a>) {
        let is_drawn = |name: &str| name.starts_with('_') && name.ends_with("draw_");
        if self.is_on && !GEOMETRY.contains(&&*name.text) && !is_drawn(&name.text) {
            self.pairs.push([name.clone(), value.clone()]);
        }
    }

    /// The held attributes, but for labels, which may differ from one owner to the next.
    #[inline]
    pub fn cells(&mut self, builder: &mut Builder<'_>, owner: Owner) -> Vec<Cell> {
        let Some(table) = table(builder, owner) else {
            return Vec::new();
        };
        let is_kept =
            |[name, _]: &[Token<'_>; 2]| !["label", ID_KEY, LABEL_KEY].contains(&&*name.text);
        let pairs = self.pairs.drain(..).filter(is_kept);
        pairs
            .map(|[name, value]| cell(table, &name.text, &value))
            .collect()
    }

    /// The same for a statement of defaults.
    pub fn defaults(&mut self, builder: &mut Builder<'_>, owner: Owner) -> Vec<Cell> {
        if std::mem::take(&mut self.are_ours[owner as usize]) {
            self.pairs
                .retain(|[name, _]| !OUR_DEFAULTS.contains(&&*name.text));
        }
        self.cells(builder, owner)
    }

    /// Gives the held attributes to the graph, or drops those of a subgraph.
    pub fn give_to_graph(&mut self, builder: &mut Builder<'_>, is_root: bool) {
        if let Some(details) = builder.details.as_mut().filter(|_| is_root) {
            let names_us = |[name, value]: &[Token<'_>; 2]| {
                name.text == "comment" && value.text.starts_with(MAKER)
            };
            if self.pairs.iter().any(names_us) {
                self.are_ours = [true; 2];
            }
            for [name, value] in &self.pairs {
                let is_our_size = name.text == "size" && value.text == PAGE;
                if self.are_ours != [true; 2]
                    || !(is_our_size || OUR_SETTINGS.contains(&&*name.text))
                {
                    let cell = cell(&mut details.of_graph, &name.text, value);
                    details.of_graph.put(0, cell);
                }
            }
        }
        self.pairs.clear();
    }

    #[inline]
    pub fn give(
        &self,
        builder: &mut Builder<'_>,
        owner: Owner,
        owners: Range<usize>,
        cells: &[Cell],
        at: usize,
    ) -> Result<()> {
        if let Some(table) = table(builder, owner).filter(|_| !cells.is_empty()) {
            self.context
                .spend(table.cost(cells).saturating_mul(owners.len()), at)?;
            for owner in owners {
                cells.iter().for_each(|&cell| table.put(owner as u32, cell));
            }
        }
        Ok(())
    }

    #[inline]
    pub fn inherit(
        &self,
        builder: &mut Builder<'_>,
        owner: Owner,
        owners: Range<usize>,
        defaults: Defaults,
        at: usize,
    ) -> Result<()> {
        if let Some(table) = table(builder, owner) {
            let cost = table.cost(table.cells_of(defaults));
            self.context
                .spend(cost.saturating_mul(owners.len().max(1)), at)?;
            owners.for_each(|owner| table.inherit(owner as u32, defaults));
        }
        Ok(())
    }

    /// Sets `cells` in `defaults`.
    pub fn extend(
        &self,
        builder: &mut Builder<'_>,
        owner: Owner,
        defaults: &mut Defaults,
        cells: &[Cell],
        at: usize,
    ) -> Result<()> {
        if let Some(table) = table(builder, owner).filter(|_| !cells.is_empty()) {
            *defaults = table.extend(*defaults, cells);
            self.context
                .spend(size_of_val(table.cells_of(*defaults)) / 4, at)?;
        }
        Ok(())
    }

    pub fn edge_labels(
        &self,
        builder: &mut Builder<'_>,
        edges: Range<usize>,
        label: &Token<'_>,
        operator: &str,
    ) -> Result<()> {
        for edge in edges.take_while(|_| self.is_on) {
            let [tail, head] = builder.edges()[edge].map(|end| builder.id(end));
            let names = Names {
                node: "",
                graph: &self.graph,
                edge: Some([tail, operator, head]),
            };
            let bytes = label.text.len() + names.growth(&label.text);
            self.context.spend(bytes, label.at)?;
            let text = label::resolve(label, false, names);
            if let Some(table) = table(builder, Owner::Edge) {
                let cell = shown(table, "label", label, &text);
                table.put(edge as u32, cell);
            }
        }
        Ok(())
    }
}
