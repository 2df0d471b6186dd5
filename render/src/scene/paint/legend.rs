//! Legends, in a column to the right of the drawing.

use super::{
    Painter,
    edges::EDGE_WIDTH,
    texts::{lines, text_layer},
};
use crate::{
    geometry::{Point, Rect},
    scene::{Anchor, Disc, Layer, Shapes, Text, bodies::Body},
    style::{Colour, Key, Legend, Sample, VertexStyle},
    text::Paragraph,
};

/// In ems: the least width of the samples, and the height of a ramp.
const SAMPLE_WIDTH: f64 = 1.5;
const RAMP_HEIGHT: f64 = 8.0;

/// What has been written so far.
struct Column {
    /// Where the next row begins.
    next: Point,
    font_size: f64,
    extent: Rect,
    texts: Vec<Text>,
    layers: Vec<Layer>,
}

impl Column {
    /// Adds a row that is at least so high, with its text so far in; returns its middle's height.
    fn row(&mut self, text: &str, indent: f64, least_height: f64) -> f64 {
        let paragraph = Paragraph::label(&text.into(), false);
        let size = paragraph.size(self.font_size);
        let height = size.y.max(least_height);
        let centre = self.next + Point::new(indent + size.x / 2.0, height / 2.0);
        let area = Rect::centred(centre, size);
        self.texts
            .extend(lines(paragraph, area, Anchor::Start, self.font_size));
        self.extent = self
            .extent
            .union(Rect::centred(centre, Point::new(size.x, height)));
        self.next.y += height + 0.45 * self.font_size;
        centre.y
    }
}

impl Painter<'_> {
    /// The layers of all legends, and the box around them and `body`.
    pub fn legends(&self, body: Rect, font_size: f64) -> (Vec<Layer>, Rect) {
        let mut column = Column {
            next: Point::new(body.max.x + 2.2 * font_size, body.min.y),
            font_size,
            extent: body,
            texts: Vec::new(),
            layers: Vec::new(),
        };
        for Legend { title, key } in self.figure.style.iter().flat_map(|style| &style.legends) {
            column.row(title, 0.0, 0.0);
            let rule = [column.next, column.next + Point::new(6.0 * font_size, 0.0)];
            let stroke = self.stroke(self.palette.edge, 0.6, None);
            column.layers.push(Layer::new(
                "legend",
                Some(stroke),
                None,
                Shapes::Segments(vec![rule]),
            ));
            column.extent = column.extent.union(Rect::around(rule));
            column.next.y += 0.6 * font_size;
            match key {
                Key::Rows(rows) => self.rows(rows, &mut column),
                Key::Ramp(colours, values) => ramp(colours, values, &mut column),
            }
            column.next.y += 1.2 * font_size;
        }
        column.layers.push(text_layer(
            "legend",
            self.palette.ink,
            font_size,
            column.texts,
        ));
        (column.layers, column.extent)
    }

    fn rows(&self, rows: &[(Sample, String)], column: &mut Column) {
        let (font_size, weight) = (column.font_size, self.layout.weights.stroke);
        // A sample of a size is exactly as large as in the drawing; others go with the text.
        let dot =
            |size: Option<f64>| Body::marker(None, size.map_or(font_size / 12.0, |s| s * weight));
        let height = |sample: Sample| match sample {
            Sample::Dot(_, size) => 2.0 * dot(size).half.y,
            Sample::Line(..) => 0.0,
        };
        let heights = rows.iter().map(|&(sample, _)| height(sample));
        let width = heights.fold(SAMPLE_WIDTH * font_size, f64::max);
        for (sample, text) in rows {
            let y = column.row(text, width + 0.5 * font_size, height(*sample));
            let at = |share: f64| Point::new(column.next.x + share * width, y);
            column.layers.push(match *sample {
                Sample::Dot(fill, size) => {
                    let fill = fill.or(Some(self.palette.edge.tint(self.palette.paper, 0.4)));
                    let look = VertexStyle {
                        fill,
                        ..VertexStyle::default()
                    };
                    let disc = Disc {
                        centre: at(0.5),
                        radius: dot(size).half.x,
                        vertex: None,
                    };
                    self.coated(
                        "legend",
                        self.coat(&look, dot(size)),
                        Shapes::Discs(vec![disc]),
                    )
                }
                Sample::Line(colour, size) => {
                    let colour =
                        colour.map_or(self.palette.edge, |c| c.for_line_on(self.palette.paper));
                    let stroke =
                        self.stroke(colour, EDGE_WIDTH * size.unwrap_or(font_size / 5.0), None);
                    let line = Shapes::Segments(vec![[at(0.1), at(0.9)]]);
                    Layer::new("legend", Some(stroke), None, line)
                }
            });
        }
    }
}

fn ramp(colours: &[Colour], values: &[String], column: &mut Column) {
    let font_size = column.font_size;
    let top = column.next + Point::new(0.0, 0.5 * font_size);
    let max = top + Point::new(1.0, RAMP_HEIGHT) * font_size;
    for (step, &colour) in colours.iter().enumerate() {
        // Each band reaches the bottom, so that no seam shows.
        let drop = RAMP_HEIGHT * font_size * step as f64 / colours.len() as f64;
        let min = top + Point::new(0.0, drop);
        let band = Shapes::Polygons(vec![Rect { min, max }.corners().to_vec()]);
        column
            .layers
            .push(Layer::new("legend", None, Some(colour), band));
    }
    for (step, value) in values.iter().enumerate() {
        let share = step as f64 / (values.len() - 1) as f64;
        column.next.y = top.y + (RAMP_HEIGHT * share - 0.5) * font_size;
        column.row(value, 1.5 * font_size, 0.0);
    }
}
