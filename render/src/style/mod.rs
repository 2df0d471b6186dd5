//! What the user's graph says beyond its drawing: directions, loops, colours, shapes and labels.

mod colour;
mod label;
mod legend;
mod parts;
mod scales;

use std::collections::BTreeMap;

pub use colour::Colour;
pub(crate) use colour::hex;
pub use label::{Label, Script};
pub use legend::Legend;
pub(crate) use legend::{Key, Sample};
pub use parts::{Dash, EdgeStyle, Shape, VertexStyle};
pub use scales::{ColourScale, Part, SizeScale};

/// The look of a graph, for [`Picture::style`](crate::Picture::style).
///
/// The graph may have more than its drawing: edges with a direction, loops, and several edges
/// between two vertices. An empty style changes nothing.
///
/// ```
/// use outer_rac_render::{Drawing, EdgeStyle, Format, Options, Picture, Shape, Style, VertexStyle};
///
/// let mut style = Style::default();
/// let mut accepting = VertexStyle::default();
/// accepting.shape = Some(Shape::DoubleCircle);
/// style.set_vertex(1, accepting);
/// for (ends, symbol) in [([0, 1], "a"), ([0, 1], "b"), ([1, 1], "c")] {
///     let mut transition = EdgeStyle::default();
///     (transition.head, transition.label) = (true, symbol.into());
///     style.add_edge(ends, transition);
/// }
///
/// let drawing = Drawing::new([[0, 0], [1, 0]], vec![[0, 1]])?;
/// let svg = Picture::new(&drawing).style(&style).render(Format::Svg, &Options::default())?;
/// assert!(String::from_utf8(svg.bytes)?.contains(">a, b</text>"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Style {
    pub(crate) vertices: BTreeMap<u32, VertexStyle>,
    pub(crate) edges: Vec<([u32; 2], EdgeStyle)>,
    pub(crate) legends: Vec<Legend>,
}

impl Style {
    /// Sets the look of a vertex of the drawing.
    pub fn set_vertex(&mut self, vertex: u32, style: VertexStyle) {
        if style == VertexStyle::default() {
            self.vertices.remove(&vertex);
        } else {
            self.vertices.insert(vertex, style);
        }
    }

    /// Adds an edge of the graph, from the first of `ends` to the second.
    ///
    /// The drawing must join the two, in either direction, unless they are one vertex: that makes
    /// a loop. Edges with the same ends share one line, with their labels joined or else a count.
    pub fn add_edge(&mut self, ends: [u32; 2], style: EdgeStyle) {
        self.edges.push((ends, style));
    }

    /// Adds a legend beside the picture, under any earlier ones.
    pub fn add_legend(&mut self, legend: Legend) {
        self.legends.push(legend);
    }
}
