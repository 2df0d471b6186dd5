//! One graph as a command sees it.

use std::borrow::Cow;

use outer_rac::Graph;

use crate::{input::Origin, problem::Problem};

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
            format!("{}:{}", self.origin.name, self.graph.source().line())
        } else {
            self.origin.name.clone()
        }
    }

    /// The line that `--echo` repeats, if it is `wanted`: the graph's own, or else a new one.
    pub fn echo(&self, wanted: bool) -> Result<Option<Cow<'_, str>>, Problem> {
        Ok(match self.line {
            _ if !wanted => None,
            Some(line) => Some(String::from_utf8_lossy(line)),
            None => Some(self.graph.to_graph6()?.into()),
        })
    }
}
