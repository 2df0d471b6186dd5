//! How a graph is meant to look, in one vocabulary for all formats.
//!
//! ```
//! use outer_rac_formats::{ReadOptions, look::{Colour, Dash, Shape}, read_graph};
//!
//! let dot = "digraph { a [shape=box, fontname=Courier]; a -> b [color=red, style=dashed] }";
//! let mut options = ReadOptions::default();
//! options.attributes = true;
//! let look = read_graph(dot.as_bytes(), &options)?.look();
//!
//! assert_eq!(look.vertices[0].shape, Some(Shape::Box));
//! let link = &look.links[0];
//! assert_eq!((link.head, link.colour, link.dash), (true, Some(Colour([255, 0, 0])), Dash::Dashed));
//! assert_eq!(look.note().unwrap(), "the picture does not show the file's fonts");
//! # Ok::<(), outer_rac_formats::ReadError>(())
//! ```

mod colour;
mod parts;
mod resolve;
mod values;
mod vocabulary;

pub use colour::Colour;
use foldhash::HashMap;
pub use parts::{Dash, Label, LinkLook, Script, Shape, VertexLook};

use self::resolve::Resolver;
use crate::{
    Graph,
    model::{Details, Dialect, listed},
};

/// What a picture should show beyond the drawing and the names.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Look {
    /// One for each vertex, or none if the graph is simple, undirected and without attributes.
    pub vertices: Vec<VertexLook>,
    /// One for each link, loops and repeats included, or none in that same case. An undirected
    /// list that gives every edge once from each end has one for each edge.
    pub links: Vec<LinkLook>,
    /// What the file asks for and the look has no place for, such as `fonts`.
    pub unshown: Vec<String>,
}

impl Look {
    /// One sentence on all that is [`unshown`](Self::unshown).
    pub fn note(&self) -> Option<String> {
        let all = listed(&self.unshown)?;
        Some(format!("the picture does not show the file's {all}"))
    }
}

impl Graph {
    /// Resolves directions and attributes into a look. That is empty unless
    /// [`ReadOptions::attributes`](crate::ReadOptions::attributes) kept them.
    pub fn look(&self) -> Look {
        let Some(details) = &self.details else {
            return Look::default();
        };
        let mut resolver = Resolver::new(self, details);
        let vertices = self.vertices().map(|v| resolver.vertex(v)).collect();
        let mirrors = mirrors(self, details).unwrap_or_default();
        let links = (0..).zip(self.links());
        let links = links.filter(|(index, _)| mirrors.get(*index as usize) != Some(&true));
        let links = links.map(|(index, l)| resolver.link(index, l)).collect();
        Look {
            vertices,
            links,
            unshown: resolver.unshown(),
        }
    }
}

/// Which links only mirror an earlier one, if every edge is listed just once from each end with
/// the same attributes. That is how many data sets store a simple graph.
fn mirrors(graph: &Graph, details: &Details) -> Option<Vec<bool>> {
    let proper = details.links.len() as u64 - graph.dropped.loops;
    let may_be = details.dialect != Dialect::Dot && !details.directed.contains(&true);
    if !may_be || graph.dropped.repeats < 2 || proper != 2 * graph.dropped.repeats {
        return None;
    }
    let (mut index_of, mut mirrors) = (HashMap::default(), Vec::new());
    for (index, &[a, b]) in (0..).zip(&details.links) {
        let twin = index_of.get(&[b, a]).copied();
        let attributes = |link| graph.link_attributes(link).iter();
        let is_alike = twin.is_none_or(|twin| attributes(twin).eq(attributes(index)));
        if a != b && (index_of.insert([a, b], index).is_some() || !is_alike) {
            return None;
        }
        mirrors.push(twin.is_some());
    }
    Some(mirrors)
}
