//! A borrowed forest, in words and as JSON.

use std::fmt;

use spqr::{Forest, Kind};

use super::tree;
use crate::{graph::Graph, json, text::counted};

pub struct View<'a, N> {
    pub graph: &'a Graph<N>,
    pub forest: &'a Forest,
}

impl<N> View<'_, N> {
    /// The blocks of three or more vertices, then the S-, P- and R-nodes.
    pub fn counts(&self) -> [usize; 4] {
        let blocks = self.forest.blocks();
        let [s, p, r] = [Kind::Series, Kind::Parallel, Kind::Rigid].map(|k| self.forest.count(k));
        [blocks.len() - blocks.bridges().count(), s, p, r]
    }

    pub fn write_json(&self, out: &mut Vec<u8>, graph6: Option<&str>, trees: bool) {
        let ([blocks, s, p, r], graph) = (self.counts(), self.graph);
        json::line(out, |line| {
            if let Some(graph6) = graph6 {
                line.put("graph", graph6);
            }
            line.put("blocks", blocks)
                .put("s", s)
                .put("p", p)
                .put("r", r);
            line.put("n", graph.vertex_count())
                .put("m", graph.edge_count());
            if trees {
                tree::put_json(graph.source(), self.forest, line);
            }
        });
    }
}

impl<N> fmt::Display for View<'_, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [blocks, s, p, r] = self.counts();
        let bridges = counted(self.forest.blocks().len() - blocks, "bridge");
        let [blocks, s, p, r] = [
            (blocks, "block"),
            (s, "S-node"),
            (p, "P-node"),
            (r, "R-node"),
        ]
        .map(|(count, noun)| counted(count, noun));
        write!(f, "{blocks} and {bridges}: {s}, {p}, {r}")?;
        if f.alternate() {
            let name = |vertex| self.graph.mention(vertex);
            tree::write_text(self.graph.source(), self.forest, &name, f)?;
        }
        Ok(())
    }
}
