//! One graph as a command sees it.

use std::borrow::Cow;

use formats::{Format, Graph};

use crate::{console::text::mention, input::Origin, problem::Problem, target::Document};

/// graph6 takes n²/12 bytes, so larger graphs are written as sparse6.
const LARGEST_GRAPH6: usize = 1000;

pub struct Entry<'a> {
    pub graph: &'a Graph,
    pub origin: &'a Origin,
    /// Its graph6 or sparse6 line, if it came as one.
    pub line: Option<&'a [u8]>,
    /// The first graph may prove to be the only one, which is described at more length.
    pub is_first: bool,
}

impl Entry<'_> {
    /// `FILE`, or `FILE:LINE` where the file may hold several graphs.
    pub fn place(&self) -> String {
        if self.origin.is_stream || !self.is_first {
            format!("{}:{}", self.origin.name, self.graph.line())
        } else {
            self.origin.name.clone()
        }
    }

    /// A vertex as sentences name it: `id`, or `label (id)`.
    pub fn name(&self, vertex: u32) -> String {
        let id = mention(&self.graph.id(vertex));
        match self.graph.label(vertex) {
            Some(label) if !label.trim().is_empty() => format!("{} ({id})", mention(label)),
            _ => id,
        }
    }

    /// The graph as the engines take it.
    pub fn layout_graph(&self) -> Result<sp_layout::Graph, Problem> {
        sp_layout::Graph::new(self.graph.vertex_count(), self.graph.edges().to_vec())
            .map_err(Problem::bad_input)
    }

    /// The graph's own graph6 or sparse6 line, or else a new one.
    pub fn nauty_line(&self) -> Result<Cow<'_, str>, Problem> {
        if let Some(line) = self.line {
            return Ok(String::from_utf8_lossy(line));
        }
        let format = match self.graph.vertex_count() {
            ..=LARGEST_GRAPH6 => Format::Graph6,
            _ => Format::Sparse6,
        };
        let line = Document::of_graph(self.graph, format)?.bytes;
        Ok(String::from_utf8_lossy(line.trim_ascii())
            .into_owned()
            .into())
    }

    /// The line that `--echo` repeats, if it is `wanted`.
    pub fn echo(&self, wanted: bool) -> Result<Option<Cow<'_, str>>, Problem> {
        wanted.then(|| self.nauty_line()).transpose()
    }
}
