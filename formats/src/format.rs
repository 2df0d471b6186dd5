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
    /// A vertex and its neighbours on each line, with or without a colon. Read only.
    AdjacencyList,
    /// A square matrix, with or without names. Read only.
    AdjacencyMatrix,
    /// A matrix whose rows and columns are different vertices. Read only.
    Biadjacency,
    /// A matrix of vertices and edges. Read only.
    Incidence,
    /// A list of pairs, a matrix or a dictionary as a program prints it. Read only.
    Pairs,
    /// METIS and Chaco. Read only.
    Metis,
    /// KONECT's edge lists. Read only.
    Konect,
    /// The Large Graph Layout's lists, which igraph writes. Read only.
    Lgl,
    /// Cytoscape's simple interaction format. Read only.
    Sif,
    /// The Trivial Graph Format. Read only.
    Tgf,
    /// Pajek's networks and projects. Read only.
    Pajek,
    /// Gephi's GEXF. Read only.
    Gexf,
    /// Mermaid's flowcharts. Read only.
    Mermaid,
    /// SteinLib and PACE 2018. Read only.
    SteinLib,
    /// An Excel workbook. Read only.
    Xlsx,
    /// An OpenDocument spreadsheet. Read only.
    Ods,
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
        Self::AdjacencyList,
        Self::AdjacencyMatrix,
        Self::Biadjacency,
        Self::Incidence,
        Self::Pairs,
        Self::Metis,
        Self::Konect,
        Self::Lgl,
        Self::Sif,
        Self::Tgf,
        Self::Pajek,
        Self::Gexf,
        Self::Mermaid,
        Self::SteinLib,
        Self::Xlsx,
        Self::Ods,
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
            Self::AdjacencyList => &["adjlist", "adjacency-list"],
            Self::AdjacencyMatrix => &["matrix", "adjacency-matrix", "adjmat"],
            Self::Biadjacency => &["biadjacency"],
            Self::Incidence => &["incidence"],
            Self::Pairs => &["pairs"],
            Self::Metis => &["metis", "graph", "chaco"],
            Self::Konect => &["konect"],
            Self::Lgl => &["lgl"],
            Self::Sif => &["sif"],
            Self::Tgf => &["tgf"],
            Self::Pajek => &["pajek", "net", "paj"],
            Self::Gexf => &["gexf"],
            Self::Mermaid => &["mermaid", "mmd"],
            Self::SteinLib => &["stp", "steinlib"],
            Self::Xlsx => &["xlsx", "xlsm"],
            Self::Ods => &["ods"],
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
        use Format::*;
        matches!(
            self,
            EdgeList | Csv | Tsv | Graph6 | Sparse6 | Json | Dot | GraphMl | Gml
        )
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
