//! From what a graph says about its look to what the renderer takes.

use std::collections::HashSet;

use formats::{Graph as Source, look};
use render::{
    Colour, ColourScale, Dash, EdgeStyle, Label, Legend, Part, Script, Shape, SizeScale, Style,
    VertexStyle,
};

use super::column::Column;
use crate::{error::Error, text::mention};

/// A [`Style`] that can still be changed. A list is empty while it has nothing to say.
#[derive(Default)]
pub struct Styles {
    vertices: Vec<VertexStyle>,
    /// The index of each link that is shown, its ends and its style.
    links: Vec<(u32, [u32; 2], EdgeStyle)>,
    legends: Vec<Legend>,
    /// What stands in for each vertex's name.
    pub labels: Vec<Option<String>>,
    /// A sentence on what the graph asks for in vain.
    pub unshown: Option<String>,
}

impl Styles {
    pub fn of(graph: &Source) -> Self {
        let own = graph.look();
        Self {
            vertices: own.vertices.iter().map(vertex_style).collect(),
            links: Vec::from_iter(own.links.iter().map(|l| (l.link, l.ends, edge_style(l)))),
            unshown: own.note(),
            ..Self::default()
        }
    }

    pub fn label_by(&mut self, graph: &Source, columns: &[Column]) {
        let lines = |part, index| {
            let columns = columns.iter().filter(|column| column.part == part);
            let lines: Vec<_> = columns.filter_map(|column| column.get(index)).collect();
            (!lines.is_empty()).then(|| lines.join("\n"))
        };
        if columns.iter().any(|column| column.part == Part::Vertices) {
            let vertices = 0..graph.vertex_count() as u32;
            self.labels = vertices.map(|v| lines(Part::Vertices, v)).collect();
            for (style, label) in self.vertices.iter_mut().zip(&self.labels) {
                style.label.take_if(|_| label.is_some());
            }
        }
        if columns.iter().any(|column| column.part == Part::Edges) {
            for (link, style) in self.links(graph) {
                style.label = lines(Part::Edges, link).unwrap_or_default().into();
            }
        }
    }

    pub fn colour_by(&mut self, graph: &Source, column: &Column) {
        let scale = ColourScale::new(column.part, column.texts());
        // What has no value loses its own colour too, which the legend would misname.
        let colour = |index| scale.colour(column.get(index)?);
        match column.part {
            Part::Vertices => self.vertices(graph).for_each(|(v, s)| s.fill = colour(v)),
            _ => self.links(graph).for_each(|(l, s)| s.colour = colour(l)),
        }
        self.legends.push(scale.legend(&column.title));
    }

    pub fn size_by(&mut self, graph: &Source, column: &Column) -> Result<(), Error> {
        let scale = SizeScale::new(column.part, column.texts()).ok_or_else(|| {
            let message = format!("no value of {} is a number", mention(&column.title));
            Error::invalid(message).with_remedy("colour by it, or size by another attribute")
        })?;
        let size = |index| scale.size(column.get(index)?);
        match column.part {
            Part::Vertices => self.vertices(graph).for_each(|(v, s)| s.size = size(v)),
            _ => self.links(graph).for_each(|(l, s)| s.width = size(l)),
        }
        self.legends.push(scale.legend(&column.title));
        Ok(())
    }

    pub fn take_style(&mut self) -> Style {
        let mut style = Style::default();
        for (vertex, look) in (0..).zip(self.vertices.drain(..)) {
            style.set_vertex(vertex, look);
        }
        for (_, ends, look) in self.links.drain(..) {
            style.add_edge(ends, look);
        }
        self.legends
            .drain(..)
            .for_each(|legend| style.add_legend(legend));
        style
    }

    fn vertices(&mut self, graph: &Source) -> impl Iterator<Item = (u32, &mut VertexStyle)> {
        self.vertices
            .resize_with(graph.vertex_count(), Default::default);
        (0..).zip(&mut self.vertices)
    }

    /// In a plain picture, an edge stands for the first link between its ends.
    fn links(&mut self, graph: &Source) -> impl Iterator<Item = (u32, &mut EdgeStyle)> {
        if self.links.is_empty() {
            let mut seen = HashSet::new();
            let links = (0..).zip(graph.links().map(|link| link.ends));
            let first = links.filter(|&(_, [a, b])| a != b && seen.insert([a.min(b), a.max(b)]));
            self.links = Vec::from_iter(first.map(|(link, ends)| (link, ends, Default::default())));
        }
        self.links.iter_mut().map(|(link, _, style)| (*link, style))
    }
}

fn vertex_style(own: &look::VertexLook) -> VertexStyle {
    let mut style = VertexStyle::default();
    style.shape = own.shape.and_then(shape);
    style.fill = own.fill.map(colour);
    style.colour = own.colour.map(colour);
    style.width = own.width;
    style.dash = dash(own.dash);
    style.label = own.label.as_ref().map(label);
    style.label_colour = own.label_colour.map(colour);
    style
}

fn edge_style(own: &look::LinkLook) -> EdgeStyle {
    let mut style = EdgeStyle::default();
    (style.head, style.tail) = (own.head, own.tail);
    style.colour = own.colour.map(colour);
    style.width = own.width;
    style.dash = dash(own.dash);
    style.label = label(&own.label);
    style.label_colour = own.label_colour.map(colour);
    style
}

fn colour(own: look::Colour) -> Colour {
    Colour(own.0)
}

fn dash(own: look::Dash) -> Dash {
    match own {
        look::Dash::Dashed => Dash::Dashed,
        look::Dash::Dotted => Dash::Dotted,
        _ => Dash::Solid,
    }
}

fn label(own: &look::Label) -> Label {
    let mut label = Label::default();
    for (text, script) in own {
        let script = match script {
            look::Script::Sub => Script::Sub,
            look::Script::Super => Script::Super,
            _ => Script::Normal,
        };
        label.push(text, script);
    }
    label
}

fn shape(own: look::Shape) -> Option<Shape> {
    macro_rules! same_name {
        ($($name:ident)*) => {
            match own {
                $(look::Shape::$name => Some(Shape::$name),)*
                _ => None,
            }
        };
    }
    same_name!(Point Circle DoubleCircle Ellipse Box RoundedBox Square Diamond Triangle
        InvertedTriangle Parallelogram Trapezium Pentagon Hexagon Octagon Star Text)
}
