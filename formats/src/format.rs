//! The formats, their names and their file extensions.

use std::{fmt, path::Path};

/// A file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// One edge a line. The separator is detected on reading and a space on writing.
    EdgeList,
    /// An edge list written with commas and a header.
    Csv,
    /// An edge list written with tabs and a header.
    Tsv,
    /// nauty's format for small graphs, one a line.
    Graph6,
    /// nauty's format for sparse graphs, one a line.
    Sparse6,
    /// Drawing JSON, and on reading also the JSON of networkx, D3 and Cytoscape.js.
    Json,
    /// The Graph Drawing Contest's JSON.
    Contest,
    /// Graphviz's language.
    Dot,
    /// GraphML.
    GraphMl,
    /// The Graph Modelling Language.
    Gml,
    /// A square Matrix Market matrix. Read only.
    MatrixMarket,
    /// DIMACS and PACE. Read only.
    Dimacs,
}

impl Format {
    /// Every format. All can be read.
    pub const ALL: &[Self] = &[
        Self::EdgeList,
        Self::Csv,
        Self::Tsv,
        Self::Graph6,
        Self::Sparse6,
        Self::Json,
        Self::Contest,
        Self::Dot,
        Self::GraphMl,
        Self::Gml,
        Self::MatrixMarket,
        Self::Dimacs,
    ];

    /// The format's name, followed by its other names and extensions.
    pub fn names(self) -> &'static [&'static str] {
        match self {
            Self::EdgeList => &["edgelist", "edges", "edge-list", "el", "ncol"],
            Self::Csv => &["csv"],
            Self::Tsv => &["tsv", "tab"],
            Self::Graph6 => &["graph6", "g6", "digraph6", "d6"],
            Self::Sparse6 => &["sparse6", "s6"],
            Self::Json => &["json", "jsonl", "ndjson", "cyjs"],
            Self::Contest => &["contest", "gdc"],
            Self::Dot => &["dot", "gv"],
            Self::GraphMl => &["graphml", "graphmlz"],
            Self::Gml => &["gml"],
            Self::MatrixMarket => &["mtx", "matrix-market", "matrixmarket", "mm"],
            Self::Dimacs => &["dimacs", "pace", "col", "clq", "gr"],
        }
    }

    /// The usual name.
    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    /// The format with this name or extension, in any letter case.
    pub fn from_name(name: &str) -> Option<Self> {
        let known = |format: &Self| format.names().iter().any(|n| n.eq_ignore_ascii_case(name));
        Self::ALL.iter().copied().find(known)
    }

    /// The format that a file's extension names, looking past `.gz`.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        let mut path = path.as_ref();
        if path.extension()?.eq_ignore_ascii_case("gz") {
            path = Path::new(path.file_stem()?);
        }
        Self::from_name(path.extension()?.to_str()?)
    }

    /// Whether the format has positions, so that [`write_drawing`](crate::write_drawing) takes it.
    pub fn holds_drawings(self) -> bool {
        use Format::*;
        matches!(self, Json | Contest | Dot | GraphMl | Gml)
    }

    /// Whether [`write_graph`](crate::write_graph) takes the format.
    pub fn holds_graphs(self) -> bool {
        !matches!(self, Self::Contest | Self::MatrixMarket | Self::Dimacs)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
