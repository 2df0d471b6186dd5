//! The edges that a statement stands for.

use std::ops::Range;

use foldhash::HashMap;

use super::{
    attributes::Values,
    groups::{End, Groups},
    keep::Keeper,
    route,
};
use crate::{
    error::{Result, within},
    limits,
    model::Builder,
    read::Context,
};

pub(super) struct Edges {
    directed: bool,
    /// In a strict graph, a second statement about an edge adds to its attributes.
    known: Option<HashMap<[u32; 2], usize>>,
    invisible: usize,
    /// Room for the nodes at either end of an edge statement.
    ends: [Vec<u32>; 2],
}

impl Edges {
    pub fn new(directed: bool, merges: bool) -> Self {
        Self {
            directed,
            known: merges.then(HashMap::default),
            invisible: 0,
            ends: Default::default(),
        }
    }

    /// Joins every node of one end to every node of the other, and lists the edges in `pending`.
    pub fn join(
        &mut self,
        context: &Context<'_>,
        builder: &mut Builder<'_>,
        groups: &mut Groups<'_>,
        ends: [&End; 2],
        pending: &mut Vec<Range<usize>>,
        at: usize,
    ) -> Result<()> {
        for (end, nodes) in ends.into_iter().zip(&mut self.ends) {
            context.spend(groups.cost(end), at)?;
            groups.members(end, builder.vertex_count(), nodes);
        }
        let ([tails, heads], first) = (&self.ends, builder.edges().len());
        let edges = tails.len().saturating_mul(heads.len());
        within(edges.saturating_add(first), limits::EDGES, "edges", at)?;
        // Many statements could each stay small and together reach the limit from a tiny file.
        context.spend(edges, at)?;
        let ports = [
            ("tailport", groups.port(ends[0])),
            ("headport", groups.port(ends[1])),
        ];
        for (&tail, &head) in tails.iter().flat_map(|t| heads.iter().map(move |h| (t, h))) {
            if let Some(known) = &mut self.known {
                let is_turned = !self.directed && tail > head;
                let key = if is_turned {
                    [head, tail]
                } else {
                    [tail, head]
                };
                let edge = *known.entry(key).or_insert(builder.edges().len());
                if edge < builder.edges().len() {
                    pending.push(edge..edge + 1);
                    continue;
                }
            }
            builder.edge([tail, head], at)?;
            for (name, port) in ports {
                if let Some(port) = port {
                    context.spend(port.len(), at)?;
                    builder.edge_attribute(name, port.into());
                }
            }
        }
        pending.push(first..builder.edges().len());
        Ok(())
    }

    /// Acts on the label, style and route of some edges.
    pub fn apply(
        &mut self,
        keeper: &Keeper<'_>,
        builder: &mut Builder<'_>,
        edges: Range<usize>,
        [label, _, style, route, ..]: Values<'_, '_>,
    ) -> Result<()> {
        if let Some(style) = style {
            keeper.context.spend(style.text.len() / 16, style.at)?;
            self.invisible += edges.len() * usize::from(style.text.contains("invis"));
        }
        if let Some(label) = label {
            let operator = if self.directed { "->" } else { "--" };
            keeper.edge_labels(builder, edges.clone(), label, operator)?;
        }
        match route.filter(|route| !route.text.is_empty()) {
            Some(route) if builder.wants_bends() => {
                for edge in edges {
                    let [tail, head] = builder.edges()[edge];
                    keeper.context.spend(route.text.len(), route.at)?;
                    let (bends, is_curved) = route::bends(&route.text, route.at)?;
                    builder.bends(edge, bends, route.at)?;
                    if is_curved && tail != head {
                        builder.note("some edges are curved; each piece is read as straight");
                    }
                }
            }
            Some(_) => builder.note_bends(),
            None => {}
        }
        Ok(())
    }

    pub fn finish(self, builder: &mut Builder<'_>) {
        if self.directed {
            builder.direct_all();
        }
        let (count, they) = match self.invisible {
            0 => return,
            1 => ("1 edge has".into(), "it counts"),
            count => (format!("{count} edges have"), "they count"),
        };
        builder.note(&format!(
            "{count} style=invis, which Graphviz does not draw; here {they} like any other"
        ));
    }
}
