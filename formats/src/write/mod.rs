//! One writer for each format.

mod changes;
mod columns;
mod content;
mod dot;
mod gml;
mod graph6;
mod graphml;
mod json;
mod positions;
mod stand_ins;
mod table;

use std::{
    fmt,
    io::{self, Write},
};

pub use changes::Changes;
pub use json::write_json_id;
use rac_verify::Drawing;

use self::content::Content;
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
    /// The format is not a table.
    #[error("a table of positions cannot be written as {0}; choose csv or tsv")]
    NoTable(Format),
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
    /// Something that the graph or drawing has is left out or renamed.
    Changed(Changes),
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
            Self::Changed(changes) => changes.fmt(f),
            Self::NamesLost(format) => write!(f, "{format} holds ids only; labels are left out"),
            Self::IsolatedVertices(count) => write!(
                f,
                "vertices without edges ({count}) are written as comments, which other programs \
                 skip; sparse6 and graphml keep them"
            ),
        }
    }
}

/// Doubles hold every integer below this.
const EXACT_IN_DOUBLES: u64 = 1 << 53;

/// Writes `parts` one after another, at a fraction of the cost of `write!`.
#[inline]
fn put<const N: usize>(out: &mut impl Write, parts: [&str; N]) -> io::Result<()> {
    parts
        .iter()
        .try_for_each(|part| out.write_all(part.as_bytes()))
}

/// Writes `drawing` with the ids and labels of `graph`, naming `engine` as its maker.
///
/// Coordinates and bends are written exactly. The graph's [links](Graph::links) and attributes go
/// along, in every format but `contest`. `out` should be buffered.
pub fn write_drawing(
    out: &mut impl Write,
    format: Format,
    graph: &Graph,
    drawing: &Drawing,
    engine: &str,
) -> Result<Vec<Warning>, WriteError> {
    check_sizes(graph, drawing)?;
    if !format.holds_drawings() {
        return Err(WriteError::NoDrawings(format));
    }
    write(out, format, &Content::new(graph, Some(drawing), engine))
}

/// Writes a row for each vertex, as `csv` or `tsv`: its id, `x`, `y`, its label if any vertex has
/// one, and its attributes.
///
/// Text that a spreadsheet would run as a formula gets an apostrophe in front.
///
/// ```
/// use outer_rac_formats::{Drawing, Format, Graph, write_positions};
///
/// let graph = Graph::named(["a", "=b"], vec![[0, 1]])?;
/// let drawing = Drawing::from_i64(vec![[0, 0], [3, -4]], vec![[0, 1]])?;
/// let mut table = Vec::new();
/// write_positions(&mut table, Format::Csv, &graph, &drawing)?;
/// assert_eq!(table, b"id,x,y\na,0,0\n\"'=b\",3,-4\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn write_positions(
    out: &mut impl Write,
    format: Format,
    graph: &Graph,
    drawing: &Drawing,
) -> Result<Vec<Warning>, WriteError> {
    check_sizes(graph, drawing)?;
    let separator = match format {
        Format::Csv => ",",
        Format::Tsv => "\t",
        _ => return Err(WriteError::NoTable(format)),
    };
    let mut changes = Changes::new(format);
    positions::write(out, separator, graph, drawing, &mut changes)?;
    Ok(Vec::from_iter(warning(changes)))
}

fn check_sizes(graph: &Graph, drawing: &Drawing) -> Result<(), WriteError> {
    let (points, vertices) = (drawing.vertex_count(), graph.vertex_count());
    match points == vertices {
        true => Ok(()),
        false => Err(WriteError::Mismatch { points, vertices }),
    }
}

fn warning(changes: Changes) -> Option<Warning> {
    (!changes.is_empty()).then_some(Warning::Changed(changes))
}

/// Writes `graph` without positions. `out` should be buffered.
pub fn write_graph(
    out: &mut impl Write,
    format: Format,
    graph: &Graph,
) -> Result<Vec<Warning>, WriteError> {
    write(out, format, &Content::new(graph, None, ""))
}

fn write(
    out: &mut impl Write,
    format: Format,
    content: &Content<'_>,
) -> Result<Vec<Warning>, WriteError> {
    let (graph, mut changes) = (content.graph, Changes::new(format));
    if !matches!(
        format,
        Format::Json | Format::Dot | Format::GraphMl | Format::Gml
    ) {
        changes.lose_details(graph);
    }
    changes.lost.extend(
        graph
            .details
            .iter()
            .flat_map(|details| &details.passed_over),
    );
    let rounding = |rounds: bool| Vec::from_iter(rounds.then_some(Warning::Rounding(format)));
    let mut warnings = match (format, content.drawing) {
        (Format::EdgeList | Format::Csv | Format::Tsv, _) => table::write(out, format, graph)?,
        (Format::Graph6 | Format::Sparse6, _) => graph6::write(out, format, graph)?,
        (Format::Json, _) => json::write(out, content, &mut changes).map(|()| Vec::new())?,
        (Format::Contest, Some(drawing)) => rounding(json::write_contest(out, graph, drawing)?),
        (Format::Dot, _) => rounding(dot::write(out, content, &mut changes)?),
        (Format::GraphMl, _) => rounding(graphml::write(out, content, &mut changes)?),
        (Format::Gml, _) => rounding(gml::write(out, content, &mut changes)?),
        _ => return Err(WriteError::NoGraphs(format)),
    };
    warnings.extend(warning(changes));
    Ok(warnings)
}
