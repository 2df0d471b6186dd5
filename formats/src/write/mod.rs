//! One writer for each format.

mod dot;
mod gml;
mod graph6;
mod graphml;
mod json;
mod stand_ins;
mod table;

use std::{
    fmt,
    io::{self, Write},
};

use dashu_int::{UBig, ops::UnsignedAbs};
pub use json::write_json_id;
use rac_verify::Drawing;

pub use crate::spelling::{JSON_VERSION, JSON_VERSION_WITH_BENDS, write_json_string};
use crate::{Format, Graph};

/// Why nothing, or not everything, was written. Only `Io` can arise after the first byte.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// The output failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The format has no place for positions.
    #[error("{0} cannot hold a drawing; choose json, contest, dot, graphml or gml")]
    NoDrawings(Format),
    /// The format needs positions, or is only read.
    #[error("a graph alone cannot be written as {0}; choose edgelist, sparse6 or graphml")]
    NoGraphs(Format),
    /// The drawing is not one of this graph.
    #[error("the drawing has {points} points, but the graph has {vertices} vertices")]
    Mismatch {
        /// The drawing's vertices.
        points: usize,
        /// The graph's vertices.
        vertices: usize,
    },
    /// The graph6 line would be past [`limits::BYTES`](crate::limits::BYTES).
    #[error("graph6 needs a bit for each pair of the {0} vertices; choose sparse6")]
    TooLargeForGraph6(usize),
    /// An id is empty or holds a character that an edge list cannot carry.
    #[error("an edge list cannot hold the id {0:?}; choose json, graphml, gml or dot")]
    UnwritableId(String),
}

/// Something to tell the user about what was written.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Warning {
    /// The file is exact, but the usual readers of this format will round its coordinates.
    Rounding(Format),
    /// The format has no place for the ids or labels.
    NamesLost(Format),
    /// This many vertices without edges stand in comments, which other programs skip.
    IsolatedVertices(usize),
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rounding(format) => {
                let readers = match format {
                    Format::Dot => "Graphviz prints five significant digits",
                    _ => "most other programs keep 15 significant digits",
                };
                write!(
                    f,
                    "the {format} file is exact, but {readers} and will round its coordinates, \
                     which can spoil right angles; json keeps them exact"
                )
            }
            Self::NamesLost(format @ (Format::Graph6 | Format::Sparse6)) => {
                write!(
                    f,
                    "{format} numbers the vertices from 0; their names are left out"
                )
            }
            Self::NamesLost(format) => write!(f, "{format} holds ids only; labels are left out"),
            Self::IsolatedVertices(count) => write!(
                f,
                "vertices without edges ({count}) are written as comments, which other programs \
                 skip; sparse6 and graphml keep them"
            ),
        }
    }
}

/// What a writer is given: a graph, with or without a drawing.
#[derive(Clone, Copy)]
struct Content<'a> {
    graph: &'a Graph,
    drawing: Option<&'a Drawing>,
    engine: &'a str,
}

impl Content<'_> {
    fn edges(&self) -> &[[u32; 2]] {
        self.drawing.map_or(self.graph.edges(), Drawing::edges)
    }

    /// Whether some coordinate is at least `bound` in size.
    fn reaches(&self, bound: u64) -> bool {
        let bound = UBig::from(bound);
        let mut coordinates = self.drawing.iter().flat_map(|d| d.points()).flatten();
        coordinates.any(|coordinate| coordinate.unsigned_abs() >= bound)
    }
}

/// Doubles hold every integer below this.
const EXACT_IN_DOUBLES: u64 = 1 << 53;

/// Writes `drawing` with the ids and labels of `graph`, naming `engine` as its maker.
///
/// Coordinates are written exactly. `out` should be buffered.
pub fn write_drawing(
    out: &mut impl Write,
    format: Format,
    graph: &Graph,
    drawing: &Drawing,
    engine: &str,
) -> Result<Vec<Warning>, WriteError> {
    let (points, vertices) = (drawing.vertex_count(), graph.vertex_count());
    if points != vertices {
        return Err(WriteError::Mismatch { points, vertices });
    }
    if !format.holds_drawings() {
        return Err(WriteError::NoDrawings(format));
    }
    let content = Content {
        graph,
        drawing: Some(drawing),
        engine,
    };
    write(out, format, content)
}

/// Writes `graph` without positions. `out` should be buffered.
pub fn write_graph(
    out: &mut impl Write,
    format: Format,
    graph: &Graph,
) -> Result<Vec<Warning>, WriteError> {
    let content = Content {
        graph,
        drawing: None,
        engine: "",
    };
    write(out, format, content)
}

fn write(
    out: &mut impl Write,
    format: Format,
    content: Content<'_>,
) -> Result<Vec<Warning>, WriteError> {
    let graph = content.graph;
    let rounds = match (format, content.drawing) {
        (Format::EdgeList | Format::Csv | Format::Tsv, _) => {
            return table::write(out, format, graph);
        }
        (Format::Graph6 | Format::Sparse6, _) => return graph6::write(out, format, graph),
        (Format::Json, _) => json::write(out, content).map(|()| false)?,
        (Format::Contest, Some(drawing)) => json::write_contest(out, graph, drawing)?,
        (Format::Dot, _) => dot::write(out, content)?,
        (Format::GraphMl, _) => graphml::write(out, content)?,
        (Format::Gml, _) => gml::write(out, content)?,
        _ => return Err(WriteError::NoGraphs(format)),
    };
    Ok(Vec::from_iter(rounds.then_some(Warning::Rounding(format))))
}
