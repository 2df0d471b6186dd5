//! How a written file falls short of its input.

use std::fmt;

use crate::{Format, Graph, error::quoted, model::listed};

/// What a format made a writer leave out or change. It displays as one sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Changes {
    /// The format that was written.
    pub format: Format,
    /// What is left out, such as `loops`.
    pub lost: Vec<&'static str>,
    /// The old and new name of each attribute whose name the format reserves or cannot spell.
    pub renamed: Vec<[String; 2]>,
    /// How many vertices go by a stand-in, with their ids in the attribute `outerRacId`.
    pub ids: usize,
}

impl Changes {
    pub(super) fn new(format: Format) -> Self {
        Self {
            format,
            lost: Vec::new(),
            renamed: Vec::new(),
            ids: 0,
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        *self == Self::new(self.format)
    }

    pub(super) fn lose(&mut self, what: &'static str) {
        if !self.lost.contains(&what) {
            self.lost.push(what);
        }
    }

    pub(super) fn rename(&mut self, old: &str, new: &str) {
        // Vertices and links often have the same attributes. A file may have very many.
        let is_known = |pair: &[String; 2]| *pair == [old, new];
        if !self.renamed.iter().take(100).any(is_known) {
            self.renamed.push([old.into(), new.into()]);
        }
    }

    /// Records that only the simple graph is written.
    pub(super) fn lose_details(&mut self, graph: &Graph) {
        let Some(details) = &graph.details else {
            return;
        };
        let tables = [&details.of_vertices, &details.of_links, &details.of_graph];
        let mut columns = tables
            .iter()
            .enumerate()
            .flat_map(|(i, t)| t.columns().map(move |c| (i, c.0)));
        for (is_there, what) in [
            (graph.dropped.directions > 0, "directions"),
            (graph.dropped.loops > 0, "loops"),
            (graph.dropped.repeats > 0, "repeated edges"),
            (columns.any(|column| column != (0, "label")), "attributes"),
        ] {
            self.lost.extend(is_there.then_some(what));
        }
    }
}

impl fmt::Display for Changes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 5;
        let lost = Vec::from_iter(self.lost.iter().map(|&what| what.into()));
        let pair = |[old, new]: &[String; 2]| format!("{} to {}", quoted(old), quoted(new));
        let mut renamed = Vec::from_iter(self.renamed.iter().take(SHOWN).map(pair));
        let more = self.renamed.len() - renamed.len();
        renamed.extend((more > 0).then(|| format!("{more} more")));
        let ids = match self.ids {
            0 => None,
            1 => Some("1 id".into()),
            count => Some(format!("{count} ids")),
        };
        let parts = [
            listed(&lost).map(|all| format!("leaves out the {all}")),
            listed(&renamed)
                .map(|all| format!("renames attributes whose names it cannot use: {all}")),
            ids.map(|ids: String| {
                format!("moves {ids} that it cannot spell to the attribute outerRacId")
            }),
        ];
        let parts: Vec<String> = parts.into_iter().flatten().collect();
        write!(f, "the {} file {}", self.format, parts.join("; it "))
    }
}
