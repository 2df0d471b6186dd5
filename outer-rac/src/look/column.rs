//! The values of the attribute that a name means.

use formats::{Graph as Source, UnknownAttribute, Value};
use render::Part;

use crate::{error::Error, text::mention};

/// The most names that a remedy offers for the vertices, and for the edges.
const MOST_OFFERED: usize = 20;

pub struct Column<'a> {
    pub title: String,
    pub part: Part,
    /// One for each vertex, or for each link.
    values: Vec<Option<Value<'a>>>,
}

impl<'a> Column<'a> {
    pub fn named(graph: &'a Source, name: &str) -> Result<Self, Error> {
        let column = |part, title: &str| {
            let values = match part {
                Part::Vertices => graph.vertex_column(title),
                _ => graph.link_column(title),
            };
            let title = title.into();
            values.map(|values| Self {
                title,
                part,
                values,
            })
        };
        let of_vertices = match column(Part::Vertices, name) {
            Ok(found) => return Ok(found),
            Err(missing) => missing,
        };
        let of_edges = match column(Part::Edges, name) {
            Ok(found) => return Ok(found),
            Err(missing) => missing,
        };
        // A name of the file's own may hold a colon, so the prefix comes last.
        match name.split_once(':') {
            Some(("vertex" | "node", name)) => column(Part::Vertices, name).map_err(Error::invalid),
            Some(("edge", name)) => column(Part::Edges, name).map_err(Error::invalid),
            _ => Err(unknown(&of_vertices, &of_edges)),
        }
    }

    /// The value for a vertex or a link, unless it is missing or blank.
    pub fn get(&self, index: u32) -> Option<&str> {
        let text = self.values[index as usize].as_ref()?.text();
        (!text.trim().is_empty()).then_some(text)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.values.iter().flatten().map(Value::text)
    }
}

fn unknown(of_vertices: &UnknownAttribute, of_edges: &UnknownAttribute) -> Error {
    let offer = |names: &[String]| {
        let shown = names.iter().take(MOST_OFFERED).map(|name| mention(name));
        let more = (names.len() > MOST_OFFERED).then(|| "…".into());
        shown.chain(more).collect::<Vec<_>>().join(", ")
    };
    let mut remedy = format!("the vertices have {}", offer(&of_vertices.known));
    if !of_edges.known.is_empty() {
        remedy += &format!("; the edges have {}", offer(&of_edges.known));
    }
    let name = mention(&of_vertices.name);
    Error::invalid(format_args!("the graph has no attribute {name}")).with_remedy(remedy)
}

/// `columns`, unless two of them would compete for the vertices or for the edges.
pub fn one_of_each(columns: Vec<Column<'_>>) -> Result<Vec<Column<'_>>, Error> {
    for (index, second) in columns.iter().enumerate() {
        if let Some(first) = columns[..index].iter().find(|c| c.part == second.part) {
            let [first, second] = [first, second].map(|column| mention(&column.title));
            let error = Error::invalid(format_args!("{first} and {second} cannot share one scale"));
            return Err(
                error.with_remedy("give one attribute of the vertices and one of the edges")
            );
        }
    }
    Ok(columns)
}
